package org.ardls.read.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.map.Address;
import org.ardls.read.map.ReadingMap;
import org.ardls.read.outline.Branch;
import org.ardls.read.outline.Outline;
import org.jspecify.annotations.Nullable;

/** A file's cells with the reading that the rules and its map give, for an owner to check. It needs no study to come of that. */
public final class Review {
    /**
     * A node under which cells can be put.
     *
     * @param path its names from the goal down
     * @param under the same as a map gives it
     * @param alternative whether it is now an alternative, and would become a criterion
     */
    public record Node(List<String> path, List<String> under, boolean alternative) {}

    private static final int MOST_NODES = 1000;

    private final List<Grid> sheets;
    private final ReadingMap map;
    private final ReadOptions options;
    private final List<Message> mapProblems = new ArrayList<>();
    private final @Nullable SheetReading reading;

    /** @param sheets with the map's corrections */
    public Review(List<Grid> sheets, ReadingMap map, ReadOptions options, Diagnostics diagnostics) {
        this.sheets = sheets;
        this.map = map;
        this.options = options;
        SheetReading chosen = null;
        try {
            chosen = new SheetReading(sheets, map, options, diagnostics);
            mapProblems.addAll(chosen.outline.mapProblems);
        } catch (ProblemException e) {
            e.messages().stream()
                    .filter(problem -> problem.code().equals("bad-map"))
                    .forEach(mapProblems::add);
        }
        this.reading = chosen;
    }

    public List<Grid> sheets() {
        return sheets;
    }

    /** What the owner has said. */
    public ReadingMap map() {
        return map;
    }

    /** The lines of the owner's map that do not fit the file. */
    public List<Message> mapProblems() {
        return mapProblems;
    }

    public List<Part> parts() {
        return reading == null ? List.of() : reading.parts;
    }

    /** What is open in the links, with the options that would settle it; empty if nothing is. */
    public List<Message> questions() {
        if (reading == null || !mapProblems.isEmpty()) {
            return List.of();
        }
        OpenQuestions open = new OpenQuestions(reading);
        List<Message> problems = open.problems();
        return problems.isEmpty()
                        && reading.grades == null
                        && options.table() == null
                        && !reading.outline.missing().isEmpty()
                ? List.of(open.missing())
                : problems;
    }

    /** The problems of a part's cells. */
    public static List<Message> faults(Part part) {
        return CellFaults.of(part.block());
    }

    /** The cell whose text is a problem, or the two that disagree; none if the problem is of another kind. */
    public static List<Address> cellsOf(Message problem) {
        return MapLines.cellsOf(problem);
    }

    /** The goal and the criteria, depth first, and then the alternatives under each criterion. */
    public List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        List<Node> alternatives = new ArrayList<>();
        boolean goalOpen =
                reading == null || (reading.outline.root.settled() == null && !reading.outline.isHierarchy());
        for (Branch branch : goalOpen ? List.<Branch>of() : branches()) {
            nodes.add(new Node(branch.path, branch.under, false));
            for (String name :
                    branch.children.isEmpty() && branch.weighs != null ? branch.weighs.names : List.<String>of()) {
                alternatives.add(new Node(
                        Stream.concat(branch.path.stream(), Stream.of(name)).toList(),
                        Stream.concat(branch.under.stream(), Stream.of(name)).toList(),
                        true));
            }
        }
        return goalOpen
                ? List.of(new Node(List.of(Outline.GOAL), List.of(), false))
                : Stream.concat(nodes.stream(), alternatives.stream())
                        .limit(MOST_NODES)
                        .toList();
    }

    /**
     * The whole reading as the text of a map.
     *
     * @throws ProblemException if the owner's map does not fit the file
     */
    public String text() {
        if (!mapProblems.isEmpty()) {
            throw new ProblemException(mapProblems);
        }
        return reading == null ? MapLines.blank(map, options) : MapLines.whole(reading, sheets);
    }

    List<Branch> branches() {
        return reading == null ? List.of() : reading.outline.branches;
    }
}
