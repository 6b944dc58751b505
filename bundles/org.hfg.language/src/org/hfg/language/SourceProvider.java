package org.hfg.language;

import java.nio.file.Path;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.TextFile;

/** Reads the files that a model imports, so that an editor can supply text that is not saved. */
@FunctionalInterface
public interface SourceProvider {
  /** The files as they are on disk, in any encoding that {@link TextFile} reads. */
  SourceProvider DISK = path -> new SourceText(path, TextFile.read(path).text());

  /** The text of a file, or a {@link ModelException} that says why there is none. */
  SourceText read(Path path);
}
