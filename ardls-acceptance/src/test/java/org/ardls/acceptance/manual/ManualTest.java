package org.ardls.acceptance.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.acceptance.manual.ManualPage.Block;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's commands run and print what it shows, and its Java compiles. CONTRIBUTING.md has the conventions. */
class ManualTest {
    /** A line that runs the program or makes its input, with its here-document if it has one. */
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^(?!.*ardls serve)(?:bin/ardls|cat|echo|printf) (?:.*<<'(\\w+)'\n(?s:.*?)^\\1$|.*)");

    private static final String LAUNCHER = """
            #!/bin/sh
            exec "$TEST_JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp "$TEST_CLASS_PATH" org.ardls.cli.Main "$@"
            """;

    private static final String IMPORTS = """
            import java.io.*; import java.nio.charset.*; import java.nio.file.*; import java.time.*; import java.util.*;
            import org.ardls.api.*; import org.ardls.checker.*; import org.ardls.core.*; import org.ardls.core.experiment.*;
            import org.ardls.core.explain.*; import org.ardls.core.message.*; import org.ardls.core.model.*;
            import org.ardls.core.ranking.*; import org.ardls.core.study.*; import org.ardls.io.*; import org.ardls.workbench.*;
            """;

    private static final String IN_SCOPE = "Ardls solver; Study study; Model model; Writer writer, utf8Writer;";

    @TempDir
    Path scratch;

    static List<ManualPage> pagesWithCommands() throws IOException {
        List<ManualPage> pages = new ArrayList<>();
        for (ManualPage page : ManualPage.all()) {
            if (page.blocks("sh").stream().anyMatch(block -> !script(block).isEmpty())) {
                pages.add(page);
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs through sh")
    @Tag("slow")
    void theCommandsRunAndPrintWhatIsShown(ManualPage page) throws Exception {
        install();
        for (Block block : page.blocks("sh")) {
            if (!script(block).isEmpty()) {
                assertShown(page, block, run(script(block)));
            }
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs through sh")
    @Tag("slow")
    void thePythonHelperRuns() throws Exception {
        // The first Python on the PATH may be one without pandas.
        assertHelperRuns("python", "$(python3 -c 'import pandas' 2>/dev/null || echo /usr/bin/)python3", """
                untidy = pd.DataFrame({"id": [1, 1, 2, None], "a": [100000, 200000, None, 1], "b": [200000, 300000, 1, 2], "value": [3, 2, 3, 3]})
                with Ardls("bin/ardls", "--alpha", 1.5) as ardls:
                    for row in ardls.weights(untidy).itertuples():
                        print(row.error or f"{row.name} {row.weight:.4f}")
                    print(*ardls.weights(untidy[:0]).shape)
                try:
                    with Ardls("bin/ardls", "--method", "absent") as ardls:
                        ardls.weights(untidy)
                except RuntimeError as stopped:
                    print(stopped)
                """);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs through sh")
    @Tag("slow")
    void theRHelperRuns() throws Exception {
        assertHelperRuns("r", "Rscript", """
                untidy <- data.frame(id = c(1, 1, 2, NA), a = c(100000, 200000, NA, 1), b = c(200000L, 300000L, 1L, 2L), value = c(3, 2, 3, 3))
                ardls <- ardls_start("bin/ardls", "--alpha", 1.5)
                with(ardls_weights(ardls, untidy), writeLines(ifelse(nzchar(error), error, paste(name, round(weight, 4)))))
                cat(dim(ardls_weights(ardls, untidy[0, ])), fill = TRUE)
                ardls_stop(ardls)
                tryCatch(ardls_weights(ardls_start("bin/ardls", "--method", "absent"), untidy), error = function(e) cat(e$message))
                """);
    }

    /** Runs the manual's example, and then a frame whose columns differ in type, with the weights 6/9, 2/9 and 1/9. */
    private void assertHelperRuns(String language, String interpreter, String untidy) throws Exception {
        install();
        ManualPage page = new ManualPage(ManualPage.ROOT.resolve("docs/python-and-r.md"));
        Block block = page.blocks(language).get(0);
        Files.writeString(scratch.resolve("script"), block.code() + untidy);
        String printed = run("LC_ALL=C.UTF-8 " + interpreter + " script");
        assertShown(page, block, printed);
        assertTrue(printed.contains("""
                100000 0.6667
                200000 0.2222
                300000 0.1111
                a name is missing
                some rows have no id
                0 8
                ARDLS has stopped: error:\s"""), printed);
    }

    @Test
    void theJavaCompiles() throws IOException {
        List<String> sources = new ArrayList<>();
        for (ManualPage page : ManualPage.all()) {
            for (Block block : page.blocks("java")) {
                String name = page.toString().replaceAll("\\W", "_") + "_" + sources.size();
                String imports = block.code().replaceAll("(?m)^(?!import ).*\n", "");
                String body = block.code().replaceAll("(?m)^import .*\n", "");
                String source = IMPORTS + imports + "class " + name + " {" + IN_SCOPE
                        + " void run() throws Exception {\n" + body + "}}";
                sources.add(Files.writeString(scratch.resolve(name + ".java"), source)
                        .toString());
            }
        }
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
        arguments.addAll(sources);
        StringWriter complaints = new StringWriter();
        PrintWriter out = new PrintWriter(complaints);
        int code = ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertEquals(0, code, complaints::toString);
    }

    private static void assertShown(ManualPage page, Block block, String printed) {
        block.shown()
                .lines()
                .flatMap(line -> Stream.of(line.split("…", -1)))
                .forEach(part -> assertTrue(
                        printed.contains(part.strip()), page + " shows\n" + part + "\nbut prints\n" + printed));
    }

    private static String script(Block block) {
        return COMMAND.matcher(block.code().replace("\\\n", " "))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining("\n"));
    }

    private void install() throws IOException {
        Path launcher = Files.createDirectory(scratch.resolve("bin")).resolve("ardls");
        assertTrue(Files.writeString(launcher, LAUNCHER).toFile().setExecutable(true));
        Path examples = Files.createDirectory(scratch.resolve("examples"));
        try (Stream<Path> files = Files.list(ManualPage.ROOT.resolve("examples"))) {
            for (Path file : files.toList()) {
                Files.copy(file, examples.resolve(file.getFileName()));
            }
        }
    }

    /** What a script prints on either stream. Every command in it must succeed. */
    private String run(String script) throws IOException, InterruptedException {
        Path log = Files.createTempFile(scratch, "printed", ".txt");
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script)
                .directory(scratch.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("TEST_JAVA", System.getProperty("java.home") + "/bin/java");
        builder.environment().put("TEST_CLASS_PATH", System.getProperty("java.class.path"));
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), () -> script + " hangs");
        } finally {
            process.destroyForcibly();
        }
        String printed = Files.readString(log);
        assertEquals(0, process.exitValue(), script + "\n" + printed);
        return printed;
    }
}
