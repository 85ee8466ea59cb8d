package org.ardls.rankers;

import java.util.Arrays;
import org.ardls.api.Preference;

/** In one column, each row's mean preference over the other rows, and their mean preference over it. */
final class Flows {
    /** Each row's place among the sorted values. Equal values have equal flows, so any of their places will do. */
    private final int[] places;

    private final double[] wins;
    private final double[] losses;

    /** The flows of values of which the greatest is the best. */
    Flows(double[] merits, Preference preference) {
        int m = merits.length;
        double[] ascending = merits.clone();
        Arrays.sort(ascending);
        places = new int[m];
        Arrays.setAll(places, row -> Arrays.binarySearch(ascending, merits[row]));
        losses = new double[m];
        if (preference.s() > 0) {
            wins = new double[m];
            addGaussian(ascending, preference.s());
            return;
        }
        wins = wins(ascending, preference);
        // A loss is a win once all signs are turned.
        double[] mirrored = new double[m];
        Arrays.setAll(mirrored, place -> -ascending[m - 1 - place]);
        double[] mirroredWins = wins(mirrored, preference);
        Arrays.setAll(losses, place -> mirroredWins[m - 1 - place]);
    }

    double positive(int row) {
        return wins[places[row]] / Math.max(1, places.length - 1);
    }

    double negative(int row) {
        return losses[places[row]] / Math.max(1, places.length - 1);
    }

    double net(int row) {
        return positive(row) - negative(row);
    }

    /**
     * Each value's summed preference over the others, in one pass. It leads the values before {@code beyondP} by more than p, and
     * those from there to {@code beyondQ} by more than q. Those leads are summed as differences, as sums of large values would
     * lose them.
     */
    private static double[] wins(double[] ascending, Preference preference) {
        double q = preference.q();
        double p = preference.p();
        boolean level = preference.type().equals("level");
        double[] wins = new double[ascending.length];
        int beyondP = 0;
        int beyondQ = 0;
        double leads = 0;
        for (int place = 1; place < wins.length; place++) {
            double value = ascending[place];
            double previous = ascending[place - 1];
            for (; exceeds(value, ascending[beyondP], p); beyondP++) {
                leads -= beyondP < beyondQ ? previous - ascending[beyondP] - q : 0;
            }
            leads = beyondP < beyondQ ? leads + (beyondQ - beyondP) * (value - previous) : 0;
            for (beyondQ = Math.max(beyondQ, beyondP); exceeds(value, ascending[beyondQ], q); beyondQ++) {
                leads += value - ascending[beyondQ] - q;
            }
            int between = beyondQ - beyondP;
            wins[place] = beyondP + (between == 0 ? 0 : level ? between / 2.0 : leads / (p - q));
        }
        return wins;
    }

    /**
     * Whether x − y is above a threshold, as decimals: 0.8 − 0.7 is not above 0.1, though it is in binary. Rounding moves the
     * difference by at most 2 units in the last place, and decimals of up to 15 digits lie over 4 such units apart.
     */
    private static boolean exceeds(double x, double y, double threshold) {
        return x - y - threshold > 2 * Math.ulp(Math.max(threshold, Math.max(Math.abs(x), Math.abs(y))));
    }

    private void addGaussian(double[] ascending, double s) {
        for (int better = 1; better < ascending.length; better++) {
            for (int worse = 0; worse < better; worse++) {
                double widths = (ascending[better] - ascending[worse]) / s;
                double preference = 1 - Math.exp(-widths * widths / 2);
                wins[better] += preference;
                losses[worse] += preference;
            }
        }
    }
}
