package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ardls.core.Ardls;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Study;
import org.ardls.io.ModelReader;
import org.ardls.io.StudyFormat;
import org.ardls.workbench.json.JsonData;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The workbench as its users meet it, in a real browser. Each kind of page is audited on the way. */
class JourneysTest extends BrowserTest {
    /** As the README has it for examples/fintech.yaml. */
    private static final List<String> FINTECH =
            List.of("Robo-advisory", "Fraud detection", "Digital payments", "P2P lending");

    private static final String OFFICE = """
            goal: Choose an office
            criteria: [Rent, Commute, Space, Daylight]
            """;

    @Test
    void fromAnEmptyPageToTheFinTechRanking() {
        assertEquals(owner.base + "/studies", browser.driver.getCurrentUrl(), "the secret has left the address");
        browser.audit("home-empty");
        browser.type("The decision", "Select a FinTech project");
        browser.press("Start");
        browser.audit("outline-empty");
        browser.type("Add criteria", """
                1. Financial return: what it earns in five years
                2. Cost economy
                3. Technical feasibility
                4. Market potential: how many customers it can reach
                5. Risk and compliance""");
        browser.press("Add criteria");
        browser.type("Add alternatives", "- Digital payments\n- Robo-advisory\n- P2P lending\n- Fraud detection");
        browser.press("Add alternatives");
        assertEquals("25", browser.text("#questions .figure"), "a ring of 5, and five rings of 4");
        assertTrue(browser.text("#questions").contains("up to 40"));
        browser.audit("outline");

        browser.press("Judge it yourself");
        browser.press("Financial return is Moderately more important");
        assertTrue(browser.text("#standing").contains("Provisional"));
        browser.audit("judge");

        browser.leaveBy(
                () -> browser.driver.findElement(By.cssSelector("#topics a")).click());
        assertEquals(
                "3", browser.texts(".matrix input:not([type=hidden])").get(0), "the answer to the single question");
        fill("3 1/5 5 1/3 3 1/4 2 2 1/4 5");
        for (String cells : List.of(
                "1/3 1/5 4 1/3 8 7",
                "1/4 1/3 1/7 3 1/2 1/5",
                "1/4 1/3 1/8 3 1/2 1/6",
                "2 5 7 3 8 4",
                "3 7 1/5 5 2 1/8")) {
            browser.press("Next:");
            fill(cells);
        }
        List<String> shares = List.of("34.6%", "25.4%", "23.8%", "16.3%");
        browser.await(
                () -> browser.texts("#standing .share").equals(shares)); // with no page loaded since the last cells
        assertEquals(FINTECH, browser.texts("#standing .name"));
        assertFalse(browser.text("#standing").contains("Provisional"));
        assertTrue(browser.text("#standing").contains("Proved optimal"));
        browser.await(() -> browser.text("#review .badge").startsWith("CR 0.43")); // (λmax − 4) / 3 / 0.9
        browser.audit("matrix");

        browser.press("See the whole result");
        assertEquals(FINTECH, browser.texts("#ranking .name"));
        assertEquals(shares, browser.texts("#ranking .share"));
        browser.audit("meeting-alone");
    }

