package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.fixtures.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One table, written in random locales, units and formats, gives the same ranking or a refusal. */
class RandomTablesTest {
    private static final int ROUNDS = Integer.getInteger("tables", 600);
    private static final List<String> NAMES = List.of("Alder", "Max", "Cedar", "Total", "Min");
    private static final double[] PRICES = {1200, 950, 1100, 12_500, 875};
    private static final double[] UPTIMES = {99.9, 95, 91.5, 98, 93.25};
    private static final double[] WEEKS = {1, 2, 4, 12, 3};
    private static final double[] MASSES = {1.125, 2.5, 0.75, 3, 1.375};
    private static final List<Locale> LOCALES = Stream.of(
                    "en-US", "de-DE", "fr-FR", "de-CH", "pt-BR", "en-IN", "sv-SE", "id-ID")
            .map(Locale::forLanguageTag)
            .toList();

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    @Test
    void theRankingIsTheSameOrTheTableIsRefused() {
        Ardls solver = Cases.solver().build();
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String model = "pairs: [[Price, Uptime, 1], [Price, Delivery, 1], [Price, Mass, 1]]\ncriteria:\n"
                    + "  Price: {better: lower}\n  Delivery: {better: lower}\n  Mass: {scale: {worst: 4, best: 0}}\n"
                    + "  Uptime: {scale: " + pick("{worst: 90, best: 100}", "{worst: 0.9, best: 1}") + "}";
            Sheets.Format format = pick(Sheets.Format.CSV, Sheets.Format.XLSX, Sheets.Format.ODS);
            Locale locale = LOCALES.get(random.nextInt(LOCALES.size()));
            List<List<String>> rows = rows(locale, format != Sheets.Format.CSV);
            Decision decision;
            try {
                decision = solver.solve(Tables.read(ModelReader.defaults(), model, bytes(rows, format, locale), folder)
                        .study());
            } catch (InputException refusal) {
                continue;
            }
            read++;
            assertEquals(NAMES.size(), decision.ranking().size(), rows::toString);
            for (int k = 0; k < NAMES.size(); k++) {
                // Beside ratings, the lowest price and the shortest time count as 1.
                double score = (875 / PRICES[k] + (UPTIMES[k] - 90) / 10 + 1 / WEEKS[k] + (4 - MASSES[k]) / 4) / 4;
                assertEquals(score, decision.score(NAMES.get(k)).orElseThrow(), 1e-9, format + " " + rows);
            }
        }
        assertTrue(read >= 0.9 * ROUNDS, read + " of " + ROUNDS + " were read");
    }

    private List<List<String>> rows(Locale locale, boolean workbook) {
        String price = pick("%s", "%s €", "$%s", "EUR %s", "%s kr");
        boolean grouped = random.nextBoolean();
        boolean inThousands = random.nextInt(4) == 0;
        String[] week = pick("|", " week| weeks", " Woche| Wochen", " semana| semanas", "w|w")
                .split("\\|", -1);
        String mass = pick("", " kg", "kg");
        String percent = pick("%", " %");
        int stored = workbook ? random.nextInt(3) : 0; // none, some or all of the numbers
        List<List<String>> rows = new ArrayList<>();
        for (int k = 0; k < NAMES.size(); k++) {
            String cost = inThousands && PRICES[k] >= 1000
                    ? typed(PRICES[k] / 1000, locale, false) + "k"
                    : typed(PRICES[k], locale, grouped);
            String weeks = week[WEEKS[k] == 1 ? 0 : 1];
            rows.add(List.of(
                    NAMES.get(k),
                    cell(stored, String.format(price, cost), PRICES[k] + "@\"" + String.format(price, "\"0\"") + "\""),
                    cell(
                            stored,
                            typed(UPTIMES[k], locale, false) + percent,
                            BigDecimal.valueOf(UPTIMES[k]).movePointLeft(2) + "@0.00%"),
                    cell(stored, typed(WEEKS[k], locale, false) + weeks, WEEKS[k] + "@0\"" + weeks + "\""),
                    cell(stored, typed(MASSES[k], locale, false) + mass, MASSES[k] + "@0.0\"" + mass + "\"")));
        }
        Collections.shuffle(rows, random);
        rows.add(
                0,
                List.of(
                        "Name",
                        pick("Price", "price"),
                        pick("Uptime", "Uptime (%)"),
                        "Delivery",
                        pick("Mass", "Mass [kg]")));
        return rows;
    }

    private String cell(int stored, String typed, String number) {
        return stored == 2 || (stored == 1 && random.nextBoolean()) ? number : "~" + typed;
    }

    /** As the JDK's own locale data write it. */
    private static String typed(double value, Locale locale, boolean grouped) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        format.setGroupingUsed(grouped);
        return format.format(value);
    }

    private byte[] bytes(List<List<String>> rows, Sheets.Format format, Locale locale) {
        if (format != Sheets.Format.CSV) {
            Sheets sheets = new Sheets();
            IntStream.range(0, rows.size()).forEach(row -> sheets.putRow("S", row, 0, rows.get(row)));
            return sheets.bytes(format);
        }
        String separator = pick(typed(0.5, locale, false).contains(",") ? ";" : ",", "\t", ",");
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.replace("~", ""))
                        .map(cell -> cell.contains(separator) ? "\"" + cell + "\"" : cell)
                        .collect(Collectors.joining(separator, "", "\n")))
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
