package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlatformTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"WINDOWS, Local/ARDLS", "MACOS, Library/Application Support/ARDLS", "OTHER, .local/share/ardls"})
    void dataGoesWhereTheSystemKeepsIt(Platform platform, String folder) {
        assertEquals(home.resolve(folder), folderWith(platform, ""));
    }

    @ParameterizedTest
    @EnumSource
    void aStoreOfAnEarlierVersionStaysInUse(Platform platform) throws IOException {
        assertEquals(
                home.resolve("data/ardls"),
                folderWith(platform, home.resolve("data").toString()));

        Path earlier = Files.createDirectories(home.resolve(".local/share/ardls"));
        Files.createFile(earlier.resolve("workbench.db"));
        assertEquals(earlier, folderWith(platform, ""));
    }

    private Path folderWith(Platform platform, String xdgDataHome) {
        return platform.dataFolder(Map.of(
                "HOME",
                home.toString(),
                "LOCALAPPDATA",
                home.resolve("Local").toString(),
                "XDG_DATA_HOME",
                xdgDataHome));
    }
}
