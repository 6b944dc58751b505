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
</plugin>
