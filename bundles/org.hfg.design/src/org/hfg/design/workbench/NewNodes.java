package org.hfg.design.workbench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.hfg.design.document.ModelResource;
import org.hfg.design.layout.Arrangement;
import org.hfg.design.view.Views;

/**
 * Places new nodes in the transaction that makes them, so that undo takes one step. Left to Sirius,
 * those that come from the text would land on one another.
 */
final class NewNodes {
  private static final String TRANSACTION = "org.eclipse.emf.transaction.";
  private static final List<String> WAITING =
      List.of("getCreatedViewForLayoutAll", "getCreatedViewForInitPositionLayout");

  private NewNodes() {}

  static void watch(Object session) {
    Object domain = new DiagramSession(session).domain();
    Foreign event = Foreign.named(TRANSACTION + "ResourceSetChangeEvent");
    Object listener =
        Foreign.named(TRANSACTION + "ResourceSetListener")
            .implement(
                Map.of(
                    "isPrecommitOnly", none -> true,
                    "isAggregatePrecommitListener", none -> true,
                    "transactionAboutToCommit",
                        arguments ->
                            command((List<?>) event.call(arguments[0], "getNotifications"))));
    Foreign.named(TRANSACTION + "TransactionalEditingDomain")
        .call(domain, "addResourceSetListener", listener);
  }

  /** The command that places the nodes which some changes have made, or null if they made none. */
  private static Command command(List<?> changes) {
    Set<EObject> created = new LinkedHashSet<>();
    for (Object each : changes) {
      if (each instanceof Notification change
          && change.getFeature() instanceof EReference reference
          && reference.isContainment()
          && change.getNewValue() instanceof EObject child
          && change.getEventType() != Notification.MOVE
          && diagramOf(child) != null) {
        created.add(child);
      }
    }
    Set<EObject> diagrams =
        created.stream()
            .map(NewNodes::diagramOf)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    return diagrams.isEmpty()
        ? null
        : new ChangeCommand(new ArrayList<Notifier>(diagrams)) {
          @Override
          protected void doExecute() {
            diagrams.forEach(diagram -> place(diagram, created));
          }
        };
  }

  /** The diagram of a model that is or holds a view of GMF's notation, or null. */
  private static EObject diagramOf(EObject view) {
    EObject diagram = view;
    while (diagram != null && List.of("Node", "Edge").contains(diagram.eClass().getName())) {
      diagram = diagram.eContainer();
    }
    boolean ours =
        diagram != null
            && diagram.eClass().getName().equals("Diagram")
            && diagram.eClass().getEPackage().getName().equals("notation")
            && Views.get(diagram, "element") instanceof EObject shown
            && Views.target(shown) != null
            && ModelResource.of(Views.target(shown)).isPresent();
    return ours ? diagram : null;
  }

  private static void place(EObject diagram, Set<EObject> created) {
    Foreign layouts =
        Foreign.named("org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager");
    Set<Object> waiting = new HashSet<>();
    for (String list : WAITING) {
      if (((Map<?, ?>) layouts.call(layouts.instance(), list)).get(diagram)
          instanceof Collection<?> nodes) {
        waiting.addAll(nodes);
      }
    }
    layouts.call(layouts.instance(), "removeLayoutViews", diagram);
    // A new diagram has this mark, for which Sirius would arrange it when it is first opened.
    boolean whole =
        ((EObject) Views.get(diagram, "element"))
            .eAdapters()
            .removeIf(mark -> mark.getClass().getSimpleName().equals("NotYetOpenedDiagramAdapter"));
    new Arrangement(
            diagram,
            view -> whole || waiting.contains(view),
            view -> whole || EcoreUtil.isAncestor(created, view))
        .apply();
  }
}
