package org.hfg.tests.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Small models whose answers are known by hand. */
final class Samples {
  private Samples() {}

  /** A ramp of 1 V/s over {@code r}, so that the current is time / r, with further study lines. */
  static String ramp(String studyLines) {
    return """
        system Ramp {
            param r = 2 [ohm];
            param slope = 1 [V/s];
            ground gnd : Electrical;
            point top : Electrical;
            part Vs : VoltageSource (gnd -> top) = slope * time;
            part R : Resistor (top -> gnd) = r;
            simulation rise {
                duration = 1 [s];
                step = 0.1 [s];
                %s
            }
        }
        """
        .formatted(studyLines);
  }

  /** A plant that must meet a demand of 1, 3 and 2 at a cost of 5, in steps of 2. */
  static String plant(String studyLines) {
    return """
        system Plant {
            param size = 10;
            operand Power;
            process Make : -> Power;
            process Use : Power -> ;
            machine town {
                does Make { max = size; cost = 5; }
                does Use { rate = series(1, 3, 2); }
            }
            optimization day {
                steps = 3;
                step = 2;
                %s
            }
        }
        """
        .formatted(studyLines);
  }

  static Path save(Path folder, String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  /** The files under a folder that are not hidden, sorted. */
  static List<String> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .filter(name -> !name.endsWith(".hfg-files"))
          .sorted()
          .toList();
    }
  }
}
