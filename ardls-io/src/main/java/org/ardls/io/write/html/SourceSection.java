package org.ardls.io.write.html;

import java.util.List;
import org.ardls.core.study.FileResult;
import org.ardls.core.study.Origin;
import org.ardls.core.study.Provenance;
import org.ardls.core.whatif.report.Dossier;
import org.ardls.io.write.Sources;

/** Where each part of the study stood in its file, and how the file's own results compare. */
final class SourceSection {
    private static final int MOST_LISTED = 200;

    private SourceSection() {}

    static void fill(Dossier dossier, Element body) {
        Provenance provenance = dossier.decision().study().provenance();
        if (!Sources.areWorthTelling(provenance)) {
            return;
        }
        Element table = Blocks.table(body, "table.words", List.of("Node", "Cells", "Why it was put there"));
        for (Origin origin : Blocks.first(provenance.origins(), MOST_LISTED)) {
            Blocks.row(table, Sources.node(origin.place()))
                    .add(Element.of("td", Sources.cells(origin.place())), Element.of("td", origin.evidence()));
        }
        if (provenance.origins().size() > MOST_LISTED) {
            body.child("p.note").text((provenance.origins().size() - MOST_LISTED) + " more are not shown.");
        }
        if (!provenance.fileResults().isEmpty()) {
            body.add(
                    Element.of("h3", "The file's own results"),
                    Blocks.list(
                            provenance.fileResults(),
                            MOST_LISTED,
                            provenance.fileResults().size(),
                            FileResult::verdict));
        }
    }
}
