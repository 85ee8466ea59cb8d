package org.ardls.workbench.pages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.workbench.solving.Disagreement;

/** A pair on which people differ, as a row of columns from "the first, by far" to "the second, by far". */
public record DisagreementView(Disagreement pair) {
    private static final int STEPS = 4;

    /**
     * Those whose judgement is nearest to one of the nine plain answers.
     *
     * @param side -1 for the first item, 0 for equal, 1 for the second
     * @param height as a percentage of the tallest
     */
    public record Column(int side, int strength, int count, int height) {}

    public List<Column> columns() {
        int[] counts = new int[2 * STEPS + 1];
        for (Disagreement.Stance stance : pair.stances()) {
            double strength = Math.max(stance.times(), 1 / stance.times());
            int step = (int) Math.min(STEPS, Math.ceil((strength - 1) / 2));
            counts[STEPS + (stance.times() > 1 ? -step : step)]++;
        }
        int tallest = Arrays.stream(counts).max().orElseThrow();
        return IntStream.rangeClosed(-STEPS, STEPS)
                .mapToObj(step -> new Column(
                        Integer.signum(step),
                        2 * Math.abs(step) + 1,
                        counts[STEPS + step],
                        100 * counts[STEPS + step] / tallest))
                .toList();
    }

    /** Whether anyone finds the two equal. */
    public boolean hasUndecided() {
        return pair.stances().stream().anyMatch(stance -> stance.times() == 1);
    }

    /** Who prefers the first item (-1), neither (0) or the second (1): how many, or their names and strengths. */
    public String camp(int side, boolean named) {
        List<String> people = pair.stances().stream()
                .filter(stance -> Double.compare(1, stance.times()) == side)
                .map(stance -> stance.person()
                        + (side == 0 ? "" : " " + Figures.judgement(Math.pow(stance.times(), -side)) + "×"))
                .toList();
        return people.isEmpty() ? "nobody" : named ? Phrases.some(people) : PageWords.people(people.size());
    }
}
