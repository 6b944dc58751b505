package org.hfg.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.core.source.SourceText;
import org.hfg.language.ide.Edit;

/** Comments the selected lines out, or in again if all of them are comments. */
public final class ToggleCommentHandler extends EditorHandler {
  private static final String MARK = "//";

  @Override
  void run(ITextEditor editor, IDocument text, ITextSelection selection) {
    SourceText source = new SourceText(Path.of(""), text.get());
    List<Integer> lines =
        IntStream.rangeClosed(selection.getStartLine() + 1, selection.getEndLine() + 1)
            .filter(line -> !source.line(line).isBlank())
            .boxed()
            .toList();
    boolean commented =
        lines.stream().allMatch(line -> source.line(line).stripLeading().startsWith(MARK));
    int margin = lines.stream().mapToInt(line -> indent(source.line(line))).min().orElse(0);
    Editors.apply(
        editor,
        lines.stream()
            .map(
                line ->
                    commented
                        ? withoutMark(source, line)
                        : new Edit(source.span(source.startOf(line) + margin, 0), MARK + " "))
            .toList());
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }

  private static Edit withoutMark(SourceText source, int line) {
    int start = source.startOf(line) + indent(source.line(line));
    return new Edit(
        source.span(
            start, source.text().startsWith(MARK + " ", start) ? MARK.length() + 1 : MARK.length()),
        "");
  }
}
