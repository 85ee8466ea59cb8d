package org.ardls.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ardls.core.group.Pool;
import org.ardls.core.message.Message;
import org.ardls.core.model.Exclusion;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;

/** Words what a reader should know of a node's people. A panel gets one warning of each kind, however large it is. */
final class GroupWarnings {
    /** What can be said of some of a group's people, in the order in which it is said. */
    private enum Remark {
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

    private GroupWarnings() {}

    static List<Message> of(GroupResult group, List<String> items) {
        List<Message> warnings = new ArrayList<>();
        if (!group.excluded().isEmpty()) {
            warnings.add(about(
                    "people-left-out",
                    "left out",
                    group.excluded().stream().map(Exclusion::name).toList(),
                    group));
        }
        for (Remark remark : Remark.values()) {
            List<String> names = new ArrayList<>();
            for (Member member : group.members()) {
                if (remark.holdsFor(member)) {
                    names.add(member.name());
                }
            }
            if (!names.isEmpty()) {
                warnings.add(
                        about(remark.name().toLowerCase(Locale.ROOT).replace('_', '-'), remark.words, names, group));
            }
        }
        Pool pool = group.pool;
        if (pool != null && pool.filled() > 0) {
            warnings.add(filled(pool));
        }
        if (pool != null && !pool.thinPairs().isEmpty()) {
            warnings.add(thin(pool, items));
        }
        return warnings;
    }

    private static Message about(String code, String words, List<String> names, GroupResult group) {
        int everyone = group.members().size() + group.excluded().size();
        return Message.of(code, words + ", ")
                .part("count", names.size())
                .say(" of " + Figures.count(everyone, "person", "people") + ": ")
                .part("names", Phrases.some(names));
    }

    private static Message filled(Pool pool) {
        int few = pool.pairsFewAnswered();
        return Message.of("gaps-filled")
                .with("count", pool.filled())
                .say(Figures.count(pool.filled(), "value was", "values were")
                        + " filled in from what the same person's other answers imply, which can lower the pooled CR"
                        + (few == 0
                                ? ""
                                : "; " + Figures.count(few, "pair was", "pairs were")
                                        + " answered by under half of the votes"));
    }

    private static Message thin(Pool pool, List<String> items) {
        List<String> pairs = new ArrayList<>();
        for (int[] pair : pool.thinPairs()) {
            pairs.add(Names.quote(items.get(pair[0])) + " against " + Names.quote(items.get(pair[1])));
        }
        return Message.of("thin-pairs")
                .with("count", pairs.size())
                .say(Figures.count(pairs.size(), "pair rests", "pairs rest") + " on under half of the votes: ")
                .part("pairs", Phrases.some(pairs));
    }
}
