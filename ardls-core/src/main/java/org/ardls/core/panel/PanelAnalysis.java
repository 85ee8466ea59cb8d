package org.ardls.core.panel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Study;
import org.ardls.core.whatif.Trials;

/**
 * Who in a panel thinks what, and how sure its result is. Immutable.
 *
 * <pre>{@code
 * PanelAnalysis panel = PanelAnalysis.of(solver, study, PanelOptions.defaults().by("district"));
 * Interval fare = panel.whole().weight("Fare");
 * }</pre>
 *
 * <p>Whole people are resampled, with their answers at every node and their votes, and each pooled matrix is solved and
 * proved like any other. The intervals assume that the people are an independent sample of a larger group. The same input
 * and seed give the same result on any number of threads.
 */
public final class PanelAnalysis {
    private static final long BOUNDED_PROOF_STEPS = 50_000_000;
    private static final int BOUNDED_STARTS = 16;

    private final Decision decision;
    private final PanelOptions options;
    private final PanelResult whole;
    private final List<Segments> segments;
    private final List<Panelist> people;
    private final List<CrLimit> crLimits;
    private final int solved;
    private final int unproved;
    private final int tied;
    private final List<Message> messages;
    private final List<String> failures;

    private PanelAnalysis(Ardls solver, Decision decision, PanelOptions options) {
        Ardls repeated = Double.isInfinite(options.steps)
                ? solver
                : new Trials(solver, decision)
                        .limitedTo(BOUNDED_PROOF_STEPS, BOUNDED_STARTS)
                        .build();
        Electorate electorate = new Electorate(decision, repeated);
        if (electorate.names.isEmpty()) {
            throw new ProblemException(
                    Message.of(
                            "no-panel",
                            "no people's answers count in this study; a panel needs a survey, or several people's judgements or ratings"));
        }
        Map<String, Partition> partitions = new LinkedHashMap<>();
        for (String attribute : options.attributes()) {
            Partition partition = new Partition(decision.study(), electorate.names, attribute);
            partitions.putIfAbsent(partition.attribute, partition);
        }
        Rounds rounds = new Rounds(electorate, repeated);
        this.decision = decision;
        this.options = options;
        this.whole = new Bootstrap(
                        electorate, IntStream.range(0, electorate.names.size()).toArray(), electorate.whole)
                .run(rounds, "resamples", options, options.steps);
        this.segments = partitions.values().stream()
                .map(partition -> new Segments(electorate, partition, rounds, options))
                .toList();
        this.people = Panelist.of(decision, Absences.winners(electorate, rounds, options.steps));
        this.crLimits = CrLimit.sweep(solver, decision, rounds, options.steps);
        this.solved = rounds.solved;
        this.unproved = rounds.unproved;
        this.tied = rounds.tied;
        this.messages = PanelWarnings.of(decision, whole, segments, rounds);
        this.failures = List.copyOf(rounds.failures);
    }

    /**
     * Solves a study and analyses its panel, on the common fork-join pool.
     *
     * @throws IllegalArgumentException as {@link Ardls#solve(Study)} does; if no people count; and if an attribute is unknown,
     *     has one value only, has a different one for every person, or has over 50
     * @throws org.ardls.core.PluginException as solving does; a plug-in that fails in a resample is named in {@link #failures}
     */
    public static PanelAnalysis of(Ardls solver, Study study, PanelOptions options) {
        return of(solver, solver.solve(study), options);
    }

    /** The same for a decision that this solver has made. */
    public static PanelAnalysis of(Ardls solver, Decision decision, PanelOptions options) {
        return new PanelAnalysis(solver, decision, options);
    }

    /** Whether any people's answers count in a decision, so that it has a panel to analyse. */
    public static boolean appliesTo(Decision decision) {
        return decision.nodes().stream()
                .anyMatch(node -> !Electorate.members(node).isEmpty());
    }

    /** What is analysed. */
    public Decision decision() {
        return decision;
    }

    /** What was asked for. */
    public PanelOptions options() {
        return options;
    }

    /** The decision's own weights, with their intervals. */
    public PanelResult whole() {
        return whole;
    }

    /** The segments of each attribute that was asked for. */
    public List<Segments> segments() {
        return segments;
    }

    /** Everyone, in the study's order, with those who are left out. */
    public List<Panelist> people() {
        return people;
    }

    /** The ranking under rising limits on CR, from 0.1 to none; empty if nobody who counts has a CR. */
    public List<CrLimit> crLimits() {
        return crLimits;
    }

    /** How many pooled matrices were solved beyond the decision's own. */
    public int solvedMatrices() {
        return solved;
    }

    /** In how many of those the proof gave up. */
    public int unprovedMatrices() {
        return unproved;
    }

    /** Whether the decision's matrices and all of those are proved unique. */
    public boolean isProvedUnique() {
        return decision.isProvedUnique() && unproved + tied == 0;
    }

    /** What a reader should know beyond the decision's own warnings: missing intervals, missing proofs, work cut short. */
    public List<Message> messages() {
        return messages;
    }

    /** For each part that a plug-in's failure ended, what happened. */
    public List<String> failures() {
        return failures;
    }

    @Override
    public String toString() {
        return "Panel of " + whole;
    }
}
