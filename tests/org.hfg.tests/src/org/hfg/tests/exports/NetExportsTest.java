package org.hfg.tests.exports;

import static org.hfg.tests.Call.hfg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.hfg.tests.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** The nets as PNML and as matrices, and what every export refuses. */
class NetExportsTest {
  private static final String MILL =
      """
      system Mill {
          operand Grain, '=Flour<' { state fresh { initial = 3; } transition age : 2 fresh -> on Grind; }
          process Grind : 2 Grain -> '=Flour<';
          machine mill { does Grind; stores Grain { initial = 8; } }
          buffer shop { stores '=Flour<'; }
          transporter cart { carries '=Flour<' from mill to shop; }
      }
      """;

  @TempDir Path folder;

  private Call export(String text, String format, String... more) throws IOException {
    Path model = Files.writeString(folder.resolve("mill.hfg"), text);
    return hfg(
        Stream.concat(
                Stream.of("export", model, "--format", format, "--out", folder.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  @Test
  void pnmlHoldsBothNetsWithMarkingsAndWeights() throws Exception {
    assertEquals("", export(MILL, "pnml").exits(0).err());

    Document pnml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("out").toFile());
    XPath path = XPathFactory.newInstance().newXPath();
    assertEquals("=Flour<", path.evaluate("/pnml/net[2]/name/text", pnml));
    assertEquals("8", path.evaluate("//place[name/text='mill.Grain']/initialMarking/text", pnml));
    assertEquals(
        "2",
        path.evaluate(
            "//arc[@source=//place[name/text='mill.Grain']/@id and @target=//transition[name/text='mill.Grind']/@id]/inscription/text",
            pnml));
    assertEquals("5", path.evaluate("count(//arc)", pnml));
  }

  @Test
  void pnmlWarnsOfAWeightThatItCannotCount() throws IOException {
    export(MILL.replace("2 Grain", "2.5 Grain"), "pnml").exits(0).says("[not-whole]");

    assertTrue(Files.readString(folder.resolve("out")).contains("<text>2.5</text>"));
  }

  @Test
  void scipyReadsTheMatricesAndTensors() throws IOException, InterruptedException {
    String python = Outside.find(List.of("python3", "/usr/bin/python3"), "-c", "import scipy.io");
    export(MILL, "mtx").exits(0);

    String printed =
        Outside.run(
            folder.resolve("out"),
            python,
            "-c",
            """
        from scipy.io import mmread
        def read(name): return mmread(name + '.mtx').toarray().astype(int)
        assert (read('positive') - read('negative') == read('incidence')).all()
        print((read('tensor-positive') - read('tensor-negative')).reshape(2, 2, 2).tolist())
        print(read('adjacency').tolist(), read('operand-nets-negative').tolist(), read('synchronization').tolist())
        """);

    assertEquals(
        List.of("[[[-2, 0], [0, 0]], [[1, -1], [0, 1]]]", "[[0, 1], [0, 0]] [[2]] [[1, 0]]"),
        printed.lines().toList());
    assertEquals(
        "index,operand,unit\n1,Grain,\n2,'=Flour<,\n",
        Files.readString(folder.resolve("out/operands.csv")));
  }

  @Test
  void anExistingFileIsOverwrittenOnlyByForceAndTheInputNever() throws IOException {
    Files.writeString(folder.resolve("out"), "mine");

    export(MILL, "pnml").exits(1).says("--force");
    assertEquals("mine", Files.readString(folder.resolve("out")));
    export(MILL, "pnml", "--force").exits(0);
    assertTrue(Files.readString(folder.resolve("out")).contains("<pnml"));
    hfg(
            "export",
            folder.resolve("mill.hfg"),
            "--format",
            "pnml",
            "--out",
            folder.resolve("mill.hfg"),
            "--force")
        .exits(1);
    assertEquals(MILL, Files.readString(folder.resolve("mill.hfg")));
  }

  @ParameterizedTest
  @CsvSource({"spice,not-physical", "modelica,not-physical", "mps,no-optimization"})
  void aFormatThatCannotHoldTheModelIsRefused(String format, String code) throws IOException {
    export(MILL, format).exits(1).says("[" + code + "]");

    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void modelicaFixesOnlyTheIndependentStateAtItsValueAfterTheJump() throws IOException {
    export(
            """
        system Shared {
            ground g : Electrical;
            point a : Electrical;
            part C1 : Capacitor (a -> g) = 1 [F] { initial = 8 [V]; }
            part C2 : Capacitor (a -> g) = 3 [F];
            part R : Resistor (a -> g) = 5 [ohm];
            simulation run { duration = 2 [s]; step = 0.5 [s]; }
        }
        """,
            "modelica")
        .exits(0);

    String text = Files.readString(folder.resolve("out"));
    List<String> starts =
        Pattern.compile("start = (\\S+), fixed = true")
            .matcher(text)
            .results()
            .map(start -> start.group(1))
            .toList();
    assertEquals(1, starts.size());
    assertEquals(2, Double.parseDouble(starts.get(0)), 1e-9);
    assertTrue(text.contains("C2_capacitance * der(C2_voltage) = C2_current"), text);
    assertTrue(text.contains("0 = - C1_current - C2_current - R_current"), text);
    assertEquals(
        text.lines().filter(line -> line.startsWith("  Real ")).count(),
        text.split("\nequation\n")[1]
            .lines()
            .filter(line -> line.contains(" = ") && !line.contains("annotation"))
            .count());
  }
}
