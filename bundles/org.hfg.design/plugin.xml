<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.hfg.design" name="HFG"
        class="org.hfg.design.workbench.ViewpointComponent"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="hfg" class="org.hfg.design.document.ModelResourceFactory"/>
  </extension>

  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:hfg:model:1" class="org.hfg.design.workbench.ItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
            org.eclipse.emf.edit.provider.IStructuredItemContentProvider
            org.eclipse.emf.edit.provider.ITreeItemContentProvider
            org.eclipse.emf.edit.provider.IItemLabelProvider
            org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
</plugin>
