package org.hfg.report.text;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;

/**
 * Streams one JSON object, with each member, and each item of a long list, on a line of its own.
 */
final class JsonOutput {
  /** Every whole number below this is exact as a double. */
  private static final double WHOLE = 1e15;

  private final Writer out;
  private final JsonWriter document;

  /** Writes a value as JSON. */
  @FunctionalInterface
  interface Format<T> {
    void write(JsonWriter json, T value) throws IOException;
  }

  JsonOutput(Writer target) throws IOException {
    out = new BufferedWriter(target, 1 << 16);
    document = new JsonWriter(out);
    document.setIndent("  ");
    document.beginObject();
  }

  /** A member on one line. */
  <T> void line(String name, T value, Format<T> format) throws IOException {
    document.name(name).jsonValue(compact(value, format));
  }

  /** A member that holds a list, with a line for each item. */
  <T> void lines(String name, List<T> items, Format<T> format) throws IOException {
    document.name(name).beginArray();
    for (T item : items) {
      document.jsonValue(compact(item, format));
    }
    document.endArray();
  }

  /** Ends the object and flushes the target, which stays open. */
  void finish() throws IOException {
    document.endObject();
    out.write('\n');
    out.flush();
  }

  /** The format of a list, given that of its items. */
  static <T> Format<List<T>> listOf(Format<T> format) {
    return (json, items) -> {
      json.beginArray();
      for (T item : items) {
        format.write(json, item);
      }
      json.endArray();
    };
  }

  /** The format of a list of the names of its items. */
  static <T> Format<List<T>> names(Function<T, String> name) {
    return listOf((json, item) -> json.value(name.apply(item)));
  }

  /** A number with all its digits, and with no decimals if it is whole. */
  static void number(JsonWriter json, double value) throws IOException {
    if (value == Math.rint(value) && Math.abs(value) < WHOLE) {
      json.value((long) value);
    } else {
      json.value(value);
    }
  }

  private static <T> String compact(T value, Format<T> format) throws IOException {
    StringWriter line = new StringWriter();
    format.write(new JsonWriter(line), value);
    return line.toString();
  }
}
