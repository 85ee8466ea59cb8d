package org.ardls.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.model.ExclusionRule;
import org.ardls.core.model.GapRule;
import org.ardls.core.model.GroupRule;
import org.ardls.core.model.Model;
import org.ardls.core.study.Study;
import org.ardls.core.watch.Watch;
import org.jspecify.annotations.Nullable;

/**
 * The solver. Immutable and thread-safe: build one and keep it.
 *
 * <pre>{@code
 * var matrix = ComparisonMatrix.fromUpperTriangle(1.0 / 4, 1.0 / 2, 3);
 * Solution solution = Ardls.builder().anchor("ev").build().solve(matrix);
 * }</pre>
 *
 * <p>Bad input throws {@link IllegalArgumentException}, and a failing plug-in {@link PluginException}. A spent proof
 * budget throws nothing: the result says that it is unproved.
 */
public final class Ardls {
    private final Builder recipe;
    private final PluginRegistry plugins;
    private final MatrixSolver solver;

    private Ardls(Builder builder) {
        plugins = builder.plugins == null ? PluginRegistry.load() : builder.plugins;
        recipe = new Builder(builder).plugins(plugins);
        solver = new MatrixSolver(recipe.settings(plugins), plugins, null, null);
    }

    /** A builder with the defaults: ARDLS anchored on the eigenvector, with λ chosen automatically. */
    public static Builder builder() {
        return new Builder();
    }

