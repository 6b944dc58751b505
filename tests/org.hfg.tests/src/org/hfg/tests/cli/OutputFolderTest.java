package org.hfg.tests.cli;

import static org.hfg.tests.Call.hfg;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.hfg.tests.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run writes, and what it leaves alone. */
class OutputFolderTest {
  @TempDir Path folder;
  @TempDir Path out;

  private Call run(String text, String... options) throws IOException {
    Path model = Samples.save(folder, "model.hfg", text);
    return hfg(Stream.concat(Stream.of("run", model, "--out", out), Stream.of(options)).toArray());
  }

  @Test
  void writesReportResultsAndSummary() throws IOException {
    run(Samples.ramp("record top.voltage, R.current;"), "--set", "r=0.004 [kohm]").exits(0);

    assertEquals(
        List.of("junit.xml", "report.html", "rise/results.csv", "rise/summary.json"),
        Samples.files(out));
    List<String> rows = Files.readAllLines(out.resolve("rise/results.csv"));
    assertEquals("time,top.voltage [V],R.current [A]", rows.get(0));
    assertEquals(12, rows.size());
    assertTrue(rows.get(4).startsWith("0.3,"), rows.get(4));
    assertEquals(0.25, Double.parseDouble(rows.get(11).split(",")[2]), 1e-9);
    assertEquals(
        "solved", Samples.json(out.resolve("rise/summary.json")).get("status").getAsString());
  }

  @Test
  void aModelWithNoStudyGetsItsStructureAlone() throws IOException {
    run(Samples.ramp("").replaceAll("(?s)simulation.*?}", "")).exits(0);

    assertEquals(List.of("junit.xml", "report.html"), Samples.files(out));
  }

  @Test
  void aFailedRunSetsEarlierResultsAsideAndTouchesNoOtherFile() throws IOException {
    run(Samples.plant("")).exits(0);
    Samples.save(out, "day/notes.txt", "mine");
    Samples.save(out, "other/results.csv", "mine");
    List<String> setAside =
        List.of(
            "day/notes.txt",
            "day/results.csv.stale",
            "day/summary.json.stale",
            "junit.xml.stale",
            "other/results.csv",
            "report.html.stale");

    run(Samples.plant(""), "--set", "size=1").exits(3);
    assertEquals(setAside, Samples.files(out));
    run(Samples.plant("")).exits(0);
    assertEquals(
        setAside.stream().map(name -> name.replace(".stale", "")).toList(), Samples.files(out));
    run("system {").exits(1);
    assertEquals(setAside, Samples.files(out));
  }

  @Test
  void aFailedFirstRunLeavesNoFolder() throws IOException {
    Path model = Samples.save(folder, "model.hfg", Samples.plant(""));

    hfg("run", model, "--set", "size=1", "--out", out.resolve("new/deep")).exits(3);

    assertArrayEquals(new String[0], out.toFile().list());
  }

  @Test
  void oneStudyLeavesTheResultsOfTheOthers() throws IOException {
    String two = Samples.ramp("} simulation brief { duration = 0.2 [s]; step = 0.1 [s];");
    run(two).exits(0);

    run(two, "--study", "brief").exits(0);

    assertTrue(Files.exists(out.resolve("rise/results.csv")));
  }

  @ParameterizedTest
  @CsvSource({
    "../../up,_._.._up",
    "/etc,_etc",
    "..,__",
    "report.html,report.html-2",
    "NUL,_NUL",
    "hot day,hot day"
  })
  void aStudysNameCannotLeaveTheFolder(String name, String folderName) throws IOException {
    run(Samples.ramp("").replace("rise", "'" + name + "'")).exits(0);

    assertTrue(
        Samples.files(out).contains(folderName + "/results.csv"), Samples.files(out).toString());
  }

  @Test
  void aNameIsNeverAFormula() throws IOException {
    run(Samples.ramp("record top.voltage;").replace("top", "'=SUM(1,2)'")).exits(0);

    assertEquals(
        "time,\"'=SUM(1,2).voltage [V]\"",
        Files.readAllLines(out.resolve("rise/results.csv")).get(0));
  }

  @Test
  void aFileInTheWayIsAMessage() throws IOException {
    Path model = Samples.save(folder, "model.hfg", Samples.ramp(""));

    hfg("run", model, "--out", model).exits(1).says("[unwritable-file]");

    assertEquals(Samples.ramp(""), Files.readString(model));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theBytesAreTheSameInAnyLocaleAndTimeZone(String tag) throws IOException {
    String model = Samples.ramp("require small : max(R.current) <= 1500 [mA];");
    run(model).exits(0);
    List<String> expected = contents();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
      run(model).exits(0);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }

    assertEquals(expected, contents());
  }

  private List<String> contents() throws IOException {
    List<String> contents = new ArrayList<>();
    for (String name : Samples.files(out)) {
      contents.add(Files.readString(out.resolve(name)));
    }
    return contents;
  }

  @Test
  void aFolderMeansEveryModelInItAndGetsAnIndex() throws IOException {
    Samples.save(folder, "a/ramp.hfg", Samples.ramp(""));
    Samples.save(folder, "b/ramp.hfg", "system {");
    Samples.save(folder, "library.hfg", "block Empty {}");

    hfg("run", folder, "--out", out).exits(1);

    assertEquals(
        List.of(
            "a/ramp/junit.xml",
            "a/ramp/report.html",
            "a/ramp/rise/results.csv",
            "a/ramp/rise/summary.json",
            "index.html",
            "junit.xml"),
        Samples.files(out));
    assertTrue(Files.readString(out.resolve("index.html")).contains("a/ramp/report.html"));
    assertTrue(
        Files.readString(out.resolve("junit.xml"))
            .contains("name=\"b.ramp\" tests=\"1\" failures=\"0\" errors=\"1\""));
  }
}
