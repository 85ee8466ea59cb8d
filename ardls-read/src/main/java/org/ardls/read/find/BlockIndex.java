package org.ardls.read.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ardls.read.Range;
import org.ardls.read.table.Block;
import org.jspecify.annotations.Nullable;

/** Finds blocks by their cells. */
final class BlockIndex {
    private record Corner(String sheet, int row, int column) {}

    private final Map<Corner, List<Block>> byCorner = new HashMap<>();
    private final Map<String, List<Block>> bySheet = new HashMap<>();

    BlockIndex(List<Block> blocks) {
        for (Block block : blocks) {
            String sheet = block.grid().sheet();
            bySheet.computeIfAbsent(sheet, key -> new ArrayList<>()).add(block);
            Stream.of(block.range(), block.frame(), block.address().range())
                    .map(range -> new Corner(sheet, range.top(), range.left()))
                    .distinct()
                    .forEach(corner -> byCorner.computeIfAbsent(corner, key -> new ArrayList<>())
                            .add(block));
        }
    }

    /** The block that a range is, with or without its names; null if it is none. */
    @Nullable
    Block at(String sheet, Range range) {
        return byCorner.getOrDefault(new Corner(sheet, range.top(), range.left()), List.of()).stream()
                .filter(block -> block.isAt(range))
                .min(Comparator.comparing(block -> !block.address().range().equals(range)))
                .orElse(null);
    }

    List<Block> overlapping(String sheet, Range range) {
        return bySheet.getOrDefault(sheet, List.of()).stream()
                .filter(block -> block.range().overlaps(range))
                .toList();
    }
}