    /** This library's version. */
    public static String version() {
        try (InputStream in = Objects.requireNonNull(Ardls.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A builder that starts from this solver's choices. */
    public Builder toBuilder() {
        return new Builder(recipe);
    }

    /** The plug-ins that it can choose from. */
    public PluginRegistry plugins() {
        return plugins;
    }

    @Override
    public String toString() {
        return "Solver by " + settings();
    }

    /** What it was built with. */
    public Settings settings() {
        return solver.settings;
    }

    /** Whether its work is to stop: its {@link Cancellation} says so, or this thread is interrupted. */
    public boolean isCancelled() {
        return solver.watch.isStopped();
    }

    /** Tells its {@link ProgressListener} of work that is built on this solver. */
    public void report(String stage, long done, long total) {
        solver.watch.report(stage, done, total);
    }

    /** The weights of one matrix, whose judgements must connect all its items. */
    public Solution solve(ComparisonMatrix matrix) {
        return solver.solve(
                matrix,
                matrix.isComplete() ? List.of() : Model.of(matrix).root().items());
    }

    /** The weights of every node, and the ranking. A large panel is solved on the common fork-join pool. */
    public Decision solve(Model model) {
        return solve(Study.of(model));
    }

    /** The same for a study, which must be finished unless the solver is {@linkplain Builder#partial partial}. */
    public Decision solve(Study study) {
        return StudySolver.solve(study, solver);
    }

    /**
     * Solves a decision's study again, as with another limit on CR, without solving any person's matrix twice.
     *
     * @throws IllegalArgumentException unless this solver solves a matrix as the decision's did
     */
    public Decision recombine(Decision earlier) {
        if (!settings().solvesMatricesLike(earlier.settings())) {
            throw new IllegalArgumentException(
                    "the decision was solved with other choices for a matrix; solve its study anew");
        }
        List<Solution> solved = new ArrayList<>();
        for (NodeResult node : earlier.nodes()) {
            solved.addAll(node.solutions());
            node.group().ifPresent(group -> solved.addAll(group.unusedSolutions()));
        }
        return StudySolver.solve(earlier.study(), solver.knowing(solved));
    }

    /** Solves by every installed operator and by DLS, and by ARDLS anchored on each. */
    public MethodComparison compare(Model model) {
        return compare(Study.of(model));
    }

    /** The same for a study. */
    public MethodComparison compare(Study study) {
        return MethodComparison.of(study, toBuilder(), plugins);
    }

    /** A cross-check with the tolerance 1e-5. */
    public CrossCheck crossCheck(Model model) {
        return crossCheck(Study.of(model));
    }

    /** The same for a study. */
    public CrossCheck crossCheck(Study study) {
        return crossCheck(study, Target.TOLERANCE);
    }

    /**
     * Solves the same problems with every available optimizer.
     *
     * @param tolerance how far two optimizers may differ in any weight
     * @throws IllegalArgumentException if the method is an operator, which needs no optimizer
     */
    public CrossCheck crossCheck(Model model, double tolerance) {
        return crossCheck(Study.of(model), tolerance);
    }

    /** The same for a study. */
    public CrossCheck crossCheck(Study study, double tolerance) {
        return crossCheck(study, tolerance, 0);
    }

    /**
     * The same, in which each optimizer also searches alone from so many seeded random starts, as the paper does.
     *
     * @throws IllegalArgumentException also unless the starts are from 0 to a million
     */
    public CrossCheck crossCheck(Study study, double tolerance, int starts) {
        if (starts < 0 || starts > 1_000_000) {
            throw new IllegalArgumentException("the starts are " + starts + "; they must be from 0 to a million");
        }
        if (settings().optimizer().isEmpty()) {
            throw new IllegalArgumentException("the method \"" + settings().method()
                    + "\" uses no optimizer, so there is nothing to cross-check; use ardls or dls");
        }
        return new CrossCheck(
                study,
                toBuilder(),
                plugins,
                Settings.requireNotNegative("the tolerance", tolerance),
                new CrossCheckRound(starts, UnaryOperator.identity()));
    }

    /** Collects a solver's choices. Each method refuses a value out of range. Not thread-safe. */
    public static final class Builder {
        private @Nullable PluginRegistry plugins;
        private Method method = Method.ARDLS;
        private @Nullable Cancellation cancellation;
        private @Nullable ProgressListener listener;
        private String anchor = "ev";
        private @Nullable String optimizer;

        @Nullable
        PriorityVector anchorWeights;

        LambdaRule lambda = LambdaRule.AUTO;
        double alpha = 1.2;
        double baseLambda = 1;
        RandomIndex randomIndex = RandomIndex.SAATY_1980;

        @Nullable
        GroupRule group;

        GapRule gaps = GapRule.FILL;
        Synthesis synthesis = Synthesis.DISTRIBUTIVE;
        double maxCr = Double.POSITIVE_INFINITY;
        ExclusionRule exclusion = ExclusionRule.MATRIX;
        long proofBudget = 5_000_000_000L;
        int randomStarts = 1000;
        boolean partial;

        private Builder() {}

        private Builder(Builder other) {
            plugins = other.plugins;
            method = other.method;
            anchor = other.anchor;
            optimizer = other.optimizer;
            anchorWeights = other.anchorWeights;
            lambda = other.lambda;
            alpha = other.alpha;
            baseLambda = other.baseLambda;
            randomIndex = other.randomIndex;
            group = other.group;
            gaps = other.gaps;
            synthesis = other.synthesis;
            maxCr = other.maxCr;
            exclusion = other.exclusion;
            proofBudget = other.proofBudget;
            randomStarts = other.randomStarts;
            partial = other.partial;
            cancellation = other.cancellation;
            listener = other.listener;
        }

        /** Where to find operators and optimizers; by default {@link PluginRegistry#load()}. */
        public Builder plugins(PluginRegistry registry) {
            plugins = Objects.requireNonNull(registry);
            return this;
        }

        /** {@code ardls} (the default), {@code dls}, or an operator. */
        public Builder method(String name) {
            return method(Method.named(name));
        }

        /** The same as a value. */
        public Builder method(Method chosen) {
            method = Objects.requireNonNull(chosen);
            return this;
        }

        /** An operator ({@code ev} by default), or {@code dls} for the mean of its minima. */
        public Builder anchor(String name) {
            anchor = name.strip().toLowerCase(Locale.ROOT);
            anchorWeights = null;
            return this;
        }

        /** Positive weights to anchor every matrix on. */
        public Builder anchor(PriorityVector weights) {
            for (int i = 0; i < weights.size(); i++) {
                if (weights.get(i) < Settings.LEAST_WEIGHT) {
                    throw new IllegalArgumentException("weight " + (i + 1) + " of the anchor is " + weights.get(i)
                            + "; it must be positive, and at least " + Settings.LEAST_WEIGHT);
                }
            }
            anchor = Settings.GIVEN;
            anchorWeights = weights;
            return this;
        }

        /** The back end. By default it is the one plug-in installed, if there is exactly one, and else {@code newton}. */
        public Builder optimizer(String name) {
            optimizer = Objects.requireNonNull(name);
            return this;
        }

        /** How λ is chosen; {@link LambdaRule#AUTO} by default. */
        public Builder lambda(LambdaRule rule) {
            lambda = Objects.requireNonNull(rule);
            return this;
        }

        /** A fixed λ, from 0 up. */
        public Builder lambda(double value) {
            return lambda(LambdaRule.fixed(value));
        }

        /** α, the safety factor of Eq. 42: above 0, and 1.2 by default. */
        public Builder alpha(double value) {
            if (!(value > 0 && value <= Settings.GREATEST)) {
                throw new IllegalArgumentException("alpha is " + value + "; it must be above 0, and at most 1e100");
            }
            alpha = value;
            return this;
        }

        /** r, the λ of Eq. 42 when no minima tie: from 0 up, and 1 by default. */
        public Builder baseLambda(double value) {
            baseLambda = Settings.requireNotNegative("the base lambda", value);
            return this;
        }

        /** What CR is relative to; {@link RandomIndex#SAATY_1980} by default. */
        public Builder randomIndex(RandomIndex index) {
            randomIndex = Objects.requireNonNull(index);
            return this;
        }

        /** How panels are aggregated; by default as each model says. */
        public Builder group(GroupRule rule) {
            group = Objects.requireNonNull(rule);
            return this;
        }

        /** What a person adds to a pooled pair that they did not answer; {@link GapRule#FILL} by default. */
        public Builder gaps(GapRule rule) {
            gaps = Objects.requireNonNull(rule);
            return this;
        }

        /** How local weights add up; {@link Synthesis#DISTRIBUTIVE} by default. */
        public Builder synthesis(Synthesis mode) {
            synthesis = Objects.requireNonNull(mode);
            return this;
        }

        /** Leaves out of each panel, by name, the people whose CR there is above this; nobody by default. */
        public Builder maxCr(double value) {
            maxCr = Settings.requireNotNegative("the greatest CR", value);
            return this;
        }

        /** Takes back the limit of {@link #maxCr}. */
        public Builder anyCr() {
            maxCr = Double.POSITIVE_INFINITY;
            return this;
        }

        /** What {@link #maxCr} leaves out; {@link ExclusionRule#MATRIX} by default. */
        public Builder exclude(ExclusionRule rule) {
            exclusion = Objects.requireNonNull(rule);
            return this;
        }

        /**
         * The steps of work that the proofs of one matrix may take before they give up. The default, five billion, is
         * about ten seconds. The first Laplacian test is always tried.
         */
        public Builder proofBudget(long steps) {
            if (steps < 0) {
                throw new IllegalArgumentException("the proof budget is " + steps + "; it cannot be negative");
            }
            proofBudget = steps;
            return this;
        }

        /** The most seeded random starts that look for a better minimum once a proof gives up; 1,000 by default. */
        public Builder randomStarts(int count) {
            if (count < 0) {
                throw new IllegalArgumentException("the random starts are " + count + "; they cannot be negative");
            }
            randomStarts = count;
            return this;
        }

        /** Whether an unfinished study is solved, with equal weights where too little is answered; not by default. */
        public Builder partial(boolean allowed) {
            partial = allowed;
            return this;
        }

        /** What can stop the work, such as {@link Cancellation#after a deadline}; by default only an interrupt. */
        public Builder cancellation(Cancellation signal) {
            cancellation = Objects.requireNonNull(signal);
            return this;
        }

        /** Who hears how far long work has come; nobody by default. */
        public Builder progress(ProgressListener progress) {
            listener = Objects.requireNonNull(progress);
            return this;
        }

        /**
         * The solver.
         *
         * @throws IllegalArgumentException if an operator or optimizer is not installed
         * @throws PluginException if one is unavailable, or its id is taken twice
         */
        public Ardls build() {
            return new Ardls(this);
        }

        Watch watch() {
            return cancellation == null && listener == null
                    ? Watch.NONE
                    : new Watch(
                            cancellation == null ? null : cancellation::isCancelled,
                            listener == null ? null : listener::progress);
        }

        Settings settings(PluginRegistry registry) {
            Method resolved = method.optimizes()
                    ? method
                    : Method.named(registry.operator(method.id()).id());
            boolean anchorIsOperator =
                    resolved.equals(Method.ARDLS) && anchorWeights == null && !anchor.equals(Method.DLS.id());
            String anchorId = anchorIsOperator ? registry.operator(anchor).id() : anchor;
            if (optimizer != null) {
                return new Settings(
                        this, resolved, anchorId, registry.optimizer(optimizer).id());
            }
            List<String> backEnds = new ArrayList<>(registry.optimizerIds());
            backEnds.remove(NewtonOptimizer.ID);
            return new Settings(this, resolved, anchorId, backEnds.size() == 1 ? backEnds.get(0) : NewtonOptimizer.ID);
        }
    }
}