    @Test
    void fromADroppedWorkbookToItsReport() throws IOException {
        browser.leaveBy(() -> browser.drop("hierarchy-one-sheet.xlsx", workbook("hierarchy-one-sheet.xlsx")));
        assertEquals(4, browser.texts("#parts tbody tr").size());
        assertTrue(
                browser.texts("#parts tbody tr").get(2).matches("Light.*Attic, Barn, Cellar.*C19:E21.*"),
                browser.text("#parts tbody"));
        browser.audit("upload");
        browser.type("Call the decision", "Find a studio");
        browser.press("Open as a decision");
        browser.press("See the ranking");
        // The sheet's own weights: Cellar has 0.6 × 0.6 + 0.3 × 0.1 + 0.1 × 0.2.
        assertEquals(List.of("Cellar", "Barn", "Attic"), browser.texts("#ranking .name"));
        assertEquals(List.of("41.0%", "31.0%", "28.0%"), browser.texts("#ranking .share"));

        Path downloads = Files.createDirectory(folder.resolve("downloads"));
        browser.saveDownloadsIn(downloads);
        Map<String, String> files = Map.of(
                "Web page",
                "report.html",
                "Workbook",
                "report.xlsx",
                "Answers",
                "workbook.xlsx",
                "Model file",
                "model.yaml",
                "Certificate",
                "certificate.json");
        files.forEach((words, name) -> {
            browser.control(words).click();
            browser.await(() -> Files.exists(downloads.resolve("find-a-studio-" + name)));
        });
        for (String name : List.of("report.xlsx", "workbook.xlsx", "model.yaml")) {
            Study study = ModelReader.defaults()
                    .readStudy(downloads.resolve("find-a-studio-" + name))
                    .study();
            assertEquals(
                    0.41, Ardls.builder().build().solve(study).ranked("Cellar").weight(), 1e-9, name);
        }
        assertFalse(JsonData.parse(Files.readString(downloads.resolve("find-a-studio-certificate.json")))
                .get("claims")
                .list()
                .isEmpty());
        browser.open(downloads.resolve("find-a-studio-report.html").toUri().toString());
        assertEquals("Find a studio", browser.text("h1"));
        assertTrue(browser.text("header .lead").contains("Cellar"));
        assertEquals(List.of(), browser.console());
    }

    @Test
    void theOpenLinksOfADraftArePickedFromListsAndASurveyIsReadAgain() throws IOException {
        Path file = folder.resolve("draft.yaml");
        try (OutputStream out = Files.newOutputStream(file)) {
            StudyFormat.YAML.write(
                    ModelReader.defaults()
                            .allowingDrafts()
                            .readStudy(new ByteArrayInputStream(workbook("linked-by-order.xlsx")), "in")
                            .study(),
                    out);
        }
        browser.leaveBy(() -> browser.field("Drop it here").sendKeys(file.toString()));
        assertEquals(List.of("", "", ""), browser.texts(".link select"), "nothing is guessed");
        browser.audit("upload-links");
        browser.pick("berth-0", "The alternatives, compared under \"Noise\"");
        browser.pick("berth-1", "The alternatives, compared under \"Rent\"");
        browser.pick("berth-2", "The alternatives, compared under \"Light\"");
        browser.press("Open as a decision");
        Criterion light = owner.model("1").root().child("Light").orElseThrow();
        assertEquals(List.of("Ant", "Bee", "Cub", "Doe"), light.items());
        assertEquals(5, light.answers().orElseThrow().matrix().orElseThrow().get(0, 3), "cell F3 of the last sheet");

        browser.open(owner.base + "/studies");
        browser.leaveBy(() -> browser.drop(
                "survey.csv",
                "id,fare_time,fare_seat,time_seat\nR1,3,2,-2\nR2,5,1,-4\n".getBytes(StandardCharsets.UTF_8)));
        assertEquals("survey.csv needs a choice from you", browser.text("h1"));
        assertFalse(browser.text("main").contains("--"), "options are controls here, and no flags");
        browser.audit("upload-choice");
        browser.pick("survey", "9 to −9, positive for the left item");
        browser.press("Read it again");
        browser.press("Open as a decision");
        assertEquals("fare", owner.ranking("2").keySet().iterator().next());
    }

