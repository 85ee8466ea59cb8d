package org.ardls.workbench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ardls.core.Ardls;
import org.ardls.core.PluginRegistry;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.workbench.api.OwnerApi;
import org.ardls.workbench.api.PersonApi;
import org.ardls.workbench.http.Gate;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Site;
import org.ardls.workbench.http.WebServer;
import org.ardls.workbench.pages.Assets;
import org.ardls.workbench.pages.EntrancePages;
import org.ardls.workbench.pages.GuestPages;
import org.ardls.workbench.pages.HistoryPage;
import org.ardls.workbench.pages.HomePage;
import org.ardls.workbench.pages.ItemPage;
import org.ardls.workbench.pages.JudgePage;
import org.ardls.workbench.pages.MapForms;
import org.ardls.workbench.pages.MatrixPage;
import org.ardls.workbench.pages.MeetingPage;
import org.ardls.workbench.pages.MustsPage;
import org.ardls.workbench.pages.OpenLinkPage;
import org.ardls.workbench.pages.OutlinePage;
import org.ardls.workbench.pages.PeoplePage;
import org.ardls.workbench.pages.PersonPage;
import org.ardls.workbench.pages.SegmentsPage;
import org.ardls.workbench.pages.TablePage;
import org.ardls.workbench.pages.UploadPage;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.solving.Engine;
import org.ardls.workbench.store.BulkWrites;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.Doorway;
import org.ardls.workbench.store.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * A running workbench: the pages, the API and the store of one folder.
 *
 * <pre>{@code
 * try (Workbench workbench = Workbench.builder(folder).port(0).start()) {
 *     open(workbench.ownerLink());
 * }
 * }</pre>
 */
public final class Workbench implements AutoCloseable {
    private static final int NEXT_PORTS = 10;

    private final Database database;
    private final Engine engine;
    private final Site site;
    private final List<Route> routes = new ArrayList<>();
    private final WebServer server;
    private final Doorway doorway;
    private final Doorway.Whereabouts whereabouts;
    private final String ownerLink;

    private Workbench(Builder choices, Site site, Database database) {
        this.database = database;
        this.site = site;
        new BulkWrites(database).sweep();
        PluginRegistry plugins = choices.plugins != null ? choices.plugins : PluginRegistry.load();
        engine = new Engine(
                database, plugins, choices.solvers != null ? choices.solvers : options -> plain(options, plugins));
        String secret = Secrets.create();
        doorway = new Doorway(choices.folder);
        Gate gate = new Gate(database, site, doorway, secret);
        routes.addAll(new OwnerApi(database, engine).routes());
        routes.addAll(new PersonApi(database).routes());
        routes.addAll(Assets.routes());
        routes.addAll(new HomePage(database, engine, gate).routes());
        routes.addAll(new UploadPage(database, engine).routes());
        routes.addAll(new MapForms(database, engine).routes());
        routes.addAll(new OutlinePage(database).routes());
        routes.addAll(new HistoryPage(database).routes());
        routes.addAll(new ItemPage(database).routes());
        routes.addAll(new TablePage(database, engine).routes());
        routes.addAll(new JudgePage(database, engine).routes());
        routes.addAll(new MatrixPage(database, engine).routes());
        routes.addAll(new PeoplePage(database).routes());
        routes.addAll(new SegmentsPage(database).routes());
        routes.addAll(new OpenLinkPage(database).routes());
        routes.addAll(new PersonPage(database, engine).routes());
        routes.addAll(new MeetingPage(database, engine).routes());
        routes.addAll(new MustsPage(database).routes());
        routes.addAll(new EntrancePages(database, gate).routes());
        routes.addAll(new GuestPages(database, engine).routes());
        server = new WebServer(site, gate, database, routes, choices.faults);
        int port = server.start(choices.host, choices.yields ? freePort(choices.host, choices.port) : choices.port);
        whereabouts = new Doorway.Whereabouts(site.ownAddress(port), choices.host);
        ownerLink = whereabouts.address() + "/?token=" + secret;
    }

    /** A builder for the workbench whose data is in this folder, which is made if it is absent. */
    public static Builder builder(Path folder) {
        return new Builder(folder);
    }

    /** The address that lets the owner in. Its secret is new at each start, and is stored nowhere. */
    public String ownerLink() {
        return ownerLink;
    }

    /** A link that lets the owner in once, within ten minutes. Give a browser this one, as others may see its arguments. */
    public String linkForOneVisit() throws IOException {
        return doorway.link(whereabouts);
    }

