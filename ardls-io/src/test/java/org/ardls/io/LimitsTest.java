package org.ardls.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ardls.core.model.Node;
import org.ardls.core.model.Panel;
import org.ardls.read.ReadOptions;
import org.ardls.read.document.BatchLine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit is refused by name, and what is just within it is read, in a JVM with a heap of 256 MB. */
@Tag("slow")
class LimitsTest {
    @TempDir
    Path folder;

    private final Map<Path, String> expected = new LinkedHashMap<>();

    /** Prints one line for each file. */
    public static void main(String[] files) {
        for (String file : files) {
            try {
                Node root = ModelReader.defaults()
                        .withSurvey(SurveyConvention.POSITIVE_LEFT)
                        .read(Path.of(file))
                        .model()
                        .root();
                int people = root.assessment() instanceof Panel panel
                        ? panel.experts().size()
                        : 1;
                System.out.println("read " + root.items().size() + " items by " + people);
            } catch (InputException e) {
                System.out.println(e.problems().get(0));
            }
        }
    }

    private static String join(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    private static String ones(int n) {
        return ("1" + ",1".repeat(n - 1) + "\n").repeat(n);
    }

    private static String chain(int levels) {
        return "{\"criteria\": {\"a\": ".repeat(levels) + "null" + "}}".repeat(levels);
    }

    private void expect(String told, String text) throws IOException {
        expect(told, text.getBytes(UTF_8));
    }

    private void expect(String told, byte[] bytes) throws IOException {
        expected.put(Files.write(folder.resolve("file" + expected.size()), bytes), told);
    }

    private void check() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
        expected.keySet().forEach(file -> command.add(file.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .filter(line -> !line.startsWith("Picked up "))
                .toList();
        assertEquals(0, process.waitFor(), lines::toString);
        assertEquals(expected.size(), lines.size(), lines::toString);
        int next = 0;
        for (String told : expected.values()) {
            Inputs.assertMentions(lines.get(next++), told);
        }
    }

    @Test
    void items() throws Exception {
        expect("read 500 items", ones(500));
        expect("limit of 500 items", ones(501));
        expect("limit of 500 items", ones(2000));
        expect(
                "limit of 500 items",
                "," + join(501, ",", j -> "i" + j) + "\n" + join(501, "\n", i -> "i" + i + ",1".repeat(501)));
        expect("limit of 500 items", join(501, "\n", i -> "i" + i + ",i" + (i + 1) + ",2"));
        expect("limit of 500 items", join(501, ",", i -> "i" + i + " vs i" + (i + 1)) + "\n2");
        expect("limit of 500 items", "alternatives: [" + join(501, ",", i -> "i" + i) + "]\npairs: []");
        check();
    }

    @Test
    void levelsNodesAndAliases() throws Exception {
        expect("read 1 items", chain(64));
        expect("limit of 64 levels", chain(65));
        expect("limit of 64 levels", "matrix: " + "[".repeat(100_000));
        expect("limit of 64 levels", "[".repeat(100_000));
        String doubling = join(
                17,
                "\n",
                k -> "  n" + (k + 1) + ": &n" + (k + 1) + " {scores: {a: 1, b: 1}, criteria: {a: *n" + k + ", b: *n" + k
                        + "}}");
        expect(
                "limit of 100,000 nodes",
                "scores: {" + join(18, ", ", k -> "n" + k + ": 1") + "}\ncriteria:\n  n0: &n0\n" + doubling);
        expect(
                "limit of 10 million values",
                "matrix: &a0 [1, 1]\n"
                        + join(12, "\n", k -> "a" + k + ": &a" + (k + 1) + " [" + ("*a" + k + ",").repeat(9) + "]"));
        expect(
                "limit of 10 million values",
                "items: [" + join(500, ",", i -> "i" + i) + "]\nexperts:\n"
                        + join(200, "\n", k -> "  p" + k + ": {pairs: []}"));
        check();
    }

    @Test
    void sizes() throws Exception {
        expect("limit of 64 MB", new byte[(64 << 20) + 1]);
        expect("limit of 10 million values", ("1" + ",1".repeat(999) + "\n").repeat(11_000));
        expect("limit of 10 million values", "{\"matrix\": [" + "1,".repeat(11_000_000) + "1]}");
        expect("limit of 1,048,576 rows", "1,2\n".repeat(1_100_000));
        byte[] bomb = workbookOf257Megabytes();
        expect("limit of 256 MB", bomb);
        ByteBuffer understated = ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN);
        int directory = understated.getInt(bomb.length - 6);
        expect("limit of 256 MB", understated.putInt(directory + 24, 100).array());
        expect(
                "limit of 1 MB for a cell",
                new Workbooks().sheet("S", "x".repeat(2 << 20)).bytes(true));
        String cell = "<t:table-cell o:value='1' t:number-columns-repeated='%d'/>";
        String table = "<t:table><t:table-row t:number-rows-repeated='%d'>%s</t:table-row></t:table>";
        expect("read 500 items", Sheets.ods(table.formatted(500, cell.formatted(500))));
        expect("limit of 10 million values", Sheets.ods(table.formatted(1_000_000, cell.formatted(16_000))));
        expect("limit of 16,384 cells", Sheets.ods(table.formatted(1, cell.formatted(2_000_000_000))));
        expect("limit of 1,048,576 rows", Sheets.ods(table.formatted(2_000_000_000, cell.formatted(1))));
        expect(
                "limit of 1 MB for a cell",
                new Sheets().sheet("S", "x".repeat(2 << 20)).bytes(Sheets.Format.ODS));
        expect(
                "read 256 items",
                new Sheets().sheet("S", ones(256).replace(',', '|')).bytes(Sheets.Format.XLS));
        check();
    }

    @Test
    void aSurveyOfAHundredThousand() throws Exception {
        String header = join(6, ",", i -> join(6 - i, ",", j -> "i" + i + "_i" + (i + j + 1)));
        expect(
                "read 7 items by 100000",
                "id," + header + "\n" + join(100_000, "\n", r -> "r" + r + ("," + (r % 9 + 1) + ",-3,2").repeat(7)));
        check();
    }

    @Test
    void aStreamAndABatchLine() {
        byte[] large = new byte[(64 << 20) + 1];
        Inputs.assertRefused(() -> Inputs.read(ModelReader.defaults(), large), "limit of 64 MB");
        Inputs.assertMentions(
                BatchLine.parse(large, 0, large.length, 1, ReadOptions.NONE)
                        .problems()
                        .toString(),
                "limit of 64 MB");
    }

    private byte[] workbookOf257Megabytes() throws IOException {
        Path file = folder.resolve("large.zip");
        try (OutputStream out = Files.newOutputStream(file);
                ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write("<worksheet>".getBytes(UTF_8));
            byte[] megabyte =
                    ("<!--" + " ".repeat(1017) + "-->").repeat(1 << 10).getBytes(UTF_8);
            for (int i = 0; i < 257; i++) {
                zip.write(megabyte);
            }
            Workbooks book = new Workbooks().sheet("S", "1");
            book.bytes(false);
            book.parts.remove("xl/worksheets/sheet1.xml");
            for (Map.Entry<String, String> part : book.parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return Files.readAllBytes(file);
    }
}
