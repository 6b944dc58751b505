package org.hfg.tests.report;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens a report in headless Chromium, and lets a script use it as a reader would. */
final class Browser {
  private static final List<String> COMMANDS =
      List.of("chromium", "chromium-browser", "google-chrome");
  private static final String LISTENER =
      "<script>const errors = []; addEventListener('error', event => errors.push(event.message));</script>";
  private static final Pattern FINDINGS = Pattern.compile("data-findings=\"([^\"]*)\"");

  private Browser() {}

  /** What {@code reader.js} finds. The test is skipped where there is no browser. */
  static JsonObject read(String html, Path folder) throws IOException, InterruptedException {
    Optional<Path> command = command();
    assumeTrue(command.isPresent(), "None of " + COMMANDS + " is on the PATH.");
    String script;
    try (InputStream in = Browser.class.getResourceAsStream("reader.js")) {
      script = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    Path page =
        Files.writeString(
            folder.resolve("driven.html"),
            html.replace("</head>", LISTENER + "</head>")
                .replace("</body>", "<script>" + script + "</script></body>"));
    Path dom = folder.resolve("dom.html");
    Path log = folder.resolve("browser.log");
    Process browser =
        new ProcessBuilder(
                command.get().toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1200,900",
                "--virtual-time-budget=5000",
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertTrue(browser.waitFor(3, TimeUnit.MINUTES), "The browser did not finish.");
    } finally {
      browser.destroyForcibly();
    }
    Matcher findings = FINDINGS.matcher(Files.readString(dom));
    assertTrue(findings.find(), Files.readString(log));
    return JsonParser.parseString(URLDecoder.decode(findings.group(1), StandardCharsets.UTF_8))
        .getAsJsonObject();
  }

  private static Optional<Path> command() {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(directory -> COMMANDS.stream().map(name -> Path.of(directory, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
