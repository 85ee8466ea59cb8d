package org.ardls.workbench.solving;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.PluginRegistry;
import org.ardls.core.explain.Explanation;
import org.ardls.core.message.ProblemException;
import org.ardls.core.ranking.RankOptions;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.study.Provenance;
import org.ardls.core.study.Study;
import org.ardls.io.ModelReader;
import org.ardls.io.StudyReading;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.file.StudyFile;
import org.ardls.read.study.Review;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.contents.TableImport;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.store.Database;

/**
 * Everything that reads a file or solves. Files and downloads have a pool of their own, so that the pages stay live
 * while those are at work. Each such job ends once its {@code abandoned} says that nobody waits for it. Thread-safe.
 */
public final class Engine implements AutoCloseable {
    private static final Duration JOB_DEADLINE = Duration.ofSeconds(30);
    private static final Duration LIVE_DEADLINE = Duration.ofSeconds(4);
    private static final Duration PANEL_DEADLINE = Duration.ofSeconds(15);
    private static final Duration ADVICE_DEADLINE = Duration.ofSeconds(1);

    /** The cells that each search for a ranker's firmness may rank while a page is made. */
    private static final long LIVE_CELLS = 500_000;

    private final SolvePool jobs = new SolvePool("ardls-job", 2, 6, JOB_DEADLINE);
    private final SolvePool live = new SolvePool("ardls-live", 2, 16, LIVE_DEADLINE);
    private final SolvePool panels = new SolvePool("ardls-panel", 1, 8, PANEL_DEADLINE);
    private final SolvePool advice = new SolvePool("ardls-advice", 1, 8, ADVICE_DEADLINE);
    private final Database database;
    private final PluginRegistry plugins;
    private final Function<Map<String, String>, Ardls.Builder> solvers;
    private final LiveResults results;
    private final Advisor advisor;
    private final Ardls solver;

    /** An engine whose solvers come from a function of the options by name, which refuses those that it does not know. */
    public Engine(Database database, PluginRegistry plugins, Function<Map<String, String>, Ardls.Builder> solvers) {
        this.database = database;
        this.plugins = plugins;
        this.solvers = solvers;
        solver = solvers.apply(Map.of()).partial(true).build();
        results = new LiveResults(database, live, panels, solver);
        advisor = new Advisor(advice, solver);
    }

    public LiveResults results() {
        return results;
    }

    public Advisor advisor() {
        return advisor;
    }

    /** How a live result follows each criterion's weight. */
    public Explanation sensitivity(Decision decision) {
        return Explanation.ofSensitivity(solver, decision);
    }

    /** A live result by each ranker, if they can differ on it. */
    public Optional<Rankings> rankings(Decision decision) {
        return Rankings.applyTo(solver, decision)
                ? Optional.of(
                        Rankings.of(solver, decision, RankOptions.defaults().within(LIVE_CELLS)))
                : Optional.empty();
    }

    /** Reads a file, which may be unfinished, with the reader's options by name; if drafts are allowed, links may be open. */
    public StudyReading read(
            byte[] file, String name, Map<String, String> options, boolean allowingDrafts, BooleanSupplier abandoned) {
        ModelReader reader = allowingDrafts
                ? reader(options).allowingDrafts()
                : reader(options).allowingUnfinished();
        return jobs.run(deadline -> reader.readStudy(new ByteArrayInputStream(file), name), abandoned);
    }

    /** How the cells of a file are read; empty if it has none to map, or cannot be opened. */
    public Optional<Review> review(byte[] file, Map<String, String> options, BooleanSupplier abandoned) {
        return jobs.run(
                deadline -> {
                    try {
                        ReadOptions given = ReadOptions.NONE
                                .withPlugins(plugins)
                                .allowingUnfinished(true)
                                .withDefaults(options);
                        return Optional.ofNullable(StudyFile.review(file, given, Diagnostics.of("", given)));
                    } catch (ProblemException toldByTheReading) {
                        return Optional.<Review>empty();
                    }
                },
                abandoned);
    }

    /** The result of a study that is not stored yet, with what is open counted as equal; empty if it has none. */
    public Optional<Decision> preview(Study study, BooleanSupplier abandoned) {
        return live.run(
                deadline -> {
                    try {
                        return Optional.of(solvers.apply(Map.of())
                                .partial(true)
                                .cancellation(deadline)
                                .build()
                                .solve(study.withProvenance(Provenance.NONE)));
                    } catch (IllegalArgumentException unsolvable) {
                        return Optional.<Decision>empty();
                    }
                },
                abandoned);
    }

    /** Reads a table of alternatives, which may have gaps, for the criteria of an outline. */
    public StudyReading readTable(
            DecisionOutline outline, byte[] file, String name, Map<String, String> options, BooleanSupplier abandoned) {
        ModelReader reader = reader(options).allowingUnfinished();
        Study blank = TableImport.blankStudy(outline);
        return jobs.run(deadline -> reader.readTable(blank, new ByteArrayInputStream(file), name), abandoned);
    }

    /** Reads a file and solves it, with the reader's and the solver's options by name. */
    public byte[] solve(byte[] file, String name, Map<String, String> options, BooleanSupplier abandoned) {
        Map<String, String> forSolver = new LinkedHashMap<>(options);
        forSolver.keySet().removeAll(ModelReader.optionNames());
        Map<String, String> forReader = new LinkedHashMap<>(options);
        forReader.keySet().retainAll(ModelReader.optionNames());
        Ardls.Builder solver = solvers.apply(forSolver);
        ModelReader reader =
                solver.build().settings().isPartial() ? reader(forReader).allowingUnfinished() : reader(forReader);
        return jobs.run(
                deadline -> StudyFileKind.RESULT.bytes(
                        solver.cancellation(deadline).build(),
                        reader.readStudy(new ByteArrayInputStream(file), name).study(),
                        StudyFileKind.Extras.NONE),
                abandoned);
    }

    /** A file made from a stored decision, with the solver's options by name. */
    public byte[] make(
            StudyFileKind kind,
            int study,
            Map<String, String> options,
            StudyFileKind.Extras extras,
            BooleanSupplier abandoned) {
        Ardls.Builder solver = solvers.apply(options).partial(true);
        return jobs.run(
                deadline -> {
                    Contents contents = database.read(
                            tables -> tables.contents(tables.studies().get(study)));
                    return kind.bytes(solver.cancellation(deadline).build(), kind.study(contents), extras);
                },
                abandoned);
    }

    @Override
    public void close() {
        jobs.close();
        live.close();
        panels.close();
        advice.close();
    }

    private ModelReader reader(Map<String, String> options) {
        ModelReader reader = ModelReader.defaults().withPlugins(plugins);
        for (Map.Entry<String, String> option : options.entrySet()) {
            reader = reader.withOption(option.getKey(), option.getValue());
        }
        return reader;
    }
}
