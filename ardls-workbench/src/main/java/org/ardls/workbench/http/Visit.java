package org.ardls.workbench.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ardls.workbench.json.JsonData;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.store.Secrets;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.StudyTable;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;

/** One request and its response. */
public final class Visit {
    private final Context context;
    private final Site site;
    private final Templates templates;
    private final LanguageChoice languageChoice;
    private byte[] body = new byte[0];
    private Fields typed = Fields.NONE;
    private StudyTable.@Nullable Bearer bearer;
    private @Nullable SentForm sent;
    private @Nullable Problem problem;

    Visit(Context context, Site site, Templates templates) {
        this.context = context;
        this.site = site;
        this.templates = templates;
        this.languageChoice =
                new LanguageChoice(path(), readableQuery().text(Frame.LANGUAGE), header("Accept-Language"), cookies());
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

    public byte[] body() {
        return body;
    }

    /** The fields of the form in the body. */
    public Fields form() {
        return sent().fields();
    }

    /** That form with its file. */
    public SentForm sent() {
        if (sent == null) {
            sent = SentForm.parse(body, header("Content-Type"));
        }
        return sent;
    }

    /** Whether it is a form of one of the pages, and so must be answered by a redirect. */
    public boolean hasTicket() {
        return changesSomething() && !isForApi() && form().has(Frame.TICKET);
    }

    /** A request header; empty if it is absent. */
    public String header(String name) {
        return Objects.requireNonNullElse(context.header(name), "");
    }

    public Cookies cookies() {
        return new Cookies(
                context,
                site.hasHttps()
                        && (site.isPublicHost(header("Host"))
                                || header("X-Forwarded-Proto").equals("https")));
    }

    /** Whether a browser sent it, and not a program that shows a secret. */
    public boolean isFromBrowser() {
        return !isForApi() && header("Authorization").isEmpty();
    }

    /** Whether a script of the page sent it, and will put parts of the answer in place. */
    public boolean isFromScript() {
        return !header("HX-Request").isEmpty();
    }

    /** Whether its sender has closed the connection, and so no longer waits for the answer. */
    public boolean isAbandoned() {
        EndPoint connection = ServletContextRequest.getServletContextRequest(context.req())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint();
        try {
            int read = connection.fill(BufferUtil.allocate(1));
            if (read > 0) { // that was the start of a further request, which its sender repeats on a new connection
                setHeader("Connection", "close");
            }
            return read < 0;
        } catch (IOException e) {
            return true;
        }
    }

    /** The language of the page that answers it. */
    public Language language() {
        return languageChoice.language();
    }

    public LanguageChoice languageChoice() {
        return languageChoice;
    }

    /** What was typed into a form of this page that was refused; nothing if none was. */
    public Fields typed() {
        return typed;
    }

    /** The address to give to others for a path that takes a secret. */
    public String link(String path, String secret) {
        return site.base(header("Host")) + path + "?token=" + secret;
    }

    /** Who can open such an address. */
    public Site.Reach reach() {
        return site.reach(header("Host"));
    }

    /** Answers with a template that takes a decision and a view. */
    public void show(String template, StudyHead study, Object view) {
        show(template, Map.of("study", study, "view", view));
    }

    /** Answers with a template, which gets the {@link Frame} beside these parameters. */
    public void show(String template, Map<String, Object> parameters) {
        languageChoice.remember();
        String query = readableQuery().encodedWithout(Frame.REFUSED, Frame.LANGUAGE, "seen");
        Map<String, Object> all = new HashMap<>(parameters);
        all.put(
                "frame",
                new Frame(
                        problem == null ? "" : problem.reason().in(language()),
                        typed,
                        language(),
                        Secrets.create(),
                        path() + (query.isEmpty() ? "" : "?" + query)));
        send(200, "text/html; charset=utf-8", templates.render(template, all));
    }

    /** Tells a page that asks for news that there is none, if it has seen this version. */
    public boolean answerIfSeen(long version) {
        boolean seen = isFromScript() && query().text("seen").equals(Long.toString(version));
        if (seen) {
            done();
        }
        return seen;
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

    /** Where the browser is sent on to, if it is. */
    Optional<String> destination() {
        return Optional.ofNullable(context.res().getHeader("Location"));
    }

    String path() {
        return context.path();
    }

    boolean isForApi() {
        return Addresses.isForApi(path());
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

    void receive(byte[] bytes) {
        body = bytes;
    }

    void admit(StudyTable.Bearer person) {
        bearer = person;
    }

    void refuse(Problem reason, Fields refusedForm) {
        problem = reason;
        typed = refusedForm;
    }

    /** The page that refuses a malformed query must not fail on it too. */
    private Fields readableQuery() {
        try {
            return query();
        } catch (Refusal malformed) {
            return Fields.NONE;
        }
    }
}
