package org.ardls.workbench.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.sqlite.SQLiteConfig;

/** The store's tables, as the steps that lead from each version to the next. A released step is never changed. */
record Schema(List<String> steps) {
    static final Schema CURRENT = new Schema(List.of("""
            CREATE TABLE study (
                id INTEGER PRIMARY KEY AUTOINCREMENT,
                revision INTEGER NOT NULL DEFAULT 1,
                version INTEGER NOT NULL DEFAULT 1,
                answers INTEGER NOT NULL DEFAULT 0,
                closed INTEGER NOT NULL DEFAULT 0,
                result_shown INTEGER NOT NULL DEFAULT 0,
                binned INTEGER NOT NULL DEFAULT 0,
                open_link_hash TEXT UNIQUE,
                source_hash TEXT
            ) STRICT;
            CREATE TABLE outline (
                study INTEGER NOT NULL REFERENCES study ON DELETE CASCADE,
                step INTEGER NOT NULL,
                change TEXT NOT NULL,
                json TEXT NOT NULL,
                PRIMARY KEY (study, step)
            ) STRICT;
            CREATE TABLE person (
                study INTEGER NOT NULL REFERENCES study ON DELETE CASCADE,
                number INTEGER NOT NULL,
                name TEXT NOT NULL,
                vote REAL NOT NULL,
                left_out INTEGER NOT NULL DEFAULT 0,
                link_hash TEXT UNIQUE,
                PRIMARY KEY (study, number)
            ) STRICT;
            CREATE TABLE answer (
                study INTEGER NOT NULL,
                person INTEGER NOT NULL,
                form TEXT NOT NULL,
                node INTEGER NOT NULL,
                first INTEGER NOT NULL,
                second INTEGER NOT NULL,
                value REAL,
                sequence INTEGER NOT NULL,
                PRIMARY KEY (study, person, form, node, first, second),
                FOREIGN KEY (study, person) REFERENCES person ON DELETE CASCADE
            ) STRICT, WITHOUT ROWID;
            CREATE TABLE upload (
                id INTEGER PRIMARY KEY AUTOINCREMENT,
                name TEXT NOT NULL,
                bytes BLOB NOT NULL
            ) STRICT;
            """, """
            ALTER TABLE study ADD COLUMN step INTEGER NOT NULL DEFAULT 0;
            UPDATE study SET step = (SELECT max(outline.step) FROM outline WHERE outline.study = id);
            ALTER TABLE study ADD COLUMN language TEXT NOT NULL DEFAULT '';
            ALTER TABLE study ADD COLUMN whole INTEGER NOT NULL DEFAULT 1;
            ALTER TABLE outline ADD COLUMN undo_step INTEGER;
            ALTER TABLE outline ADD COLUMN redo_step INTEGER;
            UPDATE outline SET undo_step = step - 1 WHERE change <> '';
            ALTER TABLE person ADD COLUMN aside TEXT;
            ALTER TABLE person ADD COLUMN other INTEGER;
            ALTER TABLE person ADD COLUMN revoked INTEGER NOT NULL DEFAULT 0;
            /* Answers from a file are numbered from 0 without a gap, so any higher number came through a link. */
            UPDATE person SET revoked = 1 WHERE link_hash IS NULL AND (
                SELECT max(sequence) >= count(*) FROM answer WHERE answer.study = person.study AND answer.person = number);
            ALTER TABLE answer ADD COLUMN source INTEGER;
            ALTER TABLE answer ADD COLUMN own_value REAL;
            CREATE TABLE unit (
                study INTEGER NOT NULL REFERENCES study ON DELETE CASCADE,
                node INTEGER NOT NULL,
                unit TEXT NOT NULL,
                PRIMARY KEY (study, node)
            ) STRICT;
            CREATE TABLE receipt (
                id INTEGER PRIMARY KEY,
                ticket TEXT NOT NULL UNIQUE,
                form_hash TEXT NOT NULL,
                address TEXT NOT NULL
            ) STRICT;
            """, """
            ALTER TABLE study ADD COLUMN file_methods TEXT NOT NULL DEFAULT '';
            """, """
            ALTER TABLE study ADD COLUMN file_warning TEXT NOT NULL DEFAULT '';
            ALTER TABLE upload ADD COLUMN map TEXT NOT NULL DEFAULT '';
            ALTER TABLE upload ADD COLUMN earlier_map TEXT NOT NULL DEFAULT '';
            """, """
            ALTER TABLE study ADD COLUMN shared_attribute TEXT NOT NULL DEFAULT '';
            CREATE TABLE attribute (
                study INTEGER NOT NULL,
                person INTEGER NOT NULL,
                name TEXT NOT NULL,
                value TEXT NOT NULL,
                UNIQUE (study, person, name),
                FOREIGN KEY (study, person) REFERENCES person ON DELETE CASCADE
            ) STRICT;
            CREATE TABLE join_question (
                study INTEGER NOT NULL REFERENCES study ON DELETE CASCADE,
                attribute TEXT NOT NULL,
                choices TEXT NOT NULL,
                UNIQUE (study, attribute)
            ) STRICT;
            CREATE TABLE part (
                study INTEGER NOT NULL REFERENCES study ON DELETE CASCADE,
                person INTEGER NOT NULL,
                attribute TEXT NOT NULL,
                value TEXT NOT NULL,
                node INTEGER NOT NULL,
                UNIQUE (study, person, attribute, value, node)
            ) STRICT;
            """, """
            /* An outline may now hold musts, which an older version would ignore. The new version number keeps it out. */
            UPDATE study SET version = version + 1;
            """));

