package org.ardls.core;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ardls.core.group.Pool;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.GapRule;
import org.ardls.core.model.GroupRule;
import org.ardls.core.text.Figures;
import org.jspecify.annotations.Nullable;

/** The people behind a node's weights. Immutable. */
public final class GroupResult {
    /**
     * Who counts and who does not.
     *
     * @param unused the solutions of those left out who have one
     */
    record People(List<Member> members, List<Exclusion> excluded, Map<Exclusion, Solution> unused) {}

    /** How the judgements were pooled, if they were. */
    final @Nullable Pool pool;

    private final GroupRule rule;
    private final List<Member> members;
    private final List<Exclusion> excluded;
    private final Map<Exclusion, Solution> unused;
    private final double consensus;
    private final @Nullable Member furthest;

    GroupResult(GroupRule rule, People people, @Nullable Pool pool, double consensus, @Nullable Member furthest) {
        this.rule = rule;
        this.members = List.copyOf(people.members());
        this.excluded = List.copyOf(people.excluded());
        this.unused = Map.copyOf(people.unused());
        this.pool = pool;
        this.consensus = consensus;
        this.furthest = furthest;
    }

    /** How they were aggregated. */
    public GroupRule rule() {
        return rule;
    }

    /** Those who count, in the panel's order. */
    public List<Member> members() {
        return members;
    }

    /** Those who were left out, and why. Anyone with a vote of 0 is among them. */
    public List<Exclusion> excluded() {
        return excluded;
    }

    /** The weights and CR of someone who was left out, if their judgements give any. */
    public Optional<Solution> solutionOf(Exclusion person) {
        return Optional.ofNullable(unused.get(person));
    }

    Collection<Solution> unusedSolutions() {
        return unused.values();
    }

    /** The reason why someone was left out, with their CR if they have one and the reason does not give it. */
    public String reasonWithCr(Exclusion person) {
        Consistency consistency =
                solutionOf(person).flatMap(Solution::consistency).orElse(null);
        String cr = consistency == null ? "" : "CR " + Figures.fixed(consistency.cr(), 4);
        boolean elsewhere = person.reason().contains("CR "); // the reason is their CR at another node
        return person.reason().contains(cr)
                ? person.reason()
                : person.reason() + "; " + cr + (elsewhere ? " here" : "");
    }

    /** How many values the pool took from what people's other answers imply. See {@link GapRule#FILL}. */
    public int filled() {
        return pool == null ? 0 : pool.filled();
    }

    /** Goepel's consensus, from 0 to 1 for full agreement; empty if no voter has weights of their own. */
    public OptionalDouble consensus() {
        return Double.isNaN(consensus) ? OptionalDouble.empty() : OptionalDouble.of(consensus);
    }

    /** Who differs most from the group in any one weight; empty if nobody does by over 1e-6. */
    public Optional<Member> furthest() {
        return Optional.ofNullable(furthest);
    }

    @Override
    public String toString() {
        return members.size() + " people by " + rule + ", and " + excluded.size() + " left out";
    }
}
