package org.hfg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.language.LocalDiagnostics;
import org.hfg.language.ModelLoader;
import org.hfg.language.ParsedModel;
import org.hfg.language.SourceProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Imports bring definitions in, and fail with one message. */
class ImportTest {
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private ParsedModel load(String text) throws IOException {
    write("main.hfg", text);
    return ModelLoader.load(
        SourceProvider.DISK.read(folder.resolve("main.hfg")), SourceProvider.DISK);
  }

  private static Diagnostic only(ParsedModel model) {
    assertEquals(1, model.diagnostics().size(), model.diagnostics().toString());
    return model.diagnostics().get(0);
  }

  @Test
  void importsAreTransitiveAndEachFileIsReadOnce() throws IOException {
    write("lib/base.hfg", "block Base { }");
    write("lib/left.hfg", "import \"base.hfg\";");
    write("right.hfg", "import \"./lib/../lib/base.hfg\";");
    ParsedModel model =
        load("import \"lib\\left.hfg\"; import \"right.hfg\"; system S { part p : Base; }");
    assertEquals(List.of(), model.diagnostics());
    assertEquals(4, model.files().size());
  }

  @Test
  void aMissingFileSuggestsItsNeighbourAndHidesWhatFollows() throws IOException {
    write("stages.hfg", "block Stage { }");
    Diagnostic error = only(load("import \"stage.hfg\"; system S { part p : Stage; }"));
    assertEquals(
        "There is no file 'stage.hfg' to import; did you mean 'stages.hfg'?", error.message());
    assertEquals(Optional.of("\"stages.hfg\""), error.replacement());
  }

  @Test
  void aCycleNamesItsFiles() throws IOException {
    write("other.hfg", "import \"main.hfg\";");
    assertEquals(
        "The imports form a cycle: 'main.hfg' imports 'other.hfg', which imports 'main.hfg'.",
        only(load("import \"other.hfg\";")).message());
  }

  @Test
  void aNameFromTwoImportsIsAmbiguousUnlessTheFileDefinesIt() throws IOException {
    write("a.hfg", "block B { }");
    write("b.hfg", "block B { }");
    String text = "import \"a.hfg\"; import \"b.hfg\"; system S { part p : B; }";
    assertEquals("ambiguous-name", only(load(text)).code());
    assertEquals(List.of(), load(text + " block B { }").diagnostics());
  }

  @Test
  void anErrorInAnImportedFileShowsOnTheImportInAnEditor() throws IOException {
    write("a.hfg", "\nblock B { port p : Electric; }");
    ParsedModel model = load("import \"a.hfg\";");
    assertEquals(folder.resolve("a.hfg"), only(model).span().source().path());
    Diagnostic local = LocalDiagnostics.of(model, model.diagnostics()).get(0);
    assertEquals("\"a.hfg\"", local.span().text());
    assertTrue(local.message().startsWith("In a.hfg, line 2: "), local.message());
  }

  @Test
  void anEndlessChainOfImportsIsRefused() {
    SourceProvider endless =
        path -> new SourceText(path, "import \"x" + path.getFileName() + "\";");
    assertEquals(
        "too-deep", only(ModelLoader.load(endless.read(folder.resolve("a")), endless)).code());
  }
}
