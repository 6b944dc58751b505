package org.hfg.design.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.InputFiles;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.TextFile;
import org.hfg.core.source.Words;
import org.hfg.design.Prompts;
import org.hfg.design.text.LineMerge;
import org.hfg.language.syntax.ParsedFile;

/**
 * Keeps a file and the unsaved text of its diagrams apart until they can be joined without loss.
 * Changes to different lines are merged. Otherwise the file is left alone, and the text of the
 * diagrams is written beside it.
 */
final class Revisions {
  private final Storage storage;
  private final Prompts prompts;

  /** The last text of the file without syntax errors, on which the diagrams' changes build. */
  private String base;

  private String lastRead;
  private Optional<Diagnostic> syntaxError = Optional.empty();
  private Path rescue;

  Revisions(Storage storage, Prompts prompts) {
    this.storage = storage;
    this.prompts = prompts;
  }

  Prompts prompts() {
    return prompts;
  }

  String base() {
    return base;
  }

  /** The first syntax error of the file as it was last read. */
  Optional<Diagnostic> syntaxError() {
    return syntaxError;
  }

  /**
   * Takes note of the file's text, and gives the text that the diagrams are to show.
   *
   * @param shown what they showed so far, or null at the first load
   */
  String load(String read, String shown) {
    // To load a file that has not changed is to discard what is not saved.
    String ours = shown == null || read.equals(lastRead) ? base : shown;
    lastRead = read;
    syntaxError = firstError(read);
    if (syntaxError.isPresent()) {
      if (base == null) {
        base =
            storage.history().filter(text -> firstError(text).isEmpty()).findFirst().orElse(read);
      }
      return ours == null ? base : ours;
    }
    Optional<String> merged = ours == null ? Optional.of(read) : merge(ours, read);
    base = read;
    if (merged.isEmpty()) {
      prompts.tell(conflict() + " The diagram now shows the text. " + rescue(ours));
      rescue = null;
    }
    return merged.orElse(read);
  }

  /** Writes the diagrams' changes into the file, or says why not and ends with an exception. */
  void save(String ours) throws IOException {
    try {
      if (!ours.equals(base)) {
        write(ours);
      }
    } catch (ModelException failure) {
      throw refusal(name() + ": " + failure.diagnostics().get(0).message(), ours);
    }
  }

  private void write(String ours) throws IOException {
    TextFile theirs = storage.read();
    Optional<Diagnostic> error = firstError(theirs.text());
    if (error.isPresent()) {
      throw refusal(
          name()
              + " has a syntax error in line "
              + error.get().span().line()
              + "; mend it in the text, then save the diagram again.",
          ours);
    }
    String merged = merge(ours, theirs.text()).orElseThrow(() -> refusal(conflict(), ours));
    if (!theirs.charset().newEncoder().canEncode(merged)) {
      throw refusal(
          name()
              + " is in "
              + theirs.charset()
              + ", which lacks a character of the diagram; save the text as UTF-8.",
          ours);
    }
    storage.write(theirs.withText(merged));
    base = ours;
    lastRead = ours;
    if (!merged.equals(ours) || syntaxError.isPresent()) {
      syntaxError = Optional.empty();
      storage.announce();
    }
    if (rescue != null) {
      Files.deleteIfExists(rescue);
      rescue = null;
    }
  }

  private Optional<String> merge(String ours, String theirs) {
    if (ours.equals(base) || theirs.equals(base)) {
      return Optional.of(ours.equals(base) ? theirs : ours);
    }
    return LineMerge.of(base, ours, theirs).filter(text -> firstError(text).isEmpty());
  }

  private String conflict() {
    return "The text and the diagram have changed the same lines of " + name() + ".";
  }

  private IOException refusal(String reason, String ours) {
    String message = "The diagram was not saved. " + reason + " " + rescue(ours);
    prompts.tell(message);
    // Sirius takes the next change of the file for this save and ignores it; let that be this one.
    storage.announce();
    return new IOException(message);
  }

  /** Writes a text beside the file, never over what another session left, and says where. */
  private String rescue(String ours) {
    for (int i = 1; rescue == null; i++) {
      Path free = Path.of(storage.path() + ".unsaved" + (i == 1 ? "" : i));
      rescue = Files.exists(free) ? null : free;
    }
    try {
      Files.writeString(rescue, ours);
      return "The diagram's version is kept in "
          + Words.quote(rescue.getFileName().toString())
          + ".";
    } catch (IOException failure) {
      return "The diagram's version could not be written beside it: "
          + InputFiles.reason(failure)
          + ".";
    }
  }

  private String name() {
    return Words.quote(storage.path().getFileName().toString());
  }

  private Optional<Diagnostic> firstError(String text) {
    return ParsedFile.of(new SourceText(storage.path(), text)).syntaxErrors().stream().findFirst();
  }
}
