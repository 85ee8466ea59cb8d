package org.ardls.read.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.read.table.Block;
import org.ardls.read.table.Vocabulary;

/** The problems in the cells of the blocks that count, or could. A cause is told without its symptoms. */
final class CellFaults {
    /** The problems that say what a block really is, so that its others follow from them. They are told once for a file. */
    private static final List<String> CAUSES = List.of("fuzzy", "chart-of-wins");

    private static final int MOST_SLIPS = 3;

    private CellFaults() {}

    /** @param draft whether faulty matrices are kept as open questions */
    static List<Message> of(SheetReading reading, boolean draft) {
        List<Message> problems = new ArrayList<>();
        Set<Message> told = new HashSet<>();
        Map<String, Message> causes = new LinkedHashMap<>();
        for (Block block : reading.blocksInPlay()) {
            boolean kept = draft && block.form() != Block.Form.SURVEY && block.form() != Block.Form.FUZZY_MATRIX;
            for (Message problem : kept ? List.<Message>of() : of(block)) {
                if (CAUSES.contains(problem.code())) {
                    causes.putIfAbsent(problem.code(), problem);
                } else if (problem.code().equals("more") || told.add(problem)) {
                    problems.add(problem);
                }
            }
            if (block.isUnfilled() && !reading.options.allowsUnfinished()) {
                problems.add(unfilled(block));
            }
        }
        return causes.isEmpty() ? List.copyOf(problems) : List.copyOf(causes.values());
    }

    /** The problems of one block. If it is something else, or its shape is wrong, what its cells seem to say means nothing. */
    static List<Message> of(Block block) {
        List<Message> all = block.diagnostics().problems();
        // A row of sums is not recognised while a cell above it is mistyped.
        boolean mistyped = block.diagnostics().problems().stream()
                .anyMatch(problem -> problem.code().equals("not-a-number"));
        all = all.stream()
                .filter(problem -> !(mistyped
                        && problem.code().equals("not-square")
                        && Vocabulary.namesSummary(problem.parts().getOrDefault("name", ""))))
                .toList();
        Map<String, List<Message>> byCode = all.stream().collect(Collectors.groupingBy(Message::code));
        for (String cause : List.of("unsaved-formula", "fuzzy", "chart-of-wins", "not-square")) {
            if (byCode.containsKey(cause)) {
                return byCode.get(cause);
            }
        }
        // Many pairs that disagree are one habit, such as writing the same number on both sides, and not many slips.
        int count = block.diagnostics().problemCount();
        boolean habit = count > MOST_SLIPS
                && byCode.getOrDefault("not-reciprocal", List.of()).size()
                        == all.size() - (byCode.containsKey("more") ? 1 : 0);
        return !habit
                ? all
                : List.of(Message.of("not-reciprocal")
                        .part("count", count)
                        .say(" pairs disagree across the diagonal. The first: ")
                        .say(all.get(0))
                        .at(all.get(0).place()));
    }

    /** Whether some problems must be settled before the links can be judged, as a survey's coding must. */
    static boolean explainAll(List<Message> problems, SheetReading reading) {
        return !problems.isEmpty()
                && (CAUSES.contains(problems.get(0).code())
                        || reading.parts.get(0).block().form() == Block.Form.SURVEY);
    }

    private static Message unfilled(Block block) {
        return Message.of(
                        "empty-template",
                        block.form() == Block.Form.SURVEY
                                ? "the survey has no row that can be read; add a row for each respondent"
                                : "this is an empty template: nothing compares " + Names.list(block.items())
                                        + "; fill in the judgements")
                .at(block.place());
    }
}
