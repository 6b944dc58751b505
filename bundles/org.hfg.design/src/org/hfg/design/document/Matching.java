package org.hfg.design.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.hfg.model.Model;

/**
 * Says which element of one version of a model is which of another. Siblings are paired by name;
 * those left over are paired in order where they are of one kind, which is how a renamed element is
 * known again. No element is in two pairs.
 */
final class Matching {
  private final Map<EObject, EObject> forward = new IdentityHashMap<>();
  private final Map<EObject, EObject> backward = new IdentityHashMap<>();
  private final Deque<EObject> open = new ArrayDeque<>();

  Matching(Model earlier, Model later) {
    pair(earlier, later);
    while (!open.isEmpty()) {
      EObject parent = open.pop();
      pairChildren(NamePaths.children(parent), NamePaths.children(forward.get(parent)));
    }
  }

  /** The later version of an element, or null if it is gone. */
  EObject later(EObject earlier) {
    return forward.get(earlier);
  }

  /** The earlier version of an element, or null if it is new. */
  EObject earlier(EObject later) {
    return backward.get(later);
  }

  private void pairChildren(Map<String, EObject> earlier, Map<String, EObject> later) {
    Map<List<Object>, Deque<EObject>> spare = new HashMap<>();
    earlier.forEach(
        (step, child) -> {
          EObject namesake = later.get(step);
          if (namesake != null && namesake.eClass() == child.eClass()) {
            pair(child, namesake);
          } else {
            spare.computeIfAbsent(kind(child), kind -> new ArrayDeque<>()).add(child);
          }
        });
    for (EObject child : later.values()) {
      Deque<EObject> candidates = spare.get(kind(child));
      if (!backward.containsKey(child) && candidates != null && !candidates.isEmpty()) {
        pair(candidates.pop(), child);
      }
    }
  }

  private static List<Object> kind(EObject element) {
    return List.of(element.eClass(), element.eContainingFeature());
  }

  private void pair(EObject earlier, EObject later) {
    forward.put(earlier, later);
    backward.put(later, earlier);
    open.push(earlier);
  }
}
