package org.ardls.read.outline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.group.Pool;
import org.ardls.core.model.GapRule;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.ItemSets;
import org.ardls.read.candidate.Label;
import org.ardls.read.candidate.Likeness;
import org.ardls.read.candidate.Originals;
import org.ardls.read.table.Block;
import org.ardls.read.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The blocks that come to one node, sorted into those that count and those that are made from them. */
public final class NodeBlocks {
    /** With more blocks than this at a node, a mean among them is told only by its label. */
    private static final int MOST_POOLED = 60;

    /** All that came, but for the overruled ones. */
    public final List<Candidate> all = new ArrayList<>();

    /** Those that a rule put where the map puts another of the same person's. */
    final List<Candidate> overruled = new ArrayList<>();

    /** The blocks that count, each with its person, who is empty if no label says. */
    public final Map<Candidate, String> counted = new LinkedHashMap<>();

    /** Copies, empty templates and the forms that matrices were filled from. */
    public final List<Candidate> copies = new ArrayList<>();

    /** The means of the people's blocks. */
    public final List<Candidate> means = new ArrayList<>();

    private @Nullable ComparisonMatrix pooled;
    private boolean settled;

    private NodeBlocks() {}

    /**
     * Sorts some blocks, of which there is at least one.
     *
     * @param people whether the user says that blocks on the same items are one for each person
     */
    public static NodeBlocks of(List<Candidate> blocks, boolean people) {
        NodeBlocks node = new NodeBlocks();
        Set<String> pinned = new HashSet<>();
        Set<String> withMatrix = new HashSet<>();
        for (Candidate block : blocks) {
            pinned.addAll(block.isPinned() && !block.block.isUnfilled() ? List.of(block.person) : List.of());
            withMatrix.addAll(
                    block.block.form().isMatrix() && !block.block.isUnfilled() ? List.of(block.person) : List.of());
        }
        for (Candidate block : blocks) {
            (pinned.contains(block.person) && block.block.entry() == null && !people ? node.overruled : node.all)
                    .add(block);
        }
        List<Candidate> filled = new ArrayList<>(node.all);
        node.dropUnlessAll(filled, block -> block.block.isUnfilled());
        node.dropUnlessAll(
                filled,
                block -> block.block.form() == Block.Form.PAIRS
                        && block.block.entry() == null
                        && block.block.heading().person().isEmpty()
                        && !people
                        && withMatrix.contains(block.person));
        filled.forEach(block -> node.counted.put(block, block.person));
        if (filled.size() > 1) {
            boolean hasMean = node.dropMeans(people);
            if (people) {
                node.nameByLabels();
            }
            node.dropCopies();
            if (people || hasMean) {
                node.nameByLabels();
                node.nameByNumbers();
            }
        }
        node.settled = node.isOneOrOneForEach();
        return node;
    }

    /** Whether one block counts, or one on the same items for each person. */
    public boolean isSettled() {
        return settled;
    }

    private boolean isOneOrOneForEach() {
        return counted.size() == 1
                || (!counted.containsValue("")
                        && new HashSet<>(counted.values()).size() == counted.size()
                        && ItemSets.group(counted.keySet()).size() == 1);
    }

    public Candidate first() {
        return counted.keySet().iterator().next();
    }

    /** The people's judgements pooled, in the order of the set; null if any has none. */
    public @Nullable ComparisonMatrix pooled() {
        if (pooled == null) {
            List<ComparisonMatrix> matrices = matricesOf(counted.keySet());
            if (matrices.size() == counted.size()) {
                pooled = matrices.size() == 1
                        ? matrices.get(0)
                        : Pool.of(matrices, GapRule.FILL).matrix();
            }
        }
        return pooled;
    }

    private static List<ComparisonMatrix> matricesOf(Collection<Candidate> blocks) {
        return blocks.stream().map(Candidate::matrix).filter(Objects::nonNull).toList();
    }

    private void dropUnlessAll(List<Candidate> blocks, Predicate<Candidate> dropped) {
        List<Candidate> matching = blocks.stream().filter(dropped).toList();
        if (matching.size() < blocks.size()) {
            copies.addAll(matching);
            blocks.removeIf(dropped);
        }
    }

