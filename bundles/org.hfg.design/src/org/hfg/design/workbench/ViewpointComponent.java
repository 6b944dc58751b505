package org.hfg.design.workbench;

import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/** Registers the viewpoint when Sirius makes its components. The build has no Sirius to link to. */
public final class ViewpointComponent {
  private static final String REGISTRY =
      "org.eclipse.sirius.business.api.componentization.ViewpointRegistry";

  public ViewpointComponent() throws ReflectiveOperationException {
    Bundle sirius = Platform.getBundle("org.eclipse.sirius");
    Class<?> type = sirius.loadClass(REGISTRY);
    Object registry = type.getMethod("getInstance").invoke(null);
    type.getMethod("registerFromPlugin", String.class)
        .invoke(registry, "org.hfg.design/description/hfg.odesign");
  }
}
