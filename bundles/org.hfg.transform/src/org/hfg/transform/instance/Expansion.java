package org.hfg.transform.instance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.hfg.model.Assignment;
import org.hfg.model.Block;
import org.hfg.model.Domain;
import org.hfg.model.HfgPackage;
import org.hfg.model.NamedElement;
import org.hfg.model.Parameter;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.Port;
import org.hfg.model.PortBinding;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Problems;
import org.hfg.transform.problem.Trace;

/** Opens every block instance below a scope, and binds its ports. The block graph must be sound. */
public final class Expansion {
  private final Trace trace;
  private final Problems problems;
  private final List<Scope> instances = new ArrayList<>();

  private Expansion(Trace trace, Problems problems) {
    this.trace = trace;
    this.problems = problems;
  }

  /** A scope and then all instances inside it, each before those that it holds. */
  public static List<Scope> of(Scope outermost, Trace trace, Problems problems) {
    Expansion expansion = new Expansion(trace, problems);
    expansion.open(outermost);
    return expansion.instances;
  }

  private void open(Scope scope) {
    instances.add(scope);
    for (Part part : scope.members(Part.class)) {
      if (part.getType() instanceof Block block && !block.eIsProxy()) {
        Scope inner = scope.child(part);
        problems.check(() -> bindPorts(scope, part, inner));
        checkSettings(part, inner);
        open(inner);
      }
    }
  }

  private void bindPorts(Scope outer, Part part, Scope inner) {
    String block = Words.quote(part.getType().getName());
    List<Port> ports = inner.members(Port.class);
    if (!part.getConnections().isEmpty()) {
      throw Mistake.at(
          "wrong-connection",
          trace.of(part.getConnections().get(0)),
          block
              + " is a block, so its ports are bound by name, as in ("
              + (ports.isEmpty() ? "port" : ports.get(0).getName())
              + " = point).");
    }
    Set<Port> bound = new HashSet<>();
    boolean sound = true;
    for (PortBinding binding : part.getBindings()) {
      sound &=
          problems.check(
              () -> {
                if (!bound.add(Mistake.linked(binding.getPort()))) {
                  throw Mistake.at(
                      "duplicate-binding",
                      trace.of(binding),
                      "The port "
                          + Words.quote(binding.getPort().getName())
                          + " of "
                          + Words.quote(part.getName())
                          + " is bound twice.");
                }
                checkKinds(binding);
                inner.bind(binding.getPort(), outer.locate(binding.getTerminal()));
              });
    }
    List<String> unbound =
        ports.stream().filter(port -> !bound.contains(port)).map(Port::getName).toList();
    if (sound && !unbound.isEmpty()) {
      throw Mistake.at(
          "unbound-port",
          trace.name(part),
          "The part "
              + Words.quote(part.getName())
              + " binds nothing to the "
              + (unbound.size() == 1 ? "port " : "ports ")
              + Words.names(unbound)
              + " of "
              + block
              + ".");
    }
  }

  private void checkKinds(PortBinding binding) {
    Optional<Domain> wanted = domainOf(binding.getPort());
    Optional<Domain> given = domainOf(Mistake.linked(binding.getTerminal()));
    if (!wanted.equals(given)) {
      throw Mistake.at(
          "wrong-domain",
          trace.of(binding, HfgPackage.Literals.PORT_BINDING__TERMINAL),
          "The port "
              + Words.quote(binding.getPort().getName())
              + " stands for "
              + describe(wanted)
              + ", but "
              + Words.quote(binding.getTerminal().getName())
              + " is "
              + describe(given)
              + ".");
    }
  }

  private static String describe(Optional<Domain> domain) {
    return domain
        .map(known -> "a point in the " + known.getName() + " domain")
        .orElse("a buffer of operands");
  }

  /** The domain of a point or of a port that stands for one, and nothing for any other element. */
  public static Optional<Domain> domainOf(NamedElement terminal) {
    if (terminal instanceof Point point) {
      return Optional.of(Mistake.linked(point.getDeclaration().getDomain()));
    } else if (terminal instanceof Port port && !port.getDeclaration().isBuffer()) {
      return Optional.of(Mistake.linked(port.getDeclaration().getDomain()));
    }
    return Optional.empty();
  }

  private void checkSettings(Part part, Scope inner) {
    String block = Words.quote(part.getType().getName());
    if (part.getValue() != null || !part.getLaws().isEmpty()) {
      problems.error(
          "unexpected-value",
          trace.of(part.getValue() == null ? part.getLaws().get(0) : part.getValue()),
          block
              + " is a block, so "
              + Words.quote(part.getName())
              + " takes no value or law. Set its parameters as in { name = value; }.");
    }
    Set<String> given = new HashSet<>();
    for (Assignment setting : part.getSettings()) {
      String name = setting.getName();
      if (inner.contents().parameter(name).isEmpty()) {
        List<String> known =
            inner.members(Parameter.class).stream().map(Parameter::getName).toList();
        problems.report(
            Mistake.unknown(
                "unknown-name",
                trace.of(setting, HfgPackage.Literals.ASSIGNMENT__NAME),
                "The block " + block + " has no parameter " + Words.quote(name) + ".",
                Suggestions.nearest(name, known),
                known.isEmpty() ? "" : "It has " + Words.names(known) + "."));
      } else if (!given.add(name)) {
        problems.error(
            "duplicate-setting",
            trace.of(setting, HfgPackage.Literals.ASSIGNMENT__NAME),
            Words.quote(name) + " is set twice in " + Words.quote(part.getName()) + ".");
      }
    }
  }
}
