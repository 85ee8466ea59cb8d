package org.ardls.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.ardls.api.PriorityVector;
import org.ardls.core.group.Opinions;
import org.ardls.core.group.Pool;
import org.ardls.core.group.Votes;
import org.ardls.core.hierarchy.RatingMean;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Response;
import org.ardls.core.text.Figures;
import org.jspecify.annotations.Nullable;

/** Solves for each person who is asked at a node, decides who counts, and aggregates them. */
final class PanelSolver {
    private static final int PARALLEL_FROM = 512;

    private final Criterion node;
    private final List<String> items;
    private final Map<String, Double> grades;
    private final GroupRule rule;
    private final MatrixSolver solver;
    /** Whether a person who cannot be used is left out and named, where otherwise it is an error. */
    private final boolean lenient;

    private final AtomicInteger heard = new AtomicInteger();

    /** One of the three. A failure is carried back, so that the first person's is thrown on any number of threads. */
    private record Outcome(
            @Nullable Member member,
            @Nullable String exclusion,
            @Nullable RuntimeException failure) {}

    PanelSolver(Criterion node, Map<String, Double> grades, GroupRule rule, MatrixSolver solver) {
        this.node = node;
        this.items = node.items();
        this.grades = grades;
        // Ratings can be 0, and so have no geometric mean.
        this.rule = node.kind() == Answers.Kind.RATINGS ? GroupRule.PRIORITIES : rule;
        this.solver = solver.onBehalfOf(Thread.currentThread());
        this.lenient = node.isSurvey() || solver.settings.isPartial();
    }

    LocalWeights solve() {
        List<Response> people = node.responses();
        List<Outcome> outcomes = (people.size() < PARALLEL_FROM ? people.stream() : people.parallelStream())
                .map(this::hear)
                .toList();
        List<Member> members = new ArrayList<>();
        List<Response> counted = new ArrayList<>();
        List<Exclusion> excluded = new ArrayList<>(node.unreadable());
        for (int k = 0; k < outcomes.size(); k++) {
            Outcome outcome = outcomes.get(k);
            String name = people.get(k).person();
            if (outcome.failure() != null) {
                throw StudySolver.locate(Place.of("\"" + name + "\"").withPerson(name), outcome.failure());
            } else if (outcome.exclusion() != null) {
                excluded.add(new Exclusion(name, outcome.exclusion()));
            } else if (outcome.member() != null) {
                members.add(outcome.member());
                counted.add(people.get(k));
            }
        }
        if (!new Votes(counted).isEmpty()) {
            return aggregate(members, counted, excluded);
        } else if (solver.settings.isPartial()) {
            return LocalWeights.unjudged(node);
        }
        Exclusion last = excluded.get(excluded.size() - 1);
        throw new ProblemException(Message.of("nobody-left", "nobody with a vote is left: ")
                .part("count", excluded.size())
                .say(" were left out, such as ")
                .name("name", last.name())
                .say(" (" + last.reason() + ")"));
    }

    private LocalWeights aggregate(List<Member> members, List<Response> counted, List<Exclusion> excluded) {
        Votes votes = new Votes(counted);
        Opinions opinions = new Opinions(items.size());
        for (Member member : members) {
            if (member.weights().isPresent()) {
                opinions.add(member.weights().get(), votes.of(member.response()));
            }
        }
        double consensus = opinions.isEmpty() ? Double.NaN : opinions.consensus();
        if (node.kind() == Answers.Kind.RATINGS) {
            Ratings mean = meanRatings(counted, votes);
            return LocalWeights.rated(
                    mean, new GroupResult(rule, members, excluded, consensus, furthest(members, mean.shares())));
        }
        Solution pooled = rule == GroupRule.JUDGEMENTS ? solver.solve(Pool.of(counted, items), items) : null;
        PriorityVector weights = pooled == null ? opinions.mean() : pooled.weights();
        return LocalWeights.of(
                weights, pooled, new GroupResult(rule, members, excluded, consensus, furthest(members, weights)));
    }

    private Ratings meanRatings(List<Response> counted, Votes votes) {
        if (!node.isSufficient()) {
            throw new ProblemException(node.gap().orElseThrow());
        }
        RatingMean mean = new RatingMean(items.size());
        for (Response person : counted) {
            mean.add(Ratings.of(person.answers(), node.scale(), grades), votes.of(person));
        }
        return mean.ratings();
    }

    private Outcome hear(Response person) {
        solver.watch.report("people", heard.getAndIncrement(), node.responses().size());
        Answers answers = person.answers();
        if (!answers.isSufficient()) {
            return withoutWeights(person, answers.gap(items).orElseThrow());
        } else if (answers.kind() == Answers.Kind.SCORES) {
            return counts(new Member(person, LocalWeights.ofScores(answers), null, null));
        } else if (answers.kind() == Answers.Kind.RATINGS) {
            Ratings ratings = new Ratings(Ratings.of(answers, node.scale(), grades));
            return counts(new Member(person, ratings.shares(), null, ratings));
        }
        Solution solution;
        try {
            solution = solver.solve(answers.matrix().orElseThrow(), items);
        } catch (IllegalArgumentException | PluginException e) {
            return new Outcome(null, null, e);
        }
        double limit = solver.settings.maxCr().orElse(Double.POSITIVE_INFINITY);
        Consistency consistency = solution.consistency().orElse(null);
        if (consistency != null && consistency.cr() > limit) {
            return leftOut("CR " + Figures.fixed(consistency.cr(), 4) + " is above " + Figures.rounded(limit, 6));
        }
        return counts(new Member(person, solution.weights(), solution, null));
    }

    /** Judgements can be pooled and ratings averaged, however few they are. Anything else needs weights of its own. */
    private Outcome withoutWeights(Response person, Message gap) {
        Answers.Kind kind = person.answers().kind();
        boolean pooled = kind == Answers.Kind.JUDGEMENTS && rule == GroupRule.JUDGEMENTS;
        if (person.answers().isBlank() && (lenient || pooled)) {
            return leftOut(kind == Answers.Kind.JUDGEMENTS ? "no pair was answered" : "nothing was answered");
        } else if (pooled && solver.settings.maxCr().isPresent()) {
            return leftOut("there is no CR to hold against the limit, as " + gap);
        } else if (pooled || (kind == Answers.Kind.RATINGS && lenient)) {
            return counts(new Member(person, null, null, null));
        }
        return lenient ? leftOut(gap.toString()) : new Outcome(null, null, new ProblemException(gap));
    }

    private static Outcome counts(Member member) {
        return new Outcome(member, null, null);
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
        for (Member member : greatest > 1e-6 ? members : List.<Member>of()) {
            if (member.weights().orElse(group).distanceTo(group) >= greatest - 1e-9
                    && (furthest == null || member.name().compareTo(furthest.name()) < 0)) {
                furthest = member;
            }
        }
        return furthest;
    }
}
