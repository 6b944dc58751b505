package org.hfg.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.hfg.api.Hfg;
import org.hfg.api.Message;
import org.hfg.api.Model;
import org.hfg.api.RequirementResult;
import org.hfg.api.Result;
import org.hfg.api.Run;
import org.hfg.api.RunOptions;
import org.hfg.api.Solver;
import org.hfg.api.Status;
import org.hfg.model.HfgPackage;
import org.junit.jupiter.api.Test;

/**
 * What programs may rely on is listed in {@code released.txt}. A line there must never go, and
 * whatever becomes public must be added.
 */
class ReleasedSurfaceTest {
  private static final List<Class<?>> API =
      List.of(
          Hfg.class,
          Model.class,
          Message.class,
          RunOptions.class,
          Run.class,
          Result.class,
          RequirementResult.class,
          Solver.class,
          Status.class);

  @Test
  void theApiAndTheMetamodelAreAsReleased() throws IOException {
    Set<String> released = new TreeSet<>();
    try (InputStream in = getClass().getResourceAsStream("released.txt")) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().forEach(released::add);
    }
    Set<String> present = new TreeSet<>();
    API.forEach(type -> describe(type, present));
    HfgPackage.eINSTANCE.getEClassifiers().forEach(type -> describe(type, present));

    assertEquals("", without(released, present), "Released programs need these");
    assertEquals("", without(present, released), "Add these to released.txt");
  }

  private static String without(Set<String> lines, Set<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).collect(Collectors.joining("\n"));
  }

  private static void describe(Class<?> type, Set<String> lines) {
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
        lines.add("api " + method.toGenericString().replaceAll("public |\\b([a-z]+\\.)+", ""));
      }
    }
    for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
      lines.add("api " + type.getSimpleName() + "." + constant);
    }
  }

  private static void describe(EClassifier type, Set<String> lines) {
    String name = "model " + type.getName();
    lines.add(name);
    if (type instanceof EClass eClass) {
      eClass.getESuperTypes().forEach(parent -> lines.add(name + " is " + parent.getName()));
      eClass
          .getEStructuralFeatures()
          .forEach(
              feature ->
                  lines.add(
                      name
                          + "."
                          + feature.getName()
                          + " : "
                          + feature.getEType().getName()
                          + (feature.isMany() ? "[]" : "")));
    } else if (type instanceof EEnum eEnum) {
      eEnum.getELiterals().forEach(literal -> lines.add(name + "." + literal.getName()));
    }
  }
}
