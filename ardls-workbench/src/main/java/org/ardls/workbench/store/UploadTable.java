package org.ardls.workbench.store;

import org.ardls.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;

/** The last few files that were dropped, which wait here while the owner checks how they are read. */
public final class UploadTable {
    private static final int KEPT = 5;

    private final Handle handle;

    UploadTable(Handle handle) {
        this.handle = handle;
    }

    /** Keeps a file, and gives its id. */
    public int add(String name, byte[] bytes) {
        int id = handle.select("INSERT INTO upload (name, bytes) VALUES (?, ?) RETURNING id", name, bytes)
                .mapTo(int.class)
                .one();
        handle.execute("DELETE FROM upload WHERE id <= ?", id - KEPT);
        return id;
    }

    public String name(int id) {
        return column("name", id, String.class);
    }

    public byte[] bytes(int id) {
        return column("bytes", id, byte[].class);
    }

    /** The text of the map that the owner has made for a file so far; empty if there is none. */
    public String map(int id) {
        return column("map", id, String.class);
    }

    public void setMap(int id, String map) {
        handle.execute("UPDATE upload SET earlier_map = map, map = ? WHERE id = ?", map, id);
    }

    /** Goes back to the map before the last change. Doing so twice changes nothing. */
    public void undoMap(int id) {
        handle.execute("UPDATE upload SET earlier_map = map, map = earlier_map WHERE id = ?", id);
    }

    /** Puts a newer copy in place of a file, whose map stays. */
    public void replace(int id, String name, byte[] bytes) {
        handle.execute("UPDATE upload SET name = ?, bytes = ? WHERE id = ?", name, bytes, id);
    }

    public void remove(int id) {
        handle.execute("DELETE FROM upload WHERE id = ?", id);
    }

    private <T> T column(String column, int id, Class<T> type) {
        return handle.select("SELECT " + column + " FROM upload WHERE id = ?", id)
                .mapTo(type)
                .findOne()
                .orElseThrow(() -> Refusal.absent(
                        "This file is no longer here. If it is not among your decisions, drop it again."));
    }
}
