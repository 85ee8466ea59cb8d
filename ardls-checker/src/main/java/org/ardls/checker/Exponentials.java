package org.ardls.checker;

import java.util.HashMap;
import java.util.Map;

/** Encloses e<sup>x</sup>, where x is a whole number of ticks. A tick is 2<sup>-30</sup>. Not thread-safe. */
final class Exponentials {
    /** The greatest |x| is 1,024. */
    static final long MOST_TICKS = 1L << 40;

    private static final int TICK_BITS = 30;
    private static final int SERIES_TERMS = 17;
    private static final int MOST_REMEMBERED = 50_000;

    private final Map<Long, Enclosure> known = new HashMap<>();

    /** The number that so many ticks stand for. */
    static Enclosure length(long ticks) {
        return Enclosure.dyadic(ticks, TICK_BITS);
    }

    Enclosure of(long ticks) {
        Rejection.unless(-MOST_TICKS <= ticks && ticks <= MOST_TICKS, "a ratio is not yet limited");
        Enclosure power = known.get(ticks);
        if (power == null) {
            power = Math.abs(ticks) <= 1 ? series(length(ticks)) : product(ticks);
            if (known.size() == MOST_REMEMBERED) {
                known.clear();
            }
            known.put(ticks, power);
        }
        return power;
    }

    /** Any two parts that add up will do; these are likely to be known already. */
    private Enclosure product(long ticks) {
        long lowestBit = Long.signum(ticks) * Long.lowestOneBit(ticks);
        long part = lowestBit == ticks ? ticks / 2 : lowestBit;
        return of(part).times(of(ticks - part));
    }

    /** For |x| &le; 1/2, the terms that are left out add up to less than the last one taken, in size. */
    private static Enclosure series(Enclosure x) {
        Enclosure term = Enclosure.ONE;
        Enclosure sum = Enclosure.ONE;
        for (int k = 1; k < SERIES_TERMS; k++) {
            term = term.times(x).over(Enclosure.of(k));
            sum = sum.plus(term);
        }
        return sum.plus(term.hull(term.negated()));
    }
}
