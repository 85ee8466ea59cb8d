package org.ardls.acceptance.method;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** A parsed JSON value, for tests to look into. */
public record JsonTree(Object value) {
    public static JsonTree parse(String text) {
        try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), text)) {
            JsonTree tree = read(parser, parser.nextToken());
            if (parser.nextToken() != null) {
                throw new AssertionError("more than one JSON value in " + text);
            }
            return tree;
        }
    }

    private static JsonTree read(JsonParser parser, JsonToken token) {
        if (token == JsonToken.START_OBJECT) {
            Map<String, JsonTree> members = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                members.put(parser.currentName(), read(parser, parser.nextToken()));
            }
            return new JsonTree(members);
        }
        if (token == JsonToken.START_ARRAY) {
            List<JsonTree> elements = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                elements.add(read(parser, parser.currentToken()));
            }
            return new JsonTree(elements);
        }
        return new JsonTree(token.isNumeric() ? (Object) parser.getDoubleValue() : parser.getString());
    }

    /** The value down a path of keys and indices, such as "nodes.0.weights". */
    public JsonTree at(String path) {
        JsonTree tree = this;
        for (String step : path.split("\\.", -1)) {
            Object next = tree.value instanceof Map<?, ?> map
                    ? map.get(step)
                    : tree.list().get(Integer.parseInt(step));
            tree = (JsonTree) Objects.requireNonNull(next, path);
        }
        return tree;
    }

    public Set<?> keys() {
        return ((Map<?, ?>) value).keySet();
    }

    public List<JsonTree> list() {
        return ((List<?>) value).stream().map(JsonTree.class::cast).toList();
    }

    public String text() {
        return (String) value;
    }

    public double number() {
        return (Double) value;
    }

    public double[] numbers() {
        return list().stream().mapToDouble(JsonTree::number).toArray();
    }
}
