package org.ardls.read.judgement;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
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
    private final Tally times = new Tally();
    private final Tally overruled = new Tally();
    private boolean twoTriangles;
    private ReadOptions.@Nullable Triangle triangle;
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

    /** Says that the entries are a grid's two triangles, and which counts where they disagree, if one does. */
    public void inTriangles(ReadOptions.@Nullable Triangle ruling) {
        twoTriangles = true;
        triangle = ruling;
    }

    /** Takes the entry that says how many times item i is worth item j, and the number of its place. */
    public void add(int i, int j, Entry entry, int place) {
        if (i == j) {
            if (!entry.fitsDiagonal()) {
                refuse(
                        place,
                        say("bad-diagonal", i, j, entry)
                                .say("; an item equals itself, so the diagonal holds 1, a dash or nothing"));
            }
        } else if (entry.isAbsent()) {
            firstZero = firstZero < 0 && entry.isNumber() ? place : firstZero;
        } else if (entry.isWord()) {
            onlyZerosAndOnes = false;
            refuse(place, say("not-a-number", i, j, entry).say(", which is not a number; " + WRITE));
        } else if (entry.value() < 0) {
            onlyZerosAndOnes = false;
            refuse(
                    place,
                    say("bad-judgement", i, j, entry)
                            .say("; a judgement must be positive. For 4 times less, write 1/4"));
        } else if (entry.value() < 1 / ComparisonMatrix.MAX_JUDGEMENT
                || entry.value() > ComparisonMatrix.MAX_JUDGEMENT) {
            onlyZerosAndOnes = false;
            refuse(
                    place,
                    say("bad-judgement", i, j, entry)
                            .say(", past the limit: a judgement must be from 1e-6 to 1e6; correct it"));
        } else {
            keep(i, j, entry, place);
        }
    }

    private void keep(int i, int j, Entry entry, int place) {
        Entry earlier = entries[i * n + j];
        if (earlier == null) {
            entries[i * n + j] = entry;
            where[i * n + j] = place;
            if (Numerals.isRatioShownAsTime(entry.text())) {
                times.add(i * n + j);
            }
        } else if (!earlier.couldBe(entry.value()) && !entry.couldBe(earlier.value())) {
            refuse(
                    place,
                    say("contradiction", i, j, entry)
                            .say(", but at " + places.entry(where[i * n + j]) + " it is ")
                            .name("other", earlier.text())
                            .say("; a pair has one judgement, so remove one of them"));
        } else {
            diagnostics.note(Message.of(
                            "repeated-pair", "this repeats " + places.entry(where[i * n + j]) + " and was counted once")
                    .at(places.entryPlace(place)));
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
                    Message.of("chart-of-wins", "there are only 0s and 1s, which is a chart of wins and not of ratios;")
                            .say(" say how many times each item is worth the other, from 1/9 to 9")
                            .at(places.wholePlace()));
            return null;
        }
        boolean entriesSound = diagnostics.problemCount() == problemsBefore;
        double[] values = new double[n * n]; // each pair's judgement, on the side where it was given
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
                filled += (upper == null) != (lower == null) ? 1 : 0;
            }
        }
        if (!entriesSound || diagnostics.problemCount() > problemsBefore) {
            return null;
        }
        if (filled + overruled.count > 0) {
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
            if (triangle != null) {
                boolean upperCounts = triangle == ReadOptions.Triangle.UPPER;
                overruled.add(upperCounts ? up : down);
                takeAlone(upperCounts ? i : j, upperCounts ? j : i, upperCounts ? upper : lower, values);
            } else if (upper.isNumber() && lower.isNumber()) {
                Message problem = say("not-reciprocal", i, j, upper)
                        .say(", but at " + places.entry(where[down]) + " " + pair(j, i) + " is ")
                        .name("other", lower.text())
                        .with(
                                "otherCell",
                                places.entryPlace(where[down]).cells().orElse(""))
                        .say("; each must be the reciprocal of the other, so correct or remove one of them");
                refuse(
                        where[up],
                        !twoTriangles
                                ? problem
                                : problem.say(", or let one side count with ")
                                        .option("triangle", "upper")
                                        .say(" or ")
                                        .option("triangle", "lower"));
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
            refuse(
                    where[i * n + j],
                    say("mixed-decimal-marks", i, j, entry)
                            .say(", and other entries have another decimal mark, so this one may part thousands;")
                            .say(" use one decimal mark and no thousands mark"));
        } else {
            values[i * n + j] = entry.value();
        }
    }

    private void refuseDate(int i, int j, Entry date) {
        refuse(
                where[i * n + j],
                say("date", i, j, date)
                        .say(": a spreadsheet has turned a fraction into a date, and no partner across the")
                        .say(" diagonal confirms which; type it as =1/3, or format the cells as text first"));
    }

    private void refuse(int place, Message problem) {
        diagnostics.problem(problem.at(places.entryPlace(place)));
    }

    /** Reads 0.33 without a partner as 1/3, but only if that puts every judgement on Saaty's scale. */
    private void snapToScale(double[] values) {
        double[] onScale = values.clone();
        for (int k = 0; k < values.length; k++) {
            Entry entry = entries[k];
            if (values[k] > 0 && entry != null) {
                Entry partner = entries[k % n * n + k / n];
                boolean alone = partner == null || !partner.isReciprocalOf(entry);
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
        rounded.tell("rounded", "was read as the rounded reciprocal of its partner");
        dates.tell("date", "is a fraction that a spreadsheet turned into a date, and was read as its partner confirms");
        times.tell("time", "is a ratio such as 3:1 that a spreadsheet turned into a time, and was read as that ratio");
        snapped.tell("on-scale", "was read as the fraction of Saaty's scale that it stands for");
        overruled.tell("triangle", "was taken, and its partner, which is not its reciprocal, was ignored");
        if (decimalComma) {
            diagnostics.note(Message.of("decimal-comma", "commas in numbers were read as decimal marks")
                    .at(places.wholePlace()));
        }
        if (firstZero >= 0) {
            diagnostics.note(Message.of("zero", "0 was read as no judgement, here and wherever else it stands")
                    .at(places.entryPlace(firstZero)));
        }
        for (int k = 0; !matrix.isComplete() && k < n * n; k++) {
            if (!matrix.isKnown(k / n, k % n)) {
                int more = matrix.missingPairs() - 1;
                diagnostics.note(Message.of("missing-pairs", pair(k / n, k % n) + " has no judgement")
                        .with("count", more + 1)
                        .say(
                                more == 0
                                        ? ""
                                        : more == 1 ? ", nor has 1 more pair" : ", nor have " + more + " more pairs")
                        .at(places.wholePlace()));
                break;
            }
        }
    }

    private Message say(String code, int i, int j, Entry entry) {
        return Message.of(code, pair(i, j) + " is ")
                .name("value", entry.text())
                .with("first", items.get(i))
                .with("second", items.get(j));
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

        void tell(String code, String what) {
            Entry entry = entries[first];
            if (count > 0 && entry != null) {
                diagnostics.note(Message.of(code)
                        .name("value", entry.text())
                        .with("count", count)
                        .say(" " + what + (count > 1 ? " (and " + (count - 1) + " more like it)" : ""))
                        .at(places.entryPlace(where[first])));
            }
        }
    }
}
