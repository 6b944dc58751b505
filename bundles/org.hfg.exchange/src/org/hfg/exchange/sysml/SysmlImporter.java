package org.hfg.exchange.sysml;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hfg.exchange.ForeignFile;
import org.hfg.exchange.Imported;
import org.hfg.exchange.Importer;
import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.tree.Names;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.v1.XmiReader;
import org.hfg.exchange.sysml.v2.Library;
import org.hfg.exchange.sysml.v2.Neighbours;
import org.hfg.exchange.sysml.v2.TextReader;
import org.hfg.exchange.sysml.write.ModelWriter;

/** Reads SysML v1 as XMI and SysML v2 as text. One set of rules then serves for both. */
public final class SysmlImporter implements Importer {
  @Override
  public boolean accepts(ForeignFile file) {
    return file.xml()
        .map(XmiReader::accepts)
        .orElseGet(
            () -> file.source().path().toString().toLowerCase(Locale.ROOT).endsWith(".sysml"));
  }

  @Override
  public Imported read(ForeignFile file, Optional<String> root) {
    Node tree =
        file.xml()
            .map(xml -> XmiReader.read(xml, Library.read()))
            .orElseGet(() -> TextReader.read(file.source()));
    Function<String, Optional<Node>> packages =
        file.xml().isPresent()
            ? name -> Optional.empty()
            : new Neighbours(file.source().path())::find;
    return ModelWriter.write(Expansion.of(tree, new Names(tree, packages), root));
  }
}
