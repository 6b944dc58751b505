package org.hfg.ui.editor;

import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The outline of a model. Choosing an entry selects its name in the editor. */
final class OutlinePage extends ContentOutlinePage {
  /** More entries than this at one level come behind a row that shows the next ones. */
  private static final int ROWS_AT_ONCE = 300;

  private final ITextEditor editor;
  private final AtomicReference<Snapshot> latest = new AtomicReference<>();
  private final Follower follower =
      new Follower() {
        @Override
        void show(Snapshot snapshot) {
          refresh(snapshot);
        }

        @Override
        void clear() {
          latest.set(null);
        }
      };

  OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setDisplayIncrementally(ROWS_AT_ONCE);
    tree.setContentProvider(new OutlineNode.Content());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new OutlineNode.Labels()));
    tree.setInput(latest);
    tree.getTree()
        .addListener(
            SWT.Selection,
            event -> {
              if (event.item != null && event.item.getData() instanceof OutlineNode node) {
                editor.selectAndReveal(
                    node.symbol().nameSpan().offset(), node.symbol().nameSpan().length());
              }
            });
    follower.install(editor.getAdapter(ITextViewer.class));
  }

  private void refresh(Snapshot snapshot) {
    Snapshot before = latest.getAndSet(snapshot);
    TreeViewer tree = getTreeViewer();
    if (!tree.getControl().isDisposed()) {
      tree.refresh();
      if (before == null || before.outline().isEmpty()) {
        tree.expandToLevel(2);
      }
    }
  }

  @Override
  public void dispose() {
    follower.uninstall();
    super.dispose();
  }
}
