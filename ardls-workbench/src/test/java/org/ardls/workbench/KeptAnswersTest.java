package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** No step in the browser loses an answer, a setting or typed text, or changes what an answer means. */
class KeptAnswersTest extends BrowserTest {
    private static final String VANS = """
            goal: Van
            alternatives: [A, B]
            criteria:
              Price: {scores: {A: 100, B: 200}, better: lower}
              Load: {scale: {worst: 0, best: 10}, ratings: {A: 4, B: 8}}
              Looks: {}
            """;

    @Test
    void undoSaysWhatItCostsAndRedoBringsItBack() {
        Client ann = owner.invite(owner.create("goal: Car\ncriteria: [Price, Comfort]"), "Ann");
        visit("/studies/1");
        browser.type("Add alternatives", "A\nB");
        browser.press("Add alternatives");
        ann.answer(CAR, "Price", "Comfort", 2).expect(204);
        ann.answer(List.of("Car", "Price"), "A", "B", 3).expect(204);
        ann.answer(List.of("Car", "Comfort"), "B", "A", 4).expect(204);
        Study answered = owner.model("1");

        visit("/studies/1");
        assertTrue(browser.text("#turns").contains("With Undo, 2 answers would stop counting"), browser.text("#turns"));
        browser.press("Undo");
        assertEquals(List.of(), owner.model("1").alternatives());
        assertTrue(browser.text("#turns").contains("Redo brings back 2 answers"), browser.text("#turns"));
        browser.audit("outline-undone");
        browser.press("Redo");
        assertEquals(answered, owner.model("1"));

        browser.press("Undo");
        browser.type("Add criteria", "Noise");
        browser.press("Add criteria");
        browser.press("History");
        browser.audit("history");
        browser.press("Go back to version 2");
        assertEquals(answered, owner.model("1"), "the history leads back where Redo no longer does");
    }

    @Test
    void theOwnerSaysWhatAGradeBecomesAndAnOpenQuestionKeepsItsMeaning() {
        Client ann = owner.invite(owner.create("goal: Car\nalternatives: [A, B]\ncriteria: [Looks]"), "Ann");
        visit("/studies/1");
        browser.press("Looks");
        browser.field("Rated with grades").click();
        browser.press("Save");
        visitAs(ann);
        browser.press("Start");
        browser.press("Excellent");

        browser.inAnotherTab(() -> {
            visit("/studies/1");
            browser.press("Looks");
            browser.type("Grades", "Bad = 0.1\nGood = 0.6\nGreat = 1");
            browser.press("Save");
            assertTrue(browser.text("#problem").contains("lacks \"Excellent\""), browser.text("#problem"));
            assertEquals(
                    List.of(""),
                    browser.texts("select[name^=becomes]"),
                    "only a given grade is asked, and not guessed");
            browser.audit("item-grades");
            browser.pick(browser.field("“Excellent” becomes").getDomAttribute("id"), "Great");
            browser.press("Save");
        });
        browser.press("Fair"); // the third of the old list, where Great stands now
        assertTrue(browser.text("#problem").contains("the grades have changed"), browser.text("#problem"));
        browser.press("Good");

        Answers given = leaf("Looks").responses().get(0).answers();
        assertEquals(List.of(Optional.of("Great"), Optional.of("Good")), List.of(given.grade(0), given.grade(1)));
    }

    @Test
    void aMeasuredCriterionKeepsItsSettingsAndValues() {
        owner.create(VANS);
        Study before = owner.model("1");
        visit("/studies/1");
        browser.press("Move Load below the criterion above it");
        assertTrue(browser.text("#turns").contains("its settings are kept"), browser.text("#turns"));
        browser.press("Move Load out by one level");
        assertEquals(before, owner.model("1"));

        browser.press("Load");
        browser.type("Add criteria below it", "Volume");
        browser.press("Save");
        browser.press("Delete Volume");
        browser.press("Delete");
        assertEquals(before, owner.model("1"));

        browser.press("Load");
        browser.field("Measured in proportion").click();
        browser.press("Save");
        assertEquals(8, leaf("Load").answers().orElseThrow().number(1).orElseThrow());
        browser.press("Load");
        browser.field("Measured between").click();
        browser.press("Save");
        assertEquals(before, owner.model("1"));
    }

    @Test
    void aModelWithoutAlternativesKeepsItsScalesAndDirections() {
        String file = "goal: Van\ncriteria:\n  Price: {better: lower}\n  Load: {scale: {worst: 0, best: 10}}\n";
        browser.leaveBy(() -> browser.drop("van.yaml", file.getBytes(StandardCharsets.UTF_8)));
        browser.press("Open as a decision");
        browser.type("Add alternatives", "A\nB");
        browser.press("Add alternatives");
        assertTrue(leaf("Price").answers().orElseThrow().lowerIsBetter());
        assertEquals(Scale.linear(0, 10), leaf("Load").scale());
    }

    /** The page's clock is set to the moment of the second tap, so that a slow machine changes nothing. */
    @ParameterizedTest
    @ValueSource(ints = {160, 470})
    void theSecondTapOfADoubleTapAnswersNothing(int millis) {
        visitAs(owner.invite(owner.create(CARS), "Ann"));
        browser.press("Start");
        browser.holdAnimations();
        browser.press("Price is Much more important");
        browser.driver.executeScript("document.getAnimations().forEach(a => a.currentTime = arguments[0])", millis);
        String second = browser.driver.getCurrentUrl();
        assertFalse(browser.takesTaps("About equal"));

        assertTrue(
                browser.text("#given").contains("Price is much more important than Comfort"), browser.text("#given"));
        browser.press("Change");
        browser.press("Comfort is Moderately more important");
        assertEquals(second, browser.driver.getCurrentUrl());
        browser.driver.executeScript("document.getAnimations().forEach(a => a.currentTime = 601)");
        assertTrue(browser.takesTaps("About equal"));
        assertEquals(
                3,
                owner.model("1")
                        .root()
                        .responses()
                        .get(0)
                        .answers()
                        .matrix()
                        .orElseThrow()
                        .get(1, 0));
    }

