package org.hfg.benchmark;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.xtext.parser.IParser;
import org.hfg.language.AbstractHfgRuntimeModule;
import org.hfg.language.HfgStandaloneSetupGenerated;
import org.hfg.model.HfgPackage;

/** Parses one model with nothing but what Xtext generates; it neither links nor validates. */
public final class BareParse extends HfgStandaloneSetupGenerated {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(new AbstractHfgRuntimeModule() {});
  }

  public static void main(String[] arguments) throws IOException {
    HfgPackage.eINSTANCE.eClass();
    IParser parser =
        new BareParse().createInjectorAndDoEMFRegistration().getInstance(IParser.class);
    try (Reader text = Files.newBufferedReader(Path.of(arguments[0]))) {
      if (parser.parse(text).hasSyntaxErrors()) {
        throw new IOException("The model has syntax errors.");
      }
    }
  }
}
