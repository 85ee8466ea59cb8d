package org.ardls.read.alternatives;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.grid.Grid;

/** Chooses the sheets of a workbook whose tables are read. Each that is passed over gets a note. */
final class SheetChoice {
    private SheetChoice() {}

    /** Takes the table that names the most leaves, and any on another sheet that has mostly the same alternatives. */
    static List<SheetTable> of(List<Grid> grids, Headings headings, List<String> listed, Diagnostics diagnostics) {
        List<SheetTable> tables = new ArrayList<>();
        List<SheetTable> found = new ArrayList<>();
        for (Grid grid : grids) {
            TableView view = TableView.find(grid, headings);
            if (view != null) {
                Map<String, String> spellings = new HashMap<>();
                found.stream()
                        .filter(table -> !table.names().isEmpty())
                        .findFirst()
                        .ifPresent(
                                first -> first.names().forEach(name -> spellings.putIfAbsent(Names.key(name), name)));
                found.add(new SheetTable(view, headings, listed, spellings, diagnostics.trial()));
            }
        }
        SheetTable main = found.stream()
                .min(Comparator.comparing((SheetTable table) -> table.names().isEmpty())
                        .thenComparing(table -> table.view.grid.isHidden())
                        .thenComparing(table -> -table.view.leavesNamed(headings))
                        .thenComparing(table -> Evaluators.namesNoPerson(table.view.grid.sheet())))
                .orElseGet(() -> new SheetTable(
                        TableView.plain(grids.get(0)), headings, listed, new HashMap<>(), diagnostics.trial()));
        if (found.isEmpty()) {
            tables.add(main);
        }
        for (SheetTable table : found) {
            String reason = table.equals(main) ? "" : reasonToPassOver(table, main);
            if (reason.isEmpty()) {
                tables.add(table);
            } else {
                diagnostics.note(Message.of("sheet-ignored", "the sheet ")
                        .name("name", table.view.grid.sheet())
                        .say(" was ignored, as " + reason));
            }
        }
        return tables;
    }

    /** Why another sheet's table is not read; empty if it is. */
    private static String reasonToPassOver(SheetTable table, SheetTable main) {
        Set<String> names = table.names();
        Set<String> known = main.names();
        long common = names.stream()
                .filter(name -> known.contains(name)
                        || (known.size() <= Evaluators.MOST_COMPARED
                                && known.stream().anyMatch(other -> Evaluators.areAlike(name, other))))
                .count();
        if (table.view.grid.isHidden()) {
            return "it is hidden";
        } else if (Evaluators.namesNoPerson(table.view.grid.sheet())) {
            return "its name is that of results or workings; rename it if it is an evaluator's";
        } else if (names.isEmpty()) {
            // Faulty headings are told; a sheet that only lacks values is a blank form.
            return table.diagnostics.problems().stream()
                            .anyMatch(problem -> problem.code().equals("repeated-name"))
                    ? ""
                    : "it has no values for alternatives";
        }
        return 2 * common < names.size()
                ? "it does not list the alternatives of " + Names.quote(main.view.grid.sheet())
                : "";
    }
}
