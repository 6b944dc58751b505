package org.hfg.language.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.hfg.language.HfgRuntimeModule;
import org.hfg.language.HfgStandaloneSetup;

/** Builds the one injector from which the editor and the language server take their services. */
public final class HfgIdeSetup extends HfgStandaloneSetup {
  private static final Injector INJECTOR = new HfgIdeSetup().createInjectorAndDoEMFRegistration();

  private HfgIdeSetup() {}

  /** The service that is bound to a type. */
  public static <T> T service(Class<T> type) {
    return INJECTOR.getInstance(type);
  }

  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new HfgRuntimeModule(), new HfgIdeModule()));
  }

  /** No resource set loads a {@link Document}, so EMF's factory for models stays as it is. */
  @Override
  public void register(Injector injector) {}
}
