package org.hfg.design.document;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hfg.model.Model;

/**
 * Says which element of one version of a model is which of another. Siblings are paired by name;
 * those left over are paired in order where they are of one kind, those of one type first, which is
 * how a renamed element is known again. No element is in two pairs.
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
    earlier.forEach(
        (step, child) -> {
          EObject namesake = later.get(step);
          if (namesake != null && namesake.eClass() == child.eClass()) {
            pair(child, namesake);
          }
        });
    pairRest(
        earlier.values(),
        later.values(),
        child ->
            List.of(
                child.eClass(), child.eContainingFeature(), NamePaths.referenced(child).toList()));
    pairRest(
        earlier.values(),
        later.values(),
        child -> List.of(child.eClass(), child.eContainingFeature()));
  }

  private void pairRest(
      Collection<EObject> earlier,
      Collection<EObject> later,
      Function<EObject, List<Object>> likeness) {
    Map<List<Object>, Deque<EObject>> spare =
        earlier.stream()
            .filter(child -> !forward.containsKey(child))
            .collect(Collectors.groupingBy(likeness, Collectors.toCollection(ArrayDeque::new)));
    for (EObject child : later) {
      Deque<EObject> candidates =
          backward.containsKey(child) ? null : spare.get(likeness.apply(child));
      if (candidates != null && !candidates.isEmpty()) {
        pair(candidates.pop(), child);
      }
    }
  }

  private void pair(EObject earlier, EObject later) {
    forward.put(earlier, later);
    backward.put(later, earlier);
    open.push(earlier);
  }
}
