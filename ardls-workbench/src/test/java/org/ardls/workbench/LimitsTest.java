package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.Proof;
import org.ardls.core.Solution;
import org.ardls.workbench.solving.SolvePool;
import org.junit.jupiter.api.Test;

class LimitsTest extends ServedTest {
    @Test
    void aLargeUploadIsRefusedBeforeItIsSent() throws IOException {
        for (String path : List.of("/api/solve", "/api/studies", "/uploads")) {
            assertEquals(
                    413,
                    owner.raw(
                            "POST " + path + " HTTP/1.1",
                            "Host: localhost",
                            "Authorization: Bearer " + owner.secret,
                            "Content-Length: 8388609"));
        }
    }

    @Test
    void aBodyOfUnstatedLengthIsCutOffAtTheLimit() {
        Client ann = owner.invite(owner.create(CARS), "Ann");
        ann.send(
                        "PUT",
                        "/api/answers",
                        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[16_385])))
                .expect(413);
    }

    @Test
    void decisionsPeopleAndItemsAreLimited() {
        owner.create(CARS);
        owner.form("/studies/1/people", "names", numbered(2_001)).expect(413);
        assertFalse(owner.get("/studies/1/people").text().contains("item 1<"), "none of them was added");
        owner.form("/studies/1/people", "names", numbered(2_000)).expect(200);
        owner.post("/api/studies/1/people", "{\"name\": \"Ann\"}").expect(413);
        owner.form("/studies/1/alternatives", "revision", 1, "alternatives", numbered(499))
                .expect(413);
        owner.form("/studies/1/criteria", "revision", 1, "parent", 3, "criteria", numbered(498))
                .expect(413);
        for (int count = 2; count <= 200; count++) {
            owner.create(CARS);
        }
        assertTrue(owner.post("/api/studies", CARS).expect(413).text().contains("at most 200 decisions"));
    }

    @Test
    void wrongSecretsMeetALimitThatSparesEveryoneElse() {
        Client ann = owner.invite(owner.create(CARS), "Ann");
        Client.Reply limited = Stream.generate(() -> owner.as("wrong").get("/api/question"))
                .limit(300)
                .filter(reply -> reply.status() != 401)
                .findFirst()
                .orElseThrow();
        assertEquals("1", limited.expect(429).header("Retry-After"));
        ann.get("/api/question").expect(200);
        owner.get("/api/studies").expect(200);
    }

    @Test
    void whileEverySolverIsHeldUpMoreWorkIsRefusedAndAnswersAndPagesGoOn() throws Exception {
        CountDownLatch release = new CountDownLatch(1);
        restart(builder -> builder.solvers(options -> options.isEmpty()
                ? Ardls.builder()
                : Ardls.builder().progress((stage, done, total) -> await(release))));
        Client ann = owner.invite(owner.create(CARS), "Ann");
        BlockingQueue<Integer> statuses = new ArrayBlockingQueue<>(9);
        ExecutorService callers = Executors.newCachedThreadPool();
        try {
            for (int k = 0; k < 9; k++) { // two at work, six waiting, and one too many
                callers.execute(() ->
                        statuses.add(owner.get("/api/studies/1/result?held").status()));
            }
            assertEquals(429, statuses.poll(30, TimeUnit.SECONDS));
            ann.answer(CAR, "Price", "Comfort", 3).expect(204);
            assertTrue(owner.get("/studies/1/meeting").expect(200).text().contains("Provisional"));
        } finally {
            release.countDown();
            callers.shutdown();
        }
        assertTrue(callers.awaitTermination(30, TimeUnit.SECONDS));
        assertEquals(Collections.nCopies(8, 200), List.copyOf(statuses));
    }

    @Test
    void halfSentFormsHoldNobodyUp() throws IOException {
        Client ann = owner.invite(owner.create(CARS), "Ann");
        List<Socket> slow = new ArrayList<>();
        try {
            for (int k = 0; k < 150; k++) { // more than the server has threads
                slow.add(owner.begin(
                        "POST /join HTTP/1.1",
                        "Host: localhost",
                        "Origin: http://localhost",
                        "Content-Length: 100",
                        "Expect: 100-continue"));
                assertEquals(100, Client.status(slow.get(k)), "the server has begun to read it");
            }
            ann.answer(CAR, "Price", "Comfort", 3).expect(204);
        } finally {
            for (Socket socket : slow) {
                socket.close();
            }
        }
    }

    @Test
    void aJobEndsWhenItsClientHasGone() throws Exception {
        Semaphore begun = new Semaphore(0);
        restart(builder -> builder.solvers(options -> options.isEmpty()
                ? Ardls.builder()
                : Ardls.builder().progress((stage, done, total) -> {
                    begun.release();
                    await(new CountDownLatch(1));
                })));
        owner.create(CARS);
        String[] held = {
            "GET /api/studies/1/result?held HTTP/1.1", "Host: localhost", "Authorization: Bearer " + owner.secret
        };
        List<Socket> clients = List.of(owner.begin(held), owner.begin(held));
        assertTrue(begun.tryAcquire(2, 30, TimeUnit.SECONDS), "both threads are held");
        for (Socket client : clients) {
            client.close();
        }
        owner.get("/api/studies/1/result").expect(200);
    }

    @Test
    void aHardMatrixEndsAtItsDeadlineAsUnproved() {
        ComparisonMatrix.Builder matrix = ComparisonMatrix.builder(40);
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            for (int j = 0; j < i; j++) {
                matrix.set(i, j, random.nextBoolean() ? 9 : 1 / 9.0);
            }
        }
        try (SolvePool pool = new SolvePool("test", 1, 1, Duration.ofMillis(50))) {
            Solution solution = pool.run(deadline -> Ardls.builder()
                    .proofBudget(Long.MAX_VALUE / 2)
                    .cancellation(deadline)
                    .build()
                    .solve(matrix.build()));
            assertEquals(Proof.Status.UNPROVED, solution.proof().orElseThrow().status());
        }
    }

    private static String numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(k -> "item " + k).collect(Collectors.joining("\n"));
    }

    private static void await(CountDownLatch signal) {
        try {
            signal.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
