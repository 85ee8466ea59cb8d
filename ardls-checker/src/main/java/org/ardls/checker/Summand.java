package org.ardls.checker;

/**
 * One term of the objective, as a function of x = t[first] - t[second], where t are the log weights. With
 * r = e<sup>x</sup> and s = e<sup>-x</sup> it is f = a r² + b r + c + d s + e s². Derivatives are with respect to x.
 */
record Summand(int first, int second, Enclosure a, Enclosure b, Enclosure c, Enclosure d, Enclosure e) {
    /** (r - judgement)² + (s - 1 / judgement)². */
    static Summand ofPair(int first, int second, Enclosure judgement) {
        Enclosure reciprocal = judgement.inverse();
        Enclosure constant = judgement.squared().plus(reciprocal.squared());
        return new Summand(
                first, second, Enclosure.ONE, judgement.times(-2), constant, reciprocal.times(-2), Enclosure.ONE);
    }

    /** λ (r - anchor)² + ν r. The ground's weight is 1, so r is the item's weight. */
    static Summand ofItem(int item, int ground, Enclosure lambda, Enclosure anchor, Enclosure nu) {
        Enclosure linear = nu.minus(lambda.times(anchor).times(2));
        return new Summand(
                item, ground, lambda, linear, lambda.times(anchor.squared()), Enclosure.ZERO, Enclosure.ZERO);
    }

    Enclosure value(Enclosure r, Enclosure s) {
        return a.times(r).plus(b).times(r).plus(e.times(s).plus(d).times(s)).plus(c);
    }

    /** The derivative of an order from 1 up: each derivative multiplies r² by 2, s by -1, and s² by -2. */
    Enclosure derivative(int order, Enclosure r, Enclosure s) {
        Enclosure rising = a.times(1L << order).times(r).plus(b).times(r);
        Enclosure falling = e.times(1L << order).times(s).plus(d).times(s);
        return order % 2 == 0 ? rising.plus(falling) : rising.minus(falling);
    }
}
