package org.ardls.read.result;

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
import org.ardls.core.message.Message;
import org.ardls.core.study.FileResult;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.ardls.read.ReadOptions;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.Candidates;
import org.ardls.read.candidate.FileFigures;
import org.ardls.read.candidate.FileFigures.Figure;
import org.ardls.read.outline.Branch;
import org.ardls.read.outline.NodeBlocks;
import org.ardls.read.outline.Outline;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;
import org.jspecify.annotations.Nullable;

/** Holds the weights and totals that a file itself has against ours, and says no more than the numbers show. */
public final class ResultCheck {
    private static final double NEAREST_BY_CHANCE = 5e-4;

    private final FileFigures figures;
    private final OurWeights ours;

    public ResultCheck(Candidates file, ReadOptions options) {
        this.figures = file.figures();
        this.ours = new OurWeights(options, file.diagnostics.interruption());
    }

    /** Whether a figure is near a block's weights under some operator. */
    public boolean holdsWeightsOf(Figure figure, Candidate block) {
        return figure.whole() && FigureMatch.of(figure, ours.of(block.matrix())).isNear();
    }

    /** Each result that the file holds: its totals first, then the weights of each matrix.  */
    public List<FileResult> results(Outline outline) {
        List<FileResult> local = new ArrayList<>();
        Map<Branch, double[]> shown = new HashMap<>();
        FileResult parting = null;
        List<FigureMatch> found = new ArrayList<>();
        int matrices = 0;
        for (Branch branch : outline.branches) {
            NodeBlocks node = branch.settled();
            for (Map.Entry<Candidate, String> entry :
                    node == null ? Set.<Map.Entry<Candidate, String>>of() : node.counted.entrySet()) {
                matrices++;
                FigureMatch weights = weightsOf(entry.getKey(), Objects.requireNonNull(node));
                if (weights == null) {
                    continue;
                }
                Figure figure = weights.figure();
                String sum =
                        figure.whole() ? "" : "; they sum to " + Figures.rounded(figure.sum(), 3) + " and not to 1";
                FileResult result =
                        weights.result(branch.path, node.counted.size() > 1 ? entry.getValue() : "", "weights", sum);
                local.add(result);
                found.add(weights);
                if (!weights.isExplained() || !figure.whole()) {
                    parting = parting == null ? result : parting;
                } else if (node.counted.size() == 1) {
                    shown.put(branch, figure.shown());
                }
            }
        }
        boolean mixed = mixesMethods(found);
        String where = "";
        if (parting != null) {
            where = "; the first weights that differ are those of "
                    + Phrases.path(parting.place().path()) + ", in "
                    + parting.place().cells().orElse("");
        } else if (mixed) {
            where = "; the file's weights come from different methods";
        } else if (local.size() == matrices) {
            where = "; the weights of every matrix agree with ours, so check the formulas that combine them";
        }
        FileResult totals = outline.isHierarchy() && !outline.hasNewCriteria()
                ? totals(outline, local, mixed ? Map.of() : shown, where)
                : null;
        local.addAll(0, totals == null ? List.of() : List.of(totals));
        return local;
    }

    /** Whether no one method gives all the weights that are explained, and none of them is ARDLS's. */
    private static boolean mixesMethods(List<FigureMatch> weights) {
        List<List<String>> methods = weights.stream()
                .filter(FigureMatch::isExplained)
                .map(own -> own.rounded() ? List.of(own.nearest()) : own.matches())
                .toList();
        return !methods.isEmpty()
                && methods.get(0).stream().noneMatch(id -> methods.stream().allMatch(own -> own.contains(id)))
                && methods.stream().noneMatch(own -> own.contains(OurWeights.ARDLS));
    }

