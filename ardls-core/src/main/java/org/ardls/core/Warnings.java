package org.ardls.core;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.model.Exclusion;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;

/** Words what a reader of a ranking should know. A panel gets one warning of each kind, however many people it has. */
final class Warnings {
    private final List<Message> warnings = new ArrayList<>();

    private Warnings() {}

    static List<Message> of(Study study, Settings settings, List<NodeResult> nodes) {
        Warnings all = new Warnings();
        boolean anyPanel = false;
        for (NodeResult node : nodes) {
            anyPanel |= !node.criterion().responses().isEmpty();
            all.warnOf(node);
        }
        all.warnOfUnweighed(study);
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
            warnOf(node.group().get(), place);
        }
        if (node.grades().isPresent() && node.grades().get().solution().isPresent()) {
            warnOf(
                    node.grades().get().solution().get(),
                    Place.of(place + ", grades").withPath(node.path()));
        }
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

    /** What can be said of some of a group's people, in the order in which it is said. */
    private enum Remark {
        PEOPLE_LEFT_OUT("left out"),
        PEOPLE_WITHOUT_WEIGHTS("pooled, but with too few judgements for weights of their own"),
        PEOPLE_HIGH_CR("CR above 0.1"),
        PEOPLE_LAMBDA_DOUBLED("lambda doubled to break a tie"),
        PEOPLE_TIED("several sets of weights tie"),
        PEOPLE_UNPROVED("weights or their DLS stage unproved");

        private final String words;

        Remark(String words) {
            this.words = words;
        }

        boolean holdsFor(Member member) {
            Solution solution = member.solution().orElse(null);
            if (solution == null) {
                return this == PEOPLE_WITHOUT_WEIGHTS && member.weights().isEmpty();
            }
            Proof.Status status =
                    solution.proof().isPresent() ? solution.proof().get().status() : null;
            return switch (this) {
                case PEOPLE_HIGH_CR ->
                    solution.consistency().isPresent()
                            && solution.consistency().get().isHigh();
                case PEOPLE_LAMBDA_DOUBLED ->
                    solution.anchoring().isPresent()
                            && solution.anchoring().get().doublings() > 0;
                case PEOPLE_TIED -> status == Proof.Status.TIED;
                case PEOPLE_UNPROVED -> status != null && status != Proof.Status.TIED && !solution.isProvedUnique();
                default -> false;
            };
        }
    }

    private void warnOf(GroupResult group, Place place) {
        int everyone = group.members().size() + group.excluded().size();
        for (Remark remark : Remark.values()) {
            List<String> names = new ArrayList<>();
            for (Exclusion exclusion : remark == Remark.PEOPLE_LEFT_OUT ? group.excluded() : List.<Exclusion>of()) {
                names.add(exclusion.name());
            }
            for (Member member : group.members()) {
                if (remark.holdsFor(member)) {
                    names.add(member.name());
                }
            }
            if (!names.isEmpty()) {
                warnings.add(Message.of(remark.name().toLowerCase(Locale.ROOT).replace('_', '-'), remark.words + ", ")
                        .part("count", names.size())
                        .say(" of " + Figures.count(everyone, "person", "people") + ": ")
                        .part("names", Phrases.some(names))
                        .at(place));
            }
        }
    }
}
