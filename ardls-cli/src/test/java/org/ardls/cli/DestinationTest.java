package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What writing a result does to the file, the descriptor or the pipe that takes it. */
@EnabledOnOs(OS.LINUX)
class DestinationTest {
    private static final String MATRIX = "1,3\n1/3,1\n";
    private static final String RESULT = Run.of(MATRIX, "solve -").out();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout", "/dev/fd/3 3>&1"})
    void aLogBehindADescriptorIsAddedTo(String output) throws Exception {
        Files.writeString(folder.resolve("in.csv"), MATRIX);
        Path log = Files.writeString(folder.resolve("log"), "earlier\n");
        Run run = Shell.run(folder, "(ardls solve in.csv -o " + output + "; echo later) >> log");
        assertEquals("earlier\n" + RESULT + "later\n", Files.readString(log), run.err());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5000})
    void aHardLinkSeesTheNewContent(int oldLength) throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "x".repeat(oldLength));
        Path link = Files.createLink(folder.resolve("link"), file);
        solveInto(file);
        assertTrue(Files.isSameFile(file, link));
        assertEquals(RESULT, Files.readString(link));
    }

    @Test
    void aSymbolicLinkAndThePermissionsAreKept() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "earlier");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        solveInto(link);
        assertTrue(Files.isSymbolicLink(link));
        assertEquals(RESULT, Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void theOwnerIsKept() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "earlier");
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 4321);
        solveInto(file);
        assertEquals(RESULT, Files.readString(file));
        assertEquals(
                List.of(1234, 4321),
                List.of(Files.getAttribute(file, "unix:uid"), Files.getAttribute(file, "unix:gid")));
    }

    @Test
    void textInAFileNamedAsAWorkbookGetsANote() throws IOException {
        Path file = folder.resolve("out.xlsx");
        Run run = solveInto(file);
        assertEquals(RESULT, Files.readString(file));
        assertTrue(run.err().matches("note: .*out.xlsx gets text.*--format xlsx.*\n"), run.err());
        assertEquals("", solveInto(folder.resolve("out.txt")).err());
    }

    /** The system's words are French only where its translations are installed; elsewhere this tries English. */
    @Test
    void aReaderThatStopsEarlyIsNoFailureInAnyLanguage() throws Exception {
        Files.writeString(folder.resolve("in.jsonl"), "{\"matrix\": [[1, 4], [0.25, 1]]}\n".repeat(3000));
        Run run = Shell.run(folder, """
                export LANGUAGE=fr LC_ALL=C.UTF-8
                (ardls batch in.jsonl; echo "exit $?" >&2) | head -n 1""");
        assertEquals("exit 0\n", run.err());
        assertEquals(0.8, run.json().at("ranking.0.weight").number(), 1e-12);
    }

    private static Run solveInto(Path output) {
        Run run = Run.of(MATRIX.getBytes(StandardCharsets.UTF_8), "solve", "-", "-o", output.toString());
        assertEquals(0, run.code(), run.err());
        return run;
    }
}
