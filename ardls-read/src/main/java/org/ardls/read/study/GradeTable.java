package org.ardls.read.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.ardls.core.message.Message;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.grid.Grid;
import org.ardls.read.outline.Branch;
import org.ardls.read.outline.Outline;
import org.jspecify.annotations.Nullable;

/**
 * A table that gives each alternative a grade under each criterion. It shows that what the lowest matrices compare,
 * such as Good, Fair and Poor, are grades and not the alternatives.
 *
 * @param rows each alternative's row, by its name
 * @param columns the column of each criterion whose matrix compares grades
 */
record GradeTable(Grid grid, Range range, Map<String, Integer> rows, Map<Branch, Integer> columns) {
    private static final int SEARCHED_ROWS = 2000;

    /** The first such table of an outline in which several criteria share their lowest items; or null. */
    static @Nullable GradeTable find(Outline outline, List<Grid> grids) {
        List<Branch> graded = new ArrayList<>();
        for (Branch branch :
                outline.alternatives == null || !outline.isSettled() ? List.<Branch>of() : outline.branches) {
            long refined =
                    branch.children.stream().filter(child -> !child.isLeaf()).count();
            if (branch.blocks != null && refined == 0) {
                graded.add(branch);
            }
            if (refined > 0 && refined < branch.children.size()) {
                return null;
            }
        }
        for (Grid grid : graded.isEmpty() ? List.<Grid>of() : grids) {
            for (int row = grid.bounds().top();
                    row < Math.min(grid.bounds().bottom(), grid.bounds().top() + SEARCHED_ROWS);
                    row++) {
                GradeTable table = grid.end(row) > graded.size() ? under(grid, row, graded) : null;
                if (table != null) {
                    return table;
                }
            }
        }
        return null;
    }

    private static @Nullable GradeTable under(Grid grid, int header, List<Branch> graded) {
        Map<Branch, Integer> columns = new LinkedHashMap<>();
        for (Branch branch : graded) {
            int column = 1;
            while (column < grid.end(header)
                    && !(isHeadedBy(grid.text(header, column), branch)
                            && gradeIn(grid.text(header + 1, column), branch) != null)) {
                column++;
            }
            if (column == grid.end(header)
                    || Objects.requireNonNull(branch.blocks).pooled() == null) {
                return null;
            }
            columns.put(branch, column);
        }
        int names = Collections.min(columns.values()) - 1;
        Map<String, Integer> rows = new LinkedHashMap<>();
        for (int row = header + 1;
                !grid.text(row, names).isEmpty() && !grid.text(row, names + 1).isEmpty();
                row++) {
            if (rows.put(grid.text(row, names), row) != null) {
                return null;
            }
        }
        Range range = new Range(header, names, header + rows.size(), Collections.max(columns.values()));
        boolean inMatrix = graded.stream()
                .map(branch -> Objects.requireNonNull(branch.blocks).first().block)
                .anyMatch(block -> block.grid().equals(grid) && block.frame().overlaps(range));
        return rows.size() < 2 || inMatrix ? null : new GradeTable(grid, range, rows, columns);
    }

    private static boolean isHeadedBy(String heading, Branch branch) {
        ItemSet.Item item = branch.slot == null ? null : branch.slot.item();
        return Names.key(heading).equals(Names.key(branch.name()))
                || (item != null && item.set().otherNames(item.index()).contains(heading));
    }

    private static @Nullable String gradeIn(String text, Branch branch) {
        List<String> grades = Objects.requireNonNull(branch.weighs).names;
        int index = new NameIndex(grades).find(text);
        return index < 0 ? null : grades.get(index);
    }

    /** The criteria whose matrices compare grades, each from the goal down. */
    Set<List<String>> paths() {
        return columns.keySet().stream().map(branch -> branch.path).collect(Collectors.toSet());
    }

    /** Makes each such criterion's matrix its scale, and rates the alternatives on it. */
    void rate(Study.Builder study, Diagnostics diagnostics) {
        columns.keySet().forEach(branch -> rate(branch, study.at(branch.path), diagnostics));
    }

    private void rate(Branch branch, NodeBuilder node, Diagnostics diagnostics) {
        List<String> grades = Objects.requireNonNull(branch.weighs).names;
        node.scale(Scale.comparedGrades(
                grades,
                Objects.requireNonNull(Objects.requireNonNull(branch.blocks).pooled())));
        int column = columns.getOrDefault(branch, 0);
        rows.forEach((name, row) -> {
            String grade = gradeIn(grid.text(row, column), branch);
            if (grade != null) {
                node.rate(name, grade);
            } else {
                diagnostics.problem(Suggestions.unknown("unknown-grade", grid.text(row, column), "the grades", grades)
                        .at(grid.at(row, column)));
            }
        });
    }

    Message note() {
        return Message.of("grades", "the lowest matrices compare grades, and this table gives them to ")
                .part("count", rows.size())
                .say(" alternatives; each grade counts as its weight divided by the best grade's")
                .at(grid.at(range));
    }
}