    @Test
    void threePeopleAnswerAndTheOwnerCloses() {
        owner.create(OFFICE);
        browser.driver.navigate().refresh();
        browser.press("Choose an office");
        browser.press("Ask other people");
        browser.type("Names", "Ann\nBen");
        browser.press("Make links");
        List<String> links = browser.texts("#links input");
        browser.audit("people-links");
        browser.press("Make an open link");
        String openLink = browser.text("#links input");

        browser.becomeStranger();
        browser.open(links.get(0));
        browser.audit("guest-welcome");
        browser.press("Start");
        assertEquals(List.of(), browser.texts("[aria-current], :checked"), "nothing is preselected");
        browser.audit("question");
        answerAs(Map.of("Rent", 9, "Commute", 3, "Space", 3, "Daylight", 1), 4);
        assertEquals("That is enough. Thank you, Ann", browser.text("h1"));
        assertEquals(List.of(), browser.texts("#doubts"));
        browser.press("Answer more");
        answerAs(Map.of("Rent", 9, "Commute", 3, "Space", 3, "Daylight", 1), 2);
        assertEquals("All done. Thank you, Ann", browser.text("h1"));

        browser.becomeStranger();
        browser.allowScripts(false);
        browser.open(links.get(1));
        browser.press("Start");
        answerAs(Map.of("Rent", 1, "Commute", 9, "Space", 3, "Daylight", 3), 2);
        browser.becomeStranger(); // another day, on another device
        browser.open(links.get(1));
        browser.press("Continue");
        answerAs(Map.of("Rent", 1, "Commute", 9, "Space", 3, "Daylight", 3), 2);
        assertEquals("That is enough. Thank you, Ben", browser.text("h1"));
        browser.allowScripts(true);

        browser.becomeStranger();
        browser.open(openLink);
        browser.audit("join");
        browser.type("Your name", "Cem");
        browser.press("Join");
        browser.press("Start");
        answerAs(Map.of("Rent", 3, "Commute", 1, "Space", 3, "Daylight", 9), 4);
        assertEquals("That is enough. Thank you, Cem", browser.text("h1"));

        browser.becomeStranger();
        browser.open(workbench.ownerLink());
        browser.audit("home");
        browser.press("Choose an office");
        browser.press("People");
        assertEquals(
                List.of("Not started", "Finished, 6 of 6", "Has given enough, 4 of 6", "Has given enough, 4 of 6"),
                browser.texts("#headway td .count"));
        browser.press("Close");
        browser.press("Share the ranking");
        browser.audit("people");
        browser.press("Ben");
        browser.audit("person");
        browser.press("Meeting");
        assertTrue(browser.text("#differences h3").startsWith("Rent or Commute?"), "3, 1/9 and 3 lie furthest apart");
        assertFalse(browser.text("main").contains("Ben"), "a room sees no names until the owner shows them");
        browser.press("Show names");
        assertTrue(browser.text("#differences").contains("Commute: Ben 9×"));
        browser.audit("meeting");

        browser.becomeStranger();
        browser.open(links.get(1));
        assertEquals("This is closed", browser.text("h1"));
        browser.audit("guest-closed");
        browser.press("See the group’s ranking");
        assertEquals(4, browser.texts(".bars .name").size());
        assertFalse(browser.text("main").contains("Ann"));
        browser.audit("shared-result");
    }

    @Test
    void aPersonSkipsGoesBackAndLooksAgainByKeyboard() {
        Client ann = owner.invite(owner.create("""
                goal: Choose an office
                description: We move in spring, and want to hear from everyone first.
                criteria:
                  Rent: {description: 'What we pay each month, with heating'}
                  Commute: {description: How long it takes you to get there}
                  Space: {description: Desks and meeting rooms}
                """), "Ann");
        browser.open(owner.base + "/invitation?token=" + ann.secret);
        tabTo("Start");
        assertTrue(browser.text(".pair").contains("What we pay each month, with heating"));
        browser.preferDark(true);
        browser.audit("question-dark");
        browser.preferDark(false);
        tabTo("Skip this one");
        tabTo("Commute is Much more important");
        tabTo("Back");
        assertEquals(
                "Commute is Much more important",
                browser.driver.findElement(By.cssSelector("[aria-current]")).getAccessibleName());
        browser.audit("question-again");
        tabTo("Back");
        tabTo("Rent is Much more important");
        tabTo("Space is Much more important"); // than Rent, which closes a circle

        assertEquals("All done. Thank you, Ann", browser.text("h1"), "a contradiction does not block");
        browser.audit("guest-doubt");
        tabTo("Look again");
        assertTrue(browser.text(".notice").startsWith("Your answer so far"));
    }

