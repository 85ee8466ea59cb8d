package org.ardls.workbench.store;

import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The last form that each page has sent, by its hash, with the address that the browser was then sent on to. */
public final class ReceiptTable {
    private static final int KEPT = 50_000;

    private final Handle handle;

    ReceiptTable(Handle handle) {
        this.handle = handle;
    }

    public Optional<String> address(String ticket, String formHash) {
        return handle.select(
                        "SELECT address FROM receipt WHERE ticket = ? AND form_hash = ?",
                        Secrets.hash(ticket),
                        formHash)
                .mapTo(String.class)
                .findOne();
    }

    public void add(String ticket, String formHash, String address) {
        handle.execute(
                "INSERT OR REPLACE INTO receipt (ticket, form_hash, address) VALUES (?, ?, ?)",
                Secrets.hash(ticket),
                formHash,
                address);
        handle.execute("DELETE FROM receipt WHERE id <= last_insert_rowid() - ?", KEPT);
    }
}
