package org.hfg.design.services;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.Prompts;
import org.hfg.design.Refusal;
import org.hfg.design.document.Draft;
import org.hfg.language.scoping.Space;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.query.Declarations;

/** What the services that edit have in common: one draft for each tool, and the user's choices. */
abstract class Tools {
  private final Prompts prompts;

  /** Ends an edit without a word, because the user has cancelled one of its dialogs. */
  private static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Tools(Prompts prompts) {
    this.prompts = prompts;
  }

  /** Makes an edit whole, or not at all and says why. Gives the element back, as Sirius expects. */
  final EObject edit(EObject element, Consumer<Draft> steps) {
    try {
      Draft draft = new Draft(element);
      steps.accept(draft);
      draft.commit();
    } catch (Refusal refusal) {
      prompts.tell(refusal.getMessage());
    } catch (Cancelled byUser) {
      return element;
    }
    return element;
  }

  final String ask(String question, String proposal) {
    return prompts.ask(question, proposal).orElseThrow(Cancelled::new);
  }

  /** One of the choices; the user is asked only if there are several. */
  final String choose(String question, List<String> choices, String ifNone) {
    if (choices.isEmpty()) {
      throw new Refusal(ifNone);
    }
    return choices.size() == 1
        ? choices.get(0)
        : prompts.choose(question, choices).orElseThrow(Cancelled::new);
  }

  /** The names of one kind that can be used at an element. */
  static List<String> visible(Draft draft, EObject place, Space space) {
    Namespace namespace = Declarations.namespace(draft.find(place));
    return draft.model().names().visible(namespace, space).stream()
        .map(NamedElement::getName)
        .toList();
  }
}
