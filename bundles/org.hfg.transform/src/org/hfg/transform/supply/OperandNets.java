package org.hfg.transform.supply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hfg.core.net.Operand;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Settings;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.model.NameReference;
import org.hfg.model.NamedElement;
import org.hfg.model.State;
import org.hfg.model.StateTerm;
import org.hfg.model.Transition;
import org.hfg.transform.instance.Contents;
import org.hfg.transform.instance.Located;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Trace;
import org.hfg.transform.setting.Assignments;
import org.hfg.transform.setting.Gauge;
import org.hfg.transform.setting.SettingsReader;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.value.References;
import org.hfg.transform.value.Value;

/** Reads the nets of operands, and the nets that stand alone. */
final class OperandNets {
  private static final Set<String> LEVELS = Set.of("initial", "final", "min", "max");

  private final Site site;
  private final Capabilities capabilities;
  private final SupplyVariables variables;
  private final List<OperandNet> nets = new ArrayList<>();
  private final Map<String, NamedElement> owners = new HashMap<>();
  private Links links;
  private int states;
  private int transitions;

  /** Where a net stands, and the unit of its tokens. */
  private record Home(String name, Scope scope, Optional<Operand> operand, CompoundUnit unit) {}

  OperandNets(Site site, Operands operands, Capabilities capabilities, SupplyVariables variables) {
    this.site = site;
    this.capabilities = capabilities;
    this.variables = variables;
    for (Located located : operands.withNets()) {
      org.hfg.model.Operand declared = (org.hfg.model.Operand) located.element();
      site.problems()
          .check(
              () -> {
                Operands.Entry entry = operands.of(located.scope(), declared);
                add(
                    declared,
                    declared.getNet(),
                    new Home(
                        declared.getName(),
                        located.scope(),
                        Optional.of(entry.operand()),
                        countsTokens(declared.getNet(), located.scope())
                            ? CompoundUnit.PLAIN
                            : entry.unit()));
              });
    }
    site.forEach(
        org.hfg.model.OperandNet.class,
        (scope, net) ->
            add(
                net,
                net,
                new Home(scope.path(net.getName()), scope, Optional.empty(), CompoundUnit.PLAIN)));
  }

  List<OperandNet> all() {
    return List.copyOf(nets);
  }

  private void add(NamedElement owner, org.hfg.model.OperandNet net, Home home) {
    Span span = site.trace().name(owner);
    NamedElement earlier = owners.putIfAbsent(home.name(), owner);
    if (earlier == owner) {
      requireShareable(net, home, span);
      return;
    } else if (earlier != null) {
      throw Mistake.of(
          Diagnostic.error(
                  "duplicate-name",
                  span,
                  "There is already a net of " + Words.quote(home.name()) + ".")
              .withNote(site.trace().name(earlier), "This is the first."));
    }
    if (repeatsName(net.getStates()) || repeatsName(net.getTransitions())) {
      throw Mistake.followOn();
    }
    Map<State, OperandNet.State> byDeclaration = new LinkedHashMap<>();
    net.getStates().forEach(state -> byDeclaration.put(state, state(state, home)));
    List<OperandNet.Transition> read =
        net.getTransitions().stream()
            .flatMap(
                transition ->
                    site
                        .problems()
                        .attempt(() -> transition(transition, byDeclaration, home))
                        .stream())
            .toList();
    nets.add(
        new OperandNet(
            home.name(),
            home.operand(),
            List.copyOf(byDeclaration.values()),
            read,
            Trace.documentation(owner),
            span));
  }

  private static boolean repeatsName(List<? extends NamedElement> elements) {
    return elements.stream().map(NamedElement::getName).distinct().count() < elements.size();
  }

  /** All instances of a block share its operand's net, so nothing in it may differ between them. */
  private static void requireShareable(org.hfg.model.OperandNet net, Home home, Span span) {
    Contents own = home.scope().contents();
    for (NameReference reference : References.in(net)) {
      String first = reference.getSegments().get(0);
      if (reference.getSegments().size() > 1
          ? own.element(first).isPresent()
          : own.parameter(first).isPresent()) {
        throw Mistake.at(
            "shared-net",
            span,
            "All instances of this block share the net of "
                + Words.quote(home.name())
                + ", so it cannot use their own "
                + Words.quote(first)
                + ". A 'net' that stands alone gives each instance its own.");
      }
    }
  }

  /**
   * A net whose states are all given as plain numbers counts tokens, whatever its operand's unit.
   */
  private boolean countsTokens(org.hfg.model.OperandNet net, Scope scope) {
    List<Value> levels =
        net.getStates().stream()
            .flatMap(state -> state.getSettings().stream())
            .filter(
                setting ->
                    LEVELS.contains(setting.getName()) && !Assignments.isFree(setting, scope))
            .flatMap(
                setting ->
                    site
                        .problems()
                        .attempt(() -> site.context().in(scope).evaluate(setting.getValue()))
                        .stream())
            .filter(level -> !level.fitsAnyUnit())
            .toList();
    return !levels.isEmpty() && levels.stream().allMatch(level -> level.unit().isPlain());
  }

  private OperandNet.State state(State declared, Home home) {
    String name = home.name() + "." + declared.getName();
    Settings settings =
        site.settings()
            .read(site.assignments(declared, name, home.scope()), Gauge.stock(home.unit()))
            .settings();
    OperandNet.State state =
        new OperandNet.State(states++, name, settings, site.trace().name(declared));
    variables.add(state, home.unit());
    return state;
  }

  private OperandNet.Transition transition(
      Transition declared, Map<State, OperandNet.State> known, Home home) {
    String name = home.name() + "." + declared.getName();
    List<OperandNet.StateArc> inputs = arcs(declared.getInputs(), known, home);
    List<OperandNet.StateArc> outputs = arcs(declared.getOutputs(), known, home);
    Gauge gauge =
        Gauge.rate(
            home.unit(),
            Stream.concat(outputs.stream(), inputs.stream())
                .findFirst()
                .map(OperandNet.StateArc::weight)
                .orElse(1.0));
    SettingsReader.Result read =
        site.settings().read(site.assignments(declared, name, home.scope()), gauge);
    Optional<List<OperandNet.Link>> linked = Optional.empty();
    if (!declared.getSynchronizations().isEmpty()) {
      links = links == null ? new Links(site, capabilities) : links;
      linked =
          Optional.of(
              links.of(
                  declared, home.scope(), home.operand().isPresent() ? "" : home.scope().path("")));
    }
    OperandNet.Transition transition =
        new OperandNet.Transition(
            transitions++,
            name,
            inputs,
            outputs,
            linked,
            read.settings(),
            site.trace().name(declared));
    variables.add(transition, gauge, home.name(), read.bounds());
    return transition;
  }

  private List<OperandNet.StateArc> arcs(
      List<StateTerm> terms, Map<State, OperandNet.State> known, Home home) {
    Map<State, Double> weights = new LinkedHashMap<>();
    for (StateTerm term : terms) {
      State state = Mistake.linked(term.getState());
      weights.merge(
          state,
          Operands.weight(
              term,
              home.unit(),
              "The weight of " + Words.quote(state.getName()),
              site.context().in(home.scope())),
          Double::sum);
    }
    return weights.entrySet().stream()
        .filter(term -> term.getValue() != 0)
        .map(term -> new OperandNet.StateArc(known.get(term.getKey()), term.getValue()))
        .toList();
  }
}
