package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ardls.core.study.Study;
import org.ardls.io.ModelReader;
import org.ardls.workbench.http.Bundled;
import org.ardls.workbench.json.JsonData;
import org.ardls.workbench.store.Secrets;

/** Talks to a workbench on this machine, as the bearer of one secret. */
final class Client {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    final String base;
    final String secret;

    /** A response. */
    record Reply(int status, String text, java.net.http.HttpHeaders headers) {
        JsonData json() {
            return JsonData.parse(text);
        }

        String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        Reply expect(int expected) {
            assertEquals(expected, status, text);
            return this;
        }

        /** The first group of a pattern in the text. */
        String find(String pattern) {
            Matcher found = Pattern.compile(pattern).matcher(text);
            assertTrue(found.find(), () -> pattern + " is not in " + text);
            return found.group(1);
        }
    }

    Client(String base, String secret) {
        this.base = base;
        this.secret = secret;
    }

    /** The bearer of a link's secret. */
    static Client of(String link) {
        URI address = URI.create(link);
        return new Client("http://" + address.getAuthority(), address.getQuery().replace("token=", ""));
    }

    static String example(String name) {
        return new String(Bundled.bytes("examples/" + name), StandardCharsets.UTF_8);
    }

    Client as(String otherSecret) {
        return new Client(base, otherSecret);
    }

    Reply get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    Reply post(String path, String body) {
        return send("POST", path, body);
    }

    /** Sends a form of names and values in turn. */
    Reply form(String path, Object... fields) {
        List<String> encoded = new ArrayList<>();
        for (int k = 0; k < fields.length; k += 2) {
            encoded.add(fields[k] + "=" + URLEncoder.encode(fields[k + 1].toString(), StandardCharsets.UTF_8));
        }
        return send("POST", path, String.join("&", encoded), "Origin", base);
    }

    /** Sends a form as the page at {@code from} does, with a ticket, and gives the page that it leads to. */
    Reply submit(String from, String path, Object... fields) {
        Object[] all = Stream.concat(Stream.of("once", Secrets.create(), "from", from), Arrays.stream(fields))
                .toArray();
        return get(form(path, all).expect(303).header("Location")).expect(200);
    }

    Reply send(String method, String path, String body, String... headers) {
        return send(method, path, HttpRequest.BodyPublishers.ofString(body), headers);
    }

    Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path))
                .method(method, body)
                .timeout(Duration.ofMinutes(1));
        if (!secret.isEmpty()) {
            request.header("Authorization", "Bearer " + secret);
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.body(), response.headers());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Sends a request's head as it is written, with no body, and gives the status. */
    int raw(String... lines) throws IOException {
        try (Socket socket = begin(lines)) {
            return status(socket);
        }
    }

    /** Sends a request's head, and leaves the connection open. */
    Socket begin(String... lines) throws IOException {
        Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), URI.create(base).getPort());
        socket.setSoTimeout(20_000);
        socket.getOutputStream().write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    static int status(Socket socket) throws IOException {
        return Integer.parseInt(
                new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8).substring(9));
    }

    /** Stores a file as a decision, and gives its id. */
    String create(String file) {
        return post("/api/studies", file).expect(201).json().get("id").text();
    }

    Client invite(String study, String name) {
        Reply reply = post("/api/studies/" + study + "/people", JsonData.write(Map.of("name", name)));
        return as(reply.expect(201).json().get("token").text());
    }

    Reply answer(List<String> path, String first, String second, double value) {
        return send(
                "PUT",
                "/api/answers",
                JsonData.write(Map.of("path", path, "pair", List.of(first, second), "value", value)));
    }

    /** The weights of a decision's ranking, by name. */
    Map<String, Double> ranking(String study) {
        return ranking(get("/api/studies/" + study + "/result"));
    }

    static Map<String, Double> ranking(Reply result) {
        Map<String, Double> weights = new LinkedHashMap<>();
        for (JsonData place : result.expect(200).json().get("ranking").list()) {
            weights.put(place.get("name").text(), place.get("weight").number());
        }
        return weights;
    }

    /** A decision's model file, as the reader of any file reads it. */
    Study model(String study) {
        byte[] file = get("/api/studies/" + study + "/model").expect(200).text().getBytes(StandardCharsets.UTF_8);
        return ModelReader.defaults()
                .allowingUnfinished()
                .readStudy(new ByteArrayInputStream(file), "model")
                .study();
    }
}
