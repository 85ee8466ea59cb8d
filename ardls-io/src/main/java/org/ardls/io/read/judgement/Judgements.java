package org.ardls.io.read.judgement;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.text.Names;
import org.ardls.io.read.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * Turns the entries of one matrix, from a grid, a list of pairs or a survey's row, into judgements. All formats share
 * its rules on partners across the diagonal, rounding, dates and gaps. For one use, on one thread.
 */
public final class Judgements {
    private static final String WRITE = "write a number or a fraction such as 3 or 1/3, or leave it blank if unknown";

    private final List<String> items;
    private final int n;
    private final Places places;
    private final Diagnostics diagnostics;
    private final int problemsBefore;
    private final @Nullable Entry[] entries;
    private final int[] where;

    private final Tally rounded = new Tally();
    private final Tally dates = new Tally();
    private final Tally snapped = new Tally();
    private int firstZero = -1;
    private int filled;
    private boolean onlyZerosAndOnes = true;
    private boolean decimalComma;
    private boolean decimalPoint;

    /** Starts with every pair missing. There are 1 to 500 items. */
    public Judgements(List<String> items, Places places, Diagnostics diagnostics) {
        this.items = items;
        this.n = items.size();
        this.places = places;
        this.diagnostics = diagnostics;
        this.problemsBefore = diagnostics.problemCount();
        this.entries = new Entry[n * n];
        this.where = new int[n * n];
    }

    /** Takes the entry that says how many times item i is worth item j, and the number of its place. */
    public void add(int i, int j, Entry entry, int place) {
        if (i == j) {
            if (!entry.fitsDiagonal()) {
                diagnostics.problem(
                        places.entry(place),
                        say(i, j, entry) + "; an item equals itself, so the diagonal holds 1, a dash or nothing");
            }
        } else if (entry.isAbsent()) {
            firstZero = firstZero < 0 && entry.isNumber() ? place : firstZero;
        } else if (entry.isWord()) {
            onlyZerosAndOnes = false;
            diagnostics.problem(places.entry(place), say(i, j, entry) + ", which is not a number; " + WRITE);
        } else if (entry.value() < 0) {
            onlyZerosAndOnes = false;
            diagnostics.problem(
                    places.entry(place),
                    say(i, j, entry) + "; a judgement must be positive. For 4 times less, write 1/4");
        } else if (entry.value() < 1 / ComparisonMatrix.MAX_JUDGEMENT
                || entry.value() > ComparisonMatrix.MAX_JUDGEMENT) {
            onlyZerosAndOnes = false;
            diagnostics.problem(
                    places.entry(place),
                    say(i, j, entry) + ", past the limit: a judgement must be from 1e-6 to 1e6; correct it");
        } else {
            keep(i, j, entry, place);
        }
    }

    private void keep(int i, int j, Entry entry, int place) {
        Entry earlier = entries[i * n + j];
        if (earlier == null) {
            entries[i * n + j] = entry;
            where[i * n + j] = place;
        } else if (!earlier.couldBe(entry.value()) && !entry.couldBe(earlier.value())) {
            diagnostics.problem(
                    places.entry(place),
                    say(i, j, entry) + ", but at " + places.entry(where[i * n + j]) + " it is "
                            + Names.quote(earlier.text()) + "; a pair has one judgement, so remove one of them");
        } else {
            diagnostics.note(
                    places.entry(place) + " repeats " + places.entry(where[i * n + j]) + " and was counted once");
        }
        onlyZerosAndOnes &= entry.isOne();
        if (entry.unit() > 0) {
            boolean comma = entry.text().indexOf(',') >= 0;
            decimalComma |= comma;
            decimalPoint |= !comma;
        }
    }

