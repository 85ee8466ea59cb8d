package org.ardls.workbench.http;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Phrases;
import org.ardls.workbench.store.Database;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Serves routes: checks each request at the gate, and turns whatever goes wrong into a page or problem details. */
public final class WebServer implements AutoCloseable {
    private static final int MOST_THREADS = 100;
    private static final int LEAST_THREADS = 4;

    /** With no-referrer, browsers would send "null" as the origin of a form. This policy sends the origin alone. */
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
            "Referrer-Policy",
            "strict-origin",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private static final String PROBLEM_JSON = "application/problem+json";

    private final Site site;
    private final Gate gate;
    private final Tickets tickets;
    private final Consumer<String> faults;
    private final Templates templates = new Templates();
    private final Javalin javalin;

    /** A server that tells its own faults to a listener, by the route and never by the address, which may hold a secret. */
    public WebServer(Site site, Gate gate, Database database, List<Route> routes, Consumer<String> faults) {
        this.tickets = new Tickets(database);
        this.site = site;
        this.gate = gate;
        this.faults = faults;
        this.javalin = Javalin.create(config -> configure(config, routes));
    }

    /** Starts to listen, and gives the port. */
    public int start(String host, int port) {
        try {
            return javalin.start(host, port).port();
        } catch (RuntimeException e) {

            throw new ProblemException(Message.of(
                            "cannot-listen",
                            "cannot listen at " + site.address(port) + " ("
                                    + innermost(e).getMessage() + "); choose another ")
                    .option("port")
                    .say(" or ")
                    .option("host"));
        }
    }

    @Override
    public void close() {
        javalin.stop();
    }

    private void configure(JavalinConfig config, List<Route> routes) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.jetty.threadPool = new QueuedThreadPool(MOST_THREADS, LEAST_THREADS);
        config.jetty.modifyServer(server -> server.setErrorHandler(WebServer::refuseMalformed));
        config.routes.before(context -> {
            HEADERS.forEach(context::header);
            gate.checkSource(new Visit(context, site, templates));
        });
        for (Route route : routes) {
            for (String method : route.method().equals("GET") ? List.of("GET", "HEAD") : List.of(route.method())) {
                config.routes.addHttpHandler(
                        HandlerType.findOrCreate(method), route.path(), context -> serve(route, context));
            }
        }
        config.routes.exception(HttpResponseException.class, (failure, context) -> {
            if (failure.getStatus() == 405) {
                context.header("Allow", String.join(", ", failure.getDetails().values()));
            }
            fail(failure, new Visit(context, site, templates), context, "routing");
        });
        config.routes.exception(
                Exception.class,
                (failure, context) -> fail(failure, new Visit(context, site, templates), context, "routing"));
    }

    /** The body is read only for someone who is let in. */
    private void serve(Route route, Context context) {
        Visit visit = new Visit(context, site, templates);
        String where = route.method() + " " + route.path();
        try {
            gate.admit(visit, route.access());
            route.body().check(context.req().getContentLengthLong());
            if (!visit.changesSomething()) {
                tickets.carryOut(route, visit);
                return;
            }
            context.future(() -> BodyReader.read(context.req(), route.body())
                    .thenAccept(body -> {
                        visit.receive(body);
                        tickets.carryOut(route, visit);
                    })
                    .exceptionally(wrapped -> {
                        fail(Objects.requireNonNullElse(wrapped.getCause(), wrapped), visit, context, where);
                        return null;
                    }));
        } catch (RuntimeException failure) {
            fail(failure, visit, context, where);
        }
    }

    private void fail(Throwable failure, Visit visit, Context context, String where) {
        Problem problem = Problem.of(failure).orElseGet(() -> fault(failure, where));
        if (problem.status() == 401) {
            visit.setHeader("WWW-Authenticate", "Bearer");
        } else if (problem.status() == 429) {
            visit.setHeader("Retry-After", "1");
        }
        if (visit.isForApi()) {
            visit.send(problem.status(), PROBLEM_JSON, problem.json());
        } else {
            visit.refuse(problem, Fields.NONE);
            visit.show("problem", Map.of("status", problem.status()));
            context.status(problem.status());
        }
    }

    /** Answers what Jetty refuses before any route sees it. It then has no path, so even a browser gets JSON. */
    private static boolean refuseMalformed(Request request, Response response, Callback callback) {
        String cause = Objects.toString(request.getAttribute(ErrorHandler.ERROR_MESSAGE), "it is malformed");
        Problem problem = Problem.inEnglish(response.getStatus(), "The request cannot be read: " + cause, List.of());
        HEADERS.forEach(response.getHeaders()::put);
        response.getHeaders().put("Content-Type", PROBLEM_JSON);
        response.write(true, ByteBuffer.wrap(problem.json()), callback);
        return true;
    }

    /** Jdbi's own message would repeat the statement's values, so only the innermost cause is told. */
    private Problem fault(Throwable failure, String where) {
        Throwable cause = innermost(failure);
        StackTraceElement[] trace = cause.getStackTrace();
        faults.accept("a fault in the workbench, in " + where + ": " + Phrases.cause(cause)
                + (trace.length == 0 ? "" : " at " + trace[0]));
        return Problem.inEnglish(
                500,
                Database.isDamage(failure)
                        ? "The store is damaged. Stop the workbench, keep a copy of its folder, and restore a backup."
                        : "The workbench has a fault, which it has reported where it was started.",
                List.of());
    }

    private static Throwable innermost(Throwable failure) {
        return failure.getCause() == null ? failure : innermost(failure.getCause());
    }
}
