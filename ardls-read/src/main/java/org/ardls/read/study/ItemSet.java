package org.ardls.read.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ardls.core.text.Names;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Words;

/** The items that some blocks have in common, with the other names that the file gives them. Equal only to itself. */
final class ItemSet {
    /** One item, as the parent of the blocks that refine it. */
    record Item(ItemSet set, int index) {
        String name() {
            return set.names.get(index);
        }
    }

    final List<String> names;

    /** Whether the items are only called 1 to n, so that blocks may share the names and not the items. */
    final boolean numbered;

    /** Whether the file weighs the items under several criteria in one table, as it would alternatives. */
    boolean tabulated;

    private final List<Set<String>> otherNames = new ArrayList<>();

    ItemSet(List<String> names) {
        this.names = names;
        this.numbered = names.equals(Names.numbered(names.size()));
        names.forEach(name -> otherNames.add(new LinkedHashSet<>()));
    }

    /** What lists of the same names share, in any order and whatever their case and punctuation. */
    static String keyOf(List<String> names) {
        List<String> keys = keysOf(names);
        Collections.sort(keys);
        return String.join("\n", keys);
    }

    /** Each name's key; or the names themselves, if only case or punctuation tells some apart. */
    static List<String> keysOf(List<String> names) {
        List<String> keys = new ArrayList<>();
        names.forEach(name -> keys.add(Words.key(name)));
        return new HashSet<>(keys).size() == keys.size() ? keys : new ArrayList<>(names);
    }

    int size() {
        return names.size();
    }

    List<Item> items() {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            items.add(new Item(this, i));
        }
        return items;
    }

    Set<String> otherNames(int item) {
        return otherNames.get(item);
    }

    void addOtherName(int item, String name) {
        if (Entry.of(name).isWord() && !name.equals(names.get(item))) {
            otherNames.get(item).add(name);
        }
    }
}
