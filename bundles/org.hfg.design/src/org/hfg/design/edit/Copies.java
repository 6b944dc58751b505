package org.hfg.design.edit;

import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.Refusal;
import org.hfg.design.document.Draft;
import org.hfg.language.print.ModelPrinter;
import org.hfg.language.scoping.Space;
import org.hfg.model.Block;
import org.hfg.model.Constraint;
import org.hfg.model.Controller;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.Member;
import org.hfg.model.NamedElement;
import org.hfg.model.Operand;
import org.hfg.model.OperandNet;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.Resource;
import org.hfg.model.State;
import org.hfg.model.Study;
import org.hfg.model.Transition;

/** Pastes a declaration under a name of its own. A part comes without its wires. */
public final class Copies {
  private Copies() {}

  /** The copy is one of an element of a diagram; it is changed here, and belongs to no model. */
  public static void add(Draft draft, EObject place, EObject copy) {
    boolean netNode = copy instanceof State || copy instanceof Transition;
    boolean inNet = place instanceof Operand || place instanceof OperandNet;
    if (!(copy instanceof NamedElement named)
        || netNode != inNet
        || !(netNode || copy instanceof Member)
        || copy instanceof EngineeringSystem
        || copy instanceof Point) {
      throw new Refusal("This cannot be pasted here; add it with the palette.");
    }
    EObject owner = Template.owner(draft, place, home(copy));
    EObject scope = owner instanceof Operand operand ? operand.getNet() : owner;
    named.setName(
        Additions.freshName(
            draft.model(), scope, Space.of(named), named.getName().replaceFirst("\\d+$", "")));
    if (copy instanceof Part part) {
      part.getConnections().clear();
      part.getBindings().clear();
    }
    String text =
        Pattern.compile("(?m)(?:^|\\G) {4}")
            .matcher(ModelPrinter.print(copy).strip())
            .replaceAll("\t");
    draft.change(patch -> patch.add(owner, text));
  }

  private static Template.Home home(EObject copy) {
    if (copy instanceof State || copy instanceof Transition) {
      return Template.Home.NET;
    } else if (copy instanceof Block) {
      return Template.Home.FILE;
    } else if (copy instanceof Study) {
      return Template.Home.SYSTEM;
    }
    return copy instanceof Resource
            || copy instanceof Part
            || copy instanceof Controller
            || copy instanceof Constraint
            || copy instanceof OperandNet
        ? Template.Home.STRUCTURE
        : Template.Home.ANYWHERE;
  }
}
