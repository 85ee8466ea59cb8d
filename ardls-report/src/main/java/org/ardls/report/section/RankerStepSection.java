package org.ardls.report.section;

import java.util.List;
import org.ardls.api.RankerStep;
import org.ardls.core.ranking.RankerResult;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.study.Answers;
import org.ardls.core.text.Figures;
import org.ardls.report.document.Document;
import org.ardls.report.document.Table;
import org.ardls.report.wording.Numbers;
import org.ardls.report.wording.RankerWords;

/** The table that was ranked, and each ranker's working. */
final class RankerStepSection {
    private static final int MOST_ROWS = 100;

    private RankerStepSection() {}

    /** Adds nothing unless the rankers were asked for their working. */
    static void add(Document document, Rankings rankings) {
        if (rankings.results().stream().allMatch(result -> result.steps().isEmpty())) {
            return;
        }
        Table given = document.section("The table that was ranked")
                .table("The table that was ranked", "Alternative")
                .headings(RankerWords.criteria(rankings));
        List<String> names = given.first(rankings.decision().study().alternatives(), MOST_ROWS);
        for (int row = 0; row < names.size(); row++) {
            given.row(names.get(row));
            for (int column = 0; column < rankings.table().columns(); column++) {
                given.text(Figures.rounded(
                        rankings.table().value(row, column),
                        rankings.kinds().get(column) == Answers.Kind.SCORES ? 15 : 4));
            }
        }
        for (RankerResult result : rankings.results()) {
            for (RankerStep step : result.steps()) {
                add(document, RankerWords.name(result.ranker()) + ": " + step.name(), step, rankings);
            }
        }
    }

    private static void add(Document document, String title, RankerStep step, Rankings rankings) {
        List<String> columns = RankerWords.columns(step, rankings);
        Table table = document.section(title)
                .table(title, step.rowLabels().isEmpty() ? "Alternative" : "Point")
                .headings(columns)
                .note(step.formula());
        List<String> rows = table.first(RankerWords.rows(step, rankings), MOST_ROWS);
        for (int row = 0; row < rows.size(); row++) {
            table.row(rows.get(row));
            for (int column = 0; column < columns.size(); column++) {
                table.number(
                        step.value(row, column),
                        Numbers.decimals(rankings.table().rows()));
            }
        }
    }
}
