package org.hfg.design.workbench;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.edit.provider.ChangeNotifier;
import org.eclipse.emf.edit.provider.IChangeNotifier;
import org.eclipse.emf.edit.provider.INotifyChangedListener;
import org.hfg.model.HfgPackage;

/** Gives Sirius's explorer, labels and Properties view an {@link ItemProvider} for each element. */
public final class ItemProviders extends AdapterFactoryImpl implements IChangeNotifier {
  private final ChangeNotifier listeners = new ChangeNotifier();
  private final ItemProvider provider = new ItemProvider(this);

  @Override
  public boolean isFactoryForType(Object type) {
    return type == HfgPackage.eINSTANCE
        || type == this
        || type instanceof Class<?> kind && kind.isInstance(provider);
  }

  @Override
  public Adapter adapt(Notifier target, Object type) {
    return super.adapt(target, this);
  }

  @Override
  protected Object resolve(Object value, Object type) {
    // EMF asks for a provider of each property's value too, and casts whatever it gets.
    return null;
  }

  @Override
  protected Adapter createAdapter(Notifier target) {
    return provider;
  }

  @Override
  public void addListener(INotifyChangedListener listener) {
    listeners.addListener(listener);
  }

  @Override
  public void removeListener(INotifyChangedListener listener) {
    listeners.removeListener(listener);
  }

  @Override
  public void fireNotifyChanged(Notification notification) {
    listeners.fireNotifyChanged(notification);
  }
}
