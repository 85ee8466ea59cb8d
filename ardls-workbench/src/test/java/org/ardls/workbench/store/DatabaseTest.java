package org.ardls.workbench.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.refusal.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    private static final Schema NEXT = then("ALTER TABLE study ADD COLUMN colour TEXT;");

    private static final int PAGE = 4096;

    @TempDir
    Path folder;

    @BeforeEach
    void createADecision() throws IOException {
        try (Database database = Database.open(folder)) {
            new BulkWrites(database).create(Contents.of("Car"));
        }
    }

    @Test
    void anOlderStoreIsMigratedOnceAndKeepsItsDecisions() throws IOException {
        for (int k = 0; k < 2; k++) { // the step would fail if it ran twice
            try (Database database = Database.open(folder, NEXT)) {
                assertEquals(List.of("Car"), goals(database));
            }
        }
    }

    @Test
    void aMigrationThatFailsLeavesTheStoreAsItWas() throws IOException {
        assertThrows(IOException.class, () -> Database.open(folder, then("DELETE FROM study; DROP TABLE absent;")));
        try (Database database = Database.open(folder)) {
            assertEquals(List.of("Car"), goals(database));
        }
    }

    @Test
    void aNewerStoreIsRefusedUntouched() throws IOException {
        Database.open(folder, NEXT).close();
        Map<String, String> before = files(folder);
        assertRefused(folder, "written by a newer ARDLS");
        assertEquals(before, files(folder));
    }

    @Test
    void soIsOneWhoseMigrationIsStillOnlyInTheLog(@TempDir Path crashed) throws IOException {
        try (Database running = Database.open(folder, NEXT)) {
            assertEquals(List.of("Car"), goals(running));
            for (String name : List.of("workbench.db", "workbench.db-wal")) {
                Files.copy(folder.resolve(name), crashed.resolve(name));
            }
        }
        Map<String, String> before = files(crashed);
        assertRefused(crashed, "written by a newer ARDLS");
        assertTrue(files(crashed).entrySet().containsAll(before.entrySet()));
    }

    @Test
    void aFileOfAnotherKindAndAFolderInUseAreRefused() throws IOException {
        try (Database first = Database.open(folder)) {
            assertRefused(folder, "another workbench is using");
            assertEquals(List.of("Car"), goals(first));
        }
        Files.writeString(folder.resolve(Database.FILE_NAME), "my notes");
        assertRefused(folder, "not a store of the workbench");
        assertEquals("my notes", Files.readString(folder.resolve(Database.FILE_NAME)));
    }

    @Test
    void aFullStoreRefusesAChangeWholeAndGoesOnOnceThereIsRoom() throws IOException {
        try (Database database = Database.open(folder, then("PRAGMA max_page_count = 40;"))) {
            Refusal refusal = assertThrows(
                    Refusal.class,
                    () -> database.update(tables -> {
                        tables.people(1).named("Lost");
                        tables.uploads().add("large", new byte[1 << 20]);
                    }));
            assertEquals(507, refusal.status());
            assertEquals(
                    Optional.empty(), database.read(tables -> tables.people(1).find("Lost")));
            new BulkWrites(database).create(Contents.of("Van"));
            assertEquals(List.of("Van", "Car"), goals(database));
        }
    }

    @Test
    void aStoreWithAnyPageZeroedIsRefusedAsDamaged() throws IOException {
        Path store = folder.resolve(Database.FILE_NAME);
        byte[] sound = Files.readAllBytes(store);
        assertTrue(sound.length > 10 * PAGE);
        for (int start = PAGE; start < sound.length; start += PAGE) {
            byte[] damaged = sound.clone();
            Arrays.fill(damaged, start, start + PAGE, (byte) 0);
            Files.write(store, damaged);
            assertRefused(folder, "is damaged");
        }
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aRestoredStoreIsMadePrivate() throws IOException {
        Files.setPosixFilePermissions(folder.resolve(Database.FILE_NAME), PosixFilePermissions.fromString("rw-r--r--"));
        try (Database database = Database.open(folder)) {
            new BulkWrites(database).create(Contents.of("Van"));
            for (String name : List.of("workbench.db", "workbench.db-wal", "workbench.db-shm")) {
                assertEquals(
                        "rw-------",
                        PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name))));
            }
        }
    }

    @Test
    void aDecisionThatWasStoredOnlyInPartIsHiddenAndThenErased() throws IOException {
        try (Database database = Database.open(folder)) {
            database.update(tables -> tables.outlines(tables.studies().insert())
                    .start(Contents.of("Van").outline()));
            assertEquals(List.of("Car"), goals(database));
            assertEquals(List.of(2), database.read(tables -> tables.studies().hidden()));
            new BulkWrites(database).sweep();
            assertEquals(List.of(), database.read(tables -> tables.studies().hidden()));
            assertEquals(List.of("Car"), goals(database));
        }
    }

    @Test
    void aFolderMayHaveAnyName() throws IOException {
        Path odd = folder.resolve("a b#%41?cache_size=1");
        Database.open(odd).close();
        assertTrue(Files.size(odd.resolve(Database.FILE_NAME)) > 0);
    }

    private static Schema then(String step) {
        return new Schema(
                Stream.concat(Schema.CURRENT.steps().stream(), Stream.of(step)).toList());
    }

    private static List<String> goals(Database database) {
        return database.read(tables -> tables.studies().all()).stream()
                .map(StudyHead::goal)
                .toList();
    }

    private static void assertRefused(Path folder, String cause) {
        String message = assertThrows(IllegalArgumentException.class, () -> Database.open(folder))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static Map<String, String> files(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path file : listed.toList()) {
                files.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return files;
    }
}
