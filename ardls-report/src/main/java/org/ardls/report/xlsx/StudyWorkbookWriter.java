package org.ardls.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import org.ardls.core.study.Study;

/** Writes a study as a workbook. That of an unfinished study is a questionnaire, in which only open cells can change. */
public final class StudyWorkbookWriter {
    private StudyWorkbookWriter() {}

    /** Writes the workbook, and leaves the stream open. */
    public static void write(Study study, OutputStream out) throws IOException {
        Book book = new Book(out);
        addSheets(book, study, new OutlineSheet(study), new AnswerLinks(new Formulas()));
        if (!study.people().isEmpty() || !study.attributes().isEmpty()) {
            PeopleSheet.write(book, study, study.attributeNames());
        }
        book.finish();
    }

    static void addSheets(Book book, Study study, OutlineSheet outline, AnswerLinks links) throws IOException {
        AnswerCells answers = new AnswerCells(study, links);
        new PairsSheet(study, outline, answers).write(book);
        new ValuesSheet(study, outline, answers).write(book);
        answers.writeLists(book);
        outline.write(book, answers);
    }
}
