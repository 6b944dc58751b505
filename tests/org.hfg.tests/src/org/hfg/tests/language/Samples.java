package org.hfg.tests.language;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.core.source.SourceText;
import org.hfg.language.ModelLoader;
import org.hfg.language.ParsedModel;
import org.hfg.language.SourceProvider;
import org.hfg.language.StandardLibrary;
import org.hfg.model.Model;
import org.hfg.model.NamedElement;

/** The texts that the language's tests read. */
public final class Samples {
  private Samples() {}

  public static SourceText text(String text) {
    return new SourceText(Path.of("model.hfg"), text);
  }

  public static ParsedModel load(String text) {
    return ModelLoader.load(text(text), SourceProvider.DISK);
  }

  public static String fixture(String name) {
    try (InputStream in = Samples.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Every example of the project, the standard library, and a model with every construct. */
  public static List<SourceText> all() throws IOException {
    List<SourceText> all =
        new ArrayList<>(List.of(text(fixture("everything.hfg")), StandardLibrary.file().source()));
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("hfg.root"), "examples"))) {
      files
          .filter(
              file ->
                  file.toString().endsWith(".hfg")
                      && !file.getParent()
                          .toString()
                          .contains("examples" + File.separator + "target"))
          .sorted()
          .map(SourceProvider.DISK::read)
          .forEach(all::add);
    }
    return all;
  }

  /** Every element of a model with its values and targets, one on a line, to compare models by. */
  static String dump(Model model) {
    StringBuilder dump = new StringBuilder();
    model
        .eAllContents()
        .forEachRemaining(
            element -> {
              dump.append(element.eContainingFeature().getName())
                  .append(' ')
                  .append(element.eClass().getName());
              for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
                if (!(feature instanceof EReference reference
                    && (reference.isContainment() || reference.isTransient()))) {
                  dump.append(' ')
                      .append(feature.getName())
                      .append('=')
                      .append(show(element.eGet(feature)));
                }
              }
              dump.append(" children=").append(element.eContents().size()).append('\n');
            });
    return dump.toString();
  }

  private static String show(Object value) {
    if (value instanceof List<?> values) {
      return values.stream().map(Samples::show).toList().toString();
    } else if (value instanceof NamedElement target) {
      return target.eIsProxy() ? "unresolved" : target.eClass().getName() + ":" + target.getName();
    }
    return value instanceof double[] numbers ? Arrays.toString(numbers) : String.valueOf(value);
  }
}
