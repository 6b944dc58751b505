package org.hfg.exchange.toolbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hfg.core.source.Words;
import org.hfg.model.Member;
import org.hfg.model.Operand;
import org.hfg.model.Optimization;
import org.hfg.model.StringLiteral;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Transition;
import org.hfg.model.Weighted;

/**
 * Turns the HFNMCF data of a file into settings and a study with the same optimum, following the
 * program that version 4.6 of the toolbox builds. Where that cannot be done, the study says why.
 */
final class Program {
  private static final Pattern HYDROLOGY = Pattern.compile("hasResistance|hasUE.*ExoConstraint");

  private static final Pattern DEVICE =
      Pattern.compile("(?i)resistance|reactance|susceptance|impedance|admittance|ang(min|max)");

  private final Lfes lfes;
  private final Entry root;
  private final Notes notes;
  private final Optimization study = Build.named(Build.FACTORY.createOptimization(), "HFNMCF");
  private final List<Member> members = new ArrayList<>();
  private final Map<Deed, Firing> firings = new HashMap<>();
  private boolean hasData;

  private Program(Lfes lfes) {
    this.lfes = lfes;
    this.root = lfes.root();
    this.notes = lfes.notes();
  }

  /** Adds the settings, and returns the constraints and the study, if the file has a program. */
  static List<Member> read(Lfes lfes) {
    Program program = new Program(lfes);
    program.read();
    return program.members;
  }

  private void read() {
    String method = root.text("analysisMethod");
    if (method.equalsIgnoreCase("HFNMCF")) {
      notes.attempt(this::readData);
      refuseUnknownRules();
    } else if (OwnData.isPresent(root)) {
      notes.attempt(() -> members.addAll(OwnData.read(lfes, study)));
      hasData = true;
    } else if (!method.equals("default")) {
      refuseHydrology();
      if (!method.isEmpty()) {
        notes.add(
            "not-imported",
            "Only the structure is imported, and not the analysis",
            Words.quote(method),
            root);
      }
    }
    if (!hasData) {
      lfes.applyLinks();
    }
    notes.refusal().ifPresent(this::markUnsupported);
    if (!study.getSettings().isEmpty()) {
      members.add(study);
    }
  }

  private void markUnsupported(String cause) {
    StringLiteral text = Build.FACTORY.createStringLiteral();
    text.setValue(cause);
    if (study.getSettings().isEmpty()) {
      Build.set(study, "steps", Build.number(1));
      Build.set(study, "step", Build.number(1));
    }
    Build.set(study, "unsupported", text);
    study.setDocumentation(
        "This model lacks a part of the original's program, so it would have another optimum.");
  }

  private void readData() {
    Flags flags = new Flags(root);
    flags.check(FlagNames.OF_ROOT, notes);
    root.children("Operand").forEach(this::checkFlags);
    if (Owners.isFlat(root)) {
      throw new Obstacle(
          root,
          "lists its processes flat, where the data of a buffer cannot be told from those of a process.");
    }
    Clock clock = Clock.read(root, Leftovers.visited(root).anyMatch(Program::firesWhole));
    hasData = true;
    Build.set(study, "steps", Build.number(clock.steps()));
    Build.set(study, "step", Build.number(clock.step()));
    notes.attempt(() -> readSystemNet(flags, clock));
    lfes.nets().forEach(net -> members.addAll(NetProgram.read(lfes, net, clock, firings)));
    if (Leftovers.visited(root).anyMatch(entry -> !entry.peek("duration").matches("0*"))) {
      Build.set(study, "overrun", Build.path(List.of("true")));
    }
    if (clock.weightFactor() != 1) {
      scaleWeights(clock.weightFactor());
    }
  }

  /** An operand without a net needs no flags. */
  private void checkFlags(Entry operand) {
    boolean hasNet = !operand.allChildren().isEmpty();
    new Flags(operand)
        .check(
            FlagNames.OF_OPERAND.stream().filter(flag -> hasNet || operand.has(flag)).toList(),
            notes);
  }

  private static boolean firesWhole(Entry entry) {
    return entry.tag().matches(".*(Process|Transition)")
        && entry.peek("varDomain").matches(".*(integer|binary).*");
  }

