package org.ardls.acceptance.release;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a client's record patterns and exhaustive switches depend on, as a line of text for each type. */
final class Shapes {
    private Shapes() {}

    /** A record's components, an enum's constants, or a sealed type's subtypes; "open" for any other type. */
    static String of(Class<?> type) {
        if (type.isRecord()) {
            return join(
                    "record",
                    Arrays.stream(type.getRecordComponents())
                            .map(part -> part.getGenericType().getTypeName() + " " + part.getName()));
        } else if (type.isEnum()) {
            return join("enum", Arrays.stream(type.getEnumConstants()).map(value -> ((Enum<?>) value).name()));
        } else if (type.isSealed()) {
            return join(
                    "sealed",
                    Arrays.stream(type.getPermittedSubclasses())
                            .map(Class::getName)
                            .sorted());
        }
        return "open";
    }

    private static String join(String kind, Stream<String> parts) {
        return parts.collect(Collectors.joining(", ", kind + "(", ")"));
    }
}
