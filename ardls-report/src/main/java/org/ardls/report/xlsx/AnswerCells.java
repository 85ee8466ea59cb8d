package org.ardls.report.xlsx;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ardls.core.study.Study;
import org.ardls.report.study.OpenEntries;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.ProtectionOption;

/** The cells that take answers: how the open ones look, what each offers, and the lock on all the others. */
final class AnswerCells {
    private static final String LISTS = "Scales";
    static final String OPEN_FILL = "FFF6D6";

    /** Whether the questions without an answer have cells to fill. */
    final boolean listsOpen;

    private final boolean questionnaire;
    /** Each list of choices, with its column on the sheet of lists. */
    private final Map<List<String>, Integer> lists = new LinkedHashMap<>();

    /** The answers that follow cells on other sheets; none outside a report's workbook. */
    final AnswerLinks links;

    AnswerCells(Study study, AnswerLinks links) {
        this.links = links;
        listsOpen = OpenEntries.areListed(study);
        questionnaire =
                listsOpen && !study.gaps().isEmpty() && !study.provenance().isDraft();
    }

    /** Opens a cell of the current row. As text, it keeps a typed 1/3 from becoming a date. */
    void open(Sheet sheet, int column, boolean asText) {
        sheet.cells
                .style(sheet.row(), column)
                .fillColor(OPEN_FILL)
                .borderStyle(BorderStyle.THIN)
                .horizontalAlignment("center")
                .format(asText ? "@" : "General")
                .protectionOption(ProtectionOption.LOCKED, false)
                .set();
    }

    /** Offers a list in a column, from a row down to the last one written. With {@code only}, nothing else is taken. */
    void offer(Sheet sheet, int column, int top, List<String> choices, boolean only) {
        String letters = Sheet.letters(lists.computeIfAbsent(choices, list -> lists.size()));
        sheet.cells
                .range(top, column, sheet.row() - 1, column)
                .validateWithListByFormula(LISTS + "!$" + letters + "$1:$" + letters + "$" + choices.size())
                .allowBlank(true)
                .showDropdown(true)
                .showErrorMessage(only)
                .errorStyle(DataValidationErrorStyle.STOP)
                .errorTitle("Not on the scale")
                .error("Pick one from the list.");
    }

    /** Asks for numbers in a column likewise, within bounds such as {@code #>=0}. The library does not escape them, so they hold no "<". */
    void askForNumbers(Sheet sheet, int column, int top, String advice, String... bounds) {
        String cell = Sheet.address(top, column);
        String tests = Arrays.stream(bounds)
                .map(bound -> "," + bound.replace("#", cell))
                .collect(Collectors.joining());
        sheet.cells
                .range(top, column, sheet.row() - 1, column)
                .validateWithFormula("AND(ISNUMBER(" + cell + ")" + tests + ")")
                .allowBlank(true)
                .showErrorMessage(true)
                .errorStyle(DataValidationErrorStyle.STOP)
                .errorTitle("Not on the scale")
                .error("Type " + advice + ".");
    }

    /** Ends a sheet. It is locked in a questionnaire, and where its answers follow a report's yellow cells. */
    void finish(Sheet sheet) throws IOException {
        if (questionnaire || !links.isEmpty()) {
            sheet.lock();
        }
        sheet.finish();
    }

    void writeLists(Book book) throws IOException {
        if (lists.isEmpty()) {
            return;
        }
        Sheet sheet = new Sheet(book, LISTS);
        int longest = lists.keySet().stream().mapToInt(List::size).max().orElseThrow();
        for (int row = 0; row < longest; row++) {
            int k = row;
            sheet.line(lists.keySet().stream()
                    .map(list -> k < list.size() ? list.get(k) : "")
                    .toArray());
        }
        finish(sheet);
    }
}
