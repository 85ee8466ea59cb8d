package org.ardls.workbench.http;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Phrases;
import org.ardls.workbench.json.JsonData;
import org.ardls.workbench.refusal.Quota;
import org.ardls.workbench.refusal.Refusal;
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

    private final Site site;
    private final Gate gate;
    private final Consumer<String> faults;
    private final Templates templates = new Templates();
    private final Javalin javalin;

    /** A server that tells its own faults to a listener, by the route and never by the address, which may hold a secret. */
    public WebServer(Site site, Gate gate, List<Route> routes, Consumer<String> faults) {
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
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new ProblemException(Message.of(
                            "cannot-listen",
                            "cannot listen at " + site.address(port) + " (" + cause.getMessage() + "); choose another ")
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
        config.jetty.multipartConfig.maxInMemoryFileSize(Quota.UPLOAD.most(), SizeUnit.BYTES);
        config.routes.before(context -> {
            HEADERS.forEach(context::header);
            gate.checkSource(new Visit(context, site, templates, Quota.ANSWER));
        });
        for (Route route : routes) {
            config.routes.addHttpHandler(
                    HandlerType.findOrCreate(route.method()), route.path(), context -> serve(route, context));
        }
        config.routes.exception(HttpResponseException.class, (failure, context) -> fail(failure, context, "routing"));
        config.routes.exception(Exception.class, (failure, context) -> fail(failure, context, "routing"));
    }

    private void serve(Route route, Context context) {
        Visit visit = new Visit(context, site, templates, route.body());
        try {
            gate.admit(visit, route.access());
            act(route, visit, context.req().getContentLengthLong());
        } catch (RuntimeException failure) {
            fail(failure, context, route.method() + " " + route.path());
        }
    }

    private static void act(Route route, Visit visit, long length) {
        try {
            route.body().check(length);
            route.action().accept(visit);
        } catch (Refusal | IllegalArgumentException refusal) {
            Problem problem = Problem.of(refusal).orElseThrow();
            if (route.page() == null) {
                throw refusal;
            }
            visit.refuse(problem);
            route.page().accept(visit);
        }
    }

    private void fail(Exception failure, Context context, String where) {
        Problem problem = Problem.of(failure).orElseGet(() -> fault(failure, where));
        Visit visit = new Visit(context, site, templates, Quota.ANSWER);
        if (problem.status() == 401) {
            visit.setHeader("WWW-Authenticate", "Bearer");
        } else if (problem.status() == 429) {
            visit.setHeader("Retry-After", "1");
        }
        if (visit.isForApi()) {
            visit.send(
                    problem.status(),
                    "application/problem+json",
                    JsonData.write(problem.json()).getBytes(StandardCharsets.UTF_8));
        } else {
            visit.refuse(problem);
            visit.show("problem", Map.of("problem", problem));
        }
    }

    /** Jdbi's own message would repeat the statement's values, so only the innermost cause is told. */
    private Problem fault(Exception failure, String where) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        StackTraceElement[] trace = cause.getStackTrace();
        faults.accept("a fault in the workbench, in " + where + ": " + Phrases.cause(cause)
                + (trace.length == 0 ? "" : " at " + trace[0]));
        return new Problem(
                500,
                "The workbench has a fault, which it has reported where it was started. All that was saved before is safe.",
                List.of());
    }
}
