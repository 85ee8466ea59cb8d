package org.ardls.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ardls.core.Ardls;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments and prints the help, with picocli. Its model is built by hand, as reflection is slow to start. */
final class Syntax {
    private Syntax() {}

    /**
     * The arguments; or null if they asked only for help or the version, which is then written.
     *
     * @throws IllegalArgumentException if they are wrong
     */
    static @Nullable Arguments parse(String[] args, Streams streams) throws IOException {
        if (args.length == 0) {
            streams.err.print(commandLine(Command.values()).getUsageMessage(CommandLine.Help.Ansi.OFF));
            throw new IllegalArgumentException("name a command, as in: ardls solve matrix.csv");
        }
        if (args[0].equals("help")) {
            return parse(args.length == 1 ? new String[] {"--help"} : new String[] {args[1], "--help"}, streams);
        }
        ParseResult result;
        try {
            result = commandLine(commandsFor(args[0])).parseArgs(args);
        } catch (ParameterException e) {
            throw new IllegalArgumentException(complaint(e), e);
        }
        ParseResult last = result.hasSubcommand() ? result.subcommand() : result;
        if (result.isVersionHelpRequested() || result.isUsageHelpRequested() || last.isUsageHelpRequested()) {
            String text = result.isVersionHelpRequested()
                    ? "ardls " + Ardls.version() + "\n"
                    : last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF);
            streams.out.write(text.getBytes(streams.textCharset));
            return null;
        }
        Command command = Command.named(last.commandSpec().name());
        if (command == null) {
            throw new IllegalArgumentException("name a command; ardls --help lists them");
        }
        return arguments(command, last);
    }

    static String completionScript() {
        return AutoComplete.bash("ardls", commandLine(Command.values()));
    }

    private static Arguments arguments(Command command, ParseResult result) {
        Map<Option, List<String>> values = new EnumMap<>(Option.class);
        for (Option option : command.options()) {
            if (result.hasMatchedOption(option.flag())) {
                values.put(option, result.matchedOption(option.flag()).originalStringValues());
            }
        }
        return new Arguments(command, result.matchedPositionalValue(0, ""), values);
    }

    private static String complaint(ParameterException e) {
        String hint = "";
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            hint = "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
        }
        return e.getMessage() + hint + " (see "
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)";
    }

    /** The command that the first argument names, as modelling the others only slows the start; or else all of them. */
    private static Command[] commandsFor(String first) {
        Command named = Command.named(first);
        return named == null ? Command.values() : new Command[] {named};
    }

    private static CommandLine commandLine(Command[] commands) {
        CommandSpec root = CommandSpec.create().name("ardls");
        root.usageMessage()
                .description("Weights and rankings from pairwise judgements (AHP), proved to be the global optimum.")
                .footer(
                        "",
                        "Exit codes: 0 done; 1 a requested check failed; 2 bad input or usage;",
                        "3 a plug-in or the program failed.");
        root.addOption(help());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        for (Command command : commands) {
            root.addSubcommand(command.word(), spec(command));
        }
        // An argument that starts with @ is a file to solve, and no list of further arguments.
        return new CommandLine(root).setExpandAtFiles(false);
    }

    private static CommandSpec spec(Command command) {
        CommandSpec spec = CommandSpec.create().name(command.word());
        spec.usageMessage()
                .description(command.summary)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(24);
        if (command.readsFile()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .paramLabel("FILE")
                    .type(String.class)
                    .required(true)
                    .description("The file to read; - is standard input.")
                    .build());
        }
        for (Option option : command.options()) {
            List<String> names = new ArrayList<>(List.of(option.flag()));
            if (option == Option.OUTPUT) {
                names.add("-o");
            }
            String help = command == Command.BATCH && option == Option.FORMAT ? "json, the only format." : option.help;
            OptionSpec.Builder builder =
                    OptionSpec.builder(names.toArray(new String[0])).description(help);
            if (!option.label.isEmpty()) {
                builder.paramLabel(option.label).type(option == Option.PLUGINS ? String[].class : String.class);
            }
            if (!option.suggestions.isEmpty()) {
                builder.completionCandidates(option.suggestions);
            }
            spec.addOption(builder.build());
        }
        return spec.addOption(help());
    }

    private static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }
}
