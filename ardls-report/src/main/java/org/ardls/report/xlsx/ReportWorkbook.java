package org.ardls.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.report.document.Block;
import org.ardls.report.document.Document;
import org.ardls.report.wording.MethodNames;
import org.ardls.report.wording.Titles;

/** A report as a workbook: the working in formulas, the report's own text and tables, and the study's sheets for the reader. */
public final class ReportWorkbook {
    private static final int MOST_NODES = 200;
    private static final int MOST_RANKED = 5000;
    private static final int MOST_CELLS = 20_000;

    private ReportWorkbook() {}

    /**
     * Writes the workbook, leaves the stream open, and gives a warning if the study is too large for formulas.
     *
     * @param attributes the only ones of the people's that it may hold
     */
    public static List<String> write(Decision decision, List<String> attributes, Document report, OutputStream out)
            throws IOException {
        Book book = new Book(out);
        AnswerLinks links = new AnswerLinks(book.formulas);
        OutlineSheet outline = new OutlineSheet(decision.study());
        int nodes = decision.nodes().size();
        int ranked = decision.ranking().size();
        boolean fits = nodes <= MOST_NODES
                && ranked <= MOST_RANKED
                && (long) nodes * decision.study().alternatives().size() <= MOST_CELLS;
        String tooLarge = "the study is too large for formulas, so the workbook holds its results as plain values";
        if (fits) {
            writeWorking(book, book.formulas, links, outline, decision);
        }
        SheetRenderer.write(
                report.say(Block.Tone.CAUTION, fits ? "" : Titles.capitalised(tooLarge) + "."), book, "Report");
        StudyWorkbookWriter.addSheets(book, decision.study(), outline, links);
        if (!attributes.isEmpty()) {
            PeopleSheet.write(book, decision.study(), attributes);
        }
        book.finish();

        return fits ? List.of() : List.of(tooLarge);
    }

    private static void writeWorking(
            Book book, Formulas formulas, AnswerLinks links, OutlineSheet outline, Decision decision)
            throws IOException {
        String goal = decision.study().root().name();
        WorkingSheet result = new WorkingSheet(book, formulas, "Result", "Result: " + goal, 6);
        NodeSheets nodes = new NodeSheets(book, formulas, links);
        for (NodeResult node : decision.nodes()) {
            nodes.write(node, outline.number(node.path()));
        }
        WorkingSheet sheet = new WorkingSheet(
                book,
                formulas,
                "Synthesis",
                "Synthesis: " + goal,
                decision.nodes().size() + 1);
        SynthesisSheet synthesis = new SynthesisSheet(sheet, decision);
        Map<String, Term> ours = synthesis.write(
                nodes.summaries.isEmpty()
                        ? "From the measured values and ratings"
                        : "With the weights by " + MethodNames.of(decision.settings()),
                nodes.locals.stream().map(Priorities::ours).toList());
        Map<String, Term> byHand = nodes.summaries.isEmpty()
                ? Map.of()
                : synthesis.write(
                        "By hand, with the row means as weights",
                        nodes.locals.stream().map(Priorities::byHand).toList());
        sheet.finish();
        ResultSheet.write(result, decision, ours, byHand, nodes.summaries);
        result.finish();
    }
}
