package org.ardls.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.study.Study;

/** Every installed operator and DLS, each beside its ARDLS refinement. Immutable. */
public final class MethodComparison {

    /**
     * One method's result, and that of ARDLS anchored on it.
     *
     * @param plain by the operator, or by DLS
     * @param refined by ARDLS
     */
    public record Row(Decision plain, Decision refined) {
        /** Refuses null. */
        public Row {
            Objects.requireNonNull(plain, "plain");
            Objects.requireNonNull(refined, "refined");
        }
    }

    private final List<Row> rows;
    private final List<String> failures;

    private MethodComparison(List<Row> rows, List<String> failures) {
        this.rows = List.copyOf(rows);
        this.failures = List.copyOf(failures);
    }

    static MethodComparison of(Study study, Ardls.Builder builder, PluginRegistry plugins) {
        List<String> methods = new ArrayList<>(plugins.operatorsInOrder());
        methods.add(Method.DLS.id());
        Map<ComparisonMatrix, MatrixStages> shared = new ConcurrentHashMap<>();
        List<Row> rows = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (String method : methods) {
            builder.watch().report("comparing", rows.size() + failures.size(), methods.size());
            try {
                Settings plain = builder.method(method).settings(plugins);
                Settings refined = builder.method(Method.ARDLS).anchor(method).settings(plugins);
                Decision earlier = rows.isEmpty() ? null : rows.get(0).plain();
                rows.add(new Row(
                        StudySolver.solve(study, new MatrixSolver(plain, plugins, shared, null), earlier),
                        StudySolver.solve(study, new MatrixSolver(refined, plugins, shared, null), earlier)));
            } catch (PluginException e) {
                failures.add(method + ": " + e.getMessage());
            }
        }
        return new MethodComparison(rows, failures);
    }

    /** The methods that worked: the paper's operators in its order, others by id, and DLS last. */
    public List<Row> rows() {
        return rows;
    }

    /** For each method that a plug-in's failure kept out, what happened. */
    public List<String> failures() {
        return failures;
    }

    @Override
    public String toString() {
        return "Comparison of "
                + rows.stream().map(row -> row.plain().settings().method()).toList();
    }
}
