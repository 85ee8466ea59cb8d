package org.ardls.read.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ardls.core.message.Message;
import org.ardls.core.model.Model;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.jspecify.annotations.Nullable;

/** Builds a document from a parser's events, within the limits, without recursion and without expanding aliases. */
final class DocumentBuilder {
    /** Below this size a file cannot spell out 10 million values, as each takes two bytes. */
    static final int COUNT_FIRST_BYTES = 16 << 20;

    /** A level of the hierarchy is two maps, and a panel's matrix four more below the last. */
    private static final int MAX_NESTING = 2 * Model.MAX_DEPTH + 8;

    private final Diagnostics diagnostics;
    private final boolean keep;
    private final Deque<Value> open = new ArrayDeque<>();
    private @Nullable Value root;
    private long values;

    /** With {@code keep} false it only counts, so that a huge document is refused before it fills the heap. */
    DocumentBuilder(Diagnostics diagnostics, boolean keep) {
        this.diagnostics = diagnostics;
        this.keep = keep;
    }

    Value scalar(String text, boolean quoted, int line) {
        Value scalar = new Value(quoted ? Value.Kind.QUOTED : Value.Kind.PLAIN, line, Names.tidy(text));
        repeat(scalar, line);
        return scalar;
    }

    /** Adds a finished value, as an alias does. */
    void repeat(Value value, int line) {
        values += value.expandedSize;
        if (values > Limits.MAX_VALUES) {
            throw diagnostics.fatal(Message.of("limit", "with any aliases expanded, " + Limits.TOO_MANY_VALUES)
                    .at(Scope.ofLine(line)));
        }
        attach(value);
    }

    void begin(Value.Kind kind, int line) {
        if (open.size() == MAX_NESTING) {
            throw diagnostics.fatal(Message.of("limit", Limits.TOO_DEEP).at(Scope.ofLine(line)));
        }
        values++;
        open.push(new Value(kind, line, ""));
    }

    Value end() {
        Value value = open.pop();
        if (value.isMap()) {
            settleKeys(value);
        }
        attach(value);
        return value;
    }

    boolean isFinished() {
        return root != null;
    }

    Value root() {
        if (root == null) {
            throw diagnostics.fatal(Message.of("empty", "is empty; it should hold a matrix or a model"));
        }
        return root;
    }

    private void attach(Value value) {
        Value parent = open.peek();
        if (parent == null) {
            root = value;
        } else {
            parent.expandedSize += value.expandedSize;
            if (keep) {
                parent.parts.add(value);
            }
        }
    }

    /** Refuses a key given twice, where parsers keep the last in silence, and applies YAML's merge key. */
    private void settleKeys(Value map) {
        Map<String, Value> seen = new HashMap<>();
        int merge = -1;
        for (int i = 0; i < map.keyCount(); i++) {
            Value key = map.key(i);
            Value earlier = seen.put(key.text, key);
            if (key.text.isEmpty()) {
                throw diagnostics.fatal(
                        Message.of("bad-syntax", "a key is " + key.describe() + "; a key must be a name")
                                .at(Scope.ofLine(key.line)));
            } else if (earlier != null) {
                diagnostics.problem(Message.of(
                                "repeated-name",
                                Names.quote(key.text) + " is named twice"
                                        + (key.line > 0 ? ", first on line " + earlier.line : "")
                                        + "; rename or remove one of them")
                        .at(Scope.ofLine(key.line)));
            } else if (key.kind == Value.Kind.PLAIN && key.text.equals("<<")) {
                merge = i;
            }
        }
        if (merge >= 0) {
            Value sources = map.value(merge);
            List<Value> merged = new ArrayList<>();
            for (Value source : sources.isList() ? sources.parts : List.of(sources)) {
                if (!source.isMap()) {
                    throw diagnostics.fatal(Message.of("bad-syntax", "<< merges maps, not " + source.describe())
                            .at(Scope.ofLine(map.key(merge).line)));
                }
                for (int i = 0; i < source.keyCount(); i++) {
                    if (seen.putIfAbsent(source.key(i).text, source.key(i)) == null) {
                        merged.addAll(source.parts.subList(2 * i, 2 * i + 2));
                    }
                }
            }
            map.parts.subList(2 * merge, 2 * merge + 2).clear();
            map.parts.addAll(2 * merge, merged);
        }
    }
}
