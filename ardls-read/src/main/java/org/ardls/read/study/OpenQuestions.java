package org.ardls.read.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.ardls.read.ReadOptions;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.map.Address;
import org.ardls.read.map.MapEntry;
import org.ardls.read.map.MapText;
import org.ardls.read.outline.Branch;
import org.ardls.read.outline.NodeBlocks;
import org.ardls.read.outline.Outline;
import org.ardls.read.table.Block;
import org.ardls.read.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Puts into words what a reading leaves open: the likeliest cause first, and only the options that were tried and help. */
final class OpenQuestions {
    private static final int MOST_LISTED = 4;
    private static final int MOST_SKETCHED = 30;
    private static final List<String> OPEN = List.of(MapEntry.OPEN);

    private final SheetReading reading;
    private final Outline outline;
    private final List<Branch> contested;
    private final MapText lines = new MapText();

    OpenQuestions(SheetReading reading) {
        this.reading = reading;
        this.outline = reading.outline;
        this.contested = outline.contested();
    }

    /** The question that keeps the study from being solved, and then the outline that was found; none if it can be. */
    List<Message> problems() {
        boolean unfinished = reading.grades == null && !reading.options.allowsUnfinished();
        Message cause;
        if (!reading.choice.rivals().isEmpty()) {
            cause = tie(reading.choice.rivals());
        } else if (!contested.isEmpty() && (outline.isHierarchy() || outline.outsiders.strays.isEmpty())) {
            cause = contest(contested.get(0));
        } else if (!outline.outsiders.strays.isEmpty()) {
            cause = strays();
        } else if (unfinished && !outline.missing().isEmpty()) {
            cause = missing();
        } else if (unfinished && outline.hasNewCriteria()) {
            cause = unweighed();
        } else {
            return List.of();
        }
        Message linked = Message.of("outline", "what was linked: ")
                .part("outline", sketch(outline.root))
                .at(firstPlace());
        return outline.isHierarchy() ? List.of(cause, linked) : List.of(cause);
    }

    /** The lines of a map that would settle the {@link #problems} that were told. */
    String lines() {
        return lines.toString();
    }

    private Message tie(List<Outline> rivals) {
        List<Part> others = Part.of(rivals.get(1));
        List<Part> differing = Part.of(rivals.get(0)).stream()
                .filter(part -> part.role() == Part.Role.USED && !others.contains(part))
                .toList();
        propose(differing, part -> part.entry().withUnder(OPEN));
        Block block = differing.get(0).block();
        return Message.of(
                        "tied-readings",
                        "the captions fit as well above their matrices as below them, so it is open where "
                                + block.what() + " belongs. Move each caption next to its matrix, or say it with ")
                .option("map")
                .at(block.place());
    }

    private Message contest(Branch branch) {
        List<Candidate> rivals =
                List.copyOf(Objects.requireNonNull(branch.blocks).counted.keySet());
        Set<String> people = new HashSet<>();
        String twice = rivals.stream()
                .map(block -> block.person)
                .filter(person -> !person.isEmpty() && !people.add(person))
                .findFirst()
                .orElse("");
        Message message = Message.of("contested-node", "there are ")
                .part("count", rivals.size())
                .say(
                        outline.isHierarchy()
                                ? " matrices for " + Phrases.path(branch.path)
                                : " matrices or tables of judgements on the same items")
                .say(twice.isEmpty() ? "" : ", and more than one is by " + Names.quote(twice))
                .say(
                        contested.size() > 1
                                ? ", and several for "
                                        + Figures.count(contested.size() - 1L, "other node", "other nodes")
                                : "")
                .say(": " + list(rivals) + ". ");
        if (reading.options.link() == null
                && reading.with("link", "people").contested().isEmpty()) {
            message = message.say("If each is one person's, give ")
                    .option("link", "people")
                    .say(". ");
        }
        List<String> titles = rivals.stream()
                .map(Candidate::title)
                .filter(title -> !title.isEmpty())
                .distinct()
                .toList();
        boolean byPeople =
                outline.isHierarchy() || rivals.stream().anyMatch(block -> block.isPinned() || !block.person.isEmpty());
        boolean criteria = !byPeople && titles.size() == rivals.size();
        Map<Block, String> titled = rivals.stream().collect(Collectors.toMap(block -> block.block, Candidate::title));
        Outline ordered = ordered();
        if (ordered == null) {
            propose(
                    reading.parts(Part.Role.OPEN),
                    part -> criteria
                            ? part.entry()
                                    .withUnder(List.of(titled.getOrDefault(part.block(), MapEntry.OPEN)))
                                    .withPerson("")
                            : byPeople && part.entry().under() != null
                                    ? part.entry().withPerson(MapEntry.OPEN)
                                    : part.entry().withUnder(OPEN));
        }
        return message.say(orderAdvice(ordered))
                .say(
                        byPeople
                                ? "Title each with its own criterion or person, remove the spare ones, or say what each is with "
                                : "If each is one criterion's, the matrix that compares the criteria"
                                        + (titles.size() > 1 ? " " + Names.list(titles) : "")
                                        + " is missing; add it, or name the criteria with ")
                .option("map")
                .say(pick(rivals))
                .at(rivals.get(0).block.place());
    }

