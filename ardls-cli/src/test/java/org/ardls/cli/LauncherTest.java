package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The distribution's launcher, with a script in place of Java that prints its arguments. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "this is the launcher for sh; bin/try-bundle tries ardls.bat")
class LauncherTest {
    private static final String START = "export JAVA_HOME=\"$PWD/jdk\"; unset JAVA_OPTS; ";

    @TempDir
    Path folder;

    @BeforeEach
    void install() throws IOException {
        write("home/bin/ardls", Files.readString(Path.of("src/dist/bin/ardls")));
        write("home/lib/archive-classes.sh", Files.readString(Path.of("src/dist/lib/archive-classes.sh")));
        write("home/lib/ardls-cli-1.jar", "");
        write("jdk/bin/java", """
                #!/bin/sh
                case "$*" in
                    -version) echo 'openjdk version "17.0.1"' ;;
                    *-Xmx1k*) echo 'Too small maximum heap' && exit 1 ;;
                    *) echo "$@" ;;
                esac
                """);
    }

    @Test
    void itFindsItsHomeThroughLinksWithAReadlinkThatHasNoOptions() throws Exception {
        write("tools/readlink", """
                #!/bin/sh
                [ "$1" != -- ] || shift
                case $1 in -*) exit 1 ;; esac
                ls -ld -- "$1" | sed 's/.* -> //'
                """);
        Path near = Files.createSymbolicLink(folder.resolve("tools/near"), Path.of("../home/bin/ardls"));
        Files.createSymbolicLink(folder.resolve("far"), near);
        Run run = Shell.run(folder, START + "PATH=$PWD/tools:$PATH ./far solve x");
        assertEquals(0, run.code(), run.err());
        assertTrue(run.out().endsWith("/home/lib/ardls-cli-1.jar org.ardls.cli.Main solve x\n"), run.out());
    }

    @Test
    void optionsThatKeepJavaFromStartingExitThree() throws Exception {
        Run run = Shell.run(folder, START + "JAVA_OPTS=-Xmx1k home/bin/ardls solve x");
        assertEquals(3, run.code());
        assertTrue(run.err().contains("Too small maximum heap"), run.err());
    }

    @Test
    void aJavaThatNeverStartsExitsThree() throws Exception {
        write("jdk/bin/java", "#!/bin/sh\necho 'could not find libjava.so' >&2; exit 1\n");
        Run run = Shell.run(folder, START + "home/bin/ardls solve x");
        assertEquals(3, run.code());
        assertTrue(run.err().contains("could not find libjava.so"), run.err());
    }

    @Test
    void otherPeoplesPluginsStayOffTheClassPath() throws Exception {
        write("home/plugins/theirs.jar", "");
        Run run = Shell.run(folder, START + "home/bin/ardls solve x");
        assertTrue(run.out().matches("(?s).* -Dardls.plugins=[^ ]*/home/plugins .*"), run.out());
        assertFalse(run.out().contains("theirs.jar"), run.out());
    }

    private void write(String name, String script) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, script), PosixFilePermissions.fromString("rwx------"));
    }
}
