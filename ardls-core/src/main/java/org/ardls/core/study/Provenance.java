package org.ardls.core.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;

/** How a study was read from a file: where each part stood, what the file itself concluded, and what is open. Immutable. */
public final class Provenance {
    /** That of a study which was built by name, or read from a model file. */
    public static final Provenance NONE = of(List.of(), List.of(), List.of());

    private final List<Origin> origins;
    private final List<FileResult> fileResults;
    private final List<LooseBlock> looseBlocks;
    private final Map<List<String>, Place> cells;

    private Provenance(
            List<Origin> origins,
            List<FileResult> fileResults,
            List<LooseBlock> looseBlocks,
            Map<List<String>, Place> cells) {
        this.cells = Map.copyOf(cells);
        this.origins = List.copyOf(origins);
        this.fileResults = List.copyOf(fileResults);
        this.looseBlocks = List.copyOf(looseBlocks);
    }

    /** A provenance of these parts. */
    public static Provenance of(List<Origin> origins, List<FileResult> fileResults, List<LooseBlock> looseBlocks) {
        return new Provenance(origins, fileResults, looseBlocks, Map.of());
    }

    /** This provenance with the places of some values, each under the path of its criterion followed by its alternative. */
    public Provenance withCells(Map<List<String>, Place> places) {
        return new Provenance(origins, fileResults, looseBlocks, places);
    }

    /** Those places. A table's reader keeps them for the first few values that are not above 0, which a ranker may refuse. */
    public Map<List<String>, Place> cells() {
        return cells;
    }

    /** Where each node's or person's answers stood. */
    public List<Origin> origins() {
        return origins;
    }

    /** The weights and totals that the file itself holds, each held against ours. */
    public List<FileResult> fileResults() {
        return fileResults;
    }

    /** The matrices that nothing links to a node. */
    public List<LooseBlock> looseBlocks() {
        return looseBlocks;
    }

    /** Whether a block is loose. Such a study can be written and edited, but not solved. */
    public boolean isDraft() {
        return !looseBlocks.isEmpty();
    }

    /**
     * Refuses a draft.
     *
     * @throws ProblemException with the open question of each loose block
     */
    public void requireSettled() {
        if (isDraft()) {
            throw new ProblemException(
                    looseBlocks.stream().map(LooseBlock::question).toList());
        }
    }

    /** What still holds once a study is edited: the origins of unchanged answers, and the results only if nothing changed. */
    Provenance afterEdit(Study before, Study after) {
        if ((origins.isEmpty() && fileResults.isEmpty() && cells.isEmpty()) || before.equals(after)) {
            return this;
        }
        Map<List<String>, Criterion> earlier = new HashMap<>();
        before.nodes().forEach(node -> earlier.put(node.path(), node));
        Set<List<String>> unchanged = new HashSet<>();
        for (Criterion node : after.nodes()) {
            Criterion was = earlier.get(node.path());
            if (was != null && was.items().equals(node.items()) && was.asking.equals(node.asking)) {
                unchanged.add(node.path());
            }
        }
        return of(
                origins.stream()
                        .filter(origin -> unchanged.contains(origin.place().path()))
                        .toList(),
                List.of(),
                looseBlocks);
    }
}
