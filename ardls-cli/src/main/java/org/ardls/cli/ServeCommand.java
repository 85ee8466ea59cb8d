package org.ardls.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.ardls.core.Ardls;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.workbench.Workbench;

/** Runs the workbench until the process is stopped. */
final class ServeCommand implements Command {
    private static final int LAST_PORT = 65_535;
    private static final int USUAL_PORT = 8642;

    /** How long a workbench that is just starting is waited for, in tenths of a second. */
    private static final int MOST_WAITS = 200;

    private static final Option HOST = new Option("host", "ADDRESS", "The address to listen on (default 127.0.0.1).");
    private static final Option PORT = new Option("port", "NUMBER", "The port (default 8642); 0 takes a free one.");
    private static final Option DATA =
            new Option("data", "DIR", "The folder of the decisions (default: where the system keeps your data).");
    private static final Option OPEN = new Option(
            "open", "", "Open it in your browser, also if it is running already. A busy default port is passed over.");
    private static final Option PUBLIC_URL =
            new Option("public-url", "URL", "What people's links begin with, such as https://ahp.example.org.");

    /** The options that choose a solver, on the command line for every decision and in a request for itself. */
    private static final List<Option> SOLVING = List.of(
            SolverOptions.METHOD,
            SolverOptions.ANCHOR,
            SolverOptions.LAMBDA,
            SolverOptions.ALPHA,
            SolverOptions.BASE_LAMBDA,
            SolverOptions.OPTIMIZER,
            SolverOptions.RANDOM_INDEX,
            SolverOptions.MAX_CR,
            SolverOptions.EXCLUDE,
            SolverOptions.SYNTHESIS,
            SolverOptions.PROOF_BUDGET);

    @Override
    public String summary() {
        return "A workbench in the browser: build a decision, ask the people, meet on the result.";
    }

    @Override
    public List<Option> options() {
        return Option.all(
                List.of(OPEN, HOST, PORT, DATA, PUBLIC_URL),
                ReaderOptions.ALL,
                SOLVING,
                List.of(SolverOptions.PLUGINS));
    }

    @Override
    public Operand operand() {
        return Operand.OPTIONAL;
    }

    @Override
    public int run(Invocation call) throws IOException {
        try {
            new Serving(call).run();
        } catch (NoClassDefFoundError e) {
            call.streams.say(
                    "error",
                    "serve needs the jars of lib/workbench, which the launcher adds; missing: " + e.getMessage());
            return Main.FAILURE;
        }
        return Main.DONE;
    }

    /** A class of its own, so that the help and the completion script load nothing of the workbench. */
    private static final class Serving {
        private final Invocation call;
        private final Arguments arguments;

        Serving(Invocation call) {
            this.call = call;
            this.arguments = call.arguments;
        }

