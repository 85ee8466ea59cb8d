package org.ardls.workbench.json;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ardls.core.text.Names;
import org.ardls.workbench.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/** A parsed JSON value that knows its place, so that a value of the wrong type is refused by name. */
public final class JsonData {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final @Nullable Object value;
    private final String place;

    private JsonData(@Nullable Object value, String place) {
        this.value = value;
        this.place = place;
    }

    /** Parses one value, and refuses anything else with the status 400. */
    public static JsonData parse(String text) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            if (parser.nextToken() == null) {
                throw new Refusal(400, "The body is empty; it must be JSON.");
            }
            JsonData data = read(parser, "The body");
            if (parser.nextToken() != null) {
                throw new Refusal(400, "The body goes on after its JSON value.");
            }
            return data;
        } catch (JacksonException e) {
            throw new Refusal(400, "The body is not JSON: " + e.getOriginalMessage());
        }
    }

    /** Writes maps, lists, strings, numbers and booleans. The keys of a map are sorted. */
    public static String write(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
            write(value, out);
        }
        return text.toString();
    }

    /** A member of this object, which may be absent. */
    public JsonData get(String key) {
        JsonData member = members().get(key);
        return member != null ? member : new JsonData(null, Names.quote(key));
    }

    /** Whether it is neither absent nor null. */
    public boolean isPresent() {
        return value != null;
    }

    /** Whether it is a string. */
    public boolean isText() {
        return value instanceof String;
    }

    public Map<String, JsonData> members() {
        return as(Members.class, "an object").byKey();
    }

    public List<JsonData> list() {
        return as(Elements.class, "a list").inOrder();
    }

    public String text() {
        return as(String.class, "a string");
    }

    public double number() {
        return as(Double.class, "a number");
    }

    public int integer() {
        return (int) number();
    }

    public boolean flag() {
        return as(Boolean.class, "true or false");
    }

    public List<String> texts() {
        return list().stream().map(JsonData::text).toList();
    }

    public List<Double> numbers() {
        return list().stream().map(JsonData::number).toList();
    }

    public List<Integer> integers() {
        return list().stream().map(JsonData::integer).toList();
    }

    private record Members(Map<String, JsonData> byKey) {}

    private record Elements(List<JsonData> inOrder) {}

    private <T> T as(Class<T> type, String words) {
        if (value == null || !type.isInstance(value)) {
            throw Refusal.invalid(place + (value == null ? " is missing; it" : "") + " must be " + words + ".");
        }
        return type.cast(value);
    }

    private static JsonData read(JsonParser parser, String place) {
        Object value = switch (parser.currentToken()) {
            case START_OBJECT -> readMembers(parser);
            case START_ARRAY -> readElements(parser, place);
            case VALUE_STRING -> parser.getString();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
        return new JsonData(value, place);
    }

    private static Members readMembers(JsonParser parser) {
        Map<String, JsonData> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            parser.nextToken();
            members.put(key, read(parser, Names.quote(key)));
        }
        return new Members(members);
    }

    private static Elements readElements(JsonParser parser, String place) {
        List<JsonData> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(read(parser, "Each entry of " + place));
        }
        return new Elements(elements);
    }

    private static void write(Object value, JsonGenerator out) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> sorted = new TreeMap<>();
            map.forEach((key, member) -> sorted.put(key.toString(), member));
            out.writeStartObject();
            sorted.forEach((key, member) -> write(member, out.writeName(key)));
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            list.forEach(element -> write(element, out));
            out.writeEndArray();
        } else if (value instanceof Double number) {
            out.writeNumber(number);
        } else if (value instanceof Integer number) {
            out.writeNumber(number);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else {
            out.writeString((String) value);
        }
    }
}
