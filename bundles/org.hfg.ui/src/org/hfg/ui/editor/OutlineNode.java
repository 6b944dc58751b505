package org.hfg.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.hfg.language.ide.Symbol;

/** An entry of the outline that is equal to itself after an edit, so that it stays expanded. */
record OutlineNode(String key, Symbol symbol) {
  static OutlineNode[] of(String parentKey, List<Symbol> symbols) {
    Map<String, Integer> seen = new HashMap<>();
    return symbols.stream()
        .map(
            symbol ->
                new OutlineNode(
                    parentKey
                        + "/"
                        + symbol.name()
                        + "#"
                        + seen.merge(symbol.name(), 1, Integer::sum),
                    symbol))
        .toArray(OutlineNode[]::new);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof OutlineNode node && key.equals(node.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  /** The tree of a list of symbols. */
  static final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return of(
          "",
          ((AtomicReference<?>) input).get() instanceof Snapshot snapshot
              ? snapshot.outline()
              : List.of());
    }

    @Override
    public Object[] getChildren(Object parent) {
      return of(((OutlineNode) parent).key, ((OutlineNode) parent).symbol.children());
    }

    @Override
    public Object getParent(Object element) {
      return null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return element instanceof OutlineNode node && !node.symbol.children().isEmpty();
    }
  }

  /** A name, with the rest of its declaration in grey. */
  static final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      Symbol symbol = ((OutlineNode) element).symbol;
      return new StyledString(symbol.name())
          .append(" " + symbol.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
      return Icons.of(((OutlineNode) element).symbol.kind());
    }
  }
}
