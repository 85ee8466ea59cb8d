package org.ardls.read.table;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Place;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.map.Address;
import org.ardls.read.map.MapEntry;
import org.jspecify.annotations.Nullable;

/** The judgements on one list of items that were found in a grid, before anything says which node they weigh. */
public final class Block {
    /** How the judgements are laid out. */
    public enum Form {
        MATRIX("a matrix"),
        /** A matrix in a template with room for more items. */
        PADDED_MATRIX("a matrix"),
        FUZZY_MATRIX("a fuzzy matrix"),
        PAIRS("a list of pairs"),
        SURVEY("a survey"),
        /** A weight for each item, in place of judgements. */
        PRIORITIES("a list of priorities");

        private final String words;

        Form(String words) {
            this.words = words;
        }

        public boolean isMatrix() {
            return this == MATRIX || this == PADDED_MATRIX || this == FUZZY_MATRIX;
        }
    }

    /**
     * Where a block stands.
     *
     * @param range the cells of its judgements
     * @param frame those with the names around them
     * @param pick a range that reads this block alone; null if its cells are mixed with another's
     * @param growing whether further rows under it would be more of it, as a survey's respondents are
     */
    public record Site(
            Grid grid, Range range, Range frame, @Nullable Range pick, boolean growing) {
        public Site(Grid grid, Range range, Range frame, @Nullable Range pick) {
            this(grid, range, frame, pick, false);
        }
    }

    /**
     * What a block's own cells say of where it belongs.
     *
     * @param topics its corner cell, or the criterion or question of its rows or columns
     * @param person whose judgements they are; empty if it does not say
     * @param otherNames a second name for each item, such as its column's; or none
     */
    public record Heading(List<String> topics, String person, List<String> otherNames) {
        /** A heading of topics only. */
        public static Heading of(List<String> topics) {
            return new Heading(topics, "", List.of());
        }
    }

    private final Form form;
    private final Site site;
    private final Heading heading;
    private final List<String> items;
    private final Content content;
    private final Diagnostics diagnostics;
    private List<AttributeColumn> attributes = List.of();
    private boolean renamed;
    private boolean weak;
    private @Nullable MapEntry entry;

    /** A block whose problems and notes count only if it becomes part of the study. */
    public Block(Form form, Site site, Heading heading, List<String> items, Content content, Diagnostics diagnostics) {
        this.form = form;
        this.site = site;
        this.heading = heading;
        this.items = List.copyOf(items);
        this.content = diagnostics.problemCount() > 0 ? new Content.Faulty() : content;
        this.diagnostics = diagnostics;
    }

    /** This block with other names for its items, as a person's. */
    public Block renamed(List<String> names, String person) {
        Block copy = copy(new Heading(heading.topics(), person, heading.otherNames()), names, content);
        copy.renamed |= !names.equals(items);
        return copy;
    }

    /** This block, which was read from a part of a grid, in the whole of it. */
    public Block on(Grid whole) {
        return new Block(
                        form,
                        new Site(whole, site.range(), site.frame(), site.pick()),
                        heading,
                        items,
                        content,
                        diagnostics)
                .describing(attributes);
    }

    /** This block, with what the columns beside it say of its people. */
    public Block describing(List<AttributeColumn> columns) {
        Block copy = copy(heading, items, content);
        copy.attributes = columns;
        return copy;
    }

    /** This block as one that could as well be something else. */
    public Block weakened() {
        Block copy = copy(heading, items, content);
        copy.weak = true;
        return copy;
    }

    /** This block as a line of a map says that it is. The line has no names, or one for each item. */
    public Block mapped(MapEntry line) {
        Block named = renamed(
                line.items().isEmpty() ? items : line.items(),
                line.person().isEmpty() ? heading.person() : line.person());
        Block copy = named.copy(named.heading, named.items, line.transposed() ? content.transposed() : content);
        copy.weak = false;
        copy.entry = line;
        return copy;
    }

