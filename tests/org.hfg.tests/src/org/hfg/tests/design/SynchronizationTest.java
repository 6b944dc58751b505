package org.hfg.tests.design;

import static org.hfg.tests.design.Samples.CIRCUIT;
import static org.hfg.tests.design.Samples.with;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hfg.core.source.TextFile;
import org.hfg.model.NamedElement;
import org.hfg.model.Resource;
import org.hfg.model.StateTerm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The text and the diagram both change, and neither loses its work or its layout. */
class SynchronizationTest {
  private static final String BROKEN = with(CIRCUIT, "param gain = 1 + 1;", "param gain = 1 + {;");

  @TempDir Path folder;

  @Test
  void elementsAreFoundAgainAfterLinesAreAddedAndMoved() throws IOException {
    Desk desk = Desk.of(folder, CIRCUIT);
    Map<String, String> names = new TreeMap<>();
    desk.all(NamedElement.class)
        .forEach(each -> names.put(desk.resource.getURIFragment(each), each.getName()));
    Desk.write(
        desk.file,
        with(
            CIRCUIT,
            "point source, load",
            "part X : Resistor; point load : Electrical; point extra, source",
            "system Filter",
            "block First { }\nsystem Filter"));
    Desk later = new Desk(desk.file);
    names.forEach(
        (fragment, name) ->
            assertEquals(name, ((NamedElement) later.resource.getEObject(fragment)).getName()));
  }

  @Test
  void fragmentsKeepTheFormThatDiagramFilesStore() {
    Desk desk = Desk.of(folder, with(Samples.SUPPLY, "buffer tank", "buffer 'a/b c'"));
    assertEquals(
        "/EngineeringSystem/IndependentBuffer:a%2Fb+c",
        desk.resource.getURIFragment(desk.find("a/b c")));
    assertEquals(
        "/EngineeringSystem/TransportationResource:truck/Capability:Water:well:plant",
        desk.resource.getURIFragment(desk.find(Resource.class, "truck").getCapabilities().get(0)));
    assertEquals(
        "/EngineeringSystem/Operand:Bottle/OperandNet/Transition:filling/inputs:empty",
        desk.resource.getURIFragment(desk.all(StateTerm.class).get(0)));
  }

  @Test
  void anElementRenamedInTheTextKeepsItsNode() throws IOException {
    Desk desk = Desk.of(folder, CIRCUIT);
    NamedElement old = desk.find("RL");
    desk.type(CIRCUIT.replace("RL", "Rload").replaceAll(".*part Vs.*", ""));
    assertSame(desk.find("Rload"), EcoreUtil.resolve(old, desk.resource.getResourceSet()));
  }

  @Test
  void aSyntaxErrorLeavesTheDiagramAndTheFileAsTheyAre() throws IOException {
    Desk desk = Desk.of(folder, CIRCUIT);
    desk.type(BROKEN);
    assertEquals(CIRCUIT, desk.resource.text());
    assertTrue(
        desk.styles.heading(desk.system()).contains("Line 13 of the text has a syntax error"));
    assertEquals(BROKEN, desk.saved());
    desk.elements.deleteElement(desk.find("RL"));
    assertEquals(
        List.of("'model.hfg' has a syntax error in line 13; mend it in the text first."),
        desk.told);
  }

  @Test
  void aFileThatIsBrokenFromTheStartIsNeverWritten() {
    Desk desk = Desk.of(folder, BROKEN);
    desk.elements.addPart(desk.root(), "Resistor");
    assertEquals(1, desk.told.size());
    desk.told.clear();
    assertEquals(BROKEN, desk.saved());
  }

  @Test
  void aReadOnlyFileTakesNoEdit() {
    Desk desk = Desk.of(folder, CIRCUIT);
    // The file system would let an administrator write whatever the permissions say.
    desk.resource
        .getResourceSet()
        .getURIConverter()
        .getURIHandlers()
        .add(
            0,
            new FileURIHandlerImpl() {
              @Override
              public Map<String, ?> getAttributes(URI uri, Map<?, ?> options) {
                return Map.of(URIConverter.ATTRIBUTE_READ_ONLY, true);
              }
            });
    desk.label("RL", "3 [ohm]");
    assertEquals(List.of("'model.hfg' is read-only, so a change could not be saved."), desk.told);
    assertEquals(CIRCUIT, desk.resource.text());
  }

