package org.ardls.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.completion.LogFit;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Figures;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.ardls.core.wording.Suggestions;

/** The values that a must tests: those of a criterion that is measured or rated, or else a column of the facts. */
final class MustColumn {
    /** What people write for "no value". */
    private static final Set<String> BLANKS =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "?", "-", "\u2013", "\u2014", "tbd", "tbc", "unknown");

    /** Each alternative's value, in the study's order; empty where it has none. */
    final List<String> texts = new ArrayList<>();

    /** What each grade is worth, by its {@link Names#key}; empty unless the column is rated by grades. */
    final Map<String, Double> grades = new LinkedHashMap<>();

    /** @throws ProblemException if the study has no such column */
    MustColumn(Study study, Must must) {
        List<Criterion> named = criteriaNamed(study, must.column());
        List<Criterion> valued = named.stream()
                .filter(node -> node.children().isEmpty() && node.kind() != Answers.Kind.JUDGEMENTS)
                .toList();
        List<String> facts = study.screening().factNames();
        int fact = new NameIndex(facts).find(must.column());
        if (valued.size() == 1) {
            readCriterion(valued.get(0), study.alternatives());
        } else if (fact >= 0) {
            for (String name : study.alternatives()) {
                String text =
                        study.screening().facts().getOrDefault(name, Map.of()).getOrDefault(facts.get(fact), "");
                texts.add(
                        BLANKS.contains(Names.key(text)) && !Names.key(text).equals(Names.key(must.limit()))
                                ? ""
                                : text);
            }
        } else {
            throw new ProblemException(Message.of("bad-must", "the must ")
                    .name("must", must.toString())
                    .say(whyNot(study, must.column(), named, valued)));
        }
    }

    /** The different values. */
    List<String> given() {
        return texts.stream().filter(text -> !text.isEmpty()).distinct().toList();
    }

    /** The nodes with this name or this path below the goal; failing those, with this name before a unit in brackets. */
    private static List<Criterion> criteriaNamed(Study study, String name) {
        String key = Names.key(name);
        List<Criterion> exact = study.nodes().stream()
                .filter(node -> key.equals(Names.key(node.name())) || key.equals(Names.key(below(node))))
                .toList();
        return !exact.isEmpty()
                ? exact
                : study.nodes().stream()
                        .filter(node -> key.equals(Names.key(node.name()).replaceFirst("[(\\[].*[)\\]]$", "")))
                        .toList();
    }

    private static String below(Criterion node) {
        return Phrases.path(node.path().subList(1, node.path().size()));
    }

    private static Message whyNot(Study study, String column, List<Criterion> named, List<Criterion> valued) {
        if (valued.size() > 1) {
            return Message.of(
                    "bad-must",
                    " could mean several criteria; use one of "
                            + Names.list(valued.stream().map(MustColumn::below).toList()));
        } else if (!named.isEmpty()) {
            return Message.of(
                    "bad-must",
                    " names a criterion that has no values, as it "
                            + (named.get(0).children().isEmpty() ? "is compared in pairs" : "has criteria below it")
                            + "; a must tests what is measured or rated, or a fact");
        }
        List<String> known = new ArrayList<>(study.screening().factNames());
        study.nodes().stream()
                .filter(node -> node.children().isEmpty() && node.kind() != Answers.Kind.JUDGEMENTS)
                .forEach(node -> known.add(node.name()));
        return Message.of("bad-must", " has no values to test: ")
                .say(Suggestions.unknown(column, "the facts and the measured or rated criteria", known));
    }

    /** Several people's value is the mean of those who gave one, by their votes. That of grades is the mean of their worth. */
    private void readCriterion(Criterion node, List<String> alternatives) {
        if (node.kind() == Answers.Kind.RATINGS) {
            readGrades(node.scale());
        }
        List<Response> people = node.answers()
                .map(own -> List.of(new Response(node.name(), 1, own)))
                .orElse(node.responses());
        ItemList items = new ItemList(node.items(), "the items");
        for (String name : alternatives) {
            int item = items.indexOf(name);
            Set<String> given = new HashSet<>();
            double sum = 0;
            double votes = 0;
            for (Response person : item < 0 ? List.<Response>of() : people) {
                Answers answers = person.answers();
                if (person.vote() > 0 && answers.matrix().isEmpty() && answers.hasValue(item)) {
                    String grade = answers.grade(item).orElse(null);
                    given.add(grade != null ? grade : Figures.exact(answers.numbers[item]));
                    sum += person.vote()
                            * (grade != null
                                    ? grades.getOrDefault(Names.key(grade), Double.NaN)
                                    : answers.numbers[item]);
                    votes += person.vote();
                }
            }
            // Twelve digits, so that a mean of exactly 6 is not 5.999...
            texts.add(
                    given.isEmpty()
                            ? ""
                            : given.size() == 1
                                    ? given.iterator().next()
                                    : (grades.isEmpty() ? "" : MustLimit.WORTH) + Figures.rounded(sum / votes, 12));
        }
    }

    /** Compared grades count by their logarithmic least squares weights, so that no choice of method changes who qualifies. */
    private void readGrades(Scale scale) {
        ComparisonMatrix matrix = scale.comparisons().orElse(null);
        if (matrix == null) {
            IntStream.range(0, scale.grades().size())
                    .forEach(k -> grades.put(
                            Names.key(scale.grades().get(k)), scale.ratings().get(k)));
        } else if (matrix.connectedGroups().size() == 1) {
            double[] weights = LogFit.of(matrix).toArray();
            double best = Arrays.stream(weights).max().orElseThrow();
            IntStream.range(0, weights.length)
                    .forEach(k -> grades.put(Names.key(scale.grades().get(k)), weights[k] / best));
        }
    }
}
