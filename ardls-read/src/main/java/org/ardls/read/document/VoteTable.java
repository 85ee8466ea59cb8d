package org.ardls.read.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.model.Assessment;
import org.ardls.core.model.Expert;
import org.ardls.core.model.Panel;
import org.ardls.core.text.Names;
import org.ardls.read.PendingVotes;
import org.ardls.read.judgement.Connection;
import org.jspecify.annotations.Nullable;

/** The say of each person, as a node sets it for itself and all below. */
final class VoteTable {
    private final Map<String, Double> weights = new LinkedHashMap<>();
    private final Set<String> heard = new LinkedHashSet<>();
    private final Scope scope;

    /** Reads names with their weights, or a plain list of names that weigh the same. */
    VoteTable(Value given, Scope scope) {
        this.scope = scope.at(given);
        boolean namesOnly = given.isList();
        for (Value part : given.parts) {
            namesOnly &= part.isScalar();
        }
        if (namesOnly) {
            for (Value name : given.parts) {
                put(name, 1);
            }
            return;
        }
        Value map = Assessments.asMap(given, "votes", scope);
        for (int k = 0; k < map.keyCount(); k++) {
            put(
                    map.key(k),
                    Assessments.amount(map.value(k), "the vote of " + map.key(k).describe(), scope));
        }
    }

    private void put(Value name, double weight) {
        if (weights.put(name.text, weight) != null) {
            scope.problem(name, "repeated-name", name.describe() + " has two votes; remove one");
        }
    }

    /** Refuses a vote of someone who judges nothing under its node, which is how a misspelt name shows. */
    void requireAllHeard() {
        for (String name : weights.keySet()) {
            if (!heard.contains(name) && !scope.diagnostics().isFull()) {
                String nearest = Names.nearest(name, heard);
                scope.problem(
                        "bad-vote",
                        Names.quote(name) + " has a vote but gives no judgements here or below; "
                                + (nearest == null
                                        ? "add them, or remove the vote"
                                        : "did you mean " + Names.quote(nearest) + "?"));
            }
        }
    }

    /** Keeps the votes for a table of alternatives, in which more people may answer. */
    void keep(List<String> path, PendingVotes pending) {
        pending.add(path, weights, heard);
    }

    /** Says who has a vote and judges nothing under its node, for formats that allow it. */
    void noteUnheard() {
        Set<String> unheard = new LinkedHashSet<>(weights.keySet());
        unheard.removeAll(heard);
        if (!unheard.isEmpty()) {
            scope.diagnostics()
                    .note(Message.of(
                            "ignored", scope.whole() + ": no judgements here or below are by " + Names.list(unheard)));
        }
    }

    /**
     * The panel of the people that a map names, or null after recording a problem.
     *
     * @param given what each of them gave, in the map's order; null where that could not be read
     * @param votes the nearest votes above, or null for equal ones
     */
    static @Nullable Panel panel(
            Value people,
            List<@Nullable Assessment> given,
            @Nullable VoteTable votes,
            List<String> items,
            Scope scope) {
        List<Expert> experts = new ArrayList<>();
        boolean anyVote = false;
        for (int k = 0; k < people.keyCount(); k++) {
            double vote = votes == null ? 1 : votes.of(people.key(k), scope);
            Assessment assessment = given.get(k);
            if (assessment != null && vote >= 0) {
                experts.add(new Expert(people.key(k).text, vote, assessment));
                anyVote |= vote > 0;
            }
        }
        if (experts.size() < people.keyCount()) {
            return null;
        } else if (!anyVote) {
            scope.problem(people, "bad-vote", "everyone here has a vote of 0; at least one vote must be above 0");
            return null;
        }
        return Connection.checkPooled(experts, items, scope.at(people), scope.diagnostics())
                ? new Panel(experts)
                : null;
    }

    /** A person's vote, or NaN after recording that they have none. */
    double of(Value name, Scope where) {
        heard.add(name.text);
        Double weight = weights.get(name.text);
        if (weight == null) {
            String nearest = where.diagnostics().isFull() ? null : Names.nearest(name.text, weights.keySet());
            where.problem(
                    name,
                    "bad-vote",
                    name.describe() + " has no vote among those at " + scope.whole() + "; "
                            + (nearest == null ? "add one" : "did you mean " + Names.quote(nearest) + "?"));
        }
        return weight == null ? Double.NaN : weight;
    }
}
