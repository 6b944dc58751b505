package org.hfg.language.syntax;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.core.source.Span;
import org.hfg.model.HfgPackage;
import org.hfg.model.NamedElement;

/** Where each element of a parsed file, and each value of its features, is written. */
public final class SourceMap {
  private static final int FIRST_CAPACITY = 256;

  /** The first and the last token of an element. */
  private record Extent(int first, int last) {}

  private final Tokens tokens;
  private final Map<EObject, Extent> extents;
  private final List<EObject> owners = new ArrayList<>();
  private final List<EStructuralFeature> features = new ArrayList<>();
  private int[] positions = new int[FIRST_CAPACITY];
  private int[] indices = new int[FIRST_CAPACITY];

  SourceMap(Tokens tokens) {
    this.tokens = tokens;
    this.extents = new IdentityHashMap<>(tokens.size() / 4);
  }

  void addElement(EObject element, int firstToken, int lastToken) {
    extents.put(element, new Extent(firstToken, lastToken));
  }

  /** Mentions must be added in the order of the text. */
  void addMention(EObject owner, EStructuralFeature feature, int token) {
    int count = owners.size();
    if (count == positions.length) {
      positions = Arrays.copyOf(positions, 2 * count);
      indices = Arrays.copyOf(indices, 2 * count);
    }
    boolean continues =
        count > 0 && owners.get(count - 1) == owner && features.get(count - 1) == feature;
    positions[count] = token;
    indices[count] = continues ? indices[count - 1] + 1 : 0;
    owners.add(owner);
    features.add(feature);
  }

  public Tokens tokens() {
    return tokens;
  }

  /** The whole text of an element of this file, without the comments before it. */
  public Span span(EObject element) {
    Extent extent = extents.get(element);
    int start = tokens.start(extent.first);
    return tokens
        .source()
        .span(start, extent.last < extent.first ? 0 : tokens.end(extent.last) - start);
  }

  /** The text of one value of a feature, or of the whole element if the value is not written. */
  public Span span(EObject element, EStructuralFeature feature, int index) {
    if (feature instanceof EReference reference && reference.isContainment()) {
      Object value = element.eGet(feature);
      if (value instanceof List<?> values) {
        value = index < values.size() ? values.get(index) : null;
      }
      return span(value == null ? element : (EObject) value);
    }
    Extent extent = extents.get(element);
    for (int i = firstMention(extent.first);
        i < owners.size() && positions[i] <= extent.last;
        i++) {
      if (owners.get(i) == element && features.get(i) == feature && indices[i] == index) {
        return tokens.span(positions[i]);
      }
    }
    return span(element);
  }

  /** The name of an element, or all of it if it has none. */
  public Span nameSpan(EObject element) {
    return element instanceof NamedElement
        ? span(element, HfgPackage.Literals.NAMED_ELEMENT__NAME, 0)
        : span(element);
  }

  /** The elements whose text holds an offset, from the outermost below the given one. */
  public List<EObject> elementsAt(EObject outer, int offset) {
    List<EObject> found = new ArrayList<>();
    for (EObject parent = outer; parent != null; ) {
      parent =
          parent.eContents().stream()
              .filter(child -> holds(extents.get(child), offset))
              .findFirst()
              .orElse(null);
      if (parent != null) {
        found.add(parent);
      }
    }
    return found;
  }

  private boolean holds(Extent extent, int offset) {
    return tokens.start(extent.first) <= offset && offset < tokens.end(extent.last);
  }

  /** All mentions, in the order of the text. */
  public List<Mention> mentions() {
    return new AbstractList<>() {
      @Override
      public Mention get(int i) {
        return new Mention(owners.get(i), features.get(i), indices[i], tokens.span(positions[i]));
      }

      @Override
      public int size() {
        return owners.size();
      }
    };
  }

  /** The mention that an offset lies in or touches; of two, the one that starts there. */
  public Optional<Mention> mentionAt(int offset) {
    Mention found = null;
    for (int i = firstMention(tokens.indexAt(offset));
        i < owners.size() && tokens.start(positions[i]) <= offset;
        i++) {
      found = mentions().get(i);
    }
    return Optional.ofNullable(found);
  }

  private int firstMention(int token) {
    int found = Arrays.binarySearch(positions, 0, owners.size(), token);
    return found >= 0 ? found : -found - 1;
  }
}
