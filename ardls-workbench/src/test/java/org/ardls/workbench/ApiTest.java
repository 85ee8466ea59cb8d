package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ardls.core.Ardls;
import org.ardls.core.study.Study;
import org.ardls.workbench.json.JsonData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest extends ServedTest {
    @Test
    void aFileIsSolvedAsTheReadmeSays() {
        Map<String, Double> ranking = Client.ranking(owner.post("/api/solve", Client.example("fintech.yaml")));
        assertEquals(0.3455, ranking.get("Robo-advisory"), 5e-5);
        assertEquals(0.1628, ranking.get("P2P lending"), 5e-5);
    }

    @Test
    void aFaultyFileIsRefusedWithItsPlaceAndOptions() {
        String survey = "id,a_b,a_c,b_c\nR1,3,2,-2\n";
        Client.Reply refusal = owner.post("/api/solve", survey).expect(422);
        assertEquals("application/problem+json", refusal.header("Content-Type"));
        assertEquals(
                List.of("survey"),
                refusal.json().get("problems").list().get(0).get("options").texts());
        assertEquals(
                "a",
                Client.ranking(owner.post("/api/solve?survey=positive-left", survey))
                        .keySet()
                        .iterator()
                        .next());
        owner.post("/api/solve", CARS).expect(422);
    }

    @Test
    void aDroppedFileSaysWhichOfItsMatricesCouldNotBeRead() {
        String file =
                "Goal,Cost,Fit\nCost,1,2\nFit,1/2,1\n\nCost,X,Y,Z\nX,1,2,4\nY,1/2,1,2\nZ,1/4,1/2,1\n\nFit,X,Y,Z\nX,1,3,4\nY,1/2,1,2\nZ,1/4,1/2,1\n";
        String body =
                "--B\r\nContent-Disposition: form-data; name=file; filename=a.csv\r\n\r\n" + file + "\r\n--B--\r\n";
        String page = owner.send("POST", "/uploads", body, "Content-Type", "multipart/form-data; boundary=B")
                .expect(303)
                .header("Location");
        String text = owner.get(page).expect(200).text();
        assertTrue(text.contains("must be the reciprocal") && text.contains("Cells to correct"), text);
        assertFalse(owner.get(page + "?triangle=upper").expect(200).text().contains("Cells to correct"));
    }

    @Test
    void aPersonIsAskedEachPairOnceAndIsToldWhenItIsEnough() {
        String study = owner.create("criteria: [A, B, C, D, E]");
        Client ann = owner.invite(study, "Ann");
        Map<String, Double> worth = Map.of("A", 1.0, "B", 2.0, "C", 3.0, "D", 6.0, "E", 8.0);
        List<String> asked = new ArrayList<>();
        int reversed = 0;
        for (Client.Reply reply = ann.get("/api/question"); reply.status() != 204; reply = ann.get("/api/question")) {
            List<String> pair = reply.expect(200).json().get("pair").texts();
            assertEquals(asked.size() >= 5, reply.json().get("enough").flag());
            asked.add(String.join("", new TreeSet<>(pair)));
            reversed += pair.get(0).compareTo(pair.get(1)) > 0 ? 1 : 0;
            ann.answer(
                            reply.json().get("path").texts(),
                            pair.get(0),
                            pair.get(1),
                            worth.get(pair.get(0)) / worth.get(pair.get(1)))
                    .expect(204);
        }
        assertEquals(List.of("AB", "BC", "CD", "DE", "AE"), asked.subList(0, 5));
        assertEquals(10, asked.size());
        assertEquals(10, Set.copyOf(asked).size());
        assertTrue(reversed > 1 && reversed < 9, "the sides vary");
        owner.ranking(study).forEach((name, weight) -> assertEquals(worth.get(name) / 20, weight, 1e-9));
    }

    @Test
    void votesAndLeavingOutChangeTheResultAndLoseNoAnswer() {
        String study = owner.create("criteria: [A, B]");
        owner.invite(study, "Ann").answer(List.of("Goal"), "A", "B", 8).expect(204);
        owner.invite(study, "Ben").answer(List.of("Goal"), "B", "A", 8).expect(204);
        assertEquals(0.5, owner.ranking(study).get("A"), 1e-9);
        owner.form("/studies/1/people/1", "name", "Ann", "vote", 2).expect(303);
        assertEquals(2 / 3.0, owner.ranking(study).get("A"), 1e-9, "the cube root of 8 × 8 / 8 is 2");
        owner.form("/studies/1/pooling", "revision", 1, "rule", "priorities").expect(303);
        assertEquals((2 * 8 + 1) / 27.0, owner.ranking(study).get("A"), 1e-9);

        owner.form("/studies/1/people/1", "name", "Ann", "vote", 2, "left-out", "on")
                .expect(303);
        assertEquals(1 / 9.0, owner.ranking(study).get("A"), 1e-9);
        Study model = owner.model(study);
        assertEquals(List.of("Ann", "Ben"), model.people());
        assertEquals(1 / 9.0, Ardls.builder().build().solve(model).ranked("A").weight(), 1e-9);

        owner.form("/studies/1/people/2", "name", "Ben", "vote", 1, "left-out", "on")
                .expect(303);
        assertEquals(0.5, owner.ranking(study).get("A"), 1e-9, "with nobody left, the items count as equal");
        assertTrue(owner.model(study).people().containsAll(List.of("Ann", "Ben")));
    }

    @Test
    void halfOfSomeonesRatingsNeedPartialAndBothThePageAndTheErrorSaySo() {
        String file =
                "alternatives: [A, B]\ncriteria:\n  Fit:\n    experts:\n      Ann: {ratings: {A: 1, B: 0.5}}\n      Ben: {ratings: {A: 1, B: %s}}\n";
        for (String last : List.of("0.2", "null")) {
            String study = owner.create(file.replace("%s", last));
            assertEquals(
                    last.equals("null"),
                    owner.get("/studies/" + study + "/meeting").text().contains("--partial"));
        }
        Client.Reply refusal = owner.post(
                        "/api/solve", owner.get("/api/studies/2/model").text())
                .expect(422);
        assertEquals(
                List.of("partial"),
                refusal.json().get("problems").list().get(0).get("options").texts());
    }

    @Test
    void aClosedDecisionTakesNoAnswerUntilItIsReopened() {
        Client ann = owner.invite(owner.create(CARS), "Ann");
        owner.post("/api/studies/1/close", "").expect(204);
        ann.answer(CAR, "Price", "Comfort", 3).expect(409);
        assertTrue(ann.form("/answer/1/1/question", "q", "pair-0-4-5", "value", 3)
                .expect(409)
                .text()
                .contains("is closed"));
        assertEquals(List.of(), owner.model("1").people());
        owner.post("/api/studies/1/reopen", "").expect(204);
        ann.answer(CAR, "Price", "Comfort", 3).expect(204);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | is not JSON       | {"path":
            400 | Duplicate         | {"path": ["Car"], "path": ["Car"]}
            422 | must be an object | []
            422 | "value" is missing | {"path": ["Car"], "pair": ["Price", "Safety"]}
            422 | two different     | {"path": ["Car"], "pair": ["Price", "Price"], "value": 3}
            422 | "Price"?          | {"path": ["Car"], "pair": ["Prize", "Safety"], "value": 3}
            422 | no pairs at "Van" | {"path": ["Van"], "pair": ["Price", "Safety"], "value": 3}
            422 | above 0           | {"path": ["Car"], "pair": ["Price", "Safety"], "value": -3}
            422 | to 1000000        | {"path": ["Car"], "pair": ["Price", "Safety"], "value": 1e999}
            422 | is not a number   | {"path": ["Car"], "pair": ["Price", "Safety"], "value": "NaN"}
            """)
    void aFaultyAnswerIsRefusedByItsCause(int status, String cause, String body) {
        Client ann = owner.invite(owner.create(CARS), "Ann");
        String detail = ann.send("PUT", "/api/answers", body)
                .expect(status)
                .json()
                .get("detail")
                .text();
        assertTrue(detail.contains(cause), detail);
        assertEquals(List.of(), owner.model("1").people());
    }

    @Test
    void aNameThatHasALinkGetsNoSecondOne() {
        String study = owner.create(Client.example("group.yaml"));
        Client director = owner.invite(study, "Director");
        assertEquals(
                List.of("Choose an office", "Space"),
                director.get("/api/question").json().get("path").texts(),
                "the first that the file leaves open");
        owner.post("/api/studies/1/people", "{\"name\": \" director\"}").expect(409);
    }

    @Test
    void whatHttpItselfRefusesIsToldAsItsRulesAsk() {
        owner.as("").send("HEAD", "/api/studies", "").expect(401);
        owner.as("").send("HEAD", "/studies", "").expect(401);
        owner.send("HEAD", "/api/studies", "").expect(200);
        assertEquals(
                Set.of("GET", "HEAD", "POST"),
                Set.of(owner.send("DELETE", "/api/studies", "")
                        .expect(405)
                        .header("Allow")
                        .split(", ", -1)));
        for (String path : List.of("/api/%2e%2e/x", "/api/%00", "/api/studies/1%2F2/model", "/api/absent")) {
            Client.Reply reply = owner.get(path);
            assertEquals("application/problem+json", reply.header("Content-Type"), path);
            assertEquals(reply.status(), reply.json().get("status").integer());
            assertEquals(4, reply.status() / 100, path);
        }
    }

    @Test
    void theOpenApiDocumentDescribesExactlyTheRoutesOfTheApi() {
        Map<String, String> described = new TreeMap<>();
        operations().forEach((route, operation) -> described.put(route, party(operation)));
        Map<String, String> served = new TreeMap<>();
        workbench.routes().stream()
                .filter(route -> route.path().startsWith("/api/"))
                .forEach(route -> served.put(
                        route.method() + " " + route.path(), route.access().name()));
        assertEquals(served, described);
    }

    @Test
    void eachOperationAnswersAsTheDocumentSays() {
        Map<String, String> bodies = Map.of(
                "solve", "criteria: [A, B]\npairs: [[A, B, 2]]",
                "createStudy", CARS,
                "invite", "{\"name\": \"Ben\"}",
                "answer", "{\"path\": [\"Car\"], \"pair\": [\"Price\", \"Safety\"], \"value\": \"1/3\"}");
        operations().forEach((route, operation) -> {
            String study = owner.create(CARS);
            Client caller = party(operation).equals("PERSON") ? owner.invite(study, "Ann") : owner;
            String[] words = route.replace("{id}", study).split(" ", 2);
            Client.Reply reply = caller.send(
                    words[0],
                    words[1],
                    bodies.getOrDefault(operation.get("operationId").text(), ""));
            JsonData promised = operation.get("responses").get(Integer.toString(reply.status()));
            assertTrue(promised.isPresent(), route + " gave " + reply);
            if (promised.get("content").isPresent()) {
                JsonData schema = promised.get("content")
                        .get(reply.header("Content-Type"))
                        .get("schema");
                assertEquals(
                        schema.get("properties").members().keySet(),
                        reply.json().members().keySet(),
                        route);
            }
        });
    }

    private Map<String, JsonData> operations() {
        Map<String, JsonData> operations = new TreeMap<>();
        owner.get("/api/openapi.json")
                .json()
                .get("paths")
                .members()
                .forEach((path, methods) -> methods.members()
                        .forEach((method, operation) ->
                                operations.put(method.toUpperCase(Locale.ROOT) + " " + path, operation)));
        return operations;
    }

    private static String party(JsonData operation) {
        JsonData security = operation.get("security");
        if (!security.isPresent()) {
            return "OWNER";
        }
        return security.list().stream()
                .flatMap(scheme -> scheme.members().keySet().stream())
                .findFirst()
                .orElse("asset")
                .toUpperCase(Locale.ROOT);
    }
}
