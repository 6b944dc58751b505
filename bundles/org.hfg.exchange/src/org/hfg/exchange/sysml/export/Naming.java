package org.hfg.exchange.sysml.export;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.v2.Library;
import org.hfg.exchange.sysml.write.UniqueNames;
import org.hfg.model.BaseUnit;
import org.hfg.model.Block;
import org.hfg.model.BondEnd;
import org.hfg.model.Domain;
import org.hfg.model.Element;
import org.hfg.model.ElementType;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Operand;
import org.hfg.model.OperandNet;
import org.hfg.model.Parameter;
import org.hfg.model.PartType;
import org.hfg.model.Resource;
import org.hfg.model.Study;
import org.hfg.model.Terminal;
import org.hfg.model.TransformationProcess;
import org.hfg.model.query.Declarations;

/**
 * Names the elements of an export. SysML has one namespace where we have several, so some elements
 * get another name there; and a reference is qualified wherever another element could capture it.
 */
final class Naming {
  private static final String UNITS = "Units";

  private final Inventory inventory;
  private final Node library = Library.read();
  private final Set<String> inherited = new HashSet<>();
  private final Map<EObject, String> names = new HashMap<>();
  private final Map<EObject, EObject> owners = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final String packageName;

  Naming(Inventory inventory) {
    this.inventory = inventory;
    library.members().stream()
        .filter(definition -> definition.kind() != Kind.OTHER)
        .forEach(
            definition -> definition.members().forEach(feature -> inherited.add(feature.name())));
    UniqueNames outermost = namespace(List.of());
    Stream.of(
            List.of(inventory.system()),
            inventory.bodies().stream().skip(1).map(Block.class::cast).toList(),
            inventory.operands().values(),
            inventory.processes(),
            inventory.all(Domain.class),
            inventory.all(ElementType.class),
            inventory.files().stream()
                .flatMap(file -> Declarations.of(file, Parameter.class).stream())
                .toList())
        .<NamedElement>flatMap(Collection::stream)
        .forEach(element -> add(element, null, outermost));
    inventory.bodies().forEach(this::addMembers);
    packageName = new UniqueNames(uses.keySet()).fresh(inventory.system().getName() + "Model");
  }

  private static UniqueNames namespace(Collection<String> reserved) {
    return new UniqueNames(
        Stream.concat(Stream.of(Library.NAME, UNITS), reserved.stream()).toList());
  }

  private void addMembers(Namespace body) {
    UniqueNames local = namespace(List.of());
    List<NamedElement> members =
        Declarations.of(body, NamedElement.class).stream()
            .filter(
                member ->
                    !(member instanceof Operand
                        || member instanceof TransformationProcess
                        || member instanceof BaseUnit
                        || member instanceof Domain
                        || member instanceof PartType))
            .sorted(
                Comparator.comparing(
                    member ->
                        !(member instanceof Terminal
                            || member instanceof Resource
                            || member instanceof BondEnd)))
            .toList();
    members.forEach(member -> add(member, body, local));
  }

  private void add(NamedElement element, EObject owner, UniqueNames namespace) {
    String name = namespace.fresh(element.getName());
    names.put(element, name);
    owners.put(element, owner);
    uses.merge(name, 1, Integer::sum);
    EObject holder = element instanceof Operand operand ? operand.getNet() : element;
    if (holder instanceof OperandNet || holder instanceof Study || holder instanceof Domain) {
      UniqueNames inner =
          namespace(holder instanceof OperandNet ? List.of("unit", "weight") : inherited);
      holder.eContents().stream()
          .filter(NamedElement.class::isInstance)
          .forEach(member -> add((NamedElement) member, element, inner));
    }
  }

  String packageName() {
    return Text.name(packageName);
  }

  /** The name in its declaration, and in a chain of features. */
  String of(NamedElement element) {
    return Text.name(names.get(element));
  }

  /** The name by which it is found from inside any other element. */
  String reference(NamedElement element) {
    if (element instanceof Operand && !names.containsKey(element)) {
      return reference(inventory.operands().get(element.getName()));
    } else if (!names.containsKey(element)) {
      return library(element.getName());
    }
    String name = names.get(element);
    boolean alone =
        uses.get(name) == 1 && !inherited.contains(name) && library.member(name).isEmpty();
    return alone ? of(element) : qualified(element);
  }

  private String qualified(NamedElement element) {
    return (owners.get(element) instanceof NamedElement owner ? reference(owner) : packageName())
        + "::"
        + of(element);
  }

  String library(String name) {
    return (uses.containsKey(name) || inherited.contains(name) ? Library.NAME + "::" : "")
        + Text.name(name);
  }

  String unit(String symbol) {
    return (isTaken(symbol) ? UNITS + "::" : "") + Text.name(symbol);
  }

  private boolean isTaken(String name) {
    return uses.containsKey(name) || inherited.contains(name) || library.member(name).isPresent();
  }

  /** A name for a capability, a store or a parameter, which hides no other. */
  String usage(String subject, UniqueNames siblings) {
    int first = subject.isEmpty() ? 0 : subject.offsetByCodePoints(0, 1);
    String wanted = subject.substring(0, first).toLowerCase(Locale.ROOT) + subject.substring(first);
    String name = siblings.fresh(wanted);
    while (isTaken(name) || name.equals(packageName)) {
      name = siblings.fresh(wanted);
    }
    return Text.name(name);
  }

  /** The start of an element's body: its documentation, and its own name if it has lost that. */
  Text body(NamedElement element) {
    boolean online =
        element.getDocumentation() == null
            && Declarations.grouped(element.eContainer()).size() == 1;
    Text body =
        new Text().document((online ? (Element) element.eContainer() : element).getDocumentation());
    return element.getName().equals(names.get(element)) ? body : knownAs(body, element.getName());
  }

  Text knownAs(Text body, String name) {
    return body.bare("@" + library("KnownAs") + " { name = " + Text.string(name) + "; }");
  }
}
