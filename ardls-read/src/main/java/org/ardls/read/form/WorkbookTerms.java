package org.ardls.read.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ardls.api.Preference;
import org.ardls.core.study.Disqualified;
import org.ardls.core.study.Must;
import org.ardls.core.study.Screening;
import org.ardls.core.workbook.StudyLayout;
import org.ardls.read.grid.Grid;
import org.ardls.read.measure.Measures;

/** Gathers the rows of a study workbook's outline that hold musts, facts and preferences. */
final class WorkbookTerms {
    /** The rows of each node's preference, by the node's number. */
    final Map<String, List<Integer>> preferences = new LinkedHashMap<>();

    private final Grid grid;
    private final List<Must> musts = new ArrayList<>();
    private final Map<String, Map<String, String>> facts = new LinkedHashMap<>();
    private final Map<String, Map<Must, String>> failed = new LinkedHashMap<>();

    WorkbookTerms(Grid grid) {
        this.grid = grid;
    }

    void read(StudyLayout.Row entry, int row) {
        String name = grid.text(row, 2);
        switch (entry) {
            case MUST -> musts.add(Must.parse(name));
            case FACT ->
                facts.computeIfAbsent(name, added -> new LinkedHashMap<>()).put(grid.text(row, 4), grid.text(row, 3));
            case DISQUALIFIED ->
                failed.computeIfAbsent(name, added -> new LinkedHashMap<>())
                        .put(Must.parse(grid.text(row, 4)), grid.text(row, 3));
            default ->
                preferences
                        .computeIfAbsent(grid.text(row, 1), added -> new ArrayList<>())
                        .add(row);
        }
    }

    Preference preference(List<Integer> rows) {
        Map<String, Double> thresholds = new HashMap<>();
        rows.forEach(row -> thresholds.put(grid.text(row, 4), Measures.plain(grid.text(row, 3))));
        return Preference.of(grid.text(rows.get(0), 2), thresholds);
    }

    Screening screening() {
        List<Disqualified> disqualified = new ArrayList<>();
        failed.forEach((name, own) -> disqualified.add(Disqualified.of(name, own)));
        return Screening.NONE.withMusts(musts).withFacts(facts).withDisqualified(disqualified);
    }
}
