package org.hfg.design.workbench;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;

/** The Sirius session in which the diagrams of a project are edited. */
record DiagramSession(Object session) {
  private static final String API = "org.eclipse.sirius.business.api.";

  static Optional<DiagramSession> of(EObject element) {
    return ((Optional<?>) type().call(null, "of", element)).map(DiagramSession::new);
  }

  private static Foreign type() {
    return Foreign.named(API + "session.Session");
  }

  EditingDomain domain() {
    return (EditingDomain) type().call(session, "getTransactionalEditingDomain");
  }

  void save() {
    type().call(session, "save", new NullProgressMonitor());
  }

  /** Opens the first diagram of an element, and makes one under a name if there is none. */
  void open(EObject subject, String name) {
    Foreign dialects = Foreign.named(API + "dialect.DialectManager");
    Supplier<Optional<?>> diagram =
        () ->
            ((Collection<?>)
                    dialects.call(dialects.instance(), "getRepresentations", subject, session))
                .stream().findFirst();
    if (diagram.get().isEmpty()) {
      Object viewpoints = type().call(session, "getSelectedViewpoints", false);
      ((Collection<?>)
              dialects.call(
                  dialects.instance(),
                  "getAvailableRepresentationDescriptions",
                  viewpoints,
                  subject))
          .stream()
              .limit(1)
              .map(
                  kind ->
                      Foreign.named(API + "dialect.command.CreateRepresentationCommand")
                          .create(session, kind, subject, name, new NullProgressMonitor()))
              .forEach(command -> domain().getCommandStack().execute((Command) command));
    }
    Foreign editors = Foreign.named("org.eclipse.sirius.ui.business.api.dialect.DialectUIManager");
    diagram
        .get()
        .ifPresent(
            found ->
                editors.call(
                    editors.instance(), "openEditor", session, found, new NullProgressMonitor()));
  }
}
