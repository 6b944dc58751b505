package org.hfg.design.services;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Diagnostic;
import org.hfg.design.document.ModelResource;
import org.hfg.design.document.Written;
import org.hfg.design.edit.DirectEdit;
import org.hfg.design.view.Captions;
import org.hfg.design.view.Colours;
import org.hfg.design.view.Problems;
import org.hfg.model.Element;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.Model;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Part;

/** The services by which the viewpoint labels, colours and marks the elements of a diagram. */
public class StyleServices {
  private static final int ALERT = 0xd11a0f;
  private static final int WHITE = 0xff;
  private static final double PALENESS = 0.88;

  public String title(EObject element) {
    return text(element, Captions::title);
  }

  public String row(EObject element) {
    return text(element, Captions::row);
  }

  /** A label with a space at both ends of each line, since Sirius leaves none inside a box. */
  public String padded(String label) {
    return " " + label.replace("\n", " \n ") + "   ";
  }

  /** The height of a part, in tens of pixels, that leaves room for its pins. */
  public int leastHeight(Part part) {
    return Captions.leastHeight(part);
  }

  /** What follows the equals sign of a part, or the colon of a process or a type. */
  public String detail(EObject element) {
    return Captions.shortened(fullDetail(element));
  }

  public String fullDetail(EObject element) {
    return text(element, written -> written.after(element instanceof Part ? "=" : ":"));
  }

  /** The heading of a diagram, which also says when the diagram lags behind a broken text. */
  public String heading(EObject subject) {
    return text(subject, Captions::heading)
        + syntaxError(subject)
            .map(
                error ->
                    "\nLine "
                        + error.span().line()
                        + " of the text has a syntax error.\nUntil it is mended, the diagram stays as it was.")
            .orElse("");
  }

  /** The name that a new diagram of an element is given. */
  public String diagramName(EObject subject) {
    if (subject instanceof NamedElement named) {
      return named.getName() + (subject instanceof Namespace ? "" : " net");
    }
    return subject.eResource().getURI().trimFileExtension().lastSegment() + " definitions";
  }

  /** The text that stands in a label when editing starts. */
  public String editable(EObject element) {
    return text(element, DirectEdit::offered);
  }

  /** An element's problems if it has any, and else its documentation. */
  public String hint(EObject element) {
    String problems = problems(element);
    return problems.isEmpty() && element instanceof Element documented
        ? Objects.toString(documented.getDocumentation(), "")
        : problems;
  }

  public String problems(EObject element) {
    return Problems.messages(diagnostics(element));
  }

  public boolean hasError(EObject element) {
    return diagnostics(element).stream().anyMatch(Diagnostic::isError);
  }

  /** Whether an element has warnings and no error. */
  public boolean hasWarning(EObject element) {
    return !hasError(element) && !diagnostics(element).isEmpty();
  }

  /** The red, green or blue part, by an index from 0 to 2, of the colour of an element's lines. */
  public int outline(EObject element, Integer channel) {
    return channel(hasError(element) ? ALERT : colour(element), channel);
  }

  /** The red, green or blue part of the colour of an element's domain or operand. */
  public int shade(EObject element, Integer channel) {
    return channel(colour(element), channel);
  }

  /** The red, green or blue part of a pale form of that colour, on which text can be read. */
  public int tint(EObject element, Integer channel) {
    int full = shade(element, channel);
    return (int) Math.round(full + PALENESS * (WHITE - full));
  }

  private static int channel(int colour, int channel) {
    return colour >> Byte.SIZE * (2 - channel) & WHITE;
  }

  private static int colour(EObject element) {
    return Written.of(element).map(Colours::of).orElse(Colours.NEUTRAL);
  }

  private static List<Diagnostic> diagnostics(EObject element) {
    Optional<Diagnostic> broken =
        element instanceof Model || element instanceof EngineeringSystem
            ? syntaxError(element)
            : Optional.empty();
    return broken
        .map(List::of)
        .orElseGet(() -> Written.of(element).map(Problems::of).orElse(List.of()));
  }

  private static Optional<Diagnostic> syntaxError(EObject element) {
    return ModelResource.of(element).flatMap(ModelResource::syntaxError);
  }

  private static String text(EObject element, Function<Written, String> caption) {
    return Written.of(element).map(caption).orElse("");
  }
}
