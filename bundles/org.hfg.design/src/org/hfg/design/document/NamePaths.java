package org.hfg.design.document;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.hfg.model.Assignment;
import org.hfg.model.Capability;
import org.hfg.model.ElementPath;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.Expression;
import org.hfg.model.Import;
import org.hfg.model.Model;
import org.hfg.model.NamedElement;
import org.hfg.model.TransportationProcess;
import org.hfg.model.Weighted;
import org.hfg.model.query.Declarations;

/**
 * The URI fragments of a model, made of names, by which a diagram finds its elements again after
 * lines are added or moved. They are stored in {@code .aird} files, so they must not change.
 */
final class NamePaths {
  static final String ROOT = "/";

  private final Map<EObject, String> paths = new IdentityHashMap<>();
  private final Map<String, EObject> elements = new HashMap<>();

  NamePaths(Model root) {
    paths.put(root, ROOT);
    elements.put(ROOT, root);
    Deque<EObject> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      EObject parent = open.pop();
      String prefix = parent == root ? ROOT : paths.get(parent) + "/";
      children(parent)
          .forEach(
              (step, child) -> {
                paths.put(child, prefix + step);
                elements.put(prefix + step, child);
                open.push(child);
              });
    }
  }

  String pathOf(EObject element) {
    return paths.get(element);
  }

  EObject elementAt(String path) {
    return elements.get(path);
  }

  /**
   * What an element holds, by the step that leads to each. Points, ports, junctions and operands
   * stand beside their declaration, so that it does not matter which of them share a line.
   */
  static Map<String, EObject> children(EObject parent) {
    Map<String, EObject> children = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    Set<EObject> lifted = new HashSet<>(Declarations.grouped(parent));
    parent.eContents().stream()
        .filter(child -> !lifted.contains(child))
        .<EObject>flatMap(
            child -> Stream.concat(Stream.of(child), Declarations.grouped(child).stream()))
        .forEach(
            child -> {
              String step = step(child);
              int count = counts.merge(step, 1, Integer::sum);
              children.put(count == 1 ? step : step + "~" + count, child);
            });
    return children;
  }

  private static String step(EObject element) {
    boolean piece =
        element instanceof Expression
            || element instanceof Weighted
            || element instanceof ElementPath;
    String kind = piece ? element.eContainingFeature().getName() : element.eClass().getName();
    return names(element)
        .filter(Objects::nonNull)
        .map(name -> ":" + URLEncoder.encode(name, StandardCharsets.UTF_8))
        .collect(Collectors.joining("", kind, ""));
  }

  /** The names that tell an element from its siblings. */
  private static Stream<String> names(EObject element) {
    if (element instanceof EngineeringSystem || element instanceof Expression) {
      return Stream.empty();
    } else if (element instanceof NamedElement named) {
      return Stream.of(named.getName());
    } else if (element instanceof Assignment setting) {
      return Stream.of(setting.getName());
    } else if (element instanceof Import line) {
      return Stream.of(line.getPath());
    } else if (element instanceof Capability capability && capability.getLabel() != null) {
      return Stream.of(capability.getLabel());
    } else if (element instanceof Capability capability && capability.getTransportation() != null) {
      TransportationProcess route = capability.getTransportation();
      return Stream.of(capability, route.getOrigin(), route.getDestination())
          .flatMap(NamePaths::referenced);
    }
    List<? extends EObject> grouped = Declarations.grouped(element);
    return grouped.isEmpty() ? referenced(element) : names(grouped.get(0));
  }

  /** The names of what an element refers to, such as the type of a part. */
  static Stream<String> referenced(EObject element) {
    return ((InternalEList<EObject>) element.eCrossReferences())
        .basicList().stream()
            .filter(target -> !target.eIsProxy())
            .filter(NamedElement.class::isInstance)
            .map(target -> ((NamedElement) target).getName());
  }
}
