package org.hfg.solver.march;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Domain;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Limits;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.core.study.Simulation;
import org.hfg.core.unit.Unit;
import org.hfg.solver.sparse.NullSpace;
import org.hfg.solver.sparse.RowMatrix;

/** Says, in the model's names, why a simulation cannot go on. */
record Failures(Network network, Simulation study) {
  /** A time in the study's unit. */
  String show(double time) {
    Unit unit = study.head().timeUnit();
    return unit.show(time / unit.scale());
  }

  private String opening(double time) {
    return time == 0 ? "The" : "From " + show(time) + " on, the";
  }

  /** An impulse that no store limits: the equations have no single solution. */
  ModelException illPosed(Impulse impulse, double time) {
    List<Part> parts = network.model.parts().stream().filter(impulse::touches).toList();
    List<Part> named = parts.stream().filter(part -> !part.resource().implied()).toList();
    String names = Words.names((named.isEmpty() ? parts : named).stream().map(Part::name).toList());
    if (impulse.points().isEmpty()) {
      Branch branch = network.branches.get(impulse.through().firstKey());
      return ModelException.wrongInput(
          "source-loop",
          parts.get(parts.size() - 1).span(),
          opening(time)
              + " loop through "
              + names
              + " sets one "
              + branch.domain().acrossName()
              + " twice, and nothing determines the "
              + branch.domain().throughName()
              + " round it.");
    }
    Place point = impulse.points().get(0);
    Domain domain = point.operand().domain().orElseThrow();
    String points = Words.names(impulse.points().stream().map(Place::name).toList());
    if (parts.isEmpty()) {
      return ModelException.wrongInput(
          "no-ground",
          point.span(),
          opening(time)
              + " "
              + domain.acrossName()
              + " at "
              + points
              + " is not determined, because no part leads from there to a ground.");
    }
    return ModelException.wrongInput(
        "no-path",
        parts.get(parts.size() - 1).span(),
        opening(time)
            + " "
            + domain.throughName()
            + " of "
            + names
            + " has no other path, and nothing determines the "
            + domain.acrossName()
            + " at "
            + points
            + ".");
  }

  /** A matrix that is singular through its values, as where resistances cancel. */
  ModelException undetermined(RowMatrix matrix, double time) {
    List<String> names = new ArrayList<>();
    Span span = study.span();
    for (int unknown :
        NullSpace.of(matrix).stream()
            .limit(1)
            .flatMap(vector -> vector.headMap(network.size()).keySet().stream())
            .toList()) {
      if (unknown < network.points.size()) {
        names.add(network.points.get(unknown).name());
      } else {
        Capability flow = network.flows.get(unknown - network.points.size());
        names.add(flow.name());
        span = flow.span();
      }
    }
    return ModelException.wrongInput(
        "undetermined",
        span,
        opening(time)
            + " laws of the parts do not determine the values"
            + (names.isEmpty() ? "" : " at " + Words.names(names))
            + ", because they cancel each other.");
  }

  ModelException noValue(Part part, double time) {
    return stop(
        "no-value",
        part.span(),
        Words.quote(part.name()) + " has no finite value at " + show(time) + ".");
  }

  ModelException noSlope(Part part, double time) {
    return stop(
        "no-value",
        part.span(),
        "A store follows the value of "
            + Words.quote(part.name())
            + ", whose rate of change is not finite at "
            + show(time)
            + ".");
  }

  ModelException unsolved(Part part, double time) {
    return stop(
        "law-not-solved",
        part.span(),
        "At "
            + show(time)
            + " Newton's method finds no values that satisfy both the law of "
            + Words.quote(part.name())
            + " and the rest of the network. The law may have no solution there"
            + (study.method() == Simulation.Method.DEFAULT
                ? ", or the values may be growing without bound."
                : ", or the step may be too long; the default method chooses its own."));
  }

  ModelException negativeRoot(Part part, double time) {
    return stop(
        "law-out-of-range",
        part.span(),
        "At "
            + show(time)
            + " the law of "
            + Words.quote(part.name())
            + " takes a root of a negative number. If the flow can reverse, write sign(x) * sqrt(abs(x)).");
  }

  /** Names the store that held the most energy in the last finite states. */
  ModelException diverged(double[] states, double time) {
    Optional<Part> part =
        IntStream.range(0, states.length)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i -> Math.abs(states[i]) * Math.sqrt(network.stores.get(i).capacity())))
            .map(i -> network.stores.get(i).part());
    return stop(
        "diverges",
        part.map(Part::span).orElse(study.span()),
        "The values"
            + part.map(found -> " of " + Words.quote(found.name())).orElse("")
            + " grow without bound near "
            + show(time)
            + ".");
  }

  ModelException tooFast(double time, double step) {
    return stop(
        "too-many-steps",
        study.span(),
        "Near "
            + show(time)
            + " the model needs steps of "
            + show(step)
            + ", so "
            + Words.quote(study.name())
            + " would pass the limit of "
            + Words.count(Limits.SIMULATION_STEPS, "step")
            + ". Shorten the duration, damp or smooth what changes so fast, or pass over it with 'method = backwardEuler;'.");
  }

  ModelException unstable(Part part, double soundStep, double time) {
    return stop(
        "unstable-step",
        study.head().stepSpan(),
        "Euler's method is unstable at a step of "
            + show(study.step())
            + (time == 0 ? "" : " near " + show(time))
            + ": it would amplify a mode of "
            + Words.quote(part.name())
            + " more than tenfold. Use a step of "
            + show(soundStep)
            + ", or leave out 'method' for the default method, which is stable at any step.");
  }

  /** The same for an optimization, which has no other method and goes on. */
  Diagnostic unstablePlan(Part part, double soundStep) {
    return Diagnostic.warning(
        "unstable-step",
        study.head().stepSpan(),
        "Euler's equations are unstable at a step of "
            + show(study.step())
            + ": they amplify a mode of "
            + Words.quote(part.name())
            + " more than tenfold, so the plan may be far from the real system. Use a step of "
            + show(soundStep)
            + ".");
  }

  private static ModelException stop(String code, Span span, String message) {
    return ModelException.noSolution(Diagnostic.error(code, span, message));
  }
}
