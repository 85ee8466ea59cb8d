package org.ardls.core;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.model.ExclusionRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Response;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;

/** Words what a reader of a ranking should know. */
final class Warnings {
    private final List<Message> warnings = new ArrayList<>();

    private Warnings() {}

    /** The study is the whole one without those who fail a must. */
    static List<Message> of(Study whole, Study study, Settings settings, List<NodeResult> nodes) {
        Warnings all = new Warnings();
        boolean anyPanel = false;
        for (NodeResult node : nodes) {
            anyPanel |= !node.criterion().responses().isEmpty();
            all.warnOf(node);
        }
        all.warnOfUnweighed(study);
        all.warnings.addAll(whole.mustWarnings());
        for (int k = 0; whole.alternatives().size() > study.alternatives().size() && k < nodes.size(); k++) {
            all.warnOfImplied(whole.nodes().get(k), study.nodes().get(k));
        }
        if (settings.synthesis() == Synthesis.IDEAL && study.alternatives().isEmpty() && nodes.size() > 1) {
            all.warnings.add(Message.of(
                    "ideal-without-alternatives",
                    "ideal synthesis needs alternatives; the leaf criteria are ranked by their global weights"));
        }
        if (settings.maxCr().isPresent() && !anyPanel) {
            all.warnings.add(Message.of(
                    "max-cr-without-people",
                    "the limit on CR left nobody out, as the model has no experts or respondents"));
        }
        if (settings.maxCr().isEmpty() && settings.exclusion() == ExclusionRule.PERSON) {
            all.warnings.add(Message.of("exclude-without-limit")
                    .option("exclude")
                    .say(" leaves nobody out of this ranking; give a limit with ")
                    .option("max-cr"));
        }
        return all.warnings;
    }

    private void warnOf(NodeResult node) {
        Place place = Place.ofNode(node.path());
        for (SolvedMatrix matrix : node.matrices()) {
            BetterPoint better = matrix.solution().audit().isPresent()
                    ? matrix.solution().audit().get().better
                    : null;
            if (better != null) {
                warnings.add(better.message()
                        .at(Place.of(matrix.toString())
                                .withPath(node.path())
                                .withPerson(matrix.person().orElse(""))));
            }
        }
        if (node.isUnjudged()) {
            warnings.add(Message.of(
                            "unjudged",
                            "too little is answered here, so the ranking is provisional; what is open counts as equal")
                    .at(place));
        }
        if (node.solution().isPresent()) {
            warnOf(node.solution().get(), place);
        }
        if (node.group().isPresent()) {
            for (Message warning : GroupWarnings.of(node.group().get(), node.items())) {
                warnings.add(warning.at(place));
            }
        }
        if (node.criterion().kind() == Answers.Kind.RATINGS) {
            for (Message warning : ScaleWarnings.of(node.criterion())) {
                warnings.add(warning.at(place));
            }
        }
        if (node.grades().isPresent() && node.grades().get().solution().isPresent()) {
            warnOf(
                    node.grades().get().solution().get(),
                    Place.of(place + ", grades").withPath(node.path()));
        }
    }

    private void warnOfImplied(Criterion whole, Criterion kept) {
        List<Answers> before = answersOf(whole);
        List<Answers> after = answersOf(kept);
        if (IntStream.range(0, after.size())
                .anyMatch(k -> after.get(k).matrix().isPresent()
                        && before.get(k).matrix().isPresent()
                        && hasNewPair(
                                before.get(k).matrix().get(),
                                after.get(k).matrix().get(),
                                kept.items().stream()
                                        .mapToInt(whole.items()::indexOf)
                                        .toArray()))) {
            warnings.add(Message.of(
                            "implied-by-disqualified",
                            "only a disqualified alternative connected some of the others here, so the ratios that it implied stand in; to do without it, compare more pairs")
                    .at(Place.ofNode(kept.path())));
        }
    }

    private static List<Answers> answersOf(Criterion node) {
        return Stream.concat(node.answers().stream(), node.responses().stream().map(Response::answers))
                .toList();
    }

    private static boolean hasNewPair(ComparisonMatrix whole, ComparisonMatrix part, int[] from) {
        return IntStream.range(0, from.length)
                .anyMatch(i ->
                        IntStream.range(0, i).anyMatch(j -> part.isKnown(i, j) && !whole.isKnown(from[i], from[j])));
    }

    private void warnOfUnweighed(Study study) {
        for (Criterion node : study.nodes()) {
            if (study.alternatives().isEmpty()
                    || (node.children().isEmpty()
                            && node.items().size() == study.alternatives().size())) {
                return;
            }
        }
        Set<String> unweighed = new LinkedHashSet<>(study.alternatives());
        for (Criterion node : study.nodes()) {
            node.items().stream().filter(item -> node.child(item).isEmpty()).forEach(unweighed::remove);
        }
        if (!unweighed.isEmpty()) {
            warnings.add(Message.of("unweighed-alternative", "no node weighs ")
                    .part("names", Names.list(unweighed))
                    .say(", so " + (unweighed.size() == 1 ? "it ranks" : "they rank") + " last with a weight of 0"));
        }
    }

    private void warnOf(Solution solution, Place place) {
        Consistency consistency = solution.consistency().orElse(null);
        if (consistency == null) {
            warnings.add(Message.of("no-cr", "CR is not given, as over 2,000 pairs are missing")
                    .at(place));
        } else if (consistency.isHigh()) {
            warnings.add(Message.of("high-cr", "CR is ")
                    .part("cr", Figures.fixed(consistency.cr(), 4))
                    .say(", above 0.1; the judgements contradict each other")
                    .at(place));
        }
        if (solution.proof().isPresent()
                && (solution.run().isEmpty() || solution.run().get().reachedMinimum())) {
            warnOf(solution.proof().get(), place);
        }
        Anchoring anchoring = solution.anchoring().orElse(null);
        if (anchoring != null && anchoring.doublings() > 0) {
            warnings.add(Message.of("lambda-doubled", "minima still tied at the lambda of Eq. 42, so it was doubled ")
                    .with("doublings", anchoring.doublings())
                    .say(Figures.count(anchoring.doublings(), "time", "times") + ", to ")
                    .part("lambda", Figures.rounded(anchoring.lambda(), 6))
                    .at(place));
        }
        if (anchoring != null
                && solution.dls().isPresent()
                && solution.dls().get().proof().status() == Proof.Status.UNPROVED) {
            warnings.add(Message.of(
                            "dls-unproved",
                            "the DLS stage is unproved, so lambda or the anchor rests on the minima that were found")
                    .at(place));
        }
    }

    private void warnOf(Proof proof, Place place) {
        if (proof.status() == Proof.Status.TIED) {
            warnings.add(Message.of("tied")
                    .part("count", proof.minima().size())
                    .say(" sets of weights tie for the best fit; the one given favours the earlier items")
                    .at(place));
        } else if (proof.status() == Proof.Status.UNPROVED) {
            warnings.add(Message.of("unproved", "the weights are the best found, but unproved: their objective is ")
                    .part("objective", Figures.rounded(proof.value(), 8))
                    .say(", and none is below ")
                    .part("lowerBound", Figures.rounded(proof.lowerBound(), 8))
                    .at(place));
        }
    }
}
