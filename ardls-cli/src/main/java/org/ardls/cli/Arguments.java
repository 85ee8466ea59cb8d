package org.ardls.cli;

import java.util.List;
import java.util.Map;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Figures;
import org.ardls.report.wording.Keywords;

/** A command and the texts of its options. A wrong value is an error that names its option. */
final class Arguments {
    private static final int MAX_THREADS = 1024;
    static final Option THREADS = new Option("threads", "COUNT", "Threads to work on (default: all cores).");

    static final Option SEED = new Option("seed", "NUMBER", "The seed (default 0).");

    /** An option of {@code check}. It stands here so that other commands can ask for it without loading the checker. */
    static final Option AGAINST = new Option(
            "against",
            "FILE",
            "Also show that the certificate is about this input, and give the ranking that follows.");

    final Command command;
    /** The file to read; "-" is standard input, and it is empty if there is none. */
    final String file;

    private final Map<Option, List<String>> values;

    Arguments(Command command, String file, Map<Option, List<String>> values) {
        this.command = command;
        this.file = file;
        this.values = values;
    }

    /** Whether an option is given, or a switch is on. */
    boolean has(Option option) {
        return values.containsKey(option);
    }

    String text(Option option) {
        return values.getOrDefault(option, List.of("")).get(0);
    }

    /** Each value of an option that may be repeated. */
    List<String> texts(Option option) {
        return values.getOrDefault(option, List.of());
    }

    int threads() {
        return has(THREADS)
                ? (int) whole(THREADS, 1, MAX_THREADS)
                : Runtime.getRuntime().availableProcessors();
    }

    long seed() {
        try {
            return has(SEED) ? Long.parseLong(text(SEED).strip()) : 0;
        } catch (NumberFormatException e) {
            throw wrong(SEED, "a whole number");
        }
    }

    <E extends Enum<E>> E choice(Option option, E[] constants) {
        for (E constant : constants) {
            if (Keywords.of(constant).equalsIgnoreCase(text(option).strip())) {
                return constant;
            }
        }
        throw wrong(option, "one of " + String.join(", ", option.suggestions));
    }

    double number(Option option) {
        try {
            return Figures.parse(text(option));
        } catch (NumberFormatException e) {
            throw wrong(option, "a number, with a point for decimals");
        }
    }

    long whole(Option option, int least, double greatest) {
        double value = number(option);
        if (!(value >= least && value <= greatest && value == Math.rint(value))) {
            throw wrong(option, "a whole number from " + least + " to " + Figures.rounded(greatest, 9));
        }
        return (long) value;
    }

    /** The refusal of an option's value, which must be as expected. */
    ProblemException wrong(Option option, String expected) {
        return new ProblemException(Message.of("bad-option")
                .option(option.name)
                .say(" is \"" + text(option) + "\"; it must be " + expected));
    }
}
