package dev.fash.browser;

import dev.fash.internal.text.TextContent;
import dev.fash.report.CycleReport;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** A headless Chromium that records what a page logs and what it asks of the network. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  private final Path folder;
  private int pages;

  Browser(Path folder) {
    this.folder = folder;
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(place -> new File(place, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
  }

  /** A wide, light screen with scripts. */
  void reset() {
    resize(1400);
    emulate("screen", "light");
    allowScripts(true);
  }

  void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
  }

  void emulate(String media, String scheme) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of(
            "media",
            media,
            "features",
            List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  void allowScripts(boolean allowed) {
    driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !allowed));
  }

  void open(CycleReport<?, ?> report) throws IOException {
    open(out -> report.writeHtml(out, "test", "Ask for all."));
  }

  void open(TextContent page) throws IOException {
    Path file = folder.resolve("page" + pages++ + ".html");
    try (Writer out = Files.newBufferedWriter(file)) {
      page.writeTo(out);
    }
    driver.get(file.toUri().toString());
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** Of the elements that can be seen. */
  List<String> texts(String selector) {
    return all(selector).stream().filter(WebElement::isDisplayed).map(WebElement::getText).toList();
  }

  /**
   * The console's messages and the requests for anything but the page itself, since the last call.
   */
  List<String> complaints() {
    List<String> complaints = new ArrayList<>();
    driver
        .manage()
        .logs()
        .get(LogType.BROWSER)
        .forEach(entry -> complaints.add(entry.getMessage()));
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      Object event = member(new Json().toType(entry.getMessage(), Json.MAP_TYPE), "message");
      if (member(event, "method").equals("Network.requestWillBeSent")) {
        Object details = member(event, "params");
        String url = (String) member(member(details, "request"), "url");
        boolean byPage = ((String) member(details, "documentURL")).startsWith("file:");
        if (byPage && !url.startsWith("data:") && !url.matches("file:.*/page\\d+\\.html")) {
          complaints.add("request for " + url);
        }
      }
    }
    return complaints;
  }

  private static Object member(Object object, String name) {
    return ((Map<?, ?>) object).get(name);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
