package org.ardls.read.document;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.model.Model;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Reads the JSON models of the Python package pyAHP, by restating them in this project's own format. */
final class PyAhpFile {
    private static final String MATRICES = "preferenceMatrices";

    private final Value document;
    private final Value matrices;
    private final Set<String> unused;
    private final Scope scope;

    private PyAhpFile(Value document, Value matrices, Scope scope) {
        this.document = document;
        this.matrices = matrices;
        this.unused = new LinkedHashSet<>(matrices.keys());
        this.scope = scope;
    }

    static boolean matches(Value document) {
        return document.get(MATRICES) != null;
    }

    /** The same model, whose values keep their lines. */
    static Value restate(Value document, ReadOptions options, Diagnostics diagnostics) {
        Scope scope = Scope.of(document.line, diagnostics);
        PyAhpFile file = new PyAhpFile(document, Objects.requireNonNull(document.get(MATRICES)), scope);
        Value model =
                file.node("criteria", ItemNames.listed(document, "criteria", scope), options.allowsUnfinished(), 1);
        put(model, "goal", document.get("name"));
        put(model, "alternatives", document.get("alternatives"));
        Value method = document.get("method");
        if (method != null) {
            String ours = Map.of("eigenvalue", "ev", "approximate", "amnc", "geometric", "ngmr")
                    .get(method.text);
            Message note = Message.of("foreign-method", "pyAHP's method ")
                    .name("method", method.text)
                    .say(" was not taken over");
            diagnostics.note(
                    ours == null ? note : note.say("; for its numbers, give ").option("method", ours));
        }
        if (!file.unused.isEmpty()) {
            scope.note(
                    file.matrices,
                    "ignored",
                    "the matrices " + Names.list(file.unused) + " belong to no criterion, and were ignored");
        }
        diagnostics.requireNoProblem();
        return model;
    }

    private Value node(String key, List<String> criteria, boolean unfinished, int depth) {
        if (depth > Model.MAX_DEPTH) {
            throw scope.fatal(document.line, "limit", Limits.TOO_DEEP);
        }
        Value node = new Value(Value.Kind.MAP, matrices.line, "");
        Value matrix = matrices.get(key);
        if (matrix == null && criteria.size() != 1 && !unfinished) {
            scope.problem(
                    matrices,
                    "unanswered",
                    "the matrix " + Names.quote(key) + " is lacking; add it to \"" + MATRICES + "\"");
        } else if (matrix != null && !unused.remove(key) && !criteria.isEmpty()) {
            throw scope.fatal(
                    matrix.line, "repeated-name", Names.quote(key) + " stands under two criteria; rename one");
        }
        put(node, "matrix", matrix == null ? null : withFractions(matrix, 2));
        Value below = new Value(Value.Kind.MAP, matrices.line, "");
        Value subCriteria = document.get("subCriteria");
        for (String name : criteria) {
            Value listed = subCriteria == null ? null : subCriteria.get(name);
            List<String> own = subCriteria == null || listed == null || listed.parts.isEmpty()
                    ? List.of()
                    : ItemNames.listed(subCriteria, name, scope);
            put(
                    below,
                    name,
                    node((own.isEmpty() ? "alternatives:" : "subCriteria:") + name, own, unfinished, depth + 1));
        }
        put(node, "criteria", criteria.isEmpty() ? null : below);
        return node;
    }

    /** The same lists, in whose cells, so many levels down, [1, 3] has become 1/3. */
    private static Value withFractions(Value given, int levels) {
        if (!given.isList() || levels == 0) {
            return given.isList() && given.parts.size() == 2
                    ? new Value(Value.Kind.PLAIN, given.line, given.parts.get(0).text + "/" + given.parts.get(1).text)
                    : given;
        }
        Value copy = new Value(Value.Kind.LIST, given.line, "");
        given.parts.forEach(part -> copy.parts.add(withFractions(part, levels - 1)));
        return copy;
    }

    private static void put(Value map, String key, @Nullable Value value) {
        if (value != null) {
            map.parts.addAll(List.of(new Value(Value.Kind.QUOTED, value.line, key), value));
        }
    }
}
