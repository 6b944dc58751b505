package org.hfg.transform.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.net.Parameter;
import org.hfg.core.source.Span;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.hfg.model.Assignment;
import org.hfg.model.Expression;
import org.hfg.model.NameReference;
import org.hfg.model.Part;
import org.hfg.transform.ParameterOverride;
import org.hfg.transform.instance.Located;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Trace;

/**
 * The values of parameters, each computed once for each instance. A depth-first search with its own
 * stack evaluates what a parameter needs before the parameter, so a chain may have any length.
 */
public final class Parameters {
  private final Context context;
  private final Map<Located, Expression> overrides = new HashMap<>();
  private final Map<Located, Optional<Value>> values = new HashMap<>();
  private Scope overridesScope;

  /** The expression that gives a parameter its value, and the scope of the names in it. */
  private record Definition(Expression expression, Scope scope, Optional<Located> replaced) {}

  private record Frame(Located parameter, Definition definition, Iterator<Located> needs) {}

  Parameters(Context context) {
    this.context = context;
  }

  /** The parameter that a path names, through block instances if it has several segments. */
  public static Optional<Located> find(Scope scope, List<String> path) {
    String name = path.get(path.size() - 1);
    Optional<Scope> holder = holder(scope, path);
    Optional<Located> own = holder.flatMap(inner -> declared(inner, name));
    return own.isPresent() || path.size() > 1
        ? own
        : scope.visible().stream().flatMap(outer -> declared(outer, name).stream()).findFirst();
  }

  private static Optional<Located> declared(Scope scope, String name) {
    return scope.contents().parameter(name).map(parameter -> new Located(scope, parameter));
  }

  private static Optional<Scope> holder(Scope scope, List<String> path) {
    Optional<Scope> holder = Optional.of(scope);
    for (String segment : path.subList(0, path.size() - 1)) {
      holder = holder.flatMap(outer -> outer.child(segment));
    }
    return holder;
  }

  /** The names of the parameters that an unknown path may have meant. */
  static List<String> namesLike(Scope scope, List<String> path) {
    List<String> names = new ArrayList<>();
    String prefix =
        path.subList(0, path.size() - 1).stream()
            .map(segment -> segment + ".")
            .collect(Collectors.joining());
    for (Scope holder :
        path.size() == 1 ? scope.visible() : holder(scope, path).stream().toList()) {
      holder
          .members(org.hfg.model.Parameter.class)
          .forEach(parameter -> names.add(prefix + parameter.getName()));
    }
    for (Part part : names.isEmpty() ? scope.members(Part.class) : List.<Part>of()) {
      scope
          .child(part.getName())
          .ifPresent(
              inner ->
                  inner
                      .members(org.hfg.model.Parameter.class)
                      .forEach(parameter -> names.add(part.getName() + "." + parameter.getName())));
    }
    return names;
  }

  /** The parameter that a path must name. */
  public static Located require(Scope scope, List<String> path, Span span) {
    return find(scope, path)
        .orElseThrow(
            () -> {
              String name = String.join(".", path);
              List<String> known = namesLike(scope, path);
              return Mistake.unknown(
                  "unknown-name",
                  span,
                  "There is no parameter " + Words.quote(name) + ".",
                  Suggestions.nearest(name, known),
                  known.isEmpty()
                      ? "Only a 'param' can be given another value."
                      : "The model has " + Words.names(known) + ".");
            });
  }

  /** Replaces the values of parameters, before any is evaluated. */
  public void override(Scope system, List<ParameterOverride> given) {
    overridesScope = system;
    for (ParameterOverride override : given) {
      context.problems().check(() -> overrides.put(target(system, override), override.value()));
    }
  }

  /** A path from outside may lack the quotes that its names would need in a model. */
  private static Located target(Scope system, ParameterOverride override) {
    String whole = String.join(".", override.path());
    return find(system, override.path())
        .or(() -> find(system, List.of(whole)))
        .orElseGet(() -> require(system, List.of(whole.split("[.]", -1)), override.span()));
  }

  /** A parameter's value; a mistake in it is reported once, and silently ends whatever uses it. */
  public Value value(Located parameter) {
    return valueIfSound(parameter).orElseThrow(Mistake::followOn);
  }

