package org.ardls.core;

import java.util.ArrayList;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.group.Opinions;
import org.ardls.core.group.Pool;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.Expert;
import org.ardls.core.model.GroupRule;
import org.ardls.core.model.Panel;
import org.ardls.core.model.Scores;
import org.ardls.core.text.Figures;
import org.jspecify.annotations.Nullable;

/** Solves for each person of a panel, decides who counts, and aggregates them. */
final class PanelSolver {
    private static final int PARALLEL_FROM = 512;

    private final Panel panel;
    private final List<String> items;
    private final GroupRule rule;
    private final MatrixSolver solver;

    /** One of the three. A failure is carried back, so that the first person's is thrown on any number of threads. */
    private record Outcome(
            @Nullable Member member,
            @Nullable String exclusion,
            @Nullable RuntimeException failure) {}

    PanelSolver(Panel panel, List<String> items, GroupRule rule, MatrixSolver solver) {
        this.panel = panel;
        this.items = items;
        this.rule = rule;
        this.solver = solver;
    }

    Local solve() {
        List<Expert> experts = panel.experts();
        List<Outcome> outcomes = (experts.size() < PARALLEL_FROM ? experts.stream() : experts.parallelStream())
                .map(this::hear)
                .toList();
        List<Member> members = new ArrayList<>();
        List<Exclusion> excluded = new ArrayList<>(panel.unreadable());
        double greatestVote = 0;
        for (int k = 0; k < outcomes.size(); k++) {
            Outcome outcome = outcomes.get(k);
            if (outcome.failure() != null) {
                throw ModelSolver.locate("\"" + experts.get(k).name() + "\"", outcome.failure());
            } else if (outcome.exclusion() != null) {
                excluded.add(new Exclusion(experts.get(k).name(), outcome.exclusion()));
            } else if (outcome.member() != null) {
                members.add(outcome.member());
                greatestVote = Math.max(greatestVote, experts.get(k).vote());
            }
        }
        if (greatestVote == 0) {
            Exclusion last = excluded.get(excluded.size() - 1);
            throw new IllegalArgumentException("nobody with a vote is left: " + excluded.size()
                    + " were left out, such as \"" + last.name() + "\" (" + last.reason() + ")");
        }
        return aggregate(members, excluded, greatestVote);
    }

    private Local aggregate(List<Member> members, List<Exclusion> excluded, double greatestVote) {
        Opinions opinions = new Opinions(items.size());
        List<Expert> people = new ArrayList<>();
        for (Member member : members) {
            people.add(member.expert());
            if (member.weights().isPresent()) {
                opinions.add(member.weights().get(), member.expert().vote() / greatestVote);
            }
        }
        Solution pooled = rule == GroupRule.JUDGEMENTS ? solver.solve(Pool.of(people, items), items) : null;
        PriorityVector weights = pooled == null ? opinions.mean() : pooled.weights();
        double consensus = opinions.isEmpty() ? Double.NaN : opinions.consensus();
        return new Local(
                weights, pooled, new GroupResult(rule, members, excluded, consensus, furthest(members, weights)));
    }

    private Outcome hear(Expert expert) {
        if (expert.assessment() instanceof Scores scores) {
            return new Outcome(new Member(expert, scores.weights(), null), null, null);
        }
        ComparisonMatrix matrix = ((Comparisons) expert.assessment()).matrix();
        String disconnection = MatrixSolver.disconnection(matrix, items);
        if (disconnection != null) {
            return withoutWeights(expert, matrix, disconnection);
        }
        Solution solution;
        try {
            solution = solver.solve(matrix, items);
        } catch (IllegalArgumentException | PluginException e) {
            return new Outcome(null, null, e);
        }
        double limit = solver.settings.maxCr().orElse(Double.POSITIVE_INFINITY);
        Consistency consistency = solution.consistency().orElse(null);
        if (consistency != null && consistency.cr() > limit) {
            return leftOut("CR " + Figures.fixed(consistency.cr(), 4) + " is above " + Figures.rounded(limit, 6));
        }
        return new Outcome(new Member(expert, solution.weights(), solution), null, null);
    }

    private Outcome withoutWeights(Expert expert, ComparisonMatrix matrix, String disconnection) {
        if (matrix.missingPairs() == matrix.size() * (matrix.size() - 1) / 2
                && (panel.survey() || rule == GroupRule.JUDGEMENTS)) {
            return leftOut("no pair was answered");
        }
        if (rule == GroupRule.PRIORITIES) {
            return panel.survey()
                    ? leftOut(disconnection)
                    : new Outcome(null, null, new IllegalArgumentException(disconnection));
        }
        return solver.settings.maxCr().isPresent()
                ? leftOut("there is no CR to hold against the limit, as " + disconnection)
                : new Outcome(new Member(expert, null, null), null, null);
    }

    private static Outcome leftOut(String reason) {
        return new Outcome(null, reason, null);
    }

    /** Equal distances go to the first name in the alphabet, so that the panel's order does not matter. */
    private static @Nullable Member furthest(List<Member> members, PriorityVector group) {
        double greatest = 0;
        for (Member member : members) {
            greatest = Math.max(greatest, member.weights().orElse(group).distanceTo(group));
        }
        Member furthest = null;
        for (Member member : members) {
            if (greatest > 1e-6
                    && member.weights().orElse(group).distanceTo(group) >= greatest - 1e-9
                    && (furthest == null
                            || member.expert()
                                            .name()
                                            .compareTo(furthest.expert().name())
                                    < 0)) {
                furthest = member;
            }
        }
        return furthest;
    }
}
