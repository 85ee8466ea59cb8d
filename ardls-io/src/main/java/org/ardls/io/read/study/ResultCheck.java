package org.ardls.io.read.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.study.FileResult;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.ardls.io.read.study.FileFigures.Figure;
import org.ardls.io.read.table.Vocabulary;
import org.ardls.io.read.table.Words;
import org.jspecify.annotations.Nullable;

/** Holds the weights and totals that a file itself has against ours, and says no more than the numbers show. */
final class ResultCheck {
    /** What digits beyond the fourth are granted, since an owner's iteration stops somewhere. */
    private static final double FINEST = 1e-4;

    /** The difference that working with numbers rounded to two places can make. */
    private static final double ROUNDED_STEPS = 0.01;

    /** How a figure compares with each method's numbers. */
    private record Comparison(Figure figure, List<String> matches, String nearest, double distance) {
        static Comparison of(Figure figure, Map<String, double[]> ours) {
            List<String> matches = new ArrayList<>();
            String nearest = "";
            double least = Double.POSITIVE_INFINITY;
            for (Map.Entry<String, double[]> method : ours.entrySet()) {
                double distance = figure.distanceTo(method.getValue());
                if (distance <= Math.max(figure.unit(), FINEST)) {
                    matches.add(method.getKey());
                }
                nearest = distance < least ? method.getKey() : nearest;
                least = Math.min(least, distance);
            }
            return new Comparison(figure, matches, nearest, least);
        }

        boolean agrees() {
            return !matches.isEmpty() || distance <= ROUNDED_STEPS;
        }

        /** Such as: your totals in D75:D77 match amnc. */
        String verdict(String what, int methods) {
            String theirs = "your " + what + " in " + figure.range()
                    + (figure.grid().sheet().isEmpty()
                            ? ""
                            : " of sheet " + Names.quote(figure.grid().sheet()));
            if (!matches.isEmpty()) {
                return theirs + " match "
                        + (matches.size() == methods && methods > 3
                                ? matches.get(0) + " and every other method"
                                : String.join(", ", matches));
            }
            String gap = Figures.rounded(distance, 2);
            return agrees()
                    ? theirs + " are within " + gap + " of " + nearest + ", as rounding along the way could explain"
                    : theirs + " match no method, and differ from ours under " + nearest + " by up to " + gap;
        }

        FileResult result(List<String> path, String person, String verdict) {
            return FileResult.of(figure.place().withPath(path).withPerson(person), matches, distance, verdict);
        }
    }

    private final FileFigures figures;
    private final OurWeights ours;

    ResultCheck(FileFigures figures, OurWeights ours) {
        this.figures = figures;
        this.ours = ours;
    }

    FileFigures figures() {
        return figures;
    }

    /** Whether a figure is a block's weights, to its digits or within what rounding along the way explains. */
    boolean holdsWeightsOf(Figure figure, FoundBlock block) {
        return figure.whole() && Comparison.of(figure, ours.of(block.matrix())).agrees();
    }

    /** Each result that the file holds: its totals first, then the weights of each matrix. */
    List<FileResult> results(Outline outline) {
        List<FileResult> local = new ArrayList<>();
        FileResult parting = null;
        int matrices = 0;
        for (Outline.Branch branch : outline.branches) {
            NodeBlocks node = branch.settled();
            for (Map.Entry<FoundBlock, String> entry :
                    node == null ? Set.<Map.Entry<FoundBlock, String>>of() : node.counted.entrySet()) {
                matrices++;
                Comparison weights = weightsOf(entry.getKey(), Objects.requireNonNull(node));
                if (weights != null) {
                    String verdict = weights.verdict(
                            "weights", ours.of(entry.getKey().matrix()).size());
                    local.add(weights.result(branch.path, node.counted.size() > 1 ? entry.getValue() : "", verdict));
                    parting = parting == null && !weights.agrees() ? local.get(local.size() - 1) : parting;
                }
            }
        }
        FileResult totals = outline.isHierarchy() ? agreeingTotals(outline) : null;
        if (totals == null && outline.isHierarchy()) {
            String where = parting != null
                    ? "; the first weights that differ are those of "
                            + Phrases.path(parting.place().path()) + ", in "
                            + parting.place().cells().orElse("")
                    : local.size() == matrices
                            ? "; the weights of every matrix agree, so the two first part where those are combined"
                            : "";
            totals = differingTotals(outline, local, where);
        }
        local.addAll(0, totals == null ? List.of() : List.of(totals));
        return local;
    }

    /** The file's totals, if some figure agrees with ours; else null. */
    @Nullable
    FileResult agreeingTotals(Outline outline) {
        List<Figure> named = namedTotals(outline);
        List<Figure> unnamed =
                figures
                        .unnamed(outline.alternatives == null ? outline.leaves().size() : outline.alternatives.size())
                        .stream()
                        .filter(figure -> !figures.isWorking(figure))
                        .toList();
        for (boolean ideal : named.isEmpty() && unnamed.isEmpty() ? new boolean[0] : new boolean[] {false, true}) {
            Map<String, double[]> totals = ours.totals(outline, ideal);
            Comparison best = null;
            for (int k = 0; k < named.size() + unnamed.size(); k++) {
                Figure figure = k < named.size() ? named.get(k) : unnamed.get(k - named.size());
                Comparison next = Comparison.of(figure, totals);
                boolean counts = (k < named.size() && !ideal)
                        ? next.agrees()
                        : !next.matches().isEmpty();
                if (counts
                        && (best == null || next.distance() < best.distance() - 1e-12)
                        && !isLocal(figure, outline, next.distance())) {
                    best = next;
                }
            }
            if (best != null) {
                return best.result(
                        outline.root.path,
                        "",
                        best.verdict("totals", totals.size()) + (ideal ? ", with the ideal synthesis" : ""));
            }
        }
        return null;
    }

