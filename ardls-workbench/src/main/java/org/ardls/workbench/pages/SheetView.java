package org.ardls.workbench.pages;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.map.Address;
import org.ardls.read.map.MapEntry;
import org.ardls.read.study.Part;
import org.ardls.read.study.Review;
import org.ardls.workbench.http.Fields;
import org.jspecify.annotations.Nullable;

/** A window on one sheet of a dropped file, in which each block is outlined and labelled. */
public final class SheetView {
    private static final int ROWS = 80;
    private static final int COLUMNS = 40;
    private static final int LONGEST_TEXT = 40;
    private static final int DIGITS = 4;

    /**
     * One cell.
     *
     * @param classes the edges of its block that it lies on, and what becomes of that block
     * @param label of the block that begins here; else empty
     * @param href the address at which its block is selected; empty if it is in none
     */
    public record Cell(String name, String text, String classes, String label, String href, boolean selected) {}

    /** A link to another sheet, or to another window on this one. */
    public record Link(String label, String href, boolean current) {}

    private final Review review;
    private final Upload upload;
    private final Grid grid;
    private final @Nullable Range focus;
    private final int width;
    private final Range window;

    /** @param focus the cells to mark and to show; if null, the query may give the first row and column */
    SheetView(Review review, Upload upload, String name, @Nullable Range focus, Fields query) {
        this.review = review;
        this.upload = upload;
        this.grid = review.sheets().stream()
                .filter(sheet -> sheet.sheet().equals(name))
                .findFirst()
                .orElse(review.sheets().get(0));
        this.focus = focus;
        this.width = grid.end();
        int top = focus != null ? start(focus.top(), ROWS) : query.has("row") ? query.integer("row") : 0;
        int left = focus != null ? start(focus.left(), COLUMNS) : query.has("column") ? query.integer("column") : 0;
        this.window = new Range(
                top,
                left,
                Math.max(top, Math.min(top + ROWS - 1, grid.bounds().bottom())),
                Math.max(left, Math.min(left + COLUMNS, width) - 1));
    }

    /** The sheet's name; empty for a text file. */
    public String name() {
        return grid.sheet();
    }

    public List<Link> tabs() {
        return review.sheets().stream()
                .filter(sheet -> !sheet.sheet().isEmpty())
                .map(sheet -> new Link(
                        sheet.sheet() + (sheet.isHidden() ? " (hidden)" : ""),
                        upload.address(Map.of("tab", sheet.sheet())),
                        sheet.equals(grid)))
                .toList();
    }

    /** The links to the windows around this one. They overlap, so that every small block is whole in one of them. */
    public List<Link> more() {
        List<Link> links = new ArrayList<>();
        addLink(links, window.top() > 0, "Earlier rows", -ROWS / 2, 0);
        addLink(links, window.bottom() < grid.bounds().bottom(), "Later rows", ROWS / 2, 0);
        addLink(links, window.left() > 0, "Earlier columns", 0, -COLUMNS / 2);
        addLink(links, window.right() + 1 < width, "Later columns", 0, COLUMNS / 2);
        return links;
    }

    public List<String> columns() {
        return IntStream.rangeClosed(window.left(), window.right())
                .mapToObj(Range::column)
                .toList();
    }

    /** The cells of each row, by its number from 1. */
    public Map<Integer, List<Cell>> rows() {
        List<Part> parts = review.parts().stream()
                .filter(part -> part.block().grid().sheet().equals(grid.sheet())
                        && outline(part).overlaps(window))
                .toList();
        Set<Range> faults = parts.stream()
                .filter(part -> part.role() != Part.Role.LEFT_OUT)
                .flatMap(part -> Review.faults(part).stream())
                .flatMap(problem -> Review.cellsOf(problem).stream())
                .map(Address::range)
                .collect(Collectors.toSet());
        Map<Integer, List<Cell>> rows = new LinkedHashMap<>();
        for (int row = window.top(); row <= window.bottom(); row++) {
            List<Cell> cells = new ArrayList<>();
            for (int column = window.left(); column <= window.right(); column++) {
                cells.add(cell(new Range(row, column, row, column), parts, faults));
            }
            rows.put(row + 1, cells);
        }
        return rows;
    }

    private Cell cell(Range cell, List<Part> parts, Set<Range> faults) {
        int row = cell.top();
        int column = cell.left();
        // Where the rows of lists are mixed, the one that begins here is shown.
        Part part = parts.stream()
                .filter(own -> outline(own).contains(cell))
                .max(Comparator.comparingInt(
                        own -> outline(own).top() + outline(own).left()))
                .orElse(null);
        StringJoiner classes = new StringJoiner(" ");
        String label = "";
        if (part != null) {
            Range edges = outline(part);
            classes.add(part.role().name().toLowerCase(Locale.ROOT));
            Map.of(
                            "top",
                            row == edges.top(),
                            "bottom",
                            row == edges.bottom(),
                            "left",
                            column == edges.left(),
                            "right",
                            column == edges.right())
                    .entrySet()
                    .stream()
                    .filter(Map.Entry::getValue)
                    .map(edge -> "at-" + edge.getKey())
                    .sorted()
                    .forEach(classes::add);
            label = row == Math.max(edges.top(), window.top()) && column == Math.max(edges.left(), window.left())
                    ? MapView.label(part)
                    : "";
        }
        for (MapEntry line : part == null ? review.map().entries() : List.<MapEntry>of()) {
            if (line.cells() != null
                    && line.cells().sheet().equals(grid.sheet())
                    && line.cells().range().contains(cell)) {
                boolean table = line.kind() == MapEntry.Kind.TABLE;
                classes.add(table ? "used" : "left_out");
                label = line.cells().range().top() == row
                                && line.cells().range().left() == column
                        ? (table ? "Alternatives" : "Left out")
                        : label;
            }
        }
        if (faults.contains(cell)
                || review.map().corrections().stream()
                        .anyMatch(correction -> correction.cell().equals(Address.of(grid.sheet(), cell)))) {
            classes.add(faults.contains(cell) ? "faulty" : "corrected");
        }
        String href = part == null
                ? ""
                : upload.address(Map.of("cells", part.block().address().toString()));
        return new Cell(
                Range.cell(row, column),
                shown(grid.text(row, column)),
                classes.toString(),
                label,
                href,
                focus != null && focus.contains(cell));
    }

    private static Range outline(Part part) {
        return part.block().form().isMatrix()
                ? part.block().frame()
                : part.block().range();
    }

    /** A long decimal is rounded, and a long text cut short. */
    private static String shown(String text) {
        if (text.matches("-?\\d+\\.\\d{5,}")) {
            return new BigDecimal(text).setScale(DIGITS, RoundingMode.HALF_UP).toPlainString();
        }
        return text.length() <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(LONGEST_TEXT + 1, -1)) + "…";
    }

    /** The start of a window that shows a line, with some before it. */
    private static int start(int line, int size) {
        return line < size / 2 ? 0 : line - size / 8;
    }

    private void addLink(List<Link> links, boolean needed, String label, int rows, int columns) {
        if (needed) {
            links.add(new Link(
                    label,
                    upload.address(Map.of(
                            "tab",
                            grid.sheet(),
                            "row",
                            Integer.toString(Math.max(0, window.top() + rows)),
                            "column",
                            Integer.toString(Math.max(0, window.left() + columns)))),
                    false));
        }
    }
}
