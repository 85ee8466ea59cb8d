package org.ardls.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The systems that differ in where data is kept and how a browser is opened. */
enum Platform {
    WINDOWS,
    MACOS,
    OTHER;

    static Platform current() {
        String name = System.getProperty("os.name", "");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MACOS : OTHER;
    }

    /** The workbench's folder. A store in ~/.local/share stays in use on any system, as version 0.2 kept it there. */
    Path dataFolder(Map<String, String> environment) {
        String shared = environment.getOrDefault("XDG_DATA_HOME", "");
        Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
        Path unix = shared.isEmpty() ? home.resolve(".local/share/ardls") : Path.of(shared, "ardls");
        if (this == OTHER || !shared.isEmpty() || Files.exists(unix.resolve("workbench.db"))) {
            return unix;
        }
        return this == MACOS
                ? home.resolve("Library/Application Support/ARDLS")
                : Path.of(
                        environment.getOrDefault(
                                "LOCALAPPDATA", home.resolve("AppData/Local").toString()),
                        "ARDLS");
    }
}
