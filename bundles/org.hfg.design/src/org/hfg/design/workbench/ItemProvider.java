package org.hfg.design.workbench;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.emf.edit.provider.ViewerNotification;
import org.hfg.design.document.Written;
import org.hfg.design.edit.Property;
import org.hfg.design.view.Captions;
import org.hfg.design.view.Icons;
import org.hfg.model.Element;
import org.hfg.model.Operand;
import org.hfg.model.OperandNet;
import org.hfg.model.query.Declarations;

/**
 * Shows an element in the words of the language. It takes the place of EMF's reflective provider,
 * whose properties would change the elements and not the text.
 */
final class ItemProvider extends ItemProviderAdapter
    implements IEditingDomainItemProvider,
        IStructuredItemContentProvider,
        ITreeItemContentProvider,
        IItemLabelProvider,
        IItemPropertySource {
  ItemProvider(AdapterFactory factory) {
    super(factory);
  }

  @Override
  public String getText(Object element) {
    return Written.of((EObject) element)
        .map(Captions::name)
        .orElse(((EObject) element).eClass().getName());
  }

  /** GMF asks for the names of classes by keys such as {@code _UI_Part_type}. */
  @Override
  public String getString(String key) {
    return key.replaceFirst("^_UI_(.*)_\\w+$", "$1");
  }

  @Override
  public Object getImage(Object element) {
    return URI.createPlatformPluginURI(
        "org.hfg.design/icons/" + Icons.of((EObject) element) + ".png", false);
  }

  @Override
  public Collection<?> getChildren(Object parent) {
    EObject owner =
        parent instanceof Operand operand && operand.getNet() != null
            ? operand.getNet()
            : (EObject) parent;
    return owner.eContents().stream()
        .<EObject>flatMap(
            child ->
                Declarations.grouped(child).isEmpty()
                    ? Stream.of(child)
                    : Declarations.grouped(child).stream())
        .filter(Element.class::isInstance)
        .toList();
  }

  @Override
  public boolean hasChildren(Object parent) {
    return !getChildren(parent).isEmpty();
  }

  @Override
  public Object getParent(Object child) {
    EObject parent = ((EObject) child).eContainer();
    boolean hidden =
        !Declarations.grouped(parent).isEmpty()
            || parent instanceof OperandNet net && net.getName() == null;
    return parent == null ? ((EObject) child).eResource() : hidden ? parent.eContainer() : parent;
  }

  @Override
  public List<IItemPropertyDescriptor> getPropertyDescriptors(Object element) {
    return Property.of((EObject) element).stream()
        .<IItemPropertyDescriptor>map(property -> new PropertyLine(adapterFactory, property))
        .toList();
  }

  @Override
  public void notifyChanged(Notification change) {
    if (!change.isTouch()) {
      fireNotifyChanged(new ViewerNotification(change, change.getNotifier(), true, true));
    }
  }
}
