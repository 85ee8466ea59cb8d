package org.ardls.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ardls.api.PriorityVector;
import org.ardls.core.model.ExclusionRule;
import org.ardls.core.model.GapRule;
import org.ardls.core.model.GroupRule;
import org.ardls.core.watch.Watch;
import org.jspecify.annotations.Nullable;

/** What a solver was built with, each plug-in under its own id. See {@link Ardls.Builder} for each. Immutable. */
public final class Settings {
    static final String GIVEN = "given weights";

    /** Past these, squares and derivatives leave the range of a double. */
    static final double LEAST_WEIGHT = 1e-150;

    static final double GREATEST = 1e100;

    final Watch watch;
    private final Method method;
    private final boolean partial;
    private final String anchor;
    private final @Nullable PriorityVector anchorWeights;
    private final String optimizer;
    private final LambdaRule lambda;
    private final double alpha;
    private final double baseLambda;
    private final RandomIndex randomIndex;
    private final @Nullable GroupRule group;
    private final GapRule gaps;
    private final Synthesis synthesis;
    private final double maxCr;
    private final ExclusionRule exclusion;
    private final long proofBudget;
    private final int randomStarts;

    Settings(Ardls.Builder builder, Method method, String anchor, String optimizer) {
        this.method = method;
        this.anchor = anchor;
        this.partial = builder.partial;
        this.watch = builder.watch();
        this.optimizer = optimizer;
        this.anchorWeights = builder.anchorWeights;
        this.lambda = builder.lambda;
        this.alpha = builder.alpha;
        this.baseLambda = builder.baseLambda;
        this.randomIndex = builder.randomIndex;
        this.group = builder.group;
        this.gaps = builder.gaps;
        this.synthesis = builder.synthesis;
        this.maxCr = builder.maxCr;
        this.exclusion = builder.exclusion;
        this.proofBudget = builder.proofBudget;
        this.randomStarts = builder.randomStarts;
    }

    /** {@code ardls}, {@code dls}, or an operator's id. */
    public String method() {
        return method.id();
    }

    /** The same as a value. */
    public Method chosenMethod() {
        return method;
    }

    /** Whether an unfinished study is solved. */
    public boolean isPartial() {
        return partial;
    }

    /** For ARDLS: an operator's id, {@code dls}, or {@code given weights}. */
    public Optional<String> anchor() {
        return method.equals(Method.ARDLS) ? Optional.of(anchor) : Optional.empty();
    }

    /** For ARDLS: the anchor, if it was given as weights. */
    public Optional<PriorityVector> anchorWeights() {
        return Optional.ofNullable(method.equals(Method.ARDLS) ? anchorWeights : null);
    }

    /** For ARDLS and DLS: the optimizer's id. */
    public Optional<String> optimizer() {
        return method.optimizes() ? Optional.of(optimizer) : Optional.empty();
    }

    /** How λ is chosen. */
    public LambdaRule lambda() {
        return lambda;
    }

    /** α of Eq. 42. */
    public double alpha() {
        return alpha;
    }

    /** r of Eq. 42. */
    public double baseLambda() {
        return baseLambda;
    }

    /** What CR is relative to. */
    public RandomIndex randomIndex() {
        return randomIndex;
    }

    /** How panels are aggregated; empty for each model's own rule. */
    public Optional<GroupRule> group() {
        return Optional.ofNullable(group);
    }

    /** What a person adds to a pooled pair that they did not answer. */
    public GapRule gaps() {
        return gaps;
    }

    /** How local weights add up. */
    public Synthesis synthesis() {
        return synthesis;
    }

    /** The CR above which a person is left out of a panel, if there is one. */
    public OptionalDouble maxCr() {
        return Double.isInfinite(maxCr) ? OptionalDouble.empty() : OptionalDouble.of(maxCr);
    }

    /** What {@link #maxCr} leaves out. */
    public ExclusionRule exclusion() {
        return exclusion;
    }

    /** The steps of work that the proofs of one matrix may take. */
    public long proofBudget() {
        return proofBudget;
    }

    /** The most random starts once a proof gives up. */
    public int randomStarts() {
        return randomStarts;
    }

    boolean solvesMatricesLike(Settings other) {
        return matrixChoices().equals(other.matrixChoices());
    }

    private List<Object> matrixChoices() {
        return List.of(
                method,
                anchor,
                anchorWeights(),
                optimizer,
                lambda,
                alpha,
                baseLambda,
                randomIndex,
                proofBudget,
                randomStarts);
    }

    boolean anchorIsDls() {
        return anchor.equals(Method.DLS.id());
    }

    /** The operator that is the method or the anchor, if either is one. */
    Optional<String> operatorId() {
        if (!method.optimizes()) {
            return Optional.of(method.id());
        }
        return method.equals(Method.DLS) || anchorIsDls() || anchorWeights != null
                ? Optional.empty()
                : Optional.of(anchor);
    }

    @Override
    public String toString() {
        return method
                + anchor().map(name -> " anchored on " + name + ", lambda " + lambda)
                        .orElse("")
                + optimizer().map(name -> ", by " + name).orElse("");
    }

    static double requireNotNegative(String name, double value) {
        if (!(value >= 0 && value <= GREATEST)) {
            throw new IllegalArgumentException(name + " is " + value + "; it must be a number from 0 to 1e100");
        }
        return value;
    }
}
