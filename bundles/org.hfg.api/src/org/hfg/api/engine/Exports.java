package org.hfg.api.engine;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hfg.analysis.structure.Structure;
import org.hfg.core.SystemModel;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.core.study.Simulation;
import org.hfg.core.study.Study;
import org.hfg.core.study.Variation;
import org.hfg.exchange.Export;
import org.hfg.exchange.matrix.MatrixMarketExport;
import org.hfg.exchange.mps.MpsExport;
import org.hfg.exchange.physical.ModelicaExport;
import org.hfg.exchange.physical.SpiceExport;
import org.hfg.exchange.pnml.PnmlExport;
import org.hfg.exchange.sysml.export.SysmlExport;
import org.hfg.exchange.toolbox.write.ToolboxExport;
import org.hfg.language.ParsedModel;
import org.hfg.language.syntax.Fragments;
import org.hfg.model.Expression;
import org.hfg.model.query.Declarations;
import org.hfg.solver.Optimizer;

/** Gives each exporter the model, with whatever it needs from the analyses and the solver. */
public final class Exports {
  private final LoadedModel model;
  private final SystemModel system;
  private final Optional<String> studyName;

  private Exports(LoadedModel model, Optional<String> studyName) {
    this.model = model;
    this.system = model.requireSystem();
    this.studyName = studyName;
  }

  /**
   * The export of a model and, where the format holds one, of the named or the first fitting study.
   */
  public static Export of(
      LoadedModel model, ExportFormat format, Optional<String> study, Path out) {
    return new Exports(model, study).as(format, out);
  }

  private Export as(ExportFormat format, Path out) {
    return switch (format) {
      case PNML -> PnmlExport.of(system);
      case MTX -> MatrixMarketExport.of(system, Structure.of(system).adjacency());
      case MPS ->
          withStudy(
              Optimization.class,
              study ->
                  MpsExport.of(
                      system.name(),
                      Optimizer.program(system, study.orElseThrow(this::noOptimization))));
      case SYSML -> sysml(out);
      case TOOLBOX -> withStudy(Optimization.class, study -> ToolboxExport.of(system, study));
      case SPICE -> withStudy(Simulation.class, study -> SpiceExport.of(system, study));
      case MODELICA ->
          withStudy(
              Simulation.class,
              study -> ModelicaExport.of(system, study, () -> FirstStates.of(system)));
    };
  }

  private Export sysml(Path out) {
    ParsedModel parsed = model.parsed().orElseThrow();
    Map<String, Expression> overrides = new HashMap<>();
    model
        .overrides()
        .forEach(
            (name, value) ->
                overrides.put(name.strip().replace("'", ""), Fragments.expression(value)));
    return SysmlExport.of(
        parsed.root(),
        system,
        overrides,
        file ->
            DataPaths.moved(
                file.getValue(),
                Declarations.file(file) == null ? model.path() : parsed.span(file).source().path(),
                out));
  }

  private <S extends Study> Export withStudy(
      Class<S> kind, Function<Optional<S>, Export> exporter) {
    String word = kind.getSimpleName().toLowerCase(Locale.ROOT);
    List<S> fitting = system.studies().stream().filter(kind::isInstance).map(kind::cast).toList();
    List<String> names = fitting.stream().map(Study::name).toList();
    if (studyName.isPresent() && !names.contains(studyName.get())) {
      throw ModelException.wrongInput(
          "unknown-study",
          system.span(),
          Words.quote(system.name())
              + " has no "
              + word
              + " "
              + Words.quote(studyName.get())
              + "; it has "
              + (names.isEmpty() ? "none" : Words.names(names))
              + ".");
    }
    Optional<S> chosen =
        fitting.stream()
            .filter(study -> studyName.map(study.name()::equals).orElse(true))
            .findFirst();
    Export export = exporter.apply(chosen);
    if (studyName.isEmpty() && fitting.size() > 1) {
      export =
          export.with(
              Diagnostic.warning(
                  "first-study",
                  chosen.orElseThrow().span(),
                  "Of "
                      + Words.names(names)
                      + " only the first is exported; --study chooses another."));
    }
    for (Variation variation : chosen.map(study -> study.head().variations()).orElse(List.of())) {
      export =
          export.with(
              Diagnostic.warning(
                  "not-exported",
                  variation.span(),
                  "The export has one value of "
                      + Words.quote(variation.parameter())
                      + ", its own or the one from --set."));
    }
    return export;
  }

  private ModelException noOptimization() {
    return ModelException.wrongInput(
        "no-optimization",
        system.span(),
        Words.quote(system.name()) + " has no optimization, so it has no program to export.");
  }
}
