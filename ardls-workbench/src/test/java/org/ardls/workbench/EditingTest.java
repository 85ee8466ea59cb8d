package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Response;
import org.ardls.core.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The owner's forms. In CARS the alternatives have the ids 1 and 2, the goal 3, and the criteria 4 to 6. */
class EditingTest extends ServedTest {
    @BeforeEach
    void createAndAnswer() {
        Client ann = owner.invite(owner.create(CARS), "Ann");
        ann.answer(CAR, "Price", "Comfort", 2).expect(204);
        ann.answer(CAR, "Comfort", "Safety", 3).expect(204);
        ann.answer(List.of("Car", "Price"), "A", "B", 4).expect(204);
        ann.answer(List.of("Car", "Comfort"), "B", "A", 5).expect(204);
    }

    @Test
    void renamingAddingAndReorderingKeepEveryAnswer() {
        edit("/items/4", "name", "Cost");
        edit("/items/1", "name", "Z");
        edit("/move", "move", "4-DOWN");
        edit("/move", "move", "2-UP");
        edit("/criteria", "parent", 3, "criteria", "Looks");
        edit("/alternatives", "alternatives", "C");
        assertEquals(
                Set.of("Car: Cost 2 Comfort", "Car: Comfort 3 Safety", "Cost: Z 4 B", "Comfort: B 5 Z"), judgements());
    }

    @Test
    void twoCriteriaThatMoveTogetherKeepTheJudgementBetweenThem() {
        edit("/criteria", "parent", 3, "criteria", "Ride");
        edit("/move", "move", "7-UP");
        edit("/move", "move", "7-UP");
        edit("/move", "move", "5-IN");
        assertTrue(owner.get("/studies/1").text().contains("2 answers no longer count"));
        edit("/move", "move", "6-IN");
        assertEquals(Set.of("Ride: Comfort 3 Safety", "Price: A 4 B", "Comfort: B 5 A"), judgements());
        edit("/move", "move", "5-OUT");
        assertTrue(judgements().contains("Car: Price 2 Comfort"));
    }

    @Test
    void deletingSaysWhatIsLostAndUndoBringsItBack() {
        Set<String> before = judgements();
        assertTrue(owner.get("/studies/1/items/5/delete").text().contains("3 by Ann"));
        edit("/items/5/delete");
        assertEquals(Set.of("Price: A 4 B"), judgements());
        edit("/undo");
        assertEquals(before, judgements());
        owner.form("/studies/1/undo", "revision", revision()).expect(409);
    }

    @Test
    void anItemAddedAfterAnUndoInheritsNoAnswer() {
        edit("/criteria", "parent", 3, "criteria", "Looks");
        owner.form("/studies/1/topics/3", "cell-7-4", 9).expect(303);
        edit("/undo");
        edit("/criteria", "parent", 3, "criteria", "Noise");
        assertEquals(4, judgements().size());
    }

    @Test
    void aDeletedItemIsRestoredWithItsAnswersHoweverLongAgoItWent() {
        Set<String> before = judgements();
        edit("/items/5/delete");
        for (int k = 0; k < 40; k++) {
            edit("/items/6", "name", "Safety", "description", k);
        }
        edit("/history", "step", 0, "item", 5);
        assertEquals(before, judgements());
        assertEquals("39", owner.model("1").root().child("Safety").orElseThrow().description(), "later changes stay");
    }

    @Test
    void theSecondOfTwoTabsIsToldAndKeepsWhatItTyped() {
        String seenByBoth = revision();
        edit("/items/4", "name", "Cost");
        String page = owner.submit(
                        "/studies/1/items/4",
                        "/studies/1/items/4",
                        "revision",
                        seenByBoth,
                        "name",
                        "Fee",
                        "description",
                        "A long text")
                .text();
        assertTrue(page.contains("Renamed “Price” to “Cost”") && page.contains(">A long text</textarea>"), page);
        assertEquals(
                List.of("Cost", "Comfort", "Safety"), owner.model("1").root().items());
    }

    @Test
    void aMatrixFromAnOlderTabChangesOnlyTheCellsThatWereEdited() {
        owner.form("/studies/1/topics/3", "cell-4-5", 7, "was-cell-4-5", "").expect(303);
        owner.form("/studies/1/topics/3", "cell-4-5", "", "was-cell-4-5", "", "cell-4-6", "0,125", "was-cell-4-6", "")
                .expect(303);
        assertTrue(judgements().containsAll(Set.of("Car: Price 7 Comfort", "Car: Safety 8 Price")));
        owner.form("/studies/1/topics/3", "cell-4-5", "", "was-cell-4-5", "7").expect(303);
        assertFalse(judgements().contains("Car: Price 7 Comfort"));
    }