    /** Whether other machines can reach it while no https address was given for them. */
    public boolean isExposed() {
        return site.isExposed();
    }

    /**
     * Adds a study as a decision, unless one was made from the same study before.
     *
     * @return whether it was added
     * @throws IllegalArgumentException if it is past a limit
     */
    public boolean add(Study study) {
        try {
            return new BulkWrites(database).createOnce(study);
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(refusal.reason(), refusal);
        }
    }

    /** Stops serving, and closes the store. */
    @Override
    public void close() throws IOException {
        try (database;
                engine) {
            server.close();
            doorway.clear();
        }
    }

    List<Route> routes() {
        return List.copyOf(routes);
    }

    /** The first free port of ten, so that people's links are the same at the next start; or else 0, for any. */
    private static int freePort(String host, int first) {
        for (int port = first; port < first + NEXT_PORTS; port++) {
            try (ServerSocket trial = new ServerSocket(port, 1, InetAddress.getByName(host))) {
                return trial.getLocalPort();
            } catch (IOException | IllegalArgumentException busy) {
                // The next may be free.
            }
        }
        return 0;
    }

    private static Ardls.Builder plain(Map<String, String> options, PluginRegistry plugins) {
        if (!options.isEmpty()) {
            throw new IllegalArgumentException(
                    "this workbench takes no options for solving: " + Names.list(options.keySet()));
        }
        return Ardls.builder().plugins(plugins);
    }

    /** Collects a workbench's choices. Not thread-safe. */
    public static final class Builder {
        private final Path folder;
        private String host = "127.0.0.1";
        private int port = 8642;
        private boolean yields;
        private String publicUrl = "";
        private @Nullable PluginRegistry plugins;
        private @Nullable Function<Map<String, String>, Ardls.Builder> solvers;
        private Consumer<String> faults = fault -> {};

        private Builder(Path folder) {
            this.folder = folder;
        }

        /** The address to listen on; 127.0.0.1 by default. */
        public Builder host(String name) {
            host = name;
            return this;
        }

        /** The port; 8642 by default, and 0 for any that is free. */
        public Builder port(int number) {
            port = number;
            return this;
        }

        /** Takes another port if that one is busy, and does not refuse. */
        public Builder anotherPortIfBusy() {
            yields = true;
            return this;
        }

        /** What people's links begin with, such as the address of a proxy. */
        public Builder publicUrl(String url) {
            publicUrl = url;
            return this;
        }

        /** The operators and optimizers; by default, the installed ones. */
        public Builder plugins(PluginRegistry registry) {
            plugins = registry;
            return this;
        }

        /**
         * What makes a solver from the options of a request, by name. The pages solve with what it makes of none. It
         * throws {@link IllegalArgumentException} for an option that it does not take, which by default is any.
         */
        public Builder solvers(Function<Map<String, String>, Ardls.Builder> fromOptions) {
            solvers = fromOptions;
            return this;
        }

        /** Who is told of the workbench's own faults, in a line that holds no secret; nobody by default. */
        public Builder faults(Consumer<String> listener) {
            faults = listener;
            return this;
        }

        /**
         * A {@linkplain Workbench#linkForOneVisit link for one visit} to the workbench that already runs on this folder; empty until
         * that one listens. Ask only after {@link #start} has failed with the code {@code folder-in-use}.
         *
         * @throws IllegalArgumentException if other machines are to reach this one, and that one listens elsewhere
         */
        public Optional<String> linkToRunning() throws IOException {
            Doorway doorway = new Doorway(folder);
            Doorway.Whereabouts running = doorway.whereabouts().orElse(null);
            if (running == null) {
                return Optional.empty();
            } else if (!running.host().equals(host) && new Site(host, "").isExposed()) {
                throw new ProblemException(Message.of(
                        "folder-in-use",
                        "the workbench is running already, but on " + running.host()
                                + "; stop it, as by closing its window, and start this one again"));
            }
            return Optional.of(doorway.link(running));
        }

        /**
         * Opens the store and starts to listen.
         *
         * @throws IllegalArgumentException if the address cannot be had, or the store is newer or in use
         */
        public Workbench start() throws IOException {
            Site site = new Site(host, publicUrl);
            Database database = Database.open(folder);
            Workbench workbench;
            try {
                workbench = new Workbench(this, site, database);
            } catch (RuntimeException e) {
                database.close();
                throw e;
            }
            try {
                workbench.doorway.announce(workbench.whereabouts);
                return workbench;
            } catch (IOException e) {
                workbench.close();
                throw e;
            }
        }
    }
}
