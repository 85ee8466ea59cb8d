package org.ardls.read.link;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.ardls.core.message.Message;
import org.ardls.core.study.FileResult;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.LinkRule;
import org.ardls.read.outline.Links;
import org.ardls.read.result.ResultCheck;

/** Links blocks in the order in which they stand, by rows or by columns, if the file's totals are then ours. */
record ConfirmedOrderRule(Function<Links, ResultCheck> check) implements Rule {
    /** With more blocks than this, an exchange of two is not tried against the totals, so these must match exactly. */
    private static final int MOST_EXCHANGED = 30;

    @Override
    public List<Links> propose(Links sofar) {
        for (boolean byColumns : new boolean[] {false, true}) {
            for (Links ordered : new Orders(sofar, byColumns)
                    .fitting(LinkRule.RESULT, "its place in the order, which the file's totals confirm")) {
                FileResult totals =
                        ordered.outline().isWhole() ? check.apply(ordered).tellingTotals(ordered.outline()) : null;
                List<Candidate> linked = sofar.unlinked().stream()
                        .filter(block -> ordered.of(block) != null)
                        .toList();
                if (totals != null && (!totals.matches().isEmpty() || isNearest(ordered, linked, totals.distance()))) {
                    return List.of(ordered.noting(Message.of(
                                    "linked-by-result",
                                    "matrices that no name links were taken in the order in which they stand, because then ")
                            .say(totals.verdict())));
                }
            }
        }
        return List.of();
    }

    /** Whether no exchange of two blocks would bring our totals nearer to the file's. */
    private boolean isNearest(Links ordered, List<Candidate> linked, double distance) {
        boolean nearest = linked.size() <= MOST_EXCHANGED;
        for (int k = 0; nearest && k < linked.size(); k++) {
            Candidate one = linked.get(k);
            for (Candidate other : linked.subList(0, k)) {
                if (nearest && one.set.equals(other.set) && one.person.equals(other.person)) {
                    Links exchanged = ordered.with(Map.of(
                            one,
                            Objects.requireNonNull(ordered.of(other)),
                            other,
                            Objects.requireNonNull(ordered.of(one))));
                    FileResult totals = check.apply(ordered).agreeingTotals(exchanged.outline());
                    nearest = totals == null || totals.distance() >= distance - 1e-9;
                }
            }
        }
        return nearest;
    }
}
