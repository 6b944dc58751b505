package org.hfg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.hfg.cli.CommandRunner;

/** One call of the command, made inside this process. */
public record Call(int code, String out, String err) {
  public static Call hfg(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        CommandRunner.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Call(
        code, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
  }

  /** This call, once it is known to have exited with the given code. */
  public Call exits(int expected) {
    assertEquals(expected, code, err);
    return this;
  }

  /** This call, once its messages are known to hold the given text. */
  public Call says(String text) {
    assertTrue(err.contains(text), err);
    return this;
  }
}
