package org.hfg.tests.toolbox;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.hfg.core.net.Resource;
import org.hfg.core.source.SourceText;
import org.hfg.language.format.ModelFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each dialect gives its structure, and says what it passes over. */
class DialectsTest {
  @TempDir private Path folder;

  @Test
  void namedFilesUniteTransformationsAndTakeTransportsFromAbstractions() {
    Toolbox.xml(folder, Samples.NAMED)
        .has(
            "process 'milk cows' : grass + ice -> milk;",
            "process cool : milk + ice -> milk;",
            "transporter 'Tank (2)'",
            "x = 1;")
        .has(
            "controls Barn, Shed;",
            "peers Driver;",
            "on 'milk cows';",
            "fresh on Tank.cool;",
            "fresh on cool;")
        .says("renamed", "'Tank (2)'")
        .says("not-imported", "MethodPair (2 times)")
        .says("not-imported", "MethodxForm 'shear'")
        .says("not-imported", "'Weather'")
        .says("unknown-attribute", "'cap'")
        .says("toolbox-quirk", "'cool' (3 times)");
  }

  @Test
  void withoutOperandListsInAbstractionsTransportsKeepTheirOwn() {
    Toolbox.xml(
            folder,
            Samples.NAMED
                .replace(" operand=\"milk, ice\" output=\"milk\"", "")
                .replaceAll("<Operand [^>]*>", ""))
        .has("process cool : milk -> milk;", "operand ice;");
  }

  @Test
  void indexedFilesNameResourcesByNumberAndIgnoreStatus() {
    Toolbox.xml(folder, Samples.INDEXED)
        .has(
            "process 'milk cows' : 3 '0' -> '1';", "machine '0'", "buffer '1';", "transporter '2';")
        .has(
            "does 'holding 0' from '0' to '1';",
            "controller Farmer { controls '0'; }",
            "on 'holding 0';");
  }

  @Test
  void flatFilesKeepEachProcessElement() {
    Toolbox farm =
        Toolbox.xml(folder, Samples.FLAT)
            .has(
                "process 'milk cows' : 2 grass -> milk;",
                "process 'milk cows (2)' : 3 grass -> milk;",
                "on 'milk cows', 'milk cows (2)';",
                "y = 5;");
    assertEquals(
        List.of("Barn", "Shed", "Tank", "Pipe"),
        farm.system().net().resources().stream().map(Resource::name).toList());
    assertEquals(5, farm.system().net().capabilities().size());
  }

  @Test
  void sysmlSpellingKeepsSiblingsOfOneName() {
    Toolbox.read(folder, "model.sysml", Samples.SYSML)
        .has(
            "process 'milk cows' : -> 2.5 milk;",
            "does cool from Barn to Barn;",
            "does stir from Barn to Barn;",
            "state fresh;");
  }

  @Test
  void spellingsFromBetweenTheVersionsGiveTheSameModel() {
    String expected = Toolbox.xml(folder, Samples.NAMED).text();
    String between =
        Samples.NAMED
            .replace("MethodxForm", "TransformProcess")
            .replace("MethodxPort", "TransportProcess")
            .replace("Abstractions", "ReferenceArchitecture")
            .replace("methodLink", "processLink");
    assertEquals(expected, Toolbox.xml(folder, between).text());
    Toolbox.xml(
            folder,
            "<LFES><Operand name='milk'><OperandNet><OperandPlace name='fresh'/></OperandNet></Operand></LFES>")
        .has("state fresh;");
  }

  @Test
  void importedTextIsTheSameEachTimeAndFormatted() {
    Toolbox farm = Toolbox.xml(folder, Samples.NAMED);
    assertEquals(farm.text(), farm.text());
    assertEquals(farm.text(), ModelFormatter.format(new SourceText(farm.file(), farm.text())));
  }

  @Test
  void mistakesAreReportedAtTheirElements() {
    Toolbox.xml(folder, Samples.NAMED.replace("origin=\"Shed\"", "origin=\"Shad\""))
        .fails("unknown-name", 15, "did you mean 'Shed'?");
    Toolbox.xml(folder, Samples.NAMED.replace("grass,ice", "grass,hay"))
        .fails("unknown-name", 8, "operand 'hay'");
    Toolbox.xml(folder, Samples.NAMED.replace("preset=\"\"", "preset=\"sour\""))
        .fails("unknown-name", 20, "place 'sour'");
    Toolbox.xml(folder, Samples.NAMED.replace("gpsY=\"2\"", "gpsY=\"2,5\""))
        .fails("bad-number", 3, "'2,5' in 'gpsY'");
    Toolbox.xml(folder, Samples.FLAT.replace("Weight=\"2\"", "Weight=\"2,1\""))
        .fails("wrong-length", 8, "2 items in 'inputOperandWeight'");
    Toolbox.xml(folder, Samples.INDEXED.replace("resource=\"3\"", "resource=\"2000000000\""))
        .fails("bad-number", 4, "'resource'");
    Toolbox.xml(folder, "<LFES name='Empty'/>").fails("no-model", 1, "no operand and no resource");
  }

  @Test
  void hydrologyFilesNameTheSeriesThatTheyLack() {
    Toolbox.xml(
            folder,
            Samples.FLAT.replace(
                "decisionMaker=",
                "hasUEMinusExoConstraint='true' CUMinus='rainfall' decisionMaker="))
        .isRefused("the series 'rainfall', which is not in the file");
  }
}
