package org.hfg.core;

import java.util.List;
import java.util.Optional;
import org.hfg.core.net.BlockInstance;
import org.hfg.core.net.Constraint;
import org.hfg.core.net.Controller;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Parameter;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Span;
import org.hfg.core.study.Study;

/**
 * A checked system with its blocks expanded: all that analyses, solvers, reports and exports know
 * of a model. Every element carries the span that it came from.
 *
 * @param parts the physical parts, whose branches are numbered in this order
 */
public record SystemModel(
    String name,
    String documentation,
    Span span,
    EngineeringSystemNet net,
    List<Part> parts,
    List<OperandNet> operandNets,
    List<Controller> controllers,
    List<Constraint> constraints,
    List<BlockInstance> blocks,
    List<Parameter> parameters,
    VariableTable variables,
    List<Study> studies) {

  /** The branches of all parts, each at its own index. */
  public List<Branch> branches() {
    return parts.stream().flatMap(part -> part.branches().stream()).toList();
  }

  public Optional<Study> study(String studyName) {
    return studies.stream().filter(study -> study.name().equals(studyName)).findFirst();
  }
}
