package org.hfg.language.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.hfg.language.services.HfgGrammarAccess;
import org.hfg.model.HfgPackage;

/** The compiled grammar, loaded once and without an injector, which would double the start-up. */
final class Grammars {
  static final HfgGrammarAccess ACCESS = load();

  private Grammars() {}

  private static HfgGrammarAccess load() {
    EPackage.Registry.INSTANCE.putIfAbsent(HfgPackage.eNS_URI, HfgPackage.eINSTANCE);
    EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    Resource resource =
        new BinaryGrammarResourceFactoryImpl()
            .createResource(URI.createURI("classpath:/org/hfg/language/Hfg.xtextbin"));
    new ResourceSetImpl().getResources().add(resource);
    try (InputStream in = Grammars.class.getResourceAsStream("/org/hfg/language/Hfg.xtextbin")) {
      resource.load(in, null);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    // Resolving now leaves nothing that two threads could change later.
    EcoreUtil.resolveAll(resource);
    Grammar grammar = (Grammar) resource.getContents().get(0);
    return new HfgGrammarAccess(
        new GrammarProvider(grammar.getName(), null) {
          @Override
          public Grammar getGrammar(Object requestor) {
            return grammar;
          }
        });
  }
}
