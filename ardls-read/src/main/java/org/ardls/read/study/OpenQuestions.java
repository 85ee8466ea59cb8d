package org.ardls.read.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.ardls.read.ReadOptions;
import org.ardls.read.table.Block;
import org.jspecify.annotations.Nullable;

/** Puts into words what an outline leaves open, with what would settle it. */
final class OpenQuestions {
    private static final int MOST_LISTED = 30;
    private static final int MOST_CANDIDATES = 100;

    private final Outline outline;
    private final ReadOptions options;

    OpenQuestions(Outline outline, ReadOptions options) {
        this.outline = outline;
        this.options = options;
    }

    /** The problems that keep the study from being solved: each open link, and then the outline that was found. */
    List<Message> problems() {
        List<Message> problems = new ArrayList<>();
        for (Outline.Branch branch : outline.contested()) {
            if (outline.isHierarchy() || outline.outsiders.strays.isEmpty()) {
                problems.add(contest(branch));
            }
        }
        if (!outline.outsiders.strays.isEmpty()) {
            problems.add(strays());
        }
        if (!outline.missing().isEmpty()) {
            problems.add(missing());
        }
        if (outline.isHierarchy()) {
            problems.add(Message.of("outline", "what was linked: ")
                    .part("outline", sketch(outline.root))
                    .at(first().block.place()));
        }
        return problems;
    }

    /** A block of a draft, with its question and the nodes that it could belong to. */
    LooseBlock loose(FoundBlock block, Outline.@Nullable Branch contested) {
        List<List<String>> candidates = new ArrayList<>(contested == null ? List.of() : List.of(contested.path));
        outline.leaves().stream().limit(MOST_CANDIDATES).forEach(leaf -> candidates.add(leaf.path));
        outline.branches.stream()
                .filter(branch -> block.set.equals(branch.weighs) && !branch.equals(contested))
                .limit(MOST_CANDIDATES)
                .forEach(branch -> candidates.add(branch.path));
        Message question = block.block.isFaulty()
                ? block.block.diagnostics().problems().get(0)
                : contested != null
                        ? Message.of("contested-node", "other matrices stand for ")
                                .part("node", Phrases.path(contested.path))
                                .say(" too; say whose this one is, or where else it belongs, or remove it")
                        : Message.of(
                                "unlinked-matrix",
                                "no name links this matrix to a criterion; say which one it belongs to, or remove it");
        ComparisonMatrix matrix = block.block.matrix() != null ? block.block.matrix() : block.matrix();
        boolean distinct = new HashSet<>(block.names()).size() == block.block.size();
        List<String> names = !distinct
                ? Names.numbered(block.block.size())
                : block.block.matrix() != null ? block.names() : block.set.names;
        return LooseBlock.of(
                        block.title(),
                        names,
                        matrix != null
                                ? matrix
                                : ComparisonMatrix.builder(names.size()).build(),
                        block.block.isFaulty()
                                ? question
                                : question.at(block.block.place().withPerson(block.person)))
                .withCandidates(candidates);
    }

    private FoundBlock first() {
        return Objects.requireNonNull(outline.root.blocks).first();
    }

    private Message contest(Outline.Branch branch) {
        List<FoundBlock> rivals =
                List.copyOf(Objects.requireNonNull(branch.blocks).counted.keySet());
        Message message = Message.of("contested-node", "there are ")
                .part("count", rivals.size())
                .say(
                        outline.isHierarchy()
                                ? " matrices for " + Phrases.path(branch.path)
                                : " matrices or tables of judgements on the same items")
                .say(": " + list(rivals) + ". ");
        if (branch.weighs != null && rivals.get(0).block.form() != Block.Form.SURVEY) {
            message = message.say("If each is one person's, give ")
                    .option("link", "people")
                    .say(". ");
        }
        if (!outline.isHierarchy() && first().set.numbered && options.link() == null) {
            message = message.say("If one weighs the criteria and the others belong to them in order, give ")
                    .option("link", "order")
                    .say(". ");
        }
        message = message.say(
                outline.isHierarchy()
                        ? "Else title each with its own criterion, or remove the spare ones"
                        : "If each is one criterion's, the matrix that compares the criteria"
                                + (titles(rivals).size() > 1 ? " " + Names.list(titles(rivals)) : "") + " is missing");
        return message.say(pick(rivals)).at(rivals.get(0).block.place());
    }

    private static Set<String> titles(List<FoundBlock> blocks) {
        Set<String> titles = new LinkedHashSet<>();
        blocks.stream().map(FoundBlock::title).filter(title -> !title.isEmpty()).forEach(titles::add);
        return titles;
    }

    private Message strays() {
        List<FoundBlock> open = new ArrayList<>(
                outline.isHierarchy()
                        ? List.of()
                        : Objects.requireNonNull(outline.root.blocks).counted.keySet());
        open.addAll(outline.outsiders.strays);
        Message message = Message.of("unlinked-matrix", "no name links ")
                .with("count", open.size())
                .say(open.size() == 1 ? "this matrix" : "these " + open.size() + " matrices or tables of judgements")
                .say((outline.isHierarchy() ? " to the study: " : " to each other: ") + list(open) + ". ");
        if (options.link() == ReadOptions.Link.ORDER) {
            message = message.say("Their number and sizes fit the criteria in no one order, so ")
                    .option("link", "order")
                    .say(" does not help. ");
        } else {
            message = message.say("If they belong to the criteria in the order in which they stand, give ")
                    .option("link", "order")
                    .say(". ");
        }
        return message.say("Title each with the name of its criterion")
                .say(pick(open))
                .at(open.get(0).block.place());
    }

    private Message missing() {
        List<Outline.Branch> missing = outline.missing();
        return Message.of("missing-matrix", "there is no matrix of ")
                .say(Names.list(Objects.requireNonNull(outline.alternatives).names) + " for ")
                .part(
                        "criteria",
                        Names.list(missing.stream().map(Outline.Branch::name).toList()))
                .say("; add one under each of these names, or weigh the alternatives equally there with ")
                .option("partial")
                .at(first().block.place().withPath(missing.get(0).path));
    }

    private static Message pick(List<FoundBlock> blocks) {
        for (FoundBlock block : blocks) {
            String range = block.block.pick();
            if (range != null) {
                return Message.of("remedy", "; or solve one alone, as with ").option("range", range);
            }
        }
        return Message.of("remedy");
    }

    private static String list(List<FoundBlock> blocks) {
        return blocks.stream().limit(MOST_LISTED).map(FoundBlock::describe).collect(Collectors.joining("; "))
                + (blocks.size() > MOST_LISTED ? "; and " + (blocks.size() - MOST_LISTED) + " more" : "");
    }

    /** Such as: Goal B3:D5 [Price B9:D11, Quality ?]. */
    private String sketch(Outline.Branch branch) {
        NodeBlocks node = branch.settled();
        String own = node == null
                ? (branch.blocks != null || outline.alternatives != null ? " ?" : "")
                : node.counted.size() > 1
                        ? " (" + node.counted.size() + " people)"
                        : " " + node.first().block.range();
        String below =
                branch.children.stream().limit(MOST_LISTED).map(this::sketch).collect(Collectors.joining(", "));
        return Names.clip(branch.name())
                + own
                + (below.isEmpty() ? "" : " [" + below + (branch.children.size() > MOST_LISTED ? ", ...]" : "]"));
    }
}
