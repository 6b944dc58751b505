package org.hfg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.hfg.report.text.StateSpaceJson;
import org.hfg.report.text.StateSpaceText;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;

/** What {@code hfg statespace} prints. */
class StateSpaceOutputTest {
  @Test
  void theJsonHasMatricesOfMatchingSizes() throws IOException {
    StringWriter out = new StringWriter();
    StateSpaceJson.write(Models.of(Circuits.divider("1 [V]")), out);
    JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
    assertEquals("[\"C1.voltage\"]", json.get("states").toString());
    assertEquals("[[0.75]]", json.get("E").toString());
    assertEquals("[\"C2\"]", json.get("dependentStores").toString());
    assertEquals("[{\"real\":-0.25,\"imaginary\":0}]", json.get("poles").toString());
    for (String matrix : List.of("C", "D", "F")) {
      assertEquals(json.getAsJsonArray("outputs").size(), json.getAsJsonArray(matrix).size());
    }
  }

  @Test
  void theTextShowsTheTreeTheLawsAndThePoles() throws IOException {
    StringWriter out = new StringWriter();
    StateSpaceText.write(Models.of(Circuits.GEARS), out);
    List<String> lines =
        out.toString().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    assertTrue(
        lines.containsAll(
            List.of(
                "drum slow -> frame A-type store, dependent 10 kg*m^2",
                "drum.torque = 10 * d(drum.speed)/dt",
                "d(rotor.speed)/dt = -rotor.speed + 2 * drive",
                "-1 time constant 1 s")),
        out.toString());
  }
}
