package org.ardls.core.wording;

import java.util.Collection;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;

/** What to say of a name that is not among the known ones. */
public final class Suggestions {
    private Suggestions() {}

    /** The problem {@code unknown-name}: a name is not among {@code what}. */
    public static Message unknown(String name, String what, Collection<String> known) {
        return unknown("unknown-name", name, what, known);
    }

    /** A problem with the parts {@code name} and, if one is close, {@code nearest}. */
    public static Message unknown(String code, String name, String what, Collection<String> known) {
        return Message.of(code)
                .name("name", name)
                .say(" is not among " + what + "; ")
                .say(remedy(name, known));
    }

    /** The nearest known name, or else a list of them. */
    public static Message remedy(String name, Collection<String> known) {
        String nearest = Names.nearest(name, known);
        return nearest != null
                ? Message.of("remedy", "did you mean ").name("nearest", nearest).say("?")
                : Message.of("remedy", known.isEmpty() ? "there are none" : "use one of " + Names.list(known));
    }
}
