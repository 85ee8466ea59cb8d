package org.ardls.report.wording;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ardls.api.RankerStep;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.study.Answers;
import org.ardls.core.text.Figures;

/** What rankers, their columns and their steps are called. */
public final class RankerWords {
    private RankerWords() {}

    /** A ranker's name in the literature, or else its id. */
    public static String name(String id) {
        return switch (id) {
            case "saw", "wpm", "topsis", "vikor" -> id.toUpperCase(Locale.ROOT);
            case "promethee2" -> "PROMETHEE II";
            default -> id;
        };
    }

    /** What a column holds: "values", "ratings" or "weights". */
    public static String holds(Rankings rankings, int column) {
        Answers.Kind kind = rankings.kinds().get(column);
        return kind == Answers.Kind.SCORES ? "values" : kind == Answers.Kind.RATINGS ? "ratings" : "weights";
    }

    /** The title of each column of the ranked table. */
    public static List<String> criteria(Rankings rankings) {
        return rankings.criteria().stream().map(node -> Titles.of(node.path())).toList();
    }

    /** The names of a step's rows. */
    public static List<String> rows(RankerStep step, Rankings rankings) {
        return step.rowLabels().isEmpty() ? rankings.decision().study().alternatives() : step.rowLabels();
    }

    /** The names of a step's columns. */
    public static List<String> columns(RankerStep step, Rankings rankings) {
        return step.columnLabels().isEmpty() ? criteria(rankings) : step.columnLabels();
    }

    /** Settings or thresholds in words: "q 50, p 500". */
    public static String settings(Map<String, ?> settings) {
        return settings.entrySet().stream()
                .map(setting -> setting.getKey() + " "
                        + (setting.getValue() instanceof Double number ? Figures.exact(number) : setting.getValue()))
                .collect(Collectors.joining(", "));
    }
}
