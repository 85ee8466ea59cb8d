package org.ardls.io.write.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.ardls.core.Decision;
import org.ardls.core.Ranked;
import org.ardls.io.write.Escaping;
import org.ardls.io.write.Wording;
import org.ardls.io.write.tabular.Rows;
import org.ardls.io.write.tabular.TabularOutput;
import org.dhatim.fastexcel.Workbook;

/** Results as a workbook: the table of the CSV output, and for a decision its ranking and its warnings too. */
public final class XlsxOutput extends TabularOutput {
    private final Workbook book;
    private final OutputStream out;
    private List<String> notes = List.of();

    /** Writes to this stream. */
    public XlsxOutput(OutputStream out) {
        this(Sheet.book(out), out);
    }

    private XlsxOutput(Workbook book, OutputStream out) {
        super(new SheetRows(book, "Results"));
        this.book = book;
        this.out = out;
    }

    @Override
    public void write(Decision decision) throws IOException {
        Rows ranking = new SheetRows(book, "Ranking");
        ranking.text("rank", "name", "weight")
                .text(decision.hasScores() ? new String[] {"score"} : new String[0])
                .end();
        for (Ranked ranked : decision.ranking()) {
            ranking.whole(ranked.rank())
                    .text(ranked.name())
                    .number(ranked.weight())
                    .number(decision.score(ranked.name()))
                    .end();
        }
        ranking.flush();
        super.write(decision);
        notes = new ArrayList<>(List.of(decision.study().root().name(), Wording.summary(decision)));
        Wording.proved(decision).ifPresent(proved -> notes.add(proved + " " + Wording.beyondProof(decision)));
        notes.addAll(decision.warnings());
    }

    @Override
    public void close() throws IOException {
        super.close();
        if (!notes.isEmpty()) {
            Sheet sheet = new Sheet(book, "Notes", 120);
            notes.forEach(note -> sheet.line(Escaping.line(note)));
            sheet.finish();
        }
        book.finish();
        out.flush();
    }
}
