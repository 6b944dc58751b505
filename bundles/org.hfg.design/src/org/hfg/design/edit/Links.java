package org.hfg.design.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.core.source.Words;
import org.hfg.design.Refusal;
import org.hfg.design.document.Draft;
import org.hfg.language.scoping.Space;
import org.hfg.language.syntax.Literals;
import org.hfg.model.Block;
import org.hfg.model.Capability;
import org.hfg.model.Controller;
import org.hfg.model.ElementPath;
import org.hfg.model.NamedElement;
import org.hfg.model.Part;
import org.hfg.model.Resource;
import org.hfg.model.TransportationProcess;
import org.hfg.model.query.Declarations;

/** Edits what names resources by their paths: transports and the links of controllers. */
public final class Links {
  private Links() {}

  /**
   * The paths that an element of a diagram may stand for: its own name if it is of the wanted kind,
   * and the names of that kind directly inside it if it is a block instance.
   */
  public static List<String> paths(NamedElement element, Predicate<NamedElement> wanted) {
    String name = Literals.writeName(element.getName());
    List<String> paths = new ArrayList<>(wanted.test(element) ? List.of(name) : List.of());
    if (element instanceof Part part && part.getType() instanceof Block block) {
      Declarations.of(block, NamedElement.class).stream()
          .filter(wanted)
          .forEach(inner -> paths.add(name + "." + Literals.writeName(inner.getName())));
    }
    return paths;
  }

  /**
   * Adds a transport to a resource of the block or system at a place.
   *
   * @param subject {@code carries} and an operand, or {@code does} and a process, as they are
   *     written
   */
  public static void transport(
      Draft draft,
      EObject place,
      String resource,
      String subject,
      String origin,
      String destination) {
    Resource owner =
        (Resource)
            Additions.named(
                draft, Declarations.namespace(draft.find(place)), Space.STRUCTURE, resource);
    String head = subject + " from " + origin + " to " + destination;
    draft.change(
        patch -> {
          boolean again =
              owner.getCapabilities().stream()
                  .anyMatch(each -> patch.statement(each).head().text().equals(head));
          String[] words = head.split(" ", 2);
          patch.add(
              owner,
              (again ? words[0] + " " + Additions.freshLabel(owner) + " : " + words[1] : head)
                  + ";");
        });
  }

  /** How an {@code on} list names each capability of a resource. */
  public static List<String> capabilityPaths(Resource resource) {
    List<String> names = resource.getCapabilities().stream().map(Links::name).toList();
    List<String> paths = new ArrayList<>();
    for (Capability capability : resource.getCapabilities()) {
      List<String> steps = new ArrayList<>(List.of(resource.getName(), name(capability)));
      TransportationProcess route = capability.getTransportation();
      if (route != null && Collections.frequency(names, name(capability)) > 1) {
        steps.addAll(
            List.of(
                route.getOrigin().getTarget().getName(),
                route.getDestination().getTarget().getName()));
      }
      paths.add(steps.stream().map(Literals::writeName).collect(Collectors.joining(".")));
    }
    return paths;
  }

  /** The label of a parsed capability, or else the name of its process or its operand. */
  public static String name(Capability capability) {
    NamedElement subject =
        capability.getProcess() == null ? capability.getOperand() : capability.getProcess();
    return Objects.requireNonNullElse(capability.getLabel(), subject.getName());
  }

  /** Lets a controller control a resource, or makes another controller its peer. */
  public static void control(Draft draft, Controller controller, boolean peer, String path) {
    Controller owner = draft.find(controller);
    List<ElementPath> list = peer ? owner.getPeers() : owner.getControlled();
    draft.change(
        patch -> {
          if (list.stream().anyMatch(each -> patch.model().span(each).text().equals(path))) {
            throw new Refusal(Words.quote(owner.getName()) + " already has this link.");
          } else if (list.isEmpty()) {
            patch.add(owner, (peer ? "peers " : "controls ") + path + ";");
          } else {
            patch.append(patch.model().span(list.get(list.size() - 1)), ", " + path);
          }
        });
  }

  /** Points a route's end or a controller's link at something else. */
  public static void redirect(Draft draft, ElementPath old, String path) {
    draft.change(patch -> patch.replace(patch.model().span(draft.find(old)), path));
  }

  /** Writes another name for one feature of an element, such as the type of a part. */
  public static void rewriteName(
      Draft draft, EObject element, EStructuralFeature feature, String name) {
    draft.change(
        patch ->
            patch.replace(
                patch.model().span(draft.find(element), feature), Literals.writeName(name)));
  }
}
