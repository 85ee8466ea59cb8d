package org.ardls.read.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.ReadOptions;
import org.ardls.read.Text;
import org.ardls.read.map.Address;
import org.ardls.read.map.Correction;
import org.ardls.read.map.MapEntry;
import org.ardls.read.map.ReadingMap;
import org.jspecify.annotations.Nullable;

/** Reads the text of a map. Whether its lines fit the file's cells is seen later. */
public final class MapFile {
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("format", "only", "alternatives", "blocks", "corrections"), ReadingMap.OPTIONS.stream())
            .toList();
    private static final List<String> BLOCK_KEYS = List.of("cells", "under", "person", "items", "as", "transposed");

    private final Scope scope;
    private final String name;

    private MapFile(Scope scope, String name) {
        this.scope = scope;
        this.name = name;
    }

    /** The map in some bytes. Its problems begin with the name. */
    public static ReadingMap read(byte[] bytes, String name) {
        Diagnostics diagnostics = new Diagnostics(name);
        Text text = Text.decode(bytes, null, diagnostics);
        if (text.isBlank()) {
            throw diagnostics.fatal(Message.of("empty", "is empty; a map lists the file's \"blocks\""));
        }
        Value root = YamlSyntax.parse(text, diagnostics);
        ReadingMap map = new MapFile(Scope.of(root.line, diagnostics), name).map(root);
        diagnostics.requireNoProblem();
        return map;
    }

    private ReadingMap map(Value root) {
        Value format = root.get("format");
        if (!root.isMap()) {
            throw scope.fatal(
                    root.line, "bad-map", "this is no map of a file; one has keys such as \"format\" and \"blocks\"");
        } else if (format != null && !format.text.matches("[1-9]\\d*")) {
            scope.problem(format, "bad-map", "\"format\" is " + format.describe() + "; write " + ReadingMap.FORMAT);
        } else if (format != null && !format.text.equals(Integer.toString(ReadingMap.FORMAT))) {
            throw scope.fatal(
                    format.line,
                    "newer-format",
                    "the map's format is " + format.describe() + ", and this version reads format " + ReadingMap.FORMAT
                            + "; upgrade ARDLS");
        }
        Keys.check(root, KEYS, scope);
        Map<String, String> options = new TreeMap<>();
        ReadingMap.OPTIONS.forEach(option -> addOption(option, root.get(option), options));
        Value alternatives = root.get("alternatives");
        boolean listed = alternatives != null && alternatives.isList();
        if (alternatives != null && Names.key(alternatives.text).equals("none")) {
            options.put("alternatives", "none");
        } else if (alternatives != null && !listed) {
            scope.problem(
                    alternatives,
                    "bad-map",
                    "\"alternatives\" is " + alternatives.describe() + "; write none, or their names in brackets");
        }
        return new ReadingMap(
                flag(root, "only"),
                listed ? distinctNames(root, "alternatives") : List.of(),
                place(alternatives == null ? root : alternatives),
                options,
                entries(root.get("blocks")),
                corrections(root.get("corrections")));
    }

    /** An option has the text of the command line, whose lists may also be YAML's own. */
    private void addOption(String option, @Nullable Value given, Map<String, String> options) {
        if (given == null) {
            return;
        }
        StringJoiner text = new StringJoiner(",").setEmptyValue(given.text);
        for (int k = 0; k < given.parts.size(); k += given.isMap() ? 2 : 1) {
            String part = given.parts.get(k).text;
            text.add((part.contains(",") ? '"' + part + '"' : part)
                    + (given.isMap() ? "=" + given.parts.get(k + 1).text : ""));
        }
        try {
            options.putAll(ReadOptions.NONE.with(option, text.toString()).given());
        } catch (ProblemException e) {
            scope.problem(given, "bad-map", e.messages().get(0).toString((key, value) -> '"' + key + '"'));
        }
    }

    private List<MapEntry> entries(@Nullable Value blocks) {
        List<MapEntry> entries = new ArrayList<>();
        if (blocks != null && !blocks.isList() && !blocks.isNull()) {
            scope.problem(
                    blocks,
                    "bad-map",
                    "\"blocks\" is " + blocks.describe()
                            + "; it is a list, with lines such as - {cells: \"B2:D4\", under: []}");
        }
        for (Value line : blocks != null && blocks.isList() ? blocks.parts : List.<Value>of()) {
            if (!line.isMap()) {
                scope.problem(
                        line,
                        "bad-map",
                        "this is " + line.describe() + "; a block is written {cells: \"B2:D4\", under: []}");
            } else if (Keys.check(line, BLOCK_KEYS, scope)) {
                entries.add(entry(line));
            }
        }
        entries.stream()
                .filter(entry -> entry.kind() == MapEntry.Kind.TABLE)
                .skip(1)
                .forEach(second ->
                        scope.diagnostics().problem(second.problem("a map can have only one table; remove one")));
        return entries;
    }

    private MapEntry entry(Value line) {
        Value cells = line.get("cells");
        Value person = line.get("person");
        MapEntry entry = new MapEntry(
                cells == null ? null : address(cells),
                line.get("under") == null ? null : names(line, "under"),
                person == null || person.isNull() ? "" : name(person, "person"),
                distinctNames(line, "items"),
                kind(line.get("as")),
                flag(line, "transposed"),
                place(line));
        String fault = cells != null && entry.cells() == null ? "" : fault(entry, line.keyCount());
        if (!fault.isEmpty()) {
            scope.diagnostics().problem(entry.problem(fault));
        }
        return entry;
    }

    /** Why an entry's keys do not go together; empty if they do. */
    private static String fault(MapEntry entry, int keys) {
        Address cells = entry.cells();
        List<String> under = entry.under();
        MapEntry.Kind kind = entry.kind();
        if (cells == null) {
            return keys == 1 && under != null && !under.isEmpty()
                    ? ""
                    : "this block has no \"cells\"; add them, as in cells: \"B2:D4\"";
        } else if ((kind == MapEntry.Kind.NOTHING || kind == MapEntry.Kind.TABLE) && keys > 2) {
            return "\"as: " + kind.word() + "\" takes only \"cells\"; remove the other keys";
        } else if (cells.isPattern() && !entry.person().isEmpty()) {
            return "each sheet that fits the star is a person, so remove \"person\"";
        }
        return entry.items().size() > ComparisonMatrix.MAX_SIZE ? Limits.TOO_MANY_ITEMS : "";
    }

    private List<Correction> corrections(@Nullable Value given) {
        List<Correction> corrections = new ArrayList<>();
        if (given != null && !given.isMap() && !given.isNull()) {
            scope.problem(
                    given,
                    "bad-map",
                    "\"corrections\" is " + given.describe() + "; write them as in {\"Sites!D8\": 4}");
        }
        for (int k = 0; given != null && k < given.keyCount(); k++) {
            Address cell = address(given.key(k));
            Value text = given.value(k);
            if (cell != null && (!cell.isOneCell() || cell.isPattern() || !text.isScalar())) {
                scope.problem(
                        text,
                        "bad-map",
                        Names.clip(cell.toString()) + ": a correction gives one cell one value, as in \"Sites!D8\": 4");
            } else if (cell != null) {
                corrections.add(new Correction(cell, text.isNull() ? "" : name(text, cell.toString()), place(text)));
            }
        }
        return corrections;
    }

    private @Nullable Address address(Value given) {
        Address address = Address.parse(given.text);
        if (address == null) {
            scope.problem(
                    given,
                    "bad-map",
                    given.describe() + " names no cells; write them in quotes, as in \"Sites!B3:D5\"");
        }
        return address;
    }

    private MapEntry.@Nullable Kind kind(@Nullable Value given) {
        List<String> words =
                Stream.of(MapEntry.Kind.values()).map(MapEntry.Kind::word).toList();
        int index = given == null ? -1 : words.indexOf(Names.key(given.text));
        if (given != null && index < 0) {
            scope.unknown(given, "bad-map", "the kinds of block", words);
        }
        return index < 0 ? null : MapEntry.Kind.valueOf(words.get(index).toUpperCase(Locale.ROOT));
    }

    private boolean flag(Value parent, String key) {
        Value given = parent.get(key);
        return given != null && Keys.choice(given, key, "false", "true", scope);
    }

    /** A list of names, or one name alone. */
    private List<String> names(Value parent, String key) {
        Value given = parent.get(key);
        return given == null
                ? List.of()
                : (given.isList() ? given.parts : List.of(given))
                        .stream()
                                .map(part -> {
                                    if (part.isNull() || (part.isScalar() && part.text.isEmpty())) {
                                        scope.problem(
                                                part,
                                                "bad-map",
                                                "\"" + key + "\" has an empty name; list the names in brackets");
                                    }
                                    return name(part, key);
                                })
                                .toList();
    }

    private List<String> distinctNames(Value parent, String key) {
        List<String> names = names(parent, key);
        Set<String> seen = new HashSet<>();
        names.stream()
                .filter(item -> !seen.add(item))
                .findFirst()
                .ifPresent(twice -> scope.problem(
                        Objects.requireNonNull(parent.get(key)),
                        "bad-map",
                        "\"" + key + "\" has " + Names.quote(twice) + " twice; give each its own name"));
        return names;
    }

    private String name(Value given, String key) {
        if (given.text.equals(MapEntry.OPEN)) {
            scope.problem(
                    given,
                    "bad-map",
                    Names.quote(key) + " is still open; write the answer in place of the question mark");
        } else if (!given.isScalar()) {
            scope.problem(
                    given,
                    "bad-map",
                    Names.quote(key) + " has " + given.describe()
                            + " where a name belongs; put a name that holds a colon in quotes");
        }
        return given.text;
    }

    private Place place(Value value) {
        return Scope.ofLine(value.line).withSource(name);
    }
}