    private Message strays() {
        boolean goalOpen = outline.isGoalGuessed();
        List<Candidate> open = new ArrayList<>(
                goalOpen ? Objects.requireNonNull(outline.root.blocks).counted.keySet() : List.of());
        open.addAll(outline.outsiders.strays);
        Outline ordered = ordered();
        if (ordered == null) {
            propose(
                    goalOpen
                            ? reading.parts.stream()
                                    .filter(part -> part.role() != Part.Role.LEFT_OUT)
                                    .toList()
                            : reading.parts(Part.Role.OPEN),
                    part -> part.entry().withUnder(OPEN));
        }
        return Message.of("unlinked-matrix", "no name links ")
                .with("count", open.size())
                .say(open.size() == 1 ? "this matrix" : "these " + open.size() + " matrices or tables of judgements")
                .say((goalOpen ? " to each other: " : " to the study: ") + list(open) + ". ")
                .say(
                        reading.options.link() == ReadOptions.Link.ORDER
                                ? "Their number and sizes fit the criteria in no one order. "
                                : "")
                .say(orderAdvice(ordered))
                .say(
                        open.size() == 1
                                ? "Title it with the name of its criterion, or say where it belongs with "
                                : "Title each with the name of its criterion, or say where each belongs with ")
                .option("map")
                .say(pick(open))
                .at(open.get(0).block.place());
    }

    /** The question of the criteria that have no block. */
    Message missing() {
        List<Branch> missing = outline.missing();
        missing.stream()
                .limit(MapLines.MOST)
                .forEach(branch -> lines.entry(
                        MapEntry.of(Address.OPEN, null).withUnder(branch.under), "its matrix, or its priorities"));
        Message message = Message.of(
                        "missing-matrix", "there is no matrix of " + Names.list(reading.alternatives()) + " for ")
                .part("criteria", Names.list(missing.stream().map(Branch::name).toList()))
                .say(". ");
        if (reading.map.alternatives().isEmpty()
                && reading.with("alternatives", "none").isWhole()) {
            message = message.say("If those are sub-criteria or classes, and no alternatives, give ")
                    .option("alternatives", "none")
                    .say(". ");
        }
        List<Candidate> copies = outline.outsiders.copies.stream()
                .filter(block -> block.set.equals(outline.alternatives) && !block.block.isUnfilled())
                .toList();
        return message.say(
                        copies.isEmpty()
                                ? ""
                                : "One of those that were taken for copies may belong there: " + list(copies) + ". ")
                .say("Add a matrix under each of these names, or point to its cells with ")
                .option("map")
                .say(
                        reading.options.allowsUnfinished()
                                ? Message.of("remedy")
                                : Message.of("remedy", "; or weigh the alternatives equally there with ")
                                        .option("partial"))
                .at(firstPlace().withPath(missing.get(0).path));
    }

