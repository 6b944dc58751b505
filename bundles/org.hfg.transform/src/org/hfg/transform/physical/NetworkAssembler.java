package org.hfg.transform.physical;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Domain;
import org.hfg.core.net.Operand;
import org.hfg.core.net.Place;
import org.hfg.core.net.Resource;
import org.hfg.core.net.Settings;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Span;
import org.hfg.transform.net.NetBuilder;
import org.hfg.transform.net.Origin;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Trace;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitNames;

/** Puts a network into the net: nodes become places, and devices become capabilities with laws. */
public final class NetworkAssembler {
  private final Site site;
  private final NetBuilder net;
  private final Map<PhysicalDomain, Operand> operands = new HashMap<>();
  private final List<Place> places = new ArrayList<>();
  private int branchCount;

  public NetworkAssembler(Site site) {
    this.site = site;
    this.net = site.net();
  }

  public List<Part> assemble(Network network) {
    network.nodes().forEach(this::addPlace);
    List<Part> parts = new ArrayList<>();
    network.devices().forEach(device -> site.problems().check(() -> parts.add(part(device))));
    return List.copyOf(parts);
  }

  private Operand operand(PhysicalDomain physical, Span firstUse) {
    return operands.computeIfAbsent(
        physical,
        key -> {
          Domain domain =
              new Domain(
                  physical.name(),
                  physical.acrossName(),
                  site.levels().shown(physical.across()).unit(),
                  physical.throughName(),
                  physical.through().unit(),
                  physical.effortIsAcross());
          return net.operand(
              physical.name(),
              UnitNames.amount(physical.through(), CompoundUnit.SECOND).unit(),
              Optional.of(domain),
              Trace.documentation(physical.declaration()),
              firstUse);
        });
  }

  private void addPlace(Node node) {
    Origin origin = node.origin();
    Operand operand = operand(node.domain(), origin.span());
    Resource buffer = net.buffer(origin, Resource.Kind.INDEPENDENT_BUFFER, Optional.empty());
    Place place =
        net.place(
            operand,
            buffer,
            node.isGround() ? Place.Role.GROUND : Place.Role.POINT,
            node.settings(),
            origin.span());
    places.add(place);
    Domain domain = operand.domain().orElseThrow();
    Variable potential =
        new Variable(
            origin.name() + "." + domain.acrossName(),
            Variable.Kind.POTENTIAL,
            place.index(),
            domain.acrossUnit(),
            1);
    site.levels()
        .add(net.variable(potential, !node.isGround() && !origin.isImplied(), origin.span()));
  }

  private Part part(Device device) {
    boolean isSource = device.shape() == Device.Shape.SOURCE;
    Resource resource =
        net.resource(
            device.origin(),
            isSource
                ? Resource.Kind.TRANSFORMATION_RESOURCE
                : Resource.Kind.TRANSPORTATION_RESOURCE,
            Optional.empty());
    boolean gyrates = device.shape() == Device.Shape.GYRATOR;
    List<Edge> edges = device.edges();
    Capability first =
        capability(
            device,
            resource,
            resource.name(),
            gyrates ? edges.subList(0, 1) : edges,
            device.settings());
    List<Branch> branches = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      branches.add(
          branch(
              device,
              i,
              gyrates && i == 1
                  ? capability(
                      device, resource, resource.name() + ".2", edges.subList(1, 2), Settings.NONE)
                  : first));
    }
    return new Part(
        resource,
        device.type(),
        device.law().apply(branches.get(0)),
        List.copyOf(branches),
        device.valueText());
  }

  private Capability capability(
      Device device, Resource resource, String name, List<Edge> edges, Settings settings) {
    Map<Place, Double> pulls = new LinkedHashMap<>();
    Map<Place, Double> injects = new LinkedHashMap<>();
    for (int i = 0; i < edges.size(); i++) {
      double weight = weight(device, i);
      (weight > 0 ? pulls : injects)
          .merge(place(edges.get(i).from()), Math.abs(weight), Double::sum);
      (weight > 0 ? injects : pulls).merge(place(edges.get(i).to()), Math.abs(weight), Double::sum);
    }
    return net.capability(
        index ->
            new Capability(
                index,
                name,
                resource,
                device.type(),
                Capability.Kind.PHYSICAL,
                place(edges.get(0).from()).buffer(),
                place(edges.get(0).to()).buffer(),
                arcs(pulls),
                arcs(injects),
                settings,
                resource.span()));
  }

  private static double weight(Device device, int edge) {
    return edge == 0 ? 1 : device.ratio();
  }

  private static List<Arc> arcs(Map<Place, Double> weights) {
    return weights.entrySet().stream().map(arc -> new Arc(arc.getKey(), arc.getValue())).toList();
  }

  private Place place(Node node) {
    return places.get(node.index());
  }

  private Branch branch(Device device, int port, Capability capability) {
    Edge edge = device.edges().get(port);
    Domain domain = place(edge.from()).operand().domain().orElseThrow();
    int index = branchCount++;
    boolean isJunction = device.shape() == Device.Shape.JUNCTION;
    Span span = device.origin().span();
    Variable through =
        net.variable(
            new Variable(
                name(device, port, domain.throughName()),
                Variable.Kind.THROUGH,
                index,
                domain.throughUnit(),
                1),
            !isJunction || port == 0 && !device.origin().isImplied(),
            span);
    Variable across =
        net.variable(
            new Variable(
                name(device, port, domain.acrossName()),
                Variable.Kind.ACROSS,
                index,
                domain.acrossUnit(),
                1),
            !isJunction,
            span);
    if (edge.touchesGround()) {
      site.levels().add(across);
    }
    return new Branch(
        index,
        capability,
        weight(device, port),
        place(edge.from()),
        place(edge.to()),
        domain,
        through,
        across);
  }

  /** A later port's variable takes the port's number where the first port has one of that name. */
  private static String name(Device device, int port, String variable) {
    PhysicalDomain first = device.edges().get(0).domain();
    boolean clashes =
        port > 0 && (variable.equals(first.acrossName()) || variable.equals(first.throughName()));
    return device.origin().name() + "." + variable + (clashes ? Integer.toString(port + 1) : "");
  }
}
