package org.ardls.read.document;

import java.util.ArrayList;
import java.util.List;
import org.ardls.core.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * A node of a YAML or JSON document, with its line. Scalars stay as typed, so that 1.10 and No can be names and 0.30
 * keeps its precision. An alias is the very object that its anchor names.
 */
final class Value {
    enum Kind {
        /** A scalar that was not in quotes. */
        PLAIN,
        QUOTED,
        LIST,
        MAP
    }

    final Kind kind;

    /** From 1; 0 where the document is a single line of a batch. */
    final int line;

    /** A scalar's tidy text; empty for the others. */
    final String text;

    /** A list's elements, or a map's keys and values in turn. */
    final List<Value> parts;

    /** The values in it and itself, once aliases are expanded. */
    int expandedSize = 1;

    Value(Kind kind, int line, String text) {
        this.kind = kind;
        this.line = line;
        this.text = text;
        this.parts = kind == Kind.LIST || kind == Kind.MAP ? new ArrayList<>() : List.of();
    }

    boolean isList() {
        return kind == Kind.LIST;
    }

    boolean isMap() {
        return kind == Kind.MAP;
    }

    boolean isScalar() {
        return !isList() && !isMap();
    }

    boolean isNull() {
        return kind == Kind.PLAIN && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
    }

    /** The number of a map's keys; 0 for anything else. */
    int keyCount() {
        return isMap() ? parts.size() / 2 : 0;
    }

    Value key(int index) {
        return parts.get(2 * index);
    }

    Value value(int index) {
        return parts.get(2 * index + 1);
    }

    List<String> keys() {
        List<String> keys = new ArrayList<>(keyCount());
        for (int i = 0; i < keyCount(); i++) {
            keys.add(key(i).text);
        }
        return keys;
    }

    @Nullable
    Value get(String key) {
        for (int i = 0; i < keyCount(); i++) {
            if (key(i).text.equals(key)) {
                return value(i);
            }
        }
        return null;
    }

    /** What it is, for a message. */
    String describe() {
        if (isScalar()) {
            return text.isEmpty() ? "empty" : Names.quote(text);
        }
        return isList() ? "a list of " + parts.size() : "a map";
    }
}
