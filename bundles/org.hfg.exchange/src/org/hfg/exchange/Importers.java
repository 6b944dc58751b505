package org.hfg.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.SysmlImporter;
import org.hfg.exchange.toolbox.ToolboxImporter;

/** Gives another tool's file to the importer that knows it. */
public final class Importers {
  /** The first that accepts a file reads it. */
  private static final List<Importer> ALL = List.of(new ToolboxImporter(), new SysmlImporter());

  private static final Pattern MODEL_NAME =
      Pattern.compile("(?i).*\\.(sysml|uml|xmi|mdxml|mdzip|xml)");

  private Importers() {}

  /** Whether a file's name is one that the tools which we read would give it. */
  public static boolean hasForeignName(Path file) {
    return MODEL_NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Whether a file has such a name and is not plainly some other tool's, as a POM is. */
  public static boolean mayBeModel(Path file) {
    try {
      return hasForeignName(file) && importerOf(ForeignFile.read(file)).isPresent();
    } catch (ModelException broken) {
      // A broken model deserves its message, but any tool may have left a broken XML file.
      return !file.toString().toLowerCase(Locale.ROOT).endsWith(".xml");
    }
  }

  /** Reads a file, or ends with a {@link ModelException} that names the cause. */
  public static Imported read(Path path, Optional<String> root) {
    ForeignFile file = ForeignFile.read(path);
    return importerOf(file).orElseThrow(() -> unknown(file)).read(file, root);
  }

  private static Optional<Importer> importerOf(ForeignFile file) {
    return ALL.stream().filter(importer -> importer.accepts(file)).findFirst();
  }

  private static ModelException unknown(ForeignFile file) {
    return file.xml()
        .map(
            root ->
                ModelException.wrongInput(
                    "unknown-format",
                    root.span(),
                    "This is another tool's XML: its root element is "
                        + Words.quote(root.name())
                        + ", where the HFGT Toolbox writes 'LFES' and a SysML tool writes 'xmi:XMI' or 'uml:Model'."))
        .orElseGet(
            () ->
                ModelException.wrongInput(
                    "unknown-format",
                    Span.ofFile(file.source().path()),
                    "This file is neither XML, nor a Cameo archive, nor SysML v2 text in a file whose name ends in '.sysml'."));
  }
}
