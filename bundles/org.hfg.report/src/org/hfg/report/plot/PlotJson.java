package org.hfg.report.plot;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A plot as the JSON that the page's script draws. It holds no character that could end a script.
 */
public final class PlotJson {
  private static final int VALUE_DIGITS = 7;
  private static final int POSITION_DIGITS = 10;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS =
      IntStream.rangeClosed(0, 22).mapToDouble(power -> StrictMath.pow(10, power)).toArray();

  private PlotJson() {}

  public static String of(Plot plot) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setHtmlSafe(true);
      json.beginObject();
      write(json.name("x"), plot.x());
      write(json.name("y"), plot.y());
      List<double[]> positions = new ArrayList<>();
      json.name("curves").beginArray();
      for (Curve curve : plot.curves()) {
        json.beginObject()
            .name("name")
            .value(curve.name())
            .name("colour")
            .value(curve.colour().hex());
        json.name("stroke")
            .value(curve.stroke().name().toLowerCase(Locale.ROOT))
            .name("shown")
            .value(curve.shown());
        json.name("positions").value(share(curve.x(), positions));
        json.name("values").jsonValue(array(curve.y(), VALUE_DIGITS)).endObject();
      }
      json.endArray().name("positions").beginArray();
      for (double[] list : positions) {
        json.jsonValue(array(list, POSITION_DIGITS));
      }
      json.endArray().endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonWriter json, Plot.Axis axis) throws IOException {
    json.beginObject()
        .name("name")
        .value(axis.name())
        .name("unit")
        .value(axis.unit())
        .name("logarithmic")
        .value(axis.logarithmic())
        .endObject();
  }

  /** The index of a list of positions, which is written once for all curves that have it. */
  private static int share(double[] positions, List<double[]> known) {
    for (int i = 0; i < known.size(); i++) {
      if (Arrays.equals(known.get(i), positions)) {
        return i;
      }
    }
    known.add(positions);
    return known.size() - 1;
  }

  private static String array(double[] values, int digits) {
    StringBuilder out = new StringBuilder("[");
    for (int i = 0; i < values.length; i++) {
      append(i == 0 ? out : out.append(','), values[i], digits);
    }
    return out.append(']').toString();
  }

  /** Writes whole digits and an exponent, which is short and much quicker than a decimal format. */
  private static void append(StringBuilder out, double value, int digits) {
    if (!Double.isFinite(value) || Math.abs(value) < 1e-280) {
      out.append(Double.isFinite(value) ? "0" : "null");
      return;
    }
    int exponent = (int) Math.floor(StrictMath.log10(Math.abs(value))) + 1 - digits;
    long whole = Math.round(exponent < 0 ? value * power(-exponent) : value / power(exponent));
    while (whole % 10 == 0 && exponent != 0) {
      whole /= 10;
      exponent++;
    }
    out.append(whole);
    if (exponent != 0) {
      out.append('e').append(exponent);
    }
  }

  private static double power(int exponent) {
    return exponent < POWERS.length ? POWERS[exponent] : StrictMath.pow(10, exponent);
  }
}
