package org.ardls.workbench.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.refusal.Quota;
import org.ardls.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;

/** The decisions. */
public final class StudyTable {
    private static final String HEADS = """
            SELECT study.*, change, json FROM study JOIN outline ON outline.study = id
            WHERE outline.step = study.step AND whole
            """;

    /** What can be switched on and off for a decision. */
    public enum Switch {
        CLOSED,
        RESULT_SHOWN,
        BINNED
    }

    /**
     * Whose secret link was shown.
     *
     * @param link the number of the person that the link was made for, which is in the addresses of its pages
     * @param person the same, or the number of the person that they were merged into
     * @param language the one that the owner has picked for the people
     */
    public record Bearer(int study, int link, int person, Optional<Language> language) {}

    private final Handle handle;

    StudyTable(Handle handle) {
        this.handle = handle;
    }

    /** Every decision, those in the bin too, the newest first. */
    public List<StudyHead> all() {
        return handle.select(HEADS + "ORDER BY id DESC")
                .map((row, context) -> head(row))
                .list();
    }

    /** A decision that is not in the bin; any other id is refused. */
    public StudyHead get(int id) {
        return handle.select(HEADS + "AND id = ? AND NOT binned", id)
                .map((row, context) -> head(row))
                .findOne()
                .orElseThrow(() -> Refusal.absent("There is no such decision. It may have been deleted."));
    }

    /** The person whose link has this secret. No link leads to the owner's answers. */
    public Optional<Bearer> bearer(String secret) {
        return handle.select("""
        SELECT id, link.number, person.number, language FROM person link JOIN study ON link.study = id
        JOIN person ON person.study = id AND person.number = coalesce(link.other, link.number)
        WHERE link.link_hash = ? AND person.aside IS NULL AND person.number > 0 AND NOT binned
        """, Secrets.hash(secret))
                .map((row, context) ->
                        new Bearer(row.getInt(1), row.getInt(2), row.getInt(3), Language.of(row.getString(4))))
                .findOne();
    }

    /** The decision whose open link has this secret. */
    public Optional<StudyHead> withOpenLink(String secret) {
        return handle.select(HEADS + "AND open_link_hash = ? AND NOT binned", Secrets.hash(secret))
                .map((row, context) -> head(row))
                .findOne();
    }

    /** Makes an open link in place of any earlier one, and gives its secret, which is not kept. */
    public String renewOpenLink(int id) {
        String secret = Secrets.create();
        handle.execute("UPDATE study SET open_link_hash = ? WHERE id = ?", Secrets.hash(secret), id);
        return secret;
    }

    public void revokeOpenLink(int id) {
        handle.execute("UPDATE study SET open_link_hash = NULL WHERE id = ?", id);
    }

    public void set(int id, Switch which, boolean on) {
        String column = which.name().toLowerCase(Locale.ROOT);
        if (handle.execute("UPDATE study SET " + column + " = ?, version = version + 1 WHERE id = ? AND whole", on, id)
                == 0) {
            throw Refusal.absent("There is no such decision.");
        }
    }

    /** Sets the language that people are asked in; empty for that of each one's browser. */
    public void setLanguage(int id, String tag) {
        handle.execute("UPDATE study SET language = ? WHERE id = ?", tag, id);
    }

    /** The ids of the methods that give the results in the file that a decision was made from; empty if there are none. */
    public List<String> fileMethods(int id) {
        String ids = handle.select("SELECT file_methods FROM study WHERE id = ?", id)
                .mapTo(String.class)
                .findOne()
                .orElse("");
        return ids.lines().toList();
    }

    /** Keeps what the results in a decision's file showed. */
    void setFileFindings(int id, List<String> methods, String warning) {
        handle.execute(
                "UPDATE study SET file_methods = ?, file_warning = ? WHERE id = ?",
                String.join("\n", methods),
                warning,
                id);
    }

    void hideBinned(int id) {
        if (handle.execute("UPDATE study SET whole = 0 WHERE id = ? AND binned AND whole", id) == 0) {
            throw Refusal.absent("There is no such decision in the bin.");
        }
    }

    List<Integer> hidden() {
        return handle.select("SELECT id FROM study WHERE NOT whole")
                .mapTo(int.class)
                .list();
    }

    void finish(int id) {
        handle.execute("UPDATE study SET whole = 1 WHERE id = ?", id);
    }

    void delete(int id) {
        handle.execute("DELETE FROM study WHERE id = ?", id);
    }

    /** Whether a decision outside the bin was made from this text. */
    boolean hasSource(String text) {
        return handle.select("SELECT id FROM study WHERE source_hash = ? AND NOT binned", Secrets.hash(text))
                .mapTo(int.class)
                .findFirst()
                .isPresent();
    }

    /** Records the text that a decision was made from. */
    void setSource(int id, String text) {
        handle.execute("UPDATE study SET source_hash = ? WHERE id = ?", Secrets.hash(text), id);
    }

    /** Adds a decision that is hidden until it is {@linkplain #finish finished}. */
    int insert() {
        Quota.STUDIES.check(
                handle.select("SELECT count(*) + 1 FROM study").mapTo(int.class).one());
        return handle.select("INSERT INTO study (whole) VALUES (0) RETURNING id")
                .mapTo(int.class)
                .one();
    }

    /** Counts a change to a decision. */
    void touch(int id) {
        handle.execute("UPDATE study SET version = version + 1 WHERE id = ?", id);
    }

    private static StudyHead head(ResultSet row) throws SQLException {
        return new StudyHead(
                row.getInt("id"),
                row.getInt("revision"),
                row.getInt("step"),
                row.getLong("version"),
                row.getInt("answers"),
                OutlineJson.read(row.getString("json")),
                row.getString("change"),
                row.getBoolean("closed"),
                row.getBoolean("result_shown"),
                row.getString("open_link_hash") != null,
                row.getBoolean("binned"),
                Language.of(row.getString("language")),
                row.getString("file_warning"));
    }
}
