package org.ardls.report.json;

import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.ardls.api.PriorityVector;
import org.ardls.report.wording.Escaping;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.SerializableString;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.io.CharacterEscapes;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** JSON generators that leave their writer open and escape whatever a terminal would act on. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .characterEscapes(new ActiveCharacters())
            .rootValueSeparator("")
            .build();

    private Json() {}

    /** A generator that adds no white space. */
    public static JsonGenerator compact(Writer out) {
        return FACTORY.createGenerator(ObjectWriteContext.empty(), out);
    }

    /** A generator that puts each key on a line of its own. */
    public static JsonGenerator indented(Writer out) {
        return FACTORY.createGenerator(new Indented(), out);
    }

    /** Writes a key and its list of texts. */
    public static void write(JsonGenerator json, String key, List<String> texts) {
        json.writeArrayPropertyStart(key);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    /** Writes a key and a list with an object for each value, whose keys the consumer writes. */
    static <T> void objects(JsonGenerator json, String key, Collection<T> values, Consumer<T> keys) {
        json.writeArrayPropertyStart(key);
        for (T value : values) {
            json.writeStartObject();
            keys.accept(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes a key and its weights. */
    public static void write(JsonGenerator json, String key, PriorityVector weights) {
        json.writeName(key);
        json.writeArray(weights.toArray(), 0, weights.size());
    }

    /** Writes a key and its list of weights. */
    public static void writeAll(JsonGenerator json, String key, List<PriorityVector> points) {
        json.writeArrayPropertyStart(key);
        for (PriorityVector point : points) {
            json.writeArray(point.toArray(), 0, point.size());
        }
        json.writeEndArray();
    }

    private static final class Indented extends ObjectWriteContext.Base {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            Separators separators = Separators.createDefaultInstance()
                    .withRootSeparator("")
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withArrayElementSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator("");
            return new DefaultPrettyPrinter(separators)
                    .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance())
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        }
    }

    private static final class ActiveCharacters extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        private final int[] ascii = standardAsciiEscapesForJSON();

        ActiveCharacters() {
            ascii[0x7f] = ESCAPE_STANDARD;
        }

        @Override
        public int[] getEscapeCodesForAscii() {
            return ascii;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return Escaping.isActive(c) ? new SerializedString(Escaping.escape(c)) : null;
        }
    }
}
