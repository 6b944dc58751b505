package org.hfg.tests.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.hfg.api.Hfg;
import org.hfg.api.Run;
import org.hfg.api.RunOptions;

/** Sample models, and ways to run one and read its report. */
final class Reports {
  /**
   * A capacitor that charges to 1 V with a time constant of 1 ms; {@code %s} is more of its study.
   */
  static final String CHARGER =
      """
      /** A capacitor charges through a resistor. */
      system Charger {
          /** The series resistance. */
          param r = 1 [kohm];
          ground gnd : Electrical;
          point supply, top : Electrical;
          part Vs : VoltageSource (gnd -> supply) = 1 [V];
          part R : Resistor (supply -> top) = r;
          part C : Capacitor (top -> gnd) = 1 [uF];
          simulation charge { duration = 20 [ms]; step = 0.1 [ms]; %s }
      }
      """;

  /** Flour is bought while it is cheap, baked for an hour, carried for an hour, and sold. */
  static final String BAKERY =
      """
      system Bakery {
          unit EUR;
          param capacity = 8 [kg/h];
          operand Flour [kg];
          operand Bread [kg] {
              state dough { initial = 100 [kg]; }
              state baked;
              transition baking : dough -> baked on Bake;
          }
          process Buy : -> Flour;
          process Bake : 2 Flour -> Bread;
          process Sell : Bread -> ;
          machine oven {
              does Buy { max = capacity; cost = series(1, 5, 5, 5) * 1 [EUR/kg]; }
              does Bake { duration = 1 [h]; }
              stores Flour { cost = 0.5 [EUR/(kg*h)]; }
          }
          machine shop { does Sell { rate = series(0, 0, 2, 3) * 1 [kg/h]; } }
          transporter van { carries Bread from oven to shop { duration = 1 [h]; } }
          controller baker { controls oven, van; peers clerk; }
          controller clerk { controls shop; }
          optimization morning { steps = 4; step = 1 [h]; %s }
      }
      """;

  private static final Pattern PLOT =
      Pattern.compile(
          "<figcaption>(.*)</figcaption>\n<script type=\"application/json\">(.*)</script>");

  private Reports() {}

  /**
   * A line of stages, each a block with a resistor and a capacitor, or with no blocks if it is
   * flat.
   */
  static String ladder(int stages, boolean flat, String study) {
    StringBuilder text =
        new StringBuilder(
            """
        block Stage {
            port a, b, common : Electrical;
            part R : Resistor (a -> b) = 1 [kohm];
            part C : Capacitor (b -> common) = 1 [uF];
        }
        system Ladder {
            ground gnd : Electrical;
            point n0 : Electrical;
            part Vs : VoltageSource (gnd -> n0) = 1 [V];
        """);
    String stage =
        flat
            ? "part R# : Resistor (n@ -> n#) = 1 [kohm]; part C# : Capacitor (n# -> gnd) = 1 [uF];"
            : "part s# : Stage (a = n@, b = n#, common = gnd);";
    for (int i = 1; i <= stages; i++) {
      text.append(
          ("point n# : Electrical; " + stage + "\n")
              .replace("#", Integer.toString(i))
              .replace("@", Integer.toString(i - 1)));
    }
    return text + study + "}";
  }

  /** Runs a model in a folder, and returns its report. */
  static String run(String model, Path folder) throws IOException {
    Run run =
        Hfg.load(Files.writeString(Files.createDirectories(folder).resolve("model.hfg"), model))
            .run(RunOptions.into(folder.resolve("out")));
    return Files.readString(run.report().orElseThrow(() -> new AssertionError(run.messages())));
  }

  /** What a reader sees of a page, with one space between its words and cells. */
  static String text(String html) {
    return html.replaceAll("(?s)<(script|style)[^>]*>.*?</\\1>", " ")
        .replaceAll("<[^>]*>", " ")
        .replaceAll("\\s+", " ")
        .replace("&#39;", "'");
  }

  static void assertShows(String html, String... passages) {
    String text = text(html);
    for (String passage : passages) {
      assertTrue(text.contains(passage), () -> "'" + passage + "' is not in: " + text);
    }
  }

  /** The data of the first plot with a title. */
  static JsonObject plot(String html, String title) {
    return PLOT.matcher(html)
        .results()
        .filter(match -> match.group(1).equals(title))
        .findFirst()
        .map(match -> JsonParser.parseString(match.group(2)).getAsJsonObject())
        .orElseThrow(
            () ->
                new AssertionError(
                    title
                        + " is not among "
                        + PLOT.matcher(html).results().map(match -> match.group(1)).toList()));
  }

  /** The values of each curve of a plot, by its name. */
  static Map<String, double[]> curves(JsonObject plot) {
    Map<String, double[]> curves = new LinkedHashMap<>();
    for (JsonElement curve : plot.getAsJsonArray("curves")) {
      curves.put(
          curve.getAsJsonObject().get("name").getAsString(),
          new Gson().fromJson(curve.getAsJsonObject().get("values"), double[].class));
    }
    return curves;
  }
}