    @Test
    void textStaysInTheFormThatWasNotSentAndInTheOneThatWasRefused() {
        owner.create(CARS);
        visit("/studies/1");
        browser.type("Add alternatives", "C\nD");
        browser.type("Add criteria", "Noise");
        browser.press("Add criteria");
        assertEquals(List.of("", "C D"), browser.texts("textarea"));

        browser.press("Price");
        browser.type("Add criteria below it", "Fuel\nFuel");
        browser.press("Save");
        assertTrue(browser.text("#problem").contains("twice under \"Price\""), browser.text("#problem"));
        assertEquals("Fuel Fuel", browser.text("#criteria"));
        browser.type("Add criteria below it", "Fuel\nTax");
        browser.press("Save");
        assertEquals(List.of("Fuel", "Tax"), leaf("Price").items());
    }

    @Test
    void enterSavesAValueAndARefusedCellIsNotLeftInSilence() {
        owner.create(VANS);
        visit("/studies/1/topics/4");
        browser.type("A", "1,200.50" + Keys.ENTER);
        browser.driver.switchTo().activeElement().sendKeys("€990" + Keys.ENTER);
        browser.await(() -> leaf("Price").answers().orElseThrow().number(1).orElseThrow() == 990);
        assertEquals(1200.5, leaf("Price").answers().orElseThrow().number(0).orElseThrow());

        browser.type("B", "1.200" + Keys.TAB);
        browser.await(() -> browser.text("#problem").contains("Write 1200 or 1.2."));
        browser.type("B", "cheap");
        browser.control("Meeting").click();
        browser.question().dismiss();
        assertEquals("cheap", browser.field("B").getDomProperty("value"));
        assertTrue(browser.text("#problem").contains("\"cheap\" is not a number"), browser.text("#problem"));
    }

    @Test
    void aSkippedQuestionComesOnceMore() {
        visitAs(owner.invite(owner.create("criteria: [A, B, C, D]"), "Ann"));
        browser.press("Start");
        List<String> skipped = browser.texts(".pair h2");
        browser.press("Skip");
        for (int k = 0; k < 4; k++) {
            assertNotEquals(skipped, browser.texts(".pair h2"));
            browser.press("About equal");
        }
        assertEquals(skipped, browser.texts(".pair h2"));
        browser.press("Skip");
        assertEquals("That is enough. Thank you, Ann", browser.text("h1"));
    }

    @Test
    void adviceNamesTheCellThatIsShownAndKeepsThePlaceOnThePage() {
        owner.create(
                "criteria: [A, B, C, D]\npairs: [[B, A, 9], [A, C, 2], [A, D, 2], [C, B, 9], [D, B, 2], [C, D, 2]]");
        visit("/studies/1/topics/1");
        browser.narrow();
        String advice = browser.texts("#review li span").get(0);
        String cell = advice.substring(0, "A against B".length());
        assertTrue(advice.startsWith(cell + " is " + browser.field(cell).getDomProperty("value") + "."), advice);

        browser.driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", browser.control("Use "));
        Object scrolled = browser.driver.executeScript("return scrollY");
        assertNotEquals(0L, scrolled);
        browser.press("Use ");
        assertTrue(advice.contains("With " + browser.field(cell).getDomProperty("value") + ","), advice);
        browser.await(() -> scrolled.equals(browser.driver.executeScript("return scrollY")));
    }

    @Test
    void aSecondTabUndoesNothingThatItDidNotChange() {
        owner.invite(owner.create(VANS), "Ann");
        visit("/studies/1/items/5");
        browser.inAnotherTab(() -> {
            visit("/studies/1/items/5");
            browser.type("Best value", "12.1250");
            browser.press("Save");
        });
        browser.type("Description", "In cubic metres");
        browser.press("Save");
        assertTrue(browser.text("#problem").contains("changed in another tab"));
        browser.press("Save");
        assertEquals(
                List.of(Scale.linear(0, 12.125), "In cubic metres"),
                List.of(leaf("Load").scale(), leaf("Load").description()));

        visit("/studies/1/people/1");
        owner.form("/studies/1/people/1", "name", "Ann", "vote", 2, "left-out", "on")
                .expect(303);
        browser.type("Name", "Anna");
        browser.press("Save");
        browser.press("Anna");
        assertEquals("2", browser.text("#vote"));
        assertTrue(browser.field("Leave out").isSelected());
    }

    @Test
    void textThatMetARestartIsStillThereUnderTheNewLink() throws IOException {
        owner.create(CARS);
        visit("/studies/1");
        browser.type("Add criteria", "Noise");
        int port = URI.create(owner.base).getPort();
        restart(builder -> builder.port(port));
        browser.press("Add criteria");
        browser.open(workbench.ownerLink());
        browser.press("Car");
        assertEquals("Noise", browser.text("#criteria"));
    }

    @Test
    void anOpenPageSaysThatItNeedsTheNewLinkAfterARestart() throws IOException {
        owner.create(CARS);
        visit("/studies/1/meeting");
        int port = URI.create(owner.base).getPort();
        restart(builder -> builder.port(port));
        browser.await(
                () -> browser.driver.findElement(By.id("offline")).getText().contains("needs the new link"));
    }

    private Criterion leaf(String name) {
        return owner.model("1").root().child(name).orElseThrow();
    }
}