    /**
     * The last figure on the alternatives that is headed as a result, or follows a column for each criterion, and is no
     * matrix's weights; or null. It is held against the methods that the file's weights match, if there are any.
     */
    private @Nullable FileResult differingTotals(Outline outline, List<FileResult> local, String where) {
        List<Figure> named = namedTotals(outline);
        Set<String> criteria = new HashSet<>();
        outline.branches.forEach(branch -> criteria.add(Words.key(branch.name())));
        for (int k = named.size() - 1; k >= 0; k--) {
            Figure figure = named.get(k);
            boolean last = k + 1 == named.size() || !figure.adjoins(named.get(k + 1));
            boolean afterCriteria = k > 0
                    && named.get(k - 1).adjoins(figure)
                    && criteria.contains(Words.key(named.get(k - 1).heading()));
            boolean called = Vocabulary.RESULT.isIn(figure.heading() + " " + figure.title())
                    || (figure.whole() && Vocabulary.WEIGHT.isIn(figure.heading()));
            boolean total = ((last && called) || afterCriteria) && !criteria.contains(Words.key(figure.heading()));
            Map<String, double[]> totals = total ? ours.totals(outline, false) : new HashMap<>();
            for (FileResult weights : local) {
                if (!Collections.disjoint(totals.keySet(), weights.matches())) {
                    totals.keySet().retainAll(weights.matches());
                }
            }
            if (!totals.isEmpty() && !isLocal(figure, outline, ROUNDED_STEPS)) {
                Comparison theirs = Comparison.of(figure, totals);
                return theirs.result(
                        outline.root.path,
                        "",
                        theirs.verdict("totals", totals.size()) + winners(theirs, totals, outline) + where);
            }
        }
        return null;
    }

    private static String winners(Comparison theirs, Map<String, double[]> totals, Outline outline) {
        List<String> names = Objects.requireNonNull(outline.alternatives).names;
        List<Double> own = Arrays.stream(totals.getOrDefault(theirs.nearest(), new double[0]))
                .boxed()
                .toList();
        List<Double> shares = theirs.figure().shares();
        int theirFirst = shares.indexOf(Collections.max(shares));
        int ourFirst = own.indexOf(Collections.max(own));
        return shares.get(theirFirst) - shares.get(ourFirst) <= theirs.figure().unit()
                ? ""
                : "; they put " + Names.quote(names.get(theirFirst)) + " first, and ours "
                        + Names.quote(names.get(ourFirst));
    }

    /** The figures beside the alternatives' names that are not among the workings of one matrix. */
    private List<Figure> namedTotals(Outline outline) {
        if (outline.alternatives == null) {
            return List.of();
        }
        return figures.named(outline.alternatives).stream()
                .filter(figure -> !figures.isWorking(figure))
                .toList();
    }

    /** Whether the weights of some matrix of alternatives are nearer to a figure than this distance. */
    private boolean isLocal(Figure figure, Outline outline, double distance) {
        for (Outline.Branch branch : outline.branches) {
            NodeBlocks node = branch.settled();
            if (node != null
                    && branch.children.isEmpty()
                    && node.first().set.size() == figure.shares().size()
                    && Comparison.of(figure, ours.of(node.pooled())).distance() < distance - 1e-12) {
                return true;
            }
        }
        return false;
    }

    /** The figure after a matrix or its copies that agrees best; else the first that is headed as its weights. */
    private @Nullable Comparison weightsOf(FoundBlock block, NodeBlocks node) {
        List<Figure> after = new ArrayList<>(figures.after(block));
        node.copies.stream()
                .filter(copy -> copy.set.equals(block.set) && copy.isCopyOf(block))
                .forEach(copy -> after.addAll(figures.after(copy)));
        Comparison best = null;
        Comparison differing = null;
        for (Figure figure : after) {
            boolean called = Vocabulary.WEIGHT.isIn(figure.heading());
            Map<String, double[]> weights = called || figure.whole() || Vocabulary.namesSummary(figure.heading())
                    ? ours.of(block.matrix())
                    : Map.of();
            Comparison next = Comparison.of(figure, weights);
            boolean itemColumn = block.set.names.contains(figure.heading());
            if (!itemColumn && (called ? next.agrees() : !next.matches().isEmpty())) {
                boolean better = best == null
                        || next.distance() < best.distance() - 1e-12
                        || (called && figure.whole() && next.distance() <= best.distance() + 1e-12);
                best = better ? next : best;
            } else if (differing == null
                    && called
                    && figure.whole()
                    && !itemColumn
                    && !weights.isEmpty()
                    && !isColumnOfShares(figure, block)) {
                differing = next;
            }
        }
        return best != null ? best : differing;
    }

    /** Whether a figure is the matrix's first column divided by its sum, which may stand under a heading for more. */
    private static boolean isColumnOfShares(Figure figure, FoundBlock block) {
        ComparisonMatrix matrix = block.matrix();
        if (matrix == null || !matrix.isComplete()) {
            return false;
        }
        double[] column = IntStream.range(0, matrix.size())
                .mapToDouble(i -> matrix.get(i, block.position(0)))
                .toArray();
        return figure.distanceTo(PriorityVector.normalize(column).toArray()) <= ROUNDED_STEPS;
    }
}
