package org.hfg.tests.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Valuation;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.source.Diagnostic;
import org.hfg.transform.Translation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A series reads the same from every form in which people save it, or is refused with the cause.
 */
class CsvSeriesTest {
  private static final String PLAN =
      """
      system S { operand Power [kWh]; process Buy : -> Power;
        machine m { does Buy { max = csv("day.csv", "peak load") [kW]; } stores Power; }
        optimization o { steps = 2; step = 1 [h]; } }
      """;
  private static final String RUN =
      """
      system S { ground g : Electrical; point a : Electrical;
        part V : VoltageSource (g -> a) = csv("day.csv", "v") [V];
        simulation s { duration = 1 [min]; step = 1 [s]; } }
      """;

  @TempDir private Path folder;

  private Translation translate(String model, byte[] csv) throws IOException {
    Files.write(folder.resolve("day.csv"), csv);
    return Translations.translate(folder.resolve("model.hfg"), model, Map.of());
  }

  /** A slash between spaces stands for a line end. */
  private Translation translate(String model, String csv) throws IOException {
    return translate(model, csv.replace(" / ", "\r\n").getBytes(StandardCharsets.UTF_8));
  }

  private static void assertLoads(Translation translation) {
    assertEquals(List.of(), translation.diagnostics());
    SystemModel model = translation.system().orElseThrow();
    Variable start = model.variables().named("m.Buy.start").orElseThrow();
    Settings settings = model.net().capabilities().get(0).settings();
    assertEquals(1234.5, start.shown(settings.value(Setting.MAX, Valuation.at(0, 0), 0)), 1e-9);
    assertEquals(2, start.shown(settings.value(Setting.MAX, Valuation.at(1, 3600), 0)), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hour,peak load / 0,1234.5 / 1,2",
        "hour;peak load / 0;1234,5 / 1;2",
        "hour;peak load / 0;1.234,5 / 1;2,0",
        "hour,peak load / 0,\"1,234.5\" / 1,2",
        "hour,peak load / 0,\"1234,5\" / 1,2",
        "hour\tpeak load / 0\t1\u00A0234,5 / 1\t2",
        "peak load / 1234,5 / 2",
        "sep=; / hour;peak load / 0;1.2345E+03 / 1;+2",
        "Peak load / Measured in May, at the meter /  / hour,peak load / 0,1234.5 / 1,2",
        "Peak load;; / hour;PEAK_LOAD; / ;; / 0;1234.5; /  / 1; 2 ; / ;;",
        "\uFEFFhour, \"Peak Load [kW]\" / 0, 1234.5 / 1, 2",
        "time,peak load (MW) / noon,1.2345 / night,0.002",
        "Peak Load,peak load / 0,1234.5 / 1,2"
      })
  void readsTheFormsThatPeopleSave(String csv) throws IOException {
    assertLoads(translate(PLAN, csv));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void readsOtherEncodings(String charset) throws IOException {
    assertLoads(
        translate(
            PLAN, "Z\u00E4hler;peak load\n0;1234,5\n1;2\n".getBytes(Charset.forName(charset))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      hour,peak load / 0,1 / 1,              | not-a-number     | Row 3 of 'day.csv' has an empty cell
      title /  / hour,peak load / 0,n/a / 1,2 | not-a-number     | Row 4 of 'day.csv' has 'n/a'
      hour,peak load / 0,1e999 / 1,2         | not-a-number     | Row 2
      hour;peak load / 0;1,5 / 1;2.5         | not-a-number     | decimal mark
      hour;peak load / 0;1.234 / 1;2         | ambiguous-number | '1.234'
      hour,peak load / 0,"1,234" / 1,2       | ambiguous-number | '1,234'
      hour,peak load / 0,1,5 / 1,2           | malformed-csv    | decimal commas
      hour,peak laod / 0,1 / 1,2             | unknown-column   | Did you mean 'peak laod'?
      peak load,peak load / 0,1 / 1,2        | ambiguous-column | 2 columns
      hour,peak load                         | empty-column     | no rows
      hour,peak load [kWh] / 0,1 / 1,2       | wrong-unit       | cannot be converted to [kW]
      hour,peak load / 0,1                   | series-length    | has 1 value
      """)
  void refusesWhatIsWrongOrDoubtful(String csv, String code, String words) throws IOException {
    List<Diagnostic> found = translate(PLAN, csv).diagnostics();
    assertEquals(List.of(code), Translations.codes(found));
    assertEquals(2, found.get(0).span().line());
    assertTrue(found.get(0).message().contains(words), found.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,v / 0,0 / 120,12",
        "Time [min];v / 0;0 / 2,0;12",
        "time,v / 0:00,0 / 0:02,12",
        "time,v / 2024-01-31T23:59:00Z,0 / 2024-02-01T01:01:00+01:00,12",
        "time;v / 31.01.2024 23:59;0 / 01.02.2024 00:01;12",
        "time,v / 1/31/24 11:59 PM,0 / 2/1/24 12:01 AM,12",
        "Timestamp,v / 01/02/2024,0 / 01/02/2024 00:02:00.000,12",
        "date,time,v / 31-Jan-2024,23:59,0 / 1-Feb-2024,00:01,12"
      })
  void aSimulationInterpolatesBetweenTimes(String csv) throws IOException {
    Translation translation = translate(RUN, csv);
    assertEquals(List.of(), translation.diagnostics());
    DeviceLaw law = translation.system().orElseThrow().parts().get(0).law();
    assertEquals(
        3, ((DeviceLaw.AcrossSource) law).value().orElseThrow().evaluate(Valuation.at(30)), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      step,v / 0,0 / 60,1                  | no-time-column
      time,v / 0,0 / 60,1 / 60,2           | time-not-rising
      time,v / 01/02/2024,0 / 01/03/2024,1 | ambiguous-date
      time,v / 0:00,0 / soon,1             | not-a-time
      time,v / 45352.5,0 / 45353,1         | series-starts-late
      time [m],v / 0,0 / 60,1              | wrong-unit
      time,v / 0,0 / 30,1                  | series-too-short
      """)
  void aSimulationNeedsSoundTimes(String csv, String code) throws IOException {
    assertEquals(List.of(code), Translations.codes(translate(RUN, csv).diagnostics()));
  }

  @Test
  void aMissingFileIsNamed() {
    assertEquals(
        List.of("unreadable-file"),
        Translations.codes(
            Translations.translate(folder.resolve("model.hfg"), PLAN, Map.of()).diagnostics()));
  }

  @Test
  void aDamagedFileIsReadOrRefusedInOneMessage() throws IOException {
    Random random = new Random(9);
    byte[] noise = ",;\t\"\r\n.:-/ e019[]()\0\u00FF".getBytes(StandardCharsets.ISO_8859_1);
    for (int round = 0; round < 300; round++) {
      byte[] csv =
          "Title\ntime;v [mV];\"peak load\"\n31.01.2024 10:00;1,5;7\n31.01.2024 10:30;-2;8,25\n"
              .getBytes(StandardCharsets.UTF_8);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        csv[random.nextInt(csv.length)] = noise[random.nextInt(noise.length)];
      }
      Translation translation = translate(round % 2 == 0 ? RUN : PLAN, csv);
      assertEquals(
          translation.system().isPresent() ? 0 : 1,
          translation.diagnostics().stream().filter(Diagnostic::isError).count(),
          Arrays.toString(csv));
    }
  }
}
