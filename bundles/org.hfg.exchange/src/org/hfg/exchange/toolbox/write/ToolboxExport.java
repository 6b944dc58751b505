package org.hfg.exchange.toolbox.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Constraint;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Place;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.exchange.Export;
import org.hfg.exchange.toolbox.OwnData;

/** Writes a model for the HFGT Toolbox. The file claims an HFNMCF only if that has our optimum. */
public final class ToolboxExport {
  private final SystemModel model;
  private final Labels labels;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private ToolboxExport(SystemModel model) {
    this.model = model;
    this.labels = new Labels(model);
  }

  public static Export of(SystemModel model, Optional<Optimization> study) {
    ToolboxExport export = new ToolboxExport(model);
    Legs legs = new Legs(model, export.labels);
    Sheet sheet = export.program(study);
    export.warnOfStructure(legs);
    String scenario = study.map(Optimization::name).orElse("base");
    return Export.ofFile(
        out -> new LfesWriter(model, export.labels, legs, sheet, out).write(scenario),
        export.warnings);
  }

  private void warn(String message) {
    warnings.add(Diagnostic.warning("not-exported", model.span(), message));
  }

  private Sheet program(Optional<Optimization> wanted) {
    List<String> lost = lost(wanted);
    if (!lost.isEmpty()) {
      warn(
          "The file has the structure alone, since it cannot hold "
              + String.join(", nor ", lost)
              + ".");
    }
    if (!lost.isEmpty() || wanted.isEmpty()) {
      return new Sheet();
    }
    Optimization study = wanted.get();
    warnOfStudy(study);
    ToolboxProgram program = new ToolboxProgram(model, study, labels.hosts());
    if (program.misfits().isEmpty()) {
      return program.sheet();
    }
    warn(
        "The toolbox's program cannot hold "
            + String.join(", nor ", program.misfits())
            + ". So the file claims no HFNMCF, and keeps its data in '"
            + OwnData.PREFIX
            + "' attributes that only 'hfg import' reads.");
    return OwnProgram.of(model, study, labels);
  }

  private List<String> lost(Optional<Optimization> study) {
    List<String> lost = new ArrayList<>();
    if (!model.parts().isEmpty()) {
      lost.add(
          "the laws of " + Words.names(model.parts().stream().map(part -> part.name()).toList()));
    }
    if (!model.constraints().isEmpty()) {
      lost.add(
          "the constraint "
              + Words.names(model.constraints().stream().map(Constraint::name).toList()));
    }
    if (study.flatMap(Optimization::refusal).isPresent()) {
      lost.add("a study that is marked 'unsupported'");
    } else if (study.isEmpty() && hasSettings()) {
      lost.add("stores and settings without an optimization");
    }
    return lost;
  }

  private boolean hasSettings() {
    return model.net().places().stream().anyMatch(place -> place.role() == Place.Role.STORE)
        || Stream.concat(
                model.net().capabilities().stream().map(Capability::settings),
                model.operandNets().stream()
                    .flatMap(net -> net.states().stream())
                    .map(OperandNet.State::settings))
            .anyMatch(settings -> !settings.stated().isEmpty());
  }

  private void warnOfStudy(Optimization study) {
    if (study.step() != 1
        || model.net().operands().stream()
            .anyMatch(operand -> !operand.unit().symbol().isEmpty())) {
      warn(
          "The file has no units: amounts are in each operand's unit, time is in steps, and rates count the firings in a step.");
    }
    if (!study.head().requirements().isEmpty()) {
      warn(
          "The file cannot hold "
              + Words.count(study.head().requirements().size(), "requirement")
              + " of "
              + Words.quote(study.name())
              + ".");
    }
  }

  private void warnOfStructure(Legs legs) {
    if (!legs.split().isEmpty()) {
      warn(
          "A process has one origin and one destination, so each of these becomes several: "
              + Words.names(legs.split())
              + ".");
    }
    List<String> added =
        labels.hosts().stream().filter(host -> host.operand().isEmpty()).map(Host::name).toList();
    if (!added.isEmpty()) {
      warn(
          "Every net belongs to an operand, so the file has an operand for "
              + Words.names(added)
              + ".");
    }
    if (!labels.changed().isEmpty()) {
      warnings.add(
          Diagnostic.warning(
              "renamed",
              model.span(),
              "The toolbox would confuse some names, so the file has "
                  + Words.names(labels.changed())
                  + "."));
    }
  }
}
