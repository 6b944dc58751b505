package org.hfg.tests.docs;

import static org.hfg.tests.Call.hfg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfg.api.Hfg;
import org.hfg.api.RunOptions;
import org.hfg.api.engine.ModelFile;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead somewhere, and its tutorial gives the figures that it states. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)");

  static Stream<Path> pages() {
    Path readme = Models.root().resolve("README.md");
    return ModelFile.find(
            List.of(readme, Models.root().resolve("docs")), file -> file.toString().endsWith(".md"))
        .stream()
        .map(ModelFile::path);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
    Matcher link = LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", ""));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), page + " links to " + link.group(1));
      assertTrue(
          link.group(2) == null || anchors(target).contains(link.group(2)),
          page + " links to " + link.group());
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            heading ->
                heading
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\w -]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }

  @Test
  void theTutorialsModelsGiveItsFigures(@TempDir Path folder) throws IOException {
    String[] blocks = Files.readString(Models.root().resolve("docs/tutorial.md")).split("```hfg\n");
    Path kettle = Files.writeString(folder.resolve("kettle.hfg"), blocks[1].split("```")[0]);
    Path bakery = Files.writeString(folder.resolve("bakery.hfg"), blocks[2].split("```")[0]);

    double[] water =
        Hfg.load(kettle).run(RunOptions.into(folder)).results().get(0).values("water.temperature");

    assertEquals(
        800 * (1 - Math.exp(-180.0 / 1680)), Arrays.stream(water).max().orElseThrow(), 0.01);
    assertTrue(hfg("run", bakery, "--out", folder).exits(0).out().contains("34.875 EUR"));
  }
}
