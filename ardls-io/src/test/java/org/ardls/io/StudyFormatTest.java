package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.model.Model;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.study.Provenance;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A study that is written reads back the same, and its model file fits the schema. */
class StudyFormatTest {
    private static final ModelReader READER = ModelReader.defaults().allowingUnfinished();

    static byte[] bytes(Study study, StudyFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(study, out);
        return out.toByteArray();
    }

    private static Study read(ModelReader reader, byte[] bytes) {
        return reader.readStudy(new ByteArrayInputStream(bytes), "in").study();
    }

    private static String text(Study study, StudyFormat format) throws IOException {
        return new String(bytes(study, format), StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @EnumSource(StudyFormat.class)
    void randomStudiesReadBackTheSame(StudyFormat format) throws IOException {
        int finished = 0;
        for (long seed = 0; seed < 300; seed++) {
            Study study = RandomStudies.of(seed);
            Study back = read(READER, bytes(study, format));
            assertEquals(text(study, StudyFormat.YAML), text(back, StudyFormat.YAML), "seed " + seed);
            assertEquals(study, back, "seed " + seed);
            assertEquals(study, study.toBuilder().build(), "seed " + seed);
            finished += study.isFinished() ? 1 : 0;
        }
        assertTrue(finished > 100 && finished < 250, finished + " finished");
    }

    @ParameterizedTest
    @EnumSource(StudyFormat.class)
    void aLargeStudyWithFewAnswersIsShortAndReadsBackTheSame(StudyFormat format) throws IOException {
        Study.Builder study = Study.builder("Wide").alternatives("X", "Y");
        study.goal().criteria(IntStream.range(0, 300).mapToObj(k -> "c" + k).toList());
        for (int person = 0; person < 6; person++) {
            study.goal().by("p" + person).judge("c" + person, "c299", 3);
            study.under("c0").by("p" + person).rate("Y", 0.5);
        }
        byte[] file = bytes(study.build(), format);
        assertTrue(file.length < 50_000, "its 270,000 open pairs are not listed");
        assertEquals(study.build(), read(READER, file));
    }

    @ParameterizedTest
    @EnumSource(StudyFormat.class)
    void anInterruptEndsTheReading(StudyFormat format) throws IOException {
        byte[] file = bytes(RandomStudies.of(0), format);
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> read(READER, file));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @ParameterizedTest
    @EnumSource(StudyFormat.class)
    void aDraftKeepsItsBlocksAndIsRefusedUntilSettled(StudyFormat format) throws IOException {
        ComparisonMatrix loose = ComparisonMatrix.fromUpperTriangle(4);
        Message question =
                Message.of("open", "whose is it?").at(Place.NONE.withSheet("S").withCells("B2:C3"));
        Study draft = questions()
                .withProvenance(Provenance.of(
                        List.of(), List.of(), List.of(LooseBlock.of("Table 2", List.of("p", "q"), loose, question))));
        byte[] file = bytes(draft, format);
        LooseBlock back =
                read(READER.allowingDrafts(), file).provenance().looseBlocks().get(0);
        assertEquals(List.of("Table 2", List.of("p", "q"), loose), List.of(back.label(), back.items(), back.matrix()));
        assertEquals(
                "draft",
                Inputs.assertRefused(() -> read(READER, file), "Table 2")
                        .messages()
                        .get(0)
                        .code());
        Inputs.assertMentions(text(draft, StudyFormat.YAML), "# Open: whose is it?", "range: \"B2:C3\"");
    }

    @Test
    void yamlHasALineForEachPairAndQuotesOnlyWhatNeedsIt() throws IOException {
        assertEquals("""
                format: 1
                goal: Room
                alternatives: [Attic, "No"]
                pairs:
                  - [Light, Rent, 3]
                criteria:
                  Rent:
                    pairs:
                      - [Attic, "No", null]
                  Light:
                    scale:
                      grades: {Bright: 1, Dim: 0.25}
                    ratings: {Attic: null, "No": null}
                """, text(questions(), StudyFormat.YAML));
    }

    @Test
    void aQuestionnaireOpensOnlyTheCellsToFillAndEachOffersItsScale() throws IOException {
        Map<String, String> parts = parts(bytes(questions(), StudyFormat.XLSX));
        String[] styles = parts.get("xl/styles.xml")
                .replaceAll("(?s).*<cellXfs[^>]*>|</cellXfs>.*", "")
                .split("(?=<xf )", -1);
        List<String> open = new ArrayList<>();
        for (int sheet = 1; sheet <= 4; sheet++) {
            String xml = parts.get("xl/worksheets/sheet" + sheet + ".xml");
            assertTrue(xml.contains("<sheetProtection"), "sheet " + sheet);
            for (Matcher cell = Pattern.compile("<c r=\"(\\w+)\" s=\"(\\d+)\"").matcher(xml); cell.find(); ) {
                if (styles[Integer.parseInt(cell.group(2))].contains("locked=\"false\"")) {
                    open.add(sheet + "!" + cell.group(1));
                }
            }
        }
        assertEquals(List.of("1!E7", "2!B7", "2!B8"), open);
        Inputs.assertMentions(parts.get("xl/worksheets/sheet1.xml"), "sqref=\"E6:E7\"", "Scales!$A$1:$A$17");
        Inputs.assertMentions(parts.get("xl/worksheets/sheet2.xml"), "sqref=\"B7:B8\"", "Scales!$B$1:$B$2");
    }

    /** The resource is the questionnaire of {@link #questions}, filled in, opened and saved by LibreOffice 7.4. */
    @Test
    void aQuestionnaireThatLibreOfficeHasSavedStillReads() {
        Study.Builder filled = questions().toBuilder();
        filled.under("Rent").judge("No", "Attic", 5);
        filled.under("Light").rate("Attic", "Bright").rate("No", "Dim");
        assertEquals(
                filled.build(),
                ModelReader.defaults()
                        .readStudy(Path.of("src/test/resources/questionnaire-libreoffice.xlsx"))
                        .study());
    }

    @Test
    void anEmptyQuestionnaireIsRefusedAtTheCellToFill() throws IOException {
        byte[] file = bytes(questions(), StudyFormat.XLSX);
        Place place = Inputs.assertRefused(() -> read(ModelReader.defaults(), file), "\"Attic\" has no value")
                .messages()
                .get(0)
                .place();
        assertEquals(
                List.of("Ratings", "B7"),
                List.of(place.sheet().orElseThrow(), place.cells().orElseThrow()));
    }

    @Test
    void aResultWorkbookHasNumbersAsNumbersAndNoFormula() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultWorkbook.write(
                Cases.solver()
                        .method("ngmr")
                        .build()
                        .solve(Model.of(List.of("=1+1", "b"), ComparisonMatrix.fromUpperTriangle(3))),
                out);
        Map<String, String> parts = parts(out.toByteArray());
        String ranking = parts.get("xl/worksheets/sheet1.xml");
        assertTrue(
                ranking.matches(
                        "(?s).*<c r=\"B2\" t=\"inlineStr\"><is><t[^>]*>=1\\+1</t></is></c><c r=\"C2\" t=\"n\"><v>0\\.7(5|49999)\\d*</v>.*"),
                ranking);
        assertFalse(String.join("", parts.values()).contains("<f>"));
    }

    @Test
    void theSchemaTakesTheExamplesAndWhatIsWrittenAndRefusesSlips() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("../docs/schema/model.schema.json")));
        try (Stream<Path> files = Files.list(Inputs.EXAMPLES)) {
            List<Path> models = files.filter(file -> file.toString().matches(".*(?<!-map)\\.yaml"))
                    .toList();
            assertTrue(models.size() >= 4);
            for (Path model : models) {
                assertEquals(List.of(), schema.validate(Files.readString(model), InputFormat.YAML), model.toString());
            }
        }
        for (long seed = 0; seed < 100; seed++) {
            assertEquals(
                    List.of(),
                    schema.validate(text(RandomStudies.of(seed), StudyFormat.JSON), InputFormat.JSON),
                    "seed " + seed);
        }
        for (String slip : List.of(
                "pair: []",
                "pairs: [[a, b]]",
                "{pairs: [], scores: {}}",
                "criteria: {a: {scale: {worst: 1}}}",
                "better: less")) {
            assertFalse(schema.validate(slip, InputFormat.YAML).isEmpty(), slip);
        }
    }

    static Study questions() {
        Study.Builder study = Study.builder("Room").alternatives("Attic", "No");
        study.goal().criteria("Rent", "Light").judge("Rent", "Light", 1.0 / 3);
        study.under("Light").scale(Scale.grades(List.of("Bright", "Dim"), List.of(1.0, 0.25)));
        return study.build();
    }

    private static Map<String, String> parts(byte[] workbook) throws IOException {
        Path file = Files.write(Files.createTempFile("workbook", ".xlsx"), workbook);
        Map<String, String> parts = new HashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        } finally {
            Files.delete(file);
        }
        return parts;
    }
}
