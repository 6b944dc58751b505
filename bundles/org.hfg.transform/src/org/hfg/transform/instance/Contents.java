package org.hfg.transform.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hfg.model.BondEnd;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Parameter;
import org.hfg.model.Resource;
import org.hfg.model.Study;
import org.hfg.model.Terminal;
import org.hfg.model.query.Declarations;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Problems;

/** The members of a file, a block or a system, without those whose name is already taken. */
public final class Contents {
  private final List<EObject> members = new ArrayList<>();
  private final Set<Class<?>> classes = new HashSet<>();
  private final Map<Class<?>, Map<String, NamedElement>> byName = new HashMap<>();
  private final Map<Class<?>, List<?>> byType = new HashMap<>();

  Contents(Namespace namespace, Problems problems) {
    for (EObject member : Declarations.of(namespace, EObject.class)) {
      if (member instanceof NamedElement named
          && byName
                  .computeIfAbsent(family(named), family -> new HashMap<>())
                  .putIfAbsent(named.getName(), named)
              != null) {
        problems.report(Mistake.followOn());
      } else {
        members.add(member);
        classes.add(member.getClass());
      }
    }
  }

  private static Class<?> family(NamedElement member) {
    if (member instanceof Terminal || member instanceof BondEnd || member instanceof Resource) {
      return Resource.class;
    }
    return member instanceof Study ? Study.class : member.eClass().getInstanceClass();
  }

  /** The members of a type, in written order. */
  @SuppressWarnings("unchecked")
  public <T> List<T> of(Class<T> type) {
    return (List<T>) byType.computeIfAbsent(type, this::select);
  }

  /** Asks once for each class of member, since a failing test for an interface is slow. */
  private List<EObject> select(Class<?> type) {
    Set<Class<?>> matching =
        classes.stream().filter(type::isAssignableFrom).collect(Collectors.toSet());
    return matching.isEmpty()
        ? List.of()
        : members.stream().filter(member -> matching.contains(member.getClass())).toList();
  }

  public Optional<Parameter> parameter(String name) {
    return named(Parameter.class, name).map(Parameter.class::cast);
  }

  /** The point, port, junction, part or resource of a name. */
  public Optional<NamedElement> element(String name) {
    return named(Resource.class, name);
  }

  private Optional<NamedElement> named(Class<?> family, String name) {
    return Optional.ofNullable(byName.getOrDefault(family, Map.of()).get(name));
  }
}
