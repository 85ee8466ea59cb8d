package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import org.ardls.workbench.language.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;

/** How people get to their questions, and in which language they see them. */
class InvitedPagesTest extends BrowserTest {
    /** Names without letters, so that any English word on a page is the workbench's own. */
    private static final String NUMBERS = """
            goal: '100'
            alternatives: ['#1', '#2']
            criteria:
              '200': {}
              '300': {}
            """;

    @Test
    void theQrCodeOnTheScreenIsTheOpenLink() throws IOException, ReaderException {
        owner.create(CARS);
        visit("/studies/1/people");
        browser.press("Make an open link");
        browser.audit("open-link");
        browser.preferDark(true);
        BufferedImage seen = ImageIO.read(new ByteArrayInputStream(browser.driver.getScreenshotAs(OutputType.BYTES)));
        int[] pixels = seen.getRGB(0, 0, seen.getWidth(), seen.getHeight(), null, 0, seen.getWidth());
        String scanned = new QRCodeReader()
                .decode(new BinaryBitmap(
                        new HybridBinarizer(new RGBLuminanceSource(seen.getWidth(), seen.getHeight(), pixels))))
                .getText();
        assertEquals(browser.text("#link"), scanned);
        browser.becomeStranger();
        browser.open(scanned);
        assertEquals("Car", browser.text("h1"));
    }

    @Test
    void theirOwnChoiceComesBeforeTheOwnersAndThatBeforeTheBrowsers() {
        Client ann = owner.invite(owner.create(CARS), "Ann");
        for (Map.Entry<String, String> browsers : Map.of(
                        "pt-BR,en;q=0.5", "pt", "fr,zh-CN;q=0.8", "zh", "fr", "en", ";;", "en")
                .entrySet()) {
            assertEquals(
                    browsers.getValue(),
                    ann.get("/answer/1/1", "Accept-Language", browsers.getKey()).find("<html lang=\"(\\w+)"));
        }
        visit("/studies/1/people");
        browser.pick("language", "Deutsch");
        browser.press("Set the language");
        visitAs(ann);
        assertEquals("de", language());
        browser.press("Español");
        visit("/answer/1/1/question");
        assertEquals("es", language());
        visitAs(owner.invite("1", "Ben"));
        assertEquals("de", language(), "Ann's choice is hers alone");
        visit("/studies/1");
        assertEquals("en", language());
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "es", "id", "pt", "vi", "ru", "zh"})
    void aWholeInterviewFitsAPhoneAndIsInOneLanguage(String tag) {
        Language language = Language.of(tag).orElseThrow();
        char decimal = Set.of("en", "zh").contains(tag) ? '.' : ',';
        owner.create(NUMBERS);
        owner.form("/studies/1/items/5", "revision", 1, "name", "300", "way", "PROPORTION", "ask-values", "on")
                .expect(303);
        owner.form("/studies/1/switches", "switch", "result_shown", "on", true).expect(303);
        visit("/join?lang=" + tag + "&token="
                + owner.form("/studies/1/open-link").find("token=(\\w+)"));
        look(language, "join");
        browser.type(language.say("join.name"), "7");
        browser.press(language.say("join.join"));
        look(language, "welcome");
        browser.press(language.say("guest.start"));
        browser.unfold(language.say("ask.between"));
        look(language, "criteria");
        browser.press(language.say("important.1"));
        look(language, "alternatives");
        browser.press(browser.driver.findElement(By.className("choice")).getDomAttribute("aria-label"));
        browser.type(language.say("ask.field"), "-1");
        browser.press(language.say("ask.save"));
        look(language, "value-refused");
        for (String value : List.of("1" + decimal + "25", "5")) {
            browser.type(language.say("ask.field"), value);
            browser.press(language.say("ask.save"));
        }
        browser.unfold(language.say("guest.answers"));
        assertTrue(browser.text("#answers").contains("1" + decimal + "25"), browser.text("#answers"));
        look(language, "done");
        browser.press(language.say("guest.result"));
        assertTrue(browser.texts(".share").get(0).matches("\\d\\d[" + decimal + "]\\d\\h?%"), browser.text(".share"));
        look(language, "result");
        assertEquals(
                1.25,
                owner.model("1")
                        .root()
                        .child("300")
                        .orElseThrow()
                        .responses()
                        .get(0)
                        .answers()
                        .number(0)
                        .orElseThrow());
    }

    /** Checks that no word is cut or sticks out on a phone, and that no common English one is left. */
    private static void look(Language language, String page) {
        browser.narrow();
        browser.photograph(language.tag() + "-" + page);
        assertEquals(language.tag(), language());
        assertEquals(List.of(), browser.cutWords(), page);
        String text = browser.driver.findElement(By.tagName("body")).getText();
        assertEquals(language.equals(Language.ENGLISH), text.matches("(?is).*\\b(the|your|you|is|of|more)\\b.*"), text);
    }

    private static String language() {
        return browser.driver.findElement(By.tagName("html")).getDomAttribute("lang");
    }
}
