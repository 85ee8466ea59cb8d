package org.ardls.acceptance.explain;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.ardls.fixtures.JsonTree;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium under Selenium, with its console and its requests on record. */
final class Browser {
    private final ChromeDriver driver;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    /** Skips the calling test where there is no browser, unless {@code -Dardls.browser=required}. */
    static Browser start() {
        Optional<File> chromium = onPath("chromium");
        Optional<File> chromedriver = onPath("chromedriver");
        boolean absent = chromium.isEmpty() || chromedriver.isEmpty();
        String message = "the browser test needs chromium and chromedriver on the PATH";
        assertFalse(absent && "required".equals(System.getProperty("ardls.browser")), message);
        assumeTrue(!absent, message);
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        options.addArguments(
                "--headless", "--disable-gpu", "--disable-quic", "--disable-dev-shm-usage", "--no-first-run");
        options.addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) { // Chromium does not start as root with its sandbox on
            options.addArguments("--no-sandbox");
        }
        // The driver is named, so that Selenium downloads none.
        return new Browser(new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.get())
                        .build(),
                options));
    }

    /** Opens a file at this width, and forgets what was logged before. */
    void open(Path page, int width) {
        driver.get("about:blank");
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        console();
        requests();
        driver.get(page.toUri().toString());
    }

    long pageWidth() {
        return (Long) driver.executeScript("return document.documentElement.scrollWidth");
    }

    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(element -> element.getDomProperty("textContent"))
                .toList();
    }

    void press(String selector, Keys key) {
        driver.findElement(By.cssSelector(selector)).sendKeys(key);
    }

    void click(String selector) {
        driver.findElement(By.cssSelector(selector)).click();
    }

    /** What reached the console since the last call. */
    List<String> console() {
        return log(LogType.BROWSER);
    }

    /** The addresses asked for since the last call, the page's own included. Data that is inline is no request. */
    List<String> requests() {
        return log(LogType.PERFORMANCE).stream()
                .map(entry -> JsonTree.parse(entry).at("message"))
                .filter(event -> event.at("method").text().equals("Network.requestWillBeSent"))
                .map(event -> event.at("params.request.url").text())
                .filter(url -> !url.startsWith("data:"))
                .toList();
    }

    void quit() {
        driver.quit();
    }

    private List<String> log(String type) {
        return driver.manage().logs().get(type).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
