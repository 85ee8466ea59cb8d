package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Study;
import org.ardls.io.ModelReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A much edited decision of release 21325d5 keeps its answers, its links and its past. */
class ReleasedEditsTest extends ServedTest {
    private static final String ANN = "068ccd7d310a21e7d894cb25144b59d66c03fdcbc96764c1";
    private static final String REVOKED = "468398c553de383ce85080aeb857c06bc5788342ac1dbcb6";
    private static final String OPEN = "fbd26fe2417a822bcbe3d99135ad5697bb44414ceb942073";
    private static final ModelReader READER = ModelReader.defaults().allowingUnfinished();

    @Override
    @BeforeEach
    void start() throws IOException {
        Files.copy(
                ReleasedStoreTest.RELEASED.resolve("edited.db"),
                Files.createDirectory(folder.resolve("data")).resolve("workbench.db"));
        super.start();
    }

    @Test
    void theModelIsTheSameAlsoAfterEveryUndoAndRedo() {
        Study released = READER.readStudy(ReleasedStoreTest.RELEASED.resolve("model-edited.json"))
                .study();
        assertEquals(released, owner.model("1"));

        int revision = Integer.parseInt(owner.get("/studies/1").find("name=\"revision\" value=\"(\\d+)\""));
        for (int k = 0; k < 30; k++) {
            owner.form("/studies/1/undo", "revision", revision++).expect(303);
        }
        owner.form("/studies/1/undo", "revision", revision).expect(409);
        Answers prices =
                owner.model("1").root().child("Price").orElseThrow().answers().orElseThrow();
        assertEquals(100, prices.number(0).orElseThrow(), "the value of the earlier way of measuring");
        for (int k = 0; k < 30; k++) {
            owner.form("/studies/1/redo", "revision", revision++).expect(303);
        }
        assertEquals(released, owner.model("1"));
    }

    @Test
    void eachLinkWorksOrIsEndedAsItWas() {
        assertTrue(owner.as(ANN).get("/answer/1/1").expect(200).text().contains("A: Plain"));
        owner.as("").form("/join", "token", OPEN, "name", "Cem").expect(303);
        owner.as(REVOKED).get("/api/question").expect(401);
        assertTrue(owner.post("/api/studies/1/people", "{\"name\": \"Ben\"}")
                .expect(409)
                .text()
                .contains("was revoked"));
    }

    @Test
    void theFileThatItCameFromIsNotAddedAgain() {
        String file = """
                goal: Van
                alternatives: [A, B]
                criteria:
                  Price: {scores: {A: 100, B: 200}, better: lower}
                  Looks: {scale: {grades: {Good: 1, Poor: 0.2}}}
                  Load: {}
                """;
        assertFalse(
                workbench.add(READER.readStudy(new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)), "van")
                        .study()));
    }
}
