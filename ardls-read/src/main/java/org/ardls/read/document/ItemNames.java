package org.ardls.read.document;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.read.Limits;

/** Finds what a node of a model file weighs. */
final class ItemNames {
    private ItemNames() {}

    /** The names under a key, which has a list of them or, for criteria and alternatives, a map from them. None if it is absent. */
    static List<String> listed(Value body, String key, Scope scope) {
        Value given = body.get(key);
        if (given == null) {
            return List.of();
        } else if (given.keyCount() > 0 && (key.equals("criteria") || key.equals("alternatives"))) {
            return given.keys();
        } else if (!given.isList() || given.parts.isEmpty()) {
            throw scope.diagnostics()
                    .fatal(Message.of(
                                    "bad-value",
                                    "\"" + key + "\" is " + given.describe()
                                            + "; write a list of names, such as [North, South]")
                            .at(scope.place(given.line)));
        }
        Set<String> names = new LinkedHashSet<>();
        for (Value name : given.parts) {
            if (name.text.isEmpty()) {
                String remedy = key.equals("criteria")
                        ? "write each criterion as \"Name:\", without a dash before it"
                        : "each must be a name, in quotes if it holds a colon";
                throw scope.diagnostics()
                        .fatal(Message.of("bad-value", "one of the " + key + " is " + name.describe() + "; " + remedy)
                                .at(scope.place(name.line)));
            } else if (!names.add(name.text)) {
                throw scope.diagnostics()
                        .fatal(Message.of(
                                        "repeated-name",
                                        name.describe() + " is named twice among the " + key + "; rename one")
                                .at(scope.place(name.line)));
            }
        }
        return List.copyOf(names);
    }

    /** The items of a lone assessment that lists none: the names that it uses, or else numbers for its rows. */
    static List<String> implied(Value root, Scope scope) {
        List<Value> bodies = new ArrayList<>(List.of(root));
        Value experts = root.get("experts");
        for (int k = 0; experts != null && k < experts.keyCount(); k++) {
            bodies.add(experts.value(k));
        }
        Set<String> keys = new LinkedHashSet<>();
        List<String> names = new ArrayList<>();
        for (Value body : bodies) {
            Value matrix = body.get("matrix");
            if (matrix != null && matrix.isList() && !matrix.parts.isEmpty()) {
                if (matrix.parts.size() > ComparisonMatrix.MAX_SIZE) {
                    throw scope.fatal(scope.line(), "limit", Limits.TOO_MANY_ITEMS);
                }
                return Names.numbered(matrix.parts.size());
            }
            for (String name : namesUsed(body, scope)) {
                if (!name.isEmpty() && keys.add(Names.key(name))) {
                    names.add(name);
                }
                if (names.size() > (body.get("pairs") != null ? ComparisonMatrix.MAX_SIZE : Study.MAX_ALTERNATIVES)) {
                    throw scope.diagnostics()
                            .fatal(Message.of("limit", Limits.TOO_MANY_ITEMS).at(scope.place(scope.line())));
                }
            }
        }
        if (names.isEmpty()) {
            throw scope.diagnostics()
                    .fatal(Message.of(
                                    "bad-score",
                                    "the model weighs nothing; give it a \"matrix\" of rows, \"pairs\" such as [[A, B, 3]],"
                                            + " \"scores\" or \"experts\"")
                            .at(Scope.ofLine(root.line)));
        }
        return names;
    }

    private static List<String> namesUsed(Value body, Scope scope) {
        Value scores = body.get(body.get("scores") != null ? "scores" : "ratings");
        List<String> names = scores == null
                ? new ArrayList<>()
                : Assessments.asMap(scores, "scores", scope).keys();
        Value pairs = body.get("pairs");
        for (Value pair : pairs == null ? List.<Value>of() : pairs.parts) {
            for (Value name : pair.parts.subList(0, Math.min(2, pair.parts.size()))) {
                names.add(name.text);
            }
        }
        return names;
    }
}
