package org.ardls.io.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.checker.ShownClaim;
import org.ardls.core.Anchoring;
import org.ardls.core.DlsStage;
import org.ardls.core.Proof;
import org.ardls.core.Solution;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.jspecify.annotations.Nullable;

/** Holds one claim that was shown against the matrix that a study has in its place. The items may be in another order. */
final class ClaimMatch {
    /** Pooled judgements pass through logarithms, whose last digits differ between machines. */
    private static final double SAME_JUDGEMENT = 1e-12;

    /** The anchor and λ come from iterations. */
    private static final double SAME_SETTING = 1e-8;

    /** A certified minimum is within 1e-7 of its listed point in the logarithm of every ratio, and so is the solver's. */
    private static final double SAME_MINIMUM = 1e-6;

    private final ShownClaim claim;
    private final List<String> items;
    private final Solution solution;

    /** Where each of the study's items stands in the claim, or -1. */
    private final int[] order;

    ClaimMatch(ShownClaim claim, SolvedMatrix matrix) {
        this.claim = claim;
        this.items = matrix.items();
        this.solution = matrix.solution();
        this.order = items.stream().mapToInt(claim.items()::indexOf).toArray();
    }

    /** The λ of a solution's answer, which is 0 under DLS. */
    static double lambdaOf(Solution solution) {
        return solution.anchoring().map(Anchoring::lambda).orElse(0.0);
    }

    /** Whether the claim is on the DLS stage under an anchored answer, and not on the answer. */
    boolean isFirstStage() {
        return claim.lambda() == 0 && lambdaOf(solution) > 0;
    }

    /** The first way in which the claim is about something else than the study's matrix; null if there is none. */
    @Nullable
    String difference() {
        if (claim.items().size() != items.size() || Arrays.stream(order).anyMatch(position -> position < 0)) {
            return "the certificate compares " + Names.list(claim.items()) + ", but the input " + Names.list(items);
        }
        ComparisonMatrix matrix = solution.matrix();
        for (int i = 0; i < order.length; i++) {
            for (int j = i + 1; j < order.length; j++) {
                double claimed = claim.judgement(order[i], order[j]);
                double given = matrix.isKnown(i, j) ? matrix.get(i, j) : Double.NaN;
                if (!(Double.isNaN(claimed) && Double.isNaN(given)) && !isClose(claimed, given, SAME_JUDGEMENT)) {
                    return Names.quote(items.get(i)) + " against " + Names.quote(items.get(j)) + " is "
                            + differing(claimed, given) + " from the input";
                }
            }
        }
        return isFirstStage() ? differenceOfMinima(solution.dls().map(DlsStage::proof)) : differenceOfAnswer();
    }

    /** The certified minimum that the solver reports; of several that tie, it takes the one that favours earlier items. */
    PriorityVector minimum() {
        return PriorityVector.normalize(Objects.requireNonNull(
                certified(solution.proof().orElseThrow().minima().get(0))));
    }

    boolean isTied() {
        return claim.minima().size() > 1;
    }

    private @Nullable String differenceOfAnswer() {
        Anchoring anchoring = solution.anchoring().orElse(null);
        double[] anchor = anchoring == null || claim.lambda() == 0 ? new double[0] : inOrder(claim.anchor());
        for (int i = 0; i < anchor.length; i++) {
            double given = Objects.requireNonNull(anchoring).weights().get(i);
            if (!isClose(anchor[i], given, SAME_SETTING)) {
                return "the anchor's weight of " + Names.quote(items.get(i)) + " is " + differing(anchor[i], given)
                        + " under these options";
            }
        }
        return isClose(claim.lambda(), lambdaOf(solution), SAME_SETTING)
                ? differenceOfMinima(solution.proof())
                : "lambda is " + differing(claim.lambda(), lambdaOf(solution)) + " under these options";
    }

    private @Nullable String differenceOfMinima(Optional<Proof> proof) {
        List<PriorityVector> found = proof.map(Proof::minima).orElse(List.of());
        boolean same = found.size() == claim.minima().size() && found.stream().allMatch(own -> certified(own) != null);
        return same || proof.isEmpty()
                ? null
                : "the certified minima are not those that the solver finds now; give it more time or a larger proof budget";
    }

    /** The certified minimum at one of the solver's, in the study's order of items; null if there is none. */
    private double @Nullable [] certified(PriorityVector own) {
        return claim.minima().stream()
                .map(this::inOrder)
                .filter(minimum ->
                        IntStream.range(0, minimum.length).allMatch(i -> isClose(minimum[i], own.get(i), SAME_MINIMUM)))
                .findFirst()
                .orElse(null);
    }

    private double[] inOrder(double[] claimed) {
        return Arrays.stream(order).mapToDouble(position -> claimed[position]).toArray();
    }

    private static boolean isClose(double claimed, double given, double tolerance) {
        return Math.abs(claimed - given) <= tolerance * Math.abs(given);
    }

    /** Two numbers, with as many digits as it takes to tell them apart. */
    private static String differing(double claimed, double given) {
        int digits = 4;
        while (digits < 17 && text(claimed, digits).equals(text(given, digits))) {
            digits++;
        }
        return text(claimed, digits) + " in the certificate, but " + text(given, digits);
    }

    private static String text(double number, int digits) {
        return Double.isNaN(number) ? "missing" : Figures.rounded(number, digits);
    }
}
