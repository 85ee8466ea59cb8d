package org.ardls.read.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.outline.Branch;
import org.ardls.read.outline.NodeBlocks;
import org.ardls.read.outline.Outline;

/** Turns the blocks that are faulty, compete or stray into the open questions of a draft. */
final class LooseBlocks {
    private static final int MOST_CANDIDATES = 100;

    private LooseBlocks() {}

    /** Each with its question, and the nodes that could take it. */
    static List<LooseBlock> of(Outline outline) {
        List<LooseBlock> loose = new ArrayList<>();
        Map<ItemSet, List<List<String>>> weighedAt = new HashMap<>();
        outline.branches.stream()
                .filter(branch -> branch.weighs != null)
                .forEach(branch -> weighedAt
                        .computeIfAbsent(branch.weighs, key -> new ArrayList<>())
                        .add(branch.path));
        for (Branch branch : outline.branches) {
            NodeBlocks node = branch.blocks;
            if (node != null) {
                node.counted.keySet().stream()
                        .filter(block -> !node.isSettled() || block.block.isFaulty())
                        .forEach(block -> loose.add(loose(outline, block, List.of(branch.path), weighedAt)));
            }
        }
        outline.outsiders.strays.forEach(block -> loose.add(loose(outline, block, List.of(), weighedAt)));
        return loose;
    }

    private static LooseBlock loose(
            Outline outline, Candidate block, List<List<String>> at, Map<ItemSet, List<List<String>>> weighedAt) {
        List<List<String>> candidates = Stream.of(
                        at.stream(),
                        outline.leaves().stream().map(leaf -> leaf.path),
                        weighedAt.getOrDefault(block.set, List.of()).stream())
                .flatMap(paths -> paths.limit(MOST_CANDIDATES))
                .distinct()
                .toList();
        Message question = at.isEmpty()
                ? Message.of(
                        "unlinked-matrix",
                        "no name links this matrix to a criterion; say which one it belongs to, or remove it")
                : Message.of("contested-node", "other matrices stand for ")
                        .part("node", Phrases.path(at.get(0)))
                        .say(" too; say whose this one is, or where else it belongs, or remove it");
        List<String> own = block.inBlockOrder(block.set.names);
        ComparisonMatrix matrix = block.block.matrix() != null ? block.block.matrix() : block.matrix();
        List<String> names = new HashSet<>(own).size() < own.size()
                ? Names.numbered(own.size())
                : block.block.matrix() != null ? own : block.set.names;
        return LooseBlock.of(
                        block.title(),
                        names,
                        matrix != null
                                ? matrix
                                : ComparisonMatrix.builder(names.size()).build(),
                        block.block.isFaulty()
                                ? CellFaults.of(block.block).get(0)
                                : question.at(block.block.place().withPerson(block.person)))
                .withCandidates(candidates);
    }
}
