package org.hfg.transform.value;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hfg.model.NameReference;

/** Finds the names that expressions use. */
public final class References {
  private References() {}

  /** The names in an element and in all that it holds, in written order. */
  public static List<NameReference> in(EObject element) {
    List<NameReference> found = new ArrayList<>();
    EcoreUtil.<EObject>getAllContents(List.of(element))
        .forEachRemaining(
            node -> {
              if (node instanceof NameReference reference) {
                found.add(reference);
              }
            });
    return found;
  }
}
