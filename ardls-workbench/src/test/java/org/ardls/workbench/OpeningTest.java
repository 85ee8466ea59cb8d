package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ardls.core.message.ProblemException;
import org.junit.jupiter.api.Test;

/** How a double-click lets the owner in, and what the owner is told about links. */
class OpeningTest extends ServedTest {
    @Test
    void aKeyLetsTheOwnerInOnce() throws IOException {
        String link = workbench.linkForOneVisit();
        assertFalse(link.contains(owner.secret), link);
        visit(link + "0").expect(401);
        String cookie = visit(link).expect(303).header("Set-Cookie").replaceFirst(";.*", "");
        owner.as("").get("/studies", "Cookie", cookie).expect(200);
        visit(link).expect(401);
    }

    @Test
    void aKeyEndsAfterTenMinutes() throws IOException {
        String link = workbench.linkForOneVisit();
        Path key = data().resolve(notes().get(1));
        Files.setLastModifiedTime(
                key, FileTime.from(Files.getLastModifiedTime(key).toInstant().minus(Duration.ofMinutes(11))));
        visit(link).expect(401);
    }

    @Test
    void aSecondStartFindsTheFirst() throws IOException {
        Workbench.Builder second = Workbench.builder(data()).port(0);
        assertEquals(
                "folder-in-use",
                assertThrows(ProblemException.class, second::start)
                        .messages()
                        .get(0)
                        .code());
        String link = second.linkToRunning().orElseThrow();
        assertTrue(link.startsWith(owner.base + "/?key="), link);
        visit(link).expect(303);

        String refusal = assertThrows(ProblemException.class, second.host("0.0.0.0")::linkToRunning)
                .getMessage();
        assertTrue(refusal.contains("running already, but on 127.0.0.1"), refusal);
    }

    @Test
    void aStopLeavesNoAddressAndNoKey() throws IOException {
        workbench.linkForOneVisit();
        assertEquals(2, notes().size());
        workbench.close();
        assertEquals(List.of(), notes());
        assertEquals(Optional.empty(), Workbench.builder(data()).linkToRunning());
        start();
    }

    @Test
    void aBusyPortIsPassedOverOnRequest() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            restart(builder -> builder.port(taken.getLocalPort()).anotherPortIfBusy());
            assertNotEquals(taken.getLocalPort(), URI.create(owner.base).getPort());
            owner.get("/studies").expect(200);
        }
    }

    @Test
    void theOwnerIsToldWhenLinksWorkOnThisMachineOnly() throws IOException {
        String people = "/studies/" + owner.create(CARS) + "/people";
        String warning = "Links work on this computer only";
        for (String page : List.of(people, people.replace("people", "open-link"))) {
            String text = owner.get(page).expect(200).text();
            assertTrue(text.contains(warning) && text.contains("Start ARDLS for a room"), text);
        }
        restart(builder -> builder.publicUrl("https://ahp.example"));
        assertFalse(owner.get(people).expect(200).text().contains(warning));
        restart(builder -> builder.publicUrl("http://localhost:9000"));
        assertTrue(owner.get(people).expect(200).text().contains(warning));
    }

    private Client.Reply visit(String link) {
        return owner.as("").get(link.substring(owner.base.length()));
    }

    private Path data() {
        return folder.resolve("data");
    }

    /** The names of the address and the keys in the folder, in that order. */
    private List<String> notes() throws IOException {
        try (Stream<Path> files = Files.list(data())) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("workbench\\.(address|key-.*)"))
                    .sorted()
                    .toList();
        }
    }
}
