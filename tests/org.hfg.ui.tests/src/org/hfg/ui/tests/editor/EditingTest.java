package org.hfg.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.hfg.ui.editor.ContentAssist;
import org.hfg.ui.editor.ModelHover;
import org.hfg.ui.tests.Bench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The editor's help with reading and changing a model, through the real window. */
class EditingTest {
  private static final String MODEL =
      """
      import "lib.hfg";
      system S {
          /** A <small> load. */
          param part = 2 * 3 [ohm];
          part first : Stage { r = part; }
      }
      """;

  @RegisterExtension final Bench bench = new Bench();

  private IFile lib;
  private ITextEditor editor;
  private IDocument text;
  private ITextViewer viewer;

  @BeforeEach
  void open() throws CoreException {
    lib = bench.write("lib.hfg", "block Stage { param r = 1 [ohm]; }\n");
    editor = bench.open(bench.write("main.hfg", MODEL));
    text = Bench.text(editor);
    viewer = editor.getAdapter(ITextViewer.class);
  }

  private void execute(String command) throws Exception {
    editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
  }

  private int fontAt(String word) {
    return viewer.getTextWidget().getStyleRangeAtOffset(text.get().indexOf(word)).fontStyle;
  }

  @Test
  void wordsAreColouredByMeaningAlsoAfterAnEdit() throws Exception {
    assertEquals(List.of(SWT.BOLD, SWT.ITALIC), List.of(fontAt("part first"), fontAt("part;")));
    text.replace(MODEL.indexOf("part first"), 0, "/* ");
    assertEquals(SWT.NORMAL, fontAt("part first"));
    text.replace(MODEL.indexOf("part first"), 3, "");
    Bench.settle();
    assertEquals(List.of(SWT.BOLD, SWT.ITALIC), List.of(fontAt("part first"), fontAt("part;")));
  }

  @Test
  void completionInsertsANameFromAnImport() throws Exception {
    text.replace(MODEL.indexOf("age {"), 3, "");
    new ContentAssist().computeCompletionProposals(viewer, MODEL.indexOf("age {"))[0].apply(text);
    assertEquals(MODEL, text.get());
  }

  @Test
  void aTemplateIsIndentedToItsPlace() throws Exception {
    text.set("system S {\n    simu\n}");
    int caret = text.get().indexOf("\n}");
    ICompletionProposal template = new ContentAssist().computeCompletionProposals(viewer, caret)[1];
    ((ICompletionProposalExtension2) template).apply(viewer, '\0', 0, caret);
    assertEquals(
        "system S {\n    simulation name {\n        duration = 1 [s];\n        step = 10 [ms];\n    }\n}",
        text.get());
  }

  @Test
  void aHoverShowsTheValueAndKeepsCommentsText() {
    assertEquals(
        "<b>param part = 2 * 3 [ohm]</b><br>Value: 6 ohm<br><br>A &lt;small&gt; load.",
        new ModelHover().getHoverInfo2(viewer, new Region(MODEL.indexOf("part;"), 0)));
  }

  @Test
  void aNameLeadsToItsDeclarationInAnotherFile() throws Exception {
    editor.selectAndReveal(MODEL.indexOf("Stage"), 0);
    execute("org.eclipse.ui.edit.text.open.hyperlink");
    ITextEditor opened = (ITextEditor) bench.page().getActiveEditor();
    assertEquals("lib.hfg", opened.getEditorInput().getName());
    assertEquals(
        "Stage", ((ITextSelection) opened.getSelectionProvider().getSelection()).getText());
  }

  @Test
  void renameChangesTheOpenAndTheClosedFile() throws Exception {
    editor.selectAndReveal(MODEL.indexOf("r = part"), 0);
    Display.getCurrent().asyncExec(() -> answerDialog("load"));
    execute("org.hfg.ui.editor.rename");
    assertEquals(MODEL.replace("r = part", "load = part"), text.get());
    assertEquals("block Stage { param load = 1 [ohm]; }\n", lib.readString());
  }

  private static void answerDialog(String answer) {
    Optional<Shell> dialog =
        Stream.of(Display.getCurrent().getShells())
            .filter(shell -> shell.getData() instanceof InputDialog && shell.isVisible())
            .findFirst();
    if (dialog.isEmpty()) {
      Display.getCurrent().timerExec(20, () -> answerDialog(answer));
    } else {
      inside(dialog.get())
          .filter(Text.class::isInstance)
          .map(Text.class::cast)
          .findFirst()
          .orElseThrow()
          .setText(answer);
      dialog.get().getDefaultButton().notifyListeners(SWT.Selection, new Event());
    }
  }

  private static Stream<Control> inside(Control control) {
    return control instanceof Composite parent
        ? Stream.of(parent.getChildren()).flatMap(EditingTest::inside)
        : Stream.of(control);
  }

  @Test
  void formattingIsOneStepOfUndo() throws Exception {
    String crammed = MODEL.replace("    ", "").replace(" = ", "=");
    text.set(crammed);
    execute("org.hfg.ui.editor.format");
    assertEquals(MODEL, text.get());
    viewer.getTextOperationTarget().doOperation(ITextOperationTarget.UNDO);
    assertEquals(crammed, text.get());
  }

  @Test
  void commentsToggle() throws Exception {
    editor.selectAndReveal(MODEL.indexOf("param"), 40);
    execute("org.hfg.ui.editor.toggleComment");
    assertEquals(MODEL.replace("    pa", "    // pa"), text.get());
    execute("org.hfg.ui.editor.toggleComment");
    assertEquals(MODEL, text.get());
  }

  @Test
  void theUsesOfTheNameAtTheCaretAreMarked() {
    editor.selectAndReveal(MODEL.indexOf("part;"), 0);
    IAnnotationModel annotations =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    Set<Integer> marked = new TreeSet<>();
    Bench.await(
        "the marks",
        () -> {
          annotations
              .getAnnotationIterator()
              .forEachRemaining(
                  each ->
                      marked.add(
                          each.getType().endsWith(".text")
                              ? annotations.getPosition(each).offset
                              : 0));
          marked.remove(0);
          return !marked.isEmpty();
        });
    assertEquals(Set.of(MODEL.indexOf("part = "), MODEL.indexOf("part;")), marked);
  }

  @Test
  void theSystemFolds() {
    ((ProjectionViewer) viewer).getProjectionAnnotationModel().collapseAll(0, MODEL.length());
    assertFalse(viewer.getTextWidget().getText().contains("param"));
  }

  @Test
  void theOutlineFollowsTheTextAndLeadsBackToIt() throws Exception {
    ContentOutline outline = (ContentOutline) bench.page().showView(IPageLayout.ID_OUTLINE);
    text.replace(MODEL.indexOf("part first"), 0, "buffer depot; ");
    Bench.settle();
    Tree tree = (Tree) outline.getCurrentPage().getControl();
    Event chosen = new Event();
    chosen.item = tree.getItem(1).getItem(1);
    tree.notifyListeners(SWT.Selection, chosen);
    assertEquals(
        "depot", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
  }
}
