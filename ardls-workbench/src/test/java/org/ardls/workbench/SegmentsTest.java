package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.core.study.Response;
import org.ardls.core.study.Study;
import org.ardls.workbench.asking.Audience;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** People's attributes, the parts that they are given, and the segments that the pages show. */
class SegmentsTest extends ServedTest {
    private static final String PAGE = "/studies/1/segments";
    private static final List<String> PRICE = List.of("Car", "Price");

    /** A decision whose people are of these teams, one letter each. */
    static String teams(String letters) {
        return "goal: Car\nalternatives: [A, B]\npeople:\n"
                + IntStream.range(0, letters.length())
                        .mapToObj(k -> "  P" + k + ": {team: Team " + letters.charAt(k) + "}\n")
                        .collect(Collectors.joining())
                + "experts:\n"
                + IntStream.range(0, letters.length())
                        .mapToObj(k -> "  P" + k + ": {pairs: [[" + (letters.charAt(k) == 'a' ? "A, B, " : "B, A, ")
                                + (2 + k % 3) + "]]}\n")
                        .collect(Collectors.joining());
    }

    private String part(String title) {
        return owner.get(PAGE).find("name=\"(part-\\d+)\"[^<]*<span>" + title + "<");
    }

    private static Set<List<String>> answerAll(Client person) {
        Set<List<String>> paths = new HashSet<>();
        for (Client.Reply next = person.get("/api/question");
                next.status() == 200;
                next = person.get("/api/question")) {
            List<String> pair = next.json().get("pair").texts();
            paths.add(next.json().get("path").texts());
            person.answer(next.json().get("path").texts(), pair.get(0), pair.get(1), 2)
                    .expect(204);
        }
        return paths;
    }

    @Test
    void aPastedTableInvitesPeopleWithTheirAttributesAndCanBeEdited() {
        owner.create(CARS);
        Client.Reply page = owner.submit(
                "/studies/1/people",
                "/studies/1/people",
                "names",
                "Name\tEmail\tTeam\nLee, Ann\ta@example.org\tFinance\nBen\tb@example.org\t<i>Ops\n");
        assertTrue(page.find("id=\"skipped\"[^>]*>([^<]*)").contains("Email"));
        assertFalse(page.text().contains("<i>"));
        Map<String, Map<String, String>> expected =
                Map.of("Lee, Ann", Map.of("Team", "Finance"), "Ben", Map.of("Team", "<i>Ops"));
        assertEquals(expected, owner.model("1").attributes());
        owner.submit(
                PAGE,
                PAGE + "/attributes",
                "table",
                owner.get(PAGE)
                        .find("<textarea id=\"table\"[^>]*>([^<]*)")
                        .replace("&lt;", "<")
                        .replace("&gt;", ">"));
        assertEquals(expected, owner.model("1").attributes(), "the page's own table changes nothing");
        owner.submit(PAGE, PAGE + "/attributes", "table", "name; TEAM; Site\nben; ; North");
        assertEquals(
                Map.of("Lee, Ann", Map.of("Team", "Finance"), "Ben", Map.of("Site", "North")),
                owner.model("1").attributes());
        assertTrue(owner.form(PAGE + "/attributes", "table", "Name;Team\nBenn;Ops")
                .expect(422)
                .text()
                .contains("Did you mean"));
        assertTrue(owner.form(PAGE + "/attributes", "table", "Ben;Ops")
                .expect(422)
                .text()
                .contains("first line must be the headings"));
    }

    @Test
    void whoeverJoinsChoosesASegmentAndIsAskedOnlyItsParts() {
        owner.create(CARS);
        owner.submit(PAGE, PAGE + "/question", "attribute", "Team", "choices", "Finance\nOps\n");
        owner.submit(
                PAGE,
                PAGE + "/parts",
                "who",
                Audience.segment("Team", "Finance").key(),
                part("Price"),
                "on");
        String open = owner.form("/studies/1/open-link").find("token=(\\w+)");
        owner.as("")
                .form("/join", "token", open, "name", "Ann", "is-Team", "Other")
                .expect(422);
        owner.as("")
                .form("/join", "token", open, "name", "Ann", "is-Team", "Finance")
                .expect(303);
        Client ann = owner.as(owner.form("/studies/1/people/1/link").find("token=(\\w+)"));
        assertEquals(Set.of(PRICE), answerAll(ann));
        ann.answer(CAR, "Price", "Comfort", 9).expect(409);
        assertEquals(4, answerAll(owner.invite("1", "Ben")).size());
        assertEquals(Map.of("Ann", Map.of("Team", "Finance")), owner.model("1").attributes());
    }

    @Test
    void answersOutsideNewPartsWaitUntilThosePartsAreGivenBack() {
        owner.create(CARS);
        Client ann = owner.invite("1", "Ann");
        answerAll(ann);
        Study before = owner.model("1");
        owner.submit(PAGE, PAGE + "/parts", "who", Audience.OTHERS.key(), part("Weighing the top criteria"), "on");
        assertEquals(Set.of(CAR), answerAll(owner.invite("1", "Ben")));
        Client.Reply page =
                owner.submit(PAGE, PAGE + "/parts", "who", Audience.of(1).key(), part("Price"), "on");
        assertTrue(page.text().contains("5 answers on other parts are kept"));
        assertTrue(page.text().contains("nobody but you is asked about: Comfort; Safety."));
        assertEquals(
                List.of("Ben"),
                owner.model("1").root().responses().stream()
                        .map(Response::person)
                        .toList());
        owner.form("/studies/1/people/2/remove").expect(303);
        owner.submit(PAGE, PAGE + "/parts", "remove", Audience.of(1).key());
        owner.submit(PAGE, PAGE + "/parts", "remove", Audience.OTHERS.key());
        assertEquals(before, owner.model("1"));
    }

