package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs scripts in a folder. In them {@code ardls} starts the program in a JVM of its own. */
final class Shell {
    private static final String PRELUDE = """
            ardls() { "$TEST_JAVA" -XX:TieredStopAtLevel=1 -cp "$TEST_CLASS_PATH" org.ardls.cli.Main "$@"; }
            """;

    private Shell() {}

    static Run run(Path folder, String script) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", PRELUDE + script)
                .directory(folder.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("TEST_JAVA", System.getProperty("java.home") + "/bin/java");
        builder.environment().put("TEST_CLASS_PATH", System.getProperty("java.class.path"));
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), () -> script + " hangs");
        } finally {
            process.destroyForcibly();
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