    /**
     * The verdict on the file's totals; null if it has none.
     *
     * @param shown the file's own weights of each node, where we can explain them
     * @param where what to add if we cannot explain the totals
     */
    private @Nullable FileResult totals(
            Outline outline, List<FileResult> local, Map<Branch, double[]> shown, String where) {
        FigureMatch found = nearTotals(outline, false);
        FigureMatch ideal = found == null ? nearTotals(outline, true) : null;
        if (ideal != null) {
            return ideal.result(outline.root.path, "", "totals", ", with the ideal synthesis");
        }
        found = found != null ? found : calledTotals(outline, local);
        if (found == null) {
            return null;
        }
        Map<String, double[]> exact = ours.totals(outline, false);
        // Totals of two decimals match one of so many methods by chance.
        boolean telling = found.figure().unit() < FigureMatch.NEAR / 2
                || local.stream().anyMatch(own -> own.matches().contains(OurWeights.ARDLS));
        found = (telling ? found.orWith(() -> ours.optimizedTotals(outline)) : found)
                .orRounded(exact, rounding -> ours.roundedTotals(outline, shown, rounding, local));
        if (found.isExplained()) {
            return found.result(outline.root.path, "", "totals", "");
        }
        found = FigureMatch.of(found.figure(), OurWeights.narrowed(exact, local));
        return withWinners(found, exact, outline, where);
    }

    /** The file's totals, if some figure is near ours; else null. They speak for the way in which blocks were linked. */
    public @Nullable FileResult agreeingTotals(Outline outline) {
        FigureMatch near = outline.hasNewCriteria() ? null : nearTotals(outline, false);
        near = near != null || outline.hasNewCriteria() ? near : nearTotals(outline, true);
        return near == null ? null : near.result(outline.root.path, "", "totals", "");
    }

    /** The same, if they show anything. Two totals are one number, which must agree closely. */
    public @Nullable FileResult tellingTotals(Outline outline) {
        FileResult totals = agreeingTotals(outline);
        boolean two = outline.alternatives != null && outline.alternatives.size() == 2;
        return totals != null && two && totals.distance() > NEAREST_BY_CHANCE ? null : totals;
    }

    /** The figure that is nearest to our totals. One without names, or under the ideal synthesis, must match them. */
    private @Nullable FigureMatch nearTotals(Outline outline, boolean ideal) {
        List<Figure> named = namedTotals(outline);
        List<Figure> all = new ArrayList<>(named);
        figures.unnamed(outline.alternatives == null ? outline.leaves().size() : outline.alternatives.size()).stream()
                .filter(figure -> !figures.isWorking(figure))
                .forEach(all::add);
        Map<String, double[]> totals = all.isEmpty() ? Map.of() : ours.totals(outline, ideal);
        FigureMatch best = null;
        for (int k = 0; k < all.size(); k++) {
            FigureMatch next = FigureMatch.of(all.get(k), totals);
            boolean counts = (k < named.size() && !ideal)
                    ? next.isNear()
                    : !next.matches().isEmpty();
            if (counts
                    && (best == null || next.distance() < best.distance() - 1e-12)
                    && !isLocal(all.get(k), outline, next.distance())) {
                best = next;
            }
        }
        return best;
    }

