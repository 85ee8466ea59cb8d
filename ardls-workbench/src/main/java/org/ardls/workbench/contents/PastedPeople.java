package org.ardls.workbench.contents;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Text;
import org.ardls.read.grid.DelimitedText;
import org.ardls.read.grid.Grid;
import org.ardls.read.table.AttributeColumn;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;
import org.ardls.workbench.asking.Roster;
import org.ardls.workbench.refusal.Quota;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;

/**
 * A pasted table with a row of headings, and then a row for each person, with their name and their attributes.
 *
 * @param rows by name, with an empty value where a cell is empty
 * @param skipped the headings of the columns that hold names, times, addresses or free text
 */
public record PastedPeople(Map<String, Map<String, String>> rows, List<String> skipped) {
    private static final Pattern SEPARATOR = Pattern.compile("[\\t;,]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[;,\"]");

    /** The people of a table, or else of a list with a name on each line. */
    public static PastedPeople ofTableOrList(String text) {
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).map(String::strip).toList();
        boolean celled = lines.size() > 1 && lines.stream().allMatch(line -> line.contains("\t") || line.contains(";"));
        List<String> first = firstCells(text);
        // Names hold commas too, as in "Lee, board member", so with commas only a plain heading makes a table.
        boolean headed =
                lines.size() > 1 && first.stream().anyMatch(cell -> cell.strip().equalsIgnoreCase("name"));
        if (celled || (first.size() > 1 && (headed || (lines.size() > 1 && namesColumn(first) == 0)))) {
            return parse(text);
        }
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        for (String line : lines.subList(headed ? 1 : 0, lines.size())) {
            if (rows.put(Typed.name(line, "Each person"), Map.of()) != null) {
                throw twice(line);
            }
        }
        return new PastedPeople(rows, List.of());
    }

    /** Reads a table whose cells are parted by tabs, semicolons or commas. */
    public static PastedPeople parse(String text) {
        if (namesColumn(firstCells(text)) < 0) {
            throw Refusal.invalid(
                    "The first line must be the headings, such as \"Name; Department\". Then give a line for each person.");
        }
        Diagnostics diagnostics = new Diagnostics("");
        Grid grid = DelimitedText.read(
                Text.decode(text.strip().getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8, diagnostics),
                diagnostics);
        int first = Math.max(
                0,
                namesColumn(IntStream.range(0, grid.end())
                        .mapToObj(column -> grid.text(0, column))
                        .toList()));
        int last = Vocabulary.SURNAME.is(Words.of(grid.text(0, first + 1))) ? first + 1 : first;
        Map<String, Integer> lines = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (int row = 1; row <= grid.bounds().bottom(); row++) {
            if (!grid.isBlank(row)) {
                String name = Typed.name(
                        grid.text(row, first) + (last > first ? " " + grid.text(row, last) : ""), "Line " + (row + 1));
                if (!seen.add(Names.key(name))) {
                    throw twice(name);
                }
                lines.put(name, row);
                Quota.PEOPLE.check(lines.size() - 1L);
            }
        }
        PastedPeople table = new PastedPeople(new LinkedHashMap<>(), new ArrayList<>());
        lines.keySet().forEach(name -> table.rows.put(name, new LinkedHashMap<>()));
        Set<String> headings = new HashSet<>();
        for (int column = 0; column < grid.end(); column++) {
            String heading = grid.text(0, column);
            if (!heading.isEmpty() && !headings.add(Names.key(heading))) {
                throw Refusal.invalid(
                        "Two columns are headed " + Names.quote(heading) + ". Give each its own heading.");
            }
            Quota.ATTRIBUTES.check(headings.size());
            if (column < first || column > last) {
                table.take(grid, column, lines);
            }
        }
        return table;
    }

    /** The rows by the number of their people; a name that is not among them is refused. */
    public Map<Integer, Map<String, String>> byNumber(List<Person> people) {
        Map<String, Integer> numbers = people.stream()
                .collect(
                        Collectors.toMap(person -> Names.key(person.name()), Person::number, (first, second) -> first));
        Map<Integer, Map<String, String>> numbered = new LinkedHashMap<>();
        rows.forEach((name, own) -> {
            Integer number = numbers.get(Names.key(name));
            if (number == null) {
                String nearest =
                        Names.nearest(name, people.stream().map(Person::name).toList());
                throw Refusal.invalid("Nobody here is called " + Names.quote(name) + ". "
                        + (nearest == null
                                ? "Invite them under People first."
                                : "Did you mean " + Names.quote(nearest) + "?"));
            }
            numbered.put(number, own);
        });
        return numbered;
    }

    /** The people with their attributes, as a table to edit and send back. */
    public static String write(List<Person> people, Roster roster) {
        List<String> names = roster.names().isEmpty() ? List.of("Group") : roster.names();
        return Stream.concat(
                        Stream.of(line("Name", names.stream())),
                        people.stream()
                                .map(person -> line(
                                        person.name(),
                                        names.stream()
                                                .map(name -> roster.of(person.number())
                                                        .getOrDefault(name, "")))))
                .collect(Collectors.joining("\n"));
    }

    private void take(Grid grid, int column, Map<String, Integer> lines) {
        String heading = grid.text(0, column);
        List<String> given = lines.values().stream()
                .map(row -> grid.text(row, column))
                .filter(value -> !value.isEmpty())
                .toList();
        if (heading.isEmpty() && !given.isEmpty()) {
            throw Refusal.invalid(
                    Names.quote(given.get(0)) + " stands in a column without a heading. Add one to the first line.");
        } else if (!given.isEmpty() && !AttributeColumn.isAttribute(heading, given)) {
            skipped.add(heading);
        } else if (!heading.isEmpty()) {
            lines.forEach((name, row) -> {
                String value = grid.text(row, column);
                Objects.requireNonNull(rows.get(name))
                        .put(Typed.name(heading, "A column"), value.isEmpty() ? "" : Typed.name(value, "A value"));
            });
        }
    }

    private static List<String> firstCells(String text) {
        return List.of(
                SEPARATOR.split(text.strip().lines().findFirst().orElse("").strip(), -1));
    }

    /** The first heading such as "Name"; else such as "Expert"; else such as "Full name"; else -1. */
    private static int namesColumn(List<String> headings) {
        List<List<String>> words = headings.stream().map(Words::of).toList();
        return Stream.<Predicate<List<String>>>of(
                        heading -> Vocabulary.NAME.is(heading)
                                && !heading.contains("id")
                                && !Vocabulary.SURNAME.is(heading),
                        Vocabulary.PERSON::is,
                        heading -> Vocabulary.NAME.end(heading) == heading.size())
                .flatMapToInt(test -> IntStream.range(0, words.size()).filter(column -> test.test(words.get(column))))
                .findFirst()
                .orElse(-1);
    }

    private static Refusal twice(String name) {
        return Refusal.conflict(
                Names.quote(name) + " has two lines. Give each person a name of their own, on one line.");
    }

    private static String line(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest)
                .map(cell -> NEEDS_QUOTES.matcher(cell).find() ? "\"" + cell.replace("\"", "\"\"") + "\"" : cell)
                .collect(Collectors.joining(";"));
    }
}
