package org.ardls.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.Proof;
import org.ardls.core.Solution;

/** Symmetric matrices, whose minima tie or lie in level valleys, on a fifth of the default budget. It names each miss. */
final class SymmetricShare {
    private static final int SCALE = 17;

    private SymmetricShare() {}

    static void report(Scorecard card) {
        for (int n = 3; n <= 7; n++) {
            report(card, "Saaty circulants, n = " + n, circulants(n));
        }
        report(card, "symmetric.jsonl", listed());
    }

    private static void report(Scorecard card, String kind, Map<String, ComparisonMatrix> matrices) {
        Ardls.Builder builder = Ardls.builder().optimizer("newton");
        Ardls solver = builder.proofBudget(builder.build().settings().proofBudget() / 5)
                .build();
        List<String> misses = List.copyOf(matrices.entrySet()).parallelStream()
                .map(entry -> miss(entry.getKey(), solver.solve(entry.getValue())))
                .filter(miss -> !miss.isEmpty())
                .toList();
        card.atMost(kind + ": of " + matrices.size() + ", not proved in both stages", misses.size(), 0);
        misses.forEach(miss -> card.note("         %s", miss));
    }

    /** Empty if both stages are proved. */
    private static String miss(String name, Solution solution) {
        Proof direct = solution.dls().orElseThrow().proof();
        boolean inDls = direct.status() == Proof.Status.UNPROVED;
        Proof proof = inDls ? direct : solution.proof().orElseThrow();
        return proof.status() != Proof.Status.UNPROVED
                ? ""
                : String.format(
                        Locale.ROOT,
                        "%s: the %s stage has %d tied points, and its bound is short by a relative %.0e",
                        name,
                        inDls ? "DLS" : "anchored",
                        proof.minima().size(),
                        1 - proof.lowerBound() / proof.value());
    }

    /** Every reciprocal matrix on the scale whose rows are turns of the first. Opposite items must be judged equal. */
    private static Map<String, ComparisonMatrix> circulants(int n) {
        Map<String, ComparisonMatrix> matrices = new LinkedHashMap<>();
        int free = (n - 1) / 2;
        for (int code = 0; code < Math.pow(SCALE, free); code++) {
            ComparisonMatrix.Builder matrix = ComparisonMatrix.builder(n);
            List<String> row = new ArrayList<>();
            for (int offset = 1, rest = code; offset <= n / 2; offset++, rest /= SCALE) {
                int steps = offset > free ? 0 : rest % SCALE - SCALE / 2;
                row.add((steps < 0 ? "1/" : "") + (1 + Math.abs(steps)));
                for (int i = 0; i < n; i++) {
                    matrix.set(i, (i + offset) % n, steps >= 0 ? 1 + steps : 1.0 / (1 - steps));
                }
            }
            matrices.put("first row 1, " + String.join(", ", row) + ", ...", matrix.build());
        }
        return matrices;
    }

    /** Each line has an id and a matrix, in which a judgement below 1 is a fraction in quotes and a missing one is null. */
    private static Map<String, ComparisonMatrix> listed() {
        Map<String, ComparisonMatrix> matrices = new LinkedHashMap<>();
        try (InputStream in = Objects.requireNonNull(SymmetricShare.class.getResourceAsStream("symmetric.jsonl"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                String[] cells = line.substring(line.indexOf('['))
                        .replaceAll("[\\[\\]}]", "")
                        .split(",", -1);
                int n = (int) Math.round(Math.sqrt(cells.length));
                ComparisonMatrix.Builder matrix = ComparisonMatrix.builder(n);
                for (int k = 0; k < cells.length; k++) {
                    if (Character.isDigit(cells[k].charAt(0))) {
                        matrix.set(k / n, k % n, Double.parseDouble(cells[k]));
                    }
                }
                matrices.put(line.split("\"", -1)[3], matrix.build());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return matrices;
    }
}
