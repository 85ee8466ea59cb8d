package org.ardls.core.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An alternative that is not ranked, and the musts that it failed. Immutable. */
public final class Disqualified {
    private final String name;
    private final Map<Must, String> failed;

    private Disqualified(String name, Map<Must, String> failed) {
        this.name = name;
        this.failed = failed;
    }

    /** An alternative with each must that it failed, and its own value there. */
    public static Disqualified of(String name, Map<Must, String> failed) {
        return new Disqualified(ItemList.tidy(name), Collections.unmodifiableMap(new LinkedHashMap<>(failed)));
    }

    /** What it is called. */
    public String name() {
        return name;
    }

    /** Each must that it failed, with its own value there. */
    public Map<Must, String> failed() {
        return failed;
    }

    /** The same in words: {@code fails Insurance=yes (no) and Delivery<=30 (45)}. */
    public String reason() {
        List<String> parts = new ArrayList<>();
        failed.forEach((must, value) -> parts.add(must + " (" + value + ")"));
        return "fails " + String.join(" and ", parts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Disqualified that && name.equals(that.name) && failed.equals(that.failed);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, failed);
    }

    @Override
    public String toString() {
        return name + " " + reason();
    }
}
