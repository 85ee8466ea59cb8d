package org.ardls.read.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    public record Choice(Outline outline, List<Outline> rivals) {
        boolean isWhole() {
            return outline.isWhole();
        }
    }

    private final ReadingMap map;
    private final ReadOptions options;
    private final Diagnostics diagnostics;
    private final Map<Candidates, ResultCheck> checks = new HashMap<>();

    public Chooser(ReadingMap map, ReadOptions options, Diagnostics diagnostics) {
        this.map = map;
        this.options = options;
        this.diagnostics = diagnostics;
    }

    /** The reading of some blocks. The weak ones take part only if no whole study stands without them, and one does with them. */
    public Choice choose(List<Block> blocks, List<Grid> grids) {
        List<Block> strong = blocks.stream().filter(block -> !block.isWeak()).toList();
        boolean stands = strong.stream().anyMatch(block -> !block.isUnfilled());
        Choice first = chooseAmong(stands ? strong : blocks, grids);
        Choice withWeak =
                first.isWhole() || !stands || strong.size() == blocks.size() ? first : chooseAmong(blocks, grids);
        return withWeak.isWhole() ? withWeak : first;
    }

    /** The check of a reading against the file's own results. */
    public ResultCheck check(Links links) {
        return checks.computeIfAbsent(links.file, file -> new ResultCheck(file, options));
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

    private Choice chooseAmong(List<Block> blocks, List<Grid> grids) {
        Candidates plain = new Candidates(blocks, grids, options.link() == ReadOptions.Link.PEOPLE, diagnostics);
        Choice choice = follow(new Links(plain, map, options));
        Candidates renamed = choice.isWhole() ? null : plain.withOwnLegends();
        Choice other = renamed == null ? choice : follow(new Links(renamed, map, options));
        return other.isWhole() ? other : choice;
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
