package org.ardls.read.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Origin;
import org.ardls.core.study.Provenance;
import org.ardls.core.study.Study;
import org.ardls.read.Diagnostics;
import org.ardls.read.map.MapEntry;
import org.ardls.read.outline.Outline;
import org.ardls.read.table.Content;

/** Builds a study from the lines of a map and the blocks that they name. It does not know who wrote the lines. */
final class StudyAssembly {
    private final Study.Builder builder = Study.builder(Outline.GOAL);
    private final List<Origin> origins = new ArrayList<>();

    private StudyAssembly() {}

    /** The study of a reading whose faults are told, or a refusal for its gaps. */
    static Study build(SheetReading reading, List<LooseBlock> loose, Diagnostics diagnostics) {
        StudyAssembly assembly = new StudyAssembly();
        GradeTable grades = reading.grades;
        List<Part> placed = reading.parts.stream()
                .filter(part -> part.entry().under() != null)
                .toList();
        List<String> alternatives = grades != null ? List.copyOf(grades.rows().keySet()) : reading.alternatives();
        if (!alternatives.isEmpty()) {
            assembly.builder.alternatives(alternatives);
        }
        Set<List<String>> graded = grades == null ? Set.of() : grades.paths();
        assembly.addCriteria(placed, reading.newCriteria(), Set.copyOf(reading.alternatives()), graded);
        PeopleColumns people = new PeopleColumns(reading.parts, assembly.builder, diagnostics);
        for (Part part : placed) {
            if (part.role() == Part.Role.USED && !part.block().isFaulty()) {
                assembly.add(part, graded);
                people.add(part, naming(part.entry().person(), part.block().content()));
            }
        }
        if (grades != null) {
            grades.rate(assembly.builder, diagnostics);
        }
        Study study = assembly.builder
                .provenance(Provenance.of(assembly.origins, List.of(), loose))
                .build();
        Map<List<String>, Place> places = new HashMap<>();
        assembly.origins.forEach(origin ->
                places.putIfAbsent(origin.place().path(), origin.place().withPerson("")));
        for (Message gap : reading.options.allowsUnfinished() ? List.<Message>of() : study.gaps()) {
            diagnostics.problem(gap.at(places.getOrDefault(gap.place().path(), gap.place())));
        }
        if (diagnostics.problemCount() > 0) {
            throw reading.search.refusal();
        }
        return study;
    }

    /** A node's criteria are the items of its first block, unless those are alternatives or grades, and then any new ones. */
    private void addCriteria(
            List<Part> placed, List<MapEntry> added, Set<String> alternatives, Set<List<String>> graded) {
        Map<List<String>, Set<String>> criteria = new HashMap<>();
        Set<List<String>> parents = new HashSet<>();
        Stream.concat(placed.stream().map(Part::entry), added.stream())
                .map(StudyAssembly::path)
                .forEach(path -> parents.add(path.subList(0, path.size() - 1)));
        for (Part part : placed) {
            List<String> path = path(part.entry());
            if (!graded.contains(path)
                    && (path.size() == 1 || parents.contains(path) || !alternatives.containsAll(part.names()))) {
                criteria.putIfAbsent(path, new LinkedHashSet<>(part.names()));
            }
        }
        for (MapEntry entry : added) {
            List<String> path = path(entry);
            criteria.computeIfAbsent(path.subList(0, path.size() - 1), key -> new LinkedHashSet<>())
                    .add(path.get(path.size() - 1));
        }
        criteria.entrySet().stream()
                .sorted(Comparator.comparingInt(node -> node.getKey().size()))
                .forEach(node -> builder.at(node.getKey()).criteria(List.copyOf(node.getValue())));
    }

    private void add(Part part, Set<List<String>> graded) {
        List<String> path = path(part.entry());
        String person = part.entry().person();
        if (!graded.contains(path)) {
            answer(builder.at(path), person, part.names(), part.block().content());
        }
        origins.add(Origin.of(part.block().place().withPath(path).withPerson(person), part.linkedBy(), part.remark()));
    }

    private static List<String> path(MapEntry entry) {
        return Stream.concat(Stream.of(Outline.GOAL), Objects.requireNonNull(entry.under()).stream())
                .toList();
    }

    /** A survey that is a person's is that person if it has one respondent, and else gives its name to each of them. */
    private static UnaryOperator<String> naming(String person, Content content) {
        boolean alone = !(content instanceof Content.Polled polled)
                || polled.respondents().size() + polled.unreadable().size() == 1;
        return name -> person.isEmpty() ? name : alone ? person : person + ": " + name;
    }

    private static void answer(NodeBuilder at, String person, List<String> names, Content content) {
        NodeBuilder node = person.isEmpty() || content instanceof Content.Polled ? at : at.by(person);
        if (content instanceof Content.Judged judged) {
            node.matrix(names, judged.matrix());
        } else if (content instanceof Content.Scored scored) {
            for (int i = 0; i < names.size(); i++) {
                node.score(names.get(i), scored.values().get(i));
            }
        } else if (content instanceof Content.Polled polled) {
            UnaryOperator<String> called = naming(person, content);
            node.survey();
            polled.respondents()
                    .forEach((name, matrix) -> node.by(called.apply(name)).matrix(names, matrix));
            polled.unreadable()
                    .forEach(exclusion -> node.unreadable(called.apply(exclusion.name()), exclusion.reason()));
        }
    }
}
