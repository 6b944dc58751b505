package org.hfg.language.ide.server;

import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Follows the client's folders, and the changes to files that it has not opened. */
final class FolderService implements WorkspaceService {
  private final OpenFiles files;
  private final Validation validation;

  FolderService(OpenFiles files, Validation validation) {
    this.files = files;
    this.validation = validation;
  }

  /** The server has no settings. */
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    files.forget();
    validation.schedule();
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> files.removeFolder(folder.getUri()));
    params.getEvent().getAdded().forEach(folder -> files.addFolder(folder.getUri()));
  }
}
