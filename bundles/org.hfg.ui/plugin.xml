<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The text editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.hfg.ui.model" name="HFG Model" base-type="org.eclipse.core.runtime.text"
        file-extensions="hfg" default-charset="UTF-8" priority="high" describer="org.hfg.ui.editor.ModelDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.hfg.ui.model" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.hfg.ui.model" icon="icons/editor/model.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="org.hfg.ui.editor.Colouring" contentType="org.hfg.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler class="org.hfg.ui.editor.LiveProblems" contentType="org.hfg.ui.model"/>
    <reconciler class="org.hfg.ui.editor.EditorContext" contentType="org.hfg.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler class="org.hfg.ui.editor.OccurrenceMarks" contentType="org.hfg.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler class="org.hfg.ui.editor.Folding" contentType="org.hfg.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.hfg.ui.editor.ContentAssist" contentType="org.hfg.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor class="org.hfg.ui.editor.LineQuickFixes" contentType="org.hfg.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider class="org.hfg.ui.editor.ModelHover" contentType="org.hfg.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy class="org.hfg.ui.editor.Indentation" contentType="org.hfg.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <provider class="org.hfg.ui.editor.BracketMatcher" contentType="org.hfg.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.hfg.ui.editor.definitions" name="HFG Declarations" class="org.hfg.ui.editor.DefinitionLinks"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" activate="true"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.hfg.ui.editor.OutlineAdapter">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension id="problem" name="HFG Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.hfg.ui.problem" class="org.hfg.ui.editor.MarkerFixes"/>
  </extension>
  <extension id="builder" name="HFG Model Checker" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="org.hfg.ui.editor.ModelBuilder"/>
    </builder>
  </extension>
  <extension id="nature" name="HFG Models" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.hfg.ui.editor.ModelNature"/>
    </runtime>
    <builder id="org.hfg.ui.builder"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.hfg.ui.editor.context" name="Editing HFG Models"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.hfg.ui.editor.active">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.hfg.ui.editor.context"/>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.hfg.ui.editor.category" name="HFG Source"/>
    <command id="org.hfg.ui.editor.rename" name="Rename..." categoryId="org.hfg.ui.editor.category"
        description="Rename the element at the caret in all models"/>
    <command id="org.hfg.ui.editor.format" name="Format" categoryId="org.hfg.ui.editor.category"
        description="Lay the model out in the standard way"/>
    <command id="org.hfg.ui.editor.toggleComment" name="Toggle Comment" categoryId="org.hfg.ui.editor.category"
        description="Comment the selected lines out or in"/>
    <command id="org.hfg.ui.editor.addNature" name="Check HFG Models on Saving" categoryId="org.hfg.ui.editor.category"
        defaultHandler="org.hfg.ui.editor.AddNatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.hfg.ui.editor.rename" class="org.hfg.ui.editor.RenameHandler">
      <activeWhen><reference definitionId="org.hfg.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.hfg.ui.editor.format" class="org.hfg.ui.editor.FormatHandler">
      <activeWhen><reference definitionId="org.hfg.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.hfg.ui.editor.toggleComment" class="org.hfg.ui.editor.ToggleCommentHandler">
      <activeWhen><reference definitionId="org.hfg.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.hfg.ui.editor.ReferencesHandler">
      <activeWhen><reference definitionId="org.hfg.ui.editor.active"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.hfg.ui.editor.rename" sequence="M2+M3+R" contextId="org.hfg.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.hfg.ui.editor.format" sequence="M1+M2+F" contextId="org.hfg.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.hfg.ui.editor.toggleComment" sequence="M1+/" contextId="org.hfg.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.hfg.ui.editor.toggleComment" sequence="M1+7" contextId="org.hfg.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.hfg.ui.editor.rename">
        <visibleWhen><reference definitionId="org.hfg.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.hfg.ui.editor.format">
        <visibleWhen><reference definitionId="org.hfg.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.hfg.ui.editor.toggleComment">
        <visibleWhen><reference definitionId="org.hfg.ui.editor.active"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.hfg.ui.editor.addNature">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not><test property="org.eclipse.core.resources.projectNature" value="org.hfg.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <!-- End of the text editor -->

  <!-- The product, its perspective and its views -->
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="HFG Workbench" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="HFG"/>
      <property name="windowImages" value="icons/hfg.svg,icons/hfg-64.svg"/>
      <property name="aboutImage" value="icons/hfg-64.svg"/>
      <property name="aboutText" value="HFG Workbench&#10;&#10;Write, see and solve models of hetero-functional graph theory."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.hfg.ui.shell.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.hfg.ui.perspective" name="HFG" icon="icons/hfg.svg" class="org.hfg.ui.shell.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.hfg.ui.perspective">
      <hiddenToolBarItem id="org.eclipse.debug.internal.ui.actions.DebugDropDownAction"/>
      <hiddenToolBarItem id="org.eclipse.debug.internal.ui.actions.RunDropDownAction"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.hfg.ui.views" name="HFG"/>
    <view id="org.hfg.ui.results" name="Results" icon="icons/results.svg" category="org.hfg.ui.views"
        class="org.hfg.ui.results.ResultsView"/>
    <view id="org.hfg.ui.diagram" name="Diagram" icon="icons/diagram.svg" category="org.hfg.ui.views"
        class="org.hfg.ui.diagram.DiagramView"/>
    <view id="org.hfg.ui.tensor" name="Tensor" icon="icons/tensor.svg" category="org.hfg.ui.views"
        class="org.hfg.ui.tensor.TensorView"/>
  </extension>

  <!-- Running studies -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.hfg.ui.study" name="HFG Study" modes="run" delegate="org.hfg.ui.run.StudyDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.hfg.ui.study.image" configTypeID="org.hfg.ui.study" icon="icons/editor/study.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.hfg.ui.study.tabs" type="org.hfg.ui.study" class="org.hfg.ui.run.StudyTabs"
        description="Solve the studies of a model, and write its report."/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.hfg.ui.study.shortcut" label="HFG Study" modes="run" icon="icons/editor/study.svg"
        class="org.hfg.ui.run.StudyShortcut">
      <configurationType id="org.hfg.ui.study"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <test property="org.eclipse.debug.ui.matchesPattern" value="*.hfg"/>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <!-- Puts Run As in a file's menu. Eclipse only asks whether this is declared, so it has no class. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension id="runProblem" name="HFG Run Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.hfg.ui.run" name="Run Study" categoryId="org.eclipse.debug.ui.category.run"
        description="Solve the current model" defaultHandler="org.hfg.ui.run.RunHandler"/>
    <command id="org.hfg.ui.configure" name="Study Settings..." categoryId="org.eclipse.debug.ui.category.run"
        description="Choose the study, the solver and parameter values" defaultHandler="org.hfg.ui.run.ConfigureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.hfg.ui.run" sequence="M1+R" contextId="org.eclipse.ui.contexts.window"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.hfg.ui.modelling">
      <or>
        <with variable="activeWorkbenchWindow.activePerspective">
          <equals value="org.hfg.ui.perspective"/>
        </with>
        <reference definitionId="org.hfg.ui.editor.active"/>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.hfg.ui.toolbar" label="HFG">
        <command commandId="org.hfg.ui.run" icon="icons/editor/study.svg" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.hfg.ui.modelling"/></visibleWhen>
        </command>
        <command commandId="org.hfg.ui.configure" icon="icons/settings.svg" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.hfg.ui.modelling"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>

  <!-- Wizards -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.hfg.ui.wizards" name="HFG"/>
    <wizard id="org.hfg.ui.newModel" name="HFG Model" category="org.hfg.ui.wizards" icon="icons/editor/model.svg"
        class="org.hfg.ui.wizard.NewModelWizard">
      <description>Make a new model.</description>
    </wizard>
    <wizard id="org.hfg.ui.examples" name="HFG Examples" category="org.hfg.ui.wizards" icon="icons/hfg.svg"
        class="org.hfg.ui.wizard.ExamplesWizard" project="true">
      <description>Make a project with the example models.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.hfg.ui.importers" name="HFG"/>
    <wizard id="org.hfg.ui.import" name="SysML or HFGT Toolbox Model" category="org.hfg.ui.importers"
        icon="icons/editor/model.svg" class="org.hfg.ui.wizard.ImportWizard">
      <description>Turn another tool's model into an .hfg file.</description>
    </wizard>
  </extension>
</plugin>
