package org.hfg.exchange.toolbox;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hfg.model.Controller;
import org.hfg.model.Member;
import org.hfg.model.Operand;
import org.hfg.model.OperandDeclaration;

/** The structure of a toolbox file's "large flexible engineering system", as parts of a model. */
record Lfes(
    Entry root,
    Operands operands,
    Owners owners,
    Deeds deeds,
    Links links,
    List<Net> nets,
    Collection<Controller> controllers,
    Notes notes) {
  static Lfes read(Entry root, Notes notes) {
    Operands operands = new Operands(root);
    Owners owners = new Owners(root, notes);
    Deeds deeds = new Deeds(root, owners, operands, notes);
    Links links = new Links(owners, deeds, notes);
    List<Net> nets = Nets.read(root, operands, links, notes);
    if (owners.all().isEmpty() && operands.all().isEmpty() && nets.isEmpty()) {
      throw root.wrong("no-model", "has no operand and no resource.");
    }
    return new Lfes(
        root, operands, owners, deeds, links, nets, Controllers.read(root, owners, notes), notes);
  }

  /** Gives every transition its links. */
  void applyLinks() {
    nets.forEach(net -> net.steps().forEach(links::apply));
  }

  /** The declarations of the system, but for its constraints and its study. */
  List<Member> members() {
    List<Member> members = new ArrayList<>();
    for (Operand operand : operands.all()) {
      if (operand.getNet() != null
          && operands.entryOf(operand).filter(OwnData::standsAlone).isPresent()) {
        Build.named(operand.getNet(), operand.getName());
      } else {
        OperandDeclaration line = Build.FACTORY.createOperandDeclaration();
        line.getOperands().add(operand);
        members.add(line);
      }
    }
    members.addAll(deeds.processes());
    owners.all().forEach(owner -> members.add((Member) owner.resource()));
    members.addAll(controllers);
    nets.stream().map(Net::net).filter(net -> net.getName() != null).forEach(members::add);
    return members;
  }
}
