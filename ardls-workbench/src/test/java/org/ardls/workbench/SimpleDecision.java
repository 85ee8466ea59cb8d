package org.ardls.workbench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What the manual promises of a decision, in the plainest way: outlines are never changed or dropped, and an answer counts
 * wherever its question stands. An item is known by the name that it was first given.
 */
final class SimpleDecision {
    static final String GOAL = "Goal";

    /**
     * A criterion, or an alternative, whose parent is empty.
     *
     * @param way how it weighs the alternatives while it is a leaf
     * @param grades as "High#7". The number tells it from a namesake that was typed again after an Undo.
     * @param becomes for every grade that it has had, the one that its answers count as, which may be itself
     */
    record Part(String name, String parent, String way, List<String> grades, Map<String, String> becomes) {
        static Part named(String name, String parent) {
            return new Part(name, parent, "COMPARED", List.of(), Map.of());
        }

        Part at(String newName, String newParent) {
            return new Part(newName, newParent, way, grades, becomes);
        }

        String gradeOf(String given) {
            String next = becomes.getOrDefault(given, given);
            return next.equals(given) ? given : gradeOf(next);
        }
    }

    /**
     * A question.
     *
     * @param kind pair, grade or value
     * @param leaf empty for a pair of criteria
     * @param second empty unless it is a pair
     */
    record Question(String kind, String leaf, String first, String second) {}

    /** An answer. If it came by a merge it has an author, and may cover an answer of the person's own. */
    record Answer(String text, String author, Optional<Answer> covered) {
        static Answer own(String text) {
            return new Answer(text, "", Optional.empty());
        }
    }

    /** What the owner set aside. Unless these are cleared answers, it is the person themselves. */
    record Aside(int serial, String person, String mergedInto, Optional<Map<Question, Answer>> cleared) {}

    final List<Map<String, Part>> versions = new ArrayList<>();
    final Map<String, Map<Question, Answer>> answers = new TreeMap<>();
    final List<Aside> aside = new ArrayList<>();
    private final Map<Integer, Integer> undo = new HashMap<>();
    private final Map<Integer, Integer> redo = new HashMap<>();
    private int now;
    private int serials;

    SimpleDecision(Map<String, Part> first) {
        versions.add(new TreeMap<>(first));
    }

    Map<String, Part> outline() {
        return versions.get(now);
    }

    List<String> below(String parent) {
        return outline().keySet().stream()
                .filter(key -> outline().get(key).parent().equals(parent))
                .toList();
    }

    /** Makes a new version by changing a copy of the present one. */
    void edit(Consumer<Map<String, Part>> change) {
        Map<String, Part> next = new TreeMap<>(outline());
        change.accept(next);
        undo.put(versions.size(), now);
        now = versions.size();
        versions.add(next);
    }

    /** Tells whether there was anything to undo or redo. */
    boolean turn(boolean back) {
        Integer target = (back ? undo : redo).get(now);
        if (target != null) {
            if (back) {
                redo.put(target, now);
            }
            now = target;
        }
        return target != null;
    }

    /** The people who count. */
    List<String> people() {
        return answers.keySet().stream()
                .filter(person -> asideOf(person).isEmpty())
                .toList();
    }

    /** Whose answers a person's link leads to; empty if it leads nowhere. */
    Optional<String> behindLink(String person) {
        return Optional.of(asideOf(person).map(Aside::mergedInto).orElse(person))
                .filter(people()::contains);
    }

    /** Takes an answer that came by this person's link. */
    void answer(String link, Question question, String text) {
        answers.get(link).put(question, Answer.own(text));
        String person = behindLink(link).orElseThrow();
        if (!person.equals(link)) {
            Optional<Answer> covered = Optional.ofNullable(answers.get(person).get(question))
                    .flatMap(before -> before.author().isEmpty() ? Optional.of(before) : before.covered());
            answers.get(person).put(question, new Answer(text, link, covered));
        }
    }

    void merge(String person, String into) {
        answers.get(person)
                .forEach((question, answer) ->
                        answers.get(into).putIfAbsent(question, new Answer(answer.text(), person, Optional.empty())));
        setAside(person, into, Optional.empty());
    }

    void remove(String person) {
        setAside(person, "", Optional.empty());
    }

    void clear(String person) {
        setAside(person, "", Optional.of(answers.put(person, new HashMap<>())));
    }

    void restore(Aside one) {
        aside.remove(one);
        if (one.cleared().isPresent()) {
            Map<Question, Answer> replaced = new HashMap<>();
            one.cleared().get().forEach((question, answer) -> {
                Answer newer = answers.get(one.person()).put(question, answer);
                if (newer != null) {
                    replaced.put(question, newer);
                }
            });
            if (!replaced.isEmpty()) {
                setAside(one.person(), "", Optional.of(replaced));
            }
        } else if (!one.mergedInto().isEmpty()) {
            Stream.concat(answers.values().stream(), aside.stream().flatMap(other -> other.cleared().stream()))
                    .forEach(given -> {
                        given.replaceAll((question, answer) -> answer.author().equals(one.person())
                                ? answer.covered().orElse(answer)
                                : answer);
                        given.values().removeIf(answer -> answer.author().equals(one.person()));
                    });
        }
    }

    /** Every answer that counts, as "person: node: first answer second", and how each leaf is measured. */
    Set<String> facts() {
        Set<String> facts = new TreeSet<>();
        for (String person : people()) {
            answers.get(person)
                    .forEach((question, answer) ->
                            fact(question, answer.text()).ifPresent(fact -> facts.add(person + ": " + fact)));
        }
        outline().forEach((key, part) -> {
            if (!below("").isEmpty() && below(key).isEmpty() && part.way().equals("PROPORTION")) {
                facts.add(part.name() + ": less is better");
            }
        });
        return facts;
    }

    /** An answer in words, if its question stands now. A pair's answer is negative if the second item wins. */
    Optional<String> fact(Question question, String answer) {
        Part first = outline().get(question.first());
        Part second = outline().get(question.second());
        Part node = outline().get(question.leaf().isEmpty() && first != null ? first.parent() : question.leaf());
        boolean stands = first != null
                && node != null
                && (question.leaf().isEmpty()
                        ? second != null && second.parent().equals(first.parent())
                        : below(question.leaf()).isEmpty() && kind(node).equals(question.kind()));
        if (!stands || (question.kind().equals("pair") && second == null)) {
            return Optional.empty();
        }
        String said = switch (question.kind()) {
            case "pair" ->
                answer.startsWith("-")
                        ? second.name() + " " + answer.substring(1) + " " + first.name()
                        : first.name() + " " + answer + " " + second.name();
            case "grade" -> first.name() + " " + word(node.gradeOf(answer));
            default -> first.name() + " " + answer;
        };
        return Optional.of(node.name() + ": " + said)
                .filter(fact ->
                        !question.kind().equals("grade") || node.grades().contains(node.gradeOf(answer)));
    }

    /** A grade as people see it. */
    static String word(String grade) {
        return grade.replaceFirst("#.*", "");
    }

    static String kind(Part leaf) {
        return leaf.way().equals("COMPARED") ? "pair" : leaf.way().equals("GRADES") ? "grade" : "value";
    }

    private void setAside(String person, String mergedInto, Optional<Map<Question, Answer>> cleared) {
        aside.add(new Aside(serials++, person, mergedInto, cleared));
    }

    private Optional<Aside> asideOf(String person) {
        return aside.stream()
                .filter(one -> one.person().equals(person) && one.cleared().isEmpty())
                .findFirst();
    }
}
