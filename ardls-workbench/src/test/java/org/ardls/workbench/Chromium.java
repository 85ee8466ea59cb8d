package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.openqa.selenium.Alert;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, used by the words on the page. With {@code -Dardls.screenshots=DIR} it saves each audited page. */
final class Chromium {
    private static final int WIDE = 1200;
    private static final int NARROW = 360;
    private static final int HEIGHT = 740;

    final ChromeDriver driver;

    private Chromium(ChromeDriver driver) {
        this.driver = driver;
    }

    /** Skips the calling test where there is no browser, unless {@code -Dardls.browser=required}. */
    static Chromium start() {
        Optional<File> browser = onPath("chromium");
        Optional<File> driver = onPath("chromedriver");
        boolean present = browser.isPresent() && driver.isPresent();
        String message = "the browser tests need chromium and chromedriver on the PATH";
        assertTrue(present || !"required".equals(System.getProperty("ardls.browser")), message);
        assumeTrue(present, message);

        ChromeOptions options = new ChromeOptions().setBinary(browser.get());
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--no-proxy-server",
                "--hide-scrollbars");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        options.setCapability("goog:loggingPrefs", logs);
        return new Chromium(new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options));
    }

    void open(String address) {
        driver.get(address);
    }

    /** Leaves the page and forgets every cookie, as another person's browser would have none. */
    void becomeStranger() {
        driver.get("about:blank");
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    }

    /** Stops the clock of animations in this tab, until the next {@link #reset}. */
    void holdAnimations() {
        driver.executeCdpCommand("Animation.setPlaybackRate", Map.of("playbackRate", 0));
    }

    /** Goes on in a new wide tab, without cookies, and without anything that was set for the old one. */
    void reset() {
        String old = driver.getWindowHandle();
        String fresh = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
        driver.switchTo().window(old).close();
        driver.switchTo().window(fresh);
        resize(WIDE, HEIGHT);
        becomeStranger();
        console();
    }

    /** Takes the width of a phone. */
    void narrow() {
        resize(NARROW, HEIGHT);
    }

    void allowScripts(boolean allowed) {
        driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !allowed));
    }

    void preferDark(boolean dark) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light"))));
    }

    void saveDownloadsIn(Path folder) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    /** The link or button whose words begin so. */
    WebElement control(String words) {
        return driver.findElement(By.xpath("//*[self::a or self::button][starts-with(normalize-space(), \"" + words
                + "\") or starts-with(@aria-label, \"" + words + "\")]"));
    }

    /** Presses a link or a button once the page takes taps, and waits for the next page. */
    void press(String words) {
        driver.executeScript("document.getAnimations().forEach(animation => animation.finish())");
        leaveBy(
                () -> driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", control(words)),
                () -> control(words).click());
    }

    /** Whether a tap on the middle of a link or a button would reach it. */
    boolean takesTaps(String words) {
        return Boolean.TRUE.equals(driver.executeScript("""
                arguments[0].scrollIntoView({block: 'center'});
                const box = arguments[0].getBoundingClientRect();
                return arguments[0].contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
                """, control(words)));
    }

    /** The question that the page asks in a dialog. */
    Alert question() {
        return new WebDriverWait(driver, Duration.ofSeconds(40), Duration.ofMillis(25))
                .until(ExpectedConditions.alertIsPresent());
    }

    /** Takes steps in a new tab, and comes back to this one as it was left. */
    void inAnotherTab(Runnable steps) {
        String first = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        try {
            steps.run();
        } finally {
            driver.close();
            driver.switchTo().window(first);
        }
    }

    /** Opens the folded part of a page whose heading begins so. */
    void unfold(String words) {
        driver.findElement(By.xpath("//summary[starts-with(normalize-space(), \"" + words + "\")]"))
                .click();
    }

    /** Takes steps of which the last loads a page, and waits for that page. */
    void leaveBy(Runnable... steps) {
        Object before = driver.executeScript("return performance.timeOrigin");
        Arrays.stream(steps).forEach(Runnable::run);
        await(() -> Boolean.TRUE.equals(driver.executeScript(
                "return performance.timeOrigin !== arguments[0] && document.readyState === 'complete'", before)));
    }

    /** The field whose label begins so. */
    WebElement field(String label) {
        return driver.findElement(
                By.xpath("//*[@aria-label=\"" + label + "\" or @id=//label[starts-with(normalize-space(), \"" + label
                        + "\")]/@for] | //label[starts-with(normalize-space(), \"" + label + "\")]/input"));
    }

    void type(String label, String text) {
        field(label).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    /** Puts text with tabs into a field, as pasting does. */
    void paste(String label, String text) {
        field(label).click();
        driver.executeCdpCommand("Input.insertText", Map.of("text", text));
    }

    /** Drops a file on the page. WebDriver cannot drag from outside the window, so the event is made by a script. */
    void drop(String name, byte[] bytes) {
        driver.executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([Uint8Array.from(atob(arguments[1]), c => c.charCodeAt(0))], arguments[0]));
                document.querySelector('h1').dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
                """, name, Base64.getEncoder().encodeToString(bytes));
    }

    void pick(String id, String option) {
        new Select(driver.findElement(By.id(id))).selectByVisibleText(option);
    }

    String text(String selector) {
        return String.join("\n", texts(selector));
    }

    List<String> texts(String selector) {
        List<?> texts = (List<?>) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => (typeof e.value === 'string' && e.tagName !== 'BUTTON' ? e.value : e.textContent).replace(/\\s+/g, ' ').trim())",
                selector);
        return texts.stream().map(String::valueOf).toList();
    }

    void await(BooleanSupplier condition) {
        new WebDriverWait(driver, Duration.ofSeconds(40), Duration.ofMillis(25))
                .ignoring(WebDriverException.class)
                .withMessage(() -> text("main"))
                .until(unused -> condition.getAsBoolean());
    }

    /** What reached the console since the last call, refused requests and breaches of the security policy included. */
    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** What axe finds on the page, of any weight. */
    List<String> violations() {
        Results results = new AxeBuilder().analyze(driver);
        assertFalse(results.isErrored(), results.getErrorMessage());
        return results.getViolations().stream()
                .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                .toList();
    }

    /** The words that a line breaks within, or that stick out of the page. Chinese may break anywhere. */
    List<String> cutWords() {
        List<?> words = (List<?>) driver.executeScript("""
                const cut = document.documentElement.scrollWidth > innerWidth ? ['the page itself'] : [];
                const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
                while (texts.nextNode()) {
                  if (texts.currentNode.parentElement.closest('.unseen, textarea, option')) continue;
                  for (const word of texts.currentNode.data.matchAll(/[\\p{sc=Latin}\\p{sc=Cyrillic}]+/gu)) {
                    const range = new Range();
                    range.setStart(texts.currentNode, word.index);
                    range.setEnd(texts.currentNode, word.index + word[0].length);
                    if (new Set([...range.getClientRects()].map(box => Math.round(box.bottom / 8))).size > 1) cut.push(word[0]);
                  }
                }
                return cut;
                """);
        return words.stream().map(String::valueOf).toList();
    }

    /** Checks the page with axe, its console, and that a phone shows its words whole without scrolling sideways. */
    void audit(String name) {
        assertEquals(List.of(), console(), name);
        narrow();
        photograph(name + "-narrow");
        assertEquals(List.of(), cutWords(), name);
        resize(WIDE, HEIGHT);
        photograph(name);
        assertEquals(List.of(), violations(), name);
    }

    void quit() {
        driver.quit();
    }

    /** Saves the whole page, if screenshots are asked for. */
    void photograph(String name) {
        String folder = System.getProperty("ardls.screenshots");
        if (folder != null) {
            int width = ((Number) driver.executeScript("return innerWidth")).intValue();
            resize(width, ((Number) driver.executeScript("return document.documentElement.scrollHeight")).intValue());
            try {
                Files.write(
                        Files.createDirectories(Path.of(folder)).resolve(name + ".png"),
                        driver.getScreenshotAs(OutputType.BYTES));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            resize(width, HEIGHT);
        }
    }

    private void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    private static Optional<File> onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
