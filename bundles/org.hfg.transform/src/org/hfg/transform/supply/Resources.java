package org.hfg.transform.supply;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.net.Place;
import org.hfg.core.net.Resource;
import org.hfg.core.net.Settings;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.model.Buffer;
import org.hfg.model.Point;
import org.hfg.model.Port;
import org.hfg.model.Store;
import org.hfg.model.TransformationResource;
import org.hfg.transform.instance.Located;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.net.Origin;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.setting.Assignments;
import org.hfg.transform.setting.Gauge;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitNames;
import org.hfg.transform.value.Reading;

/** Puts machines, buffers and transporters into the net, with their stores. */
final class Resources {
  private final Site site;
  private final Operands operands;
  private final SupplyVariables variables;
  private final Map<Key, Place> places = new HashMap<>();

  private record Key(int buffer, int operand) {}

  Resources(Site site, Operands operands, SupplyVariables variables) {
    this.site = site;
    this.operands = operands;
    this.variables = variables;
    site.forEach(
        Port.class,
        (scope, port) -> {
          if (scope.origin().isEmpty() && port.getDeclaration().isBuffer()) {
            site.net()
                .buffer(
                    Origin.of(new Located(scope, port), site.trace()),
                    Resource.Kind.INDEPENDENT_BUFFER,
                    Optional.empty());
          }
        });
    site.forEach(
        org.hfg.model.Resource.class,
        (scope, resource) -> {
          if (!(resource instanceof Point)) {
            add(scope, resource);
          }
        });
  }

  private void add(Scope scope, org.hfg.model.Resource declared) {
    Origin origin = Origin.of(new Located(scope, declared), site.trace());
    Assignments written = site.assignments(declared, origin.name(), scope);
    Optional<Resource.Position> position =
        written.all().isEmpty()
            ? Optional.empty()
            : site.problems()
                .attempt(
                    () ->
                        new Resource.Position(
                            coordinate(written, "x", origin), coordinate(written, "y", origin)));
    Resource.Kind kind =
        declared instanceof TransformationResource
            ? Resource.Kind.TRANSFORMATION_RESOURCE
            : Resource.Kind.INDEPENDENT_BUFFER;
    Resource resource =
        declared instanceof Buffer
            ? site.net().buffer(origin, kind, position)
            : site.net().resource(origin, Resource.Kind.TRANSPORTATION_RESOURCE, position);
    declared
        .getStores()
        .forEach(store -> site.problems().check(() -> addStore(scope, store, resource)));
  }

  /** A coordinate is a plain number, an angle in degrees or a length in metres. */
  private static double coordinate(Assignments written, String name, Origin origin) {
    Reading reading = written.read(written.require(name, "0", origin.span()));
    CompoundUnit unit = reading.value().unit();
    return unit.dimension().isNone()
        ? reading.number() / unit.scale()
        : reading.in(UnitNames.known("m")).number();
  }

  private void addStore(Scope scope, Store store, Resource resource) {
    Operands.Entry operand = operands.of(scope, store.getOperand());
    String name = operand.operand().name();
    Span span = site.trace().of(store);
    if (resource.kind() == Resource.Kind.TRANSPORTATION_RESOURCE) {
      throw Mistake.at(
          "wrong-resource",
          span,
          "The transporter "
              + Words.quote(resource.name())
              + " cannot store "
              + Words.quote(name)
              + ". Only a machine or a buffer can.");
    } else if (places.containsKey(new Key(resource.index(), operand.operand().index()))) {
      throw Mistake.at(
          "duplicate-store",
          span,
          Words.quote(resource.name()) + " already stores " + Words.quote(name) + ".");
    }
    Settings settings =
        site.settings()
            .read(
                site.assignments(store, resource.name() + "." + name, scope),
                Gauge.stock(operand.unit()))
            .settings();
    addPlace(operand, resource, Place.Role.STORE, settings, span);
  }

  /** The place of an operand at a buffer, which is a passage unless the buffer stores it. */
  Place place(Operands.Entry operand, Resource buffer) {
    Place place = places.get(new Key(buffer.index(), operand.operand().index()));
    return place == null
        ? addPlace(operand, buffer, Place.Role.PASSAGE, Settings.NONE, buffer.span())
        : place;
  }

  private Place addPlace(
      Operands.Entry operand, Resource buffer, Place.Role role, Settings settings, Span span) {
    Place place = site.net().place(operand.operand(), buffer, role, settings, span);
    places.put(new Key(buffer.index(), operand.operand().index()), place);
    variables.add(place, operand.unit());
    return place;
  }
}
