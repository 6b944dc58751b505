package org.hfg.exchange;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.Diagnostic;

/**
 * A model in another tool's format, ready to be written.
 *
 * @param files the one file's content under the empty name, or a folder's files under their names
 * @param warnings what the format cannot hold
 */
public record Export(Map<String, AtomicFile.Content> files, List<Diagnostic> warnings) {
  public static Export ofFile(AtomicFile.Content content, List<Diagnostic> warnings) {
    return new Export(Map.of("", content), warnings);
  }

  public Export with(Diagnostic warning) {
    return new Export(files, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }
}
