package org.ardls.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;

/** Seeded studies with awkward names, gaps, groups, scores and every kind of scale. */
final class RandomStudies {
    private static final List<String> AWKWARD = List.of(
            "No",
            "null",
            "~",
            "1.10",
            "007",
            "1e3",
            "=1+1",
            "@x",
            "-",
            "- a",
            "a: b",
            "a, b",
            "#1",
            "[x]",
            "{y}",
            "*z",
            "&w",
            "!t",
            "%",
            "'q'",
            "\"dq\"",
            "back\\slash",
            "<<",
            "<b>&amp;",
            "_x0041_",
            "1/3",
            "2026-01-03",
            "TRUE",
            "Größe",
            "価格",
            "سعر",
            "😀",
            "red\u001b[31m",
            " two  spaces\nand a line ",
            "Node",
            "grades",
            "matrix",
            "long ".repeat(40),
            "NA",
            "a" + (char) 0x202e + "b");

    private final Random random;
    private final boolean gaps;
    private final Study.Builder study;
    private final List<String> people;

    private RandomStudies(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        gaps = random.nextBoolean();
        study = Study.builder(names(1).get(0));
        people = names(3);
    }

    static Study of(long seed) {
        RandomStudies maker = new RandomStudies(seed);
        List<String> alternatives = maker.names(maker.random.nextInt(5));
        maker.study
                .alternatives(alternatives)
                .group(maker.random.nextBoolean() ? GroupRule.PRIORITIES : GroupRule.JUDGEMENTS);
        alternatives.forEach(name -> maker.study.describe(name, maker.text()));
        maker.fill(
                maker.study.goal(),
                alternatives.isEmpty() ? 1 + maker.random.nextInt(2) : maker.random.nextInt(3),
                Scale.UNIT,
                alternatives);
        return maker.study.build();
    }

    private void fill(NodeBuilder node, int levels, Scale inherited, List<String> alternatives) {
        Scale scale = inherited;
        if (random.nextInt(3) == 0) {
            scale = scale();
            node.scale(scale);
        }
        node.describe(text());
        List<String> criteria = new ArrayList<>(levels == 0 ? List.of() : names(1 + random.nextInt(3)));
        criteria.replaceAll(name -> alternatives.contains(name) ? name + " too" : name);
        node.criteria(criteria);
        if (alternatives.size() > 1 && random.nextInt(8) == 0) {
            node.weighs(alternatives.subList(1, alternatives.size()));
        }
        if (node.items().isEmpty()) {
            if (random.nextInt(4) == 0) {
                node.lowerIsBetter();
            }
            return;
        }
        ask(node, List.of(Answers.Kind.values()).get(random.nextInt(criteria.isEmpty() ? 3 : 2)), scale);
        for (String name : criteria) {
            fill(node.under(name), random.nextInt(levels), scale, alternatives);
        }
    }

    private void ask(NodeBuilder node, Answers.Kind kind, Scale scale) {
        if (random.nextInt(3) > 0) {
            answer(node, kind, scale);
            return;
        }
        for (String person : people.subList(random.nextInt(3), 3)) {
            answer(
                    node.vote(person, random.nextInt(3) == 0 ? 0.1 + random.nextDouble() : 1)
                            .by(person),
                    kind,
                    scale);
        }
        if (random.nextInt(4) == 0) {
            node.survey().unreadable(names(1).get(0), "it says " + text());
        }
    }

    private void answer(NodeBuilder node, Answers.Kind kind, Scale scale) {
        List<String> items = node.weighedBy(kind).items();
        if (kind == Answers.Kind.JUDGEMENTS) {
            node.matrix(matrix(items.size()));
            return;
        } else if (kind == Answers.Kind.SCORES && random.nextBoolean()) {
            node.lowerIsBetter();
        }
        for (String item : items) {
            if (isSkipped()) {
                continue;
            }
            if (kind == Answers.Kind.SCORES) {
                node.score(item, Math.exp(10 * random.nextGaussian()));
            } else if (scale.grades().isEmpty()) {
                node.rate(item, scale.equals(Scale.UNIT) ? random.nextDouble() : 100 * random.nextGaussian());
            } else {
                node.rate(item, scale.grades().get(random.nextInt(scale.grades().size())));
            }
        }
    }

    private ComparisonMatrix matrix(int n) {
        ComparisonMatrix.Builder matrix = ComparisonMatrix.builder(n);
        for (int k = 0; k < n * n; k++) {
            if (k / n < k % n && !isSkipped()) {
                double value = List.of(1.0 + random.nextInt(9), 0.33, Math.exp(random.nextGaussian()), 1e6)
                        .get(random.nextInt(4));
                matrix.set(k / n, k % n, random.nextBoolean() ? value : 1 / value);
            }
        }
        return matrix.build();
    }

    private Scale scale() {
        return switch (random.nextInt(5)) {
            case 0 -> Scale.grades(names(3), List.of(1.0, random.nextDouble(), 0.0));
            case 1 -> Scale.comparedGrades(names(3), matrix(3));
            case 2 -> Scale.linear(100 * random.nextGaussian(), -3.5);
            case 3 -> Scale.points(List.of(70.0, -1e-7, random.nextDouble()), List.of(0.0, 1.0, random.nextDouble()));
            default -> Scale.UNIT;
        };
    }

    private boolean isSkipped() {
        return gaps && random.nextInt(3) == 0;
    }

    private String text() {
        return random.nextBoolean() ? "" : String.join(" ", names(2));
    }

    private List<String> names(int count) {
        List<String> names = new ArrayList<>(AWKWARD);
        Collections.shuffle(names, random);
        return names.subList(0, count);
    }
}
