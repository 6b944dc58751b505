package org.hfg.exchange.sysml.write;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.exchange.Identifiers;
import org.hfg.exchange.Imported;
import org.hfg.exchange.sysml.rules.Edge;
import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.exchange.sysml.rules.Leftovers;
import org.hfg.exchange.sysml.rules.Omission;
import org.hfg.exchange.sysml.rules.Performers;
import org.hfg.exchange.sysml.rules.Types;
import org.hfg.exchange.sysml.rules.Wiring;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.model.BaseUnit;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.HfgFactory;
import org.hfg.model.Member;
import org.hfg.model.Model;

/** Applies the rules to an expanded SysML model, in their order, and assembles one of ours. */
public final class ModelWriter {
  private ModelWriter() {}

  public static Imported write(Expansion model) {
    Draft draft = Draft.of(model);
    Performers performers = new Performers(model);
    Domains domains = new Domains(draft);
    PhysicalNetwork network = new PhysicalNetwork(draft, domains, Edge.all(model));
    Types types = new Types(model, network.otherEdges());
    Processes processes = new Processes(draft, types);
    Sites sites =
        new Sites(
            draft,
            performers,
            processes,
            new Wiring(model, types, performers, network.otherEdges()),
            network::has);
    Resources resources = new Resources(draft, sites);
    addUnperformed(model, performers, processes);
    List<Member> nets = new Nets(draft, processes, resources.capabilities()).members();
    List<Member> body =
        Stream.of(
                processes.members(),
                network.members(),
                resources.members(),
                nets,
                Controllers.of(model, sites, network),
                new Studies(draft).members())
            .flatMap(List::stream)
            .toList();

    EngineeringSystem system = HfgFactory.eINSTANCE.createEngineeringSystem();
    system.setName(new UniqueNames().fresh(model.root().name()));
    Draft.document(system, model.inheritance().documentation(model.root().node()));
    Model file = HfgFactory.eINSTANCE.createModel();
    file.setHeadComment(
        "Imported from "
            + Identifiers.oneLine(String.valueOf(model.file().span().source().path().getFileName()))
            + ".");
    draft
        .values()
        .declarations()
        .forEach(member -> (member instanceof BaseUnit ? file : system).getMembers().add(member));
    system.getMembers().addAll(body);
    file.getMembers().addAll(domains.declared());
    file.getMembers().add(system);
    Leftovers.report(model);
    return new Imported(file, model.omissions().warnings());
  }

  /**
   * A leaf action that no part performs is still a process, unless it belongs to another system.
   */
  private static void addUnperformed(Expansion model, Performers performers, Processes processes) {
    Set<Node> performed =
        performers.performed().stream().map(processes::namesake).collect(Collectors.toSet());
    for (Instance action : List.copyOf(model.instances().all())) {
      List<Instance> around = action.outwards().toList();
      Node top = around.get(around.size() - 1).node();
      boolean free =
          around.stream().allMatch(outer -> outer.kind() == Kind.ACTION)
              && (top.owner().kind() == Kind.PACKAGE
                  || model.instances().of(top.owner()).stream().anyMatch(model::isInSystem));
      if (free
          && performers.isLeaf(action)
          && !action.node().is(Flag.ABSTRACT)
          && performed.add(processes.namesake(action))) {
        processes.of(action);
        model.omissions().add(Omission.NO_PERFORMER, processes.namesake(action));
      }
    }
  }
}
