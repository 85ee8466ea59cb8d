package org.ardls.read.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.model.Comparisons;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.study.Provenance;
import org.jspecify.annotations.Nullable;

/** Reads the matrices that a draft lists under "unlinked". */
final class UnlinkedBlocks {
    private static final List<String> KEYS = List.of("label", "sheet", "range", "question", "items", "pairs", "matrix");

    private UnlinkedBlocks() {}

    /** The blocks as a provenance. Unless drafts are allowed, each is a problem. */
    static Provenance read(@Nullable Value given, boolean allowed, Scope scope) {
        if (given == null || given.isNull()) {
            return Provenance.NONE;
        } else if (!given.isList()) {
            throw scope.fatal(
                    given.line,
                    "bad-value",
                    "\"unlinked\" is " + given.describe() + "; it lists the matrices that have no place yet");
        }
        List<LooseBlock> blocks = new ArrayList<>();
        for (Value entry : given.parts) {
            String label = Keys.description(entry.get("label"), scope);
            if (!allowed) {
                scope.problem(
                        entry,
                        Message.of("draft", "this is a draft, and the matrix ")
                                .name("label", label.isEmpty() ? Keys.description(entry.get("range"), scope) : label)
                                .say(
                                        " has no place yet; move its pairs under their criterion or person, or delete it"));
            } else if (Keys.check(entry, KEYS, scope)) {
                block(entry, label, scope).ifPresent(blocks::add);
            }
        }
        scope.diagnostics().requireNoProblem();
        return Provenance.of(List.of(), List.of(), blocks);
    }

    private static Optional<LooseBlock> block(Value entry, String label, Scope scope) {
        List<String> items = ItemNames.listed(entry, "items", scope);
        Value pairs = entry.get("pairs");
        Value judgements = pairs != null ? pairs : entry.get("matrix");
        if (items.isEmpty() || judgements == null) {
            scope.problem(entry, "bad-value", "an unlinked matrix needs its \"items\" and its \"pairs\"");
            return Optional.empty();
        }
        Comparisons read = pairs != null
                ? new Assessments().pairs(pairs, items, scope)
                : new Assessments().matrix(judgements, items, scope);
        String question = Keys.description(entry.get("question"), scope);
        Place place = scope.place(entry.line)
                .withSheet(Keys.description(entry.get("sheet"), scope))
                .withCells(Keys.description(entry.get("range"), scope));
        Message open = Message.of(
                        "draft",
                        question.isEmpty() ? "which criterion or person does this matrix belong to?" : question)
                .at(place);
        return Optional.ofNullable(read).map(given -> LooseBlock.of(label, items, given.matrix(), open));
    }
}