    @Test
    void anOutlineIsEditedAndAdviceIsTaken() {
        browser.press("Select a FinTech project");
        browser.press("Move Cost economy up");
        browser.press("Move Market potential up");
        browser.await(() ->
                browser.driver.switchTo().activeElement().getAccessibleName().equals("Move Market potential up"));
        browser.press("Cost economy");
        browser.type("Name", "<img src=x> & \"Cost\"");
        browser.field("Rated with grades").click();
        browser.audit("item");
        browser.press("Save");
        assertEquals("<img src=x> & \"Cost\"", browser.texts(".tree .words a").get(0));
        browser.press("Judge");
        browser.audit("question-grade");
        browser.press("Good");
        browser.press("<img src=x>");
        browser.audit("values");

        browser.press("Outline");
        browser.press("Delete P2P lending");
        assertTrue(
                browser.text("main").contains("12 answers would stop counting"),
                "three pairs under each of four criteria");
        browser.audit("delete-item");
        browser.press("Delete");
        browser.press("Restore");
        assertTrue(browser.texts(".tree .words a").contains("P2P lending"));

        browser.press("Judge");
        browser.press("Risk and compliance");
        double before = cr();
        String promised = browser.texts("#review li span").get(0).replaceFirst(".*falls to (.*)\\.$", "$1");
        browser.press("Use ");
        assertTrue(cr() < before);
        assertEquals(Double.parseDouble(promised), cr());

        browser.type("Digital payments against P2P lending", "seven" + Keys.TAB);
        browser.await(() -> browser.text("#problem").contains("\"seven\" is not a number"));
        browser.await(() -> browser.text("#saved").equals("What is marked is not saved"));
        assertEquals(1, browser.console().size(), "the refusal, which the browser logs");
        browser.audit("matrix-refused");

        browser.control("Outline").click();
        browser.question().accept();
        browser.await(() -> browser.text("h1").equals("Select a FinTech project"));
        browser.press("Delete this decision");
        browser.audit("delete-study");
        browser.press("Move to the bin");
        browser.audit("home-bin");
        browser.press("Restore");
        assertEquals("Select a FinTech project", browser.text("h1"));
    }

    @Test
    void aStrangerIsToldWhatToDoAndTheAuditCanFail() {
        browser.becomeStranger();
        browser.open(owner.base + "/studies");
        assertEquals("This page needs a link", browser.text("h1"));
        assertEquals(1, browser.console().size(), "the status 401");
        browser.audit("problem");

        browser.driver.executeScript(
                "document.querySelector('main').insertAdjacentHTML('beforeend', '<button style=\"color: red\"></button>')");
        assertTrue(browser.console().toString().contains("Content Security Policy"));
        assertTrue(browser.violations().toString().contains("button-name"));
    }

    private static byte[] workbook(String name) {
        try (InputStream in = JourneysTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Types the upper triangle, row by row. */
    private static void fill(String cells) {
        browser.driver
                .findElement(By.cssSelector(".matrix input"))
                .sendKeys(Keys.chord(Keys.CONTROL, "a"), cells.replace(" ", Keys.TAB.toString()) + Keys.TAB);
    }

    /** Answers questions as someone would to whom the items are worth these amounts. */
    private static void answerAs(Map<String, Integer> worth, int questions) {
        Map<Integer, String> words = Map.of(3, "Moderately", 9, "Vastly");
        for (int k = 0; k < questions; k++) {
            List<String> pair = new ArrayList<>(browser.texts(".pair h2"));
            pair.sort(Comparator.comparing(worth::get));
            int times = worth.get(pair.get(1)) / worth.get(pair.get(0));
            browser.press(times == 1 ? "About equal" : pair.get(1) + " is " + words.get(times));
        }
    }

    /** Goes to a control with the Tab key, and presses Enter. */
    private static void tabTo(String name) {
        for (int k = 0;
                k < 20
                        && !browser.driver
                                .switchTo()
                                .activeElement()
                                .getAccessibleName()
                                .startsWith(name);
                k++) {
            browser.driver.switchTo().activeElement().sendKeys(Keys.TAB);
        }
        WebElement focused = browser.driver.switchTo().activeElement();
        assertTrue(focused.getAccessibleName().startsWith(name), name);
        browser.leaveBy(() -> focused.sendKeys(Keys.ENTER));
    }

    private static double cr() {
        return Double.parseDouble(browser.text("#review .badge").substring("CR ".length(), "CR 0.00".length()));
    }
}
