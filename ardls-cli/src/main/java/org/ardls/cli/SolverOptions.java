package org.ardls.cli;

import java.util.ArrayList;
import java.util.List;
import org.ardls.api.PriorityVector;
import org.ardls.core.Ardls;
import org.ardls.core.LambdaRule;
import org.ardls.core.Method;
import org.ardls.core.PluginRegistry;
import org.ardls.core.RandomIndex;
import org.ardls.core.Synthesis;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.ExclusionRule;
import org.ardls.core.model.GapRule;
import org.ardls.core.model.GroupRule;
import org.ardls.core.text.Figures;

/** The options that choose how to solve, and the solver that they describe. */
final class SolverOptions {
    static final Option METHOD = new Option(
            "method",
            "NAME",
            "ardls (default), dls, or an operator: nrs, nrcs, amnc, ngmr, ev, svd, cosmax, pigm.",
            "ardls dls nrs nrcs amnc ngmr ev svd cosmax pigm".split(" ", -1));
    static final Option ANCHOR = new Option(
            "anchor",
            "NAME",
            "ev (default), another operator, dls, or weights such as 0.5,0.3,0.2.",
            "ev dls nrs nrcs amnc ngmr svd cosmax pigm".split(" ", -1));
    static final Option LAMBDA = new Option(
            "lambda",
            "RULE",
            "The anchor's pull: auto (default), paper, estimate, or a number from 0 up.",
            "auto",
            "paper",
            "estimate");
    static final Option ALPHA = new Option("alpha", "NUMBER", "The safety factor of the lambda rule (default 1.2).");
    static final Option BASE_LAMBDA = new Option("base-lambda", "NUMBER", "Lambda where no minima tie (default 1).");
    static final Option OPTIMIZER = new Option(
            "optimizer",
            "NAME",
            "newton (default), hipparchus, ojalgo or nlopt.",
            "newton",
            "hipparchus",
            "ojalgo",
            "nlopt");
    static final Option RANDOM_INDEX = new Option(
            "random-index",
            "NAME",
            "For CR: saaty-1980 (default), saaty-2005, donegan-dodd, alonso-lamata, or a number.",
            "saaty-1980",
            "saaty-2005",
            "donegan-dodd",
            "alonso-lamata");
    static final Option GROUP = new Option(
            "group",
            "RULE",
            "Pool people's judgements (default), or average their priorities (default for gluc/ahp files).",
            "judgements",
            "priorities");
    static final Option GAPS = new Option(
            "gaps",
            "RULE",
            "For a pooled pair that someone left open: fill (default) it from their other answers, or skip them.",
            "fill",
            "skip");
    static final Option MAX_CR =
            new Option("max-cr", "NUMBER", "Leave out, and name, the people whose CR is above this.");
    static final Option EXCLUDE = new Option(
            "exclude",
            "WHAT",
            "What --max-cr leaves out: the matrix (default), or the person with all their answers.",
            "matrix",
            "person");
    static final Option SYNTHESIS =
            new Option("synthesis", "MODE", "distributive (default) or ideal.", "distributive", "ideal");
    static final Option PARTIAL = new Option("partial", "", "Solve an unfinished study; what is open counts as equal.");
    static final Option REQUIRE_PROOF = new Option("require-proof", "", "Exit 1 unless every answer is proved unique.");
    static final Option PROOF_BUDGET = new Option(
            "proof-budget", "STEPS", "The work that one matrix's proofs may take (default 5e9, about ten seconds).");
    static final Option TIME_LIMIT =
            new Option("time-limit", "SECONDS", "For the whole command; what is cut short is unproved.");
    static final Option PLUGINS =
            Option.repeatable("plugins", "PATH", "A jar of plug-ins, or a folder of jars. May be repeated.");

    static final List<Option> ALL = List.of(
            METHOD,
            ANCHOR,
            LAMBDA,
            ALPHA,
            BASE_LAMBDA,
            OPTIMIZER,
            RANDOM_INDEX,
            GROUP,
            GAPS,
            MAX_CR,
            EXCLUDE,
            SYNTHESIS,
            PARTIAL,
            REQUIRE_PROOF,
            PROOF_BUDGET,
            TIME_LIMIT,
            PLUGINS);

    private SolverOptions() {}

    /** A builder with the options that are given, but for the ignored ones. */
    static Ardls.Builder builder(Arguments arguments, PluginRegistry plugins, List<Option> ignored) {
        Ardls.Builder builder = Ardls.builder().plugins(plugins).optimizer("newton");
        for (Option option : ALL) {
            try {
                if (arguments.has(option) && !ignored.contains(option)) {
                    configure(builder, option, arguments);
                }
            } catch (ProblemException e) {
                throw e;
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(option.flag() + ": " + e.getMessage(), e);
            }
        }
        return builder;
    }

    /** The options that cannot affect a method's result, unless the command compares it with ARDLS. */
    static List<Option> idleUnder(Method method, boolean comparedWithArdls) {
        List<Option> idle = new ArrayList<>();
        if (!method.equals(Method.ARDLS)) {
            idle.addAll(comparedWithArdls ? List.of(ANCHOR) : List.of(ANCHOR, LAMBDA, ALPHA, BASE_LAMBDA));
        }
        if (!method.optimizes()) {
            idle.add(OPTIMIZER);
        }
        return idle;
    }

    private static void configure(Ardls.Builder builder, Option option, Arguments arguments) {
        String text = arguments.text(option);
        switch (option.name) {
            case "method" -> builder.method(text);
            case "anchor" -> anchor(builder, text.strip(), arguments);
            case "lambda" -> builder.lambda(LambdaRule.parse(text));
            case "alpha" -> builder.alpha(arguments.number(option));
            case "base-lambda" -> builder.baseLambda(arguments.number(option));
            case "optimizer" -> builder.optimizer(text);
            case "random-index" -> builder.randomIndex(RandomIndex.parse(text));
            case "group" -> builder.group(arguments.choice(option, GroupRule.values()));
            case "gaps" -> builder.gaps(arguments.choice(option, GapRule.values()));
            case "max-cr" -> builder.maxCr(arguments.number(option));
            case "exclude" -> builder.exclude(arguments.choice(option, ExclusionRule.values()));
            case "synthesis" -> builder.synthesis(arguments.choice(option, Synthesis.values()));
            case "partial" -> builder.partial(true);
            case "proof-budget" -> builder.proofBudget(arguments.whole(option, 0, 1e18));
            default -> {} // the rest concern the whole command
        }
    }

    private static void anchor(Ardls.Builder builder, String text, Arguments arguments) {
        if (text.isEmpty() || (Character.isLetter(text.charAt(0)) && text.indexOf(',') < 0)) {
            builder.anchor(text);
            return;
        }
        String[] parts = text.split(",", -1);
        double[] weights = new double[parts.length];
        for (int i = 0; i < parts.length; i++) {
            try {
                weights[i] = Figures.parse(parts[i]);
            } catch (NumberFormatException e) {
                throw arguments.wrong(ANCHOR, "an operator, dls, or weights such as 0.5,0.3,0.2");
            }
        }
        builder.anchor(PriorityVector.normalize(weights));
    }
}
