package org.ardls.core;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A way to get weights from judgements: ARDLS, DLS, or an operator. Immutable. */
public final class Method {
    /** Least squares with a pull towards an anchor. */
    public static final Method ARDLS = new Method("ardls");
    /** Direct least squares. */
    public static final Method DLS = new Method("dls");

    private final String id;

    private Method(String id) {
        this.id = id;
    }

    /** The method of this name, in any letter case. Any but {@code ardls} and {@code dls} names an operator. */
    public static Method named(String name) {
        return new Method(name.strip().toLowerCase(Locale.ROOT));
    }

    /** {@code ardls}, {@code dls}, or the operator's name. */
    public String id() {
        return id;
    }

    /** Whether it minimises an objective, and so has an optimizer and a proof. An operator does not. */
    public boolean optimizes() {
        return equals(ARDLS) || equals(DLS);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Method that && id.equals(that.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
