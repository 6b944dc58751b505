package org.hfg.ui.editor;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.graphics.Color;
import org.hfg.language.ide.Highlight;

/**
 * Colours a text: the lines that are being typed by their tokens at once, and everything by meaning
 * when the background check is done. A keystroke costs no more in a long text than in a short one.
 */
final class Painter extends Follower implements IPresentationDamager, IPresentationRepairer {
  /** The highlights of the last snapshot, and the length and the stamp of its text. */
  private List<Highlight> known = List.of();

  private int knownLength;
  private long knownStamp;

  /** Whether the text has changed since, and how much of its start and of its end has not. */
  private boolean edited = true;

  private int sameHead;
  private int sameTail;

  /** Paints again what was edited, and the stretch in which the old and new highlights differ. */
  @Override
  void show(Snapshot snapshot) {
    List<Highlight> next = snapshot.highlights();
    int length = text().getLength();
    int from = edited ? sameHead : length;
    int to = edited ? length - sameTail : 0;
    int shared = Math.min(known.size(), next.size());
    int head = 0;
    while (head < shared && known.get(head).equals(next.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shared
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
    knownStamp = stamp();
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

  /** The viewer tells the {@link Follower} of its text. */
  @Override
  public void setDocument(IDocument document) {}

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
    // A request to paint again comes as an event that changes nothing.
    if (!edited && stamp() == knownStamp) {
      return new Region(event.getOffset(), event.getLength());
    }
    try {
      int from = text().getLineInformationOfOffset(event.getOffset()).getOffset();
      IRegion last =
          text()
              .getLineInformationOfOffset(
                  event.getOffset() + (event.getText() == null ? 0 : event.getText().length()));
      int to = last.getOffset() + last.getLength();
      sameHead = edited ? Math.min(sameHead, from) : from;
      sameTail = edited ? Math.min(sameTail, text().getLength() - to) : text().getLength() - to;
      edited = true;
      return new Region(from, to - from);
    } catch (BadLocationException pastTheEnd) {
      return partition;
    }
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    int from = damage.getOffset();
    int to = from + damage.getLength();
    int length = text().getLength();
    int head = edited ? Math.max(from, Math.min(to, sameHead)) : to;
    int tail = edited ? Math.max(head, Math.min(to, length - sameTail)) : to;
    paint(presentation, known, 0, from, head);
    if (head < tail) {
      paintByTokens(presentation, head, tail);
    }
    paint(presentation, known, length - knownLength, tail, to);
  }

  /** Scans from the first edited line, or from the start of the comment in which that lies. */
  private void paintByTokens(TextPresentation presentation, int from, int to) {
    int first = firstEndingAfter(known, sameHead);
    int start = first < known.size() ? Math.min(sameHead, known.get(first).offset()) : sameHead;
    try {
      paint(presentation, Highlight.lexical(text().get(start, to - start)), start, from, to);
    } catch (BadLocationException failure) {
      ModelFiles.log(failure);
    }
  }

  private void paint(
      TextPresentation presentation, List<Highlight> highlights, int shift, int from, int to) {
    Color background = viewer().getTextWidget().getBackground();
    for (int i = firstEndingAfter(highlights, from - shift);
        from < to && i < highlights.size() && highlights.get(i).offset() + shift < to;
        i++) {
      Highlight highlight = shifted(highlights.get(i), shift);
      int start = Math.max(from, highlight.offset());
      presentation.addStyleRange(
          Palette.range(
              new Highlight(start, Math.min(to, end(highlight)) - start, highlight.style()),
              background));
    }
  }

  private static int firstEndingAfter(List<Highlight> highlights, int offset) {
    int found =
        Collections.binarySearch(
            highlights, new Highlight(offset, 0, null), Comparator.comparingInt(Painter::end));
    return found >= 0 ? found + 1 : -found - 1;
  }
}
