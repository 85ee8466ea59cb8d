package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ardls.core.message.Message;
import org.ardls.core.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** People's attributes, from surveys, lists, model files and study workbooks. */
class AttributesTest {
    private static final ModelReader READER = ModelReader.defaults().withOption("survey", "ratios");
    private static final String PAIRS = "A vs B|A vs C|B vs C";
    private static final Map<String, Map<String, String>> TEAMS =
            Map.of("Ann", Map.of("Team", "North"), "Ben", Map.of("Team", "South"), "Cy", Map.of("Team", "North"));

    private static StudyReading read(ModelReader reader, byte[] file) {
        return reader.readStudy(new ByteArrayInputStream(file), "file");
    }

    private static StudyReading read(String cells) {
        return read(READER, new Sheets().sheet("S", cells).bytes(Sheets.Format.CSV));
    }

    private static StudyReading model(String yaml) {
        return read(ModelReader.defaults(), yaml.getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> codes(StudyReading reading) {
        return reading.notes().stream().map(Message::code).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | Stakeholder group | Farmer;NGO;Farmer;NGO
            true  | Type of expert | Farmer;NGO;Farmer;NGO
            true  | Age | 34;51;29;62
            true  | Age band | 18-29;30-44;18-29;65+
            true  | Income | 10000-20000;20000-30000;10000-20000;0-10000
            true  | Time in post | Under 5 years;5 to 10 years;Under 5 years;5 to 10 years
            true  | Company name | Arno;Birk;Arno;Birk
            true  | Which need should the city address first? | Rent;Noise;Rent;Rent
            false | Final thoughts | No;No;none;No;My boss was in the room
            true  | Member | No;No;Yes;No
            true  | Cars | None;One;None;NA
            false | Timestamp | 46012.4;46012.5;46013.1;46013.2
            false | Wann | 03.04.2026;03.04.2026;04.04.2026;04.04.2026
            false | Sent | 2026/03/04 9:15:02 AM;2026/03/04 9:19:40 AM;2026/03/05 1:15:02 PM;2026/03/06 2:00:00 PM
            false | Contact | a@example.org;b@example.org;;
            false | Contact | +44 20 7946 0001;+44 20 7946 0002;;
            false | Source | 192.0.2.1;192.0.2.1;192.0.2.7;192.0.2.7
            false | Address | 1 High St;2 Low St;1 High St;9 Elm Rd
            false | Last name | Ng;Ortiz;Patel;Quinn
            false | Comments | none;none;none;ok
            false | Anything else? | The scale was hard to use;;Thanks;
            """)
    void anotherColumnIsAnAttributeUnlessItIsATimeAnAddressANameOrFreeText(
            boolean kept, String heading, String values) {
        StringBuilder cells = new StringBuilder("id|" + heading + "|" + PAIRS + "\n");
        String[] own = values.split(";", -1);
        for (int k = 0; k < own.length; k++) {
            cells.append("R" + k + "|" + own[k] + "|2|3|4\n");
        }
        StudyReading reading = read(cells.toString());
        assertEquals(
                kept ? Map.of(heading, own[0]) : null,
                reading.study().attributes().get("R0"));
        assertEquals(List.of(kept ? "attributes" : "columns-ignored"), codes(reading));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name|Team|" + PAIRS + "\nAnn|North|2|3|4\nBen| South |2|3|4\nCy|North|1|1|1\nDi|NA|1|2|1",
                PAIRS + "|Team|Name\n2|3|4|North|Ann\n2|3|4|South|Ben\n1|1|1|North|Cy",
                "|Ann|Ben|Cy\nTeam|North|South|North\nA vs B|2|2|1\nA vs C|3|3|1\nB vs C|4|4|1",
                "respondent|Team|left|right|value\nAnn|North|A|B|2\nAnn|North|B|C|3\nBen|South|A|B|2\nBen||B|C|5\nCy|North|A|B|1\nCy|North|B|C|4"
            })
    void eachLayoutGivesThem(String cells) {
        assertEquals(TEAMS, read(cells).study().attributes());
    }

    @Test
    void aGroupWhoseHeadingNamesAPersonIsNotTakenForThePerson() {
        Study list =
                read("Expert group|Expert|left|right|value\nN|Ann|A|B|2\nN|Ann|B|C|3\nN|Ben|A|B|4\nN|Ben|B|C|5\nS|Cy|A|B|1\nS|Cy|B|C|4")
                        .study();
        assertEquals(List.of("Ann", "Ben", "Cy"), list.people());
        assertEquals(Map.of("Expert group", "S"), list.attributes().get("Cy"));
        Study survey = read("Type of expert|" + PAIRS + "\nN|2|3|4\nN|2|3|4\nS|1|1|1\nS|1|2|1")
                .study();
        assertEquals(List.of("Type of expert"), survey.attributeNames());
    }

    @Test
    void theAnswersThatAMapNamesAreNoAttributesOfEachOther(@TempDir Path folder) throws IOException {
        byte[] file = new Sheets()
                .sheet("S", "Name|Q1|Q2|Q3|Q4|Team\nAnn|2|3|4|2|North\nBen|2|3|4|3|South\nCy|1|1|1|2|North")
                .bytes(Sheets.Format.CSV);
        String map = """
                format: 1
                blocks:
                  - {cells: "B1:D4", as: survey, items: [A, B, C], under: []}
                  - {cells: "E1:E4", as: survey, items: [A1, A2], under: [A]}
                """;
        assertEquals(
                TEAMS,
                read(READER.withMap(Files.writeString(folder.resolve("map.yaml"), map)), file)
                        .study()
                        .attributes());
    }

    @Test
    void twoSheetsThatDisagreeGetANote() {
        Sheets sheets = new Sheets()
                .sheet("One", "id|Team|" + PAIRS + "\nAnn|North|2|3|4\nBen|South|2|3|4")
                .sheet("Two", "id|Team|X vs Y wrt A|X vs Z wrt A|Y vs Z wrt A\nAnn|South|2|3|4\nBen|South|2|3|4");
        StudyReading reading = read(READER, sheets.bytes(Sheets.Format.XLSX));
        assertEquals(Map.of("Team", "North"), reading.study().attributes().get("Ann"));
        assertTrue(codes(reading).contains("attribute-differs"), reading.notes().toString());
    }

    @ParameterizedTest
    @EnumSource(StudyFormat.class)
    void theySurviveEveryFormat(StudyFormat format) throws IOException {
        Study study = model("""
                alternatives: [A, B]
                people: {Ann: {team: '=1+1', "null": "null", age: 1.10}, "007": {team: "No", note: ~}, Zed: {team: NA}}
                experts: {Ann: {pairs: [[A, B, 2]]}, "007": {pairs: [[A, B, 3]]}}
                """).study();
        assertEquals(
                Map.of(
                        "Ann",
                        Map.of("team", "=1+1", "null", "null", "age", "1.10"),
                        "007",
                        Map.of("team", "No"),
                        "Zed",
                        Map.of("team", "NA")),
                study.attributes());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        format.write(study, bytes);
        StudyReading again = read(ModelReader.defaults(), bytes.toByteArray());
        assertEquals(study.attributes(), again.study().attributes());
        assertEquals(List.of("unasked-people"), codes(again));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [Ann, Ben]                  | "people" is a list of 2; write it as in
            {Ann: North}                | the entry of "Ann" is "North"; write it as in
            {Ann: {team: [a, b]}}       | "team" of "Ann" is a list of 2; an attribute has one value
            {Ann: {team: a, Team: b}}   | "Team" of "Ann" is given twice
            """)
    void aMalformedEntryIsRefusedAtItsLine(String people, String words) {
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> model(
                                "alternatives: [A, B]\npeople: " + people + "\nexperts: {Ann: {pairs: [[A, B, 2]]}}"))
                .getMessage();
        assertTrue(message.contains("line 2: " + words), message);
    }
}