        void run() throws IOException {
            call.solver(); // refuses wrong options before any file is made
            Study study = arguments.file.isEmpty()
                    ? null
                    : call.study(ReaderOptions.reader(arguments).allowingUnfinished());
            Workbench.Builder builder = builder();
            Workbench started;
            try {
                started = builder.start();
            } catch (ProblemException e) {
                if (!arguments.has(OPEN) || !e.messages().get(0).code().equals("folder-in-use")) {
                    throw e;
                }
                reopen(linkToRunning(builder).orElseThrow(() -> e));
                return;
            }
            CountDownLatch stopping = new CountDownLatch(1);
            CountDownLatch stopped = new CountDownLatch(1);
            try (Workbench workbench = started) {
                if (study != null && !workbench.add(study)) {
                    call.streams.say("note", arguments.file + " was added before, and is among the decisions");
                }
                Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                    stopping.countDown();
                    await(stopped);
                }));
                announce(workbench);
                if (arguments.has(OPEN) && !Browser.open(workbench.linkForOneVisit())) {
                    call.streams.say("note", "no browser could be opened; copy the link into one");
                }
                await(stopping);
            } finally {
                stopped.countDown();
            }
        }

        private Workbench.Builder builder() {
            Workbench.Builder builder = Workbench.builder(folder())
                    .publicUrl(arguments.text(PUBLIC_URL))
                    .plugins(call.plugins())
                    .solvers(this::solver)
                    .faults(fault -> call.streams.say("error", fault));
            if (arguments.has(HOST)) {
                builder.host(arguments.text(HOST));
            }
            if (arguments.has(PORT)) {
                return builder.port((int) arguments.whole(PORT, 0, LAST_PORT));
            }
            // A proxy forwards to one port, so behind a public URL another would be of no use.
            return arguments.has(OPEN) && !arguments.has(PUBLIC_URL) ? builder.anotherPortIfBusy() : builder;
        }

        private Path folder() {
            return arguments.has(DATA)
                    ? Path.of(arguments.text(DATA))
                    : Platform.current().dataFolder(System.getenv());
        }

        private static Optional<String> linkToRunning(Workbench.Builder builder) throws IOException {
            Optional<String> link = builder.linkToRunning();
            for (int waits = 0; link.isEmpty() && waits < MOST_WAITS; waits++) {
                LockSupport.parkNanos(100_000_000);
                link = builder.linkToRunning();
            }
            return link;
        }

        private void reopen(String link) throws IOException {
            if (Browser.open(link)) {
                call.streams.say("note", "the workbench is running already, and was opened again");
            } else {
                call.streams.say(
                        "note",
                        "the workbench is running already, but no browser could be opened; this link works once");
                print(link);
            }
            if (!arguments.file.isEmpty()) {
                throw new IllegalArgumentException(
                        arguments.file + " was not added to the running workbench; drop it on its first page");
            }
            arguments.command.options().stream()
                    .filter(option ->
                            arguments.has(option) && !List.of(OPEN, DATA, HOST).contains(option))
                    .filter(option -> !option.equals(PORT)
                            || arguments.whole(PORT, 0, LAST_PORT)
                                    != URI.create(link).getPort())
                    .forEach(option -> call.streams.say(
                            "warning", option.flag() + " has no effect on the running workbench; stop it first"));
        }

        private void announce(Workbench workbench) throws IOException {
            int port = URI.create(workbench.ownerLink()).getPort();
            if (!arguments.has(PORT) && port != USUAL_PORT) {
                call.streams.say(
                        "note",
                        "the port " + USUAL_PORT + " is busy, so the workbench is on " + port
                                + "; links that you sent earlier need that number in its place");
            }
            if (workbench.isExposed()) {
                call.streams.say(
                        "warning",
                        "other machines can reach the workbench, and links and answers cross the network unencrypted; beyond a room that you trust, put it behind an https proxy, and give its address as --public-url");
            }
            call.streams.say(
                    "note",
                    "decisions are kept in " + folder()
                            + "; open this link, and keep it to yourself. Ctrl+C stops the workbench");
            print(workbench.ownerLink());
        }

        private void print(String link) throws IOException {
            call.streams.out.write((link + "\n").getBytes(StandardCharsets.UTF_8));
            call.streams.out.flush();
        }

        /** The solver of the command line, with a request's options on top. No request can name a file. */
        private Ardls.Builder solver(Map<String, String> requested) {
            Map<Option, List<String>> values = new HashMap<>();
            SOLVING.stream().filter(arguments::has).forEach(option -> values.put(option, arguments.texts(option)));
            List<Option> allowed = Option.all(SOLVING, List.of(SolverOptions.GROUP, SolverOptions.PARTIAL));
            List<String> names = allowed.stream().map(option -> option.name).toList();
            requested.forEach((name, value) -> {
                if (!names.contains(name)) {
                    throw new ProblemException(Message.of("unknown-name")
                            .name("name", name)
                            .say(" is not an option for solving; " + Names.suggest(name, names)));
                }
                values.put(allowed.get(names.indexOf(name)), List.of(value));
            });
            values.remove(SolverOptions.PARTIAL, List.of("false"));
            return SolverOptions.builder(new Arguments(arguments.command, "", values), call.plugins(), List.of());
        }

        private static void await(CountDownLatch signal) {
            try {
                signal.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
