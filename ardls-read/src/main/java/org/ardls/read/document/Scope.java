package org.ardls.read.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;
import org.ardls.read.Diagnostics;
import org.ardls.read.judgement.Places;

/**
 * The part of a model file that is being read, for the messages about it.
 *
 * @param words the node and perhaps the person, as messages say them; empty in a lone matrix
 * @param path the node's names from the goal down
 * @param person whose answers are read; empty for the node's own
 * @param line where that part begins
 * @param diagnostics where the messages go
 */
record Scope(String words, List<String> path, String person, int line, Diagnostics diagnostics) implements Places {
    /** The whole of a file. */
    static Scope of(int line, Diagnostics diagnostics) {
        return new Scope("", List.of(), "", line, diagnostics);
    }

    /** A line outside any node; nowhere for line 0, which stands for a whole line of a batch. */
    static Place ofLine(int line) {
        return line > 0 ? Place.of("line " + line).withLine(line) : Place.NONE;
    }

    Scope child(String name, int at) {
        List<String> below = new ArrayList<>(path);
        below.add(name);
        return new Scope((words.isEmpty() ? "under " : words + " > ") + Names.quote(name), below, "", at, diagnostics);
    }

    Scope person(String name, int at) {
        return new Scope(
                (words.isEmpty() ? "" : words + ", ") + "by " + Names.quote(name), path, name, at, diagnostics);
    }

    Scope at(Value value) {
        return new Scope(words, path, person, value.line, diagnostics);
    }

    void problem(Value value, Message message) {
        diagnostics.problem(message.at(place(value.line)));
    }

    void problem(Value value, String code, String text) {
        problem(value, Message.of(code, text));
    }

    void problem(Message message) {
        diagnostics.problem(message.at(place(line)));
    }

    void problem(String code, String text) {
        problem(Message.of(code, text));
    }

    /** Records that a name is not among {@code what}. Only the first problems are told, and a remedy is slow to find. */
    void unknown(Value name, String code, String what, Collection<String> known) {
        problem(name, Suggestions.unknown(code, name.text, what, diagnostics.isFull() ? List.of() : known));
    }

    void note(Value value, String code, String text) {
        diagnostics.note(Message.of(code, text).at(place(value.line)));
    }

    ProblemException fatal(int at, String code, String text) {
        return diagnostics.fatal(Message.of(code, text).at(place(at)));
    }

    Place place(int at) {
        return Place.of(entry(at)).withLine(at).withPath(path).withPerson(person);
    }

    @Override
    public String entry(int at) {
        String place = ofLine(at) + (at > 0 && !words.isEmpty() ? ", " : "") + words;
        return place.isEmpty() ? "the model" : place;
    }

    @Override
    public Place entryPlace(int at) {
        return place(at);
    }

    @Override
    public Place wholePlace() {
        return place(line);
    }

    @Override
    public String whole() {
        return entry(line);
    }
}