  public Optional<Value> valueIfSound(Located parameter) {
    if (!values.containsKey(parameter)) {
      resolve(parameter);
    }
    return values.get(parameter);
  }

  private void resolve(Located wanted) {
    Deque<Frame> stack = new ArrayDeque<>(List.of(frame(wanted)));
    Set<Located> open = new HashSet<>(Set.of(wanted));
    while (!stack.isEmpty()) {
      Frame top = stack.peek();
      if (values.containsKey(top.parameter()) || !top.needs().hasNext()) {
        if (!values.containsKey(top.parameter())) {
          values.put(top.parameter(), context.problems().attempt(() -> evaluate(top)));
        }
        open.remove(stack.pop().parameter());
        continue;
      }
      Located need = top.needs().next();
      if (values.containsKey(need)) {
        continue;
      }
      if (open.add(need)) {
        stack.push(frame(need));
      } else {
        refuseCycle(stack, need);
      }
    }
  }

  private Frame frame(Located parameter) {
    Definition definition = definition(parameter);
    List<Located> needs = new ArrayList<>();
    definition.replaced().ifPresent(needs::add);
    for (NameReference reference : References.in(definition.expression())) {
      find(definition.scope(), reference.getSegments()).ifPresent(needs::add);
    }
    return new Frame(parameter, definition, needs.iterator());
  }

  private Definition definition(Located parameter) {
    Scope scope = parameter.scope();
    Supplier<Optional<Located>> declared =
        () ->
            Optional.of(
                new Located(context.scopes().untouched(scope.namespace()), parameter.element()));
    if (overrides.containsKey(parameter)) {
      return new Definition(overrides.get(parameter), overridesScope, declared.get());
    }
    for (Located instance : scope.origin().stream().toList()) {
      for (Assignment setting : ((Part) instance.element()).getSettings()) {
        if (setting.getName().equals(parameter.element().getName())) {
          return new Definition(setting.getValue(), instance.scope(), declared.get());
        }
      }
    }
    return new Definition(
        ((org.hfg.model.Parameter) parameter.element()).getValue(), scope, Optional.empty());
  }

  private Value evaluate(Frame frame) {
    Definition definition = frame.definition();
    Evaluator evaluator = context.in(definition.scope());
    if (definition.replaced().isEmpty()) {
      return evaluator.evaluate(definition.expression());
    }
    return replacing(
            frame.parameter(),
            evaluator.read(
                definition.expression(), "The parameter " + Words.quote(frame.parameter().name())))
        .value();
  }

  /** Requires that a value can stand in for the one that a parameter is declared with. */
  public Reading replacing(Located parameter, Reading given) {
    Value declared =
        value(
            new Located(
                context.scopes().untouched(parameter.scope().namespace()), parameter.element()));
    return declared.fitsAnyUnit() ? given : given.in(declared.unit());
  }

  private void refuseCycle(Deque<Frame> stack, Located start) {
    List<Frame> cycle = new ArrayList<>();
    stack
        .descendingIterator()
        .forEachRemaining(
            frame -> {
              if (!cycle.isEmpty() || frame.parameter().equals(start)) {
                cycle.add(frame);
                values.put(frame.parameter(), Optional.empty());
              }
            });
    List<String> names = cycle.stream().map(frame -> frame.parameter().name()).toList();
    String message =
        names.size() == 1
            ? "The parameter " + Words.names(names) + " is defined by itself."
            : "The parameters " + Words.names(names) + " are defined by each other.";
    Set<EObject> members =
        cycle.stream().map(frame -> frame.parameter().element()).collect(Collectors.toSet());
    context
        .problems()
        .report(
            Mistake.at(
                    "parameter-cycle",
                    context.trace().of(cycle.get(0).definition().expression()),
                    message)
                .causedBy(members));
  }

  /** The parameters that a scope declares, without those that are wrong. */
  public List<Parameter> of(Scope scope) {
    List<Parameter> found = new ArrayList<>();
    for (org.hfg.model.Parameter declared : scope.members(org.hfg.model.Parameter.class)) {
      Located parameter = new Located(scope, declared);
      valueIfSound(parameter)
          .ifPresent(
              value ->
                  found.add(
                      new Parameter(
                          parameter.name(),
                          value.quantity(),
                          Trace.documentation(declared),
                          context.trace().name(declared))));
    }
    return found;
  }
}
