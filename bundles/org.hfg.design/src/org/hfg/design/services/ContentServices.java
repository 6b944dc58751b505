package org.hfg.design.services;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.edit.Arcs;
import org.hfg.design.edit.Bonds;
import org.hfg.design.edit.Pin;
import org.hfg.design.view.Views;
import org.hfg.model.BaseUnit;
import org.hfg.model.Block;
import org.hfg.model.BondEnd;
import org.hfg.model.Constraint;
import org.hfg.model.Element;
import org.hfg.model.ElementPath;
import org.hfg.model.Model;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Operand;
import org.hfg.model.OperandNet;
import org.hfg.model.OperandTerm;
import org.hfg.model.Parameter;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.Port;
import org.hfg.model.PortBinding;
import org.hfg.model.Resource;
import org.hfg.model.StateTerm;
import org.hfg.model.Study;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Weighted;
import org.hfg.model.query.Declarations;

/** The services by which the viewpoint finds what a diagram shows, and what each edge joins. */
public class ContentServices {
  /** What a file, a block or a system declares, with the elements that share a line. */
  public List<EObject> declared(Namespace namespace) {
    return Declarations.of(namespace, EObject.class);
  }

  /** The machines, buffers and transporters of a block or a system, without its points. */
  public List<Resource> resources(Namespace namespace) {
    return Declarations.of(namespace, Resource.class).stream()
        .filter(resource -> !(resource instanceof Point))
        .toList();
  }

  /** All that a file declares at any level but its points, and what it uses of its imports. */
  public List<EObject> definitions(Model file) {
    Set<EObject> found = new LinkedHashSet<>(declared(file));
    Declarations.of(file, Namespace.class).forEach(namespace -> found.addAll(declared(namespace)));
    file.eAllContents()
        .forEachRemaining(
            element ->
                element.eCrossReferences().stream()
                    .filter(
                        target ->
                            target instanceof Block
                                || target instanceof Operand
                                || target instanceof TransformationProcess)
                    .filter(target -> !target.eIsProxy())
                    .forEach(found::add));
    return found.stream().filter(element -> !(element instanceof Point)).toList();
  }

  /** The lines under the heading of a diagram: what has no box of its own there. */
  public List<EObject> legend(EObject subject) {
    if (subject instanceof Model file) {
      return Stream.concat(
              file.getImports().stream(),
              declared(file).stream()
                  .filter(each -> each instanceof Parameter || each instanceof BaseUnit))
          .toList();
    }
    return !(subject instanceof Namespace namespace)
        ? List.of()
        : declared(namespace).stream()
            .filter(
                each ->
                    each instanceof Parameter
                        || each instanceof BaseUnit
                        || each instanceof Operand
                        || each instanceof TransformationProcess
                        || each instanceof Constraint
                        || each instanceof OperandNet)
            .toList();
  }

  /** The lines in the box of a part, a resource, a study or a domain. */
  public List<EObject> rows(EObject owner) {
    return owner.eContents().stream()
        .filter(each -> each instanceof Element || owner instanceof Study)
        .filter(each -> !(each instanceof OperandNet))
        .toList();
  }

  /** Whether an element, not a block instance, has a pin of an index. */
  public boolean hasPin(Part part, Integer index) {
    return !(part.getType() instanceof Block) && index < Pin.count(part);
  }

  /** The ports on the border of a block instance. */
  public List<Port> instancePorts(Part part) {
    return part.getType() instanceof Block block ? Pin.ports(block) : List.of();
  }

  /** Whether the wire of a connection or a binding starts at a node on the border of a part. */
  public boolean startsAt(EObject wire, EObject view) {
    return Views.pin(view)
        .filter(pin -> pin.part() == wire.eContainer())
        .filter(
            pin ->
                wire instanceof PortBinding
                    || pin.part().getConnections().indexOf(wire) == pin.index() / 2)
        .isPresent();
  }

  public List<BondEnd> bonded(BondEnd source) {
    return Bonds.from(source);
  }

  /**
   * The box at which an edge to a path ends: the first block instance on it, or else its target.
   */
  public NamedElement box(ElementPath path) {
    return path.getInstances().isEmpty() ? path.getTarget() : path.getInstances().get(0);
  }

  /** The states and transitions of an operand or of a net that stands alone. */
  public List<EObject> netNodes(NamedElement subject) {
    EObject net = subject instanceof Operand operand ? operand.getNet() : subject;
    return net == null ? List.of() : net.eContents();
  }

  /** Whether an element can be the subject of an operand net diagram. */
  public boolean hasNetDiagram(EObject element) {
    return element instanceof Operand || element instanceof OperandNet net && net.getName() != null;
  }

  /** The element whose diagram a double click opens: a part's block, or else the element. */
  public EObject inside(EObject element) {
    return element instanceof Part part && part.getType() instanceof Block block ? block : element;
  }

  /** Where the arc of a term starts. */
  public EObject arcSource(Weighted term) {
    return Arcs.isInput(term) ? node(term) : term.eContainer();
  }

  /** Where the arc of a term ends. */
  public EObject arcTarget(Weighted term) {
    return Arcs.isInput(term) ? term.eContainer() : node(term);
  }

  private static EObject node(Weighted term) {
    return term instanceof StateTerm state ? state.getState() : ((OperandTerm) term).getOperand();
  }
}
