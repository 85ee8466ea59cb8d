package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.ardls.fixtures.JsonTree;
import org.ardls.testkit.RandomMatrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON Lines in and out. */
class BatchTest {
    private static final String GOOD = "{\"id\": \"é\", \"matrix\": [[1, 3], [\"1/3\", 1]]}";

    @Test
    void outputIsInOrderAndTheSameOnAnyNumberOfThreads() {
        Random random = new Random(5);
        StringBuilder input = new StringBuilder();
        for (int k = 0; k < 1500; k++) {
            input.append("{\"id\": " + k + ", \"matrix\": " + RandomMatrices.uniform(2 + k % 5, random) + "}\n");
        }
        Run one = Run.of(input.toString(), "batch - --threads 1");
        assertEquals(0, one.code());
        assertEquals(one, Run.of(input.toString(), "batch - --threads 7"));
        List<String> lines = one.out().lines().toList();
        assertEquals(1500, lines.size());
        for (int k = 0; k < lines.size(); k++) {
            assertEquals(k, JsonTree.parse(lines.get(k)).at("id").number());
        }
        String single = Run.of(input.toString().lines().skip(3).findFirst().orElseThrow(), "solve - --format json")
                .out();
        assertEquals(
                JsonTree.parse(single).at("nodes"), JsonTree.parse(lines.get(3)).at("nodes"));
    }

    @Test
    void aBadLineGivesAnErrorLineAndTheOthersAreSolved() {
        Run run = Run.of(GOOD + "\n\n{\"id\": 7, \"matrix\": [[1, -3], [3, 1]]}\nnonsense\n" + GOOD, "batch -");
        assertEquals(2, run.code());
        List<JsonTree> lines = run.out().lines().map(JsonTree::parse).toList();
        assertEquals(4, lines.size());
        assertEquals(7, lines.get(1).at("id").number());
        assertEquals(3, lines.get(1).at("line").number());
        assertTrue(lines.get(1).at("error").text().contains("-3"));
        assertEquals(4, lines.get(2).at("line").number());
        assertEquals(0.75, lines.get(3).at("ranking.0.weight").number(), 1e-12);
        assertTrue(run.err().contains("2 of 4 lines gave no result"), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void marksAndLineEndsOfAnyKindReadAlikeHoweverTheBytesArrive(String encoding) {
        Run expected = Run.of(GOOD + "\n\nx\n" + GOOD + "\n", "batch -");
        for (String end : List.of("\n", "\r\n", "\r")) {
            byte[] bytes =
                    ((char) 0xfeff + GOOD + end + " " + end + "x" + end + GOOD).getBytes(Charset.forName(encoding));
            assertEquals(expected, Run.of(bytes, "batch", "-"));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ByteArrayInputStream trickle = new ByteArrayInputStream(bytes) {
                @Override
                public synchronized int read(byte[] buffer, int offset, int length) {
                    return super.read(buffer, offset, 1);
                }
            };
            assertEquals(
                    2,
                    Main.run(new String[] {"batch", "-"}, new Streams(trickle, out, OutputStream.nullOutputStream())));
            assertEquals(expected.out(), out.toString(StandardCharsets.UTF_8));
        }
    }

    @Test
    void aLineOverTheLimitIsRefusedAndTheNextIsSolved() {
        byte[] last = ("\n" + GOOD).getBytes(StandardCharsets.UTF_8);
        byte[] input = new byte[(64 << 20) + 1 + last.length];
        Arrays.fill(input, (byte) '[');
        System.arraycopy(last, 0, input, input.length - last.length, last.length);
        List<String> lines = Run.of(input, "batch", "-").out().lines().toList();
        assertTrue(lines.get(0).contains("limit of 64 MB"));
        assertEquals("é", JsonTree.parse(lines.get(1)).at("id").text());
    }

    @Test
    @Timeout(60) // only against a hang
    void aLineIsAnsweredBeforeTheInputEnds() throws Exception {
        Pipe input = Pipe.open();
        Pipe output = Pipe.open();
        Streams streams = new Streams(
                Channels.newInputStream(input.source()),
                Channels.newOutputStream(output.sink()),
                OutputStream.nullOutputStream());
        CompletableFuture<Integer> code =
                CompletableFuture.supplyAsync(() -> Main.run(new String[] {"batch", "-"}, streams));
        try (OutputStream questions = Channels.newOutputStream(input.sink());
                BufferedReader answers = new BufferedReader(
                        new InputStreamReader(Channels.newInputStream(output.source()), StandardCharsets.UTF_8))) {
            questions.write((GOOD + "\n").getBytes(StandardCharsets.UTF_8));
            assertEquals("é", JsonTree.parse(answers.readLine()).at("id").text());
        }
        assertEquals(0, code.get());
    }

    @Test
    void requireProofCountsTheLinesThatAreNotUnique() {
        Run run = Run.of(
                GOOD + "\n{\"matrix\": [[1, 4, 0.25], [0.25, 1, 4], [4, 0.25, 1]]}\n",
                "batch - --method dls --require-proof");
        assertEquals(1, run.code());
        assertTrue(run.err().contains("1 of 2 lines"));
    }

    @Test
    void theProgressBarShowsTheShareReadAndWipesItself() {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        ProgressBar bar = new ProgressBar(new PrintStream(terminal, true, StandardCharsets.UTF_8), 0);
        bar.progress("12 lines", 500, 1000);
        bar.wipe();
        assertTrue(terminal.toString(StandardCharsets.UTF_8).matches("\r\\[#{15}-{15}] 50%  12 lines\r +\r"));
    }
}
