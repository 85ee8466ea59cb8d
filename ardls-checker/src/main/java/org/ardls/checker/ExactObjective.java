package org.ardls.checker;

import static org.ardls.checker.Enclosure.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ardls.checker.Claim.Fraction;
import org.ardls.checker.InverseLaplacian.Edge;
import org.jspecify.annotations.Nullable;

/**
 * The function that a claim is about: F(w) = Σ (w<sub>i</sub> / w<sub>j</sub> - a<sub>ij</sub>)² + λ Σ (w<sub>i</sub> -
 * b<sub>i</sub>)², for positive weights w that sum to 1. The first sum is over the known judgements a, and b is the
 * anchor. Derivatives are with respect to log weights t, where w<sub>i</sub> = exp t<sub>i</sub> / Σ exp t<sub>j</sub>.
 */
final class ExactObjective {
    private static final BigDecimal SUM_TOLERANCE = new BigDecimal("1e-9");

    final int size;
    final boolean isAnchored;
    final Enclosure lambda;
    final Enclosure[] anchor;

    /** The known pairs above the diagonal, row by row. */
    final List<Summand> pairs = new ArrayList<>();

    private final Claim claim;

    ExactObjective(Claim claim) {
        this.claim = claim;
        size = claim.items().size();
        Rejection.unless(claim.lambda().signum() >= 0, "lambda is negative");
        isAnchored = claim.lambda().signum() > 0;
        lambda = Enclosure.of(claim.lambda());
        anchor = weights(claim.anchor(), "the anchor");
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                Rejection.unless(
                        Fraction.areReciprocal(claim.entry(i, j), claim.entry(j, i)),
                        "row " + (i + 1) + ", column " + (j + 1) + " and its mirror are not positive reciprocals");
                Enclosure judgement = judgement(i, j);
                if (i < j && judgement != null) {
                    pairs.add(Summand.ofPair(i, j, judgement));
                }
            }
        }
    }

    /** Positive numbers, one for each item, that sum to 1 but for their rounding. */
    Enclosure[] weights(List<BigDecimal> numbers, String name) {
        BigDecimal excess = numbers.stream().reduce(BigDecimal.ONE.negate(), BigDecimal::add);
        Rejection.unless(
                numbers.size() == size
                        && numbers.stream().allMatch(number -> number.signum() > 0)
                        && excess.abs().compareTo(SUM_TOLERANCE) < 0,
                name + " must have a positive weight for each item, and sum to 1");
        return numbers.stream().map(Enclosure::of).toArray(Enclosure[]::new);
    }

    @Nullable
    Enclosure judgement(int i, int j) {
        Fraction entry = claim.entry(i, j);
        return entry == null ? null : Enclosure.of(entry.numerator()).over(Enclosure.of(entry.denominator()));
    }

    /** S = λ + Σ a², with the greater judgement of each known pair. It sets the scale for values close to 0. */
    Enclosure scale() {
        Enclosure scale = lambda;
        for (Summand pair : pairs) {
            scale = scale.plus(pair.b().squared().max(pair.d().squared()).over(Enclosure.of(4))); // b = -2a, d = -2 / a
        }
        return scale;
    }

    /** The pairs, and then a term for each item. Where the weights sum to 1 these add up to F + ν. */
    List<Summand> summands(Enclosure nu) {
        List<Summand> summands = new ArrayList<>(pairs);
        for (int i = 0; i < size; i++) {
            summands.add(Summand.ofItem(i, size, lambda, anchor[i], nu));
        }
        return summands;
    }

    Enclosure value(Ratios at) {
        Enclosure value = ZERO;
        for (Summand pair : pairs) {
            value = value.plus(pair.value(at.of(pair), at.inverseOf(pair)));
        }
        for (int i = 0; i < size; i++) {
            value = value.plus(lambda.times(at.weight(i).minus(anchor[i]).squared()));
        }
        return value;
    }

    /** The penalty's part is 2λ w<sub>i</sub> (w<sub>i</sub> - b<sub>i</sub> - drift). */
    Enclosure[] gradient(Ratios at) {
        Enclosure drift = drift(at);
        Enclosure[] gradient = new Enclosure[size];
        Arrays.setAll(
                gradient,
                i -> lambda.times(2)
                        .times(at.weight(i))
                        .times(at.weight(i).minus(anchor[i]).minus(drift)));
        for (Summand pair : pairs) {
            Enclosure slope = pair.derivative(1, at.of(pair), at.inverseOf(pair));
            gradient[pair.first()] = gradient[pair.first()].plus(slope);
            gradient[pair.second()] = gradient[pair.second()].minus(slope);
        }
        return gradient;
    }

    /** The squared error's Hessian is a Laplacian. This encloses its weights, wherever the ratios are within these. */
    List<Edge> errorHessian(Ratios within) {
        List<Edge> edges = new ArrayList<>();
        for (Summand pair : pairs) {
            Enclosure curvature = pair.derivative(2, within.of(pair), within.inverseOf(pair));
            edges.add(new Edge(pair.first(), pair.second(), curvature));
        }
        return edges;
    }

    /**
     * The same for the penalty. Its Hessian is the form 2λ Σ w<sub>i</sub> k<sub>i</sub> (δ<sub>i</sub> - w'δ)², with
     * k = 2w - b - drift. Multiplied out, that is the Laplacian with the edge weights 2λ w<sub>i</sub> w<sub>j</sub>
     * (k<sub>i</sub> + k<sub>j</sub> - w'w).
     */
    List<Edge> penaltyHessian(Ratios within) {
        Enclosure drift = drift(within);
        Enclosure squares = ZERO;
        Enclosure[] k = new Enclosure[size];
        for (int i = 0; i < size; i++) {
            squares = squares.plus(within.weight(i).squared());
            k[i] = within.weight(i).times(2).minus(anchor[i]).minus(drift);
        }
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                Enclosure product = lambda.times(2).times(within.weight(i)).times(within.weight(j));
                edges.add(new Edge(i, j, product.times(k[i].plus(k[j]).minus(squares))));
            }
        }
        return edges;
    }

    /** w'(w - b). */
    private Enclosure drift(Ratios at) {
        Enclosure drift = ZERO;
        for (int i = 0; i < size; i++) {
            drift = drift.plus(at.weight(i).times(at.weight(i).minus(anchor[i])));
        }
        return drift;
    }
}
