package org.ardls.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ardls.io.ModelReader;

/** The options that say how to read a file, and the reader that they describe. */
final class ReaderOptions {
    static final Option TABLE = new Option(
            "table",
            "FILE",
            "A row for each alternative and a column for each criterion: a file, or a sheet or range of the input.");

    static final Option MAP = new Option(
            "map",
            "FILE",
            "A map that says what the input's cells are; convert --format map writes one to start from.");

    static final Option MUST = Option.repeatable(
            "must",
            "TEST",
            "Rank only those who meet this, such as 'Insurance=yes' or 'Delivery<=30'. May be repeated.");
    static final List<Option> ALL = List.of(
            MAP,
            new Option("sheet", "NAME", "Read only this sheet of a workbook."),
            new Option("range", "CELLS", "Read only these cells, such as B2:F6."),
            new Option("encoding", "NAME", "The encoding of a text file, such as windows-1250."),
            new Option(
                    "survey",
                    "CODING",
                    "How a survey's answers are coded: negative-left, positive-left, ratios, side-strength, or the ends of a row of buttons, such as 1..17.",
                    "negative-left",
                    "positive-left",
                    "ratios",
                    "side-strength"),
            new Option("words", "LIST", "The numbers for worded answers, such as Moderate=3,Strong=5."),
            new Option("sides", "LIST", "The answers that mean the left item and the right one, such as first,second."),
            new Option(
                    "alternatives",
                    "none",
                    "Items that repeat under several criteria are sub-criteria or classes, and no alternatives.",
                    "none"),
            new Option(
                    "link",
                    "RULE",
                    "Matrices that no name links follow the criteria's order, or are one for each of several people.",
                    "order",
                    "people"),
            new Option(
                    "triangle",
                    "SIDE",
                    "upper or lower: the side that counts where partners disagree.",
                    "upper",
                    "lower"),
            new Option("fuzzy", "VALUE", "middle: use the middle value of each fuzzy number.", "middle"),
            TABLE,
            new Option("lower", "COLUMNS", "The table's columns in which less is better, such as Price,Noise."),
            new Option(
                    "decimal",
                    "SIGN",
                    "point or comma: what parts the decimals in the table, where a number such as 1.200 does not show it.",
                    "point",
                    "comma"),
            MUST);

    private ReaderOptions() {}

    static ModelReader reader(Arguments arguments) {
        ModelReader reader = ModelReader.defaults();
        for (Option option : ALL) {
            for (String value : arguments.texts(option)) {
                reader = option == MAP
                        ? reader.withMap(Path.of(value))
                        : option == TABLE && isFile(value)
                                ? reader.withTable(Path.of(value))
                                : reader.withOption(option.name, value);
            }
        }
        return arguments.has(SolverOptions.PARTIAL) ? reader.allowingUnfinished() : reader;
    }

    /** The input and how it was read, as a command's words. Folders are left out: they would mean nothing to a reader. */
    static List<String> words(Arguments arguments) {
        List<String> words = new ArrayList<>();
        words.add(String.valueOf(Path.of(arguments.file).getFileName()));
        for (Option option : ALL) {
            for (String value : arguments.texts(option)) {
                words.add(option.flag());
                words.add(
                        option == MAP || (option == TABLE && isFile(value))
                                ? String.valueOf(Path.of(value).getFileName())
                                : value);
            }
        }
        return words;
    }

    /** Whether the text names a file, rather than a sheet or a range. */
    static boolean isFile(String text) {
        File file = new File(text);
        return (file.exists() && !file.isDirectory()) || text.matches("(?i).*\\.(csv|tsv|txt|xlsx|xlsm|xls|ods)");
    }
}
