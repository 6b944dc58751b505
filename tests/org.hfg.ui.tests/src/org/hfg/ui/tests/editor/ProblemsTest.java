package org.hfg.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.core.source.TextFile;
import org.hfg.ui.tests.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The problems of a model stay true while it is typed, saved, closed or changed from outside. */
class ProblemsTest {
  private static final String UNKNOWN = "There is no part type or block named 'Stage'.";

  @RegisterExtension final Bench bench = new Bench();

  @Test
  void aMistakeIsMarkedAsItIsTypedAndItsQuickFixMendsIt() throws Exception {
    IFile file = bench.write("a.hfg", "block B {\n    port p : Thermal;\n}\n");
    ITextEditor editor = bench.open(file);
    assertEquals("org.eclipse.ui.genericeditor.GenericEditor", editor.getSite().getId());
    assertEquals(List.of(), Bench.problems(file));
    Bench.text(editor).replace(Bench.text(editor).get().indexOf("mal"), 1, "");
    Bench.settle();
    IMarker marker = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0];
    assertEquals(2, marker.getAttribute(IMarker.LINE_NUMBER));
    IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
    assertEquals("Change to 'Thermal'", fix.getLabel());
    fix.run(marker);
    Bench.settle();
    assertEquals(List.of(), Bench.problems(file));
  }

  @Test
  void aClosedFileFollowsTheFileThatItImports() throws Exception {
    IFile main = bench.write("main.hfg", "import \"lib.hfg\"; block B { part p : Stage; }");
    Bench.await(
        "the missing import", () -> Bench.problems(main).toString().contains("no file 'lib.hfg'"));
    bench.write("lib.hfg", "block Other { }");
    Bench.await("the unknown block", () -> Bench.problems(main).equals(List.of(UNKNOWN)));
    bench.write("lib.hfg", "block Stage { }");
    Bench.await("no problem", () -> Bench.problems(main).isEmpty());
  }

  @Test
  void unsavedTextCountsUntilItIsThrownAway() throws Exception {
    IFile lib = bench.write("lib.hfg", "block Stage { }");
    IFile main = bench.write("main.hfg", "import \"lib.hfg\"; block B { part p : Stage; }");
    bench.open(main);
    ITextEditor editor = bench.open(lib);
    Bench.text(editor).set("block Other { port p : Nothing; }");
    Bench.await(
        "both problems",
        () -> Bench.problems(main).contains(UNKNOWN) && Bench.problems(lib).size() == 1);
    bench.page().closeEditor(editor, false);
    Bench.await(
        "no problem", () -> Bench.problems(main).isEmpty() && Bench.problems(lib).isEmpty());
  }

  @Test
  void aFileOutsideTheWorkspaceIsCheckedToo(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("a.hfg"), "block B { part p : Stage; }");
    ITextEditor editor =
        (ITextEditor) IDE.openEditorOnFileStore(bench.page(), EFS.getStore(file.toUri()));
    Bench.settle();
    List<String> messages = new ArrayList<>();
    editor
        .getDocumentProvider()
        .getAnnotationModel(editor.getEditorInput())
        .getAnnotationIterator()
        .forEachRemaining(each -> messages.add(each.getText()));
    assertTrue(messages.contains(UNKNOWN), messages.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void aFileInAnyEncodingIsReadAndSavedWithoutLoss(String charset, boolean mark) throws Exception {
    String text = "// Größe in €\r\nparam c = 10 [µF];\r\n";
    IFile file = bench.write("a.hfg", new TextFile(text, Charset.forName(charset), mark).bytes());
    ITextEditor editor = bench.open(file);
    assertEquals(text, Bench.text(editor).get());
    assertEquals(List.of(), Bench.problems(file));
    Bench.text(editor).replace(text.length(), 0, "// é");
    editor.doSave(null);
    assertEquals(text + "// é", TextFile.read(file.getLocation().toPath()).text());
  }
}