    /** The matrix, connected or not, or null after recording why there is none. */
    public @Nullable ComparisonMatrix build() {
        if (firstZero >= 0 && onlyZerosAndOnes) {
            diagnostics.problem(
                    places.whole(),
                    "there are only 0s and 1s, which is a chart of wins and not of ratios;"
                            + " say how many times each item is worth the other, from 1/9 to 9");
            return null;
        }
        boolean entriesSound = diagnostics.problemCount() == problemsBefore;
        double[] values = new double[n * n]; // each pair's judgement, on the side where it was given
        boolean anyAlone = false;
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                Entry upper = entries[i * n + j];
                Entry lower = entries[j * n + i];
                if (upper != null && lower != null) {
                    reconcile(i, j, upper, lower, values);
                } else if (upper != null) {
                    takeAlone(i, j, upper, values);
                } else if (lower != null) {
                    takeAlone(j, i, lower, values);
                }
                anyAlone |= (upper == null) != (lower == null);
            }
        }
        if (!entriesSound || diagnostics.problemCount() > problemsBefore) {
            return null;
        }
        if (anyAlone) {
            snapToScale(values);
        }
        ComparisonMatrix.Builder builder = ComparisonMatrix.builder(n);
        for (int k = 0; k < values.length; k++) {
            if (values[k] > 0) {
                builder.set(k / n, k % n, values[k]);
            }
        }
        ComparisonMatrix matrix = builder.build();
        writeNotes(matrix);
        return matrix;
    }

    /** After {@link #build}, the number of pairs that were given in one direction only. */
    public int oneSidedPairs() {
        return filled;
    }

    private void reconcile(int i, int j, Entry upper, Entry lower, double[] values) {
        int up = i * n + j;
        int down = j * n + i;
        if (!upper.isReciprocalOf(lower)) {
            if (upper.isNumber() && lower.isNumber()) {
                diagnostics.problem(
                        places.entry(where[up]),
                        say(i, j, upper) + ", but at " + places.entry(where[down]) + " " + say(j, i, lower)
                                + "; each must be the reciprocal of the other, so correct or remove one of them");
            } else if (upper.isNumber()) {
                refuseDate(j, i, lower);
            } else {
                refuseDate(i, j, upper);
            }
            return;
        }
        double a = upper.isNumber() ? upper.value() : upper.fractionConfirmedBy(lower);
        double b = lower.isNumber() ? lower.value() : lower.fractionConfirmedBy(upper);
        boolean upperRules = a >= b;
        values[upperRules ? up : down] = upperRules ? a : b;
        if (!upper.isNumber() || !lower.isNumber()) {
            dates.add(upper.isNumber() ? down : up);
        } else if (Math.abs(a * b - 1) > 1e-9) {
            rounded.add(upperRules ? down : up);
        }
    }

    private void takeAlone(int i, int j, Entry entry, double[] values) {
        if (!entry.isNumber()) {
            refuseDate(i, j, entry);
        } else if ((decimalPoint && entry.couldBeThousands(',')) || (decimalComma && entry.couldBeThousands('.'))) {
            diagnostics.problem(
                    places.entry(where[i * n + j]),
                    say(i, j, entry) + ", and other entries have another decimal mark, so this one may part thousands;"
                            + " use one decimal mark and no thousands mark");
        } else {
            values[i * n + j] = entry.value();
            filled++;
        }
    }

    private void refuseDate(int i, int j, Entry date) {
        diagnostics.problem(
                places.entry(where[i * n + j]),
                say(i, j, date) + ": a spreadsheet has turned a fraction into a date, and no partner across the"
                        + " diagonal confirms which; type it as =1/3, or format the cells as text first");
    }

    /** Reads 0.33 without a partner as 1/3, but only if that puts every judgement on Saaty's scale. */
    private void snapToScale(double[] values) {
        double[] onScale = values.clone();
        for (int k = 0; k < values.length; k++) {
            Entry entry = entries[k];
            if (values[k] > 0 && entry != null) {
                boolean alone = entries[k % n * n + k / n] == null;
                onScale[k] = (alone ? entry : new Entry("", Entry.Kind.NUMBER, values[k], 0)).onScale();
                if (Double.isNaN(onScale[k])) {
                    return;
                }
            }
        }
        for (int k = 0; k < values.length; k++) {
            if (Math.abs(onScale[k] - values[k]) > 1e-9) {
                snapped.add(k);
            }
            values[k] = onScale[k];
        }
    }

    private void writeNotes(ComparisonMatrix matrix) {
        rounded.tell("was read as the rounded reciprocal of its partner");
        dates.tell("is a fraction that a spreadsheet turned into a date, and was read as its partner confirms");
        snapped.tell("was read as the fraction of Saaty's scale that it stands for");
        if (decimalComma) {
            diagnostics.note(places.whole() + ": commas in numbers were read as decimal marks");
        }
        if (firstZero >= 0) {
            diagnostics.note(
                    places.entry(firstZero) + ": 0 was read as no judgement, here and wherever else it stands");
        }
        for (int k = 0; !matrix.isComplete() && k < n * n; k++) {
            if (!matrix.isKnown(k / n, k % n)) {
                int more = matrix.missingPairs() - 1;
                diagnostics.note(places.whole() + ": " + pair(k / n, k % n) + " has no judgement"
                        + (more == 0
                                ? ""
                                : more == 1 ? ", nor has 1 more pair" : ", nor have " + more + " more pairs"));
                break;
            }
        }
    }

    private String say(int i, int j, Entry entry) {
        return pair(i, j) + " is " + Names.quote(entry.text());
    }

    private String pair(int i, int j) {
        return Names.clip(items.get(i)) + " against " + Names.clip(items.get(j));
    }

    /** Entries that were all interpreted in one way, told by the first of them. */
    private final class Tally {
        private int count;
        private int first;

        void add(int index) {
            first = count++ == 0 ? index : first;
        }

        void tell(String what) {
            Entry entry = entries[first];
            if (count > 0 && entry != null) {
                diagnostics.note(places.entry(where[first]) + ": " + Names.quote(entry.text()) + " " + what
                        + (count > 1 ? " (and " + (count - 1) + " more like it)" : ""));
            }
        }
    }
}
