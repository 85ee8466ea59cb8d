package org.ardls.read.study;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;

/** Gives items the other names that a file's legends give them: beside each name, or in one cell with it. */
final class Legends {
    private static final Pattern PARTED = Pattern.compile("(.{1,80}?) ?(?:[=:：(（]| [-–] ) ?(.{1,80}?)[)）]?");

    private static final int LONGEST_CODE = 6;

    private Legends() {}

    static void read(Collection<ItemSet> sets, List<Grid> grids) {
        NameRuns runs = new NameRuns(sets, grids);
        for (ItemSet set : sets) {
            for (NameRuns.Run run : runs.of(set)) {
                readBeside(set, run, -1, runs);
                readBeside(set, run, 1, runs);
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

    /** The names may stand a cell further away, past an empty one or an equals sign. */
    private static void readBeside(ItemSet set, NameRuns.Run run, int step, NameRuns runs) {
        Entry next = run.cell(0, step);
        int offset = next.text().length() <= 1 && !next.isNumber() && !isLegend(run, step, runs) ? 2 * step : step;
        for (int k = isLegend(run, offset, runs) ? 0 : set.size(); k < set.size(); k++) {
            set.addOtherName(run.order().get(k), run.cell(k, offset).text());
        }
    }

    /** Whether the cells beside a run are different words, none of which is an item itself. */
    private static boolean isLegend(NameRuns.Run run, int offset, NameRuns runs) {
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
