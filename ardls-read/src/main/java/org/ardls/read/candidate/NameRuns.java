package org.ardls.read.candidate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.text.Names;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;

/** Finds where a file lists all the items of a set one after another, as its legends and its tables of results do. */
final class NameRuns {
    /** The cells of a larger grid are data, and are not looked through. */
    private static final int MOST_ROWS = 50_000;

    private final Map<String, List<ItemSet.Item>> byName = new HashMap<>();
    private final Map<ItemSet, List<NameRun>> runs = new HashMap<>();
    private final Set<String> otherTexts = new LinkedHashSet<>();

    NameRuns(Collection<ItemSet> sets, List<Grid> grids) {
        for (ItemSet set : sets) {
            for (ItemSet.Item item : set.items()) {
                Set<String> keys = new HashSet<>(List.of(Names.key(item.name())));
                set.otherNames(item.index()).forEach(name -> keys.add(Names.key(name)));
                keys.removeIf(key -> byName.getOrDefault(key, List.of()).size() >= Mentions.MOST_NAMESAKES);
                keys.forEach(key ->
                        byName.computeIfAbsent(key, absent -> new ArrayList<>()).add(item));
            }
        }
        for (Grid grid : grids) {
            for (int row = grid.bounds().top();
                    row <= grid.bounds().bottom() && grid.bounds().bottom() < MOST_ROWS;
                    row++) {
                for (int column = grid.bounds().left(); column < grid.end(row); column++) {
                    List<ItemSet.Item> items = itemsAt(grid, row, column);
                    if (items.isEmpty()
                            && otherTexts.size() < MOST_ROWS
                            && grid.entry(row, column).isWord()) {
                        otherTexts.add(grid.text(row, column));
                    }
                    for (ItemSet.Item item : items) {
                        add(item.set(), grid, row, column, true);
                        add(item.set(), grid, row, column, false);
                    }
                }
            }
        }
    }

    /** A set's runs, in reading order. */
    List<NameRun> of(ItemSet set) {
        return runs.getOrDefault(set, List.of());
    }

    /** The items that have this name. */
    List<ItemSet.Item> named(String text) {
        return byName.getOrDefault(Names.key(text), List.of());
    }

    /** The first texts of the file that are neither a number nor an item's name. */
    Set<String> otherTexts() {
        return otherTexts;
    }

    private List<ItemSet.Item> itemsAt(Grid grid, int row, int column) {
        String text = grid.text(row, column);
        boolean figure = !text.isEmpty()
                && text.charAt(0) <= '9'
                && Entry.of(text).isNumber()
                && Entry.of(text).unit() > 0;
        return text.isEmpty() || figure ? List.of() : named(text);
    }

    private int indexAt(ItemSet set, Grid grid, int row, int column) {
        for (ItemSet.Item item : itemsAt(grid, row, column)) {
            if (item.set().equals(set)) {
                return item.index();
            }
        }
        return -1;
    }

    private void add(ItemSet set, Grid grid, int row, int column, boolean down) {
        if (indexAt(set, grid, down ? row - 1 : row, down ? column : column - 1) >= 0) {
            return;
        }
        Set<Integer> order = new LinkedHashSet<>();
        for (int k = 0; k < set.size(); k++) {
            int index = indexAt(set, grid, down ? row + k : row, down ? column : column + k);
            if (index < 0 || (set.numbered && index != k) || !order.add(index)) {
                return;
            }
        }
        runs.computeIfAbsent(set, key -> new ArrayList<>())
                .add(new NameRun(grid, row, column, down, List.copyOf(order)));
    }
}
