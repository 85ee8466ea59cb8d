package org.ardls.read.table.matrix;

import org.ardls.read.judgement.Entry;

/** Trims the unused slots of a template that has room for more items than the study has. */
final class Padding {
    private Padding() {}

    /** Drops the layout's last items while they are unused, if the rest hold any judgement. */
    static void trim(Layout layout) {
        int used = layout.size();
        while (used > 2 && isUnused(layout, used - 1)) {
            used--;
        }
        if (used < layout.size()
                && (layout.entry(0, 1).isValue() || layout.entry(1, 0).isValue())) {
            layout.keepFirst(used);
        }
    }

    /** Whether a name is what an empty slot of a template shows. */
    static boolean isBlankName(String name) {
        return name.isEmpty() || name.equals("0") || name.equals("-");
    }

    private static boolean isUnused(Layout layout, int item) {
        boolean empty = true;
        boolean ones = true;
        boolean calculated = false;
        for (int other = 0; other < item && (empty || ones); other++) {
            Entry above = layout.entry(other, item);
            Entry beside = layout.entry(item, other);
            empty &= (above.isAbsent() || above.isError()) && (beside.isAbsent() || beside.isError());
            ones &= above.isOne() && beside.isOne();
            calculated |= above.isError() || beside.isError() || (above.value() == 0 && beside.value() == 0);
        }
        if (!empty && !ones) {
            return false;
        }
        String name = layout.name(item);
        boolean othersNamed =
                Entry.of(layout.name(0)).isWord() && Entry.of(layout.name(1)).isWord();
        if (othersNamed && isBlankName(name)) {
            return true;
        }
        String number = Integer.toString(item + 1);
        boolean placeholder =
                name.endsWith(number) && othersNamed && !layout.name(0).equals(name.replace(number, "1"));
        return empty && (placeholder || (calculated && (name.isEmpty() || name.endsWith(number))));
    }
}
