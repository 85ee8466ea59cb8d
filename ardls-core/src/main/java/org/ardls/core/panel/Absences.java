package org.ardls.core.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Leaves out each person in turn, and finds who wins then. */
final class Absences {
    /** The people outside a block of this size are added up once for the whole block. Subtracting a vote would lose digits. */
    private static final int BLOCK = 64;

    private final Electorate electorate;
    private final int count;
    private Electorate.Draw outside;

    private Absences(Electorate electorate) {
        this.electorate = electorate;
        this.count = electorate.names.size();
        this.outside = electorate.draw();
    }

    /** By person, the winners without them; empty for one person alone, or if the work was cut short. */
    static Map<String, List<String>> winners(Electorate electorate, Rounds rounds, double steps) {
        Absences absences = new Absences(electorate);
        int count = absences.count;
        Map<String, List<String>> winners = new HashMap<>();
        boolean whole = count > 1
                && rounds.run(
                                new Rounds.Plan(
                                        "rankings without one person",
                                        count,
                                        count,
                                        Math.min(count, BLOCK) + count / BLOCK,
                                        steps),
                                absences::without,
                                outcomes -> winners.put(
                                        electorate.names.get(winners.size()),
                                        outcomes.get(0).winners()))
                        > 0;
        return whole ? winners : Map.of();
    }

    private Supplier<List<Outcome>> without(int absent) {
        int from = absent - absent % BLOCK;
        int to = Math.min(count, from + BLOCK);
        if (absent == from) {
            outside = electorate.draw(IntStream.range(0, count)
                    .filter(person -> person < from || person >= to)
                    .toArray());
        }
        Electorate.Draw others = outside;
        return () -> {
            Electorate.Draw draw = others.copy();
            for (int person = from; person < to; person++) {
                draw.add(person, person == absent ? 0 : 1);
            }
            return List.of(draw.outcome(electorate.whole));
        };
    }
}
