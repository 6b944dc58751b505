package org.hfg.exchange.sysml.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.model.Capability;
import org.hfg.model.Operand;
import org.hfg.model.Resource;
import org.hfg.model.TransportationResource;

/** A part of the system with all that makes it a resource. */
final class Site {
  private final Instance part;
  private final List<Deed> deeds = new ArrayList<>();
  private final Map<Operand, Instance> stocks = new LinkedHashMap<>();
  private final List<Route> routes = new ArrayList<>();
  private boolean place;
  private Resource resource;

  /**
   * A capability that is still to be given its resource.
   *
   * @param title the name of its process or cargo in the original
   * @param ends its origin and destination, or nothing
   */
  record Deed(Instance action, String title, Capability capability, List<Site> ends) {}

  /**
   * A flow between two sites.
   *
   * @param actions those whose parameters it joins
   */
  record Route(Instance link, Operand operand, Site from, Site to, List<Instance> actions) {}

  Site(Instance part) {
    this.part = part;
  }

  Instance part() {
    return part;
  }

  List<Deed> deeds() {
    return deeds;
  }

  /** The item or part that stands for each operand that it holds. */
  Map<Operand, Instance> stocks() {
    return stocks;
  }

  /** The flows that start or end here. */
  List<Route> routes() {
    return routes;
  }

  /** Whether it has to be a buffer or a machine. */
  boolean isPlace() {
    return place;
  }

  void makePlace() {
    place = true;
  }

  /** Null until its kind is settled. */
  Resource resource() {
    return resource;
  }

  void become(Resource kind) {
    resource = kind;
  }

  boolean isTransporter() {
    return resource instanceof TransportationResource;
  }
}
