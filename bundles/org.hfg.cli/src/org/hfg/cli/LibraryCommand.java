package org.hfg.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.hfg.api.Status;
import org.hfg.core.source.AtomicFile;
import org.hfg.exchange.sysml.v1.LibraryXmi;
import org.hfg.exchange.sysml.v2.Library;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verb {@code library}. */
@Command(
    description = {
      "Write our library for a SysML tool.",
      "It is SysML v2 text, or the physical elements for SysML v1 if the file's name ends in .uml or .xmi. hfg itself needs no copy."
    },
    footer = {"  hfg library --out HFG.sysml", "  hfg library --out HFG.uml"})
final class LibraryCommand extends Verb {
  @Option(names = "--out", paramLabel = "FILE", required = true, description = "The file to write.")
  private Path out;

  @Mixin private ForceOption force;

  @Override
  Status run(Terminal terminal) {
    force.check(out);
    boolean xmi = out.toString().toLowerCase(Locale.ROOT).matches(".*\\.(uml|xmi)");
    AtomicFile.write(out, xmi ? LibraryXmi::write : writer -> writer.write(Library.text()));
    terminal.out().println("Written: " + out);
    return Status.DONE;
  }
}
