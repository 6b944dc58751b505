package org.hfg.design.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.design.Refusal;
import org.hfg.design.document.Draft;
import org.hfg.design.text.Patch;
import org.hfg.design.text.Statement;
import org.hfg.language.ParsedModel;
import org.hfg.language.scoping.Occurrences;
import org.hfg.language.scoping.PathResolver;
import org.hfg.language.scoping.Space;
import org.hfg.language.syntax.Literals;
import org.hfg.model.Block;
import org.hfg.model.Domain;
import org.hfg.model.HfgPackage;
import org.hfg.model.NamedElement;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.Port;
import org.hfg.model.Terminal;
import org.hfg.model.query.Declarations;

/**
 * Connects the pins of parts. The text cannot say that an element is wired at one end only, so its
 * first wire gives each other pin a spare point, which goes again when that pin is wired elsewhere.
 */
public final class Wiring {
  static final String SPARE_STEM = "n";

  private Wiring() {}

  /** Wires a pin to a point, a port or a buffer of the block or system that holds its part. */
  public static void connect(Draft draft, Pin pin, Terminal terminal) {
    Pin now = pin.in(draft);
    Terminal target = draft.find(terminal);
    check(now, target);
    List<Terminal> before = terminals(now.part());
    String name = Literals.writeName(target.getName());
    if (now.part().getType() instanceof Block) {
      bind(draft, now, name);
    } else {
      wire(draft, now, name, domain(target).orElseThrow());
    }
    dropSpares(draft, before);
  }

  /** Wires two pins to one point: the point of either, or else a new one. */
  public static void join(Draft draft, Pin one, Pin other) {
    Optional<Terminal> first = one.in(draft).terminal().filter(terminal -> !terminal.eIsProxy());
    Optional<Terminal> second = other.in(draft).terminal().filter(terminal -> !terminal.eIsProxy());
    if (second.isPresent() && (first.isEmpty() || !isSpare(draft.model(), second.get(), 1))) {
      connect(draft, one, second.get());
    } else if (first.isPresent()) {
      connect(draft, other, first.get());
    } else {
      Domain domain =
          one.in(draft)
              .domain()
              .or(() -> other.in(draft).domain())
              .orElseThrow(
                  () ->
                      new Refusal(
                          "Neither pin has a domain; wire one of them to a point or a buffer first."));
      String name = Additions.point(draft, one.part(), domain.getName(), false);
      Terminal point =
          (Terminal)
              Additions.named(
                  draft, Declarations.namespace(draft.find(one.part())), Space.STRUCTURE, name);
      connect(draft, one, point);
      connect(draft, other, point);
    }
  }

  /** Takes a pin's wire away. An element whose other pins lead to spare points loses those too. */
  public static void disconnect(Draft draft, Pin pin) {
    Pin now = pin.in(draft);
    List<Terminal> before = terminals(now.part());
    if (now.part().getType() instanceof Block) {
      now.binding().ifPresent(binding -> Deletion.delete(draft, binding));
    } else if (IntStream.range(0, before.size())
            .allMatch(i -> i == pin.index() || isSpare(draft.model(), before.get(i), 1))
        || isSpare(draft.model(), before.get(pin.index()), 1)
        || domain(before.get(pin.index())).isEmpty()) {
      Deletion.delete(draft, now.part().getConnections().get(0));
    } else {
      Domain domain = domain(before.get(pin.index())).orElseThrow();
      wire(draft, now, Additions.point(draft, now.part(), domain.getName(), false), domain);
    }
    dropSpares(draft, before);
  }

  /** Gives a part another type. Wires and overrides that do not fit the new type go. */
  public static void retype(Draft draft, Part shown, String typeName) {
    Part part = draft.find(shown);
    NamedElement type = Additions.named(draft, Declarations.namespace(part), Space.TYPE, typeName);
    List<EObject> misfits = new ArrayList<>();
    if (type instanceof Block block) {
      Set<String> ports = Pin.ports(block).stream().map(Port::getName).collect(Collectors.toSet());
      part.getConnections().stream().limit(1).forEach(misfits::add);
      part.getBindings().stream()
          .filter(each -> !ports.contains(each.getPort().getName()))
          .forEach(misfits::add);
      part.getSettings().stream()
          .filter(
              each -> !draft.model().names().in(block, Space.PARAMETER).containsKey(each.getName()))
          .forEach(misfits::add);
    } else if (part.getType() instanceof Block) {
      misfits.addAll(part.getBindings());
      misfits.addAll(part.getSettings());
    }
    misfits.forEach(misfit -> Deletion.delete(draft, misfit));
    Links.rewriteName(draft, part, HfgPackage.Literals.PART__TYPE, typeName);
  }

