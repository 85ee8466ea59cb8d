package org.ardls.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ardls.api.PriorityVector;
import org.ardls.core.Ardls;
import org.ardls.core.LambdaRule;
import org.ardls.core.PluginRegistry;
import org.ardls.core.RandomIndex;
import org.ardls.core.Synthesis;
import org.ardls.core.model.GroupRule;
import org.ardls.core.text.Figures;
import org.ardls.io.ModelReader;
import org.ardls.io.OutputFormat;
import org.ardls.io.SurveyConvention;
import org.ardls.io.output.Wording;

/** A command and the texts of its options, and what they mean. A wrong value is an error that names its option. */
final class Arguments {
    private static final int MAX_THREADS = 1024;

    final Command command;

    /** The file to read; "-" is standard input. */
    final String file;

    private final Map<Option, List<String>> values;

    Arguments(Command command, String file, Map<Option, List<String>> values) {
        this.command = command;
        this.file = file;
        this.values = values;
    }

    boolean has(Option option) {
        return values.containsKey(option);
    }

    String text(Option option) {
        return values.getOrDefault(option, List.of("")).get(0);
    }

    List<Path> pluginPaths() {
        List<Path> paths = new ArrayList<>();
        for (String path : values.getOrDefault(Option.PLUGINS, List.of())) {
            paths.add(Path.of(path));
        }
        return paths;
    }

    OutputFormat format() {
        return has(Option.FORMAT) ? choice(Option.FORMAT, OutputFormat.values()) : OutputFormat.TEXT;
    }

    double tolerance() {
        return has(Option.TOLERANCE) ? number(Option.TOLERANCE) : 1e-5;
    }

    int threads() {
        return has(Option.THREADS)
                ? (int) whole(Option.THREADS, 1, MAX_THREADS)
                : Runtime.getRuntime().availableProcessors();
    }

    Ardls solver(PluginRegistry plugins) {
        Ardls.Builder builder = Ardls.builder().plugins(plugins);
        builder.optimizer(has(Option.OPTIMIZER) && command != Command.CROSSCHECK ? text(Option.OPTIMIZER) : "newton");
        for (Option option : values.keySet()) {
            try {
                configure(builder, option);
            } catch (WrongValue e) {
                throw e;
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(option.flag() + ": " + e.getMessage(), e);
            }
        }
        // A comparison tries each method in turn, and must not depend on the default anchor's plug-in.
        return (command == Command.COMPARE ? builder.method("dls") : builder).build();
    }

    private void configure(Ardls.Builder builder, Option option) {
        switch (option) {
            case METHOD -> builder.method(text(option));
            case ANCHOR -> anchor(builder, text(option).strip());
            case LAMBDA -> builder.lambda(LambdaRule.parse(text(option)));
            case ALPHA -> builder.alpha(number(option));
            case BASE_LAMBDA -> builder.baseLambda(number(option));
            case RANDOM_INDEX -> builder.randomIndex(RandomIndex.parse(text(option)));
            case GROUP -> builder.group(choice(option, GroupRule.values()));
            case MAX_CR -> builder.maxCr(number(option));
            case SYNTHESIS -> builder.synthesis(choice(option, Synthesis.values()));
            case PROOF_BUDGET -> builder.proofBudget(whole(option, 0, 1e18));
            default -> {} // the rest are not the solver's
        }
    }

    private void anchor(Ardls.Builder builder, String text) {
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
                throw new WrongValue(Option.ANCHOR, text, "an operator, dls, or weights such as 0.5,0.3,0.2");
            }
        }
        builder.anchor(PriorityVector.normalize(weights));
    }

    ModelReader reader() {
        ModelReader reader = ModelReader.defaults();
        reader = has(Option.SHEET) ? reader.withSheet(text(Option.SHEET)) : reader;
        reader = has(Option.RANGE) ? reader.withRange(text(Option.RANGE)) : reader;
        reader = has(Option.ENCODING) ? reader.withEncoding(encoding()) : reader;
        return has(Option.SURVEY) ? reader.withSurvey(choice(Option.SURVEY, SurveyConvention.values())) : reader;
    }

    private Charset encoding() {
        String name = text(Option.ENCODING);
        try {
            return Charset.forName(name.equalsIgnoreCase("latin-1") ? "latin1" : name);
        } catch (IllegalArgumentException e) {
            throw new WrongValue(Option.ENCODING, name, "an encoding such as UTF-8, windows-1252 or Shift_JIS");
        }
    }

    private <E extends Enum<E>> E choice(Option option, E[] constants) {
        for (E constant : constants) {
            if (Wording.word(constant).equalsIgnoreCase(text(option).strip())) {
                return constant;
            }
        }
        throw new WrongValue(option, text(option), "one of " + String.join(", ", option.suggestions));
    }

    private double number(Option option) {
        try {
            return Figures.parse(text(option));
        } catch (NumberFormatException e) {
            throw new WrongValue(option, text(option), "a number, with a point for decimals");
        }
    }

    private long whole(Option option, int least, double greatest) {
        double value = number(option);
        if (!(value >= least && value <= greatest && value == Math.rint(value))) {
            throw new WrongValue(
                    option, text(option), "a whole number from " + least + " to " + Figures.rounded(greatest, 9));
        }
        return (long) value;
    }

    /** The options that were given but cannot affect the result of this method. */
    List<Option> idle(String method) {
        List<Option> idle = new ArrayList<>();
        if (command == Command.COMPARE) {
            idle.addAll(List.of(Option.METHOD, Option.ANCHOR));
        } else if (!method.equals("ardls")) {
            idle.add(Option.ANCHOR);
            if (command != Command.EXPLAIN && command != Command.REPORT) { // they compare the method with ARDLS
                idle.addAll(List.of(Option.LAMBDA, Option.ALPHA, Option.BASE_LAMBDA));
            }
        }
        if (command == Command.CROSSCHECK || !(method.equals("ardls") || method.equals("dls"))) {
            idle.add(Option.OPTIMIZER);
        }
        idle.retainAll(values.keySet());
        return idle;
    }

    private static final class WrongValue extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        WrongValue(Option option, String value, String expected) {
            super(option.flag() + " is \"" + value + "\"; it must be " + expected);
        }
    }
}
