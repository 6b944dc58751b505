package org.hfg.tests.sysml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hfg.api.engine.ImportedText;
import org.hfg.tests.Call;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SysML v1, as Papyrus and Cameo save it. */
class XmiImportTest {
  private static final String LAUNDRY =
      Imports.oneLine(
          """
      operand Water; operand Linen; operand Bundle;
      process wash : 40 Water -> Linen; process Label : -> ;
      process Iron : Linen -> Linen; process Pack : Linen -> Bundle;
      buffer tap;
      transporter press { does Iron from 'washer.drum' to Packer; }
      machine Packer { does Label; does Pack; }
      buffer 'shelf[1]'; buffer 'shelf[2]';
      machine 'washer.drum' { does wash; }
      transporter cart { carries Bundle from Packer to 'shelf[1]'; }
      transporter cart_2 { carries Bundle from Packer to 'shelf[2]'; }
      transporter hose { carries Water from tap to 'washer.drum'; }
      """);

  @TempDir private Path folder;

  @Test
  void blocksLanesAllocationsAndFlowsBecomeResources() throws IOException {
    ImportedText imported =
        Imports.of(Imports.write(folder, "laundry.xmi", Imports.fixture("laundry.xmi")));
    assertEquals(LAUNDRY, Imports.body(imported));
    assertTrue(imported.text().contains("/** Washes & irons. */"), imported.text());
    assertEquals(
        List.of(
            "Passed over 1 control node: line 69.",
            "Passed over 1 value property: 'rent'.",
            "Matched 1 swimlane to a part by name alone, for lack of a represented element: 'packer'."),
        Imports.warnings(imported));
  }

  @Test
  void theSharedPackagesOfACameoArchiveAreReadToo() throws IOException {
    Path archive = folder.resolve("laundry.mdzip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry("com.nomagic.magicdraw.uml_model.model"));
      zip.write(
          "<xmi:XMI><uml:Model xmi:id='top'><packagedElement href='local:/P#m'/></uml:Model></xmi:XMI>"
              .getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("com.nomagic.magicdraw.uml_model.shared_model"));
      zip.write(Imports.fixture("laundry.xmi").getBytes(StandardCharsets.UTF_8));
    }
    assertEquals(LAUNDRY, Imports.body(Imports.of(archive)));
  }

  @Test
  void aReferenceToNothingIsNamedAtItsLine() throws IOException {
    Path file =
        Imports.write(
            folder,
            "broken.xmi",
            Imports.fixture("laundry.xmi").replace("role='spout'", "role='gone'"));
    assertTrue(
        Imports.refusal(file, "unknown-reference", "The connector 'hose' refers to 'gone'")
            .span()
            .source()
            .line(45)
            .contains("gone"));
  }

  @Test
  void xmiOfAnotherKindIsRefused() throws IOException {
    Imports.refusal(
        Imports.write(folder, "diagram.xmi", "<xmi:XMI><notation:Diagram/></xmi:XMI>"),
        "no-model",
        "no UML 2 or SysML model");
  }

  @Test
  void aCopyOfTheLibraryInTheModelStandsForTheLibrary() throws IOException {
    Path example = Models.root().resolve("examples/sysml/motor-v1.uml");
    Call.hfg("library", "--out", folder.resolve("HFG.uml")).exits(0);
    String library =
        Files.readString(folder.resolve("HFG.uml"))
            .replaceAll(
                "(?s).*<uml:Package(.*)</uml:Package>.*",
                "<packagedElement xmi:type='uml:Package'$1</packagedElement>");
    String whole =
        Files.readString(example)
            .replace("</uml:Model>", library + "</uml:Model>")
            .replace("href=\"HFG.uml#", "xmi:idref=\"")
            .replace("\"HFG.", "\"_copied.");
    assertEquals(
        Imports.body(Imports.of(example)),
        Imports.body(Imports.of(Imports.write(folder, "whole.uml", whole))));
  }
}
