package org.ardls.report.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Decision;
import org.ardls.core.Ranked;
import org.ardls.report.section.MustSection;
import org.ardls.report.section.RankingSection;
import org.ardls.report.section.SettingsSection;
import org.ardls.report.section.StepSection;

/** The first sheet of a report's workbook: how to use it, the ranking, and each matrix's consistency. */
final class ResultSheet {
    static final String YES_OR_NO = "\"yes\";;\"no\"";

    private static final String UNCHANGED = "No judgement on the nodes' sheets has changed, so the blue values hold.";
    private static final String UNUSABLE =
            "A YELLOW CELL IS EMPTY, OR HOLDS NO ANSWER THAT THE FORMULAS CAN USE. Mend it, or run the command below.";
    private static final String CHANGED =
            "A JUDGEMENT HAS CHANGED. The results by hand follow it, but the blue values and what rests on them are out of date.";

    private ResultSheet() {}

    /** Writes the sheet. The totals by hand are empty if nothing is compared in pairs. */
    static void write(
            WorkingSheet sheet,
            Decision decision,
            Map<String, Term> ours,
            Map<String, Term> byHand,
            List<MatrixWorking.Summary> matrices) {
        sheet.say(RankingSection.method(decision) + " " + RankingSection.provisional(decision));
        sheet.say(
                "Yellow cells hold the answers, and can be changed. Black numbers are formulas that follow them. Blue numbers are plain"
                        + " values, such as the weights that take a solver. All but the yellow cells are locked against slips, without a password.");
        int status = sheet.say(CHANGED);
        sheet.say("To renew the blue values, save this workbook and run: "
                + SettingsSection.command(List.of("FILE", "-o", "new.xlsx"), decision));
        String totals = writeRanking(sheet, "The ranking", decision, ours).text();
        if (!MustSection.sentence(decision).isEmpty()) {
            sheet.say(MustSection.sentence(decision));
        }
        String otherwise = "\"\"";
        if (!matrices.isEmpty()) {
            totals += "+"
                    + writeRanking(
                                    sheet,
                                    "The ranking by hand, with the row means of the normalised matrices as weights",
                                    decision,
                                    byHand)
                            .text();
            otherwise = "IF(" + writeMatrices(sheet, matrices).text() + ">0,\"" + CHANGED + "\",\"" + UNCHANGED + "\")";
        }
        sheet.textFormula(
                status,
                0,
                "IF(ISERROR(" + totals + "),\"" + UNUSABLE + "\"," + otherwise + ")",
                matrices.isEmpty() ? "" : UNCHANGED);
    }

    /** Gives the number of matrices that have changed. */
    private static Term writeMatrices(WorkingSheet sheet, List<MatrixWorking.Summary> matrices) {
        int top = sheet.table(
                "Consistency and fit",
                List.of(
                        "Matrix",
                        "CR by the mean of (Aw) / w",
                        "CR by column sums",
                        "CR by the eigenvalue",
                        "RMSV",
                        "Changed?"),
                matrices.stream().map(MatrixWorking.Summary::title).toList());
        List<Term> changed = new ArrayList<>();
        for (MatrixWorking.Summary matrix : matrices) {
            sheet.row(top + changed.size(), 4, matrix.figures()::get);
            changed.add(sheet.formula(top + changed.size(), 5, matrix.changed(), YES_OR_NO));
        }
        sheet.say(StepSection.WHY_THEY_DIFFER);
        return Term.sum(changed);
    }

    /** Gives the sum of the totals. */
    private static Term writeRanking(WorkingSheet sheet, String caption, Decision decision, Map<String, Term> totals) {
        List<String> names = decision.ranking().stream().map(Ranked::name).toList();
        int top = sheet.table(caption, List.of("", decision.hasScores() ? "Score" : "Total", "Weight", "Rank"), names);
        List<Term> results = sheet.column(top, 1, names.size(), k -> totals.getOrDefault(names.get(k), Term.number(0)));
        Term sum = Term.sum(results);
        List<Term> weights = sheet.column(
                top,
                2,
                names.size(),
                k -> sum.value() > 0 ? results.get(k).over(sum) : Term.number(1.0 / names.size()));
        List<Term> compared = decision.hasScores() ? results : weights;
        double equal = decision.hasScores() || names.size() <= ComparisonMatrix.MAX_SIZE
                ? 1e-6
                : 1e-6 * Term.max(weights).value();
        for (int k = 0; k < names.size(); k++) {
            Term limit = compared.get(k).plus(Term.number(equal));
            long better =
                    Term.values(compared).filter(other -> other > limit.value()).count();
            sheet.formula(
                    top + k,
                    3,
                    Term.of("1+SUMPRODUCT(1*(" + Term.range(compared) + ">" + limit.text() + "))", 1.0 + better),
                    "0");
        }
        return sum;
    }
}
