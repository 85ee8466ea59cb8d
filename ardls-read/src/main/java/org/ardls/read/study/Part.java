package org.ardls.read.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ardls.core.message.Place;
import org.ardls.core.text.Names;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.candidate.LinkRule;
import org.ardls.read.map.MapEntry;
import org.ardls.read.outline.Branch;
import org.ardls.read.outline.Link;
import org.ardls.read.outline.NodeBlocks;
import org.ardls.read.outline.Outline;
import org.ardls.read.table.Block;

/**
 * One block of a reading, with the line of a map that says what it is.
 *
 * @param entry the line; it has no place if that is open, and is "nothing" if the block is left out
 * @param names what the study calls the block's items, in the block's own order
 * @param linkedBy the id of the rule that placed it; empty if none did
 * @param remark why it is where it is, or what it is if it has no place
 */
public record Part(Role role, MapEntry entry, Block block, List<String> names, String linkedBy, String remark) {
    private static final String GUESS = "a guess, as nothing says which matrix is the goal's";

    /** What becomes of a block. */
    public enum Role {
        USED,
        /** It has no place, or competes for one. */
        OPEN,
        LEFT_OUT
    }

    /** What its block is, for a comment beside a line whose place is to be checked. */
    String what() {
        return role == Role.OPEN ? remark : block.what();
    }

    public boolean isGuessed() {
        return remark.equals(GUESS);
    }

    public boolean isPlacedByOwner() {
        return linkedBy.equals(LinkRule.MAP.id());
    }

    /** The parts of an outline: its own from the goal down, and then the others. */
    static List<Part> of(Outline outline) {
        List<Part> parts = new ArrayList<>();
        for (Branch branch : outline.branches) {
            NodeBlocks node = branch.blocks;
            if (node != null) {
                node.counted.forEach((block, person) -> parts.add(placed(outline, branch, block, person)));
                node.copies.forEach(block -> parts.add(leftOut(block)));
                node.means.forEach(block -> parts.add(leftOut(block.block, "the mean of the people's matrices")));
            }
        }
        for (Candidate stray : outline.outsiders.strays) {
            List<String> names = stray.inBlockOrder(stray.set.names);
            parts.add(new Part(
                    Role.OPEN,
                    line(stray.block, names).withPerson(stray.person),
                    stray.block,
                    names,
                    "",
                    about(stray)));
        }
        outline.outsiders.copies.forEach(block -> parts.add(leftOut(block)));
        outline.outsiders.unrelated.forEach(
                block -> parts.add(leftOut(block.block, "it links to nothing in the study")));
        return parts;
    }

    static Part leftOut(Block block, String why) {
        return new Part(
                Role.LEFT_OUT, MapEntry.of(block.address(), MapEntry.Kind.NOTHING), block, block.items(), "", why);
    }

    private static Part leftOut(Candidate copy) {
        return leftOut(
                copy.block, copy.block.isUnfilled() ? "an empty template" : "it repeats or works on other judgements");
    }

    private static Part placed(Outline outline, Branch branch, Candidate block, String person) {
        NodeBlocks node = Objects.requireNonNull(branch.blocks);
        List<String> names = outline.namesOf(block, branch);
        MapEntry said = block.block.entry();
        MapEntry line = line(block.block, names)
                .withUnder(branch.weighs == null ? null : branch.pathBelowGoal())
                .withPerson(
                        node.counted.size() > 1
                                        || (said != null && !said.person().isEmpty())
                                ? person
                                : "");
        Link link = outline.links.of(block);
        if (!node.isSettled()) {
            return new Part(Role.OPEN, line, block.block, names, "", about(block));
        } else if (block.isPinned()) {
            return new Part(Role.USED, line, block.block, names, LinkRule.MAP.id(), "the map puts it here");
        }
        return link != null
                ? new Part(Role.USED, line, block.block, names, link.rule().id(), link.evidence())
                : new Part(
                        Role.USED,
                        line,
                        block.block,
                        names,
                        LinkRule.ROOT_ID,
                        outline.isHierarchy()
                                ? "the other matrices refine its items"
                                : outline.isGoalGuessed() ? GUESS : LinkRule.ONLY_ITEMS);
    }

    /** A line without a place, which gives names only where the cells do not. */
    private static MapEntry line(Block block, List<String> names) {
        MapEntry said = block.entry();
        boolean named = block.isRenamed()
                || !names.equals(block.items())
                || block.form() == Block.Form.PRIORITIES
                || (said != null && !said.items().isEmpty());
        return new MapEntry(
                block.address(),
                null,
                "",
                named ? names : List.of(),
                block.form().isMatrix() && (said == null || said.kind() == null) ? null : block.kind(),
                said != null && said.transposed(),
                Place.NONE);
    }

    private static String about(Candidate block) {
        return (block.title().isEmpty() ? "" : Names.quote(block.title()) + ": ") + block.block.what();
    }
}
