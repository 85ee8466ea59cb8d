package org.ardls.acceptance.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ardls.acceptance.method.JsonTree;

/** Headless Chromium, driven over WebDriver by a chromedriver of its own. */
final class Browser {
    private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Process driver;
    private String address = "";

    private Browser(Process driver) {
        this.driver = driver;
    }

    /** Skips the calling test where there is no browser, unless {@code -Dardls.browser=required}. */
    static Browser start() throws IOException, InterruptedException {
        Optional<Path> chromium = onPath("chromium");
        Optional<Path> chromedriver = onPath("chromedriver");
        boolean absent = chromium.isEmpty() || chromedriver.isEmpty();
        String message = "the browser test needs chromium and chromedriver on the PATH";
        assertFalse(absent && "required".equals(System.getProperty("ardls.browser")), message);
        assumeTrue(!absent, message);

        Browser browser = new Browser(new ProcessBuilder(chromedriver.get().toString(), "--port=0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start());
        try {
            browser.connect(chromium.get());
        } catch (IOException | RuntimeException | AssertionError e) {
            browser.driver.destroy();
            throw e;
        }
        return browser;
    }

    /** Opens a file at this width, and forgets what was logged before. */
    void open(Path page, int width) throws IOException, InterruptedException {
        post("/url", "{\"url\": \"about:blank\"}");
        post(
                "/goog/cdp/execute",
                "{\"cmd\": \"Emulation.setDeviceMetricsOverride\", \"params\": {\"width\": " + width
                        + ", \"height\": 900, \"deviceScaleFactor\": 1, \"mobile\": false}}");
        console();
        requests();
        post("/url", "{\"url\": \"" + page.toUri() + "\"}");
    }

    /** The value of an expression, which must hold no double quote. */
    JsonTree evaluate(String expression) throws IOException, InterruptedException {
        return post("/execute/sync", "{\"script\": \"return " + expression + "\", \"args\": []}");
    }

    List<String> texts(String selector) throws IOException, InterruptedException {
        return evaluate("[...document.querySelectorAll('" + selector + "')].map(e => e.textContent)").list().stream()
                .map(JsonTree::text)
                .toList();
    }

    /** Presses a key, given as WebDriver codes it, on an element. */
    void press(String selector, char key) throws IOException, InterruptedException {
        post(element(selector) + "/value", "{\"text\": \"" + key + "\"}");
    }

    void click(String selector) throws IOException, InterruptedException {
        post(element(selector) + "/click", "{}");
    }

    /** What reached the console since the last call. */
    List<String> console() throws IOException, InterruptedException {
        return log("browser");
    }

    /** The addresses asked for since the last call, the page's own included. Data that is inline is no request. */
    List<String> requests() throws IOException, InterruptedException {
        return log("performance").stream()
                .map(entry -> JsonTree.parse(entry).at("message"))
                .filter(event -> event.at("method").text().equals("Network.requestWillBeSent"))
                .map(event -> event.at("params.request.url").text())
                .filter(url -> !url.startsWith("data:"))
                .toList();
    }

    void quit() throws IOException, InterruptedException {
        try {
            send(HttpRequest.newBuilder(URI.create(address)).DELETE());
        } finally {
            driver.destroy();
        }
    }

    private void connect(Path chromium) throws IOException, InterruptedException {
        BufferedReader lines = driver.inputReader(StandardCharsets.UTF_8);
        Matcher port = lines.lines()
                .map(STARTED::matcher)
                .filter(Matcher::find)
                .findFirst()
                .orElseThrow(() -> new IOException("chromedriver did not start"));
        address = "http://127.0.0.1:" + port.group(1) + "/session";
        // Chromium does not start as root with its sandbox on.
        String sandbox = System.getProperty("user.name").equals("root") ? "\"--no-sandbox\", " : "";
        String capabilities = """
                {"capabilities": {"alwaysMatch": {
                  "goog:loggingPrefs": {"browser": "ALL", "performance": "ALL"},
                  "goog:chromeOptions": {"binary": "%s", "args": [%s"--headless", "--disable-gpu", "--disable-quic",
                    "--disable-dev-shm-usage", "--no-first-run", "--disable-background-networking",
                    "--disable-component-update", "--disable-sync"]}}}}""".formatted(chromium, sandbox);
        String session = post("", capabilities).at("sessionId").text();
        address += "/" + session;
    }

    private String element(String selector) throws IOException, InterruptedException {
        return "/element/"
                + post("/element", "{\"using\": \"css selector\", \"value\": \"" + selector + "\"}")
                        .at("element-6066-11e4-a52e-4f735466cecf")
                        .text();
    }

    private List<String> log(String type) throws IOException, InterruptedException {
        return post("/se/log", "{\"type\": \"" + type + "\"}").list().stream()
                .map(entry -> entry.at("message").text())
                .toList();
    }

    private JsonTree post(String path, String json) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(address + path)).POST(HttpRequest.BodyPublishers.ofString(json)));
    }

    private JsonTree send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response =
                http.send(request.timeout(Duration.ofMinutes(3)).build(), HttpResponse.BodyHandlers.ofString());
        assertEquals(200, response.statusCode(), response.body());
        return JsonTree.parse(response.body()).at("value");
    }

    private static Optional<Path> onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
