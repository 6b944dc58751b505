package org.hfg.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.hfg.api.Hfg;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example in the API's manual compiles against the API alone, and prints the right speeds. */
class DocumentedExampleTest {
  @TempDir Path folder;

  @Test
  void compilesAndRuns() throws Exception {
    String manual = Files.readString(Models.root().resolve("docs/api.md"));
    Path source =
        Files.writeString(
            folder.resolve("MotorSpeeds.java"), manual.split("```java")[1].split("```")[0]);
    String api =
        new File(Hfg.class.getProtectionDomain().getCodeSource().getLocation().getPath())
            .toString();
    String classPath = api + File.pathSeparator + URLDecoder.decode(api, StandardCharsets.UTF_8);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-cp", classPath, source.toString()));

    List<String> lines =
        run(Models.root().resolve("examples/physical/motor.hfg").toString(), folder.toString())
            .lines()
            .toList();

    // The shaft is all but settled at ka times the supply's 1 V.
    assertEquals(2, lines.size());
    assertEquals(0.1, Double.parseDouble(lines.get(0).split(" ")[1]), 0.001);
    assertTrue(lines.get(1).matches("0\\.2: 0\\.1\\d+ rad/s"), lines.get(1));
  }

  private String run(String... arguments) throws IOException, ReflectiveOperationException {
    PrintStream standard = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Hfg.class.getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader
          .loadClass("MotorSpeeds")
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    } finally {
      System.setOut(standard);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }
}
