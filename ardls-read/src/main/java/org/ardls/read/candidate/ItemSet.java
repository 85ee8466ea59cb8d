package org.ardls.read.candidate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Words;

/** The items that some blocks have in common, with the other names that the file gives them. Equal only to itself. */
public final class ItemSet {
    /** One item, as the parent of the blocks that refine it. */
    public record Item(ItemSet set, int index) {
        public String name() {
            return set.names.get(index);
        }
    }

    public final List<String> names;

    /** Whether the items are only called 1 to n, so that blocks may share the names and not the items. */
    public final boolean numbered;

    private final List<Set<String>> otherNames = new ArrayList<>();

    public ItemSet(List<String> names) {
        this.names = names;
        this.numbered = names.equals(Names.numbered(names.size()));
        names.forEach(name -> otherNames.add(new LinkedHashSet<>()));
    }

    /** What lists of the same names share, in any order and whatever their case and punctuation. */
    public static String keyOf(List<String> names) {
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

    public int size() {
        return names.size();
    }

    public List<Item> items() {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            items.add(new Item(this, i));
        }
        return items;
    }

    public Set<String> otherNames(int item) {
        return otherNames.get(item);
    }

    void addOtherName(int item, String name) {
        if (Entry.of(name).isWord() && !name.equals(names.get(item))) {
            otherNames.get(item).add(name);
        }
    }

    /** The position of the item that has this name, or another name that the file gives it; else -1. */
    public int find(String name) {
        int index = new NameIndex(names).find(name);
        String key = Words.key(name);
        for (int i = 0; i < size() && index < 0; i++) {
            index = Stream.concat(Stream.of(names.get(i)), otherNames.get(i).stream())
                            .map(Words::key)
                            .anyMatch(key::equals)
                    ? i
                    : -1;
        }
        // Criteria without names are shown as "Criterion 2", and their own as "Criterion 2.1".
        return index < 0 && numbered ? names.indexOf(name.replaceFirst("^(Criterion |.*\\.)(?=\\d+$)", "")) : index;
    }
}
