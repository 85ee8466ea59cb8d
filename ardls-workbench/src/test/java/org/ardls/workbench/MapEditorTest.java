package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.core.Ardls;
import org.ardls.core.study.Study;
import org.ardls.io.ModelReader;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** An owner takes files that the rules cannot read to their ranking. All matrices are consistent, so the shares follow by hand. */
class MapEditorTest extends BrowserTest {
    private static final String GOAL = "The goal";

    @Test
    void threeLevelsWithOneBareMatrixOnEachSheet() {
        Map<String, String> sheets = new LinkedHashMap<>();
        sheets.put("Top", bare(2, 1, 1));
        List<String> middle = List.of("Money", "Plans", "Tools");
        middle.forEach(name -> sheets.put(
                name, name.equals("Money") ? bare(2, 1, 1) : name.equals("Plans") ? bare(1, 1, 2) : bare(1, 2, 1)));
        for (int k = 1; k <= 9; k++) {
            sheets.put("Leaf " + k, k <= 3 ? bare(4, 2, 1, 1) : bare(1, 1, 2, 4));
        }
        drop(sheets);
        browser.audit("map-open");
        say("Top!", GOAL);
        for (int k = 0; k < 3; k++) {
            say(middle.get(k) + "!", k == 0 ? "1" : "Criterion " + (k + 1));
        }
        for (int k = 0; k < 8; k++) { // the ninth is then the only one left
            assertEquals(
                    "Sheet “Leaf " + (k + 1) + "”",
                    browser.text(".beside h2").lines().findFirst().orElseThrow(),
                    "the next open block");
            new Select(browser.field("Belong to")).selectByValue("goal\t" + (k / 3 + 1) + "\t" + (k % 3 + 1));
            browser.press("Say so");
        }
        // Money has half the weight, and there the first has 4/8; elsewhere it has 1/8.
        assertEquals(List.of("31.3%", "31.3%", "18.8%", "18.8%"), browser.texts("#ranking .share"));
        browser.press("Leaf 5!");
        browser.unfold("Names and direction");
        browser.type("Their items", "Ash\nBay\nCob\nDen");
        browser.press("Say so");
        browser.press("Open as a decision");
        assertEquals(middle, owner.model("1").root().items());
        assertEquals(0.3125, owner.ranking("1").get("Ash"), 1e-9);
    }

    @Test
    void subCriteriaThatStandFirstArePlacedByKeyboard() throws IOException {
        Map<String, String> sheets = Map.of(
                "Cars",
                named(List.of("Fuel", "Repairs"), 3, 1) + "\n" + named(List.of("Cost", "Safety", "Style"), 4, 3, 1));
        drop(sheets);
        browser.driver.findElement(By.cssSelector("[data-cell=A1]")).click();
        keys(Keys.DOWN, Keys.DOWN, Keys.DOWN, Keys.DOWN, Keys.DOWN, Keys.RIGHT);
        new Actions(browser.driver)
                .keyDown(Keys.SHIFT)
                .sendKeys(Keys.DOWN, Keys.DOWN, Keys.END)
                .keyUp(Keys.SHIFT)
                .perform();
        assertEquals("B6:D8", browser.text("#range-of-cells"));
        browser.leaveBy(() -> keys(Keys.ENTER, Keys.TAB, "The goal", Keys.TAB, Keys.ENTER));
        assertEquals("B2:C3", browser.text("#range-of-cells"), "the next open block is selected");
        browser.leaveBy(() -> keys("Cost", Keys.TAB, Keys.ENTER));

        assertEquals(List.of("Cost", "Goal"), browser.texts("#grid .tag"));
        Map<String, String> shares = Map.of("Fuel", "37.5%", "Safety", "37.5%", "Repairs", "12.5%", "Style", "12.5%");
        assertEquals(
                browser.texts("#ranking .name").stream().map(shares::get).toList(), browser.texts("#ranking .share"));
        browser.audit("map-placed");

        Path downloads = Files.createDirectory(folder.resolve("downloads"));
        browser.saveDownloadsIn(downloads);
        browser.control("Download the map").click();
        browser.await(() -> Files.exists(downloads.resolve("map.yaml")));
        Study study = ModelReader.defaults()
                .withMap(downloads.resolve("map.yaml"))
                .readStudy(new ByteArrayInputStream(workbook(sheets)), "in")
                .study();
        assertEquals(0.375, Ardls.builder().build().solve(study).ranked("Fuel").weight(), 1e-9);

        browser.press("Take back: Cars!B6:D8");
        assertEquals(List.of(), browser.texts("#said li"), "what stood below it goes too");
        browser.press("Undo");
        assertEquals(2, browser.texts("#said li").size());
    }

