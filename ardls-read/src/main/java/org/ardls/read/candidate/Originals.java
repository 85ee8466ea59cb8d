package org.ardls.read.candidate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Blocks that others may have been copied from. It looks only at the latest ones of a size, so that time stays linear. */
public final class Originals {
    private static final int MOST_COMPARED = 100;

    /** @param person empty for everyone's blocks */
    private record Shelf(int size, @Nullable ItemSet set, String person) {}

    private final Map<Shelf, List<Candidate>> shelves = new HashMap<>();

    public void add(Candidate block, String person) {
        for (String owner : new HashSet<>(List.of(person, ""))) {
            shelves.computeIfAbsent(new Shelf(block.set.size(), block.set, owner), key -> new ArrayList<>())
                    .add(block);
            shelves.computeIfAbsent(new Shelf(block.set.size(), null, owner), key -> new ArrayList<>())
                    .add(block);
        }
    }

    /** Whether a block is made from one of this person's, or from anyone's if the person is empty. */
    public boolean haveSourceOf(Candidate block, String person) {
        List<Candidate> shelf = shelves.getOrDefault(
                new Shelf(block.set.size(), block.set.numbered ? null : block.set, person), List.of());
        return shelf.subList(Math.max(0, shelf.size() - MOST_COMPARED), shelf.size()).stream()
                .anyMatch(block::isMadeFrom);
    }
}
