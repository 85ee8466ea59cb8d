package org.ardls.io.model;

import org.ardls.io.input.Findings;
import org.ardls.io.input.Names;
import org.ardls.io.judgement.Places;

/**
 * The part of a model file that is being read, for the messages about it.
 *
 * @param path the node and perhaps the person; empty in a lone matrix
 * @param line where that part begins
 * @param findings where the messages go
 */
record Scope(String path, int line, Findings findings) implements Places {
    Scope child(String name, int at) {
        return new Scope((path.isEmpty() ? "under " : path + " > ") + Names.quote(name), at, findings);
    }

    Scope person(String name, int at) {
        return new Scope((path.isEmpty() ? "" : path + ", ") + "by " + Names.quote(name), at, findings);
    }

    Scope at(Value value) {
        return new Scope(path, value.line, findings);
    }

    void problem(Value value, String message) {
        findings.problem(entry(value.line), message);
    }

    void problem(String message) {
        findings.problem(entry(line), message);
    }

    @Override
    public String entry(int at) {
        String place = Tree.place(at) + (at > 0 && !path.isEmpty() ? ", " : "") + path;
        return place.isEmpty() ? "the model" : place;
    }

    @Override
    public String whole() {
        return entry(line);
    }
}
