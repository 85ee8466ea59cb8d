package org.ardls.report.tabular;

import java.util.List;
import org.ardls.api.RankerStep;
import org.ardls.core.ranking.Firmness;
import org.ardls.core.ranking.RankerResult;
import org.ardls.core.ranking.Rankings;
import org.ardls.report.wording.RankerWords;
import org.ardls.report.wording.Titles;

/** The rankers' results as a row for each finding, to be filtered by its first column. */
final class RankingsRows {
    private final Rows rows;

    RankingsRows(Rows rows) {
        this.rows = rows;
    }

    void write(Rankings rankings) {
        rows.text("finding", "ranker", "name", "value", "rank", "criterion", "note")
                .end();
        for (RankerResult result : rankings.results()) {
            String better = (result.lowerIsBetter() ? "lower" : "higher") + " is better";
            result.ranking()
                    .forEach(place -> rows.text("score", result.ranker(), place.name())
                            .number(place.score())
                            .whole(place.rank())
                            .text("", better)
                            .end());
        }
        rankings.decision()
                .disqualified()
                .forEach(removed -> note("disqualified", "", removed.name(), removed.reason()));
        rankings.failures().forEach(failure -> note("failure", failure.ranker(), "", failure.toString()));
        List<String> criteria = RankerWords.criteria(rankings);
        for (int column = 0; column < criteria.size(); column++) {
            rows.text("weight", "", "")
                    .number(rankings.table().weights().get(column))
                    .text(
                            "",
                            criteria.get(column),
                            (rankings.table().lowerIsBetter(column) ? "lower" : "higher") + " is better")
                    .end();
        }
        rankings.results().forEach(this::writeFirmness);
        rankings.results().forEach(result -> result.steps().forEach(step -> write(step, result.ranker(), rankings)));
    }

    private void writeFirmness(RankerResult result) {
        String id = result.ranker();
        Firmness firmness = result.firmness();
        result.settings().forEach((name, value) -> note("setting", id, name, value));
        result.compromise().forEach(name -> note("compromise", id, name, ""));
        firmness.nearestChange()
                .ifPresent(change -> rows.text("switch", id, change.winner())
                        .number(change.to())
                        .text("", Titles.of(change.path()), "found numerically")
                        .end());
        rows.text("reach", id, "").number(firmness.reach()).end();
        firmness.reversals().forEach((loser, winner) -> note("winner-without", id, loser, winner));
        rows.text("losers-tried", id, "").whole(firmness.losersTried()).end();
    }

    private void write(RankerStep step, String ranker, Rankings rankings) {
        List<String> names = RankerWords.rows(step, rankings);
        List<String> columns = RankerWords.columns(step, rankings);
        for (int row = 0; row < names.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                rows.text("step", ranker, names.get(row))
                        .number(step.value(row, column))
                        .text("", columns.get(column), step.name())
                        .end();
            }
        }
    }

    private void note(String finding, String ranker, String name, String note) {
        rows.text(finding, ranker, name).blank(3).text(note).end();
    }
}