    /** Drops the group's matrices, and says whether one was shown by its numbers to be the mean of the others. */
    private boolean dropMeans(boolean people) {
        Set<String> persons = new HashSet<>();
        counted.keySet().stream()
                .filter(block -> !block.underGroup && !block.person.isEmpty())
                .forEach(block -> persons.add(block.person));
        long ungrouped =
                counted.keySet().stream().filter(block -> !block.underGroup).count();
        boolean shown = false;
        List<Candidate> lastFirst = new ArrayList<>(counted.keySet());
        Collections.reverse(lastFirst);
        for (Candidate block : lastFirst) {
            boolean spare = counted.size() <= MOST_POOLED
                    && (block.person.isEmpty() || Collections.frequency(counted.values(), block.person) > 1);
            boolean labelled = block.underGroup
                    && (persons.size() > 1 || (people && ungrouped > 1))
                    && (block.person.isEmpty() || persons.contains(block.person));
            boolean computed = spare && !isCopyOfEarlier(block) && isMeanOfOthers(block);
            if ((labelled || computed) && block.block.entry() == null) {
                means.add(block);
                counted.remove(block);
                shown |= computed;
            }
        }
        return shown;
    }

    /** Whether the same person has the same judgements in another block, so that these are no mean. */
    private boolean isCopyOfEarlier(Candidate block) {
        return !block.person.isEmpty()
                && !block.underGroup
                && counted.keySet().stream()
                        .anyMatch(other ->
                                !other.equals(block) && other.person.equals(block.person) && block.isCopyOf(other));
    }

    private boolean isMeanOfOthers(Candidate block) {
        ComparisonMatrix matrix = block.matrix();
        if (matrix == null || counted.size() < 3) {
            return false;
        }
        List<Candidate> all = new ArrayList<>();
        List<Candidate> distinct = new ArrayList<>();
        for (Candidate other : counted.keySet()) {
            if (other.set.equals(block.set) && other.matrix() != null && !other.isCopyOf(block)) {
                all.add(other);
                distinct.addAll(distinct.stream().anyMatch(other::isCopyOf) ? List.of() : List.of(other));
            }
        }
        // Unless the others are known to be people, a whole number or a lone judgement lies midway too often by chance.
        boolean telling = all.stream().noneMatch(other -> other.person.isEmpty())
                || (Likeness.isOffScale(matrix) && (matrix.size() > 2 || block.underGroup));
        return distinct.size() > 1
                && telling
                && (Likeness.isMeanOf(matrix, matricesOf(all)) || Likeness.isMeanOf(matrix, matricesOf(distinct)));
    }

    /** A block without a person may be a copy of anyone's, wherever that stands. */
    private void dropCopies() {
        Originals originals = new Originals();
        List<Candidate> namedFirst = new ArrayList<>(counted.keySet());
        namedFirst.sort(
                Comparator.comparing(block -> counted.getOrDefault(block, "").isEmpty()));
        for (Candidate block : namedFirst) {
            String person = counted.getOrDefault(block, "");
            if (block.block.entry() == null && originals.haveSourceOf(block, person)) {
                copies.add(block);
                counted.remove(block);
            } else {
                originals.add(block, person);
            }
        }
    }

    /** Names each nameless person by the nearest label that the others lack. */
    private void nameByLabels() {
        Map<String, Integer> uses = new HashMap<>();
        for (Candidate block : counted.keySet()) {
            block.labels.stream().map(Label::text).distinct().forEach(text -> uses.merge(text, 1, Integer::sum));
        }
        boolean oneSheet = counted.keySet().stream()
                        .map(block -> block.block.grid())
                        .distinct()
                        .count()
                == 1;
        for (Map.Entry<Candidate, String> entry : counted.entrySet()) {
            for (Label label : entry.getKey().labels) {
                boolean telling = oneSheet
                        ? label.position().isNear()
                                && uses.getOrDefault(label.text(), 0) == 1
                                && !label.isGeneric()
                                && !Vocabulary.namesSummary(label.text())
                        : label.position() == Label.Position.SHEET;
                if (entry.getValue().isEmpty() && telling) {
                    entry.setValue(label.text());
                }
            }
        }
    }

    private void nameByNumbers() {
        Set<String> used = new HashSet<>();
        int number = 0;
        for (Map.Entry<Candidate, String> entry : counted.entrySet()) {
            number++;
            if (entry.getValue().isEmpty() || !used.add(entry.getValue())) {
                entry.setValue(
                        entry.getValue().isEmpty()
                                ? "Person " + number
                                : entry.getValue() + " (" + entry.getKey().block.range() + ")");
            }
        }
    }
}
