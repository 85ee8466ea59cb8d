package org.ardls.workbench.http;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** The cookies of a request and of its response. Scripts can read none of them. */
public final class Cookies {
    private static final Duration LIFE = Duration.ofDays(180);
    private static final String SET = "Set-Cookie";

    private final Context context;
    private final boolean https;

    Cookies(Context context, boolean https) {
        this.context = context;
        this.https = https;
    }

    /** A cookie's value; empty if it is absent. */
    public String get(String name) {
        return Objects.requireNonNullElse(context.cookie(name), "");
    }

    /** Sets a cookie for the addresses at and below a path. The empty value removes it. */
    public void put(String name, String value, String path) {
        context.res()
                .addHeader(
                        SET,
                        name + "=" + value + "; Path=" + path + "; Max-Age=" + (value.isEmpty() ? 0 : LIFE.toSeconds())
                                + "; HttpOnly; SameSite=Lax" + (https ? "; Secure" : ""));
    }

    /** The headers that the response has for them so far. */
    List<String> set() {
        return List.copyOf(context.res().getHeaders(SET));
    }

    void setAgain(List<String> headers) {
        headers.forEach(header -> context.res().addHeader(SET, header));
    }
}
