package org.hfg.design.edit;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.Refusal;
import org.hfg.design.document.Draft;
import org.hfg.language.scoping.Space;
import org.hfg.model.Block;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.Model;
import org.hfg.model.Namespace;
import org.hfg.model.Operand;
import org.hfg.model.query.Declarations;

/** The declarations that a tool adds complete, with a name of its own choosing. */
public enum Template {
  SYSTEM(Home.FILE, Space.SYSTEM, "System", "system % {\n}"),
  BLOCK(Home.FILE, Space.TYPE, "Block", "block % {\n}"),
  DOMAIN(
      Home.FILE,
      Space.DOMAIN,
      "Domain",
      "domain % {\n\tacross potential [V];\n\tthrough flux [A];\n}"),
  ELEMENT_TYPE(Home.FILE, Space.TYPE, "Type", "element % : resistance in Electrical;"),
  UNIT(Home.ANYWHERE, Space.UNIT, "unit", "unit %;"),
  PARAMETER(Home.ANYWHERE, Space.PARAMETER, "p", "param % = 1;"),
  OPERAND(Home.ANYWHERE, Space.OPERAND, "Operand", "operand %;"),
  PROCESS(Home.ANYWHERE, Space.PROCESS, "Process", "process % : -> ;"),
  MACHINE(Home.STRUCTURE, Space.STRUCTURE, "machine", "machine %;"),
  BUFFER(Home.STRUCTURE, Space.STRUCTURE, "buffer", "buffer %;"),
  TRANSPORTER(Home.STRUCTURE, Space.STRUCTURE, "transporter", "transporter %;"),
  CONTROLLER(Home.STRUCTURE, Space.CONTROLLER, "controller", "controller %;"),
  JUNCTION_0(Home.STRUCTURE, Space.STRUCTURE, "j", "junction % : 0;"),
  JUNCTION_1(Home.STRUCTURE, Space.STRUCTURE, "j", "junction % : 1;"),
  NET(Home.STRUCTURE, Space.NET, "Net", "net % {\n}"),
  SIMULATION(
      Home.SYSTEM,
      Space.STUDY,
      "simulation",
      "simulation % {\n\tduration = 1 [s];\n\tstep = 1 [ms];\n}"),
  OPTIMIZATION(
      Home.SYSTEM, Space.STUDY, "optimization", "optimization % {\n\tsteps = 10;\n\tstep = 1;\n}"),
  STATE(Home.NET, Space.STATE, "state", "state %;"),
  TRANSITION(Home.NET, Space.TRANSITION, "transition", "transition % : -> ;");

  /** Where a declaration may stand. */
  enum Home {
    FILE,
    /** In the block or system at hand, else in the file's system, else in the file. */
    ANYWHERE,
    /** In the block or system at hand, else in the file's system. */
    STRUCTURE,
    SYSTEM,
    NET
  }

  private final Home home;
  private final Space space;
  private final String stem;
  private final String text;

  Template(Home home, Space space, String stem, String text) {
    this.home = home;
    this.space = space;
    this.stem = stem;
    this.text = text;
  }

  /** Adds the declaration at or around an element, and gives its name. */
  public String add(Draft draft, EObject place) {
    if (this == SYSTEM && Declarations.system(draft.model().root()).isPresent()) {
      throw new Refusal(
          "This file already has a system, and it can hold only one; add a block instead.");
    }
    EObject owner = owner(draft, place, home);
    String name =
        Additions.freshName(
            draft.model(),
            owner instanceof Operand operand ? operand.getNet() : owner,
            space,
            stem);
    draft.change(patch -> patch.add(owner, text.replace("%", name)));
    return name;
  }

  /** The element that is to hold a declaration. A file gets a system if it needs one. */
  static EObject owner(Draft draft, EObject place, Home home) {
    EObject element = draft.find(place);
    Namespace namespace = Declarations.namespace(element);
    Optional<EngineeringSystem> system = Declarations.system(draft.model().root());
    if (home == Home.NET) {
      return element;
    } else if (home == Home.SYSTEM && namespace instanceof Block) {
      throw new Refusal("A study belongs to the system, not to a block.");
    } else if (home == Home.FILE
        || home == Home.ANYWHERE && namespace instanceof Model && system.isEmpty()) {
      return draft.model().root();
    } else if (namespace instanceof Model && system.isEmpty()) {
      SYSTEM.add(draft, place);
    }
    return namespace instanceof Model
        ? Declarations.system(draft.model().root()).orElseThrow()
        : namespace;
  }
}
