package org.ardls.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ardls.core.Ardls;
import org.ardls.core.text.Names;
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
            streams.err.print(commandLine(commandsFor("")).getUsageMessage(CommandLine.Help.Ansi.OFF));
            throw new IllegalArgumentException("name a command, as in: ardls solve matrix.csv");
        }
        if (args[0].equals("help")) {
            return parse(args.length == 1 ? new String[] {"--help"} : new String[] {args[1], "--help"}, streams);
        }
        Map<String, Command> commands = commandsFor(args[0]);
        if (commands.containsKey(args[0])) {
            refuseShortenedFlags(args, commands.get(args[0]));
        }
        ParseResult result;
        try {
            result = commandLine(commands).parseArgs(args);
        } catch (ParameterException e) {
            throw new IllegalArgumentException(complaint(e, args[0]), e);
        }
        ParseResult last = result.hasSubcommand() ? result.subcommand() : result;
        if (result.isVersionHelpRequested() || result.isUsageHelpRequested() || last.isUsageHelpRequested()) {
            String text = result.isVersionHelpRequested()
                    ? "ardls " + Ardls.version() + "\n"
                    : last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF);
            streams.out.write(text.getBytes(streams.textCharset));
            return null;
        }
        return arguments(commands.get(last.commandSpec().name()), last);
    }

    static String completionScript() {
        return AutoComplete.bash("ardls", commandLine(commandsFor("")));
    }

    private static Arguments arguments(@Nullable Command command, ParseResult result) {
        if (command == null) {
            throw new IllegalArgumentException("name a command; ardls --help lists them");
        }
        Map<Option, List<String>> values = new HashMap<>();
        for (Option option : command.options()) {
            OptionSpec matched = result.matchedOption(option.flag());
            if (matched != null && !(option.label.isEmpty() && Boolean.FALSE.equals(matched.getValue()))) {
                values.put(option, matched.originalStringValues());
            }
        }
        return new Arguments(command, result.matchedPositionalValue(0, ""), values);
    }

    /** Refuses a long option with one dash, which would pass for -o with a file's name attached. */
    private static void refuseShortenedFlags(String[] args, Command command) {
        List<String> names = new ArrayList<>();
        for (Option option : command.options()) {
            names.add(option.name);
        }
        for (int k = 1; k < args.length && !args[k].equals("--"); k++) {
            String meant = args[k].startsWith("-o")
                    ? Names.nearest(args[k].substring(1).split("=", -1)[0], names)
                    : null;
            if (meant != null && args[k].indexOf('.') < 0) {
                throw new IllegalArgumentException("Unknown option: '" + args[k] + "'; did you mean --" + meant + "?");
            }
        }
    }

    private static String complaint(ParameterException e, String first) {
        String command = Commands.NAMES.contains(first) ? null : Names.nearest(first, Commands.NAMES);
        String hint = command == null ? "" : "; did you mean " + command + "?";
        if (command == null
                && e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            hint = "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
        }
        return e.getMessage() + hint + " (see "
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)";
    }

    /** The command that the first argument names, as modelling the others only slows the start; or else all of them. */
    private static Map<String, Command> commandsFor(String first) {
        Map<String, Command> commands = new LinkedHashMap<>();
        for (String name : Commands.NAMES.contains(first) ? List.of(first) : Commands.NAMES) {
            commands.put(name, Commands.named(name));
        }
        return commands;
    }

    private static CommandLine commandLine(Map<String, Command> commands) {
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
        for (Map.Entry<String, Command> command : commands.entrySet()) {
            root.addSubcommand(command.getKey(), spec(command.getKey(), command.getValue()));
        }
        // An argument that starts with @ is a file to solve, and no list of further arguments.
        return new CommandLine(root).setExpandAtFiles(false);
    }

    private static CommandSpec spec(String name, Command command) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage()
                .description(command.summary())
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(24);
        if (command.operand() != Command.Operand.NONE) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .paramLabel("FILE")
                    .type(String.class)
                    .arity(command.operand() == Command.Operand.REQUIRED ? "1" : "0..1")
                    .required(command.operand() == Command.Operand.REQUIRED)
                    .description("The file to read; - is standard input.")
                    .build());
        }
        for (Option option : command.options()) {
            List<String> names = new ArrayList<>(List.of(option.flag()));
            if (option == Destination.OUTPUT) {
                names.add("-o");
            }

            OptionSpec.Builder builder =
                    OptionSpec.builder(names.toArray(new String[0])).description(option.help);
            if (!option.label.isEmpty()) {
                builder.paramLabel(option.label).type(option.repeatable ? String[].class : String.class);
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
