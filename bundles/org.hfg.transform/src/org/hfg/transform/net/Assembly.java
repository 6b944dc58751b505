package org.hfg.transform.net;

import java.util.ArrayList;
import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.VariableTable;
import org.hfg.core.net.BlockInstance;
import org.hfg.core.net.Constraint;
import org.hfg.core.net.Controller;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Parameter;
import org.hfg.core.physics.Part;
import org.hfg.core.study.Study;
import org.hfg.model.NamedElement;
import org.hfg.transform.physical.Network;
import org.hfg.transform.physical.NetworkAssembler;
import org.hfg.transform.problem.Trace;
import org.hfg.transform.supply.Supply;
import org.hfg.transform.supply.SupplyWarnings;
import org.hfg.transform.topology.Topology;
import org.hfg.transform.unit.CompoundUnit;

/** Builds the net of one system or lone block, step by step, and checks it as a whole. */
public final class Assembly {
  private final Site site;
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<Part> parts;
  private final Supply supply;
  private final EngineeringSystemNet net;
  private final VariableTable variables;
  private final List<Constraint> constraints;
  private final List<BlockInstance> blocks;
  private final List<Controller> controllers;

  /** Takes the unit of time in which a rate is shown where the model writes none. */
  public Assembly(Site site, CompoundUnit timeUnit) {
    this.site = site;
    site.scopes().forEach(scope -> parameters.addAll(site.context().parameters().of(scope)));
    parts = new NetworkAssembler(site).assemble(Network.read(site));
    supply = new Supply(site, timeUnit);
    net = site.net().net();
    variables = site.net().variables();
    if (site.isSystem() && site.problems().isSound()) {
      Topology.check(net.places(), parts, site.horizon(), site.problems());
      SupplyWarnings.check(
          net, supply.operandNets(), !site.horizon().optimizations().isEmpty(), site.problems());
    }
    if (!site.horizon().optimizations().isEmpty() && site.problems().isSound()) {
      site.settings().costs().check(site.problems());
    }
    constraints = Constraints.read(site, variables);
    blocks = new Hierarchy(site).blocks();
    controllers = new Hierarchy(site).controllers();
  }

  /** The system without its studies, which holds only what was sound. */
  public SystemModel model(NamedElement system, List<Study> studies) {
    return new SystemModel(
        system.getName(),
        Trace.documentation(system),
        site.trace().name(system),
        net,
        parts,
        supply.operandNets(),
        controllers,
        constraints,
        blocks,
        List.copyOf(parameters),
        variables,
        studies);
  }
}
