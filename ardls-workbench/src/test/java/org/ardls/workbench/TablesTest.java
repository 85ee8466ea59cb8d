package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** Tables and columns of values, as they are pasted or dropped. */
class TablesTest extends BrowserTest {
    private static final String SUPPLIERS = """
            goal: Supplier
            criteria:
              Price: {}
              Service: {scale: {grades: {Good: 1, Poor: 0.2}}}
            pairs: [[Price, Service, 1]]
            """;

    @Test
    void aPastedTableIsShownFirstAndThenRanked() {
        owner.create(SUPPLIERS);
        visit("/studies/1");
        browser.paste(
                "Add alternatives",
                "Offers of May\n\nSupplier\tPrice (EUR)\tService\nArno\t1,200.50\tgood\nBirk\t2,401.00\tPoor\nCole\tn/a\tGood\n");
        browser.press("Add alternatives");
        assertEquals(List.of("1200.5", "Good", "2401", "Poor", "–", "Good"), browser.texts(".read td"));
        assertEquals(List.of(), owner.model("1").alternatives(), "nothing has changed yet");
        browser.audit("table");
        browser.pick(browser.field("Price").getDomAttribute("id"), "Less, as with a price");
        browser.press("Take these values");

        browser.press("Meeting");
        assertEquals(List.of("Arno", "Cole", "Birk"), browser.texts("#ranking .name"));
        assertEquals(
                List.of("1.000", "0.500", "0.350"),
                browser.texts("#ranking .share"),
                "half of 1 + 1, 0 + 1 and 0.5 + 0.2");
        assertTrue(browser.texts("#ranking .note").contains("Missing answers count as 0 for now: Cole (Price)."));
        assertTrue(browser.text("#unfinished").contains("can then rank otherwise"));
        assertTrue(owner.get("/studies/1/files/report.html").text().contains("Cole (Price)"));
    }

    @Test
    void aPastedTableFillsTheColumnsOfTheMusts() {
        owner.create(
                "scores: {Price: 1, Size: 1}\ncriteria: {Price: {better: lower}, Size: {scale: {worst: 0, best: 10}}}\n");
        visit("/studies/1");
        browser.press("Add musts");
        browser.paste("What every alternative has to meet", "Insured=yes");
        browser.press("Save the musts");
        browser.press("Back to the outline");
        browser.paste(
                "Add alternatives", "Bid\tPrice\tSize\tInsured\nArno\t100\t\tno\nBirk\t200\t5\tyes\nCole\t300\t9\tyes");
        browser.press("Add alternatives");
        assertEquals(List.of("100", "–", "no"), browser.texts(".read td").subList(0, 3));
        browser.press("Take these values");
        browser.audit("outline-musts");
        browser.press("Edit the musts, and see who fails");
        assertTrue(browser.text("#facts").contains("Disqualified: fails Insured=yes (no)"));
        browser.audit("musts");
        browser.press("Meeting");
        assertEquals(List.of("Cole", "Birk"), browser.texts("#ranking .name"));
        assertTrue(browser.text("#rankers").contains("TOPSIS"));
        browser.audit("meeting-rankers");
    }

