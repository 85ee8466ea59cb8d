package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The way from a refusal, through a map, to a result. */
class MapCommandsTest {
    private static final String UNLINKED =
            ",Fuel,Repairs\nFuel,1,3\nRepairs,1/3,1\n\n,Cost,Style,Room\nCost,1,2,2\nStyle,1/2,1,1\nRoom,1/2,1,1\n";

    @TempDir
    Path folder;

    @Test
    void aRefusalEndsWithLinesThatSettleItOnceTheyAreFilledIn() throws IOException {
        Run refused = Run.of(UNLINKED, "solve -");
        assertEquals(2, refused.code());
        String lines = refused.err().substring(refused.err().indexOf("blocks:"));
        Path map = Files.writeString(
                folder.resolve("map.yaml"),
                lines.replaceFirst("\"\\?\"", "Cost").replaceFirst("\"\\?\"", ""));
        Run solved = Run.of(UNLINKED, "solve - --format csv --map " + map);
        assertTrue(solved.out().lines().toList().get(1).matches("Fuel,0\\.37(5|49999).*"), solved::toString);
    }

    @Test
    void convertWritesTheMapOfARefusedFileAndNeverOverTheGivenMap() throws IOException {
        Run written = Run.of(UNLINKED, "convert - --format map");
        assertEquals(0, written.code());
        assertTrue(
                written.out().contains("#- {cells: \"B2:C3\"") && written.err().contains("open"), written::toString);
        Path map = Files.writeString(folder.resolve("map.yaml"), written.out());
        assertEquals(2, Run.of(UNLINKED, "solve - --map " + map + " -o " + map).code());
        assertEquals(written.out(), Files.readString(map));
    }

    @Test
    void aBadMapIsNamedWithItsLine() throws IOException {
        Path map = Files.writeString(folder.resolve("map.yaml"), "format: 1\nblocks:\n  - {cells: \"Cars!B2:C3\"}\n");
        assertTrue(Run.of(UNLINKED, "solve - --map " + map)
                .err()
                .startsWith("error: " + map + ": line 3: Cars!B2:C3: a text file has no sheets"));
    }

    @Test
    void theTimeLimitEndsALongReading() {
        Run run = Run.of((UNLINKED + "\n").repeat(4000), "solve - --time-limit 0.001");
        assertEquals(2, run.code());
        assertTrue(run.err().contains("was not read to its end within --time-limit"), run.err());
    }
}
