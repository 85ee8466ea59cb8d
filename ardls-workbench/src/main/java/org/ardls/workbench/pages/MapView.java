package org.ardls.workbench.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.text.Phrases;
import org.ardls.read.map.Address;
import org.ardls.read.map.MapEntry;
import org.ardls.read.map.ReadingMap;
import org.ardls.read.study.Part;
import org.ardls.read.study.Review;
import org.ardls.report.wording.Titles;
import org.ardls.workbench.http.Fields;
import org.jspecify.annotations.Nullable;

/** The editor of a dropped file's map: its blocks, the one that is selected, the cells to correct, and what the owner has said. */
public final class MapView {
    private static final int MOST_LISTED = 200;
    private static final int MOST_FAULTS = 20;

    /** A block in the list, with the address at which it is selected. */
    public record Listed(String cells, String label, String remark, Part.Role role, String href) {}

    /** A cell whose text is a problem. */
    public record Fault(Address cell, String words) {}

    /** An entry of a list to pick from. */
    public record Option(String value, String label) {}

    /** What the form holds for the selected cells. */
    public record Filled(
            String cells, String kind, String under, String person, String items, boolean transposed, String title) {}

    private final Review review;
    private final Upload upload;
    private final @Nullable Part selected;
    private final SheetView sheet;
    private final int lost;
    private final List<Message> problems = new ArrayList<>();

    /** @param query may name the selected cells, the sheet to show, or the sheet that was shown before an edit */
    MapView(Review review, Upload upload, Fields query) {
        this.review = review;
        this.upload = upload;
        problems.addAll(review.questions());
        faultsOfParts()
                .filter(problem -> Review.cellsOf(problem).isEmpty())
                .limit(MOST_FAULTS)
                .forEach(problems::add);
        this.lost = query.has("lost") ? query.integer("lost") : -1;
        boolean browsing = query.has("tab");
        this.selected = review.parts().stream()
                .filter(part -> query.has("cells")
                        ? part.block().address().toString().equals(query.text("cells"))
                        : !browsing && part.role() == Part.Role.OPEN)
                .findFirst()
                .orElse(null);
        Address fault = browsing || query.has("cells")
                ? null
                : faults().stream().map(Fault::cell).findFirst().orElse(null);
        Address focus =
                fault != null ? fault : selected != null ? selected.block().address() : null;
        String shown = focus != null
                ? focus.sheet()
                : browsing
                        ? query.text("tab")
                        : query.has("after")
                                ? query.text("after")
                                : review.parts().stream()
                                        .map(part -> part.block().grid().sheet())
                                        .findFirst()
                                        .orElse("");
        this.sheet = new SheetView(review, upload, shown, focus == null ? null : focus.range(), query);
    }

    /** A problem with a line of the map, without that line's number, which the owner never sees. */
    static String words(Message problem) {
        return ReaderField.spell(problem.at(Place.NONE)) + ".";
    }

    /** What a block is taken for, in a few words. */
    static String label(Part part) {
        List<String> under = part.entry().under();
        String place = part.role() == Part.Role.LEFT_OUT
                ? "Left out"
                : part.role() == Part.Role.OPEN || under == null
                        ? "Where?"
                        : part.isGuessed() ? "Goal?" : under.isEmpty() ? "Goal" : Phrases.path(under);
        return place
                + (part.entry().person().isEmpty() ? "" : " · " + part.entry().person());
    }

    /** A line of the owner's map in words. */
    public static String said(MapEntry line) {
        List<String> under = line.under();
        String place = under == null ? "" : under.isEmpty() ? "the goal" : Phrases.path(under);
        if (line.cells() == null) {
            return place + " is a new criterion";
        }
        String what = line.kind() == MapEntry.Kind.NOTHING
                ? " is left out"
                : line.kind() == MapEntry.Kind.TABLE
                        ? " is the table of alternatives"
                        : under == null ? " holds judgements" : " belongs to " + place;
        return line.cells()
                + what
                + (line.person().isEmpty() ? "" : ", by " + line.person())
                + (line.items().isEmpty() ? "" : ", on " + Phrases.some(line.items()))
                + (line.transposed() ? ", turned round" : "");
    }

    /** How many of the owner's lines the last step has removed; -1 if the page follows no step. */
    public int lost() {
        return lost;
    }

    public SheetView sheet() {
        return sheet;
    }

    public ReadingMap map() {
        return review.map();
    }

    /** What is open or wrong, but for single cells. */
    public List<Message> problems() {
        return problems;
    }

    public List<Fault> faults() {
        Map<Address, Fault> faults = new LinkedHashMap<>();
        faultsOfParts()
                .forEach(problem -> Review.cellsOf(problem)
                        .forEach(cell ->
                                faults.putIfAbsent(cell, new Fault(cell, ReaderField.spell(problem.at(Place.NONE))))));
        return faults.values().stream().limit(MOST_FAULTS).toList();
    }

    /** The blocks, the open ones first. */
    public List<Listed> blocks() {
        return review.parts().stream()
                .sorted(Comparator.comparing(part -> part.role() != Part.Role.OPEN))
                .limit(MOST_LISTED)
                .map(part -> new Listed(
                        part.block().address().toString(),
                        label(part),
                        part.isPlacedByOwner() ? "As you said" : Titles.capitalised(part.remark()),
                        part.role(),
                        upload.address(Map.of("cells", part.block().address().toString()))))
                .toList();
    }

    public int unlisted() {
        return Math.max(0, review.parts().size() - MOST_LISTED);
    }

    /** The goal and its criteria; or else the alternatives, which a block below them would make criteria. */
    public List<Option> places(boolean alternatives) {
        return review.nodes().stream()
                .filter(node -> node.alternative() == alternatives)
                .map(node -> new Option(
                        MapForms.field(node.under()),
                        node.under().isEmpty()
                                ? "The goal"
                                : Phrases.path(
                                        node.path().subList(1, node.path().size()))))
                .toList();
    }

    public List<String> people() {
        return review.parts().stream()
                .map(part -> part.entry().person())
                .filter(person -> !person.isEmpty())
                .distinct()
                .limit(MOST_LISTED)
                .toList();
    }

    public Filled filled() {
        if (selected == null) {
            return new Filled("", "", "", "", "", false, "");
        }
        MapEntry line = selected.entry();
        MapEntry said = selected.block().entry();
        String under = review.nodes().stream()
                .filter(node -> selected.role() == Part.Role.USED
                        && node.path().subList(1, node.path().size()).equals(line.under()))
                .map(node -> MapForms.field(node.under()))
                .findFirst()
                .orElse("");
        boolean named = selected.block().isRenamed()
                || (said != null && !said.items().isEmpty())
                || line.kind() == MapEntry.Kind.PRIORITIES;
        return new Filled(
                new Address("", selected.block().address().ranges()).toString(),
                line.kind() == null || selected.role() == Part.Role.LEFT_OUT
                        ? ""
                        : line.kind().word(),
                under,
                line.person(),
                named ? String.join("\n", selected.block().items()) : "",
                line.transposed(),
                Titles.capitalised(selected.block().what()));
    }

    private Stream<Message> faultsOfParts() {
        return review.parts().stream()
                .filter(part -> part.role() != Part.Role.LEFT_OUT)
                .flatMap(part -> Review.faults(part).stream())
                .distinct();
    }
}
