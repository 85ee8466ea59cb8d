package org.ardls.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.ardls.read.ReadOptions;
import org.ardls.read.document.BatchLine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Valid files, damaged at random, give a model or a message that says where, and never anything else. */
@Tag("slow")
class RandomDamageTest {
    private static final int ROUNDS = Integer.getInteger("damage", 3000);
    private static final String[] SPLINTERS = {
        ",", ";", "\t", "\n", "\r", " ", "\"", "'", "[", "]", "{", "}", ":", ": ", "- ", "&a ", "*a", "!", "#", "/",
        "_", "0", "1", "-1", "9", "1e999", ".", "null", "<<: ", "\\", "\\U", "\0", "\u00FF", "<", ">", "|", " vs ",
        "sep="
    };
    private static final String JSON =
            "{\"id\": 1, \"goal\": \"G\", \"alternatives\": [\"A\", \"B\"], \"votes\": {\"P\": 1},"
                    + " \"pairs\": [[\"X\", \"Y\", \"1/3\"]], \"criteria\": {\"X\": {\"scores\": {\"A\": 1, \"B\": 2.5}},"
                    + " \"Y\": {\"experts\": {\"P\": {\"matrix\": [[1, 3], [null, 1]]}}}}}";

    /** A problem has a place, unless it is of the whole file. */
    private static final Pattern LOCATED = Pattern.compile(
            "(?s)in: (.*(line|row|cell|range) [A-Z]*\\d|is empty|is neither text|is a damaged workbook|.*which is not read|no matrix was found"
                    + "|unpacks to more than|and \\d+ more).*");

    /** Works on bytes as Latin-1 text, so that any byte can be hit. */
    private static String damage(String valid, Random random) {
        StringBuilder text = new StringBuilder(valid);
        for (int blows = 1 + random.nextInt(3); blows > 0 && text.length() > 0; blows--) {
            int at = random.nextInt(text.length());
            int to = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 2 : 30));
            switch (random.nextInt(12)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, to);
                case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, to));
                case 4 -> text.setCharAt(at, (char) random.nextInt(256));
                case 5, 6, 7 -> text.replace(at, to, SPLINTERS[random.nextInt(SPLINTERS.length)]);
                default -> text.insert(at, SPLINTERS[random.nextInt(SPLINTERS.length)]);
            }
        }
        return text.toString();
    }

    private static boolean isRead(byte[] bytes, int seed) {
        ModelReader reader = seed % 3 == 0
                ? ModelReader.defaults().withSurvey(SurveyConvention.NEGATIVE_LEFT)
                : ModelReader.defaults();
        String context = "seed " + seed + "\n" + new String(bytes, UTF_8) + "\n";
        try {
            Inputs.read(seed % 11 == 0 ? reader.withRange("B2:E5") : reader, bytes);
            return true;
        } catch (InputException e) {
            assertTrue(!e.problems().isEmpty(), context);
            for (String problem : e.problems()) {
                assertTrue(LOCATED.matcher(problem).matches(), context + problem);
            }
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError(context, e);
        }
    }

    @Test
    void files() throws IOException {
        List<String> valid = new ArrayList<>(List.of(JSON));
        for (Path file : SampleFilesTest.same()) {
            valid.add(Files.readString(file, ISO_8859_1));
        }
        for (String name :
                List.of("fintech.yaml", "group.yaml", "measured.yaml", "gluc.ahp", "survey.csv", "incomplete.csv")) {
            valid.addAll(List.of(Files.readString(Inputs.EXAMPLES.resolve(name), ISO_8859_1)));
        }
        int read = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 7919L);
            String text = seed % 4 == 0
                    ? new String(new UntidyFile(seed).bytes(), ISO_8859_1)
                    : valid.get(random.nextInt(valid.size()));
            read += isRead(damage(text, random).getBytes(ISO_8859_1), seed) ? 1 : 0;
        }
        assertTrue(read > ROUNDS / 20 && read < ROUNDS * 9 / 10, "both outcomes must occur; read: " + read);
    }

    @Test
    void thePartsInsideAWorkbook() {
        for (int seed = 0; seed < ROUNDS / 10; seed++) {
            Random random = new Random(seed * 7919L);
            Workbooks book =
                    new Workbooks().sheet("S", "|A|B|C\nA|1|3|5\nB|<s=\"1\"><v>46025</v>|1|2\nC|<><f>1/D2</f>||1");
            book.bytes(true);
            List<String> names = List.copyOf(book.parts.keySet());
            book.parts.compute(
                    names.get(random.nextBoolean() ? 0 : random.nextInt(names.size())),
                    (name, xml) -> damage(xml, random));
            isRead(Workbooks.zip(book.parts), seed);
        }
    }

    @Test
    void wholeStudiesInEveryFormat() {
        for (int seed = 0; seed < ROUNDS / 8; seed++) {
            Random random = new Random(seed * 7919L);
            Sheets sheets = new UntidyStudy(seed / 4).sheets;
            byte[] bytes = switch (seed % 4) {
                case 0 -> Workbooks.zip(Map.of("content.xml", damage(Sheets.odsContent(sheets.tables()), random)));
                case 1 -> overwritten(sheets.bytes(Sheets.Format.XLS), random);
                default ->
                    damage(new String(sheets.bytes(Sheets.Format.CSV), ISO_8859_1), random)
                            .getBytes(ISO_8859_1);
            };
            isRead(bytes, seed);
        }
    }

    /** Changes a few bytes in place, since a binary file of another length is refused at its first sector. */
    private static byte[] overwritten(byte[] bytes, Random random) {
        for (int blows = 1 + random.nextInt(4); blows > 0; blows--) {
            bytes[8 + random.nextInt(bytes.length - 8)] = (byte) random.nextInt(256);
        }
        return bytes;
    }

    @Test
    void batchLines() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            byte[] bytes = damage(JSON, new Random(seed * 7919L)).getBytes(ISO_8859_1);
            BatchLine line = BatchLine.parse(bytes, 0, bytes.length, 5, ReadOptions.NONE);
            assertNotEquals(line.study() == null, line.problems().isEmpty(), "seed " + seed);
            assertTrue(
                    line.problems().stream()
                            .allMatch(problem -> problem.toString().startsWith("line 5")),
                    "seed " + seed);
        }
    }
}
