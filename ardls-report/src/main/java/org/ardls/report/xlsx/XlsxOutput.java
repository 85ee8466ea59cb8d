package org.ardls.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ardls.core.Decision;
import org.ardls.core.PluginInfo;
import org.ardls.core.Ranked;
import org.ardls.core.message.Message;
import org.ardls.core.ranking.Rankings;
import org.ardls.report.section.Documents;
import org.ardls.report.section.ProofSection;
import org.ardls.report.section.RankerSection;
import org.ardls.report.section.RankingSection;
import org.ardls.report.tabular.Rows;
import org.ardls.report.tabular.TabularOutput;
import org.ardls.report.wording.Escaping;

/** Results as a workbook: the table of the CSV output, and for a decision its ranking and its warnings too. */
public final class XlsxOutput extends TabularOutput {
    private final Book book;
    private final OutputStream out;
    private final boolean steps;
    private List<String> notes = List.of();

    /** Writes to this stream; with {@code steps}, a decision gets a sheet with the working of each matrix. */
    public XlsxOutput(OutputStream out, boolean steps) {
        this(new Book(out), out, steps);
    }

    private XlsxOutput(Book book, OutputStream out, boolean steps) {
        super(new SheetRows(book, "Results"));
        this.book = book;
        this.out = out;
        this.steps = steps;
    }

    @Override
    public void write(Map<String, List<PluginInfo>> byKind, List<String> problems) {
        throw new IllegalArgumentException("the plug-ins are listed as text, json or csv, and not as a workbook");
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
        decision.disqualified()
                .forEach(removed -> ranking.text("disqualified", removed.name(), removed.reason())
                        .end());
        ranking.flush();
        if (steps) {
            SheetRenderer.write(Documents.steps(decision), book, "Steps");
        }
        super.write(decision);
        notes = new ArrayList<>(List.of(decision.study().root().name(), RankingSection.method(decision)));
        if (ProofSection.isProved(decision)) {
            notes.add(ProofSection.summary(decision) + " " + ProofSection.scope(decision));
        }
        notes.addAll(decision.warnings());
    }

    /** The rankers stand side by side on a sheet of their own, with all their rows. */
    @Override
    public void write(Rankings rankings) throws IOException {
        Rows ranking = new SheetRows(book, "Ranking").text("name");
        rankings.results().forEach(result -> ranking.text(result.ranker() + " score", result.ranker() + " rank"));
        ranking.end();
        for (int row : RankerSection.rowsInOrder(rankings)) {
            ranking.text(rankings.decision().study().alternatives().get(row));
            rankings.results()
                    .forEach(result -> ranking.number(result.byRow().get(row).score())
                            .whole(result.byRow().get(row).rank()));
            ranking.end();
        }
        rankings.decision()
                .disqualified()
                .forEach(removed -> ranking.text(removed.name(), "disqualified: " + removed.reason())
                        .end());
        ranking.flush();
        SheetRenderer.write(Documents.rank(rankings), book, "Report");
        super.write(rankings);
        notes = Stream.concat(rankings.decision().messages().stream(), rankings.messages().stream())
                .map(Message::toString)
                .toList();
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
