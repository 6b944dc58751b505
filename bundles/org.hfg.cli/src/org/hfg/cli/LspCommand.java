package org.hfg.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.hfg.api.Status;
import org.hfg.language.ide.server.HfgServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The verb {@code lsp}. */
@Command(
    description = {
      "Serve the Language Server Protocol on standard input and output.",
      "An editor starts this; it is not for typing at."
    },
    footer = "  hfg lsp")
final class LspCommand extends Verb {
  @Option(names = "--stdio", hidden = true, description = "Has no effect; many editors pass it.")
  private boolean stdio;

  /** The protocol wants exit code 1 from a server that ends without a shutdown. */
  @Override
  Status run(Terminal terminal) {
    // Standard output carries the protocol alone, and Xtext's log would go there.
    System.setOut(System.err);
    return HfgServer.serve(System.in, new FileOutputStream(FileDescriptor.out))
        ? Status.DONE
        : Status.WRONG_INPUT;
  }
}
