package org.ardls.core.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.Member;
import org.ardls.core.PluginException;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.core.whatif.Cost;

/** The ranking under one limit on people's CR. Immutable. */
public final class CrLimit {
    private static final double[] USUAL = {0.1, 0.15, 0.2, 0.3, Double.POSITIVE_INFINITY};

    private static final String TOO_FEW = "too few people are left under ";

    private final double limit;
    private final int people;
    private final int matrices;
    private final List<Ranked> ranking;
    private final String problem;

    private CrLimit(double limit, List<Member> members, List<Ranked> ranking, String problem) {
        this.limit = limit;
        this.people = (int) members.stream().map(Member::name).distinct().count();
        this.matrices = (int) members.stream()
                .filter(member -> member.response().answers().matrix().isPresent())
                .count();
        this.ranking = ranking;
        this.problem = problem;
    }

    /** The usual limits and the decision's own, rising; none if nobody has a CR, or the work would take too many steps. */
    static List<CrLimit> sweep(Ardls solver, Decision decision, Rounds rounds, double steps) {
        if (decision.matrices().stream()
                .noneMatch(
                        matrix -> matrix.person().isPresent() && matrix.items().size() > 2)) {
            return List.of();
        }
        double own = decision.settings().maxCr().orElse(Double.POSITIVE_INFINITY);
        double cost = pooled(decision)
                .mapToDouble(solution -> Cost.solve(solution, solver.settings()))
                .sum();
        List<CrLimit> rows = new ArrayList<>();
        for (double limit : DoubleStream.concat(Arrays.stream(USUAL), DoubleStream.of(own))
                .distinct()
                .sorted()
                .toArray()) {
            boolean affordable = USUAL.length * cost <= steps && !solver.isCancelled();
            if (!affordable) {
                rounds.noteCutShort("the rankings under other limits on CR were left out");
                return List.of();
            }
            rows.add(limit == own ? of(limit, decision) : under(limit, solver, decision, rounds));
        }
        return List.copyOf(rows);
    }

    private static CrLimit under(double limit, Ardls solver, Decision decision, Rounds rounds) {
        Ardls.Builder builder = Double.isInfinite(limit)
                ? solver.toBuilder().anyCr()
                : solver.toBuilder().maxCr(limit);
        try {
            Decision other = builder.build().recombine(decision);
            pooled(other).forEach(rounds::count);
            List<String> lost = other.unjudged().stream()
                    .filter(path -> !decision.unjudged().contains(path))
                    .map(Phrases::path)
                    .toList();
            return lost.isEmpty() ? of(limit, other) : none(limit, TOO_FEW + Phrases.some(lost));
        } catch (IllegalArgumentException e) {
            Message cause = ProblemException.messagesOf(e).get(0);
            return none(limit, cause.code().equals("nobody-left") ? TOO_FEW + cause.place() : cause.toString());
        } catch (PluginException e) {
            rounds.failures.add("a ranking under another limit on CR was given up: " + e.getMessage());
            return none(limit, String.valueOf(e.getMessage()));
        }
    }

    private static Stream<Solution> pooled(Decision decision) {
        return decision.nodes().stream()
                .filter(node -> node.group().isPresent())
                .flatMap(node -> node.solution().stream());
    }

    private static CrLimit none(double limit, String problem) {
        return new CrLimit(limit, List.of(), List.of(), problem);
    }

    private static CrLimit of(double limit, Decision decision) {
        return new CrLimit(
                limit,
                decision.nodes().stream()
                        .flatMap(node -> Electorate.members(node).stream())
                        .toList(),
                decision.ranking(),
                "");
    }

    /** The greatest CR that counts; empty for no limit. */
    public OptionalDouble limit() {
        return Double.isInfinite(limit) ? OptionalDouble.empty() : OptionalDouble.of(limit);
    }

    /** How many people count at one node or more; 0 if there is no ranking. */
    public int people() {
        return people;
    }

    /** How many of their matrices count; likewise. */
    public int matrices() {
        return matrices;
    }

    /** The ranking, best first; empty if there is none, as when the limit leaves nobody at some node. */
    public List<Ranked> ranking() {
        return ranking;
    }

    /** Why there is no ranking; else empty. */
    public String problem() {
        return problem;
    }

    @Override
    public String toString() {
        return (Double.isInfinite(limit) ? "No limit: " : "CR up to " + Figures.exact(limit) + ": ")
                + (ranking.isEmpty() ? problem : ranking.get(0).name());
    }
}
