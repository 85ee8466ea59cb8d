package org.ardls.workbench.store;

import org.ardls.read.measure.Units;
import org.jdbi.v3.core.Handle;

/** The unit of each measured criterion of one decision. Nothing is converted, so "500 g" must not count beside "1 kg". */
public final class UnitTable {
    private final Handle handle;
    private final int study;

    UnitTable(Handle handle, int study) {
        this.handle = handle;
        this.study = study;
    }

    /** A node's unit; empty if it has none. */
    public String of(int node) {
        return handle.select("SELECT unit FROM unit WHERE study = ? AND node = ?", study, node)
                .mapTo(String.class)
                .findOne()
                .orElse("");
    }

    public void set(int node, String unit) {
        handle.execute("INSERT OR REPLACE INTO unit VALUES (?, ?, ?)", study, node, unit);
    }

    /** Whether values in this unit, or without one, can stand beside a node's others. */
    public boolean fits(int node, String unit) {
        return unit.isEmpty() || of(node).isEmpty() || Units.areSame(of(node), unit);
    }

    /** The same for values that are being stored. A node without a unit takes theirs. */
    public boolean take(int node, String unit) {
        if (!unit.isEmpty() && of(node).isEmpty()) {
            set(node, unit);
        }
        return fits(node, unit);
    }
}
