package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.ardls.fixtures.JsonTree;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Standard input as a real pipe, which unlike a file or an array has no size and no position. */
class PipeTest {
    @ParameterizedTest
    @ValueSource(strings = {"solve", "explain", "batch"})
    @Timeout(120) // only against a hang
    void aModelCanBePipedIn(String command) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        command,
                        "-",
                        "--format=json")
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write("{\"matrix\": [[1, 3], [\"1/3\", 1]]}".getBytes(StandardCharsets.UTF_8));
        }
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), err);
        assertEquals(0.75, JsonTree.parse(out).at("ranking.0.weight").number(), 1e-12);
    }
}