    private Message unweighed() {
        List<String> names = reading.newCriteria().stream()
                .map(entry -> Phrases.path(Objects.requireNonNull(entry.under())))
                .toList();
        reading.newCriteria().stream()
                .map(entry -> Objects.requireNonNull(entry.under()))
                .map(under -> under.subList(0, under.size() - 1))
                .distinct()
                .limit(MapLines.MOST)
                .forEach(parent -> lines.entry(
                        MapEntry.of(Address.OPEN, null).withUnder(parent),
                        "the matrix of the criteria, or with as: priorities their weights"));
        return Message.of("missing-matrix", "no matrix says how much these criteria of the map weigh: ")
                .part("criteria", Names.list(names))
                .say(". Name the cells of their matrix or their weights in the map, or weigh them equally with ")
                .option("partial");
    }

    /** The study that the order of the blocks would give; null if that is not whole, or is not for the owner to choose now. */
    private @Nullable Outline ordered() {
        Outline ordered = reading.options.link() == null ? reading.with("link", "order") : null;
        NodeBlocks top = ordered == null || !ordered.isWhole() ? null : ordered.root.blocks;
        if (ordered == null || top == null) {
            return null;
        }
        // A goal from the middle of the file may fit by chance.
        List<Candidate> open = outline.links.unlinked().stream()
                .filter(block -> !block.block.isUnfilled())
                .toList();
        boolean plausible = top.first().isPinned()
                || top.first().isLabelled(Vocabulary.GOAL)
                || top.first().isLabelled(Vocabulary.CRITERION)
                || top.all.stream()
                        .anyMatch(block -> block.block.equals(open.get(0).block)
                                || block.block.equals(open.get(open.size() - 1).block));
        return plausible ? ordered : null;
    }

    private Message orderAdvice(@Nullable Outline ordered) {
        if (ordered == null) {
            return Message.of("remedy");
        }
        lines.comment("as the order would have it:");
        propose(
                Part.of(ordered).stream()
                        .filter(part -> part.role() == Part.Role.USED)
                        .toList(),
                Part::entry);
        return Message.of(
                        "remedy",
                        "If "
                                + Objects.requireNonNull(ordered.root.blocks)
                                        .first()
                                        .block
                                        .address()
                                + " weighs the criteria, and the others belong to them in the order in which they stand, give ")
                .option("link", "order")
                .say(". ");
    }

    private void propose(List<Part> parts, Function<Part, MapEntry> line) {
        parts.stream().limit(MapLines.MOST).forEach(part -> lines.entry(line.apply(part), part.what()));
        if (parts.stream().anyMatch(part -> OPEN.equals(line.apply(part).under()))) {
            lines.comment(MapLines.HOW_TO_PLACE);
        }
        if (parts.size() > MapLines.MOST) {
            lines.comment("and " + (parts.size() - MapLines.MOST) + " more");
        }
    }

    private Place firstPlace() {
        return reading.parts.get(0).block().place();
    }

    private Message pick(List<Candidate> blocks) {
        return blocks.stream()
                .map(block -> block.block.pick())
                .filter(range -> range != null && reading.options.map() == null)
                .findFirst()
                .map(range ->
                        Message.of("remedy", "; or solve one alone, as with ").option("range", range))
                .orElse(Message.of("remedy"));
    }

    private static String list(List<Candidate> blocks) {
        return blocks.stream().limit(MOST_LISTED).map(Candidate::describe).collect(Collectors.joining("; "))
                + (blocks.size() > MOST_LISTED ? "; and " + (blocks.size() - MOST_LISTED) + " more" : "");
    }

    /** Such as: Goal B3:D5 [Price B9:D11, Quality ?]. */
    private String sketch(Branch branch) {
        NodeBlocks node = branch.settled();
        String own = node == null
                ? (branch.isLeaf() && outline.alternatives == null ? "" : " ?")
                : node.counted.size() > 1
                        ? " (" + node.counted.size() + " people)"
                        : " " + node.first().block.range();
        String below =
                branch.children.stream().limit(MOST_SKETCHED).map(this::sketch).collect(Collectors.joining(", "));
        return Names.clip(branch.name())
                + own
                + (below.isEmpty() ? "" : " [" + below + (branch.children.size() > MOST_SKETCHED ? ", ...]" : "]"));
    }
}