    /** "ARDL", which marks the file as ours. */
    private static final int APPLICATION_ID = 0x4152444C;

    private static final String MAGIC = "SQLite format 3\0";
    private static final int HEADER_BYTES = 100;
    private static final int VERSION_AT = 60;
    private static final int APPLICATION_AT = 68;

    /** Refuses a file that is not ours or is newer. It reads the header itself, as SQLite would make files beside it. */
    void requireUsable(Path file) throws IOException {
        if (!Files.exists(file) || Files.size(file) == 0) {
            return;
        }
        byte[] header;
        try (InputStream in = Files.newInputStream(file)) {
            header = in.readNBytes(HEADER_BYTES);
        }
        if (header.length < HEADER_BYTES || !new String(header, StandardCharsets.ISO_8859_1).startsWith(MAGIC)) {
            throw foreign(file);
        }
        requireNotNewer(ByteBuffer.wrap(header).getInt(VERSION_AT), file);
        if (ByteBuffer.wrap(header).getInt(APPLICATION_AT) != APPLICATION_ID) {
            throw foreign(file);
        }
        if (Files.exists(Path.of(file + "-wal"))) { // after a crash, the true version may be only in the log
            SQLiteConfig readOnly = new SQLiteConfig();
            readOnly.setReadOnly(true);
            try (Handle handle = Database.connect(file, readOnly)) {
                requireNotNewer(version(handle), file);
            }
        }
    }

    /** Takes the steps that the store lacks. The caller's transaction makes them all or none. */
    void migrate(Handle handle) {
        for (int version = version(handle); version < steps.size(); version++) {
            handle.createScript(steps.get(version)).executeAsSeparateStatements();
            handle.execute("PRAGMA application_id = " + APPLICATION_ID);
            handle.execute("PRAGMA user_version = " + (version + 1));
        }
    }

    private static int version(Handle handle) {
        return handle.createQuery("PRAGMA user_version").mapTo(int.class).one();
    }

    private void requireNotNewer(int version, Path file) {
        if (version > steps.size()) {
            throw new IllegalArgumentException(
                    file + " was written by a newer ARDLS: its version is " + version + ", and this one reads up to "
                            + steps.size() + ". It is untouched; upgrade, or use another folder");
        }
    }

    private static IllegalArgumentException foreign(Path file) {
        return new IllegalArgumentException(
                file + " is not a store of the workbench. It is untouched; use another folder");
    }
}
