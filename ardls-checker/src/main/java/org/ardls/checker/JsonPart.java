package org.ardls.checker;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A JSON value of bounded size. Asking it for what it is not throws an exception that names its place in the file. */
final class JsonPart {
    /** A list under this key is not read; only the offset at which it starts is kept. */
    static final String STEPS = "steps";

    private static final int MOST_VALUES = 100_000;
    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,40}(\\.[0-9]{1,40})?([eE][-+]?[0-9]{1,3})?");

    final String place;
    private final JsonToken kind;
    private final long offset;
    private final String text;
    private final List<JsonPart> elements = new ArrayList<>();
    private final Map<String, JsonPart> members = new LinkedHashMap<>();
    private int values = 1;

    /** Reads the value at the parser's current token. */
    JsonPart(JsonParser json, String place) {
        this(json, place, MOST_VALUES);
    }

    private JsonPart(JsonParser json, String place, int room) {
        this.place = place;
        kind = json.currentToken();
        offset = json.currentTokenLocation().getByteOffset();
        text = kind.isScalarValue() ? json.getString() : "";
        require(room > 0, "is in a claim or step of more than 100,000 values");
        if (kind == JsonToken.START_ARRAY && place.endsWith("." + STEPS)) {
            json.skipChildren();
        } else if (kind == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                elements.add(child(json, place + "[" + elements.size() + "]", room));
            }
        } else if (kind == JsonToken.START_OBJECT) {
            for (String key = json.nextName(); key != null; key = json.nextName()) {
                json.nextToken();
                require(members.put(key, child(json, place + "." + key, room)) == null, "has \"" + key + "\" twice");
            }
        }
    }

    private JsonPart child(JsonParser json, String name, int room) {
        JsonPart child = new JsonPart(json, name, room - values);
        values += child.values;
        return child;
    }

    void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new NotACertificateException(place + " " + otherwise);
        }
    }

    /** This object, which may have no keys but these. */
    JsonPart only(String... keys) {
        require(kind == JsonToken.START_OBJECT, "must be an object");
        for (String key : members.keySet()) {
            require(List.of(keys).contains(key), "has the unknown key \"" + key + "\"");
        }
        return this;
    }

    boolean has(String key) {
        return members.containsKey(key);
    }

    JsonPart get(String key) {
        JsonPart member = members.get(key);
        if (member == null) {
            throw new NotACertificateException(place + " lacks \"" + key + "\"");
        }
        return member;
    }

    <T extends @Nullable Object> List<T> list(int most, Function<JsonPart, T> read) {
        require(kind == JsonToken.START_ARRAY && elements.size() <= most, "must be a list of at most " + most);
        List<T> list = new ArrayList<>();
        elements.forEach(element -> list.add(read.apply(element)));
        return list;
    }

    List<JsonPart> triple() {
        require(elements.size() == 3, "must be a list of three numbers");
        return elements;
    }

    /** Where this list starts, in bytes. */
    int start() {
        require(kind == JsonToken.START_ARRAY, "must be a list");
        return (int) offset;
    }

    boolean is(JsonToken token) {
        return kind == token;
    }

    boolean truth() {
        require(kind.isBoolean(), "must be true or false");
        return kind == JsonToken.VALUE_TRUE;
    }

    String text() {
        require(kind == JsonToken.VALUE_STRING, "must be a text");
        return text;
    }

    BigDecimal number() {
        require(kind.isNumeric(), "must be a number");
        return decimal(text);
    }

    /** A number written in this value. */
    BigDecimal decimal(String digits) {
        require(
                DECIMAL.matcher(digits).matches(),
                "must be a decimal number of at most 40 digits, and 3 in its exponent");
        return new BigDecimal(digits);
    }

    long integer(long least, long greatest) {
        BigDecimal number = number();
        require(
                kind == JsonToken.VALUE_NUMBER_INT
                        && number.compareTo(BigDecimal.valueOf(least)) >= 0
                        && number.compareTo(BigDecimal.valueOf(greatest)) <= 0,
                "must be a whole number from " + least + " to " + greatest);
        return number.longValue();
    }
}
