package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ardls.core.study.Study;
import org.ardls.io.ModelReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A store that release 21325d5 wrote still opens whole. What is expected is what that release answered. */
class ReleasedStoreTest extends ServedTest {
    static final Path RELEASED = Path.of("src/test/resources/org/ardls/workbench/released");

    /** The secret of the personal link that the release gave out for decision 2. */
    private static final String LINK = "12250457510fe914a2be37803b3e3c914c867fe2ae459b33";

    @Override
    @BeforeEach
    void start() throws IOException {
        Files.copy(
                RELEASED.resolve("workbench.db"),
                Files.createDirectory(folder.resolve("data")).resolve("workbench.db"));
        super.start();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2"})
    void aDecisionKeepsItsOutlineAndEveryAnswer(String id) {
        Study released = ModelReader.defaults()
                .allowingUnfinished()
                .readStudy(RELEASED.resolve("model-" + id + ".json"))
                .study();
        assertEquals(released, owner.model(id));
    }

    @Test
    void aClosedDecisionStaysClosedAndKeepsItsRanking() {
        assertTrue(owner.get("/api/studies").text().contains("{\"closed\":true,\"goal\":\"Pick a laptop\""));
        assertEquals(0.403389287160416, owner.ranking("1").get("Birch"), 1e-9);
    }

    @Test
    void aPersonalLinkStillAsksTheOpenPair() {
        String question = owner.as(LINK).get("/api/question").expect(200).text();
        assertTrue(question.contains("[\"Cost\",\"Safety\"]"), question);
    }

    @Test
    void theBinAndTheLastEditCanStillBeUndone() {
        owner.form("/bin/3/restore").expect(303);
        assertEquals(0.3455, owner.ranking("3").get("Robo-advisory"), 1e-4);
        owner.form("/studies/2/undo", "revision", 2).expect(303);
        assertEquals(
                List.of("Price", "Comfort", "Safety"), owner.model("2").root().items());
    }
}
