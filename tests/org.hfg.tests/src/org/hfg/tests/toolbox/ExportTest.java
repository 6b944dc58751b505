package org.hfg.tests.toolbox;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.api.engine.ExportFormat;
import org.hfg.api.engine.Exports;
import org.hfg.api.engine.LoadedModel;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Arc;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.exchange.Export;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An export comes back as the same net, and claims no program that has another optimum. */
class ExportTest {
  private static final String SHOP =
      """
      system Shop {
        unit EUR;
        operand Part [kg] { state raw { initial = 4; } state cut; transition cutting : raw -> cut on mill.fast; }
        process storeUp : -> 2 Part;
        process Sell : Part -> ;
        machine mill {
          x = 1; y = 2;
          does fast : storeUp { cost = 1 [EUR/kg]; duration = 2 [h]; integer = true; ramp = 1 [kg/h/h]; }
          does slow : storeUp { cost = series(2, 3, 9, 9) [EUR/kg]; max = 2 [kg/h]; }
          stores Part { initial = 1 [kg]; max = series(9, 3, 9, 9) [kg]; cost = 0.1 [EUR/kg/h]; %s }
        }
        machine 'town, east' { does Sell { rate = series(0, 1, 3, 2) [kg/h]; } }
        transporter van { carries Part from mill to 'town, east' { %s } }
        controller boss { controls mill, van; peers clerk; }
        controller clerk;
        net Trips { state made { cost = 0.01 [EUR/h]; } transition trip : -> made on 2 van.Part; }
        optimization week { steps = 4; step = 2 [h]; }
      }
      """;

  @TempDir private Path folder;

  private record Trip(SystemModel original, String xml, Toolbox back, String warnings) {
    void keepsTheOptimum() {
      double optimum = Toolbox.optimum(original);
      assertEquals(optimum, Toolbox.optimum(back.system()), 1e-6 * Math.abs(optimum), xml);
    }
  }

  private Trip trip(LoadedModel model) throws IOException {
    Export export =
        Exports.of(model, ExportFormat.TOOLBOX, Optional.empty(), folder.resolve("model.xml"));
    StringWriter xml = new StringWriter();
    export.files().get("").writeTo(xml);
    return new Trip(
        model.requireSystem(),
        xml.toString(),
        Toolbox.xml(folder, xml.toString()),
        export.warnings().toString());
  }

  private Trip example(String name) throws IOException {
    return trip(LoadedModel.read(Models.root().resolve("examples").resolve(name), Map.of()));
  }

  private Trip shop(String store, String van) throws IOException {
    return trip(Toolbox.read(folder, "shop.hfg", SHOP.formatted(store, van)).model());
  }

  private static List<String> arcs(SystemModel model) {
    return model.net().capabilities().stream()
        .map(
            capability ->
                capability.resource().name()
                    + side(capability.pulls())
                    + side(capability.injects()))
        .map(text -> text.replace(';', ','))
        .sorted()
        .toList();
  }

  private static List<String> side(List<Arc> arcs) {
    return arcs.stream()
        .map(
            arc ->
                arc.place().operand().name()
                    + "@"
                    + arc.place().buffer().name()
                    + "*"
                    + Words.number(arc.weight(), 12))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "planning/hydrogen-and-gas.hfg",
        "planning/joinery.hfg",
        "planning/microgrid.hfg",
        "toolbox/bakery.xml"
      })
  void examplesComeBack(String name) throws IOException {
    Trip trip = example(name);
    assertEquals(arcs(trip.original()), arcs(trip.back().system()));
    trip.keepsTheOptimum();
  }

  @Test
  void theExampleHasTheOptimumThatItStates() {
    assertEquals(
        215,
        Toolbox.optimum(
            LoadedModel.read(Models.root().resolve("examples/toolbox/bakery.xml"), Map.of())
                .requireSystem()),
        1e-6);
  }

  @Test
  void aProgramThatFitsIsWrittenInTheToolboxsOwnAttributes() throws IOException {
    Trip trip = shop("", "cost = 0.5 [EUR/kg];");
    assertTrue(trip.xml().contains("analysisMethod=\"HFNMCF\""), trip.warnings());
    assertEquals(arcs(trip.original()), arcs(trip.back().system()));
    trip.back().has("net Trips", "on 2 Part", "peers clerk;", "y = 2;");
    trip.keepsTheOptimum();
  }

  @Test
  void aProgramThatDoesNotFitClaimsNoHfnmcf() throws IOException {
    Trip trip = shop("cyclic = true;", "max = series(9, 9, 3, 9) [kg/h];");
    assertTrue(trip.xml().contains("analysisMethod=\"default\""));
    assertTrue(
        trip.warnings().contains("a series as 'max' at 'van.Part', nor 'cyclic' at 'mill.Part'"),
        trip.warnings());
    trip.keepsTheOptimum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"physical/electrical.hfg", "planning/heated-house.hfg"})
  void physicalModelsGiveTheirStructure(String name) throws IOException {
    Trip trip = example(name);
    assertEquals(arcs(trip.original()), arcs(trip.back().system()));
    assertEquals(List.of(), trip.back().system().studies());
    assertTrue(trip.warnings().contains("the structure alone"), trip.warnings());
  }

  @Test
  void noExportTurnsARefusedStudyIntoOneThatIsSolved() throws IOException {
    String text =
        SHOP.formatted("", "").replace("steps = 4;", "steps = 4; unsupported = \"It rains.\";");
    LoadedModel model = Toolbox.read(folder, "shop.hfg", text).model();
    assertEquals(List.of(), trip(model).back().system().studies());
    Path sysml = folder.resolve("shop.sysml");
    assertThrows(
        ModelException.class, () -> Exports.of(model, ExportFormat.MPS, Optional.empty(), sysml));
    AtomicFile.write(
        sysml, Exports.of(model, ExportFormat.SYSML, Optional.empty(), sysml).files().get(""));
    SystemModel back = LoadedModel.read(sysml, Map.of()).requireSystem();
    assertTrue(
        assertThrows(ModelException.class, () -> Toolbox.optimum(back))
            .getMessage()
            .contains("It rains."));
  }

  @Test
  void aTwoPortBecomesOneProcessForEachPort() throws IOException {
    Trip trip = example("physical/motor.hfg");
    assertEquals(
        trip.original().net().capabilities().size() + 1,
        trip.back().system().net().capabilities().size());
    assertTrue(trip.warnings().contains("becomes several"), trip.warnings());
  }
}
