package org.hfg.design.document;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.TextFile;

/** A model file that lies outside any workspace. */
record DiskStorage(Path path) implements Storage {
  @Override
  public TextFile read() {
    return TextFile.read(path);
  }

  @Override
  public void write(TextFile file) {
    AtomicFile.write(path, file.bytes());
  }

  @Override
  public Stream<String> history() {
    return Stream.empty();
  }

  @Override
  public void announce() {
    // Nothing watches such a file: the next load brings the other changes in.
  }
}
