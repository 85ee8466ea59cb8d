package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.workbench.http.Site;
import org.junit.jupiter.api.Test;

/** Who may use which route, from which site, and what becomes of secrets. */
class AccessTest extends ServedTest {
    /**
     * Every route, with the statuses for nobody, the person, another study's person and the owner. "in" is any answer
     * but 401, 403 and a fault. A route that takes a link is given the caller's secret as that link's.
     */
    private static final String RULES = """
            GET /api/openapi.json                            in  in  in  in
            GET /assets/workbench.css                        in  in  in  in
            GET /assets/workbench.js                         in  in  in  in
            GET /assets/sheet.js                             in  in  in  in
            GET /assets/report.css                           in  in  in  in
            GET /assets/report.js                            in  in  in  in
            GET /assets/icon.svg                             in  in  in  in
            GET /assets/htmx.js                              in  in  in  in
            GET /                                            401 403 403 in
            GET /invitation                                  401 in  in  403
            GET /join                                        401 401 401 401
            POST /join                                       401 401 401 401
            GET /api/question                                401 in  in  403
            PUT /api/answers                                 401 in  in  403
            GET /answer/{study}/{person}                     401 in  403 403
            GET /answer/{study}/{person}/question            401 in  403 403
            POST /answer/{study}/{person}/question           401 in  403 403
            GET /answer/{study}/{person}/result              401 in  403 403
            GET /answer/{study}/{person}/sign-out            401 in  403 403
            POST /answer/{study}/{person}/sign-out           401 in  403 403
            GET /signed-out                                  in  in  in  in
            POST /api/solve                                  401 403 403 in
            GET /api/studies                                 401 403 403 in
            POST /api/studies                                401 403 403 in
            GET /api/studies/{id}/model                      401 403 403 in
            GET /api/studies/{id}/result                     401 403 403 in
            POST /api/studies/{id}/people                    401 403 403 in
            POST /api/studies/{id}/close                     401 403 403 in
            POST /api/studies/{id}/reopen                    401 403 403 in
            GET /studies                                     401 403 403 in
            POST /studies                                    401 403 403 in
            POST /examples                                   401 403 403 in
            POST /uploads                                    401 403 403 in
            GET /uploads/{upload}                            401 403 403 in
            POST /uploads/{upload}                           401 403 403 in
            GET /uploads/{upload}/map                        401 403 403 in
            POST /uploads/{upload}/cells                     401 403 403 in
            POST /uploads/{upload}/correction                401 403 403 in
            POST /uploads/{upload}/forget                    401 403 403 in
            POST /uploads/{upload}/undo                      401 403 403 in
            POST /uploads/{upload}/file                      401 403 403 in
            GET /studies/{study}                             401 403 403 in
            POST /studies/{study}/criteria                   401 403 403 in
            POST /studies/{study}/alternatives               401 403 403 in
            POST /studies/{study}/move                       401 403 403 in
            GET /studies/{study}/musts                       401 403 403 in
            POST /studies/{study}/musts                      401 403 403 in
            POST /studies/{study}/facts                      401 403 403 in
            POST /studies/{study}/undo                       401 403 403 in
            POST /studies/{study}/redo                       401 403 403 in
            GET /studies/{study}/history                     401 403 403 in
            POST /studies/{study}/history                    401 403 403 in
            POST /studies/{study}/tables                     401 403 403 in
            GET /studies/{study}/tables/{upload}             401 403 403 in
            POST /studies/{study}/tables/{upload}            401 403 403 in
            GET /studies/{study}/open-link                   401 403 403 in
            POST /studies/{study}/language                   401 403 403 in
            POST /studies/{study}/people/{person}/remove     401 403 403 in
            POST /studies/{study}/people/{person}/merge      401 403 403 in
            POST /studies/{study}/people/{person}/clear      401 403 403 in
            POST /studies/{study}/people/{person}/restore    401 403 403 in
            GET /studies/{study}/items/{item}                401 403 403 in
            POST /studies/{study}/items/{item}               401 403 403 in
            GET /studies/{study}/items/{item}/delete         401 403 403 in
            POST /studies/{study}/items/{item}/delete        401 403 403 in
            GET /studies/{study}/judge                       401 403 403 in
            POST /studies/{study}/judge                      401 403 403 in
            GET /studies/{study}/ranking                     401 403 403 in
            GET /studies/{study}/topics/{item}               401 403 403 in
            POST /studies/{study}/topics/{item}              401 403 403 in
            GET /studies/{study}/people                      401 403 403 in
            POST /studies/{study}/people                     401 403 403 in
            POST /studies/{study}/open-link                  401 403 403 in
            POST /studies/{study}/switches                   401 403 403 in
            GET /studies/{study}/segments                    401 403 403 in
            POST /studies/{study}/segments/attributes        401 403 403 in
            POST /studies/{study}/segments/question          401 403 403 in
            POST /studies/{study}/segments/parts             401 403 403 in
            POST /studies/{study}/segments/shared            401 403 403 in
            GET /studies/{study}/meeting                     401 403 403 in
            POST /studies/{study}/pooling                    401 403 403 in
            GET /studies/{study}/files/{file}                401 403 403 in
            GET /studies/{study}/people/{person}             401 403 403 in
            POST /studies/{study}/people/{person}            401 403 403 in
            POST /studies/{study}/people/{person}/link       401 403 403 in
            POST /studies/{study}/people/{person}/revoke     401 403 403 in
            GET /studies/{study}/delete                      401 403 403 in
            POST /studies/{study}/delete                     401 403 403 in
            POST /bin/{study}/restore                        401 403 403 in
            GET /bin/{study}/erase                           401 403 403 in
            POST /bin/{study}/erase                          401 403 403 in
            """;

