package org.ardls.workbench.http;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ardls.core.text.Names;
import org.ardls.workbench.refusal.Refusal;

/** The named values of a form or a query. A name that is absent has the empty value. Immutable. */
public final class Fields {
    static final Fields NONE = new Fields(Map.of());

    static final String WAS = "was-";

    private final Map<String, String> values;

    Fields(Map<String, String> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    static Fields parse(String encoded) {
        Map<String, String> values = new LinkedHashMap<>();
        try {
            for (String field : encoded.split("&", -1)) {
                String[] parts = field.split("=", 2);
                if (!field.isEmpty()) {
                    // Of a repeated name the last value counts, but no must may be lost.
                    String name = decode(parts[0]);
                    values.merge(
                            name,
                            parts.length > 1 ? decode(parts[1]) : "",
                            (earlier, later) -> name.equals("must") ? earlier + ";" + later : later);
                }
            }
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, "The request has a % that two hexadecimal digits do not follow.");
        }
        return new Fields(values);
    }

    public Map<String, String> all() {
        return values;
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public String text(String name) {
        return values.getOrDefault(name, "");
    }

    /** Whether a field is there, and differs from the field was-NAME in which a page tells what it showed. */
    public boolean isChanged(String name) {
        return has(name)
                && !(has(WAS + name)
                        && text(WAS + name).strip().equals(text(name).strip()));
    }

    /** The value of a field that was changed, or else the stored one, which another tab may have changed since. */
    public String textOr(String name, String stored) {
        return isChanged(name) ? text(name) : stored;
    }

    /** The same for a box, which is sent only if it is ticked. */
    public boolean tickedOr(String name, boolean stored) {
        return text(WAS + name).equals(String.valueOf(has(name))) ? stored : has(name);
    }

    /** A whole number that the page itself put in the field. */
    public int integer(String name) {
        if (!text(name).matches("\\d{1,9}")) {
            throw malformed(name);
        }
        return Integer.parseInt(text(name));
    }

    /** The constant whose name the field has, in any letter case. */
    public <E extends Enum<E>> E choice(String name, E[] constants) {
        return Arrays.stream(constants)
                .filter(constant -> constant.name().equalsIgnoreCase(text(name)))
                .findFirst()
                .orElseThrow(() -> malformed(name));
    }

    /** The refusal of a field that no page would have sent so. */
    public static Refusal malformed(String name) {
        return new Refusal(
                400, "The field " + Names.quote(name) + " is missing or has a wrong value. Load the page again.");
    }

    /** Some values as a query. */
    public static String query(Map<String, String> values) {
        return new Fields(values).encodedWithout();
    }

    /** As a query, without these names. */
    String encodedWithout(String... names) {
        return values.entrySet().stream()
                .filter(field -> !List.of(names).contains(field.getKey()))
                .map(field -> URLEncoder.encode(field.getKey(), StandardCharsets.UTF_8) + "="
                        + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
