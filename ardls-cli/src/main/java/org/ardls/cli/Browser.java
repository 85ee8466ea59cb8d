package org.ardls.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Opens a link in the user's browser, or in the program that BROWSER names. */
final class Browser {
    private static final int SECONDS_TO_FAIL = 3;

    private Browser() {}

    /** Whether a browser seems to have taken the link: its program has ended well, or is still running. */
    static boolean open(String link) {
        List<String> command = new ArrayList<>(opener());
        command.add(link);
        // In a session of its own, so that stopping the workbench does not stop a browser that it has started.
        if (Files.isExecutable(Path.of("/usr/bin/setsid")) && Platform.current() == Platform.OTHER) {
            command.add(0, "/usr/bin/setsid");
        }
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            return !process.waitFor(SECONDS_TO_FAIL, TimeUnit.SECONDS) || process.exitValue() == 0;
        } catch (IOException noSuchProgram) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static List<String> opener() {
        String chosen = System.getenv().getOrDefault("BROWSER", "");
        return switch (Platform.current()) {
            case WINDOWS -> chosen.isEmpty() ? List.of("rundll32", "url.dll,FileProtocolHandler") : List.of(chosen);
            case MACOS -> List.of(chosen.isEmpty() ? "open" : chosen);
            // BROWSER may be a list, or hold a place for the link, and xdg-open knows those forms.
            case OTHER -> List.of(chosen.matches("[^:%]+") ? chosen : "xdg-open");
        };
    }
}
