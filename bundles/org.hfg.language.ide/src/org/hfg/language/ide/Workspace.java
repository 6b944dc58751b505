package org.hfg.language.ide;

import java.nio.file.Path;
import java.util.Collection;
import org.hfg.language.SourceProvider;

/** The models that an editor knows of, with their text as the user sees it. */
public interface Workspace extends SourceProvider {
  /** Every model file that could refer to another. */
  Collection<Path> models();
}