  @Test
  void unsavedChangesOutliveASyntaxError() throws IOException {
    Desk desk = Desk.of(folder, CIRCUIT);
    desk.label("RL", "3 [ohm]");
    desk.type(BROKEN);
    assertThrows(IOException.class, () -> desk.resource.save(null));
    assertEquals(BROKEN, Files.readString(desk.file));
    assertEquals(
        with(CIRCUIT, "10 [kohm]", "3 [ohm]"),
        Files.readString(folder.resolve("model.hfg.unsaved")));
    desk.told.clear();
    desk.type(with(CIRCUIT, "1 + 1", "3"));
    assertTrue(desk.resource.isModified());
    assertEquals(with(CIRCUIT, "1 + 1", "3", "10 [kohm]", "3 [ohm]"), desk.saved());
    assertFalse(Files.exists(folder.resolve("model.hfg.unsaved")));
  }

  @Test
  void savingOntoAMendedFileEndsTheWarning() throws IOException {
    Desk desk = Desk.of(folder, CIRCUIT);
    desk.label("RL", "3 [ohm]");
    desk.type(BROKEN);
    Desk.write(desk.file, CIRCUIT);
    assertEquals(with(CIRCUIT, "10 [kohm]", "3 [ohm]"), desk.saved());
    assertEquals("ibd [system] Filter", desk.styles.heading(desk.system()));
  }

  @Test
  void savingMergesWithAFileThatChangedUnderneath() {
    Desk desk = Desk.of(folder, CIRCUIT);
    desk.label("RL", "3 [ohm]");
    Desk.write(desk.file, with(CIRCUIT, "// The load.", "// The lamp."));
    assertEquals(with(CIRCUIT, "The load", "The lamp", "10 [kohm]", "3 [ohm]"), desk.saved());
    desk.label("RL", "4 [ohm]");
    assertEquals(with(CIRCUIT, "The load", "The lamp", "10 [kohm]", "4 [ohm]"), desk.saved());
  }

  @Test
  void changesToOneLineAreBothKept() throws IOException {
    Desk desk = Desk.of(folder, CIRCUIT);
    Path earlier = Desk.write(folder.resolve("model.hfg.unsaved"), "from last week");
    desk.label("RL", "3 [ohm]");
    String typed = with(CIRCUIT, "10 [kohm]", "5 [ohm]");
    Desk.write(desk.file, typed);
    assertThrows(IOException.class, () -> desk.resource.save(null));
    desk.type(typed);
    assertEquals(typed, desk.resource.text());
    assertEquals(
        with(CIRCUIT, "10 [kohm]", "3 [ohm]"),
        Files.readString(folder.resolve("model.hfg.unsaved2")));
    assertEquals("from last week", Files.readString(earlier));
    assertTrue(desk.told.get(1).endsWith("kept in 'model.hfg.unsaved2'."));
  }

  @Test
  void loadingAnUnchangedFileDiscardsTheChanges() throws IOException {
    Desk desk = Desk.of(folder, CIRCUIT);
    desk.label("RL", "3 [ohm]");
    desk.type(CIRCUIT);
    assertEquals(CIRCUIT, desk.resource.text());
  }

  @Test
  void undoRestoresTheTextWithTheElements() {
    Desk desk = Desk.of(folder, CIRCUIT);
    NamedElement point = desk.find("load");
    ChangeRecorder recorder = new ChangeRecorder(desk.resource);
    desk.elements.deleteElement(point);
    ChangeDescription change = recorder.endRecording();
    change.applyAndReverse();
    assertEquals(CIRCUIT, desk.saved());
    assertEquals("load", desk.styles.title(point));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
  void savingKeepsTheEncoding(String charset, boolean mark) throws IOException {
    TextFile file =
        new TextFile(
            CIRCUIT.replace("Bench", "Bänch").replace("\n", "\r\n"),
            Charset.forName(charset),
            mark);
    Desk desk = new Desk(Files.write(folder.resolve("model.hfg"), file.bytes()));
    desk.label("Vs", "Vµ");
    desk.saved();
    assertArrayEquals(
        file.withText(file.text().replace("Vs", "Vµ")).bytes(), Files.readAllBytes(desk.file));
  }

  @Test
  void aCharacterThatTheEncodingLacksIsNotSavedAsAQuestionMark() throws IOException {
    byte[] bytes = CIRCUIT.replace("Bench", "Bänch").getBytes(Charset.forName("windows-1252"));
    Desk desk = new Desk(Files.write(folder.resolve("model.hfg"), bytes));
    desk.label("RL", "3 [Ω]");
    assertThrows(IOException.class, () -> desk.resource.save(null));
    assertArrayEquals(bytes, Files.readAllBytes(desk.file));
  }
}
