package org.ardls.read.document;

import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;
import org.jspecify.annotations.Nullable;

/** Checks the keys of a model file's maps, and reads those that hold a word or a text. */
final class Keys {
    private Keys() {}

    /** Whether a body is a map of known keys, or empty. If not, records why. */
    static boolean check(Value body, List<String> known, Scope scope) {
        if (!body.isMap() && !body.isNull()) {
            scope.problem(
                    body,
                    "bad-value",
                    "this is " + body.describe() + "; put it under a key such as \"matrix\" or \"pairs\"");
            return false;
        }
        boolean allKnown = true;
        for (int k = 0; k < body.keyCount(); k++) {
            String key = body.key(k).text;
            if (!known.contains(key)) {
                allKnown = false;
                scope.problem(body.key(k), unknown(key, scope.diagnostics().isFull() ? List.of() : known));
            }
        }
        return allKnown;
    }

    static Message unknown(String key, List<String> known) {
        return Message.of("unknown-key", "the key ")
                .name("name", key)
                .say(" is unknown here; ")
                .say(Suggestions.remedy(key, known));
    }

    /** Whether a key that takes one of two words has the second. Any other word is a problem. */
    static boolean choice(Value given, String key, String first, String second, Scope scope) {
        String word = Names.key(given.text);
        if (!word.equals(first) && !word.equals(second)) {
            scope.problem(
                    given,
                    "bad-value",
                    "\"" + key + "\" is " + given.describe() + "; write \"" + first + "\" or \"" + second + "\"");
        }
        return word.equals(second);
    }

    /** A description's text; empty if there is none. */
    static String description(@Nullable Value given, Scope scope) {
        if (given != null && !given.isScalar()) {
            scope.problem(
                    given,
                    "bad-value",
                    "a description is " + given.describe() + "; write it as text, in quotes if it holds a colon");
        }
        return given == null || given.isNull() ? "" : given.text;
    }
}
