package org.ardls.core.proof;

/**
 * One item's share of the penalty, as an edge to a ground node whose log weight is 0: f = λ(r - b)² + νr, where r is
 * the weight and b its anchor. Where the weights sum to 1 the multiplier ν adds only the constant ν, so any is valid.
 */
final class AnchorTerm extends Term {
    private final double lambda;
    private final double anchor;
    private final double multiplier;
    private final double pull;

    AnchorTerm(int item, int ground, double lambda, double anchor, double multiplier) {
        super(item, ground);
        this.lambda = lambda;
        this.anchor = anchor;
        this.multiplier = multiplier;
        this.pull = 2 * lambda * anchor - multiplier;
    }

    @Override
    public double value(double r) {
        return lambda * (r - anchor) * (r - anchor) + multiplier * r;
    }

    @Override
    public double slope(double r) {
        return r * (2 * lambda * (r - anchor) + multiplier);
    }

    @Override
    public double curvature(double r) {
        return r * (4 * lambda * r - pull);
    }

    @Override
    public double thirdDerivative(double r) {
        return r * (8 * lambda * r - pull);
    }

    @Override
    double leastCurvature(double low, double high) {
        double r = Math.max(low, Math.min(high, pull / (8 * lambda)));
        return curvature(r) - 1e-13 * r * (lambda * (r + anchor) + Math.abs(multiplier));
    }

    @Override
    Parabolas parabolasAt(double r) {
        return new Parabolas(4 * lambda * r * r, 0, pull * r, 0);
    }

    @Override
    Hump hump() {
        if (pull <= 0) {
            return Hump.NONE;
        }
        double inflection = Math.log(pull / (4 * lambda));
        return new Hump(Double.NEGATIVE_INFINITY, inflection, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
