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
