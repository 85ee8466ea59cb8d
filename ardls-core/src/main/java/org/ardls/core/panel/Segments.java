package org.ardls.core.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;

/** The result for each value of one attribute, and whether they differ by more than chance. Immutable. */
public final class Segments {
    private final String attribute;
    private final Map<String, PanelResult> results;
    private final List<String> withoutValue;
    private final OptionalDouble p;
    private final int shuffles;

    Segments(Electorate electorate, Partition partition, Rounds rounds, PanelOptions options) {
        Map<String, PanelResult> found = new LinkedHashMap<>();
        List<Outcome> outcomes = new ArrayList<>();
        partition.segments.forEach((value, people) -> {
            Outcome outcome = electorate.draw(people).outcome(electorate.whole);
            rounds.count(outcome);
            outcomes.add(outcome);
            found.put(
                    value,
                    new Bootstrap(electorate, people, outcome)
                            .run(
                                    rounds,
                                    "resamples of " + Names.quote(value),
                                    options,
                                    options.steps / partition.segments.size()));
        });
        PermutationTest test = new PermutationTest(electorate, partition, outcomes);
        test.run(rounds, options);
        this.attribute = partition.attribute;
        this.results = Collections.unmodifiableMap(found);
        this.withoutValue = List.copyOf(partition.withoutValue);
        this.p = test.p();
        this.shuffles = test.shuffles();
    }

    /** The attribute, as the study spells it. */
    public String attribute() {
        return attribute;
    }

    /** Each value's result, in the order of the alphabet and of numbers. */
    public Map<String, PanelResult> results() {
        return results;
    }

    /** Those who count but have no value, and so are in no segment. */
    public List<String> withoutValue() {
        return withoutValue;
    }

    /**
     * How often shuffled people differ as much as these segments do, over the weights of all nodes. Empty if no two segments
     * answer at the same node, or if the work was cut short.
     */
    public OptionalDouble p() {
        return p;
    }

    /** How many shuffles that rests on. */
    public int shuffles() {
        return shuffles;
    }

    @Override
    public String toString() {
        return "By " + attribute + ": " + Phrases.some(List.copyOf(results.keySet()));
    }
}