    private Block copy(Heading otherHeading, List<String> otherItems, Content otherContent) {
        Block copy = new Block(form, site, otherHeading, otherItems, otherContent, diagnostics);
        copy.renamed = renamed;
        copy.weak = weak;
        copy.attributes = attributes;
        copy.entry = entry;
        return copy;
    }

    /** Whether its items have other names than its cells give them. */
    public boolean isRenamed() {
        return renamed;
    }

    /** Whether so little shows it to be judgements that it is left out if a whole study stands without it. */
    public boolean isWeak() {
        return weak;
    }

    /** The line of the owner's map that names it; null if the search found it. */
    public @Nullable MapEntry entry() {
        return entry;
    }

    /** Its cells as a map names them. A survey that runs to the end of its sheet has room for more rows. */
    public Address address() {
        if (entry != null && entry.cells() != null) {
            return new Address(grid().sheet(), entry.cells().ranges());
        }
        Range cells = site.pick() != null && form.isMatrix() ? site.pick() : site.range();
        return Address.of(
                grid().sheet(),
                site.growing() ? new Range(cells.top(), cells.left(), Limits.MAX_ROWS - 1, cells.right()) : cells);
    }

    /** Whether a range is just its judgements, with or without the names around them. */
    public boolean isAt(Range cells) {
        Range filled = new Range(
                cells.top(),
                cells.left(),
                Math.min(cells.bottom(), grid().bounds().bottom()),
                cells.right());
        return filled.equals(site.range()) || filled.equals(site.frame()) || filled.equals(site.pick());
    }

    /** What a map calls its form. */
    public MapEntry.Kind kind() {
        return form.isMatrix() ? MapEntry.Kind.MATRIX : MapEntry.Kind.valueOf(form.name());
    }

    public Form form() {
        return form;
    }

    public Grid grid() {
        return site.grid();
    }

    public Range range() {
        return site.range();
    }

    public Range frame() {
        return site.frame();
    }

    public Heading heading() {
        return heading;
    }

    public List<String> items() {
        return items;
    }

    public int size() {
        return items.size();
    }

    public List<AttributeColumn> attributes() {
        return attributes;
    }

    public Content content() {
        return content;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    /** Its judgements, if it has one sound set of them. */
    public @Nullable ComparisonMatrix matrix() {
        return content instanceof Content.Judged judged ? judged.matrix() : null;
    }

    public boolean isFaulty() {
        return content instanceof Content.Faulty;
    }

    public boolean isUnfilled() {
        return content instanceof Content.Unfilled;
    }

    /** Whether its items are only called 1 to n. */
    public boolean isNumbered() {
        return items.equals(Names.numbered(items.size()));
    }

    /** Whether it is a complete matrix that holds nothing but 1s. */
    public boolean isAllOnes() {
        ComparisonMatrix matrix = matrix();
        for (int k = 0; matrix != null && k < size() * size(); k++) {
            if (!matrix.isKnown(k / size(), k % size()) || matrix.get(k / size(), k % size()) != 1) {
                return false;
            }
        }
        return matrix != null;
    }

    public Place place() {
        return site.grid().at(site.range());
    }

    /** The value for the option {@code range} that solves this block alone; null if there is none. */
    public @Nullable String pick() {
        ComparisonMatrix matrix = matrix();
        boolean solvable = matrix != null ? matrix.connectedGroups().size() == 1 : content instanceof Content.Polled;
        if (site.pick() == null || !solvable) {
            return null;
        }
        return (site.grid().sheet().isEmpty() ? "" : site.grid().sheet() + "!") + site.pick();
    }

    /** Where and what it is, for a message. */
    public String describe() {
        return place() + " (" + what() + ")";
    }

    /** Such as: a matrix of "Rent", "Light" and 1 more. */
    public String what() {
        return form.words + " of " + Names.list(items.subList(0, Math.min(size(), 2)))
                + (size() > 2 ? " and " + (size() - 2) + " more" : "") + (isFaulty() ? ", with faults" : "");
    }
}