    @Test
    void everyRouteHasARule() {
        assertEquals(
                new TreeSet<>(rules().keySet()),
                workbench.routes().stream()
                        .map(route -> route.method() + " " + route.path())
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void everyRouteKeepsItsRule() throws IOException {
        int tried = 0;
        for (Map.Entry<String, List<String>> rule : rules().entrySet()) {
            if (++tried % 15 == 0) { // so many refusals from one address would otherwise meet the limit on rate
                restart(builder -> builder);
            }
            String study = owner.create(CARS);
            owner.form("/studies/" + study + "/switches", "switch", "result_shown", "on", true)
                    .expect(303);
            List<Client> callers =
                    List.of(owner.as(""), owner.invite(study, "Ann"), owner.invite(owner.create(CARS), "Ann"), owner);
            String[] route = rule.getKey().split(" ", 2);
            String path = route[1].replaceAll("\\{(study|id)}", study)
                    .replace("{item}", "4")
                    .replace("{file}", "result.json")
                    .replaceAll("\\{(person|upload)}", "1");
            List<String> statuses = new ArrayList<>();
            for (Client caller : callers) {
                String link = "token=" + caller.secret;
                boolean byLink = Set.of("/", "/invitation", "/join").contains(path);
                int status = caller.send(
                                route[0],
                                path + (byLink ? "?" + link : ""),
                                byLink && route[0].equals("POST") ? link : "",
                                "Origin",
                                owner.base)
                        .status();
                statuses.add(Set.of(401, 403, 429).contains(status) || status >= 500 ? Integer.toString(status) : "in");
            }
            assertEquals(rule.getValue(), statuses, rule.getKey());
        }
    }

    @Test
    void nobodySeesAnothersAnswersOrTheResultUnlessItIsShown() {
        String study = owner.create(CARS);
        Client ann = owner.invite(study, "Ann");
        Client ben = owner.invite(study, "Ben");
        ann.answer(CAR, "Price", "Comfort", 9).expect(204);
        assertTrue(ann.get("/answer/1/1").text().contains("Price is vastly more important"));
        ben.get("/answer/1/1").expect(403);
        ben.get("/answer/1/0").expect(403);
        assertFalse(ben.get("/answer/1/2").expect(200).text().contains("vastly"));
        ben.get("/answer/1/2/result").expect(403);
    }

    @Test
    void aLinkEndsWhenItIsRevokedOrReplacedOrItsDecisionIsDeleted() {
        String study = owner.create(CARS);
        Client ann = owner.invite(study, "Ann");
        ann.answer(CAR, "Price", "Comfort", 9).expect(204);
        Client renewed = owner.as(owner.form("/studies/1/people/1/link").find("token=(\\w+)"));
        ann.get("/api/question").expect(401);
        owner.form("/studies/1/delete").expect(303);
        renewed.get("/api/question").expect(401);
        owner.form("/bin/1/restore").expect(303);
        renewed.get("/api/question").expect(200);
        owner.form("/studies/1/people/1/revoke").expect(303);
        renewed.get("/api/question").expect(401);
        assertEquals(List.of("Ann"), owner.model(study).people(), "her answers stay");

        String open = owner.form("/studies/1/open-link").find("token=(\\w+)");
        owner.as(open).get("/api/question").expect(401);
        owner.as("").form("/join", "token", open).expect(303);
        owner.form("/studies/1/open-link", "revoke", true).expect(303);
        owner.as("").form("/join", "token", open).expect(401);
    }

    @Test
    void noSecretIsStoredAndTheOwnersEndsWithTheRun() throws IOException {
        Client first = owner;
        Client ann = owner.invite(owner.create(CARS), "Annabel");
        String open = owner.form("/studies/1/open-link").find("token=(\\w+)");
        StringBuilder stored = new StringBuilder();
        try (Stream<Path> files = Files.list(folder.resolve("data"))) {
            for (Path file : files.toList()) {
                stored.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        assertTrue(stored.indexOf("Annabel") >= 0, "text is found where it is stored");
        List.of(first.secret, ann.secret, open).forEach(secret -> assertEquals(-1, stored.indexOf(secret)));

        restart(builder -> builder);
        owner.as(first.secret).get("/api/studies").expect(401);
        owner.as(ann.secret).get("/api/question").expect(200);
    }

    @Test
    void aCookieServesOnlyThePagesOwnForms() {
        Client browser = owner.as("");
        String set = browser.get("/?token=" + owner.secret).expect(303).header("Set-Cookie");
        assertTrue(set.endsWith("; HttpOnly; SameSite=Lax"), set);
        String cookie = set.substring(0, set.indexOf(';'));
        browser.send("POST", "/studies", "goal=A", "Cookie", cookie, "Origin", owner.base)
                .expect(303);
        browser.send("POST", "/studies", "goal=B", "Cookie", cookie).expect(403);
        for (String origin : List.of("http://other.example", "null", "http://127.0.0.1:1")) {
            browser.send("POST", "/studies", "goal=C", "Cookie", cookie, "Origin", origin)
                    .expect(403);
        }
        browser.get("/api/studies", "Cookie", cookie).expect(401);
        assertEquals(1, owner.get("/api/studies").json().get("studies").list().size());
    }

    @Test
    void onlyItsOwnHostNamesAreAnswered() throws IOException {
        assertEquals(List.of(200, 403, 403), statusesUnder("localhost:80", "ahp.example", "localhost.example"));
        restart(builder -> builder.publicUrl("https://AHP.example:443/"));
        assertEquals(List.of(200, 200, 403), statusesUnder("localhost:80", "ahp.example", "localhost.example"));
        owner.send("POST", "/studies", "goal=A", "Origin", "https://ahp.example")
                .expect(303);
        owner.send("POST", "/studies", "goal=A", "Origin", "http://ahp.example").expect(403);
        String link = owner.post("/api/studies/1/people", "{\"name\": \"Ann\"}")
                .json()
                .get("link")
                .text();
        assertTrue(link.startsWith("https://ahp.example/invitation?token="), link);
        assertTrue(owner.get("/", "X-Forwarded-Proto", "https")
                .header("Set-Cookie")
                .endsWith("; Secure"));
    }

    @Test
    void onlyAnAddressForOthersWithoutHttpsIsExposed() {
        assertFalse(new Site("127.0.0.1", "").isExposed());
        assertTrue(new Site("0.0.0.0", "").isExposed());
        assertTrue(new Site("0.0.0.0", "http://ahp.example").isExposed());
        assertFalse(new Site("0.0.0.0", "https://ahp.example").isExposed());
    }

    @Test
    void everyAnswerForbidsOtherSourcesAndKeepsItsAddressOutOfReferrers() {
        for (String path : List.of("/studies", "/absent", "/api/question", "/assets/htmx.js")) {
            Client.Reply reply = owner.get(path);
            String policy = reply.header("Content-Security-Policy");
            assertTrue(policy.startsWith("default-src 'none'") && !policy.matches(".*(unsafe|\\*|http).*"), policy);
            assertEquals("strict-origin", reply.header("Referrer-Policy"));
        }
    }

    private List<Integer> statusesUnder(String... hosts) throws IOException {
        List<Integer> statuses = new ArrayList<>();
        for (String host : hosts) {
            statuses.add(
                    owner.raw("GET /api/studies HTTP/1.1", "Host: " + host, "Authorization: Bearer " + owner.secret));
        }
        return statuses;
    }

    private static Map<String, List<String>> rules() {
        Map<String, List<String>> rules = new LinkedHashMap<>();
        RULES.lines()
                .map(line -> List.of(line.split(" +", -1)))
                .forEach(words -> rules.put(words.get(0) + " " + words.get(1), words.subList(2, 6)));
        return rules;
    }
}