  private void readSystemNet(Flags flags, Clock clock) {
    List<Deed> deeds = lfes.deeds().all();
    boolean balanced = flags.isOn("hasESN_STF1", !lfes.owners().all().isEmpty());
    if (!balanced && !flags.isOn("hasESN_STF2")) {
      return;
    }
    FiringReader reader =
        new FiringReader(flags, true, deeds.stream().map(Deed::entry).toList(), clock, notes);
    deeds.forEach(deed -> notes.attempt(() -> firings.put(deed, reader.read(deed.entry()))));
    firings.forEach(
        (deed, firing) -> {
          firing.writeDuration(deed.capability(), clock);
          firing.write(deed.capability(), clock);
        });
    Stores stores = new Stores(deeds, firings, clock);
    List<Operand> operands = lfes.operands().all();
    for (Owner owner : lfes.owners().all()) {
      if (owner.isBuffer() && balanced) {
        notes.attempt(() -> stores.add(owner, operands, flags));
      } else if (owner.isBuffer()) {
        stores.addUnbalanced(owner, operands);
      }
    }
  }

  private void scaleWeights(double factor) {
    List<Weighted> terms = new ArrayList<>();
    for (TransformationProcess process : lfes.deeds().processes()) {
      terms.addAll(process.getInputs());
      terms.addAll(process.getOutputs());
    }
    for (Net net : lfes.nets()) {
      for (Transition transition : net.net().getTransitions()) {
        terms.addAll(transition.getInputs());
        terms.addAll(transition.getOutputs());
      }
    }
    terms.forEach(term -> Build.weighted(term, Build.weightOf(term) * factor));
    notes.quirk(
        "To keep firings whole, the step is 1 and all weights are multiplied by the 'deltaT' of",
        root);
  }

  private void refuseUnknownRules() {
    String rules = root.text("subAnalysisMethod");
    if (!rules.matches("(?i)|default|none")) {
      notes.refuse(
          new Obstacle(
              root,
              "has the 'subAnalysisMethod' "
                  + Words.quote(rules)
                  + ", whose rules are not in the file."));
    }
    Leftovers.visited(root).forEach(this::refuseUnknownParts);
  }

  private void refuseUnknownParts(Entry entry) {
    Leftovers.raisedFlags(entry).stream()
        .filter(flag -> !isIdle(entry, flag))
        .forEach(flag -> refuseFlag(entry, flag));
    for (String attribute : entry.unread()) {
      if (DEVICE.matcher(attribute).matches()) {
        notes.refuse(
            new Obstacle(
                entry,
                "has "
                    + Words.quote(attribute)
                    + ", which belongs to a device model that is not in the file."));
      }
    }
    entry.allChildren().stream()
        .filter(child -> !child.isVisited() && !child.unread().isEmpty())
        .forEach(
            child ->
                notes.refuse(
                    new Obstacle(
                        child, "is of an unknown kind, and may be a part of the program.")));
  }

  /** The toolbox never reads the one flag, nor those of a net that it does not solve. */
  private static boolean isIdle(Entry entry, String flag) {
    Flags flags = new Flags(entry);
    return flag.equals("hasProcessRamp")
        || flag.matches("has(Place|Transition|OperandNet).*")
            && !flags.isOn("hasOperandNet_STF1")
            && !flags.isOn("hasOperandNet_STF2");
  }

  private void refuseHydrology() {
    Leftovers.visited(root)
        .forEach(
            entry ->
                Leftovers.raisedFlags(entry).stream()
                    .filter(HYDROLOGY.asMatchPredicate())
                    .forEach(flag -> refuseFlag(entry, flag)));
  }

  private void refuseFlag(Entry entry, String flag) {
    String meaning = "a rule that is not known";
    if (flag.equals("hasResistance")) {
      meaning = "a device model that is not in the file";
    } else if (flag.endsWith("ExoConstraint")) {
      meaning =
          "the series "
              + Words.quote(entry.peek(flag.contains("Minus") ? "CUMinus" : "CUPlus"))
              + ", which is not in the file";
    }
    notes.refuse(
        new Obstacle(entry, "switches on " + Words.quote(flag) + ", and so " + meaning + "."));
  }
}
