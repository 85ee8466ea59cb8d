package org.ardls.workbench.http;

import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ardls.workbench.json.JsonData;
import org.ardls.workbench.refusal.Quota;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.store.StudyTable;
import org.jspecify.annotations.Nullable;

/** One request and its response. */
public final class Visit {
    private static final Duration COOKIE_LIFE = Duration.ofDays(180);

    private final Context context;
    private final Site site;
    private final Templates templates;
    private final Quota bodyLimit;
    private StudyTable.@Nullable Bearer bearer;
    private @Nullable Fields form;
    private @Nullable Problem problem;

    /** A file from a form. */
    public static final class SentFile {
        private final String name;
        private final byte[] bytes;

        SentFile(String name, byte[] bytes) {
            this.name = name;
            this.bytes = bytes;
        }

        public String name() {
            return name;
        }

        public byte[] bytes() {
            return bytes;
        }
    }

    Visit(Context context, Site site, Templates templates, Quota bodyLimit) {
        this.context = context;
        this.site = site;
        this.templates = templates;
        this.bodyLimit = bodyLimit;
    }

    /** The person who sent it, on a route for people. */
    public StudyTable.Bearer bearer() {
        return Objects.requireNonNull(bearer, "this route is not for people");
    }

    /** A number in the path. */
    public int id(String name) {
        if (!segment(name).matches("\\d{1,9}")) {
            throw Refusal.absent("There is nothing at this address.");
        }
        return Integer.parseInt(segment(name));
    }

    /** A part of the path; empty if the route has none of this name. */
    public String segment(String name) {
        return context.pathParamMap().getOrDefault(name, "");
    }

    public Fields query() {
        return Fields.parse(Objects.requireNonNullElse(context.queryString(), ""));
    }

    /** The body as a form. */
    public Fields form() {
        if (form == null) {
            form = Fields.parse(new String(body(), StandardCharsets.UTF_8));
        }
        return form;
    }

    /** The body, which can be read once. Reading stops at the route's limit. */
    public byte[] body() {
        try {
            byte[] body = context.req().getInputStream().readNBytes(bodyLimit.most() + 1);
            bodyLimit.check(body.length);
            return body;
        } catch (IOException e) {
            throw new Refusal(400, "The request broke off before its end.");
        }
    }

    /** The file in a field of a multipart form. */
    public SentFile file(String field) {
        if (context.req().getContentLengthLong() < 0) {
            throw new Refusal(411, "A form with a file must say its length.");
        }
        UploadedFile file;
        try {
            file = context.uploadedFile(field);
            if (file != null && !file.filename().isEmpty()) {
                try (InputStream content = file.content()) {
                    return new SentFile(file.filename(), content.readAllBytes());
                }
            }
        } catch (Exception e) { // Javalin lets the servlet's checked exceptions through undeclared
            throw new Refusal(400, "The form with the file did not arrive whole. Send it again.");
        }
        throw Refusal.invalid("Choose a file first.");
    }

    /** A request header; empty if it is absent. */
    public String header(String name) {
        return Objects.requireNonNullElse(context.header(name), "");
    }

    /** A cookie's value; empty if it is absent. */
    public String cookie(String name) {
        return Objects.requireNonNullElse(context.cookie(name), "");
    }

    /** Whether a script of the page sent it, and will put parts of the answer in place. */
    public boolean isFromScript() {
        return !header("HX-Request").isEmpty();
    }

    /** Why the form was refused, when its page is shown again. */
    public Optional<Problem> problem() {
        return Optional.ofNullable(problem);
    }

    /** What was typed into a refused form; nothing if none was refused. */
    public Fields typed() {
        return problem == null || form == null ? Fields.NONE : form;
    }

    /** The address to give to others for a path that takes a secret. */
    public String link(String path, String secret) {
        return site.base(header("Host")) + path + "?token=" + secret;
    }

    /** Whether such an address works on this machine only. */
    public boolean linksAreLocal() {
        return site.isLocalOnly();
    }

    /** Sets a cookie that scripts cannot read, for the addresses at and below a path. */
    public void remember(String name, String value, String path) {
        boolean https = site.hasHttps()
                && (site.isPublicHost(header("Host"))
                        || header("X-Forwarded-Proto").equals("https"));
        context.res()
                .addHeader(
                        "Set-Cookie",
                        name + "=" + value + "; Path=" + path + "; Max-Age=" + COOKIE_LIFE.toSeconds()
                                + "; HttpOnly; SameSite=Lax" + (https ? "; Secure" : ""));
    }

    /** Answers with a template and its parameters. */
    public void show(String template, Map<String, Object> parameters) {
        send(
                problem == null ? 200 : problem.status(),
                "text/html; charset=utf-8",
                templates.render(template, parameters));
    }

    public void json(int status, Object value) {
        send(status, "application/json", JsonData.write(value).getBytes(StandardCharsets.UTF_8));
    }

    public void send(int status, String mediaType, byte[] bytes) {
        context.status(status).contentType(mediaType).result(bytes);
    }

    /** Answers with a file to save, whose name is of ASCII letters, digits, points and hyphens. */
    public void download(String fileName, String mediaType, byte[] bytes) {
        setHeader("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
        send(200, mediaType, bytes);
    }

    public void setHeader(String name, String value) {
        context.header(name, value);
    }

    /** Answers without content. */
    public void done() {
        context.status(204);
    }

    /** Sends the browser on to a path of this site. */
    public void redirect(String path) {
        context.status(303).header("Location", path);
    }

    boolean isForApi() {
        return context.path().startsWith("/api/");
    }

    boolean changesSomething() {
        return !context.req().getMethod().equals("GET")
                && !context.req().getMethod().equals("HEAD");
    }

    /** The address that it came from. */
    String sender() {
        return context.req().getRemoteAddr();
    }

    int localPort() {
        return context.req().getLocalPort();
    }

    void admit(StudyTable.Bearer person) {
        bearer = person;
    }

    void refuse(Problem reason) {
        problem = reason;
    }
}
