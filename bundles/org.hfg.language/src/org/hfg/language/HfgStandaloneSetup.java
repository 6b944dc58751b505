package org.hfg.language;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.hfg.model.HfgPackage;

/** Registers the language with EMF where no extension registry does. */
public class HfgStandaloneSetup extends HfgStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    // The grammar looks the metamodel up by its URI while the injector is built.
    EPackage.Registry.INSTANCE.putIfAbsent(HfgPackage.eNS_URI, HfgPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }
}
