package org.ardls.read.table.pairs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.judgement.Judgements;
import org.ardls.read.judgement.Places;
import org.ardls.read.judgement.Spelling;
import org.ardls.read.table.AnswerReader;
import org.ardls.read.table.Content;

/** Makes one matrix of some rows of pairs. */
final class PairReader {
    private final NameColumns names;
    private final AnswerColumns answers;
    private final List<Integer> rows;
    private final Places places;
    private final Diagnostics diagnostics;
    private final List<String> items = new ArrayList<>();
    private final Map<String, Integer> index = new HashMap<>();

    PairReader(NameColumns names, AnswerColumns answers, List<Integer> rows, Place whole, Diagnostics diagnostics) {
        this.names = names;
        this.answers = answers;
        this.rows = rows;
        this.places = Places.of(whole, row -> names.grid().at(row, answers.column(row)));
        this.diagnostics = diagnostics;
    }

    /** The items in the order in which they first appear, once they are read. */
    List<String> items() {
        return items;
    }

    Content read() {
        for (int row : rows) {
            enrol(row, names.left(row));
            enrol(row, names.right(row));
        }
        Judgements judgements = new Judgements(items, places, diagnostics);
        Set<String> told = new HashSet<>();
        // A questionnaire may name the left item once for all its rows.
        List<String> lefts =
                rows.stream().map(names::left).filter(name -> !name.isEmpty()).toList();
        boolean leftNamedOnce = new HashSet<>(lefts).size() == lefts.size() && lefts.size() == items.size() - 1;
        String left = "";
        for (int row : rows) {
            left = names.left(row).isEmpty() && leftNamedOnce ? left : names.left(row);
            Integer i = index.get(Names.key(left));
            Integer j = index.get(Names.key(names.right(row)));
            AnswerReader.Outcome outcome = answers.read(row);
            if (outcome instanceof AnswerReader.Miscoded miscoded
                    && told.add(miscoded.problem().code())) {
                diagnostics.problem(miscoded.problem().at(places.entryPlace(row)));
            } else if (outcome instanceof AnswerReader.Times times && i != null && j != null) {
                judgements.add(times.leftIsSubject() ? i : j, times.leftIsSubject() ? j : i, times.entry(), row);
            } else if (outcome instanceof AnswerReader.Times times
                    && !times.entry().isAbsent()) {
                diagnostics.problem(Message.of("no-name")
                        .name("value", times.entry().text())
                        .say(" has no two names beside it; write A, B and the judgement")
                        .at(names.grid().at(row)));
            }
        }
        ComparisonMatrix matrix = judgements.build();
        if (matrix == null) {
            return new Content.Faulty();
        }
        checkSpelling(matrix);
        return new Content.Judged(matrix);
    }

    private void enrol(int row, String name) {
        Integer known = name.isEmpty() ? Integer.valueOf(-1) : index.putIfAbsent(Names.key(name), items.size());
        if (known == null) {
            items.add(name);
            if (items.size() > ComparisonMatrix.MAX_SIZE) {
                throw diagnostics.fatal(Message.of("limit", Limits.TOO_MANY_ITEMS)
                        .at(names.grid().at(row)));
            }
        } else if (known >= 0 && !items.get(known).equals(name)) {
            diagnostics.note(Message.of("names-differ")
                    .name("name", name)
                    .say(" was read as ")
                    .name("other", items.get(known)));
        }
    }

    /** A misspelt name is a new item with one judgement, which its near namesake lacks. */
    private void checkSpelling(ComparisonMatrix matrix) {
        for (int i = 0; !matrix.isComplete() && i < items.size(); i++) {
            int meant = Spelling.meant(items, i, matrix);
            for (int row : meant < 0 ? List.<Integer>of() : rows) {
                if (names.left(row).equals(items.get(i)) || names.right(row).equals(items.get(i))) {
                    diagnostics.problem(Spelling.problem(items.get(i), items.get(meant))
                            .at(names.grid().at(row)));
                    return;
                }
            }
        }
    }
}