    @Test
    void theMeetingHasIntervalsAndNoSegmentOfFewerThanThree() throws InterruptedException {
        owner.create(teams("aaaaabbbcc"));
        assertFalse(
                await(owner, "/studies/1/meeting", "resamples of the 10 people").contains("Team a"));
        String compared = await(owner, "/studies/1/meeting?by=team", "Team b (3)");
        assertTrue(compared.contains("Not shown: 2 people") && compared.contains("shuffles"));
        assertFalse(compared.contains("Team c"));
        await(owner, "/studies/1/meeting?by=team&segment=Team+a", "is first in 100% of 2000 resamples of the 5 people");
        assertFalse(await(owner, "/studies/1/meeting?by=team&segment=Team+c", "Not shown")
                .contains("Team c"));
        assertTrue(owner.get("/studies/1/files/report.md?by=team").text().contains("Team b"));
        assertFalse(owner.get("/studies/1/files/report.md").expect(200).text().contains("Team b"));
    }

    /** With only two people hidden, their view could be worked out from the rest. */
    @ParameterizedTest
    @CsvSource({"aaaabbb, ab", "aaaabbbcc, a", "aaaabbbccd, ab"})
    void aSharedRankingShowsTheSegmentsThatKeepEveryonePrivate(String people, String shown)
            throws InterruptedException {
        owner.create(teams(people));
        Client guest = owner.invite("1", "P0");
        owner.form("/studies/1/switches", "switch", "result_shown", "on", true).expect(303);
        assertFalse(guest.get("/answer/1/1/result").expect(200).text().contains("Team"));
        owner.submit(PAGE, PAGE + "/shared", "shared", "team");
        String page = await(guest, "/answer/1/1/result", "Team a");
        assertEquals(
                shown,
                Pattern.compile("Team (\\w)")
                        .matcher(page)
                        .results()
                        .map(found -> found.group(1))
                        .collect(Collectors.joining()));
    }

    /** Finance does not weigh the criteria, so hiding it would not cover for the one lawyer who does. */
    @Test
    void thoseWhoAreHiddenAreCountedAtEachNode() throws InterruptedException {
        Function<String, String> judge = names -> Arrays.stream(names.split(" ", -1))
                .map(name -> name + ": {pairs: [[#, 2]]}")
                .collect(Collectors.joining(", ", "{", "}"));
        String people = Arrays.stream("a1 a2 a3 a4 a5 b1 b2 b3 b4 f1 f2 f3 l1".split(" ", -1))
                .map(name -> name + ": {team: Team " + name.charAt(0) + "}")
                .collect(Collectors.joining(", ", "{", "}"));
        owner.create("alternatives: [A, B]\npeople: " + people + "\nexperts: "
                + judge.apply("a1 a2 a3 a4 a5 b1 b2 b3 b4 l1").replace("#", "Cost, Fit")
                + "\ncriteria:\n  Cost: {experts: " + judge.apply("f1 f2 f3").replace("#", "A, B")
                + "}\n  Fit: {pairs: [[B, A, 2]]}");
        owner.form("/studies/1/switches", "switch", "result_shown", "on", true).expect(303);
        owner.submit(PAGE, PAGE + "/shared", "shared", "team");
        String page = await(owner.invite("1", "a1"), "/answer/1/1/result", "Team a");
        assertTrue(page.contains("Team f"));
        assertFalse(page.contains("Team b") || page.contains("Team l"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Team;Name\nOps;Ann Lee\nOps;Ann Wu",
                "Member\tTeam\nAnn Lee\tOps\nAnn Wu\tOps",
                "First name,Last name,Team\nAnn,Lee,Ops\nAnn,Wu,Ops"
            })
    void theNamesOfAPastedTableAreFoundByTheirHeading(String table) {
        owner.create(CARS);
        owner.form("/studies/1/people", "names", "Ann;Ops\nBen;Ops").expect(422);
        owner.form("/studies/1/people", "names", table).expect(200);
        assertEquals(
                Map.of("Ann Lee", Map.of("Team", "Ops"), "Ann Wu", Map.of("Team", "Ops")),
                owner.model("1").attributes());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Name/Lee, Ann/Ben | 2", "Board member/Chair | 2", "Lee, expert/Wu, judge | 2"})
    void aPlainListLosesNobodyToAHeading(String lines, int people) {
        owner.create(CARS);
        String page = owner.form("/studies/1/people", "names", lines.replace('/', '\n'))
                .expect(200)
                .text();
        assertEquals(
                people,
                Pattern.compile("<input id=\"link-").matcher(page).results().count());
    }

    @Test
    void partsOfASegmentThatHasLostItsPeopleAreFlagged() {
        owner.create(CARS);
        owner.form("/studies/1/people", "names", "Name;Team\nAnn;Finance").expect(200);
        assertFalse(owner.submit(
                        PAGE,
                        PAGE + "/parts",
                        "who",
                        Audience.segment("Team", "Finance").key(),
                        part("Price"),
                        "on")
                .text()
                .contains("id=\"deserted\""));
        assertTrue(owner.submit(PAGE, PAGE + "/attributes", "table", "Name;Team\nAnn;Accounts")
                .find("id=\"deserted\"[^>]*>([^<]*)")
                .contains("Team: Finance"));
    }

    /** The page, once the analysis behind it has come. */
    private static String await(Client client, String path, String words) throws InterruptedException {
        for (int tries = 0; tries < 20 && !client.get(path).expect(200).text().contains(words); tries++) {
            Thread.sleep(100);
        }
        String page = client.get(path).text();
        assertTrue(page.contains(words), page);
        return page;
    }
}
