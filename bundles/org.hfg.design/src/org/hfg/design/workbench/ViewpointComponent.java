package org.hfg.design.workbench;

import java.util.Collection;
import java.util.Map;

/** Registers the viewpoint when Sirius makes its components, and joins each session. */
public final class ViewpointComponent {
  public ViewpointComponent() {
    Foreign registry =
        Foreign.named("org.eclipse.sirius.business.api.componentization.ViewpointRegistry");
    registry.call(
        registry.call(null, "getInstance"),
        "registerFromPlugin",
        "org.hfg.design/description/hfg.odesign");

    Foreign manager = Foreign.named("org.eclipse.sirius.business.api.session.SessionManager");
    Foreign listener =
        Foreign.named("org.eclipse.sirius.business.api.session.SessionManagerListener");
    manager.call(
        manager.instance(),
        "addSessionsListener",
        listener.implement(
            Map.of(
                "notifyAddSession",
                arguments -> {
                  NewNodes.watch(arguments[0]);
                  return null;
                })));
    ((Collection<?>) manager.call(manager.instance(), "getSessions")).forEach(NewNodes::watch);
  }
}
