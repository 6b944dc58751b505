package org.hfg.exchange.toolbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hfg.core.net.Setting;
import org.hfg.core.source.Words;
import org.hfg.model.Constraint;
import org.hfg.model.Expression;
import org.hfg.model.Member;
import org.hfg.model.Operator;
import org.hfg.model.Relation;
import org.hfg.model.State;

/** Gives an operand net its data, and ties its transitions to capabilities as its flags say. */
final class NetProgram {
  private final Lfes lfes;
  private final Net net;
  private final Flags flags;
  private final Clock clock;
  private final Map<Deed, Firing> processes;
  private final List<Member> constraints = new ArrayList<>();

  private NetProgram(Lfes lfes, Net net, Clock clock, Map<Deed, Firing> processes) {
    this.lfes = lfes;
    this.net = net;
    this.flags = new Flags(net.entry());
    this.clock = clock;
    this.processes = processes;
  }

  /** Returns the constraints that stand for links which {@code on} cannot say. */
  static List<Member> read(Lfes lfes, Net net, Clock clock, Map<Deed, Firing> processes) {
    NetProgram program = new NetProgram(lfes, net, clock, processes);
    lfes.notes().attempt(program::read);
    return program.constraints;
  }

  private void read() {
    boolean balanced = flags.isOn("hasOperandNet_STF1", net.entry().tag().equals("Operand"));
    net.states()
        .forEach((state, entry) -> lfes.notes().attempt(() -> readState(state, entry, balanced)));
    if (!balanced && !flags.isOn("hasOperandNet_STF2")) {
      net.steps().forEach(lfes.links()::apply);
      return;
    }
    FiringReader reader =
        new FiringReader(
            flags, false, net.steps().stream().map(Net.Step::entry).toList(), clock, lfes.notes());
    net.steps()
        .forEach(
            step -> lfes.notes().attempt(() -> readTransition(step, reader.read(step.entry()))));
  }

  /** A net that the toolbox does not balance must hold nothing back. */
  private void readState(State state, Entry entry, boolean balanced) {
    Markings.write(
        balanced
            ? Markings.ofState(entry, flags, clock, lfes.notes())
            : Decision.within(Domain.REAL),
        balanced && flags.isOn("hasOperandNetEnablingConstraint"),
        state,
        clock);
  }

  private void readTransition(Net.Step step, Firing firing) {
    boolean linked = !step.links().isEmpty();
    boolean starts = flags.isOn("hasSyncMatNeg", linked);
    boolean finishes = flags.isOn("hasSyncMatPos", linked);
    if ((starts || finishes) && !step.strays().isEmpty()) {
      throw new Obstacle(
          step.entry(),
          "is synchronised with " + Words.names(step.strays()) + ", which no resource has.");
    } else if (linked && (starts || finishes)) {
      synchronise(step, firing, starts, finishes);
    } else {
      firing.writeDuration(step.transition(), clock);
      if (linked) {
        lfes.notes()
            .passOver(
                "Links are passed over where 'hasSyncMatNeg' and 'hasSyncMatPos' are off",
                step.entry());
      }
    }
    firing.write(step.transition(), clock);
  }

  /** An {@code on} list ties starts and finishes at once; one of the two takes a constraint. */
  private void synchronise(Net.Step step, Firing firing, boolean starts, boolean finishes) {
    if (!processes.keySet().containsAll(step.links().keySet())) {
      throw new Obstacle(step.entry(), "is synchronised with processes that the program lacks.");
    }
    List<Firing> linked = step.links().keySet().stream().map(processes::get).toList();
    boolean tiesFinishes = finishes && tiesFinishes(step, firing, linked, starts);
    boolean inStep =
        firing.timing() != Firing.Timing.FREE
            && linked.stream().allMatch(other -> other.duration() == firing.duration());
    if (starts && (inStep || tiesFinishes)) {
      lfes.links().apply(step);
      if (!inStep && firing.timing() == Firing.Timing.DELAYED) {
        Build.set(step.transition(), Setting.DURATION, firing.duration() * clock.step());
      } else if (!inStep) {
        firing.writeDuration(step.transition(), clock);
      }
      if (firing.start().low().is(0) && !linked.stream().allMatch(Firing::isForward)) {
        Build.set(step.transition(), Setting.MIN, 0);
      }
    } else {
      firing.writeDuration(step.transition(), clock);
      constraints.add(equation(step, starts ? "start" : "finish"));
    }
  }

  /** Where one side's finishes are tied to nothing, they can follow the other's unless limited. */
  private static boolean tiesFinishes(
      Net.Step step, Firing firing, List<Firing> linked, boolean starts) {
    if (firing.timing() != Firing.Timing.INSTANT
        && linked.get(0).timing() != Firing.Timing.INSTANT) {
      return true;
    }
    boolean sameDelay = linked.stream().map(Firing::duration).distinct().count() == 1;
    boolean anySum =
        !firing.finish().whole()
            && firing.finish().high().is(Decision.INF)
            && linked.stream().allMatch(Firing::isForward);
    if (!starts
        || firing.timing() == Firing.Timing.FREE
        || !sameDelay && !anySum
        || firing.limitsFinishes()
        || linked.stream().anyMatch(Firing::limitsFinishes)) {
      throw new Obstacle(
          step.entry(),
          "is synchronised by 'hasSyncMatPos' with finishes that the toolbox does not tie to their starts, since no duration counts.");
    }
    return false;
  }

  private Constraint equation(Net.Step step, String variable) {
    List<Expression> terms = new ArrayList<>();
    step.links()
        .forEach(
            (deed, weight) ->
                terms.add(
                    weight == 1
                        ? column(deed.path(), variable)
                        : Build.operation(
                            Operator.MULTIPLY,
                            List.of(Build.number(weight), column(deed.path(), variable)))));
    String name = step.transition().getName();
    Constraint constraint =
        Build.named(Build.FACTORY.createConstraint(), net.name() + " " + name + " link");
    constraint.setLeft(column(List.of(net.name(), name), variable));
    constraint.setRelation(Relation.EQUAL);
    constraint.setRight(Build.operation(Operator.ADD, terms));
    return constraint;
  }

  private static Expression column(List<String> path, String variable) {
    return Build.path(Stream.concat(path.stream(), Stream.of(variable)).toList());
  }
}
