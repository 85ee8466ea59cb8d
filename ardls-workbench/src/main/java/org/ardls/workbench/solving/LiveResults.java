package org.ardls.workbench.solving;

import java.time.Duration;
import java.util.Map;
import org.ardls.core.Ardls;
import org.ardls.core.Cancellation;
import org.ardls.core.Decision;
import org.ardls.core.PluginException;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelOptions;
import org.ardls.report.wording.Titles;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.contents.MissingAnswers;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;

/** The latest result of each decision that is being looked at, and the latest analysis of its people. Thread-safe. */
public final class LiveResults {
    private static final Duration PATIENCE = Duration.ofMillis(1500);

    /** The steps for each part of an analysis, which are about a second. */
    private static final long PANEL_STEPS = 1_000_000_000;

    private final Database database;
    private final Ardls solver;
    private final Latest<Integer, LiveResult> results;
    private final Latest<Map.Entry<Integer, String>, LivePanel> panels;

    private record Snapshot(long version, Contents contents) {}

    /** People are resampled on a pool of their own, so that no ranking waits for that. */
    public LiveResults(Database database, SolvePool solving, SolvePool resampling, Ardls solver) {
        this.database = database;
        this.solver = solver;
        this.results = new Latest<>(solving, PATIENCE, LiveResult.NONE);
        this.panels = new Latest<>(resampling, PATIENCE, LivePanel.NONE);
    }

    /** The result at this version or a later one if it comes soon, and else the latest that there is. */
    public LiveResult of(StudyHead study) {
        return results.of(
                study.id(), result -> result.version() >= study.version(), deadline -> solve(study.id(), deadline));
    }

    /** Likewise the analysis of a result's people, with the segments of an attribute unless that is empty. */
    public LivePanel panel(int study, LiveResult result, String attribute) {
        Decision decision = result.decision();
        if (decision == null || !PanelAnalysis.appliesTo(decision)) {
            return new LivePanel(result.version(), null, "");
        }
        return panels.of(Map.entry(study, attribute), panel -> panel.version() >= result.version(), deadline -> {
            PanelOptions options = PanelOptions.defaults().within(PANEL_STEPS);
            try {
                return new LivePanel(
                        result.version(),
                        PanelAnalysis.of(
                                until(deadline), decision, attribute.isEmpty() ? options : options.by(attribute)),
                        "");
            } catch (IllegalArgumentException | PluginException e) {
                return new LivePanel(result.version(), null, Titles.capitalised(String.valueOf(e.getMessage())) + ".");
            }
        });
    }

    private LiveResult solve(int study, Cancellation deadline) {
        Snapshot snapshot = database.read(tables -> {
            StudyHead head = tables.studies().get(study);
            return new Snapshot(head.version(), tables.contents(head));
        });
        try {
            MissingAnswers missing = new MissingAnswers(snapshot.contents());
            Decision decision = until(deadline).solve(missing.study());
            return new LiveResult(snapshot.version(), decision, missing, "", deadline.wasObserved());
        } catch (Refusal | IllegalArgumentException | PluginException e) {
            return new LiveResult(snapshot.version(), null, null, String.valueOf(e.getMessage()), false);
        }
    }

    private Ardls until(Cancellation deadline) {
        return solver.toBuilder().cancellation(deadline).build();
    }
}
