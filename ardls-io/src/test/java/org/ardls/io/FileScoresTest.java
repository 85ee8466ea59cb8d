package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.core.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A workbook's own SAW and TOPSIS. The scores are from NumPy, under the row means of the normalised matrix. */
class FileScoresTest {
    private static final String MATRIX = "|Price|Quality|Delivery\nPrice|1|3|5\nQuality|~1/3|1|2\nDelivery|~1/5|~1/2|1";
    private static final String TABLE =
            "Name|Price|Quality|Delivery\nType|min|max|min\nA|250|6|12\nB|200|5|8\nC|300|9|16\nD|275|8|9";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Ci;     0.454099 0.673171 0.326829 0.416426;  B2:B5 of sheet "Result" match topsis, under the weights of; false
            Total;  0.753060 0.897835 0.722927 0.784170;  match saw, under the weights of; false
            Points; 75.3060 89.7835 72.2927 78.4170;  match saw, under the weights of; false
            TOPSIS; 0.454099 0.000000 1.000000 0.675257;  match topsis only if more is better in "Price" and more is better in "Delivery"; true
            TOPSIS; 0.281861 0.252577 0.747423 0.714133; match no ranker, and differ from topsis; true
            """)
    void theScoresAreHeldAgainstTheRankers(String heading, String scores, String verdict, boolean otherWinner) {
        StudyReading reading =
                read(new Sheets().sheet("AHP", MATRIX).sheet("Bids", TABLE).sheet("Result", result(heading, scores)));
        Inputs.assertMentions(reading.study().provenance().fileResults().get(0).verdict(), verdict);
        assertEquals(
                !otherWinner,
                reading.study().provenance().fileResults().get(0).matches().contains("amnc"));
        assertEquals(
                otherWinner,
                reading.notes().stream().anyMatch(note -> note.code().equals("other-winner")));
    }

    @Test
    void scoresOfThoseWhoQualifyAreFoundToo() {
        Sheets book = new Sheets()
                .sheet("AHP", MATRIX)
                .sheet("Bids", TABLE + "\nE|100|1|40")
                .sheet("Result", result("Ci", "0.4541 0.6732 0.3268 0.4164"));
        Study study = ModelReader.defaults()
                .withOption("table", "Bids")
                .withOption("must", "Delivery<30")
                .readStudy(new ByteArrayInputStream(book.bytes(Sheets.Format.XLSX)), "book")
                .study();
        assertEquals(
                Optional.of("topsis"), study.provenance().fileResults().get(0).ranker());
    }

    @Test
    void numbersThatNothingCallsAResultAreNotMentioned() {
        Sheets book = new Sheets()
                .sheet("AHP", MATRIX)
                .sheet("Bids", TABLE)
                .sheet("Other", result("Share of sales", "0.11 0.52 0.31 0.77"));
        assertEquals(List.of(), read(book).study().provenance().fileResults());
    }

    @Test
    void theWorkingsBelowATableAreNoAlternatives() {
        String workings =
                "\nDivisor|517.8|14.35|23.35\n\nNormalised\nName|Price|Quality|Delivery\nA|0.483|0.418|0.514\nB|0.386|0.348|0.343\nC|0.579|0.627|0.685\nD|0.531|0.557|0.386\n\n";
        StudyReading reading = read(new Sheets()
                .sheet("AHP", MATRIX)
                .sheet("Bids", TABLE + workings + result("Closeness", "0.454099 0.673171 0.326829 0.416426")));
        assertEquals(List.of("A", "B", "C", "D"), reading.study().alternatives());
        assertEquals(
                Optional.of("topsis"),
                reading.study().provenance().fileResults().get(0).ranker());
        Inputs.assertMentions(reading.notes().toString(), "taken for workings, with \"Divisor\"");
    }

    @Test
    void aSecondPersonsMarksBelowATableAreNoWorkings() {
        Sheets book = new Sheets()
                .sheet("AHP", MATRIX)
                .sheet("Bids", TABLE + "\n\nA|240|7|12\nB|200|4|8\nC|300|9|15\nD|275|8|9");
        Inputs.assertRefused(() -> read(book), "is named twice");
    }

    private static String result(String heading, String scores) {
        String[] numbers = scores.split(" ", -1);
        return "Name|" + heading
                + IntStream.range(0, 4)
                        .mapToObj(k -> "\n" + "ABCD".charAt(k) + "|" + numbers[k])
                        .collect(Collectors.joining());
    }

    private static StudyReading read(Sheets book) {
        return ModelReader.defaults()
                .withOption("table", "Bids")
                .readStudy(new ByteArrayInputStream(book.bytes(Sheets.Format.XLSX)), "book");
    }
}
