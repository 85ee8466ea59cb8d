package org.ardls.read.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.candidate.Candidates;
import org.ardls.read.grid.Grid;
import org.ardls.read.map.ReadingMap;
import org.ardls.read.outline.Links;
import org.ardls.read.outline.Outline;
import org.ardls.read.result.ResultCheck;
import org.ardls.read.table.Block;

/** Chooses the reading of a file: the first whole one that the rules give, from the surest tier of rules to the least sure. */
public final class Chooser {
    /**
     * A reading, which may leave questions open.
     *
     * @param rivals whole readings that are as good as each other, so that none was taken
     */
    public record Choice(Outline outline, List<Outline> rivals) {}

    /** Which candidates a reading rests on. */
    private record View(boolean withWeak, boolean people, boolean ownLegends) {}

    private final List<Block> blocks;
    private final List<Grid> grids;
    private final ReadingMap map;
    private final Diagnostics diagnostics;
    private final Map<View, Optional<Candidates>> views = new HashMap<>();
    private final Map<Candidates, ResultCheck> checks = new HashMap<>();

    public Chooser(List<Block> blocks, List<Grid> grids, ReadingMap map, Diagnostics diagnostics) {
        this.blocks = blocks;
        this.grids = grids;
        this.map = map;
        this.diagnostics = diagnostics;
    }

    /** The reading under some options. Weak blocks take part only if no whole study stands without them, and one does with them. */
    public Choice choose(ReadOptions options) {
        boolean people = options.link() == ReadOptions.Link.PEOPLE;
        boolean anyStrong = blocks.stream().anyMatch(block -> !block.isWeak() && !block.isUnfilled());
        boolean anyWeak = blocks.stream().anyMatch(Block::isWeak);
        Choice first = null;
        for (boolean withWeak : anyStrong && anyWeak ? List.of(false, true) : List.of(true)) {
            for (boolean ownLegends : List.of(false, true)) {
                Choice choice = candidates(new View(withWeak, people, ownLegends))
                        .map(file -> follow(new Links(file, map, options)))
                        .orElse(null);
                if (choice != null && choice.outline().isWhole()) {
                    return choice;
                }
                first = first == null ? choice : first;
            }
        }
        return Objects.requireNonNull(first);
    }

    /** The check of a reading against the file's own results. */
    public ResultCheck check(Links links) {
        return checks.computeIfAbsent(links.file, file -> new ResultCheck(file, links.options));
    }

    /** A later tier adds to what the earlier ones have linked, and never outvotes them. */
    private List<Rule> tiers() {
        return List.of(
                new NameRule(),
                new CaptionSideRule(this::check),
                new WeightsRule(this::check),
                new EliminationRule(),
                new ConfirmedOrderRule(this::check),
                new GivenOrderRule(),
                new AttemptsRule(this::check),
                new PrioritiesRule());
    }

    private Optional<Candidates> candidates(View view) {
        if (!views.containsKey(view)) {
            Optional<Candidates> known = view.ownLegends()
                    ? candidates(new View(view.withWeak(), view.people(), false))
                            .map(Candidates::withOwnLegends)
                    : Optional.of(new Candidates(
                            blocks.stream()
                                    .filter(block -> view.withWeak() || !block.isWeak())
                                    .toList(),
                            grids,
                            view.people(),
                            diagnostics));
            views.put(view, known);
        }
        return views.getOrDefault(view, Optional.empty());
    }

    private Choice follow(Links start) {
        Links best = start;
        for (Rule tier : start.blocks.size() > 1 ? tiers() : List.<Rule>of()) {
            List<Links> proposed = tier.propose(best);
            if (proposed.size() > 1) {
                return new Choice(
                        best.outline(), proposed.stream().map(Links::outline).toList());
            }
            best = proposed.isEmpty() ? best : proposed.get(0);
            if (best.outline().isWhole()) {
                break;
            }
        }
        return new Choice(best.outline(), List.of());
    }
}
