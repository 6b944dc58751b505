package org.hfg.ui.editor;

import java.util.Arrays;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.hfg.language.syntax.Characters;

/** Indents as the formatter does while one types: after a brace, before one, and for Tab. */
public final class Indentation implements IAutoEditStrategy {
  private static final String LEVEL = "    ";

  private static int lineStart(String text, int offset) {
    int start = offset;
    while (start > 0 && !Characters.isLineEnd(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** The space with which the line at an offset starts, as far as that offset. */
  static String at(String text, int offset) {
    String line = text.substring(lineStart(text, offset), offset);
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    boolean newLine = Arrays.asList(document.getLegalLineDelimiters()).contains(command.text);
    if (!newLine && !"}".equals(command.text) && !"\t".equals(command.text)) {
      return;
    }
    String text = document.get();
    String before = text.substring(lineStart(text, command.offset), command.offset);
    if (newLine) {
      breakLine(command, before, text.startsWith("}", command.offset + command.length));
    } else if (command.text.equals("\t")) {
      command.text = LEVEL.substring(before.length() % LEVEL.length());
    } else if (before.isBlank() && before.endsWith(LEVEL)) {
      command.offset -= LEVEL.length();
      command.length += LEVEL.length();
    }
  }

  private static void breakLine(DocumentCommand command, String before, boolean beforeCloser) {
    String outer = command.text + at(before, before.length());
    boolean opens = before.stripTrailing().endsWith("{");
    command.text = opens ? outer + LEVEL : outer;
    if (opens && beforeCloser) {
      command.caretOffset = command.offset + command.text.length();
      command.shiftsCaret = false;
      command.text += outer;
    }
  }
}
