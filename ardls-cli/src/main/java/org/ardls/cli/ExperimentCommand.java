package org.ardls.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.experiment.Experiment;
import org.ardls.core.experiment.ExperimentResult;
import org.ardls.core.text.Figures;
import org.ardls.io.ExperimentPage;
import org.ardls.io.OutputFormat;
import org.ardls.report.wording.Keywords;

/** {@code experiment}: methods against known true weights. */
final class ExperimentCommand implements Command {
    private static final Option SIZES =
            new Option("sizes", "LIST", "The numbers of items, such as 3-9 (default) or 4,7,12.");
    private static final Option NOISE =
            new Option("noise", "LIST", "The deviations of the judges' errors (default 0.3,0.6).");
    private static final Option ERRORS = new Option(
            "errors",
            "KIND",
            "multiplicative (default): on each log ratio; additive: on the ratio that is at least 1.",
            "multiplicative",
            "additive");
    private static final Option SCALE =
            new Option("scale", "SCALE", "saaty (default) rounds to its 17 values; none.", "saaty", "none");
    private static final Option MISSING =
            new Option("missing", "SHARE", "The share of pairs to leave out (default 0).");
    private static final Option COUNT =
            new Option("count", "NUMBER", "Matrices for each size and noise (default 10000).");

    private static final Option FORMAT = new Option(
            "format",
            "FORMAT",
            "text (default), json, csv, or html for a page with charts.",
            "text",
            "json",
            "csv",
            "html");

    private enum Errors {
        MULTIPLICATIVE,
        ADDITIVE
    }

    private enum Rounding {
        SAATY,
        NONE
    }

    private enum Format {
        TEXT,
        JSON,
        CSV,
        HTML
    }

    @Override
    public String summary() {
        return "Every method against known true weights, on simulated judges.";
    }

    @Override
    public List<Option> options() {
        return List.of(
                SIZES,
                NOISE,
                ERRORS,
                SCALE,
                MISSING,
                COUNT,
                Arguments.SEED,
                Arguments.THREADS,
                SolverOptions.ANCHOR,
                SolverOptions.LAMBDA,
                SolverOptions.ALPHA,
                SolverOptions.BASE_LAMBDA,
                SolverOptions.OPTIMIZER,
                SolverOptions.PROOF_BUDGET,
                SolverOptions.TIME_LIMIT,
                SolverOptions.PLUGINS,
                FORMAT,
                Destination.OUTPUT);
    }

    @Override
    public Operand operand() {
        return Operand.NONE;
    }

    @Override
    public int run(Invocation call) throws IOException {
        Arguments arguments = call.arguments;
        Format format = arguments.has(FORMAT)
                ? arguments.choice(FORMAT, Format.values())
                : Destination.extensionOf(arguments.text(Destination.OUTPUT)).equals("html")
                        ? Format.HTML
                        : Format.TEXT;
        Experiment experiment = experiment(arguments);
        try (Destination destination = Destination.open(call, format == Format.TEXT ? "txt" : Keywords.of(format))) {
            Ardls solver = call.solver();
            if (solver.settings().anchorWeights().isPresent()) {
                throw arguments.wrong(
                        SolverOptions.ANCHOR, "an operator or dls, as each matrix has other true weights");
            }
            ExperimentResult result = experiment.run(solver);
            Writer out = destination.writer(format == Format.TEXT);
            if (format == Format.HTML) {
                ExperimentPage.write(result, out);
            } else {
                OutputFormat.valueOf(format.name()).write(result, out);
            }
            destination.commit();
            return call.judge(List.of(), result.failures());
        }
    }

    private static Experiment experiment(Arguments arguments) {
        Experiment.Builder builder = Experiment.builder().threads(arguments.threads());
        if (arguments.has(SIZES)) {
            builder.sizes(sizes(arguments));
        }
        if (arguments.has(NOISE)) {
            builder.noise(noises(arguments));
        }
        builder.additive(arguments.has(ERRORS) && arguments.choice(ERRORS, Errors.values()) == Errors.ADDITIVE);
        builder.rounded(!arguments.has(SCALE) || arguments.choice(SCALE, Rounding.values()) == Rounding.SAATY);
        builder.missing(arguments.has(MISSING) ? arguments.number(MISSING) : 0);
        if (arguments.has(COUNT)) {
            builder.count(arguments.whole(COUNT, 2, 1e9));
        }
        return builder.seed(arguments.seed()).build();
    }

    private static List<Integer> sizes(Arguments arguments) {
        List<Integer> sizes = new ArrayList<>();
        for (String part : arguments.text(SIZES).replace(" ", "").split(",", -1)) {
            Matcher span = Pattern.compile("([0-9]{1,3})(?:-([0-9]{1,3}))?").matcher(part);
            int first = span.matches() ? Integer.parseInt(span.group(1)) : 0;
            int last = span.matches() && span.group(2) != null ? Integer.parseInt(span.group(2)) : first;
            if (first < 2 || last < first || last > ComparisonMatrix.MAX_SIZE) {
                throw arguments.wrong(SIZES, "numbers or rising spans from 2 to 500, such as 3-9 or 4,7,12");
            }
            IntStream.rangeClosed(first, last).forEach(sizes::add);
        }
        return sizes;
    }

    private static List<Double> noises(Arguments arguments) {
        try {
            return Arrays.stream(arguments.text(NOISE).split(",", -1))
                    .map(Figures::parse)
                    .toList();
        } catch (NumberFormatException e) {
            throw arguments.wrong(NOISE, "numbers with a point for decimals, such as 0.3,0.6");
        }
    }
}
