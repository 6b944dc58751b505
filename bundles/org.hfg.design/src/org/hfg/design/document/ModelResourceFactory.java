package org.hfg.design.document;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.hfg.design.Prompts;
import org.hfg.design.workbench.Dialogs;
import org.hfg.design.workbench.WorkspaceStorage;

/** Lets EMF, and so Sirius, load {@code .hfg} files. */
public final class ModelResourceFactory implements Resource.Factory {
  private final Prompts prompts;

  public ModelResourceFactory() {
    this(new Dialogs());
  }

  public ModelResourceFactory(Prompts prompts) {
    this.prompts = prompts;
  }

  @Override
  public Resource createResource(URI uri) {
    return new ModelResource(
        uri,
        uri.isPlatformResource() ? new WorkspaceStorage(uri) : ModelResource.onDisk(uri),
        prompts);
  }
}
