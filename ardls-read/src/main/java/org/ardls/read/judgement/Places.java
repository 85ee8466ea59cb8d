package org.ardls.read.judgement;

import java.util.function.IntFunction;
import org.ardls.core.message.Place;

/** Gives the places of one matrix, only when a message needs them. */
public interface Places {
    /** Where the entry that was given this number stands, such as "line 3, cell B3". */
    String entry(int place);

    /** Where the whole matrix stands. */
    String whole();

    /** The same as {@link #entry}, with the parts that a program can point at. */
    default Place entryPlace(int place) {
        return Place.of(entry(place));
    }

    /** The same as {@link #whole}, with the parts that a program can point at. */
    default Place wholePlace() {
        return Place.of(whole());
    }

    /** The places that a function gives for the entries' numbers. */
    static Places of(Place whole, IntFunction<Place> entries) {
        return new Places() {
            @Override
            public String entry(int place) {
                return entryPlace(place).toString();
            }

            @Override
            public String whole() {
                return whole.toString();
            }

            @Override
            public Place entryPlace(int place) {
                return entries.apply(place);
            }

            @Override
            public Place wholePlace() {
                return whole;
            }
        };
    }
}
