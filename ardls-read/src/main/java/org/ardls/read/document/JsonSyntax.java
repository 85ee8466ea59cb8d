package org.ardls.read.document;

import java.io.StringWriter;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.read.Diagnostics;
import org.ardls.read.Text;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Parses JSON. It allows comments, a comma before a closing bracket, and the NaN that Python writes for a gap. */
final class JsonSyntax {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private JsonSyntax() {}

    static Value parse(Text text, Diagnostics diagnostics) {
        if (text.size() > DocumentBuilder.COUNT_FIRST_BYTES) {
            read(FACTORY.createParser(ObjectReadContext.empty(), text.reader()), true, false, diagnostics);
        }
        return read(FACTORY.createParser(ObjectReadContext.empty(), text.reader()), true, true, diagnostics);
    }

    /** Parses one line of a batch, whose values get no line numbers. */
    static Value parseLine(byte[] bytes, int offset, int length, Diagnostics diagnostics) {
        try {
            if (length > DocumentBuilder.COUNT_FIRST_BYTES) {
                read(parser(bytes, offset, length), false, false, diagnostics);
            }
            return read(parser(bytes, offset, length), false, true, diagnostics);
        } catch (JacksonException e) {
            throw diagnostics.fatal(
                    Message.of("bad-syntax", "this is not JSON in UTF-8; write one JSON model on each line"));
        }
    }

    private static JsonParser parser(byte[] bytes, int offset, int length) {
        return FACTORY.createParser(ObjectReadContext.empty(), bytes, offset, length);
    }

    private static Value read(JsonParser parser, boolean withLines, boolean keep, Diagnostics diagnostics) {
        DocumentBuilder tree = new DocumentBuilder(diagnostics, keep);
        try (parser) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                int line = withLines ? parser.currentTokenLocation().getLineNr() : 0;
                if (tree.isFinished()) {
                    throw diagnostics.fatal(Message.of(
                                    "bad-syntax",
                                    "a second JSON value follows the first; the batch command takes many, one on each line")
                            .at(Scope.ofLine(line)));
                } else if (token.isStructStart()) {
                    tree.begin(token == JsonToken.START_ARRAY ? Value.Kind.LIST : Value.Kind.MAP, line);
                } else if (token.isStructEnd()) {
                    tree.end();
                } else {
                    boolean quoted = token == JsonToken.VALUE_STRING || token == JsonToken.PROPERTY_NAME;
                    tree.scalar(parser.getString(), quoted, line);
                }
            }
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
            throw diagnostics.fatal(Message.of(
                            "bad-syntax",
                            "this is not valid JSON: " + cause(e)
                                    + "; check the brackets and commas, and put names and fractions in quotes, as in \"1/3\"")
                    .at(Place.of((withLines ? "line " + at.getLineNr() + ", " : "") + "column " + at.getColumnNr())
                            .withLine(withLines ? at.getLineNr() : 0)));
        }
        return tree.root();
    }

    /** The parser's message, without its remarks on its own settings. */
    private static String cause(JacksonException e) {
        String message = String.valueOf(e.getOriginalMessage());
        for (String aside : new String[] {" (start marker", " (for ", ": enable `", ", from `"}) {
            message = message.contains(aside) ? message.substring(0, message.indexOf(aside)) : message;
        }
        return message;
    }

    /** The value of the top-level key "id" as JSON, if the text is sound up to its end. */
    static @Nullable String id(byte[] bytes, int offset, int length) {
        try (JsonParser parser = parser(bytes, offset, length)) {
            boolean object = parser.nextToken() == JsonToken.START_OBJECT;
            while (object && parser.nextToken() == JsonToken.PROPERTY_NAME) {
                boolean wanted = "id".equals(parser.currentName());
                parser.nextToken();
                if (wanted) {
                    return copy(parser);
                }
                parser.skipChildren();
            }
            return null;
        } catch (JacksonException e) {
            return null; // the line's own error tells what is wrong with it
        }
    }

    /** Numbers keep their digits: an id may be longer than any double. */
    private static String copy(JsonParser parser) {
        StringWriter json = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), json)) {
            int depth = 0;
            do {
                JsonToken token = parser.currentToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (!token.isNumeric()) {
                    out.copyCurrentEvent(parser);
                } else if (parser.isNaN()
                        && !Character.isDigit(parser.getString().charAt(parser.getStringLength() - 1))) {
                    out.writeString(parser.getString());
                } else {
                    out.writeNumber(parser.getString());
                }
            } while (depth > 0 && parser.nextToken() != null);
        }
        return json.toString();
    }
}
