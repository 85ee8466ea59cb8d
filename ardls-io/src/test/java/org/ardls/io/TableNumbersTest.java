package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ardls.core.Decision;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A number in a table means what its owner meant, or is refused. */
class TableNumbersTest {
    @TempDir
    Path folder;

    /** Reads the cells of X, Y and Z under one heading, on a scale from its worst to its best value or on none. */
    private StudyReading read(Sheets.Format format, String scale, String heading, String cells) {
        String[] ends = scale.split(" ", -1);
        String model = "pairs: [[P, Q, 1]]\ncriteria:\n  P: "
                + (scale.equals("-") ? "" : "{scale: {worst: " + ends[0] + ", best: " + ends[1] + "}}") + "\n  Q:\n";
        String table =
                "Name|" + heading + String.format("|Q / X|%s|1 / Y|%s|2 / Z|%s|5", (Object[]) cells.split("\\|", -1));
        return Tables.read(ModelReader.defaults(), model, Tables.of(table).bytes(format), folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            -;        P;       $1.2M|$900k|$950,000;        1200000 900000 950000
            -;        P;       1,2 Mio €|900.000 €|2 Mio €; 1200000 900000 2000000
            0 200000; P;       120k|90k|150k;               120000 90000 150000
            0 200;    P;       120k|90k|150k;               120 90 150
            250 400;  P;       300 K|310 K|290 K;           300 310 290
            -;        P;       1,2 Mio. €|900.000,- €|2 Mio. €; 1200000 900000 2000000
            -;        P (kg);  2|3 kg|4;                    2 3 4
            -;        P;       0|3 kg|4 KG;                 0 3 4
            -;        P;       $120|95|80;                  120 95 80
            -;        P;       1 Tag|3 Tage|5 Tage;         1 3 5
            -;        P;       1 giorno|3 giorni|5 giorni;  1 3 5
            -;        P;       1,5|2.5|3;                   1.5 2.5 3
            -;        P;       ~1.125|~2.500|3;             1.125 2.5 3
            0 10;     P;       8/10|7|9.5/10;               8 7 9.5
            0 100;    P;       12%|15|40%;                  12 15 40
            0 1;      P;       12%|0.15|40%;                0.12 0.15 0.4
            0 1.5;    P;       120%|90%|100%;               1.2 0.9 1
            5 0;      P;       2%|0.5%|30%;                 2 0.5 30
            """)
    void aColumnReadsAlikeInEveryFormat(String scale, String heading, String cells, String numbers) {
        for (Sheets.Format format : Sheets.Format.values()) {
            String own = format == Sheets.Format.CSV ? cells.replace("~", "") : cells;
            assertArrayEquals(
                    Tables.parse(numbers),
                    Tables.numbers(read(format, scale, heading, own).study()),
                    0,
                    format.name());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            -;      P;       850k|900|1.2k;      "850k" has a unit, but "900"
            -;      P (k€);  1.2k|900|800;       "1.2k" has a unit
            -;      P;       5 mW|3 MW|4 MW;     "3 MW" has another unit than "5 mW"
            -;      P;       5 m|3 ms|4 m;       "3 ms" has another unit
            -;      P;       1 week|3 days|2 weeks; "3 days" has another unit
            -;      P;       $120|€95|$80;       "€95" has another unit
            0 100;  P;       12%|0.15|40%;       "12%" has a unit, but "0.15"
            -;      P (%);   12%|0.15|40%;       "12%" has a unit
            -;      P (EUR); 900|1000 CZK|1200;  "1000 CZK" has a unit
            0 10;   P;       4/5|5/5|3/5;        a mark out of 5
            1 0;    P;       0.2%|0.5%|0.1%;     as it stands or as a fraction
            0 2000; P;       1.200 €|1.100 €|1.500 €; --decimal point or --decimal comma
            -;      P;       1,200 kg|3 kg|4 kg; --decimal point or --decimal comma
            """)
    void whatIsUnclearIsRefusedInEveryFormat(String scale, String heading, String cells, String told) {
        for (Sheets.Format format : Sheets.Format.values()) {
            Inputs.assertRefused(() -> read(format, scale, heading, cells), told, "cell B");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"XLSX", "XLS", "ODS"})
    void aWorkbooksFormatsCountAsIfTheyWereTyped(Sheets.Format format) {
        String percentages = "0.999@0.0%|0.95@0.0%|91%";
        assertArrayEquals(
                Tables.parse("99.9 95 91"),
                Tables.numbers(read(format, "90 100", "P", percentages).study()),
                0);
        assertArrayEquals(
                Tables.parse("0.999 0.95 0.91"),
                Tables.numbers(read(format, "0.9 1", "P", percentages).study()),
                0);
        // A quoted sign is only shown, and a stored number has no thousands mark, whatever the text beside it shows.
        assertArrayEquals(
                Tables.parse("95 90 91"),
                Tables.numbers(read(format, "90 100", "P", "95@0\"%\"|90%|91%").study()),
                0);
        assertArrayEquals(
                Tables.parse("1.234 900.5 1100"),
                Tables.numbers(read(format, "-", "P", "1.234|900,5|~1.100").study()),
                0);
        Inputs.assertRefused(
                () -> read(format, "-", "P", "2@0 \"kg\"|500@0 \"g\"|3@0 \"kg\""),
                "\"500 g\" has another unit than \"2 kg\"");
        Inputs.assertRefused(() -> read(format, "-", "P", "2@0 [$€-407]|5@[$£-407]0|3"), "\"5 £\" has another unit");
    }

    @Test
    void theDecimalSignThatAColumnShowsGoesBeforeTheOneThatIsGiven() {
        byte[] table = Tables.of("Name|P|Q / X|1.200|1,500 / Y|0.5|2").bytes(Sheets.Format.CSV);
        Study study = Tables.read(
                        ModelReader.defaults().withOption("decimal", "comma"), "pairs: [[P, Q, 1]]", table, folder)
                .study();
        assertArrayEquals(Tables.parse("1.2 0.5"), Tables.numbers(study), 0);
        assertEquals(
                1.5,
                study.root().children().get(1).answers().orElseThrow().number(0).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"0.999|0.95|0.91, true", "101|120|130, true", "90|80|70, false", "80|120|80, false"})
    void aColumnBeyondOneEndOfItsScaleIsWarnedOf(String cells, boolean warned) {
        Decision decision = Cases.solver()
                .build()
                .solve(read(Sheets.Format.CSV, "90 100", "P", cells).study());
        assertEquals(
                warned,
                decision.messages().stream().anyMatch(message -> message.code().equals("beyond-scale")));
    }

    @Test
    void aValueFarBeyondItsScaleIsNamed() {
        assertEquals(
                List.of("77 for \"Y\""),
                Cases.solver()
                        .build()
                        .solve(read(Sheets.Format.CSV, "0 10", "P", "12|77|9").study())
                        .warnings()
                        .stream()
                        .map(warning -> warning.substring(warning.lastIndexOf(": ") + 2))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Ann|50|7 / Ben|40|9 / Maximum|50|9 / Cy|45|8;                              Ann Ben Cy
            Ann|50|7 / Ben|40|9 / Highest score|50|9 / Lowest bid|40|7 / Average score|45|8; Ann Ben
            Ann|50|7 / Ben|40|9 / Bestwert|40|9 / Std dev|7.07|1.41;                   Ann Ben
            Ann|50|7 / Ben|40|9 / Max|50|9 / Min|40|7 / Total|90|16 / Mean|45|8;       Ann Ben
            Ann|50|7 / Max|50|9 / Ben|40|9;                                            Ann Max Ben
            Max|48|8 / Ann|50|7 / Ben|40|9 / Min|47|9 / Total|185|33;                  Max Ann Ben Min
            Ann|50|7 / Ben|40|9 / Total|45|3;                                          Ann Ben Total
            Ann|5|7 / Ben|4|8 / Cy|5|8 / Total|5|8;                                    Ann Ben Cy Total
            Ann|50|7 / Ben|40|9 / Media-Markt|45|8;                                    Ann Ben Media-Markt
            Ann|50|7 / Ben|41|8 / Cy|41|8 / Promedio|44|7.67;                          Ann Ben Cy
            Ann|50|7 / Ben|40|9 / Subtotal|90|16 / Cy|1|2 / Di|3|4 / Subtotal|4|6;     Ann Ben Cy Di
            Ann|50|7 / Ben|40|9 / Cy|10|1 / All bids|100|17;                           Ann Ben Cy
            Weight|3|1 / Ann|50|7 / Ben|40|9 / |90|16;                                 Ann Ben
            """)
    void aSummaryIsKnownByItsNumbers(String rows, String names) {
        byte[] table = Tables.of("Name|P|Q / " + rows).bytes(Sheets.Format.CSV);
        assertEquals(
                List.of(names.split(" ", -1)),
                Tables.read(ModelReader.defaults(), "pairs: [[P, Q, 1]]", table, folder)
                        .study()
                        .alternatives());
    }

    @Test
    void aLastRowCalledMaxWithFullMarksIsAQuestion() {
        byte[] table = Tables.of("Name|P|Q / Ann|5|7 / Ben|4|9 / Max|10|10").bytes(Sheets.Format.CSV);
        String model = "pairs: [[P, Q, 1]]\nscale: {worst: 0, best: 10}\ncriteria: [P, Q]\n";
        Inputs.assertRefused(
                () -> Tables.read(ModelReader.defaults(), model, table, folder), "\"Max\" has the end of every scale");
        assertEquals(
                3,
                Tables.read(ModelReader.defaults(), model + "alternatives: [Ann, Ben, Max]", table, folder)
                        .study()
                        .alternatives()
                        .size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            o:value-type='date' o:date-value='1900-01-06'><x:p>06.01.00</x:p>;                7
            o:value-type='date' o:date-value='1899-12-30T08:00:00'><x:p>30.12.99</x:p>;       0.333333333333333
            o:value-type='date' o:date-value='1900-01-06T07:55:12'><x:p>06.01.00</x:p>;       7.33
            o:value-type='float' o:value='123456'><x:p>###</x:p>;                             123456
            o:value-type='string' o:string-value='42'><x:p>shown</x:p>;                       42
            o:value-type='string' o:string-value='42'>;                                       42
            """)
    void anOdsCellGivesItsValueAndNotWhatItShows(String cell, double value) {
        String tables = Tables.of("Name|P|Q / X|77|1 / Y|1|2")
                .tables()
                .replace("o:value-type='float' o:value='77'><x:p>0</x:p>", cell);
        assertEquals(
                value,
                Tables.numbers(Tables.read(ModelReader.defaults(), "pairs: [[P, Q, 1]]", Sheets.ods(tables), folder)
                        .study())[0]);
    }

    @Test
    void aPercentageThatIsTypedIntoAStudyWorkbookIsInTheUnitOfItsScale() throws IOException {
        ByteArrayOutputStream book = new ByteArrayOutputStream();
        StudyFormat.XLSX.write(
                read(Sheets.Format.CSV, "90 100", "P", "97.25|95|91").study(), book);
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(
                Files.write(folder.resolve("book"), book.toByteArray()).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(),
                        new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                                .replaceFirst("<cellXfs[^>]*>", "$0<xf numFmtId='10'/>")
                                .replaceAll("(<c r=\"\\w+\")( s=\"\\d+\")?", "$1 s=\"1\"")
                                .replaceFirst("s=\"1\"([^>]*><v>)97\\.25<", "s=\"0\"$10.999<"));
            }
        }
        Study study = ModelReader.defaults()
                .readStudy(new ByteArrayInputStream(Workbooks.zip(parts)), "book")
                .study();
        assertArrayEquals(Tables.parse("99.9 95 91"), Tables.numbers(study), 0);
    }
}
