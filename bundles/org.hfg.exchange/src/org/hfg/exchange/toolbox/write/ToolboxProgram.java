package org.hfg.exchange.toolbox.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Place;
import org.hfg.core.net.Resource;
import org.hfg.core.net.Setting;
import org.hfg.core.study.Optimization;
import org.hfg.exchange.toolbox.FlagNames;

/** A study as the toolbox's HFNMCF data. They have its optimum only if there are no misfits. */
final class ToolboxProgram {
  private final Optimization study;
  private final Sheet sheet = new Sheet();
  private final Misfits misfits = new Misfits();
  private final Map<Capability, FiringAttributes.Firing> processes = new LinkedHashMap<>();

  ToolboxProgram(SystemModel model, Optimization study, List<Host> hosts) {
    this.study = study;
    Map<String, String> root = sheet.of(model);
    root.put("analysisMethod", "HFNMCF");
    root.put("optimizer", "HiGHS");
    root.put("simHorizon", Integer.toString(study.steps() + 1));
    root.put("deltaT", "1");
    FlagNames.OF_ROOT.forEach(flag -> root.put(flag, "false"));
    root.put("hasESN_STF1", Boolean.toString(!model.net().buffers().isEmpty()));
    for (Capability capability : model.net().capabilities()) {
      processes.put(
          capability,
          FiringAttributes.Firing.of(Figures.of(capability, study), sheet.of(capability)));
    }
    new FiringAttributes(study, root, true, misfits).write(List.copyOf(processes.values()));
    if (!model.net().buffers().isEmpty()) {
      new MarkingAttributes(study, root, true, buffers(model.net(), hosts.size())).write(misfits);
    }
    for (Host host : hosts) {
      FlagNames.OF_OPERAND.forEach(flag -> sheet.of(host).put(flag, "false"));
      host.net().ifPresent(net -> addNet(net, sheet.of(host)));
    }
  }

  Sheet sheet() {
    return sheet;
  }

  List<String> misfits() {
    return misfits.phrases();
  }

  /** The file's operands begin with the model's, in their order. */
  private List<MarkingAttributes.Holder> buffers(EngineeringSystemNet net, int operands) {
    Map<Resource, List<Figures>> places = new IdentityHashMap<>();
    net.buffers()
        .forEach(
            buffer ->
                places.put(buffer, new ArrayList<>(Collections.nCopies(operands, Figures.EMPTY))));
    for (Place place : net.places()) {
      if (place.role() == Place.Role.STORE) {
        places.get(place.buffer()).set(place.operand().index(), Figures.of(place, study));
      }
    }
    return net.buffers().stream()
        .map(buffer -> new MarkingAttributes.Holder(places.get(buffer), sheet.of(buffer)))
        .toList();
  }

  private void addNet(OperandNet net, Map<String, String> flags) {
    flags.put("hasOperandNet_STF1", "true");
    if (net.transitions().stream()
        .anyMatch(transition -> !transition.links().orElse(List.of()).isEmpty())) {
      flags.put("hasSyncMatNeg", "true");
    }
    new FiringAttributes(study, flags, false, misfits)
        .write(net.transitions().stream().map(this::firing).toList());
    List<MarkingAttributes.Holder> states =
        net.states().stream()
            .map(
                state ->
                    new MarkingAttributes.Holder(
                        List.of(Figures.of(state, study)), sheet.of(state)))
            .toList();
    new MarkingAttributes(study, flags, false, states).write(misfits);
  }

  /** A linked transition starts with its capabilities, and finishes with them by their duration. */
  private FiringAttributes.Firing firing(OperandNet.Transition transition) {
    Figures figures = Figures.of(transition, study);
    FiringAttributes.Firing own = FiringAttributes.Firing.of(figures, sheet.of(transition));
    List<FiringAttributes.Firing> linked =
        transition.links().orElse(List.of()).stream()
            .map(link -> processes.get(link.capability()))
            .toList();
    if (linked.isEmpty()) {
      return own;
    }
    double duration = figures.has(Setting.DURATION) ? own.duration() : linked.get(0).duration();
    if (linked.stream().anyMatch(process -> process.duration() != duration)) {
      misfits.add("links with different durations", figures);
    }
    boolean reverses =
        !figures.has(Setting.MIN) && linked.stream().anyMatch(process -> process.least() < 0);
    return new FiringAttributes.Firing(
        figures, own.attributes(), duration, reverses ? -Figures.INF : own.least());
  }
}
