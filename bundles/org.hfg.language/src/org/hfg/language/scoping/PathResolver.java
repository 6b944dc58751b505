package org.hfg.language.scoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.model.Block;
import org.hfg.model.Capability;
import org.hfg.model.Domain;
import org.hfg.model.DomainVariable;
import org.hfg.model.ElementType;
import org.hfg.model.Expression;
import org.hfg.model.HfgPackage;
import org.hfg.model.Law;
import org.hfg.model.NameReference;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Operand;
import org.hfg.model.OperandNet;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.Port;
import org.hfg.model.Resource;
import org.hfg.model.query.Declarations;

/**
 * Follows the plain paths of values, columns and {@code on} lists to the declarations they name.
 */
public final class PathResolver {
  private static final Set<String> STOCK_WORDS = Set.of("stock", "price");

  private final Names names;
  private final Map<Resource, Map<String, EObject>> capabilities = new ConcurrentHashMap<>();

  public PathResolver(Names names) {
    this.names = names;
  }

  /** The element for each segment of a path, as far as the segments name elements. */
  public List<EObject> resolve(NameReference path) {
    Namespace namespace = Declarations.namespace(path);
    List<String> segments = path.getSegments();
    if (segments.size() > 1) {
      return follow(namespace, segments);
    }
    EObject found =
        path.eContainingFeature() == HfgPackage.Literals.SYNCHRONIZATION__TARGET
            ? names.find(namespace, Space.PROCESS, segments.get(0))
            : lawVariable(path)
                .orElseGet(() -> names.find(namespace, Space.PARAMETER, segments.get(0)));
    return found == null ? List.of() : List.of(found);
  }

  private static Optional<EObject> lawVariable(NameReference path) {
    EObject holder = path;
    while (holder instanceof Expression) {
      holder = holder.eContainer();
    }
    return holder instanceof Law
        ? Optional.ofNullable(variables(holder.eContainer()).get(path.getSegments().get(0)))
        : Optional.empty();
  }

  /** The elements along a dotted path that starts in a block or a system. */
  public List<EObject> follow(Namespace start, List<String> segments) {
    List<EObject> found = new ArrayList<>();
    for (int i = 0; i < segments.size() && found.size() == i; i++) {
      EObject next = i == 0 ? member(start, segments.get(0), false) : step(found, segments);
      if (next != null) {
        found.add(next);
      }
    }
    return found;
  }

  private EObject step(List<EObject> before, List<String> segments) {
    int index = before.size();
    String name = segments.get(index);
    boolean last = index == segments.size() - 1;
    EObject from = before.get(index - 1);
    if (from instanceof Part part && part.getType() instanceof Block block) {
      return member(block, name, last);
    }
    for (int i = 0; i < index - 1; i++) {
      if (before.get(i) instanceof Resource resource) {
        // After a capability come its origin and its destination, unless the last word is a
        // column's.
        boolean column = last && (index - i) % 2 == 0;
        return column
            ? null
            : names.in(Declarations.namespace(resource), Space.STRUCTURE).get(name);
      }
    }
    if (from instanceof Resource resource
        && !(from instanceof Point)
        && STOCK_WORDS.contains(segments.get(segments.size() - 1))) {
      return names.find(Declarations.namespace(resource), Space.OPERAND, name);
    }
    return inside(from).get(name);
  }

  private EObject member(Namespace namespace, String name, boolean last) {
    return (last
            ? Stream.of(Space.PARAMETER, Space.STRUCTURE)
            : Stream.of(Space.STRUCTURE, Space.NET, Space.OPERAND))
        .map(
            space ->
                space == Space.OPERAND
                    ? names.find(namespace, space, name)
                    : names.in(namespace, space).get(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** What may follow an element after a dot, by name, where the element is no block instance. */
  public Map<String, ? extends EObject> inside(EObject element) {
    OperandNet net =
        element instanceof Operand operand
            ? operand.getNet()
            : element instanceof OperandNet own ? own : null;
    if (net != null) {
      Map<String, EObject> nodes = new LinkedHashMap<>(names.in(net, Space.STATE));
      names.in(net, Space.TRANSITION).forEach(nodes::putIfAbsent);
      return nodes;
    } else if (element instanceof Resource resource && !(element instanceof Point)) {
      return capabilities.computeIfAbsent(resource, PathResolver::capabilities);
    }
    return variables(element);
  }

  private static Map<String, EObject> capabilities(Resource resource) {
    Map<String, EObject> named = new LinkedHashMap<>();
    for (Capability capability : resource.getCapabilities()) {
      NamedElement subject =
          capability.getProcess() == null ? capability.getOperand() : capability.getProcess();
      if (capability.getLabel() == null) {
        named.putIfAbsent(subject.getName(), subject);
      } else {
        named.putIfAbsent(capability.getLabel(), capability);
      }
    }
    resource
        .getStores()
        .forEach(store -> named.putIfAbsent(store.getOperand().getName(), store.getOperand()));
    return named;
  }

  private static Map<String, EObject> variables(EObject element) {
    Map<String, EObject> variables = new LinkedHashMap<>();
    for (Domain domain : domains(element)) {
      if (domain != null && !domain.eIsProxy()) {
        for (DomainVariable variable :
            element instanceof Part
                ? List.of(domain.getAcross(), domain.getThrough())
                : List.of(domain.getAcross())) {
          variables.put(
              variable.getName() + (variables.containsKey(variable.getName()) ? "2" : ""),
              variable);
        }
      }
    }
    return variables;
  }

  /**
   * The domain of a point or a port, or of each port of a physical part; null where there is none.
   */
  public static List<Domain> domains(EObject element) {
    List<Domain> domains = new ArrayList<>();
    if (element instanceof Point point) {
      domains.add(point.getDeclaration().getDomain());
    } else if (element instanceof Port port) {
      domains.add(port.getDeclaration().getDomain());
    } else if (element instanceof Part part
        && part.getType() instanceof ElementType type
        && type.getDomain() != null) {
      domains.add(type.getDomain());
    } else if (element instanceof Part part) {
      part.getConnections().forEach(connection -> domains.addAll(domains(connection.getFrom())));
    }
    return domains;
  }
}
