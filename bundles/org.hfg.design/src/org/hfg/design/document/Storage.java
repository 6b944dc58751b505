package org.hfg.design.document;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.hfg.core.source.TextFile;

/** Where the text of a model is kept; a failure to read or write is a ModelException. */
public interface Storage {
  /** The file on disk, against which imports and series are found. */
  Path path();

  /** The newest text, which may be in an editor that has not saved it. */
  TextFile read();

  /** Replaces the text that {@link #read} gave. */
  void write(TextFile file);

  /** Texts that the file had before, the newest first. */
  Stream<String> history();

  /** Tells those who watch the file that it has changed. */
  void announce();
}
