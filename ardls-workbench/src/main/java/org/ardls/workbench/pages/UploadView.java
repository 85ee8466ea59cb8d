package org.ardls.workbench.pages;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.read.study.Review;
import org.ardls.report.wording.Titles;
import org.ardls.workbench.contents.FileWarning;
import org.ardls.workbench.http.Fields;
import org.jspecify.annotations.Nullable;

/**
 * What the page of a dropped file shows.
 *
 * @param study absent if the file was refused
 * @param messages the notes on a file that was read, or else its problems
 * @param owner which of its people seems to be the owner; empty if none does
 * @param links the matrices of a model file's draft, which have no cells to map
 * @param editor absent if the file has no cells to map
 * @param ranking the HTML of the ranking so far; empty if there is none
 */
public record UploadView(
        int id,
        String name,
        Map<String, String> options,
        @Nullable Study study,
        List<Message> messages,
        List<OpenLink> links,
        String owner,
        @Nullable MapView editor,
        String ranking) {
    /** The respondents whose answers could not be read, each with the reason. */
    public List<String> unreadable() {
        return UploadPage.firstFew(Objects.requireNonNull(study).nodes().stream()
                .flatMap(node -> node.unreadable().stream())
                .map(PageWords::exclusion)
                .distinct()
                .toList());
    }

    /** How much a file that was read holds. */
    public String summary() {
        Study read = Objects.requireNonNull(study);
        String open = Figures.count(read.provenance().looseBlocks().size(), "matrix needs", "matrices need") + " you.";
        if (read.provenance().isDraft() && read.nodes().size() == 1 && editor != null) {
            return open; // what the goal weighs is not known yet
        }
        long criteria = read.nodes().stream()
                .flatMap(node -> node.items().stream())
                .filter(item -> !read.alternatives().contains(item))
                .count();
        return PageWords.size(
                        criteria, read.alternatives().size(), read.people().size()) + "."
                + (isOpen() ? " " + open : "");
    }

    /** Whether some matrix of a file that was read has no place, or a fault. */
    public boolean isOpen() {
        return study != null && study.provenance().isDraft();
    }

    public String warning() {
        return study == null ? "" : FileWarning.of(study.provenance());
    }

    /** What keeps the file from being a decision, but for single cells, which have forms of their own. */
    public List<String> problems() {
        Stream<Message> told =
                study == null ? messages.stream() : editor == null ? Stream.empty() : editor.problems().stream();
        Stream<String> words = told.filter(problem -> editor == null
                        || (Review.cellsOf(problem).isEmpty() && !problem.code().equals("outline")))
                .map(this::words);
        return Stream.concat(
                        words,
                        asksDirections()
                                ? Stream.of(
                                        "In the table, more counts as better in every column. If less is better in some, as for a price, name them below.")
                                : Stream.empty())
                .toList();
    }

    /** Beside the sheets, a question need not list its blocks. */
    private String words(Message problem) {
        if (editor != null && problem.code().equals("bad-map")) {
            return MapView.words(problem)
                    + " If the cells have moved in a newer copy, take that line back and say it again.";
        } else if (editor == null
                || !Set.of("unlinked-matrix", "contested-node").contains(problem.code())) {
            return ReaderField.spell(problem);
        }
        return Titles.capitalised(problem.text().replaceFirst("(?s): (sheet \"|range ).*", ""))
                + ". Select each block that is marked “Where?”, and say where it belongs or whose it is."
                + (problem.options().contains("link") ? " Or settle them all with the choice below." : "");
    }

    /** Whether a table gives the alternatives, and nothing says of any column that less is better. */
    private boolean asksDirections() {
        return editor != null
                && study != null
                && (editor.map().table() != null || options.containsKey("table"))
                && !options.containsKey("lower")
                && messages.stream()
                        .noneMatch(note ->
                                note.code().equals("directions") || note.code().equals("grades"));
    }

    /** The options as a query, which the forms send along so that they stay chosen. */
    public String query() {
        return Fields.query(options);
    }

    /** The goal of a file that was read, or the file's name if it names none. */
    public String goal() {
        String goal = Objects.requireNonNull(study).root().name();
        return goal.equals("Goal") ? name.replaceFirst("(?<=.)\\.\\w+$", "") : goal;
    }

    /** Where a node's answers stood and why they were put there, or else whether it has any. */
    public List<String> whereabouts(Criterion node) {
        List<String> lines = Objects.requireNonNull(study).provenance().origins().stream()
                .filter(origin -> origin.place().path().equals(node.path()))
                .map(origin ->
                        origin.place().person().map(person -> person + ": ").orElse("")
                                + UploadPage.where(origin.place())
                                + (origin.evidence().isEmpty() ? "" : " (" + origin.evidence() + ")"))
                .toList();
        if (lines.isEmpty()) {
            return List.of(node.answers().filter(Answers::isBlank).isPresent() ? "No answers yet" : "In the file");
        }
        return UploadPage.firstFew(lines);
    }

    /** What was interpreted or ignored in a file that was read. */
    public List<String> notes() {
        return UploadPage.firstFew(messages.stream()
                .filter(note -> !note.code().equals("other-winner"))
                .map(ReaderField::spell)
                .toList());
    }

    /** The names to offer for whose a matrix is: the file's people, and the matrices' titles. */
    public List<String> suggestedPeople() {
        return Stream.concat(
                        Objects.requireNonNull(study).people().stream(),
                        links.stream().map(link -> link.block().label()))
                .filter(person -> !person.isEmpty())
                .distinct()
                .toList();
    }

    /** The controls that some message names or that are set, or else all the others. */
    public List<ReaderField> fields(boolean named) {
        Set<String> names = new HashSet<>(options.keySet());
        if (study == null) {
            messages.forEach(message -> names.addAll(message.options()));
        }
        links.forEach(link -> names.addAll(link.block().question().options()));
        names.addAll(asksDirections() ? Set.of("lower") : Set.of());
        if (editor != null) {
            editor.problems().forEach(problem -> names.addAll(problem.options()));
            names.removeAll(options.containsKey("range") ? Set.of() : Set.of("range")); // cells are picked on the sheet
        }
        if (study != null && !study.alternatives().isEmpty() && !study.gaps().isEmpty() && editor != null) {
            names.add("alternatives");
        }
        return ReaderField.ALL.stream()
                .filter(field -> names.contains(field.name()) == named)
                .toList();
    }
}
