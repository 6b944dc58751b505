package org.hfg.exchange.sysml.write;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.exchange.sysml.rules.Omission;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.model.Controller;
import org.hfg.model.ElementPath;
import org.hfg.model.HfgFactory;
import org.hfg.model.Member;
import org.hfg.model.NamedElement;

/** Imports the library's controllers. */
final class Controllers {
  private Controllers() {}

  static List<Member> of(Expansion model, Sites sites, PhysicalNetwork network) {
    UniqueNames names = new UniqueNames();
    Map<Instance, Controller> controllers = new LinkedHashMap<>();
    Map<Instance, NamedElement> resources = new LinkedHashMap<>(network.resources());
    sites.all().stream()
        .filter(site -> site.resource() != null)
        .forEach(site -> resources.put(site.part(), site.resource()));
    for (Instance part : model.inSystem(Kind.PART)) {
      if (model.isA(part, "Controller")) {
        Controller controller = HfgFactory.eINSTANCE.createController();
        controller.setName(names.fresh(part.path()));
        Draft.document(controller, model.inheritance().documentation(part.node()));
        controllers.put(part, controller);
      }
    }
    controllers.forEach(
        (part, controller) -> {
          controller.getControlled().addAll(targets(model, part, "controls", resources));
          controller.getPeers().addAll(targets(model, part, "peers", controllers));
        });
    return List.copyOf(controllers.values());
  }

  /** A composite that is no candidate itself stands for all the candidates in it. */
  private static List<ElementPath> targets(
      Expansion model,
      Instance controller,
      String feature,
      Map<Instance, ? extends NamedElement> candidates) {
    Set<NamedElement> targets = new LinkedHashSet<>();
    for (Instance named : model.paths().referents(controller, feature)) {
      List<Instance> meant =
          candidates.containsKey(named)
              ? List.of(named)
              : candidates.keySet().stream().filter(inner -> inner.isInside(named)).toList();
      meant.forEach(instance -> targets.add(candidates.get(instance)));
      if (meant.isEmpty()) {
        model.omissions().add(Omission.NOT_CONTROLLED, named);
      }
    }
    return targets.stream().map(Resources::path).toList();
  }
}