    @Test
    void aSheetForEachCriterionAndNoMatrixOfThem() {
        List<String> lamps = List.of("Bulb", "Tube", "Diode");
        Map<String, String> sheets = new TreeMap<>(
                Map.of("Cost", named(lamps, 5, 4, 1), "Life", named(lamps, 1, 3, 6), "Waste", named(lamps, 1, 2, 7)));
        drop(sheets);
        for (String name : sheets.keySet()) {
            browser.press(name + "!");
            browser.type("Or to a new criterion", name);
            browser.press("Say so");
        }
        assertEquals(List.of("Diode", "Tube", "Bulb"), browser.texts("#ranking .name"));
        assertEquals(List.of("46.7%", "30.0%", "23.3%"), browser.texts("#ranking .share"));
        browser.press("Open as a decision");
        assertEquals(List.of("Cost", "Life", "Waste"), owner.model("1").root().items());
        assertEquals(1.4 / 3, owner.ranking("1").get("Diode"), 1e-9);
    }

    @Test
    void mistypedCellsAreMendedAndTheOtherWinnerStaysInSight() {
        List<String> flats = List.of("Attic", "Barn", "Cellar");
        String cells = "Goal" + named(List.of("Rent", "Light"), 2, 1).replace("1/2", "l/2") + "\nRent"
                + named(flats, 1, 1, 4).replace("Cellar|4/1", "Cellar|4x") + "\nLight" + named(flats, 3, 2, 1)
                + "\n\nResult\nAttic|0.5\nBarn|0.3\nCellar|0.2";
        drop(Map.of("Flats", cells));
        assertEquals(List.of("l/2", "4x"), browser.texts("#grid .faulty"));
        assertFalse(browser.control("Open as a decision").isEnabled());
        browser.audit("map-faults");
        browser.press("Skip the cell");
        browser.leaveBy(() -> keys("4", Keys.ENTER));
        // Cellar has 2/3 × 4/6 + 1/3 × 1/6.
        assertEquals(List.of("50.0%", "27.8%", "22.2%"), browser.texts("#ranking .share"));

        browser.leaveBy(() -> browser.drop("newer.xlsx", workbook(Map.of("Flats", cells.replace("l/2", "1/2")))));
        browser.press("Read it again");
        assertEquals(List.of("Flats!B8 is 4"), browser.texts("#said li > span"), "B3 is mended in the file");
        String finding = browser.text("#other-winner p");
        assertTrue(
                finding.startsWith(
                        "The totals in B17:B19 of the sheet \"Flats\" put \"Attic\" first, but the judgements in the file put \"Cellar\" first."),
                finding);
        browser.audit("map-winner");
        browser.press("Open as a decision");
        assertEquals(finding, browser.text("#other-winner p"));
        browser.press("See the ranking");
        assertEquals(finding, browser.text("#other-winner p"));
        assertEquals("Cellar", browser.texts("#ranking .name").get(0));
    }

    @Test
    void aTableAsksWhereLessIsBetter() {
        drop(Map.of("S", named(List.of("Price", "Size"), 1, 1) + "\nFlat|Price|Size\nAttic|1|1\nBarn|3|1"));
        browser.type("These cells", "A5:C7");
        browser.pick("as", "A table of alternatives");
        browser.press("Say so");
        assertTrue(browser.text("#questions").contains("more counts as better in every column"));
        browser.type("Less is better in", "Price");
        browser.press("Read it again");
        assertEquals(List.of("Attic", "Barn"), browser.texts("#ranking .name"));
        assertEquals(List.of(), browser.texts("#questions"));
    }

    @Test
    void cellsThatAreNotWhatIsSaidAreRefusedAndWhatWasTypedStays() {
        drop(Map.of("S", named(List.of("<b>One</b>", "Two"), 3, 1)));
        browser.type("These cells", "F5:G6");
        browser.type("Judged by", "Ann");
        browser.press("Say so");
        assertEquals("S!F5:G6: these cells are empty.", browser.text("#problem"));
        assertEquals("Ann", browser.text("#person"));
        assertEquals("<b>One</b>", browser.text("[data-cell=B1]"));
    }

    private static void say(String block, String place) {
        browser.press(block);
        browser.pick("under", place);
        browser.press("Say so");
    }

    private static void keys(CharSequence... keys) {
        new Actions(browser.driver).sendKeys(keys).perform();
    }

    private static void drop(Map<String, String> sheets) {
        browser.leaveBy(() -> browser.drop("study.xlsx", workbook(sheets)));
    }

    private static String bare(int... sizes) {
        return IntStream.of(sizes)
                .mapToObj(row -> IntStream.of(sizes)
                        .mapToObj(column -> row == column ? "1" : row + "/" + column)
                        .collect(Collectors.joining("|", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String named(List<String> items, int... sizes) {
        List<String> rows = bare(sizes).lines().toList();
        return "|" + String.join("|", items) + "\n"
                + IntStream.range(0, sizes.length)
                        .mapToObj(k -> items.get(k) + "|" + rows.get(k) + "\n")
                        .collect(Collectors.joining());
    }

    /** A workbook from lines of cells that are parted by bars. */
    private static byte[] workbook(Map<String, String> sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            sheets.forEach((name, text) -> {
                Worksheet sheet = book.newWorksheet(name);
                List<String[]> rows =
                        text.lines().map(line -> line.split("\\|", -1)).toList();
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).length; column++) {
                        sheet.value(row, column, rows.get(row)[column]);
                    }
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
