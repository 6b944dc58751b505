package org.hfg.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Parameter;
import org.hfg.core.study.Study;
import org.hfg.model.Block;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.Model;
import org.hfg.model.Namespace;
import org.hfg.model.query.Declarations;
import org.hfg.transform.instance.BlockGraph;
import org.hfg.transform.net.Assembly;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Trace;
import org.hfg.transform.setting.Horizon;
import org.hfg.transform.study.Studies;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.value.Clock;
import org.hfg.transform.value.Context;

/** Turns a linked model into its engineering system net, or says what is wrong with it. */
public final class Transformer {
  private final Context context;
  private final Model root;

  private Transformer(Context context) {
    this.context = context;
    this.root = context.root();
  }

  /** A pure function of the model and the series files that it names, safe for several threads. */
  public static Translation translate(
      Model root, SourceLocator locator, List<ParameterOverride> overrides) {
    Context context = new Context(root, new Trace(locator, overrides));
    Transformer transformer = new Transformer(context);
    return context
        .problems()
        .attempt(() -> transformer.translate(overrides))
        .orElseGet(
            () -> new Translation(Optional.empty(), context.problems().inOrder(), List.of()));
  }

  private Translation translate(List<ParameterOverride> overrides) {
    List<Namespace> outermost = new BlockGraph(context.scopes(), context.trace()).outermost(root);
    Optional<EngineeringSystem> system = Declarations.system(root);
    context
        .parameters()
        .override(context.scopes().of(system.isPresent() ? system.get() : root), overrides);
    Optional<SystemModel> model = system.map(this::build);
    List<Parameter> parameters = declaredParameters();
    context.setClock(Clock.UNKNOWN);
    outermost.stream().filter(Block.class::isInstance).forEach(this::checkAlone);
    if (system.isEmpty()) {
      checkAlone(root);
    }

    return new Translation(
        model.filter(built -> context.problems().isSound()),
        context.problems().inOrder(),
        parameters);
  }

  private SystemModel build(EngineeringSystem system) {
    Studies studies = new Studies(context.scopes().of(system), context);
    Site site = Site.of(system, studies.horizon(), context);
    Assembly assembly = new Assembly(site, studies.timeUnit());
    List<Study> read = studies.read(site, assembly.model(system, List.of()));
    site.levels().check(context.problems());
    return assembly.model(system, read);
  }

  /** Builds the net of an unused block, or of a library file, only for the mistakes that show. */
  private void checkAlone(Namespace namespace) {
    new Assembly(Site.of(namespace, Horizon.NONE, context), CompoundUnit.SECOND);
  }

  /** Evaluates the parameters of the file, its system and its blocks, each once. */
  private List<Parameter> declaredParameters() {
    List<Parameter> parameters =
        new ArrayList<>(context.parameters().of(context.scopes().of(root)));
    for (Namespace namespace : context.scopes().contents(root).of(Namespace.class)) {
      parameters.addAll(context.parameters().of(context.scopes().of(namespace)));
    }
    return List.copyOf(parameters);
  }
}
