package org.ardls.io;

import static org.ardls.io.Inputs.EXAMPLES;
import static org.ardls.io.Inputs.GAP;
import static org.ardls.io.Inputs.assertJudgements;
import static org.ardls.io.Inputs.assertNoted;
import static org.ardls.io.Inputs.assertReads;
import static org.ardls.io.Inputs.assertRefused;
import static org.ardls.io.Inputs.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.ardls.core.model.Expert;
import org.ardls.core.model.GroupRule;
import org.ardls.core.model.Model;
import org.ardls.core.model.Node;
import org.ardls.core.model.Panel;
import org.ardls.core.model.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
    private static Model example(String name) {
        Reading reading = ModelReader.defaults().read(EXAMPLES.resolve(name));
        return reading.model();
    }

    private static List<Double> votes(Node node) {
        return ((Panel) node.assessment()).experts().stream().map(Expert::vote).toList();
    }

    @Test
    void aHierarchyOfMatricesAndPairs() {
        Model model = example("fintech.yaml");
        assertEquals("Select a FinTech project", model.root().name());
        assertEquals(GroupRule.JUDGEMENTS, model.groupRule());
        assertJudgements(model.root().assessment(), 3, 0.2, 5, 1.0 / 3, 3, 0.25, 2, 2, 0.25, 5);
        Node risk = model.root().child("Risk and compliance").orElseThrow();
        assertEquals(model.alternatives(), risk.items());
        assertJudgements(risk.assessment(), 3, 7, 0.2, 5, 2, 0.125);
    }

    @Test
    void measuredValuesAtUnevenDepth() {
        Node root = example("measured.yaml").root();
        Node price = root.child("Cost").orElseThrow().child("Price").orElseThrow();
        assertEquals(new Scores(List.of(24000.0, 36000.0, 30000.0), true), price.assessment());
        assertEquals(
                new Scores(List.of(4.0, 6.0, 10.0), false),
                root.child("Load").orElseThrow().assessment());
    }

    @Test
    void votesAreInheritedUntilANodeSetsItsOwn() {
        Node root = example("group.yaml").root();
        assertEquals(List.of(2.0, 1.0, 1.0), votes(root));
        assertEquals(List.of(2.0, 1.0), votes(root.child("Commute").orElseThrow()));
        assertJudgements(((Panel) root.assessment()).experts().get(2).assessment(), 0.2, GAP, 2);
        Node overridden = read("""
                alternatives: [A, B]
                votes: {Ann: 3, Bo: 1}
                experts: &both {Ann: {pairs: []}, Bo: {pairs: []}}
                criteria:
                  Only:
                    votes: {Ann: 0, Bo: 1/2}
                    better: lower
                    experts: {Ann: {scores: {B: 1, A: 2}}, Bo: {scores: {A: 1, B: 2}, better: higher}}
                """).model().root().children().get(0);
        assertEquals(
                List.of(
                        new Expert("Ann", 0, new Scores(List.of(2.0, 1.0), true)),
                        new Expert("Bo", 0.5, new Scores(List.of(1.0, 2.0), false))),
                ((Panel) overridden.assessment()).experts());
    }

    @Test
    void onePersonMayLeaveGapsThatOthersFill() {
        Node root = read("experts: {Ann: {pairs: [[A, B, 2]]}, Bo: {pairs: [[C, B, 4]]}}")
                .model()
                .root();
        assertEquals(List.of("A", "B", "C"), root.items());
        assertEquals(List.of(1.0, 1.0), votes(root));
        assertJudgements(((Panel) root.assessment()).experts().get(1).assessment(), GAP, GAP, 0.25);
    }

    @Test
    void loneMatricesInJson() {
        Reading reading = read("{\"matrix\": [[1, 3], [\"1/3\", 1]]}");
        assertEquals("Goal", reading.model().root().name());
        assertEquals(List.of(), reading.notes());
        assertReads(reading, List.of("1", "2"), 3);
        assertReads(
                read("{\"items\": [\"x\", 7, true], \"matrix\": [[1, null, 2], [null, 1, NaN], [null, 4, 1]],}"),
                List.of("x", "7", "true"),
                GAP,
                2,
                0.25);
    }

    @Test
    void namesThatLookLikeNumbersOrBooleansStayAsTyped() {
        assertReads(
                read("alternatives: [No, 1.10, null]\npairs: [[No, 1.10, 2], [null, \"1.10\", 3]]"),
                List.of("No", "1.10", "null"),
                2,
                GAP,
                1.0 / 3);
        Reading loose = read("items: [Lead time, B]\npairs: [[leadtime, B, 2]]");
        assertReads(loose, List.of("Lead time", "B"), 2);
        assertNoted(loose, "line 2: \"leadtime\" was read as \"Lead time\"");
    }

    @Test
    void withoutAlternativesTheLeafCriteriaAreTheItems() {
        Model model = read("goal: G\npairs: [[A, B, 2]]\ncriteria:\n  A:\n  B:\n    criteria: [C]")
                .model();
        assertEquals(List.of(), model.alternatives());
        assertEquals(
                List.of("B"), model.root().children().stream().map(Node::name).toList());
        assertJudgements(model.root().children().get(0).assessment());
    }

    @Test
    void aliasesAndMergeKeysRepeatANode() {
        Node root = read("""
                alternatives: [A, B]
                scores: {X: 1, Y: 1, Z: 1}
                criteria:
                  X: &x {scores: {A: 1, B: 3}}
                  Y: *x
                  Z: {<<: *x, better: lower}
                """).model().root();
        assertEquals(
                new Scores(List.of(1.0, 3.0), false), root.children().get(1).assessment());
        assertEquals(new Scores(List.of(1.0, 3.0), true), root.children().get(2).assessment());
    }

    /** A semicolon stands for a line's end. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            goal: G;matrx: [[1]]                                  @ line 2: the key "matrx" is unknown here; did you mean "matrix"
            goal: G                                               @ the model weighs nothing
            goal:;matrix: [[1]]                                   @ line 1: the goal is empty
            format: 2;matrix: [[1]]                               @ this version reads format 1
            matrix:;- [1, 3];- [2, 1]                             @ line 2: 1 against 2 is "3", but at line 3
            matrix:;- [1, 3];- [0,33, 1]                          @ line 3: row 2 is a list of 3
            items: [A, B, C];matrix: [[1, 3], [1/3, 1]]           @ list of 3 rows
            matrix: [[1, [3]], [null, 1]]                         @ which is not a number
            matrix: [[1]];pairs: []                               @ both "matrix" and "pairs"
            matrix: [[1]];matrix: [[1]]                           @ line 2: "matrix" is named twice, first on line 1
            matrix: [[1]];---;matrix: [[1]]                       @ line 3: a second document
            matrix: *rows                                         @ no finished anchor
            matrix: &m [*m]                                       @ no finished anchor
            matrix: !include other.yaml;pairs: []                 @ "!include" is never run
            matrix: [[1, 2], [1/2, 1];goal: G                     @ begins on line 1
            alternatives: [A, A];pairs: []                        @ "A" is named twice
            pairs:;- [A, B, 2];- [B, A, 2]                        @ line 2: A against B is "2", but at line 3
            pairs:;- [A, B]                                       @ line 2: a pair is a list of 2
            pairs:;- [A, "", 2]                                   @ a name is missing
            pairs: [[A, B, 2], [C, D, 2]]                         @ {"A", "B"} and {"C", "D"}
            pairs: [[Price, Speed, 3], [Price, Style, 5], [Sped, Style, 2]] @ did you mean "Speed"
            items: [A, B];scores: {A: 1}                          @ no score for "B"
            scores: {A: 1, B: -2}                                 @ the score of "B" is "-2"
            scores: {A: 1, B: 12 kg}                              @ without a unit
            scores:;  A: 1,200;  B: 900                           @ thousands or decimals
            scores: {A: 0, B: 0}                                  @ every score is 0
            scores: {A: 0, B: 1};better: lower                    @ has no reciprocal
            scores: {A: 2, B: 1};better: less                     @ "higher" or "lower"
            pairs: [[A, B, 2]];better: lower                      @ goes with "scores" only
            alternatives: [A, B];criteria:;  X:                   @ line 3, under "Goal" > "X": nothing weighs "A", "B"
            criteria:;  X:;    pairs: [[A, B, 2]]                 @ list "alternatives"
            criteria:;- X:;    pairs: [[A, B, 2]]                 @ without a dash
            experts: {Ann: {pairs: [[A, B, 2]]}};votes: {Anne: 1} @ "Ann" has no vote among those at line 2; did you mean "Anne"
            experts: {Ann: {pairs: [[A, B, 2]]}};votes: {Ann: 1, Bo: 1} @ "Bo" has a vote but gives no judgements
            experts: {Ann: {pairs: [[A, B, 2]]}};votes: {Ann: 0}  @ at least one vote
            experts: {Ann: {pairs: [[A, B, 2]]}, Bo: {pairs: [[C, D, 2]]}} @ not connected
            {"matrix": [[1, 3], ["1/3", 1]}                       @ line 1, column 31: this is not valid JSON
            {"matrix": [[1]]};{"matrix": [[1]]}                   @ the batch command
            {"matrix": [[1]], "matrix": [[1]]}                    @ "matrix" is named twice
            """)
    void isRefused(String text, String told) {
        assertRefused(text.replace(';', '\n'), "in: ", told);
    }

    @Test
    void tellsTheProblemsOfEveryNode() {
        String text =
                "alternatives: [A, B]\npairs: [[X, Y, -1]]\ncriteria:\n  X: {score: {}}\n  Y: {pairs: [[A, Q, 2]]}";
        assertEquals(
                3, assertRefused(text, "line 2", "line 4", "line 5").problems().size());
    }
}
