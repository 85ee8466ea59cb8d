package org.ardls.report.section;

import java.util.List;
import org.ardls.core.Decision;
import org.ardls.core.study.FileResult;
import org.ardls.core.study.Origin;
import org.ardls.core.study.Provenance;
import org.ardls.report.document.Document;
import org.ardls.report.document.Table;
import org.ardls.report.wording.MethodNames;
import org.ardls.report.wording.Titles;

/** Where each part of a study stood in its file, and how the file's own results compare. A lone matrix needs neither. */
final class SourceSection {
    private static final int MOST_LISTED = 100;

    private SourceSection() {}

    static void add(Document document, Decision decision) {
        Provenance provenance = decision.study().provenance();
        if (provenance.origins().size() < 2 && provenance.fileResults().isEmpty()) {
            return;
        }
        Table table = document.section("sources", "Read from the file")
                .table("Where each part was found", "Node", "Cells", "Why it was put there");
        for (Origin origin : table.first(provenance.origins(), MOST_LISTED)) {
            table.row(Titles.of(origin.place()))
                    .text(Titles.cells(origin.place()))
                    .text(origin.evidence());
        }
        addResults(document, decision);
    }

    static void addResults(Document document, Decision decision) {
        Provenance provenance = decision.study().provenance();
        List<String> verdicts = provenance.fileResults().stream()
                .map(FileResult::verdict)
                .map(MethodNames::spelledOut)
                .toList();
        List<String> methods = MethodNames.ofFile(provenance);
        String other = MethodNames.otherThanFile(methods, decision.settings());
        document.section("The file's own results")
                .list(MatrixSection.some(verdicts, MOST_LISTED, verdicts.size()))
                .say(
                        other.isEmpty()
                                ? ""
                                : other + " To rank as the file does, "
                                        + provenance.fileResults().stream()
                                                .flatMap(result -> result.ranker().stream())
                                                .findFirst()
                                                .map(id -> "run rank with --ranker " + id + " ")
                                                .orElse("give ")
                                        + MethodNames.options(methods.get(0)) + ".");
    }
}