    @Test
    void aTablesUnitHoldsForLaterTablesAndFieldsUntilTheOwnerChangesIt() {
        owner.create("criteria:\n  Price: {better: lower}\n");
        visit("/studies/1");
        browser.paste("Add alternatives", "Van\tPrice (€)\nA\t400\nB\t900");
        browser.press("Add alternatives");
        browser.press("Take these values");
        browser.paste("Add alternatives", "Van\tPrice\nC\t$500");
        browser.press("Add alternatives");
        assertTrue(browser.text(".faults").contains("is in € here, and in $ in the table"), browser.text("main"));

        visit("/studies/1/topics/2");
        browser.type("A", "$500" + Keys.TAB);
        browser.await(() -> browser.text("#problem").contains("the values here are in €"));
        browser.type("A", "1.2k EUR" + Keys.TAB);
        browser.await(() -> browser.text("#value-3").equals("1200"));
        visit("/studies/1/items/2");
        browser.type("Unit", "$");
        browser.press("Save");
        assertTrue(browser.text("#turns").contains("Undo leaves its new unit as it is"));
        owner.form("/studies/1/topics/2", "value-4", "$500").expect(303);
        assertEquals(List.of(1200.0, 500.0), prices());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /tables       | column       | Trip (h)/1/2
            /tables       | column       | Flat>Trip in h/A>1
            /tables       | rows         | Flat>Trip/>h/A>1/B>2
            /tables       | rows         | Flat>Trip/Unit>[h]/A>1/B>2
            /alternatives | alternatives | Flat>Trip in h/A>1/B>2
            """)
    void anotherUnitIsRefusedWhereverTheTableSaysIt(String path, String field, String table) {
        owner.create("alternatives: [A, B]\ncriteria:\n  Trip: {scores: {A: 25, B: 40}}\n");
        owner.form("/studies/1/topics/4", "value-1", "25 min").expect(303);
        String page = owner.submit(
                        "/studies/1",
                        "/studies/1" + path,
                        "item",
                        4,
                        "revision",
                        1,
                        field,
                        table.replace('/', '\n').replace('>', '\t'))
                .text();
        assertTrue(page.contains("is in min here, and in h in the table"), page);
    }

    @Test
    void aListWhoseDescriptionsNameCriteriaIsNoTable() {
        owner.create(SUPPLIERS);
        owner.submit(
                "/studies/1",
                "/studies/1/alternatives",
                "revision",
                1,
                "alternatives",
                "Arno: known for speed, price\nBirk");
        assertEquals(List.of("Arno", "Birk"), owner.model("1").alternatives());
    }

    /** Without B and D, no pair of the ring would be left. */
    @Test
    void aMissingValueLeavesTheComparisonsOfItsAlternativeAlone() {
        owner.create("""
                alternatives: [A, B, C, D, E]
                criteria:
                  Price: {scores: {A: 1, C: 1, E: 2}}
                  Looks: {pairs: [[B, A, 2], [C, B, 2], [C, D, 2], [D, E, 2], [E, A, 1]]}
                pairs: [[Price, Looks, 1]]
                """);
        visit("/studies/1/meeting");
        assertEquals(List.of("C", "E", "A", "B", "D"), browser.texts("#ranking .name"));
        assertEquals(
                List.of("32.5%", "30.0%", "17.5%", "10.0%", "10.0%"),
                browser.texts("#ranking .share"),
                "Price is 1:0:1:0:2, and Looks 1:2:4:2:1");
    }

    @Test
    void aDroppedTableNamesItsBadCellAndKeepsWhatItReplaces() {
        owner.create(
                "goal: Van\nalternatives: [A, B]\ncriteria:\n  Price: {scores: {A: 100, B: 200}, better: lower}\n");
        Study before = owner.model("1");
        visit("/studies/1");
        browser.leaveBy(
                () -> browser.drop("vans.csv", "Van;Price\nA;1.250,5\nB;cheap\n".getBytes(StandardCharsets.UTF_8)));
        assertTrue(browser.text(".faults").matches(".*B3.*cheap.*"), browser.text(".faults"));
        browser.audit("table-refused");

        visit("/studies/1");
        browser.leaveBy(
                () -> browser.drop("vans.csv", "Van;Price\nb;200\na;1.250,5\n".getBytes(StandardCharsets.UTF_8)));
        assertTrue(browser.text("#replaced").startsWith("This replaces 1 stored value."));
        browser.press("Take these values");
        assertEquals(List.of(1250.5, 200.0), prices());
        browser.press("People");
        browser.press("Restore");
        assertEquals(before, owner.model("1"));
    }

    @Test
    void aColumnIsPastedInOrderOrBesideItsNames() {
        owner.create("goal: Van\nalternatives: [A, B, C]\ncriteria:\n  Price: {scores: {A: 1}, better: lower}\n");
        visit("/studies/1/topics/5");
        browser.paste("Or paste a column", "$1,200.50\n$990\n");
        browser.press("Read the column");
        assertTrue(browser.text("#problem").contains("2 lines, and there are 3"), browser.text("#problem"));
        browser.type("Or paste a column", "Price\n$1,200.50\n$990\n$2,000.00\n");
        browser.press("Read the column");
        browser.press("Take these values");
        assertEquals(List.of(1200.5, 990.0, 2000.0), prices());

        owner.form("/studies/1/items/2", "revision", 2, "name", "Birk").expect(303);
        assertTrue(owner.submit("/studies/1", "/studies/1/tables", "item", 5, "column", "Brik\t7")
                .text()
                .contains("Did you mean \"Birk\"?"));
        visit("/studies/1/topics/5");
        browser.paste("Or paste a column", "C\t7\nA\t5");
        browser.press("Read the column");
        browser.press("Take these values");
        assertEquals(List.of(5.0, 990.0, 7.0), prices());
    }

    private List<Double> prices() {
        Answers given =
                owner.model("1").root().child("Price").orElseThrow().answers().orElseThrow();
        return IntStream.range(0, given.size())
                .mapToObj(k -> given.number(k).orElseThrow())
                .toList();
    }
}
