package org.hfg.design.view;

import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.document.Written;
import org.hfg.design.edit.Arcs;
import org.hfg.design.edit.DirectEdit;
import org.hfg.design.edit.Links;
import org.hfg.design.edit.Pin;
import org.hfg.design.text.Statement;
import org.hfg.language.scoping.Kinds;
import org.hfg.model.Capability;
import org.hfg.model.Controller;
import org.hfg.model.DomainVariable;
import org.hfg.model.Element;
import org.hfg.model.ElementType;
import org.hfg.model.Junction;
import org.hfg.model.Model;
import org.hfg.model.NameReference;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Operand;
import org.hfg.model.OperandTerm;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.Port;
import org.hfg.model.Requirement;
import org.hfg.model.Resource;
import org.hfg.model.State;
import org.hfg.model.StateTerm;
import org.hfg.model.Store;
import org.hfg.model.Study;
import org.hfg.model.Transition;
import org.hfg.model.Weighted;

/** The words that diagrams show for an element, taken from the text as its author wrote it. */
public final class Captions {
  /** The pixels in one unit of the sizes that a viewpoint gives. */
  public static final int SIZE_STEP = 10;

  private static final int LONGEST_LINE = 56;
  private static final String INDENT = "\n    ";

  private Captions() {}

  /** The label of a box, a point or an edge. */
  public static String title(Written written) {
    EObject element = written.element();
    if (element instanceof Part part) {
      return part.getName() + " : " + part.getType().getName();
    } else if (element instanceof Junction junction) {
      return junction.getDeclaration().getKind().getLiteral() + "\n" + junction.getName();
    } else if (element instanceof Point || element instanceof Port) {
      return ((NamedElement) element).getName();
    } else if (element instanceof State || element instanceof Transition) {
      return netNode(written);
    } else if (element instanceof OperandTerm || element instanceof StateTerm) {
      return shortened(Arcs.weightText(written.model(), (Weighted) element));
    } else if (element instanceof Capability capability) {

      return ((Resource) capability.eContainer()).getName() + ": " + Links.name(capability);
    }
    String stereotype = element instanceof ElementType ? "element" : Kinds.noun(element);
    return "«" + stereotype + "»\n" + nameAndUnit(written);
  }

  /** The label of a line in a compartment. */
  public static String row(Written written) {
    EObject element = written.element();
    if (element instanceof Capability || element instanceof Store) {
      return shortened(Written.oneLine(written.statement().head())) + settings(written, INDENT);
    } else if (element instanceof Part) {
      return title(written);
    } else if (element instanceof Point || element instanceof Port || element instanceof Junction) {
      return nameAndUnit(written) + " : " + written.after(":");
    } else if (element instanceof Resource
        || element instanceof Controller
        || element instanceof Study) {
      return Kinds.noun(element) + " " + nameAndUnit(written);
    } else if (element instanceof DomainVariable) {
      return shortened(Written.oneLine(written.statement().head()));
    }
    String prefix =
        element instanceof NameReference
            ? "record "
            : element instanceof Requirement ? "require " : "";
    return shortened(prefix + DirectEdit.offered(written));
  }

  /** The heading of a diagram, in the manner of a SysML frame. */
  public static String heading(Written written) {
    EObject element = written.element();
    if (element instanceof Model) {
      return "bdd [file] " + written.model().file().source().path().getFileName();
    }
    return (element instanceof Namespace ? "ibd [" : "net [")
        + Kinds.noun(element)
        + "] "
        + ((NamedElement) element).getName();
  }

  /** What an explorer calls an element. */
  public static String name(Written written) {
    EObject element = written.element();
    if (element instanceof Model) {
      return "Model";
    } else if (element instanceof NamedElement named && named.getName() != null) {
      return element instanceof Part ? title(written) : Kinds.noun(element) + " " + named.getName();
    }
    return shortened(
        Written.oneLine(element instanceof Element ? written.statement().head() : written.span()));
  }

  /** The height of a part, in steps, that leaves room for its pins. */
  public static int leastHeight(Part part) {
    return Math.max(5, 1 + 3 * ((Pin.count(part) + 1) / 2));
  }

  public static String shortened(String line) {
    return line.codePointCount(0, line.length()) <= LONGEST_LINE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE - 1)) + "…";
  }

  private static String netNode(Written written) {
    Statement statement = written.statement();
    String on = "";
    if (written.element() instanceof Transition transition
        && !transition.getSynchronizations().isEmpty()) {
      int first =
          statement
              .tokens()
              .indexAt(written.model().span(transition.getSynchronizations().get(0)).offset() + 1);
      on =
          "\n" + shortened("on " + Written.oneLine(statement.span(first, statement.headEnd() - 1)));
    }
    return nameAndUnit(written) + on + settings(written, "\n");
  }

  private static String settings(Written written, String separator) {
    return written.statement().body().stream()
        .map(setting -> separator + shortened(Written.oneLine(setting.head())))
        .collect(Collectors.joining());
  }

  private static String nameAndUnit(Written written) {
    String unit =
        written.element() instanceof Operand operand && operand.getUnit() != null
            ? " [" + operand.getUnit() + "]"
            : "";
    return ((NamedElement) written.element()).getName() + unit;
  }
}
