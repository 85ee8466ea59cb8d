package org.ardls.io.read.document;

import org.ardls.core.text.Names;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.judgement.Places;

/**
 * The part of a model file that is being read, for the messages about it.
 *
 * @param path the node and perhaps the person; empty in a lone matrix
 * @param line where that part begins
 * @param diagnostics where the messages go
 */
record Scope(String path, int line, Diagnostics diagnostics) implements Places {
    Scope child(String name, int at) {
        return new Scope((path.isEmpty() ? "under " : path + " > ") + Names.quote(name), at, diagnostics);
    }

    Scope person(String name, int at) {
        return new Scope((path.isEmpty() ? "" : path + ", ") + "by " + Names.quote(name), at, diagnostics);
    }

    Scope at(Value value) {
        return new Scope(path, value.line, diagnostics);
    }

    void problem(Value value, String message) {
        diagnostics.problem(entry(value.line), message);
    }

    void problem(String message) {
        diagnostics.problem(entry(line), message);
    }

    @Override
    public String entry(int at) {
        String place = DocumentBuilder.place(at) + (at > 0 && !path.isEmpty() ? ", " : "") + path;
        return place.isEmpty() ? "the model" : place;
    }

    @Override
    public String whole() {
        return entry(line);
    }
}
