package org.hfg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.analysis.structure.Structure;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Resource;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.report.text.StructureJson;
import org.hfg.report.text.StructureText;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;

/** The structural measures, and the text and JSON that show them. */
class StructureTest {
  private static final String SUPPLY =
      """
      system Supply {
        operand Water [kg];
        operand Salt [kg];
        process Mine : -> Water + 0.5 Salt;
        process Mix : Water + Salt -> ;
        machine well { does Mine; }
        machine plant { does Mix; }
        buffer depot { x = 4.9; y = 52.4; stores Water; }
        transporter truck { carries Water from well to depot; carries Salt from well to plant; }
        transporter pipe { carries Water from depot to plant; }
        machine spring { does Mine; does Mix; }
        controller dispatch { controls truck, pipe; peers works; }
        controller works { controls plant; }
        net Delivery { state waiting; transition ship : waiting -> on truck.Water; }
      }
      """;

  @Test
  void aPairThatSharesTwoPlacesCountsOnce() {
    Structure structure = Structure.of(Models.of(SUPPLY));
    assertEquals(7, structure.degreesOfFreedom());
    assertEquals(3, structure.degreesOfFreedom(Capability.Kind.TRANSPORTATION));
    assertEquals(6, structure.sequences());
    assertEquals(
        List.of("well", "spring"),
        structure.systemConcept().get(0).resources().stream().map(Resource::name).toList());
    assertEquals(3, structure.controllerAgency().nonZeros());
    assertEquals(1, structure.controllerAdjacency().get(0, 1));
  }

  @Test
  void aGroundCarriesNoSequence() {
    assertEquals(2, Structure.of(Models.of(Circuits.lowPass("1 [V]"))).sequences());
  }

  @Test
  void theCountAndTheMatrixFollowTheDefinitionOnRandomNets() {
    Random random = new Random(3);
    for (int round = 0; round < 20; round++) {
      SystemModel model = Models.of(randomNet(random));
      Structure structure = Structure.of(model);
      SparseMatrix adjacency = structure.adjacency().orElseThrow();
      assertEquals(adjacency.nonZeros(), structure.sequences());
      for (Capability first : model.net().capabilities()) {
        for (Capability second : model.net().capabilities()) {
          boolean follows =
              first.injects().stream()
                  .anyMatch(
                      out ->
                          second.pulls().stream().anyMatch(in -> in.place().equals(out.place())));
          assertEquals(follows ? 1 : 0, adjacency.get(first.index(), second.index()));
        }
      }
    }
  }

  @Test
  void aHubIsCountedWithoutItsMatrix() {
    String spokes =
        IntStream.range(0, 1500)
            .mapToObj(
                i ->
                    "buffer b"
                        + i
                        + "; transporter t"
                        + i
                        + " { carries W from b"
                        + i
                        + " to hub; carries W from hub to b"
                        + i
                        + "; }\n")
            .collect(Collectors.joining());
    Structure structure =
        Structure.of(Models.of("system Hub { operand W; buffer hub;\n" + spokes + "}"));
    assertEquals(1500 * 1500 + 1500, structure.sequences());
    assertTrue(structure.adjacency().isEmpty());
  }

  @Test
  void theJsonHoldsEveryPartOfTheStructure() throws IOException {
    StringWriter out = new StringWriter();
    StructureJson.write(Models.of(SUPPLY), out);
    JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
    assertEquals(6, json.getAsJsonObject("counts").get("sequences").getAsInt());
    assertEquals(
        6,
        json.getAsJsonArray("adjacency").asList().stream()
            .mapToInt(row -> row.getAsJsonArray().size())
            .sum());
    for (String expected :
        List.of(
            "{'name':'depot','x':4.9,'y':52.4}",
            "{'operand':'Salt','buffer':'well','weight':0.5}",
            "{'name':'dispatch','controls':['truck','pipe'],'peers':['works']}",
            "'on':[{'capability':'truck.Water','weight':1}]")) {
      assertTrue(out.toString().contains(expected.replace('\'', '"')), expected + " in " + out);
    }
  }

  @Test
  void theTextListsTheConceptTheSequencesAndTheControllers() throws IOException {
    StringWriter out = new StringWriter();
    StructureText.write(Models.of(SUPPLY), out);
    List<String> lines =
        out.toString().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    assertTrue(
        lines.containsAll(
            List.of(
                "Supply: 2 operands, 4 buffers, 6 resources, 7 capabilities, 6 sequences",
                "Mine well, spring",
                "well.Mine (nothing) -> well.Water + 0.5 well.Salt",
                "well.Mine truck.Water, truck.Salt",
                "dispatch truck, pipe",
                "dispatch works")),
        out.toString());
  }

  private static String randomNet(Random random) {
    StringBuilder text =
        new StringBuilder("system Net { operand A; operand B; operand C; operand D; operand E;\n");
    Supplier<String> side =
        () ->
            Stream.of("A", "B", "C", "D", "E")
                .filter(operand -> random.nextInt(3) == 0)
                .collect(Collectors.joining(" + "));
    for (int i = 0; i < 12; i++) {
      String inputs = side.get();
      text.append(
          "process P"
              + i
              + " : "
              + (inputs.isEmpty() ? "A" : inputs)
              + " -> "
              + side.get()
              + ";\n");
      text.append(
          "transporter t"
              + i
              + " { does P"
              + i
              + " from b"
              + random.nextInt(2)
              + " to b"
              + random.nextInt(2)
              + "; }\n");
    }
    return text + "buffer b0; buffer b1; }";
  }
}
