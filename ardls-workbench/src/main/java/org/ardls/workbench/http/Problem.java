package org.ardls.workbench.http;

import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.core.PluginException;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.workbench.refusal.Refusal;

/**
 * Why a request was not carried out.
 *
 * @param messages the faults of a file or an option, each with its place; else empty
 */
public record Problem(int status, String detail, List<Message> messages) {
    /** The problem that an exception stands for; empty if it is a fault of the program. */
    public static Optional<Problem> of(Exception failure) {
        if (failure instanceof Refusal refusal) {
            return Optional.of(new Problem(refusal.status(), refusal.reason(), List.of()));
        } else if (failure instanceof IllegalArgumentException refusal) {
            return Optional.of(
                    new Problem(422, String.valueOf(refusal.getMessage()), ProblemException.messagesOf(refusal)));
        } else if (failure instanceof PluginException plugin) {
            return Optional.of(new Problem(500, String.valueOf(plugin.getMessage()), List.of()));
        } else if (failure instanceof HttpResponseException http) {
            String detail = http.getStatus() == 404
                    ? "There is nothing at this address."
                    : "This request cannot be used at this address.";
            return Optional.of(new Problem(http.getStatus(), detail, List.of()));
        }
        return Optional.empty();
    }

    /** As the problem details of RFC 9457. */
    Map<String, Object> json() {
        return Map.of(
                "type",
                "about:blank",
                "title",
                HttpStatus.forStatus(status).getMessage(),
                "status",
                status,
                "detail",
                detail,
                "problems",
                messages.stream().map(Problem::json).toList());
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
