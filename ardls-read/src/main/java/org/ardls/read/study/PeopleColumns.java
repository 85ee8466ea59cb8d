package org.ardls.read.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ardls.core.message.Message;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.table.AttributeColumn;
import org.ardls.read.table.Block;

/** Gives a study's people the attributes that stand in the columns beside their answers. */
final class PeopleColumns {
    private final Study.Builder study;
    private final Diagnostics diagnostics;

    /** The cells of each sheet's surveys. A column that one survey takes for an attribute may be another's answers. */
    private final Map<String, Set<Range>> surveys = new HashMap<>();

    /** The columns of a survey are those of each of its nodes, and are read once. */
    private final Set<List<Object>> read = new HashSet<>();

    private final Map<List<String>, String> known = new HashMap<>();
    private boolean contradicted;

    PeopleColumns(List<Part> parts, Study.Builder study, Diagnostics diagnostics) {
        this.study = study;
        this.diagnostics = diagnostics;
        for (Part part : parts) {
            if (part.block().form() == Block.Form.SURVEY) {
                surveys.computeIfAbsent(part.block().grid().sheet(), sheet -> new HashSet<>())
                        .add(part.block().range());
            }
        }
    }

    /** Adds the attributes of a block's people, given what the study calls each of them. */
    void add(Part part, UnaryOperator<String> called) {
        Block block = part.block();
        String sheet = block.grid().sheet();
        for (AttributeColumn column : block.attributes()) {
            if (read.add(List.of(sheet, column.cells(), part.entry().person()))
                    && surveys.getOrDefault(sheet, Set.of()).stream().noneMatch(column.cells()::overlaps)) {
                column.values().forEach((name, value) -> put(called.apply(name), value, column, block));
            }
        }
    }

    private void put(String person, String value, AttributeColumn column, Block block) {
        String earlier = known.putIfAbsent(List.of(person, Names.key(column.name())), value);
        if (earlier == null && !person.isEmpty()) {
            study.attribute(person, column.name(), value);
        } else if (earlier != null && !contradicted && !Names.key(earlier).equals(Names.key(value))) {
            contradicted = true;
            diagnostics.note(Message.of("attribute-differs")
                    .name("person", person)
                    .say(" has ")
                    .name("value", value)
                    .say(" for ")
                    .name("attribute", column.name())
                    .say(" here, and " + Names.quote(earlier) + " elsewhere; in such cases the first was kept")
                    .at(block.grid().at(column.cells())));
        }
    }
}
