package org.hfg.design.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Words;
import org.hfg.design.Prompts;
import org.hfg.design.Refusal;
import org.hfg.design.edit.Additions;
import org.hfg.design.edit.Arcs;
import org.hfg.design.edit.Bonds;
import org.hfg.design.edit.Links;
import org.hfg.design.edit.Pin;
import org.hfg.design.edit.Template;
import org.hfg.design.edit.Wiring;
import org.hfg.design.view.Views;
import org.hfg.design.workbench.Dialogs;
import org.hfg.language.scoping.Space;
import org.hfg.language.syntax.Literals;
import org.hfg.model.Block;
import org.hfg.model.BondEnd;
import org.hfg.model.Buffer;
import org.hfg.model.Capability;
import org.hfg.model.Controller;
import org.hfg.model.ElementPath;
import org.hfg.model.HfgPackage;
import org.hfg.model.NamedElement;
import org.hfg.model.Operand;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.Port;
import org.hfg.model.Resource;
import org.hfg.model.State;
import org.hfg.model.Terminal;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Weighted;
import org.hfg.model.query.Declarations;

/** The services behind the tools that draw, move and delete edges. */
public class EdgeServices extends Tools {
  private static final String NEW_TRANSPORTER = "(a new transporter)";

  public EdgeServices() {
    this(new Dialogs());
  }

  public EdgeServices(Prompts prompts) {
    super(prompts);
  }

  /** Wires a pin to a point, a port, a buffer or another pin, whichever end is drawn first. */
  public EObject addWire(EObject sourceView, EObject targetView) {
    Optional<Pin> source = Views.pin(sourceView);
    Optional<Pin> target = Views.pin(targetView);
    EObject place =
        source.or(() -> target).<EObject>map(Pin::part).orElse(Views.target(sourceView));
    return edit(
        place,
        draft -> {
          if (source.isEmpty() && target.isEmpty()) {
            throw new Refusal("A wire starts or ends at a pin on the border of a part.");
          } else if (source.isPresent() && target.isPresent()) {
            Wiring.join(draft, source.get(), target.get());
          } else {
            Wiring.connect(
                draft,
                source.or(() -> target).get(),
                (Terminal) Views.target(source.isPresent() ? targetView : sourceView));
          }
        });
  }

  /** Moves the end of a wire from one pin to another, or from one point to another. */
  public EObject moveWire(EObject oldView, EObject newView, EObject otherView) {
    Optional<Pin> left = Views.pin(oldView);
    Pin pin = Views.pin(left.isPresent() ? newView : otherView).orElseThrow();
    return edit(
        pin.part(),
        draft -> {
          Wiring.connect(
              draft, pin, (Terminal) Views.target(left.isPresent() ? otherView : newView));
          left.filter(old -> !old.equals(pin)).ifPresent(old -> Wiring.disconnect(draft, old));
        });
  }

  public EObject deleteWire(EObject edge) {
    Pin pin = Views.pin((EObject) Views.get(edge, "sourceNode")).orElseThrow();
    return edit(pin.part(), draft -> Wiring.disconnect(draft, pin));
  }

  public EObject addBond(BondEnd source, BondEnd target) {
    return edit(source, draft -> Bonds.add(draft, source, target));
  }

  /** Moves the start of the bond that leads from an old end to a node. */
  public EObject moveBondSource(BondEnd old, BondEnd source, EObject targetView) {
    BondEnd target = (BondEnd) Views.target(targetView);
    return edit(
        old,
        draft -> {
          Bonds.remove(draft, old, target);
          Bonds.add(draft, source, target);
        });
  }

  /** Moves the end of the bond that leads from a node to an old end. */
  public EObject moveBondTarget(BondEnd old, BondEnd target, EObject sourceView) {
    BondEnd source = (BondEnd) Views.target(sourceView);
    return edit(
        old,
        draft -> {
          Bonds.remove(draft, source, old);
          Bonds.add(draft, source, target);
        });
  }

  public EObject deleteBond(EObject edge) {
    BondEnd source = (BondEnd) Views.target((EObject) Views.get(edge, "sourceNode"));
    BondEnd target = (BondEnd) Views.target((EObject) Views.get(edge, "targetNode"));
    return edit(source, draft -> Bonds.remove(draft, source, target));
  }

