package org.ardls.workbench.http;

import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.core.PluginException;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.workbench.json.JsonData;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.language.Saying;
import org.ardls.workbench.refusal.Refusal;

/**
 * Why a request was not carried out.
 *
 * @param messages the faults of a file or an option, each with its place; else empty
 */
public record Problem(int status, Saying reason, List<Message> messages) {
    /** A problem that has words in English alone. In another language, a general sentence stands for them. */
    static Problem inEnglish(int status, String reason, List<Message> messages) {
        return new Problem(
                status,
                language -> language.equals(Language.ENGLISH) ? reason : language.say("refusal.other"),
                messages);
    }

    /** The problem that an exception stands for; empty if it is a fault of the program. */
    static Optional<Problem> of(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return Optional.of(refusal.saying()
                    .map(saying -> new Problem(refusal.status(), saying, List.of()))
                    .orElseGet(() -> inEnglish(refusal.status(), refusal.reason(), List.of())));
        } else if (failure instanceof IllegalArgumentException refusal) {
            return Optional.of(
                    inEnglish(422, String.valueOf(refusal.getMessage()), ProblemException.messagesOf(refusal)));
        } else if (failure instanceof PluginException plugin) {
            return Optional.of(inEnglish(500, String.valueOf(plugin.getMessage()), List.of()));
        } else if (failure instanceof HttpResponseException http) {
            String detail = http.getStatus() == 404
                    ? "There is nothing at this address."
                    : "This request cannot be used at this address.";
            return Optional.of(inEnglish(http.getStatus(), detail, List.of()));
        }
        return Optional.empty();
    }

    /** As the problem details of RFC 9457. */
    byte[] json() {
        return JsonData.write(Map.of(
                        "type",
                        "about:blank",
                        "title",
                        HttpStatus.forStatus(status).getMessage(),
                        "status",
                        status,
                        "detail",
                        reason.in(Language.ENGLISH),
                        "problems",
                        messages.stream().map(Problem::json).toList()))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static Map<String, Object> json(Message message) {
        Map<String, Object> json = new HashMap<>(Map.of(
                "code", message.code(),
                "message", message.toString(),
                "options", message.options(),
                "path", message.place().path()));
        message.place().sheet().ifPresent(sheet -> json.put("sheet", sheet));
        message.place().cells().ifPresent(cells -> json.put("cells", cells));
        message.place().line().ifPresent(line -> json.put("line", line));
        return json;
    }
}
