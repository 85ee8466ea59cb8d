package org.ardls.io.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ardls.core.experiment.Estimate;
import org.ardls.core.experiment.ExperimentResult;
import org.ardls.core.experiment.Measure;
import org.ardls.core.experiment.MethodResult;
import org.ardls.core.text.Figures;

/** An experiment's results in words, for every format. */
public final class ExperimentWording {
    private ExperimentWording() {}

    /** A measure's key in JSON and CSV. */
    public static String key(Measure measure) {
        return measure == Measure.LOG_ERROR ? "logError" : Wording.word(measure);
    }

    /** A measure's heading. */
    public static String heading(Measure measure) {
        return switch (measure) {
            case ERROR -> "Error";
            case LOG_ERROR -> "Log error";
            case WINNER -> "Right winner";
            case KENDALL -> "Kendall's tau";
            case RMSV -> "RMSV";
            case OVERRULED -> "Overruled";
        };
    }

    /** What the measures and the marks mean, a sentence each. */
    public static List<String> legend() {
        return List.of(
                "Error is the mean distance of a weight from the true one, and log error the mean square of that in logarithms.",
                "RMSV is the misfit to the judgements, and overruled counts the judgements that the weights go against.",
                "Each figure is a mean, with half the width of its 95% interval. Beside it, \"better\" or \"worse\" says that the",
                "95% interval of its difference from ev, on the same matrices, leaves out 0.");
    }

    /** The results of each size and noise together, under a title for them. */
    public static Map<String, List<MethodResult>> bySetting(ExperimentResult result) {
        return result.results().stream()
                .collect(Collectors.groupingBy(
                        row -> row.size() + " items, noise " + Figures.exact(row.noise())
                                + (row.missingPairs() > 0
                                        ? ", " + Figures.count(row.missingPairs(), "pair", "pairs") + " missing"
                                        : "")
                                + (row.count() < result.experiment().count()
                                        ? " (only " + row.count() + " matrices)"
                                        : ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** A mean, half its interval, and whether it is clearly better or worse than the eigenvector's. */
    public static String cell(MethodResult row, Measure measure) {
        Estimate estimate = row.estimate(measure);
        int decimals = measure == Measure.ERROR || measure == Measure.LOG_ERROR ? 4 : 3;
        String verdict = row.againstEv(measure)
                .filter(difference -> difference.low() > 1e-9 || difference.high() < -1e-9)
                .map(difference -> (difference.mean() > 0) == measure.higherIsBetter() ? " better" : " worse")
                .orElse("");
        return Figures.fixed(estimate.mean(), decimals) + " ±"
                + Figures.fixed((estimate.high() - estimate.low()) / 2, decimals) + verdict;
    }

    /** What a reader should know beyond the figures: a stop, unfinished proofs, and failures. */
    public static List<String> remarks(ExperimentResult result) {
        List<String> remarks = new ArrayList<>();
        if (!result.isWhole()) {
            remarks.add("the experiment was stopped before its end");
        }
        long unproved =
                result.results().stream().mapToLong(MethodResult::unproved).sum();
        if (unproved > 0) {
            remarks.add(Figures.count(unproved, "answer is", "answers are") + " the best found, and unproved");
        }
        remarks.addAll(result.failures());
        return remarks;
    }
}
