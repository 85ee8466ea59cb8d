package org.ardls.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.ardls.api.PriorityVector;
import org.ardls.core.group.Opinions;
import org.ardls.core.group.Pool;
import org.ardls.core.group.RatingMean;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Response;
import org.jspecify.annotations.Nullable;

/** Solves for each person who is asked at a node, decides who counts, and aggregates them. */
final class PanelSolver {
    private static final int PARALLEL_FROM = 512;

    private final Criterion node;
    private final List<String> items;
    private final Map<String, Double> grades;
    private final GroupRule rule;
    private final CrScreen screen;
    private final MatrixSolver solver;
    /** Whether a person who cannot be used is left out and named, where otherwise it is an error. */
    private final boolean lenient;

    private final AtomicInteger heard = new AtomicInteger();

    /**
     * What became of one person. A failure is carried back, so that the first person's is thrown on any number of threads.
     *
     * @param exclusion why they are left out; null if they count
     */
    private record Outcome(
            Member member,
            @Nullable String exclusion,
            @Nullable RuntimeException failure) {}

    PanelSolver(Criterion node, Map<String, Double> grades, GroupRule rule, CrScreen screen) {
        this.node = node;
        this.items = node.items();
        this.grades = grades;
        // Ratings can be 0, and so have no geometric mean.
        this.rule = node.kind() == Answers.Kind.RATINGS ? GroupRule.PRIORITIES : rule;
        this.screen = screen;
        this.solver = screen.solver.onBehalfOf(Thread.currentThread());
        this.lenient = node.isSurvey() || solver.settings.isPartial();
    }

    /** Some people, on several threads if they are many. */
    static Stream<Response> stream(List<Response> people) {
        return people.size() < PARALLEL_FROM ? people.stream() : people.parallelStream();
    }

    LocalWeights solve() {
        List<Outcome> outcomes = stream(node.responses()).map(this::hear).toList();
        List<Member> members = new ArrayList<>();
        List<Exclusion> excluded = new ArrayList<>(node.unreadable());
        Map<Exclusion, Solution> unused = new HashMap<>();
        for (Outcome outcome : outcomes) {
            Member member = outcome.member();
            String name = member.name();
            String reason = member.response().vote() == 0
                    ? "their vote is 0"
                    : outcome.exclusion() != null
                            ? outcome.exclusion()
                            : screen.objection(name, member.solution().orElse(null));
            if (reason != null) {
                Exclusion exclusion = new Exclusion(name, reason);
                excluded.add(exclusion);
                member.solution().ifPresent(solution -> unused.put(exclusion, solution));
            } else if (outcome.failure() != null) {
                throw StudySolver.locate(Place.of("\"" + name + "\"").withPerson(name), outcome.failure());
            } else {
                members.add(member);
            }
        }
        return aggregate(new GroupResult.People(members, excluded, unused));
    }

    private LocalWeights aggregate(GroupResult.People people) {
        List<Response> counted = new ArrayList<>();
        List<@Nullable PriorityVector> own = new ArrayList<>();
        for (Member member : people.members()) {
            counted.add(member.response());
            own.add(member.weights().orElse(null));
        }
        Ratings mean = node.kind() == Answers.Kind.RATINGS && !counted.isEmpty()
                ? RatingMean.of(counted, node.scale(), grades)
                : null;
        int unrated = mean == null ? -1 : mean.firstOpen();
        if (solver.settings.isPartial() && (counted.isEmpty() || unrated >= 0 || !node.isSufficient())) {
            // The group is kept only to name those who answered and were left out.
            GroupResult group = new GroupResult(rule, people, null, Double.NaN, null);
            long silent = node.responses().stream()
                    .filter(person -> person.answers().isBlank())
                    .count();
            return LocalWeights.unjudged(node, people.excluded().size() > silent ? group : null);
        } else if (counted.isEmpty()) {
            throw nobodyLeft(people.excluded());
        }
        Opinions opinions = new Opinions(counted, own, items.size());
        double consensus = opinions.isEmpty() ? Double.NaN : opinions.consensus();
        if (mean != null) {
            if (unrated >= 0) {
                throw new ProblemException(node.gap()
                        .orElse(Message.of("nobody-left", "everyone who rated ")
                                .name("name", items.get(unrated))
                                .say(" is left out")));
            }
            Member furthest = furthest(people.members(), mean.shares());
            return LocalWeights.rated(mean, new GroupResult(rule, people, null, consensus, furthest));
        }
        Pool pool = rule == GroupRule.JUDGEMENTS ? Pool.of(counted, items, solver.settings.gaps()) : null;
        Solution pooled = pool == null ? null : solver.solve(pool.matrix(), items);
        PriorityVector weights = pooled == null ? opinions.mean() : pooled.weights();
        Member furthest = furthest(people.members(), weights);
        return LocalWeights.of(weights, pooled, new GroupResult(rule, people, pool, consensus, furthest));
    }

    private static ProblemException nobodyLeft(List<Exclusion> excluded) {
        Exclusion last = excluded.get(excluded.size() - 1);
        return new ProblemException(Message.of("nobody-left", "nobody with a vote is left: ")
                .part("count", excluded.size())
                .say(" were left out, such as ")
                .name("name", last.name())
                .say(" (" + last.reason() + ")"));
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
            return new Outcome(new Member(person, null, null, null), null, e);
        }
        return counts(new Member(person, solution.weights(), solution, null));
    }

    /** Judgements can be pooled and ratings averaged, however few they are. Anything else needs weights of its own. */
    private Outcome withoutWeights(Response person, Message gap) {
        Member member = new Member(person, null, null, null);
        Answers.Kind kind = person.answers().kind();
        boolean pooled = kind == Answers.Kind.JUDGEMENTS && rule == GroupRule.JUDGEMENTS;
        if (person.answers().isBlank() && (lenient || pooled)) {
            return leftOut(member, kind == Answers.Kind.JUDGEMENTS ? "no pair was answered" : "nothing was answered");
        } else if (pooled && solver.settings.maxCr().isPresent()) {
            return leftOut(member, "there is no CR to hold against the limit, as " + gap);
        } else if (pooled || (kind == Answers.Kind.RATINGS && lenient)) {
            return counts(member);
        }
        return lenient
                ? leftOut(member, gap.toString())
                : new Outcome(
                        member,
                        null,
                        new ProblemException(
                                gap.say("; to solve what there is, give ").option("partial")));
    }

    private static Outcome counts(Member member) {
        return new Outcome(member, null, null);
    }

    private static Outcome leftOut(Member member, String reason) {
        return new Outcome(member, reason, null);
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
