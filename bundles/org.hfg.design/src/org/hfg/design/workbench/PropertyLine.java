package org.hfg.design.workbench;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.hfg.design.document.ModelResource;
import org.hfg.design.edit.Property;
import org.hfg.design.services.ElementServices;
import org.hfg.model.HfgPackage;

/**
 * Shows a {@link Property} in the Properties view, and applies a new value as one undoable step.
 */
final class PropertyLine extends ItemPropertyDescriptor {
  private final Property property;

  PropertyLine(AdapterFactory factory, Property property) {
    // Any attribute of the type String makes EMF offer a field for text.
    super(
        factory,
        null,
        property.name(),
        property.help(),
        HfgPackage.Literals.NAMED_ELEMENT__NAME,
        true,
        property.name().equals(Property.DOCUMENTATION),
        false,
        null,
        property.group(),
        null);
    this.property = property;
  }

  @Override
  public String getId(Object element) {
    return property.group() + "." + property.name();
  }

  @Override
  public Object getPropertyValue(Object element) {
    return createPropertyValueWrapper(element, current((EObject) element));
  }

  @Override
  public boolean isPropertySet(Object element) {
    return !current((EObject) element).isEmpty();
  }

  @Override
  public void resetPropertyValue(Object element) {
    setPropertyValue(element, "");
  }

  @Override
  public void setPropertyValue(Object object, Object value) {
    EObject element = (EObject) object;
    String typed = Objects.toString(value, "");
    EditingDomain domain = getEditingDomain(element);
    if (domain == null || typed.equals(current(element))) {
      return;
    }
    List<Notifier> models =
        domain.getResourceSet().getResources().stream()
            .filter(ModelResource.class::isInstance)
            .map(Notifier.class::cast)
            .toList();
    domain
        .getCommandStack()
        .execute(
            new ChangeCommand(models) {
              @Override
              public String getLabel() {
                return "Set " + property.name();
              }

              @Override
              protected void doExecute() {
                now(element)
                    .ifPresent(fresh -> new ElementServices().editProperty(element, fresh, typed));
              }
            });
  }

  private String current(EObject element) {
    return now(element).map(Property::value).orElse("");
  }

  private Optional<Property> now(EObject element) {
    return Property.of(element).stream()
        .filter(
            each -> each.group().equals(property.group()) && each.name().equals(property.name()))
        .findFirst();
  }
}
