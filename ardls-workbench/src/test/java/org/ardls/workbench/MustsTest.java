package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ardls.core.study.Study;
import org.junit.jupiter.api.Test;

/** Musts and rankers in the workbench. In OFFERS the alternatives have the ids 1 to 3, the goal 4, and the criteria 5 and 6. */
class MustsTest extends ServedTest {
    private static final String OFFERS = """
            alternatives: [A, B, C]
            scores: {Price: 1, Size: 1}
            criteria:
              Price: {scores: {A: 10, B: 20, C: 60}, better: lower, preference: {type: v-shape, p: 80}}
              Size: {scores: {A: 9, B: 3, C: 1}}
            """;

    @Test
    void aMustNeedsItsFactsAndThenDisqualifiesEverywhere() throws IOException {
        owner.create(OFFERS);
        edit("/musts", "musts", "Insured = yes\r\n");
        assertTrue(owner.get("/studies/1/musts").text().contains("There is no ranking until"));
        edit("/facts", "fact-1-0", "no", "fact-2-0", "yes");
        assertTrue(owner.get("/api/studies/1/result").expect(422).text().contains("has no value for the must"));
        edit("/facts", "fact-3-0", "Yes");

        restart(builder -> builder);
        assertEquals(0.75, owner.ranking("1").get("B"), 1e-12);
        for (String page : List.of("musts", "meeting", "files/report.html")) {
            assertTrue(owner.get("/studies/1/" + page).text().contains("fails Insured = yes (no)"), page);
        }
        assertEquals(List.of("A", "B", "C"), owner.model("1").alternatives());
        edit("/musts", "musts", "");
        assertEquals(Set.of("A", "B", "C"), owner.ranking("1").keySet());
        edit("/undo");
        assertEquals(Set.of("B", "C"), owner.ranking("1").keySet());
    }

    @Test
    void mustsFactsAndPreferencesFollowARenaming() {
        owner.create(OFFERS + "musts: [Price<50, Age<5]\nfacts: {A: {Age: 7}, B: {Age: 1}, C: {Age: 1}}\n");
        edit("/items/5", "name", "Cost");
        edit("/items/1", "name", "Z");
        Study study = owner.model("1");
        assertEquals(
                "[Z fails Age<5 (7), C fails Cost<50 (60)]",
                study.qualified().screening().disqualified().toString());
        assertEquals(80, study.preference(List.of("Goal", "Cost")).p());
    }

    @Test
    void aMalformedMustChangesNothing() {
        owner.create(OFFERS + "musts: [Price<50]\n");
        assertTrue(owner.form("/studies/1/musts", "revision", 1, "musts", "Insured")
                .expect(422)
                .text()
                .contains("is no must"));
        assertEquals(Set.of("A", "B"), owner.ranking("1").keySet());
    }

    @Test
    void aDisqualifiedAlternativeWithoutValuesLeavesTheRankingFinal() {
        owner.create(OFFERS.replace(", C: 1}", "}") + "musts: [Price<50]\n");
        String meeting = owner.get("/studies/1/meeting").text();
        assertFalse(meeting.contains("Provisional") || meeting.contains("Missing answers"), meeting);
        // A has the best of both, and B half the best price and a third of the best size.
        assertTrue(meeting.contains("The rankers agree on the winner") && meeting.contains("0.4167 (2)"), meeting);
    }

    @Test
    void theApiTakesSeveralMusts() {
        assertEquals(
                Set.of("B"),
                Client.ranking(owner.post("/api/solve?must=Price%3C50&must=Size%3C5", OFFERS))
                        .keySet());
    }

    private void edit(String path, Object... fields) {
        String revision = owner.get("/studies/1").find("name=\"revision\" value=\"(\\d+)\"");
        owner.form(
                        "/studies/1" + path,
                        Stream.concat(Stream.of("revision", revision), Arrays.stream(fields))
                                .toArray())
                .expect(303);
    }
}
