package org.hfg.language;

import com.google.inject.Injector;
import java.util.Map;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.hfg.model.HfgPackage;

/** Registers the language with EMF where no extension registry does. */
public class HfgStandaloneSetup extends HfgStandaloneSetupGenerated {
  private static final String EXTENSION = "hfg";

  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    // The grammar looks the metamodel up by its URI while the injector is built.
    EPackage.Registry.INSTANCE.putIfAbsent(HfgPackage.eNS_URI, HfgPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }

  /** Keeps a resource factory that is there already, such as that of the diagram editor. */
  @Override
  public void register(Injector injector) {
    Map<String, Object> factories = Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap();
    Object earlier = factories.get(EXTENSION);
    super.register(injector);
    if (earlier != null) {
      factories.put(EXTENSION, earlier);
    }
  }
}
