package org.ardls.cli;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The commands, and the options that each takes. */
enum Command {
    SOLVE("Weights and ranking of a matrix, a hierarchy or a survey."),
    COMPARE("Every operator and DLS, each beside its ARDLS refinement."),
    CROSSCHECK("The same problem through every available optimizer."),
    EXPLAIN("What to reconsider, and how firm the winner is."),
    REPORT("One self-contained web page on the decision; name it with -o."),
    BATCH("JSON Lines in and out, streaming, in input order."),
    PLUGINS("The operators and optimizers found, and why any is unavailable."),
    COMPLETION("A completion script for bash and zsh.");

    final String summary;

    Command(String summary) {
        this.summary = summary;
    }

    static @Nullable Command named(String word) {
        for (Command command : values()) {
            if (command.word().equals(word)) {
                return command;
            }
        }
        return null;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean readsFile() {
        return this != PLUGINS && this != COMPLETION;
    }

    Set<Option> options() {
        if (!readsFile()) {
            return this == PLUGINS
                    ? EnumSet.of(Option.PLUGINS, Option.FORMAT, Option.OUTPUT)
                    : EnumSet.of(Option.OUTPUT);
        }
        Set<Option> options = EnumSet.range(Option.METHOD, Option.OUTPUT);
        options.addAll(this == BATCH ? EnumSet.of(Option.THREADS) : EnumSet.range(Option.SHEET, Option.SURVEY));
        if (this == CROSSCHECK) {
            options.add(Option.TOLERANCE);
        } else if (this == REPORT) {
            options.remove(Option.FORMAT);
        }
        return options;
    }
}
