package org.ardls.io.batch;

import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.PluginException;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Study;
import org.ardls.core.text.Phrases;
import org.ardls.read.ReadOptions;
import org.ardls.read.document.BatchLine;
import org.ardls.report.json.DecisionJson;
import org.ardls.report.json.Json;
import org.ardls.report.wording.Escaping;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** The output lines for a few input lines: a result or an error for each. */
final class AnsweredLines {
    final ByteArrayOutputStream bytes;
    Tally tally = Tally.NONE;

    private final Ardls solver;
    private final Message.OptionSpelling spelling;
    private final ReadOptions options;
    private final JsonGenerator json;

    AnsweredLines(Ardls solver, ReadOptions given, Message.OptionSpelling spelling, List<Line> lines) {
        this.spelling = spelling;
        this.options = solver.settings().isPartial() ? given.allowingUnfinished(false) : given;
        this.solver = solver;
        this.bytes = new ByteArrayOutputStream(2048 * lines.size());
        this.json = Json.compact(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        for (Line line : lines) {
            json.writeStartObject();
            tally = tally.plus(answer(line));
            json.writeEndObject();
            json.writeRaw('\n');
        }
        json.close();
    }

    private Tally answer(Line line) {
        if (line.bytes == null) {
            return error(line, null, "the line is longer than the limit of 64 MB", false);
        }
        BatchLine parsed = BatchLine.parse(line.bytes, 0, line.bytes.length, line.number, options);
        Study study = parsed.study();
        if (study == null) {
            return error(line, parsed.idJson(), String.join("\n", spelt(parsed.problems())), false);
        }
        Decision decision;
        try {
            decision = solver.solve(study);
        } catch (IllegalArgumentException e) {
            return error(line, parsed.idJson(), String.join("\n", spelt(ProblemException.messagesOf(e))), false);
        } catch (PluginException e) {
            return error(line, parsed.idJson(), String.valueOf(e.getMessage()), true);
        } catch (RuntimeException e) {
            return error(line, parsed.idJson(), "a fault in ARDLS itself: " + Phrases.cause(e), true);
        }
        if (parsed.idJson() != null) {
            writeId(parsed.idJson());
        }
        new DecisionJson(json, false, false).write(decision);
        if (!parsed.notes().isEmpty()) {
            Json.write(json, "notes", spelt(parsed.notes()));
        }
        return new Tally(
                line.consumed, 1, 0, 0, decision.isProvedUnique() ? 0 : 1, decision.hasRefutedProof() ? 1 : 0, null);
    }

    private Tally error(Line line, @Nullable String id, String message, boolean failure) {
        writeId(id == null ? "null" : id);
        json.writeNumberProperty("line", line.number);
        json.writeStringProperty("error", message);
        String place = "line " + line.number;
        return new Tally(
                line.consumed,
                1,
                failure ? 0 : 1,
                failure ? 1 : 0,
                0,
                0,
                message.startsWith(place) ? message : place + ": " + message);
    }

    private void writeId(String id) {
        json.writeName("id");
        json.writeRawValue(Escaping.line(id)); // its escapes are JSON's
    }

    private List<String> spelt(List<Message> messages) {
        return messages.stream().map(message -> message.toString(spelling)).toList();
    }
}
