package org.ardls.read.candidate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Block;
import org.ardls.read.table.Words;
import org.jspecify.annotations.Nullable;

/** Gives items the other names that a file's legends give them: beside each name, or in one cell with it. */
final class Legends {
    private static final Pattern PARTED = Pattern.compile("(.{1,80}?) ?(?:[=:：(（]| [-–] ) ?(.{1,80}?)[)）]?");

    private static final int LONGEST_CODE = 6;

    private static final int MOST_LEGENDS = 200;

    private Legends() {}

    static void read(Collection<ItemSet> sets, List<Grid> grids) {
        NameRuns runs = new NameRuns(sets, grids);
        for (ItemSet set : sets) {
            for (NameRun run : runs.of(set)) {
                for (List<String> names : List.of(beside(run, -1, runs), beside(run, 1, runs))) {
                    IntStream.range(0, names.size()).forEach(item -> set.addOtherName(item, names.get(item)));
                }
            }
        }
        Map<ItemSet, Map<Integer, String>> said = new LinkedHashMap<>();
        for (String text : runs.otherTexts()) {
            Matcher parts = text.chars().anyMatch(c -> "=:：(（-–".indexOf(c) >= 0) ? PARTED.matcher(text) : null;
            for (int side = 1; parts != null && side <= 2 && parts.matches(); side++) {
                String other = parts.group(3 - side);
                boolean coded = hasCode(other, parts.group(side));
                for (ItemSet.Item item : coded && runs.named(other).isEmpty()
                        ? runs.named(parts.group(side))
                        : List.<ItemSet.Item>of()) {
                    said.computeIfAbsent(item.set(), key -> new HashMap<>()).putIfAbsent(item.index(), other);
                }
            }
        }
        said.forEach((set, names) -> {
            if (!set.numbered && new HashSet<>(names.values()).size() == set.size()) {
                names.forEach(set::addOtherName);
            }
        });
    }

    /** Whether either text is a short code, such as C1 or TCO. */
    private static boolean hasCode(String one, String other) {
        return Stream.of(one, other)
                .anyMatch(text -> text.length() <= LONGEST_CODE && text.chars().noneMatch(Character::isLowerCase));
    }

    /**
     * The blocks, each on the names that the nearest legend of its sheet gives its codes. Null unless some code then has two
     * meanings, as when each sheet counts from K1 again.
     */
    static @Nullable List<Block> nameEach(List<Candidate> blocks, List<Grid> grids) {
        NameRuns runs = new NameRuns(
                ItemSets.group(blocks).keySet().stream()
                        .filter(Legends::isCoded)
                        .toList(),
                grids);
        Map<ItemSet, List<NameRun>> legends = new HashMap<>();
        Map<String, String> meanings = new HashMap<>();
        boolean reused = false;
        List<Block> renamed = new ArrayList<>();
        for (Candidate found : blocks) {
            Block block = found.block;
            boolean coded = !block.isRenamed() && isCoded(found.set);
            NameRun legend = !coded
                    ? null
                    : legends.computeIfAbsent(found.set, set -> legendsOf(set, runs)).stream()
                            .filter(run ->
                                    run.grid().sheet().equals(block.grid().sheet()))
                            .min(Comparator.comparing((NameRun run) ->
                                            run.row() > block.frame().bottom())
                                    .thenComparingInt(run ->
                                            Math.abs(run.row() - block.range().top())
                                                    + Math.abs(run.column()
                                                            - block.range().left())))
                            .orElse(null);
            List<String> names = legend == null ? block.items() : found.inBlockOrder(meanings(legend, runs));
            for (int i = 0; legend != null && i < names.size(); i++) {
                String earlier = meanings.putIfAbsent(block.items().get(i), Words.key(names.get(i)));
                reused |= earlier != null && !earlier.equals(Words.key(names.get(i)));
            }
            renamed.add(block.renamed(names, block.heading().person()));
        }
        return reused ? renamed : null;
    }

    private static boolean isCoded(ItemSet set) {
        return set.names.stream().allMatch(name -> hasCode(name, name));
    }

    private static List<NameRun> legendsOf(ItemSet set, NameRuns runs) {
        return runs.of(set).stream()
                .filter(run -> !meanings(run, runs).isEmpty())
                .limit(MOST_LEGENDS)
                .toList();
    }

    private static List<String> meanings(NameRun run, NameRuns runs) {
        List<String> after = beside(run, 1, runs);
        return after.isEmpty() ? beside(run, -1, runs) : after;
    }

    /**
     * The names on one side of a run, in the order of its set; empty if they are no legend. They may stand a cell further
     * away, past an empty one or an equals sign.
     */
    private static List<String> beside(NameRun run, int step, NameRuns runs) {
        Entry next = run.cell(0, step);
        int offset = next.text().length() <= 1 && !next.isNumber() && !isLegend(run, step, runs) ? 2 * step : step;
        String[] names = new String[isLegend(run, offset, runs) ? run.order().size() : 0];
        for (int k = 0; k < names.length; k++) {
            names[run.order().get(k)] = run.cell(k, offset).text();
        }
        return List.of(names);
    }

    /** Whether the cells beside a run are different words, none of which is an item itself. */
    private static boolean isLegend(NameRun run, int offset, NameRuns runs) {
        Set<String> texts = new HashSet<>();
        for (int k = 0; k < run.order().size(); k++) {
            Entry cell = run.cell(k, offset);
            if (!cell.isWord()
                    || cell.isError()
                    || !texts.add(cell.text())
                    || !runs.named(cell.text()).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
