package org.ardls.report.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.report.wording.Escaping;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.comments.CommentType;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.CommentEvent;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a study as a YAML model file: short lists on one line, a line for each pair, and quotes only where needed. */
public final class StudyYaml {
    private static final int MOST_ON_A_LINE = 8;
    /** Text that every version of YAML takes for text: it begins with a letter, and is no word for null or a truth. */
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null|true|false|yes|no|on|off|y|n)$)\\p{L}[\\p{L}\\p{N}\\p{M} _./()&+%-]*");

    private final Emitter emitter;

    private StudyYaml(Writer out) {
        DumpSettings settings = DumpSettings.builder()
                .setDumpComments(true)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .setSplitLines(false)
                .build();
        emitter = new Emitter(settings, new Inert(out));
    }

    /** Writes the study, and leaves the writer open. */
    public static void write(Study study, Writer out) {
        StudyYaml yaml = new StudyYaml(out);
        yaml.emitter.emit(new StreamStartEvent());
        yaml.emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        yaml.map(StudyDocument.of(study), FlowStyle.BLOCK);
        yaml.emitter.emit(new DocumentEndEvent(false));
        yaml.emitter.emit(new StreamEndEvent());
    }

    private void value(Object value) {
        if (value instanceof Map<?, ?> map) {
            map(map, map.containsKey("description") ? FlowStyle.BLOCK : style(map.values()));
        } else if (value instanceof List<?> list) {
            emitter.emit(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style(list)));
            list.forEach(part -> value(remark(part)));
            emitter.emit(new SequenceEndEvent());
        } else if (value instanceof String text) {
            scalar(text, PLAIN.matcher(text).matches() ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
        } else if (value instanceof Double number) {
            scalar(Figures.exact(number), ScalarStyle.PLAIN);
        } else {
            scalar(value instanceof Boolean ? value.toString() : "null", ScalarStyle.PLAIN);
        }
    }

    private void map(Map<?, ?> map, FlowStyle style) {
        emitter.emit(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style));
        map.forEach((key, part) -> {
            Object bare = remark(part);
            value(key.toString());
            value(bare);
        });
        emitter.emit(new MappingEndEvent());
    }

    /** Writes the comments of a value, if it has any, and returns it without them. */
    private Object remark(Object value) {
        if (!(value instanceof StudyDocument.Remarked remarked)) {
            return value;
        }
        for (String remark : remarked.remarks()) {
            emitter.emit(new CommentEvent(
                    CommentType.BLOCK, " " + Escaping.line(remark), Optional.empty(), Optional.empty()));
        }
        return remarked.value();
    }

    private void scalar(String text, ScalarStyle style) {
        emitter.emit(new ScalarEvent(Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style));
    }

    private static FlowStyle style(Collection<?> parts) {
        boolean flat = parts.stream()
                .noneMatch(
                        part -> part instanceof Map || part instanceof List || part instanceof StudyDocument.Remarked);
        return flat && parts.size() <= MOST_ON_A_LINE ? FlowStyle.FLOW : FlowStyle.BLOCK;
    }

    /** Spells out what would act on a terminal. Only quoted text can hold such a character, and there it means the same. */
    private record Inert(Writer out) implements StreamDataWriter {
        @Override
        public void write(String text) {
            try {
                for (int i = 0; i < text.length(); i++) {
                    char c = text.charAt(i);
                    out.write(c != '\n' && Escaping.isActive(c) ? Escaping.escape(c) : String.valueOf(c));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void write(String text, int offset, int length) {
            write(text.substring(offset, offset + length));
        }
    }
}
