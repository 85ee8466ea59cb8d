package org.ardls.core.explain;

import java.util.List;
import java.util.function.Function;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.MethodComparison;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.Trials;
import org.jspecify.annotations.Nullable;

/** Whether the operators agree on a ranking, and what ARDLS gains over each. Immutable. */
public final class MethodAgreement {
    private static final double MOST_STEPS = 1.5e10;

    /** A comparison solves each matrix about this often, given the stages that its methods share. */
    private static final int SOLVES = 11;

    private final List<Row> rows;

    /** One operator, or DLS, beside ARDLS anchored on it. Immutable. */
    public static final class Row {
        private final String method;
        private final boolean operator;
        private final List<Ranked> ranking;
        private final List<Ranked> refinedRanking;
        private final double rmsv;
        private final double refinedRmsv;

        private Row(MethodComparison.Row row) {
            method = row.plain().settings().method();
            operator = row.plain().settings().optimizer().isEmpty();
            ranking = row.plain().ranking();
            refinedRanking = row.refined().ranking();
            rmsv = meanRmsv(row.plain());
            refinedRmsv = meanRmsv(row.refined());
        }

        /** The operator's id, or {@code dls}. */
        public String method() {
            return method;
        }

        /** False for DLS. */
        public boolean isOperator() {
            return operator;
        }

        /** The ranking by this method. */
        public List<Ranked> ranking() {
            return ranking;
        }

        /** The ranking by ARDLS anchored on it. */
        public List<Ranked> refinedRanking() {
            return refinedRanking;
        }

        /** Its RMSV, as a mean over the matrices that the ranking rests on. */
        public double rmsv() {
            return rmsv;
        }

        /** The same for ARDLS anchored on it. */
        public double refinedRmsv() {
            return refinedRmsv;
        }

        /** The share of that RMSV which ARDLS takes off; 0 if the method already fits exactly. */
        public double gain() {
            return rmsv < 1e-9 ? 0 : 1 - refinedRmsv / rmsv;
        }

        @Override
        public String toString() {
            return method + " (RMSV " + rmsv + ")";
        }

        private static double meanRmsv(Decision decision) {
            return Trials.basis(decision).stream()
                    .mapToDouble(Solution::rmsv)
                    .average()
                    .orElse(0);
        }
    }

    private MethodAgreement(List<Row> rows) {
        this.rows = rows;
    }

    static @Nullable MethodAgreement of(Trials trials, List<String> limits, List<String> failures) {
        if (!trials.hasJudgements()) {
            return null;
        }
        Ardls solver = trials.thorough().build();
        if (SOLVES * trials.cost(solver.settings()) > MOST_STEPS) {
            limits.add("the methods were not compared, as the model is too large; the command compare does it in full");
            return null;
        }
        MethodComparison comparison;
        try {
            comparison = solver.compare(trials.study());
        } catch (IllegalArgumentException e) { // a matrix that the chosen method takes and the others do not
            limits.add("the methods were not compared: " + e.getMessage());
            return null;
        }
        failures.addAll(comparison.failures());
        int unproved = 0;
        for (MethodComparison.Row row : comparison.rows()) {
            unproved += Trials.unproved(row.plain()) + Trials.unproved(row.refined());
        }
        if (unproved > 0) {
            limits.add("in comparing the methods, " + Figures.count(unproved, "answer is", "answers are")
                    + " the best found under a small proof budget, and unproved");
        }
        return comparison.rows().isEmpty()
                ? null
                : new MethodAgreement(comparison.rows().stream().map(Row::new).toList());
    }

    /** The methods that worked: the paper's operators in its order, others by id, and DLS last. */
    public List<Row> rows() {
        return rows;
    }

    /** Whether all operators put the same alternatives first. */
    public boolean operatorsAgreeOnWinner() {
        return agree(
                operators(),
                row -> row.ranking().stream().filter(r -> r.rank() == 1).toList());
    }

    /** Whether all operators give each alternative the same rank. */
    public boolean operatorsAgreeOnRanking() {
        return agree(operators(), Row::ranking);
    }

    /** Whether ARDLS gives each alternative the same rank from every anchor. */
    public boolean anchorsAgreeOnRanking() {
        return agree(rows, Row::refinedRanking);
    }

    private List<Row> operators() {
        return rows.stream().filter(Row::isOperator).toList();
    }

    private static boolean agree(List<Row> some, Function<Row, List<Ranked>> ranking) {
        return some.stream()
                        .map(row -> ranking.apply(row).stream()
                                .map(ranked -> ranked.rank() + " " + ranked.name())
                                .toList())
                        .distinct()
                        .count()
                <= 1;
    }

    @Override
    public String toString() {
        return "Rankings by " + rows;
    }
}