    /**
     * The last figure on the alternatives that is headed as a result, or follows a column for each criterion, and is no
     * matrix's weights; or null. It is held against the methods that the file's weights match, if there are any.
     */
    private @Nullable FigureMatch calledTotals(Outline outline, List<FileResult> local) {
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
            Map<String, double[]> totals = total ? OurWeights.narrowed(ours.totals(outline, false), local) : Map.of();
            if (!totals.isEmpty() && !isLocal(figure, outline, FigureMatch.NEAR)) {
                return FigureMatch.of(figure, totals);
            }
        }
        return null;
    }

    /** The verdict on totals that no method gives, with a warning if they name another winner. */
    private static FileResult withWinners(
            FigureMatch theirs, Map<String, double[]> totals, Outline outline, String where) {
        FileResult plain = theirs.result(outline.root.path, "", "totals", where);
        if (outline.alternatives == null) {
            return plain;
        }
        List<String> names = outline.alternatives.names;
        List<Double> own = Arrays.stream(totals.getOrDefault(theirs.nearest(), new double[0]))
                .boxed()
                .toList();
        List<Double> shares = theirs.figure().shares();
        int theirFirst = shares.indexOf(Collections.max(shares));
        int ourFirst = own.indexOf(Collections.max(own));
        if (shares.get(theirFirst) - shares.get(ourFirst) <= theirs.figure().unit()) {
            return plain;
        }
        String winners = "; they put " + Names.quote(names.get(theirFirst)) + " first, and ours "
                + Names.quote(names.get(ourFirst));
        return theirs.result(outline.root.path, "", "totals", winners + where)
                .withWarning(Message.of("other-winner", "your totals name another winner. They put ")
                        .name("theirs", names.get(theirFirst))
                        .say(" first, but the judgements in the file put ")
                        .name("ours", names.get(ourFirst))
                        .say(
                                " first. No usual method gives these totals, so a formula or a copied number is probably wrong"
                                        + (where.isEmpty() ? "" : ". T" + where.substring("; t".length())))
                        .at(theirs.figure().place()));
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
        for (Branch branch : outline.branches) {
            NodeBlocks node = branch.settled();
            if (node != null
                    && branch.children.isEmpty()
                    && node.first().set.size() == figure.shares().size()
                    && FigureMatch.of(figure, ours.of(node.pooled())).distance() < distance - 1e-12) {
                return true;
            }
        }
        return false;
    }

    /**
     * The file's weights of a matrix, among the figures after it or its copies. Weights sum to 1, unlike row sums and other
     * workings. Those that are headed as weights go first; any other figure must match a method to be mentioned.
     */
    private @Nullable FigureMatch weightsOf(Candidate block, NodeBlocks node) {
        List<Figure> after = new ArrayList<>(figures.after(block));
        node.copies.stream()
                .filter(copy -> copy.set.equals(block.set) && copy.isCopyOf(block))
                .forEach(copy -> after.addAll(figures.after(copy)));
        after.removeIf(figure -> block.set.names.contains(figure.heading()));
        boolean anyWhole =
                after.stream().anyMatch(figure -> figure.whole() && Vocabulary.WEIGHT.isIn(figure.heading()));
        after.removeIf(figure -> !figure.whole() && (anyWhole || !isHeadedAsWeights(figure)));
        ComparisonMatrix matrix = block.matrix();
        Map<String, double[]> exact = after.isEmpty() ? Map.of() : ours.of(matrix);
        if (matrix == null || exact.isEmpty()) {
            return null;
        }
        FigureMatch called = null;
        FigureMatch other = null;
        for (Figure figure : after) {
            FigureMatch next = FigureMatch.of(figure, exact);
            boolean working = next.matches().isEmpty() && isColumnOfShares(figure, matrix, next.distance());
            next = working ? next : next.orWith(() -> ours.optimized(matrix));
            if (!working && Vocabulary.WEIGHT.isIn(figure.heading())) {
                called = better(
                        called,
                        matrix.isComplete() ? next.orRounded(exact, rounding -> rounding.weights(matrix)) : next);
            } else if (!working && !next.matches().isEmpty()) {
                other = other == null || next.distance() < other.distance() - 1e-12 ? next : other;
            }
        }
        return called != null ? called : other;
    }

    /** Whether a figure that does not sum to 1 is still meant as weights: it is called nothing else, and its sum is near. */
    private static boolean isHeadedAsWeights(Figure figure) {
        return Vocabulary.WEIGHT.is(Words.of(figure.heading())) && figure.sum() > 0.5 && figure.sum() < 2;
    }

    /** The one that is explained, or else the nearer. Of two as near, the later is the result and the earlier a step. */
    private static FigureMatch better(@Nullable FigureMatch earlier, FigureMatch later) {
        if (earlier == null || earlier.isExplained() != later.isExplained()) {
            return earlier != null && earlier.isExplained() ? earlier : later;
        }
        return later.distance() <= earlier.distance() + 1e-12 ? later : earlier;
    }

    /** Whether a figure is near a column of the matrix divided by its sum, and nearer to that than to any weights. */
    private static boolean isColumnOfShares(Figure figure, ComparisonMatrix matrix, double fromWeights) {
        return matrix.isComplete()
                && IntStream.range(0, matrix.size())
                        .mapToObj(column -> IntStream.range(0, matrix.size())
                                .mapToDouble(i -> matrix.get(i, column))
                                .toArray())
                        .mapToDouble(column -> figure.distanceTo(
                                PriorityVector.normalize(column).toArray()))
                        .anyMatch(distance -> distance <= FigureMatch.NEAR && distance < fromWeights);
    }
}