  private static void check(Pin pin, Terminal target) {
    Optional<String> needed = pin.domain().map(Domain::getName);
    Optional<String> given = domain(target).map(Domain::getName);
    boolean wantsBuffer = needed.isEmpty() && pin.part().getType() instanceof Block;
    if (wantsBuffer
        ? given.isPresent()
        : given.isEmpty() || needed.isPresent() && !needed.equals(given)) {
      throw new Refusal(
          "This pin of "
              + Words.quote(pin.part().getName())
              + " needs "
              + (wantsBuffer
                  ? "a buffer"
                  : needed.map(name -> "a point in " + name).orElse("a point"))
              + ", but "
              + Words.quote(target.getName())
              + " is "
              + given.map(name -> "in " + name).orElse("a buffer")
              + ".");
    }
  }

  private static void bind(Draft draft, Pin pin, String terminal) {
    Part part = pin.part();
    String text =
        Literals.writeName(Pin.ports((Block) part.getType()).get(pin.index()).getName())
            + " = "
            + terminal;
    draft.change(
        patch -> {
          if (pin.binding().isPresent()) {
            patch.replace(
                patch.model().span(pin.binding().get(), HfgPackage.Literals.PORT_BINDING__TERMINAL),
                terminal);
          } else if (part.getBindings().isEmpty()) {
            writeList(patch, part, text);
          } else {
            patch.append(
                patch.model().span(part.getBindings().get(part.getBindings().size() - 1)),
                ", " + text);
          }
        });
  }

  private static void wire(Draft draft, Pin pin, String terminal, Domain domain) {
    List<String> names = new ArrayList<>();
    for (int i = 0;
        i < Math.max(Pin.count(pin.part()), 2 * pin.part().getConnections().size());
        i++) {
      Optional<Terminal> present = new Pin(draft.find(pin.part()), i).terminal();
      // The two pins of a port share a domain, so a spare point at the other one follows this one.
      boolean stale =
          i / 2 == pin.index() / 2
              && present
                  .filter(each -> isSpare(draft.model(), each, 1))
                  .flatMap(Wiring::domain)
                  .filter(other -> !other.getName().equals(domain.getName()))
                  .isPresent();
      if (i == pin.index()) {
        names.add(terminal);
      } else if (present.isEmpty() || stale) {
        names.add(Additions.point(draft, pin.part(), domain.getName(), false));
      } else {
        names.add(Literals.writeName(present.get().getName()));
      }
    }
    String list =
        IntStream.range(0, names.size() / 2)
            .mapToObj(port -> names.get(2 * port) + " -> " + names.get(2 * port + 1))
            .collect(Collectors.joining(", "));
    draft.change(patch -> writeList(patch, draft.find(pin.part()), list));
  }

  private static void writeList(Patch patch, Part part, String list) {
    brackets(patch, part)
        .ifPresentOrElse(
            written -> patch.rewrite(written, "(" + list + ")"),
            () ->
                patch.append(
                    patch.model().span(part, HfgPackage.Literals.PART__TYPE), " (" + list + ")"));
  }

  /** The list of a part's wires with its brackets, if it is written. */
  static Optional<Span> brackets(Patch patch, Part part) {
    Statement statement = patch.statement(part);
    int open = statement.find(":", statement.first()) + 2;
    return statement.tokens().is(open, "(")
        ? Optional.of(statement.span(open, statement.find(")", open + 1)))
        : Optional.empty();
  }

  private static List<Terminal> terminals(Part part) {
    return IntStream.range(0, Pin.count(part))
        .mapToObj(i -> new Pin(part, i).terminal())
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Domain> domain(Terminal terminal) {
    return PathResolver.domains(terminal).stream().filter(Objects::nonNull).findFirst();
  }

  private static void dropSpares(Draft draft, List<Terminal> terminals) {
    for (Terminal old : terminals.stream().filter(Point.class::isInstance).distinct().toList()) {
      NamedElement now =
          draft
              .model()
              .names()
              .find(draft.find(Declarations.namespace(old)), Space.STRUCTURE, old.getName());
      if (now instanceof Terminal terminal && isSpare(draft.model(), terminal, 0)) {
        Deletion.delete(draft, terminal);
      }
    }
  }

  /** Whether a point still has the name that a tool gave it, no more, and a number of uses. */
  private static boolean isSpare(ParsedModel model, Terminal terminal, int uses) {
    return terminal instanceof Point point
        && point.getName().matches(SPARE_STEM + "\\d+")
        && point.getDocumentation() == null
        && !point.getDeclaration().isGround()
        && point.getDeclaration().getSettings().isEmpty()
        && new Occurrences(model.names())
                .in(model.file()).stream().filter(each -> each.target() == point).count()
            == uses + 1;
  }
}
