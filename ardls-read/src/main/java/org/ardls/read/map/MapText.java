package org.ardls.read.map;

import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes a map, or some lines of one, as YAML. Users' texts stand in quotes, and in comments they stay on one line. */
public final class MapText {
    private final StringBuilder text = new StringBuilder();

    /** A whole map without comments. */
    public static String of(ReadingMap map) {
        MapText text = new MapText().head(map).blocks();
        map.entries().forEach(entry -> text.entry(entry, ""));
        return text.corrections(map.corrections()).toString();
    }

    /** The keys that concern the whole file. */
    public MapText head(ReadingMap map) {
        text.append("format: ").append(ReadingMap.FORMAT).append(map.only() ? "\nonly: true\n" : "\n");
        new TreeMap<>(map.options())
                .forEach((name, value) ->
                        text.append(name).append(": ").append(scalar(value)).append('\n'));
        text.append(map.alternatives().isEmpty() ? "" : "alternatives: " + list(map.alternatives()) + "\n");
        return this;
    }

    /** The key that the entries follow. */
    public MapText blocks() {
        text.append("blocks:\n");
        return this;
    }

    public MapText entry(MapEntry entry, String remark) {
        text.append("  - ")
                .append(braces(entry))
                .append(remark.isEmpty() ? "" : "  # " + escaped(remark))
                .append('\n');
        return this;
    }

    /** An entry that counts only once its owner takes the # away. */
    public MapText openEntry(MapEntry entry, String remark) {
        text.append("  #");
        int start = text.length();
        entry(entry, remark);
        text.delete(start, start + 2);
        return this;
    }

    public MapText corrections(List<Correction> corrections) {
        text.append(corrections.isEmpty() ? "" : "corrections:\n");
        corrections.forEach(one -> text.append("  ")
                .append(quoted(one.cell().toString()))
                .append(": ")
                .append(quoted(one.text()))
                .append('\n'));
        return this;
    }

    public MapText comment(String words) {
        text.append("# ").append(escaped(words)).append('\n');
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String braces(MapEntry entry) {
        StringJoiner keys = new StringJoiner(", ", "{", "}");
        if (entry.cells() != null) {
            keys.add("cells: " + quoted(entry.cells().toString()));
        }
        if (entry.under() != null) {
            keys.add("under: " + list(entry.under()));
        }
        if (!entry.person().isEmpty()) {
            keys.add("person: " + scalar(entry.person()));
        }
        if (!entry.items().isEmpty()) {
            keys.add("items: " + list(entry.items()));
        }
        if (entry.kind() != null) {
            keys.add("as: " + entry.kind().word());
        }
        return (entry.transposed() ? keys.add("transposed: true") : keys).toString();
    }

    private static String list(List<String> names) {
        return names.stream().map(MapText::scalar).collect(Collectors.joining(", ", "[", "]"));
    }

    /** Plain words need no quotes, unless YAML gives them a meaning. */
    private static String scalar(String text) {
        return text.matches("\\p{L}[\\p{L}\\p{N} -]*(?<! )") && !text.matches("(?i)null|true|false")
                ? text
                : quoted(text);
    }

    private static String quoted(String text) {
        return '"' + escaped(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    /** The text with a code in place of each character that would end the line, steer a terminal, or be refused in YAML. */
    private static String escaped(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(c -> {
            int type = Character.getType(c);
            boolean unsafe = type == Character.CONTROL
                    || type == Character.SURROGATE
                    || (c >= 0x2028 && c <= 0x202E)
                    || (c >= 0x2066 && c <= 0x2069)
                    || c == 0xFFFE
                    || c == 0xFFFF;
            plain.append(unsafe ? "\\u" + Integer.toHexString(0x10000 | c).substring(1) : Character.toString(c));
        });
        return plain.toString();
    }
}
