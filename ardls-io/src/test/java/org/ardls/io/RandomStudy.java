package org.ardls.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Study;

/** A random hierarchy with random judgements by one person or several. */
final class RandomStudy {
    private static final List<String> CRITERIA = List.of(
            "Price",
            "Quality",
            "Lead time",
            "Service level",
            "Reliability",
            "Safety",
            "Comfort",
            "Running cost",
            "Distance to school",
            "Größe",
            "Надёжность",
            "环境影响",
            "Garantía",
            "Maintenance",
            "Noise",
            "Flexibility",
            "Reputation",
            "Battery life",
            "Kenyamanan",
            "Resale value",
            "Capacity",
            "Design",
            "Risk",
            "Durability");
    private static final List<List<String>> ALTERNATIVES = List.of(
            List.of("Attic", "Barn", "Cellar", "Dome", "East wing"),
            List.of("A", "B", "C", "D", "E"),
            List.of("A1", "A2", "A3", "A4", "A5"),
            List.of("Supplier 1", "Supplier 2", "Supplier 3", "Supplier 4", "Supplier 5"),
            List.of("北京", "上海", "广州", "深圳", "成都"));

    /** One person's judgements at a node, whose path is empty for the goal. */
    record Matrix(List<String> path, String person, List<String> items, ComparisonMatrix cells) {
        String name() {
            return path.isEmpty() ? "" : path.get(path.size() - 1);
        }
    }

    final List<Matrix> matrices = new ArrayList<>();
    final List<String> people;
    final List<String> alternatives;

    /** Every criterion, at any level. */
    final List<String> criteria = new ArrayList<>();

    private final Random random;
    private final List<String> unused = new ArrayList<>(CRITERIA);

    RandomStudy(Random random) {
        this.random = random;
        Collections.shuffle(unused, random);
        people = random.nextInt(3) > 0
                ? List.of("")
                : IntStream.rangeClosed(1, 2 + random.nextInt(2))
                        .mapToObj(k -> "Expert " + k)
                        .toList();
        alternatives = random.nextInt(5) == 0
                ? List.of()
                : ALTERNATIVES.get(random.nextInt(ALTERNATIVES.size())).subList(0, 2 + random.nextInt(4));
        grow(List.of(), 1 + random.nextInt(3));
    }

    private void grow(List<String> path, int levels) {
        boolean leaf = !path.isEmpty() && (levels == 0 || unused.size() < 4 || random.nextInt(3) == 0);
        List<String> items = leaf ? alternatives : new ArrayList<>();
        for (int k = leaf ? 0 : 2 + random.nextInt(3); k > 0; k--) {
            items.add(unused.remove(0));
            criteria.add(items.get(items.size() - 1));
        }
        for (String person : items.isEmpty() ? List.<String>of() : people) {
            matrices.add(new Matrix(path, person, items, judgements(items.size())));
        }
        for (String item : leaf ? List.<String>of() : items) {
            grow(Stream.concat(path.stream(), Stream.of(item)).toList(), levels - 1);
        }
    }

    private ComparisonMatrix judgements(int n) {
        ComparisonMatrix.Builder cells = ComparisonMatrix.builder(n);
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                double size = 1 + random.nextInt(9);
                cells.set(i, j, random.nextBoolean() ? size : 1 / size);
            }
        }
        return cells.build();
    }

    /** Every judgement as a line that does not depend on any order. */
    Set<String> facts() {
        Set<String> facts = new TreeSet<>();
        alternatives.forEach(name -> facts.add("alternative " + name));
        matrices.forEach(matrix -> addFacts(
                matrix.path(),
                matrix.person(),
                matrix.items(),
                (i, j) -> matrix.cells().get(i, j),
                facts));
        return facts;
    }

    /** The same of a study that was read, in which a lone respondent counts as nobody. */
    static Set<String> facts(Study study) {
        Set<String> facts = new TreeSet<>();
        study.alternatives().forEach(name -> facts.add("alternative " + name));
        for (Criterion node : study.nodes()) {
            List<String> path = node.path().subList(1, node.path().size());
            node.answers().ifPresent(answers -> addFacts(path, "", node.items(), cellsOf(answers), facts));
            node.responses()
                    .forEach(response -> addFacts(
                            path,
                            study.people().size() == 1 ? "" : response.person(),
                            node.items(),
                            cellsOf(response.answers()),
                            facts));
        }
        return facts;
    }

    private static ToDoubleBiFunction<Integer, Integer> cellsOf(Answers answers) {
        ComparisonMatrix matrix = answers.matrix().orElseThrow();
        return (i, j) -> matrix.isKnown(i, j) ? matrix.get(i, j) : Double.NaN;
    }

    private static void addFacts(
            List<String> path,
            String person,
            List<String> items,
            ToDoubleBiFunction<Integer, Integer> cells,
            Set<String> facts) {
        for (int i = 0; i < items.size(); i++) {
            for (int j = 0; j < items.size(); j++) {
                if (items.get(i).compareTo(items.get(j)) < 0) {
                    facts.add(path + " " + person + ": " + items.get(i) + " / " + items.get(j) + " = "
                            + Math.round(1e6 * cells.applyAsDouble(i, j)));
                }
            }
        }
    }
}