  /** Adds a transport, and asks what it moves and which resource does it. */
  public EObject addFlow(NamedElement origin, NamedElement destination) {
    return edit(
        origin,
        draft -> {
          String from = buffer(origin);
          String to = buffer(destination);
          List<String> subjects =
              Stream.concat(
                      visible(draft, origin, Space.OPERAND).stream()
                          .map(name -> "carries " + Literals.writeName(name)),
                      visible(draft, origin, Space.PROCESS).stream()
                          .map(name -> "does " + Literals.writeName(name)))
                  .toList();
          String subject =
              choose(
                  "What the flow does:",
                  subjects,
                  "There is no operand to carry yet; add one first.");
          List<String> resources = new ArrayList<>(List.of(NEW_TRANSPORTER));
          new ContentServices()
              .resources(Declarations.namespace(origin))
              .forEach(resource -> resources.add(resource.getName()));
          String chosen = choose("The resource that does it:", resources, "");
          Links.transport(
              draft,
              origin,
              chosen.equals(NEW_TRANSPORTER) ? Template.TRANSPORTER.add(draft, origin) : chosen,
              subject,
              from,
              to);
        });
  }

  /** Moves an end of a flow, or the far end of a controller's link. */
  public EObject movePath(ElementPath path, NamedElement end) {
    return edit(
        path,
        draft ->
            Links.redirect(
                draft,
                path,
                path.eContainer() instanceof Controller
                    ? controlled(
                        end, path.eContainingFeature() == HfgPackage.Literals.CONTROLLER__PEERS)
                    : buffer(end)));
  }

  /** Lets a controller control a resource or a part, or makes another controller its peer. */
  public EObject addControl(Controller controller, NamedElement target) {
    boolean peer = target instanceof Controller;
    return edit(
        controller, draft -> Links.control(draft, controller, peer, controlled(target, peer)));
  }

  /** Draws an arc between an operand and a process, or between a state and a transition. */
  public EObject addArc(NamedElement source, NamedElement target) {
    EObject owner = source instanceof Operand || source instanceof State ? target : source;
    return edit(owner, draft -> Arcs.add(draft, source, target, ""));
  }

  public EObject moveArc(Weighted arc, NamedElement end) {
    return edit(arc, draft -> Arcs.reconnect(draft, arc, end));
  }

  /** Makes a block a part of another block or of the system. */
  public EObject addComposition(EObject whole, Block block) {
    return edit(whole, draft -> Additions.part(draft, whole, block.getName()));
  }

  /** Gives a part another block as its type. */
  public EObject moveComposition(Part part, Block block) {
    return edit(part, draft -> Wiring.retype(draft, part, block.getName()));
  }

  /** Lets a machine do the process to which an edge is drawn. */
  public EObject addAllocation(Resource machine, TransformationProcess process) {
    return edit(machine, draft -> Additions.transformation(draft, machine, process.getName()));
  }

  public EObject moveAllocation(Capability capability, TransformationProcess process) {
    return edit(
        capability,
        draft ->
            Links.rewriteName(
                draft, capability, HfgPackage.Literals.CAPABILITY__PROCESS, process.getName()));
  }

  private String buffer(NamedElement end) {
    Predicate<NamedElement> holds =
        element ->
            element instanceof Buffer && !(element instanceof Point)
                || element instanceof Port port && port.getDeclaration().isBuffer();
    return choose(
        "The buffer inside " + Words.quote(end.getName()) + ":",
        Links.paths(end, holds),
        Words.quote(end.getName())
            + " is no machine or buffer and holds none, so no flow can start or end there.");
  }

  private String controlled(NamedElement end, boolean peer) {
    Predicate<NamedElement> fits =
        element ->
            peer
                ? element instanceof Controller
                : element instanceof Resource && !(element instanceof Point)
                    || element instanceof Part;
    return choose(
        "The element to link:",
        Links.paths(end, fits),
        Words.quote(end.getName()) + " cannot be the end of this link.");
  }
}
