package org.ardls.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ardls.core.study.Study;
import org.ardls.io.InputException;
import org.ardls.io.ModelReader;

/** How the time to read a file grows with its matrices: linked ones with titles, totals and weights, and unlinked ones. */
final class WorkbookScaling {
    private static final int ALTERNATIVES = 5;
    private static final int ROUNDS = 15;
    private static final int UNLINKED_ROUNDS = 7;

    private final Random random = new Random(1);
    private final StringBuilder rows = new StringBuilder();

    private WorkbookScaling() {}

    static void report(Scorecard scorecard) {
        // The goal's matrix, one for each of its criteria, and one for each of their sub-criteria.
        byte[] small = new WorkbookScaling().workbook(7, 42);
        byte[] large = new WorkbookScaling().workbook(19, 480);
        double[] ratios = new double[ROUNDS];
        for (int round = -ROUNDS; round < ROUNDS; round++) { // the first half warms up
            ratios[Math.max(round, 0)] = seconds(large, 500, 1) / seconds(small, 50, 10);
        }
        scorecard.atMost("reading a workbook of 500 matrices, over one of 50", Scorecard.median(ratios), 12);

        byte[] few = unlinked(900);
        byte[] many = unlinked(9000);
        double[] growth = new double[UNLINKED_ROUNDS];
        for (int round = -2; round < UNLINKED_ROUNDS; round++) {
            growth[Math.max(round, 0)] = secondsToRefuse(many, 9000, 1) / secondsToRefuse(few, 900, 10);
        }
        scorecard.atMost("refusing 9,000 unlinked matrices, over 900", Scorecard.median(growth), 12);
    }

    /** Small matrices, each on made-up names of its own. */
    private static byte[] unlinked(int matrices) {
        Random letters = new Random(2);
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < matrices; k++) {
            List<String> names = Stream.generate(() -> letters.ints(8, 'a', 'z' + 1)
                            .mapToObj(Character::toString)
                            .collect(Collectors.joining()))
                    .limit(3)
                    .toList();
            text.append(",")
                    .append(String.join(",", names))
                    .append("\n")
                    .append(names.get(0))
                    .append(",1,3,5\n")
                    .append(names.get(1))
                    .append(",1/3,1,2\n")
                    .append(names.get(2))
                    .append(",1/5,1/2,1\n\n");
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static double secondsToRefuse(byte[] file, int matrices, int times) {
        long began = System.nanoTime();
        for (int k = 0; k < times; k++) {
            String listed = "none";
            try {
                ModelReader.defaults().readStudy(new ByteArrayInputStream(file), "unlinked");
            } catch (InputException refusal) {
                listed = refusal.messages().get(0).parts().getOrDefault("count", "none");
            }
            if (!listed.equals(Integer.toString(matrices))) {
                throw new IllegalStateException("of " + matrices + " matrices, the refusal lists " + listed);
            }
        }
        return (System.nanoTime() - began) / 1e9 / times;
    }

    private static double seconds(byte[] workbook, int matrices, int times) {
        long began = System.nanoTime();
        for (int k = 0; k < times; k++) {
            Study study = ModelReader.defaults()
                    .readStudy(new ByteArrayInputStream(workbook), "workbook")
                    .study();
            if (study.nodes().size() != matrices
                    || study.provenance().fileResults().size() < matrices) {
                throw new IllegalStateException("the workbook was not read whole: " + study);
            }
        }
        return (System.nanoTime() - began) / 1e9 / times;
    }

    private byte[] workbook(int criteria, int leaves) {
        matrix("Goal", names("Aspect ", 0, criteria));
        for (int k = 0; k < criteria; k++) {
            List<String> below = names("Measure ", k * leaves / criteria, (k + 1) * leaves / criteria);
            matrix("Aspect " + k, below);
            below.forEach(leaf -> matrix(leaf, names("Site ", 0, ALTERNATIVES)));
        }
        return zip(Map.of(
                "xl/workbook.xml", "<workbook><sheets><sheet name='Study' id='s'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='s' Target='sheet.xml'/></Relationships>",
                "xl/sheet.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    private static List<String> names(String stem, int from, int to) {
        return IntStream.range(from, to).mapToObj(k -> stem + k).toList();
    }

    /** A consistent matrix, so that its weights are known without solving it. */
    private void matrix(String node, List<String> items) {
        int[] sizes = random.ints(items.size(), 1, 10).toArray();
        double sum = IntStream.of(sizes).sum();
        rows.append("<row/><row>").append(text("Comparison for " + node)).append("</row><row><c/>");
        items.forEach(item -> rows.append(text(item)));
        rows.append(text("Weight")).append("</row>");
        for (int i = 0; i < sizes.length; i++) {
            rows.append("<row>").append(text(items.get(i)));
            for (int size : sizes) {
                rows.append(number(sizes[i] / (double) size));
            }
            rows.append(number(sizes[i] / sum)).append("</row>");
        }
        rows.append("<row>").append(text("Total"));
        IntStream.of(sizes).forEach(size -> rows.append(number(sum / size)));
        rows.append("</row>");
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String number(double value) {
        return "<c><v>" + value + "</v></c>";
    }

    private static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