    @Test
    void leavesAreRatedAndMeasuredAndARenamedGradeKeepsItsAnswers() {
        edit("/items/4", "name", "Price", "way", "SCALE", "worst", 200, "best", 100);
        edit("/items/5", "name", "Comfort", "way", "GRADES", "grades", "Soft = 1\nHard = 0.2", "ask-opinions", "on");
        edit("/items/6", "name", "Safety", "way", "PROPORTION", "better", "lower");
        owner.form("/studies/1/topics/4", "value-1", 125, "value-2", 150).expect(303);
        owner.form("/studies/1/topics/5", "value-1", 8, "value-2", 7).expect(303);
        owner.form("/studies/1/topics/6", "value-1", 0).expect(422);
        owner.form("/studies/1/topics/6", "value-1", 2, "value-2", 8).expect(303);
        edit(
                "/items/5",
                "name",
                "Comfort",
                "way",
                "GRADES",
                "grades",
                "Plush = 1\nHard = 0.2\nNone = 0",
                "becomes-7",
                "Plush");

        double a = 0.6 * 0.75 + 0.3 * 0.2 + 0.1 * 1; // Ann's criteria weigh 0.6, 0.3 and 0.1
        double b = 0.6 * 0.5 + 0.3 * 1 + 0.1 * 0.25;
        assertEquals(a / (a + b), owner.ranking("1").get("A"), 1e-9);
        edit("/items/4", "name", "Price", "way", "COMPARED", "ask-opinions", "on");
        assertTrue(judgements().contains("Price: A 4 B"), "the earlier way's answers count again");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /items/4      | name=Safety                           | would stand twice
            /items/1      | name=B                                | twice among the alternatives
            /items/4      | name=%20                              | needs a name
            /items/4      | name=P&way=SCALE&worst=5&best=5       | they must differ
            /items/4      | name=P&way=SCALE&worst=24,000&best=5  | Write 24000 or 24.0.
            /items/4      | name=P&way=SCALE&worst=1.499&best=5   | Write 1499 or 1.4990.
            /items/4      | name=P&way=GRADES&grades=Good         | needs its worth
            /items/3      | name=P&way=GRADES&grades=Good%3D1     | Only alternatives are rated
            /items/3/delete | x=y                                 | goal cannot be deleted
            /move         | move=4-UP                             | cannot move
            /criteria     | parent=1&criteria=X                   | not below an alternative
            /topics/3     | cell-4-5=3&cell-4-6=-3                | write 1/3
            /topics/3     | cell-4-4=3                            | not asked
            """)
    void aFaultyFormIsRefusedByItsCauseAndChangesNothing(String path, String form, String cause) {
        Study before = owner.model("1");
        Client.Reply reply = owner.post("/studies/1" + path, "revision=1&" + form);
        assertTrue(reply.status() >= 400 && reply.text().contains(cause), reply.text());
        assertEquals(before, owner.model("1"));
    }

    @Test
    void aChangedAnswerKeepsItsPlaceInTheOrderAndCountsOnce() {
        owner.form("/studies/1/judge", "q", "pair-0-4-5", "value", 3).expect(303);
        owner.form("/studies/1/judge", "q", "pair-0-5-6", "skip", true).expect(303);
        owner.form("/studies/1/judge", "q", "pair-0-4-5", "value", -5).expect(303);
        owner.form("/studies/1/judge", "q", "pair-0-4-5", "skip", true).expect(303);
        assertEquals("pair-0-5-6", owner.get("/studies/1/judge").find("judge\\?q=(.*?)\">Back"));
        assertTrue(judgements().contains("Car: Comfort 5 Price"), "skipping leaves an answer");
        assertTrue(owner.get("/studies/1/delete").text().contains("holds 6 answers"));
    }

    @Test
    void namesStayTextOnEveryPage() {
        String name = "<b x='\"'>&amp;";
        for (int item = 1; item <= 4; item++) {
            edit("/items/" + item, "name", name + item, "description", name);
        }
        Client ben = owner.invite("1", name);
        ben.answer(List.of(name + 3), name + 4, "Comfort", 1 / 9.0).expect(204);
        List<Client.Reply> pages = new ArrayList<>(
                List.of(owner.get("/studies"), ben.get("/answer/1/2"), ben.get("/answer/1/2/question")));
        for (String page : List.of(
                "",
                "/items/4",
                "/items/4/delete",
                "/judge",
                "/topics/4",
                "/people",
                "/people/2",
                "/meeting?names=true",
                "/delete")) {
            pages.add(owner.get("/studies/1" + page));
        }
        for (Client.Reply page : pages) {
            String outsideQuotes = page.expect(200).text().replaceAll("=\"[^\"]*\"", "");
            assertTrue(outsideQuotes.contains("&lt;b x=") && !outsideQuotes.contains("<b "), page.text());
        }
    }

    private void edit(String path, Object... fields) {
        owner.form(
                        "/studies/1" + path,
                        Stream.concat(Stream.of("revision", revision()), Arrays.stream(fields))
                                .toArray())
                .expect(303);
    }

    private String revision() {
        return owner.get("/studies/1").find("name=\"revision\" value=\"(\\d+)\"");
    }

    /** Everyone's judgements in the model file, each as "node: winner strength loser". */
    private Set<String> judgements() {
        Set<String> judgements = new TreeSet<>();
        for (Criterion node : owner.model("1").nodes()) {
            List<String> items = node.items();
            Stream.concat(node.answers().stream(), node.responses().stream().map(Response::answers))
                    .flatMap(answers -> answers.matrix().stream())
                    .forEach(matrix -> IntStream.range(0, items.size() * items.size())
                            .forEach(cell -> {
                                int i = cell / items.size();
                                int j = cell % items.size();
                                if (matrix.isKnown(i, j) && matrix.get(i, j) > 1) {
                                    judgements.add(node.name() + ": " + items.get(i) + " "
                                            + Math.round(matrix.get(i, j)) + " " + items.get(j));
                                }
                            }));
        }
        return judgements;
    }

    @Test
    void aRankingIsCalledProvedOnlyOnceItIsNoLongerProvisional() {
        String open = owner.get("/studies/1/meeting").find("(?s)(<section id=\"ranking\".*?</section>)");
        assertTrue(
                open.contains("Provisional") && !open.toLowerCase(Locale.ROOT).contains("proved"), open);
        owner.invite("1", "Ben").answer(List.of("Car", "Safety"), "A", "B", 2).expect(204);
        String done = owner.get("/studies/1/meeting").find("(?s)(<section id=\"ranking\".*?</section>)");
        assertTrue(done.contains("Proved optimal") && done.contains("The proof does not cover"), done);
    }
}
