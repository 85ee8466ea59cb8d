package org.ardls.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.GroupRule;
import org.jspecify.annotations.Nullable;

/** The people behind a node's weights. Immutable. */
public final class GroupResult {
    private final GroupRule rule;
    private final List<Member> members;
    private final List<Exclusion> excluded;
    private final double consensus;
    private final @Nullable Member furthest;

    GroupResult(
            GroupRule rule,
            List<Member> members,
            List<Exclusion> excluded,
            double consensus,
            @Nullable Member furthest) {
        this.rule = rule;
        this.members = List.copyOf(members);
        this.excluded = List.copyOf(excluded);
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

    /** Those who were left out, and why. */
    public List<Exclusion> excluded() {
        return excluded;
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
