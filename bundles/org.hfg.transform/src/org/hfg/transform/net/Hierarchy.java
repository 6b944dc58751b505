package org.hfg.transform.net;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hfg.core.net.BlockInstance;
import org.hfg.core.net.Controller;
import org.hfg.core.net.Resource;
import org.hfg.core.source.Words;
import org.hfg.model.Block;
import org.hfg.model.ElementPath;
import org.hfg.model.NamedElement;
import org.hfg.model.Part;
import org.hfg.model.Port;
import org.hfg.transform.instance.Located;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Trace;

/** Reads what groups the resources of a finished net: block instances and controllers. */
record Hierarchy(Site site) {
  List<BlockInstance> blocks() {
    List<BlockInstance> blocks = new ArrayList<>();
    for (Scope scope : site.scopes()) {
      scope
          .origin()
          .ifPresent(origin -> site.problems().check(() -> blocks.add(block(scope, origin))));
    }
    return List.copyOf(blocks);
  }

  private BlockInstance block(Scope scope, Located origin) {
    Block type = (Block) scope.namespace();
    List<BlockInstance.Port> ports =
        scope.members(Port.class).stream()
            .map(
                port ->
                    new BlockInstance.Port(
                        port.getName(),
                        site.net().find(scope.locate(port)).orElseThrow(Mistake::followOn)))
            .toList();
    String documentation = Trace.documentation(origin.element());
    return new BlockInstance(
        origin.name(),
        type.getName(),
        origin.scope().origin().map(Located::name),
        ports,
        resourcesIn(scope),
        documentation.isEmpty() ? Trace.documentation(type) : documentation,
        site.trace().name(origin.element()));
  }

  private List<Resource> resourcesIn(Scope scope) {
    return scope.members(NamedElement.class).stream()
        .flatMap(member -> site.net().find(new Located(scope, member)).stream())
        .toList();
  }

  List<Controller> controllers() {
    List<Controller> controllers = new ArrayList<>();
    site.forEach(
        org.hfg.model.Controller.class,
        (scope, controller) -> {
          String name = scope.path(controller.getName());
          Map<Integer, Resource> controlled = new LinkedHashMap<>();
          controller.getControlled().forEach(path -> collect(scope.locate(path), controlled));
          Set<String> peers = new LinkedHashSet<>();
          for (ElementPath path : controller.getPeers()) {
            if (scope.locate(path).name().equals(name)) {
              throw Mistake.at(
                  "own-peer",
                  site.trace().of(path),
                  "The controller "
                      + Words.quote(controller.getName())
                      + " cannot be its own peer.");
            }
            peers.add(scope.locate(path).name());
          }
          controllers.add(
              new Controller(
                  controllers.size(),
                  name,
                  List.copyOf(controlled.values()),
                  List.copyOf(peers),
                  Trace.documentation(controller),
                  site.trace().name(controller)));
        });
    return List.copyOf(controllers);
  }

  /** To control a block instance is to control every resource in it. */
  private void collect(Located target, Map<Integer, Resource> controlled) {
    site.net().find(target).ifPresent(resource -> controlled.put(resource.index(), resource));
    if (target.element() instanceof Part part && part.getType() instanceof Block) {
      Scope inner = target.scope().child(part);
      inner
          .members(NamedElement.class)
          .forEach(member -> collect(new Located(inner, member), controlled));
    }
  }
}
