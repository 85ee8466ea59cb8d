package org.ardls.read.table.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ardls.read.grid.Grid;

/**
 * Reads headings by position, as AHPtools has them. A table lists each node's children, and the column "G.2" is the
 * second pair of the node G, in its upper triangle row by row.
 */
public final class TreeHeadings {
    private final Map<String, List<String>> children = new HashMap<>();

    private TreeHeadings() {}

    /** The nodes of any table that is headed Node and Children. */
    public static TreeHeadings in(List<Grid> grids) {
        TreeHeadings tree = new TreeHeadings();
        for (Grid grid : grids) {
            int top = grid.bounds().top();
            int names = -1;
            int lists = -1;
            for (int column = 0; column < grid.end(top); column++) {
                String heading = grid.text(top, column).toLowerCase(Locale.ROOT);
                names = heading.equals("node") ? column : names;
                lists = heading.startsWith("children") ? column : lists;
            }
            for (int row = top + 1;
                    names >= 0 && lists >= 0 && row <= grid.bounds().bottom();
                    row++) {
                tree.children.put(
                        grid.text(row, names), List.of(grid.text(row, lists).split(" *[,;] *", 0)));
            }
        }
        return tree;
    }

    /** The headings that are a node's name, a dot and the number of one of its pairs. */
    List<PairField> parse(Map<Integer, String> headings) {
        List<PairField> fields = new ArrayList<>();
        for (Map.Entry<Integer, String> heading :
                children.isEmpty() ? Set.<Map.Entry<Integer, String>>of() : headings.entrySet()) {
            String text = heading.getValue();
            int dot = text.lastIndexOf('.');
            List<String> items = dot < 0 ? null : children.get(text.substring(0, dot));
            if (items == null || !text.substring(dot + 1).matches("[1-9][0-9]{0,5}")) {
                continue;
            }
            int position = Integer.parseInt(text.substring(dot + 1));
            int row = 0;
            while (row < items.size() - 1 && position > items.size() - 1 - row) {
                position -= items.size() - 1 - row++;
            }
            if (row < items.size() - 1) {
                fields.add(new PairField(
                        heading.getKey(),
                        items.get(row),
                        items.get(row + position),
                        text.substring(0, dot),
                        PairField.Sign.NODE));
            }
        }
        return fields;
    }
}
