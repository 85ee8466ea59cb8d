package org.ardls.io.write.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ardls.core.Ranked;
import org.ardls.core.explain.MethodAgreement;
import org.ardls.core.explain.MethodAgreement.Row;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.report.Dossier;
import org.ardls.io.write.Narration;

/** The operators against ARDLS (Yuen, Tables 4 and 11), turned so that long names have a row each. */
final class MethodSection {

    private MethodSection() {}

    static void fill(Dossier dossier, Element body) {
        dossier.explanation().methods().ifPresent(methods -> addTables(dossier, methods, body));
        if (!dossier.explanation().failures().isEmpty()) {
            body.child("div.caution.panel")
                    .add(
                            Element.of("h4", "Plug-ins that failed"),
                            Blocks.notes(dossier.explanation().failures()));
        }
    }

    private static void addTables(Dossier dossier, MethodAgreement methods, Element body) {
        List<Ranked> ranking = dossier.decision().ranking();
        body.child("p.lead").text(Narration.agreement(methods));
        body.child("p")
                .text("An operator is a classic recipe for weights; ev, the eigenvector, is that of most AHP tools."
                        + " Direct least squares (dls) seeks the weights whose ratios lie closest to the judgements, and"
                        + " ARDLS does so with a pull towards an operator. The misfit (RMSV) is the typical gap between a"
                        + " judgement and the ratio of its weights, averaged over the matrices.");
        body.child("h3").text("Weight (rank) by each method");
        Blocks.leadersThenAll(body, ranking, (parent, some) -> {
            Element plain = table(parent, methods, some, Row::ranking);
            addFooter(plain, "Misfit", methods, row -> Figures.fixed(row.rmsv(), 4));
        });
        body.child("h3").text("Weight (rank) by ARDLS, anchored on each");
        Blocks.leadersThenAll(body, ranking, (parent, some) -> {
            Element refined = table(parent, methods, some, Row::refinedRanking);
            addFooter(refined, "Misfit", methods, row -> Figures.fixed(row.refinedRmsv(), 4));
            addFooter(refined, "Misfit cut by", methods, row -> Figures.fixed(100 * row.gain(), 1) + "%");
        });
        body.child("p.note").text("First places are shaded; a rank that differs from this report's is underlined.");
    }

    private static Element table(
            Element parent, MethodAgreement methods, List<Ranked> ours, Function<Row, List<Ranked>> theirs) {
        List<String> headings = new ArrayList<>(List.of(""));
        List<Map<String, Ranked>> columns = new ArrayList<>();
        for (Row row : methods.rows()) {
            headings.add(row.method());
            columns.add(theirs.apply(row).stream().collect(Collectors.toMap(Ranked::name, r -> r, (a, b) -> a)));
        }
        Element body = Blocks.table(parent, "table.methods", headings);
        for (Ranked own : ours) {
            Element row = Blocks.row(body, own.name());
            for (Map<String, Ranked> column : columns) {
                Ranked other = column.getOrDefault(own.name(), own);
                row.child("td" + (other.rank() == 1 ? ".first" : "") + (other.rank() == own.rank() ? "" : ".differs"))
                        .text(Figures.fixed(other.weight(), 4) + " (" + other.rank() + ")");
            }
        }
        return body;
    }

    private static void addFooter(Element body, String label, MethodAgreement methods, Function<Row, String> cell) {
        Element footer = Blocks.row(body, label).with("class", "total");
        methods.rows().forEach(row -> footer.add(Element.of("td", cell.apply(row))));
    }
}
