package org.hfg.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.core.source.Span;
import org.hfg.ui.editor.Editors;
import org.hfg.ui.run.Runs;
import org.hfg.ui.run.StudyShortcut;
import org.hfg.ui.shell.LinkedModels;
import org.hfg.ui.shell.Perspective;
import org.hfg.ui.shell.Projects;
import org.hfg.ui.shell.Startup;
import org.hfg.ui.tests.Bench;
import org.hfg.ui.tests.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A file from anywhere opens in the perspective, and stays the user's own file. */
class OpeningTest {
  @RegisterExtension final Bench bench = new Bench();
  @TempDir Path folder;

  private ITextEditor start(Path file) {
    System.setProperty(Startup.PROPERTY, file.toString());
    new Startup().earlyStartup();
    System.clearProperty(Startup.PROPERTY);
    Bench.await("the editor", () -> bench.page().getActiveEditor() != null);
    Bench.settle();
    return (ITextEditor) bench.page().getActiveEditor();
  }

  @Test
  void aFileOutsideTheWorkspaceIsCheckedRunAndSavedInPlace() throws Exception {
    Path real =
        Files.writeString(
            folder.resolve("my circuit.hfg"), Samples.CIRCUIT.replace("= r;", "= q;"));
    ITextEditor editor = start(real);
    assertEquals(Perspective.ID, bench.page().getPerspective().getId());
    assertEquals(1, Bench.problems(ResourceUtil.getFile(editor.getEditorInput())).size());
    Bench.text(editor).set(Samples.CIRCUIT);
    editor.doSave(null);
    assertEquals(Samples.CIRCUIT, Files.readString(real));
    assertTrue(Files.exists(Bench.run(editor).result().report().orElseThrow()));
    Projects.root().getProject(LinkedModels.PROJECT).delete(true, true, null);
    assertArrayEquals(new String[] {"my circuit.hfg"}, folder.toFile().list());
  }

  @Test
  void aFolderIsLinkedOnceAndWithoutThoseBelowIt() throws Exception {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    IFile first = LinkedModels.fileFor(Files.writeString(folder.resolve("a.hfg"), ""));
    IFile later = LinkedModels.fileFor(Files.writeString(folder.resolve("b.hfg"), ""));
    assertEquals(List.of(first, later), List.of(first.getParent().members()));
    Path below = Files.writeString(inner.resolve("a.hfg"), "");
    assertEquals(below, LinkedModels.fileFor(below).getLocation().toPath());
  }

  @Test
  void aFileBesideTheWorkspaceIsLinkedAlone() throws Exception {
    Path beside =
        Files.createTempFile(Projects.root().getLocation().toPath().getParent(), "model", ".hfg");
    try {
      assertTrue(LinkedModels.fileFor(beside).isLinked());
    } finally {
      Projects.root().getProject(LinkedModels.PROJECT).delete(true, true, null);
      Files.delete(beside);
    }
  }

  @Test
  void anEditorOnAnOutsideFileCanRunIt() throws Exception {
    Path real = Files.writeString(folder.resolve("circuit.hfg"), Samples.CIRCUIT);
    new StudyShortcut().launch(Editors.reveal(Span.ofFile(real)).orElseThrow(), "run");
    Bench.await("the run", () -> Runs.INSTANCE.of(real).isPresent());
    assertEquals(
        real,
        ResourceUtil.getFile(bench.page().getActiveEditor().getEditorInput())
            .getLocation()
            .toPath());
  }
}
