package org.ardls.workbench.api;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.ardls.core.message.Message;
import org.ardls.io.StudyReading;
import org.ardls.workbench.contents.StudyImport;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Bundled;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.json.JsonData;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.solving.Engine;
import org.ardls.workbench.solving.StudyFileKind;
import org.ardls.workbench.store.BulkWrites;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyTable;

/** The part of the API that makes decisions, invites people and gives results. */
public final class OwnerApi {
    private static final String BODY = "the request";

    private final Database database;
    private final Engine engine;

    public OwnerApi(Database database, Engine engine) {
        this.database = database;
        this.engine = engine;
    }

    public List<Route> routes() {
        Route.Access owner = Route.Access.OWNER;
        byte[] description = Bundled.bytes("openapi.json");
        return List.of(
                Route.get(
                        "/api/openapi.json",
                        Route.Access.ASSET,
                        visit -> visit.send(200, "application/json", description)),
                Route.post("/api/solve", owner, this::solve).takingFile(),
                Route.get("/api/studies", owner, this::list),
                Route.post("/api/studies", owner, this::create).takingFile(),
                Route.get("/api/studies/{id}/model", owner, visit -> send(visit, StudyFileKind.JSON_MODEL)),
                Route.get("/api/studies/{id}/result", owner, visit -> send(visit, StudyFileKind.RESULT)),
                Route.post("/api/studies/{id}/people", owner, this::invite),
                Route.post("/api/studies/{id}/close", owner, visit -> setClosed(visit, true)),
                Route.post("/api/studies/{id}/reopen", owner, visit -> setClosed(visit, false)));
    }

    private void solve(Visit visit) {
        visit.send(
                200,
                "application/json",
                engine.solve(visit.body(), BODY, visit.query().all(), visit::isAbandoned));
    }

    private void list(Visit visit) {
        List<Map<String, Object>> studies = database
                .read(tables -> tables.studies().all())
                .stream()
                .filter(study -> !study.binned())
                .map(study -> Map.<String, Object>of(
                        "id", Integer.toString(study.id()), "goal", study.goal(), "closed", study.closed()))
                .toList();
        visit.json(200, Map.of("studies", studies));
    }

    private void create(Visit visit) {
        StudyReading reading = engine.read(visit.body(), BODY, visit.query().all(), false, visit::isAbandoned);
        String owner = database.read(tables -> tables.likelyOwner(reading.study()));
        int id = new BulkWrites(database)
                .create(StudyImport.of(reading.study(), owner), reading.study().provenance());
        visit.json(201, Map.of("id", Integer.toString(id), "notes", Message.sentences(reading.notes())));
    }

    private void send(Visit visit, StudyFileKind kind) {
        visit.send(
                200,
                kind.mediaType(),
                engine.make(kind, visit.id("id"), visit.query().all(), StudyFileKind.Extras.NONE, visit::isAbandoned));
    }

    private void invite(Visit visit) {
        int id = visit.id("id");
        JsonData body = JsonData.parse(new String(visit.body(), StandardCharsets.UTF_8));
        String name = Typed.name(body.get("name").text(), "A person");
        String secret = database.write(
                        tables -> tables.people(tables.studies().get(id).id()).invite(List.of(name)))
                .get(0)
                .secret();
        visit.json(201, Map.of("link", visit.link(Addresses.INVITATION, secret), "token", secret));
    }

    private void setClosed(Visit visit, boolean closed) {
        int id = visit.id("id");
        database.update(
                tables -> tables.studies().set(tables.studies().get(id).id(), StudyTable.Switch.CLOSED, closed));
        visit.done();
    }
}
