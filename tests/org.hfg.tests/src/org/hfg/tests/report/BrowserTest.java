package org.hfg.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In a real browser, the plots draw with no error, and zoom, legend and read-out work. */
class BrowserTest {
  @TempDir Path folder;

  @Test
  void linesDrawZoomToggleAndReadOut() throws IOException, InterruptedException {
    JsonObject found = read(Reports.CHARGER.formatted("record top.voltage, R.voltage, R.current;"));
    assertEquals("time = 12 ms", found.get("position").getAsString());
    assertTrue(
        found
            .getAsJsonObject("values")
            .get("top.voltage")
            .getAsString()
            .matches("(0\\.9999\\d*|1(\\.0000\\d*)?) V"),
        found::toString);
    assertEquals(5, found.getAsJsonArray("zoomed").get(0).getAsDouble(), 0.2);
    assertEquals(10, found.getAsJsonArray("zoomed").get(1).getAsDouble(), 0.2);
    assertEquals("[0,20]", found.get("reset").toString());
  }

  @Test
  void stacksDrawZoomToggleAndReadOut() throws IOException, InterruptedException {
    JsonObject found = read(Reports.BAKERY.formatted(""));
    assertEquals("time = 2 h", found.get("position").getAsString());
    assertEquals("0 kg/h", found.getAsJsonObject("values").get("oven.Buy").getAsString());
    assertEquals("[0,4]", found.get("reset").toString());
  }

  private JsonObject read(String model) throws IOException, InterruptedException {
    JsonObject found = Browser.read(Reports.run(model, folder), folder);
    assertEquals("[]", found.get("errors").toString());
    assertEquals("[]", found.get("blank").toString());
    assertEquals(
        found.get("zoomed"), found.get("neighbour"), "The plots of a group zoom together.");
    assertEquals(
        found.get("zoomed"), found.get("afterToggle"), "Switching a curve keeps the zoom.");
    assertEquals("[true,false,true]", found.get("firstCurvePainted").toString());
    assertFalse(found.get("overflows").getAsBoolean());
    return found;
  }
}
