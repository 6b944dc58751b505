package org.hfg.design.document;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hfg.model.HfgPackage;
import org.hfg.model.Model;

/**
 * Makes the model that diagrams show equal to a parsed one. An element that is in both stays the
 * same object, so it keeps its place in every diagram, and only what differs is written.
 */
final class Mirror {
  private final Map<EObject, EObject> images = new LinkedHashMap<>();

  /** Copies the elements and their attributes; {@link #link} completes the work. */
  Mirror(Model shown, Model parsed) {
    Matching matching = new Matching(shown, parsed);
    images.put(parsed, shown);
    parsed
        .eAllContents()
        .forEachRemaining(
            original -> {
              EObject known = matching.earlier(original);
              images.put(original, known == null ? EcoreUtil.create(original.eClass()) : known);
            });
    images.forEach(
        (original, image) -> {
          for (EAttribute attribute : original.eClass().getEAllAttributes()) {
            if (attribute != HfgPackage.Literals.MODEL__TEXT) {
              copy(original, image, attribute, UnaryOperator.identity());
            }
          }
        });
    images.forEach(
        (original, image) ->
            original
                .eClass()
                .getEAllContainments()
                .forEach(containment -> copy(original, image, containment, images::get)));
  }

  /**
   * Copies the references. One that leads nowhere is left unset.
   *
   * @param elsewhere gives the shown version of an element of another file, or null
   */
  void link(UnaryOperator<EObject> elsewhere) {
    UnaryOperator<Object> resolve =
        value -> {
          EObject target = (EObject) value;
          return target.eIsProxy()
              ? null
              : images.containsKey(target) ? images.get(target) : elsewhere.apply(target);
        };
    images.forEach(
        (original, image) -> {
          for (EReference reference : original.eClass().getEAllReferences()) {
            if (!reference.isContainment() && !reference.isTransient()) {
              copy(original, image, reference, resolve);
            }
          }
        });
  }

  private static void copy(
      EObject original, EObject image, EStructuralFeature feature, UnaryOperator<Object> convert) {
    Object value = original.eGet(feature, false);
    if (feature.isMany()) {
      List<Object> wanted =
          ((List<?>) value).stream().map(convert).filter(Objects::nonNull).toList();
      @SuppressWarnings("unchecked")
      EList<Object> present = (EList<Object>) image.eGet(feature);
      if (!wanted.equals(present)) {
        update(present, feature.isUnique() ? wanted.stream().distinct().toList() : wanted);
      }
    } else {
      Object wanted = value == null ? null : convert.apply(value);
      if (!Objects.deepEquals(wanted, image.eGet(feature, false))) {
        image.eSet(feature, wanted);
      }
    }
  }

  private static void update(EList<Object> present, List<Object> wanted) {
    present.retainAll(new HashSet<>(wanted));
    if (present.isEmpty()) {
      present.addAll(wanted);
    } else {
      ECollections.setEList(present, wanted);
    }
  }
}
