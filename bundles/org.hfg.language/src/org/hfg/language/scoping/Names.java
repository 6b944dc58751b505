package org.hfg.language.scoping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.hfg.model.Model;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.query.Declarations;

/** Looks names up, through maps that are built once for each owner of names. Safe for threads. */
public final class Names {
  private final Map<EObject, Map<Space, Map<String, NamedElement>>> tables =
      new ConcurrentHashMap<>();
  private final Map<Model, List<Model>> imports = new ConcurrentHashMap<>();

  /** The named elements of a file, block, system, net, study or domain, duplicates included. */
  public static List<NamedElement> declaredIn(EObject owner) {
    List<NamedElement> declared =
        owner instanceof Namespace namespace
            ? Declarations.of(namespace, NamedElement.class)
            : owner.eContents().stream()
                .filter(NamedElement.class::isInstance)
                .map(NamedElement.class::cast)
                .toList();
    return declared.stream().filter(element -> element.getName() != null).toList();
  }

  /** The element in whose map a name is kept. */
  public static EObject ownerOf(NamedElement element) {
    EObject container = element.eContainer();
    return Declarations.grouped(container).isEmpty() ? container : container.eContainer();
  }

  /** The first element of each name that an owner declares, in written order. */
  public Map<String, NamedElement> in(EObject owner, Space space) {
    return tables.computeIfAbsent(owner, Names::table).getOrDefault(space, Map.of());
  }

  private static Map<Space, Map<String, NamedElement>> table(EObject owner) {
    Map<Space, Map<String, NamedElement>> table = new EnumMap<>(Space.class);
    for (NamedElement element : declaredIn(owner)) {
      table
          .computeIfAbsent(Space.of(element), space -> new LinkedHashMap<>())
          .putIfAbsent(element.getName(), element);
    }
    return table;
  }

  /** What a name means when it is used inside an owner, or null. */
  public NamedElement find(EObject owner, Space space, String name) {
    NamedElement found = in(owner, space).get(name);
    if (found == null) {
      for (EObject outer : searched(owner, space)) {
        found = in(outer, space).get(name);
        if (found != null) {
          break;
        }
      }
    }
    return found;
  }

  /** All that can be named inside an owner, the nearest first. */
  public Collection<NamedElement> visible(EObject owner, Space space) {
    Map<String, NamedElement> visible = new LinkedHashMap<>();
    searched(owner, space).forEach(each -> in(each, space).forEach(visible::putIfAbsent));
    return visible.values();
  }

  /** The owners in which a name is looked for, in order. */
  List<EObject> searched(EObject owner, Space space) {
    Model file = Declarations.file(owner);
    if (space.reach() == Space.Reach.OWNER || file == null) {
      return List.of(owner);
    }
    List<EObject> owners = new ArrayList<>(List.of(owner));
    owners.addAll(withImports(file));
    if (space.reach() == Space.Reach.SYSTEM) {
      in(file, Space.SYSTEM).values().stream().limit(1).forEach(owners::add);
    }
    if (file.getLibrary() != null) {
      owners.add(file.getLibrary());
    }
    return owners;
  }

  List<Model> withImports(Model file) {
    return imports.computeIfAbsent(file, Declarations::withImports);
  }
}
