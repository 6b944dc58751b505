package org.hfg.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.hfg.core.source.InputFiles;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;

/** The folder in which Eclipse keeps its projects, settings and log. */
record Workspace(Path folder) {
  /** Makes the folder if it is missing, and refuses one that a running workbench holds. */
  static Workspace prepare(Path folder) {
    try {
      Path lock = Files.createDirectories(folder.resolve(".metadata")).resolve(".lock");
      try (FileChannel channel =
          FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        if (channel.tryLock() == null) {
          throw ModelException.wrongInput(
              "workspace-in-use",
              Span.ofFile(folder),
              "A workbench is already open on this workspace; open the file there, or name another folder with --workspace.");
        }
      }
      return new Workspace(folder.toRealPath());
    } catch (IOException failure) {
      throw ModelException.wrongInput(
          "unwritable-file",
          Span.ofFile(folder),
          "This folder cannot be the workspace: " + InputFiles.reason(failure) + ".");
    }
  }

  Path log() {
    return folder.resolve(".metadata").resolve(".log");
  }
}
