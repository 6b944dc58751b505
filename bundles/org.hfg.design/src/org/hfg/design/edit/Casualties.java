package org.hfg.design.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hfg.language.ParsedModel;
import org.hfg.language.scoping.Occurrence;
import org.hfg.language.scoping.Occurrences;
import org.hfg.language.scoping.PathResolver;
import org.hfg.model.BaseUnit;
import org.hfg.model.BondStage;
import org.hfg.model.Capability;
import org.hfg.model.Connection;
import org.hfg.model.Constraint;
import org.hfg.model.Expression;
import org.hfg.model.HfgPackage;
import org.hfg.model.Law;
import org.hfg.model.NameReference;
import org.hfg.model.Parameter;
import org.hfg.model.Part;
import org.hfg.model.Requirement;
import org.hfg.model.Resource;
import org.hfg.model.Study;
import org.hfg.model.Synchronization;
import org.hfg.model.TransportationProcess;
import org.hfg.model.Variation;
import org.hfg.model.query.Declarations;

/**
 * All that must go with a deleted element: the least set that holds it and leaves no name without a
 * meaning. A value that uses a deleted parameter stays, and takes the parameter's value.
 */
final class Casualties {
  private static final List<Class<?>> DISPENSABLE =
      List.of(
          Synchronization.class, Constraint.class, Requirement.class, Variation.class, Law.class);

  private final ParsedModel model;
  private final List<Occurrence> occurrences;
  private final PathResolver paths;
  private final Set<EObject> doomed = new LinkedHashSet<>();

  Casualties(ParsedModel model, EObject element) {
    this.model = model;
    this.paths = new PathResolver(model.names());
    Occurrences finder = new Occurrences(model.names());
    this.occurrences = model.files().stream().flatMap(file -> finder.in(file).stream()).toList();
    doom(element);
    for (int known = 0; known < doomed.size(); ) {
      known = doomed.size();
      occurrences.stream()
          .filter(this::dangles)
          .filter(use -> !keepsOwner(use))
          .forEach(use -> doom(dependent(use)));
    }
  }

  boolean includes(EObject element) {
    return EcoreUtil.isAncestor(doomed, element);
  }

  /** The elements of the model's own file that go, without those inside them. */
  List<EObject> outermost() {
    return doomed.stream()
        .filter(each -> Declarations.file(each) == model.root() && !includes(each.eContainer()))
        .toList();
  }

  /** The names of the model's own file that lose their meaning inside something that stays. */
  List<Occurrence> orphans() {
    return occurrences.stream()
        .filter(use -> Declarations.file(use.owner()) == model.root() && dangles(use))
        .toList();
  }

  private void doom(EObject element) {
    doomed.add(element);
    List<? extends EObject> line = Declarations.grouped(element.eContainer());
    if (element instanceof Connection) {
      doomed.addAll(((Part) element.eContainer()).getConnections());
    } else if (line.contains(element) && doomed.containsAll(line)) {
      doomed.add(element.eContainer());
    }
  }

  private boolean dangles(Occurrence use) {
    boolean lost =
        includes(use.target())
            || use.target() instanceof Resource resource
                && use.owner() instanceof NameReference path
                && losesColumn(resource, path);
    return lost && !includes(use.owner());
  }

  /** A column names a capability or a store by its process or operand, which may well stay. */
  private boolean losesColumn(Resource resource, NameReference path) {
    List<EObject> targets = paths.resolve(path);
    List<EObject> rest = targets.subList(targets.indexOf(resource) + 1, targets.size());
    if (rest.isEmpty() || path.getSegments().get(path.getSegments().size() - 1).equals("price")) {
      return false;
    }
    Stream<? extends EObject> meant =
        path.getSegments().get(path.getSegments().size() - 1).equals("stock")
            ? resource.getStores().stream().filter(store -> store.getOperand() == rest.get(0))
            : resource.getCapabilities().stream()
                .filter(
                    each ->
                        each.getLabel() == null
                            && each.eCrossReferences().contains(rest.get(0))
                            && takesRoute(each, rest));
    return meant.map(this::includes).reduce(Boolean::logicalAnd).orElse(false);
  }

  private static boolean takesRoute(Capability capability, List<EObject> path) {
    TransportationProcess route = capability.getTransportation();
    return path.size() < 3
        || route != null
            && route.getOrigin().getTarget() == path.get(1)
            && route.getDestination().getTarget() == path.get(2);
  }

  private static boolean keepsOwner(Occurrence use) {
    return use.owner() instanceof BondStage
        || use.target() instanceof Parameter
            && use.owner() instanceof NameReference path
            && path.getSegments().size() == 1
            && path.eContainingFeature() != HfgPackage.Literals.VARIATION__PARAMETER;
  }

  private static EObject dependent(Occurrence use) {
    EObject owner = use.owner();
    if (owner.eContainer() instanceof TransportationProcess route) {
      return route.eContainer();
    } else if (owner.eContainer() instanceof Study && owner instanceof NameReference) {
      return owner;
    } else if (!(owner instanceof Expression || use.target() instanceof BaseUnit)) {
      return owner;
    }
    for (EObject holder = owner;
        holder != null && !(use.target() instanceof BaseUnit);
        holder = holder.eContainer()) {
      EClass kind = holder.eClass();
      if (DISPENSABLE.contains(kind.getInstanceClass())) {
        return holder;
      }
    }
    throw Deletion.stillUsed(use);
  }
}
