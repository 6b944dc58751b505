package org.hfg.exchange;

import java.util.Optional;

/** Reads one family of other tools' files. */
public interface Importer {
  /** Whether the file is of this family, judged at a glance. */
  boolean accepts(ForeignFile file);

  /**
   * The file's model; the same file always gives the same one.
   *
   * @param root the element to take for the system, where the user names one
   * @throws ModelException if the file holds no model that can be read
   */
  Imported read(ForeignFile file, Optional<String> root);
}
