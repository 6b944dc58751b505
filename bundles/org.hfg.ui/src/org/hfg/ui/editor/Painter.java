package org.hfg.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.hfg.core.source.SourceText;
import org.hfg.language.ide.Highlight;

/**
 * Colours a text: a line that is being typed by its tokens at once, and everything by meaning when
 * the background check is done. Only what has changed is painted again.
 */
final class Painter extends Follower implements IPresentationDamager, IPresentationRepairer {
  private static final Pattern COMMENT_MARK = Pattern.compile("/\\*|\\*/");

  /** The highlights of the last snapshot, and the length of its text. */
  private List<Highlight> known = List.of();

  private int knownLength = -1;

  /** How much of the start and of the end of the text is as it was in that snapshot. */
  private int sameHead;

  private int sameTail;
  private boolean edited = true;
  private int commentMarks;

  @Override
  void show(Snapshot snapshot) {
    List<Highlight> next = snapshot.highlights();
    int length = text().getLength();
    int from = edited ? sameHead : length;
    int to = edited ? length - sameTail : 0;
    int head = 0;
    while (head < known.size() && head < next.size() && known.get(head).equals(next.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < Math.min(known.size(), next.size())
        && shifted(known.get(known.size() - 1 - tail), length - knownLength)
            .equals(next.get(next.size() - 1 - tail))) {
      tail++;
    }
    if (head + tail < Math.max(known.size(), next.size())) {
      from = Math.min(from, head == 0 ? 0 : end(next.get(head - 1)));
      to = Math.max(to, tail == 0 ? length : next.get(next.size() - tail).offset());
    }
    known = next;
    knownLength = length;
    edited = false;
    if (from < to) {
      ((ITextViewerExtension2) viewer()).invalidateTextPresentation(from, to - from);
    }
  }

  private static Highlight shifted(Highlight highlight, int distance) {
    return new Highlight(highlight.offset() + distance, highlight.length(), highlight.style());
  }

  private static int end(Highlight highlight) {
    return highlight.offset() + highlight.length();
  }

  @Override
  void clear() {
    known = List.of();
    edited = true;
    sameHead = 0;
    sameTail = 0;
  }

  /** The changed lines, or all from there on if a block comment may have opened or closed. */
  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
    SourceText source = new SourceText(Path.of(""), event.getDocument().get());
    int length = source.text().length();
    int from = source.startOf(source.lineAt(event.getOffset()));
    int lastLine =
        source.lineAt(event.getOffset() + (event.getText() == null ? 0 : event.getText().length()));
    int marks = countMarks(source.text());
    int to =
        marks == commentMarks && lastLine < source.lineAt(length)
            ? source.startOf(lastLine + 1)
            : length;
    commentMarks = marks;
    sameHead = edited ? Math.min(sameHead, from) : from;
    sameTail = edited ? Math.min(sameTail, length - to) : length - to;
    edited = true;
    return new Region(from, to - from);
  }

  private static int countMarks(String text) {
    return (int) COMMENT_MARK.matcher(text).results().count();
  }

  @Override
  public void setDocument(IDocument document) {
    commentMarks = countMarks(document.get());
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    int from = damage.getOffset();
    int to = from + damage.getLength();
    Color background = viewer().getTextWidget().getBackground();
    for (Highlight highlight : highlights(from, to)) {
      StyleRange range = Palette.range(highlight, background);
      range.start = Math.max(from, highlight.offset());
      range.length = Math.min(to, end(highlight)) - range.start;
      if (range.length > 0) {
        presentation.addStyleRange(range);
      }
    }
  }

  private List<Highlight> highlights(int from, int to) {
    IDocument text = viewer().getDocument();
    if (!edited && knownLength == text.getLength()) {
      return known.stream().filter(each -> end(each) > from && each.offset() < to).toList();
    }
    return Highlight.lexical(text.get(), from, to);
  }
}
