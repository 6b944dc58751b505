package org.hfg.ui.shell;

import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.wizards.newresource.BasicNewFileResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;

/** The text in the middle, its diagram beside it, and the results below both. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.hfg.ui.perspective";
  public static final String RESULTS = "org.hfg.ui.results";
  public static final String DIAGRAM = "org.hfg.ui.diagram";
  public static final String TENSOR = "org.hfg.ui.tensor";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.16f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.5f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    IFolderLayout below = layout.createFolder("results", IPageLayout.BOTTOM, 0.55f, editors);
    below.addView(RESULTS);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addPlaceholder(IPageLayout.ID_PROP_SHEET);
    below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    IFolderLayout beside = layout.createFolder("pictures", IPageLayout.RIGHT, 0.52f, editors);
    beside.addView(DIAGRAM);
    beside.addView(TENSOR);
    layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    List.of(
            RESULTS,
            DIAGRAM,
            TENSOR,
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW)
        .forEach(layout::addShowViewShortcut);
    List.of(
            "org.hfg.ui.newModel",
            "org.hfg.ui.examples",
            BasicNewFolderResourceWizard.WIZARD_ID,
            BasicNewFileResourceWizard.WIZARD_ID)
        .forEach(layout::addNewWizardShortcut);
  }
}
