package org.ardls.core;

import java.util.ArrayList;
import java.util.List;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.Model;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;

/** Words what a reader of a ranking should know. A panel gets one warning of each kind, however many people it has. */
final class Warnings {
    private final List<String> warnings = new ArrayList<>();
    private List<String> path = List.of();

    private Warnings() {}

    static List<String> of(Model model, Settings settings, List<NodeResult> nodes) {
        Warnings all = new Warnings();
        boolean anyPanel = false;
        for (NodeResult node : nodes) {
            all.path = node.path();
            if (node.solution().isPresent()) {
                all.warnOf(node.solution().get());
            }
            if (node.group().isPresent()) {
                anyPanel = true;
                all.warnOf(node.group().get());
            }
        }
        if (settings.synthesis() == Synthesis.IDEAL && model.alternatives().isEmpty() && nodes.size() > 1) {
            all.warnings.add(
                    "ideal synthesis needs alternatives; the leaf criteria are ranked by their global weights");
        }
        if (settings.maxCr().isPresent() && !anyPanel) {
            all.warnings.add("the limit on CR left nobody out, as the model has no experts or respondents");
        }
        return all.warnings;
    }

    private void warnOf(Solution solution) {
        Consistency consistency = solution.consistency().orElse(null);
        if (consistency == null) {
            add("CR is not given, as over 2,000 pairs are missing");
        } else if (consistency.isHigh()) {
            add("CR is " + Figures.fixed(consistency.cr(), 4) + ", above 0.1; the judgements contradict each other");
        }
        Proof proof = solution.proof().orElse(null);
        if (proof == null) {
            return;
        }
        if (proof.status() == Proof.Status.TIED) {
            add(proof.minima().size()
                    + " sets of weights tie for the best fit; the one given favours the earlier items");
        } else if (proof.status() == Proof.Status.UNPROVED) {
            add("the weights are the best found, but unproved: their objective is " + Figures.rounded(proof.value(), 8)
                    + ", and none is below " + Figures.rounded(proof.lowerBound(), 8));
        }
        Anchoring anchoring = solution.anchoring().orElse(null);
        if (anchoring != null && anchoring.doublings() > 0) {
            add("minima still tied at the lambda of Eq. 42, so it was doubled "
                    + Figures.count(anchoring.doublings(), "time", "times") + ", to "
                    + Figures.rounded(anchoring.lambda(), 6));
        }
        if (anchoring != null
                && solution.dls().isPresent()
                && solution.dls().get().proof().status() == Proof.Status.UNPROVED) {
            add("the DLS stage is unproved, so lambda or the anchor rests on the minima that were found");
        }
    }

    private void warnOf(GroupResult group) {
        List<String> leftOut = new ArrayList<>();
        for (Exclusion exclusion : group.excluded()) {
            leftOut.add(exclusion.name());
        }
        List<String> weightless = new ArrayList<>();
        List<String> inconsistent = new ArrayList<>();
        List<String> doubled = new ArrayList<>();
        List<String> tied = new ArrayList<>();
        List<String> unproved = new ArrayList<>();
        for (Member member : group.members()) {
            String name = member.expert().name();
            Solution solution = member.solution().orElse(null);
            if (member.weights().isEmpty()) {
                weightless.add(name);
            }
            if (solution == null) {
                continue;
            }
            if (solution.consistency().isPresent()
                    && solution.consistency().get().isHigh()) {
                inconsistent.add(name);
            }
            if (solution.anchoring().isPresent() && solution.anchoring().get().doublings() > 0) {
                doubled.add(name);
            }
            if (solution.proof().isPresent() && solution.proof().get().status() == Proof.Status.TIED) {
                tied.add(name);
            } else if (solution.proof().isPresent() && !solution.isProvedUnique()) {
                unproved.add(name);
            }
        }
        int everyone = group.members().size() + leftOut.size();
        add("left out", leftOut, everyone);
        add("pooled, but with too few judgements for weights of their own", weightless, everyone);
        add("CR above 0.1", inconsistent, everyone);
        add("lambda doubled to break a tie", doubled, everyone);
        add("several sets of weights tie", tied, everyone);
        add("weights or their DLS stage unproved", unproved, everyone);
    }

    private void add(String what, List<String> names, int everyone) {
        if (!names.isEmpty()) {
            add(what + ", " + names.size() + " of " + Figures.count(everyone, "person", "people") + ": "
                    + Phrases.some(names));
        }
    }

    private void add(String warning) {
        warnings.add(Phrases.path(path) + ": " + warning);
    }
}
