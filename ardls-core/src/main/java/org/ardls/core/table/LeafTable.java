package org.ardls.core.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ardls.api.DecisionTable;
import org.ardls.api.Preference;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.hierarchy.Hierarchy;
import org.ardls.core.hierarchy.Ranks;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Screening;
import org.ardls.core.study.Study;

/** A solved study as the table that rankers take, with a column for each node that weighs alternatives. Immutable. */
public final class LeafTable {
    /** Results of the solver that differ by less than this share of the greatest are equal, and so are ratings of compared grades. */
    private static final double SOLVED = 1e-6;

    /** The same for means of given numbers, and what a threshold is widened by beside values that were worked out. */
    private static final double ROUNDING = 1e-10;

    /** The solved study. A column that has no proportions counts as equal in its own ranking. */
    public final Decision decision;

    /** The study with its true values. */
    public final Study study;

    public final DecisionTable table;

    /** Each column's node. */
    public final List<Criterion> leaves = new ArrayList<>();

    /** What each column holds: the node's own scores, its ratings, or else its weights. */
    public final List<Answers.Kind> kinds = new ArrayList<>();

    public final List<Message> warnings = new ArrayList<>();

    /** The table of a decision. */
    public LeafTable(Decision decision) {
        this(decision, decision.study());
    }

    private LeafTable(Decision decision, Study study) {
        this.decision = decision;
        this.study = study;
        if (study.alternatives().isEmpty()) {
            throw new ProblemException(Message.of(
                            "no-alternatives",
                            "there are no alternatives to rank; list them, or give a table of them with ")
                    .option("table"));
        }
        Hierarchy hierarchy = new Hierarchy(study);
        DecisionTable.Builder columns = DecisionTable.builder();
        for (int node = 0; node < study.nodes().size(); node++) {
            if (study.nodes().get(node).children().size()
                    < study.nodes().get(node).items().size()) {
                add(hierarchy, node, columns);
            }
        }
        table = columns.build();
    }

    /** Solves a study, whose measured values may be of any sign. */
    public static LeafTable of(Ardls solver, Study study) {
        study.provenance().requireSettled();
        Study qualified = study.qualified();
        List<Criterion> signed = qualified.nodes().stream()
                .filter(node -> isMeasured(node, qualified) && !node.isSufficient())
                .toList();
        if (signed.isEmpty()) {
            return new LeafTable(solver.solve(study));
        }
        Study.Builder even = qualified.toBuilder()
                .provenance(qualified.provenance())
                .screening(Screening.NONE.withDisqualified(qualified.screening().disqualified()));
        for (Criterion node : signed) {
            NodeBuilder leaf = even.at(node.path()).clear();
            node.items().forEach(name -> leaf.score(name, 1));
        }
        return new LeafTable(solver.solve(even.build()), qualified);
    }

    /** Whether a node has a score of its own for every alternative. */
    private static boolean isMeasured(Criterion node, Study study) {
        Answers own = node.answers().orElse(null);
        return own != null
                && own.kind() == Answers.Kind.SCORES
                && node.children().isEmpty()
                && own.size() == study.alternatives().size()
                && IntStream.range(0, own.size())
                        .allMatch(item -> own.number(item).isPresent());
    }

    /** An alternative that the node does not weigh gets 0, as it does in the decision. */
    private void add(Hierarchy hierarchy, int node, DecisionTable.Builder columns) {
        Criterion leaf = study.nodes().get(node);
        NodeResult result = decision.nodes().get(node);
        Answers measured = isMeasured(leaf, study) ? leaf.answers().orElseThrow() : null;
        double[] ratings = result.ratings().orElse(null);
        double[] values = new double[study.alternatives().size()];
        double share = 0;
        for (int item = 0; item < leaf.items().size(); item++) {
            if (hierarchy.target(node, item) < 0) {
                values[~hierarchy.target(node, item)] = measured != null
                        ? measured.number(item).orElseThrow()
                        : ratings != null ? ratings[item] : result.weights().get(item);
                share += result.weights().get(item);
            }
        }
        Preference preference = study.preference(leaf.path());
        if (measured == null) {
            boolean solved = ratings == null || leaf.scale().comparisons().isPresent();
            if (solved || result.group().isPresent()) {
                level(values, solved ? SOLVED : ROUNDING);
            }
            preference = converted(preference, leaf, ratings != null);
        }
        leaves.add(leaf);
        kinds.add(
                measured != null
                        ? Answers.Kind.SCORES
                        : ratings != null ? Answers.Kind.RATINGS : Answers.Kind.JUDGEMENTS);
        columns.column(
                result.globalWeight() * (leaf.children().isEmpty() ? 1 : share),
                measured != null && measured.lowerIsBetter(),
                preference,
                values);
    }

    /** Makes nearly equal values equal, or a ranker would stretch the noise between them into a full preference. */
    private static void level(double[] values, double share) {
        int[] ranks = Ranks.of(values, share * Arrays.stream(values).max().orElseThrow());
        double[] greatest = new double[values.length + 1];
        for (int row = 0; row < values.length; row++) {
            greatest[ranks[row]] = Math.max(greatest[ranks[row]], values[row]);
        }
        Arrays.setAll(values, row -> greatest[ranks[row]]);
    }

    /** On a straight scale, thresholds are given in its unit, like the values. Elsewhere they are on ratings or weights. */
    private Preference converted(Preference given, Criterion leaf, boolean rated) {
        Scale scale = leaf.scale();
        boolean straight = rated && scale.measures().size() == 2;
        double slope = straight
                ? Math.abs(scale.ratings().get(1) - scale.ratings().get(0))
                        / (scale.measures().get(1) - scale.measures().get(0))
                : 1;
        if (!straight && given.thresholds().values().stream().anyMatch(threshold -> threshold > 1)) {
            warnings.add(Message.of(
                            "preference-out-of-range",
                            "the preference has a threshold above 1, but this column holds "
                                    + (rated ? "ratings" : "weights") + " from 0 to 1; give the thresholds on those")
                    .at(Place.ofNode(leaf.path())));
        }
        Map<String, Double> thresholds = new HashMap<>(given.thresholds());
        thresholds.replaceAll((name, threshold) -> threshold * slope + ROUNDING);
        return Preference.of(given.type(), thresholds);
    }
}
