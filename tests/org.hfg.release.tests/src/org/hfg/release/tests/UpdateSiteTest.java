package org.hfg.release.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bare platform, into which the p2 director has installed from the site, runs models. */
class UpdateSiteTest {
  private static final Path BARE = Checkout.ROOT.resolve("tests/bare-platform/target");
  private static final Path INSTALLED =
      BARE.resolve("products/org.hfg.bare.platform/linux/gtk/x86_64");

  @TempDir Path work;

  @Test
  void carriesNoBundleOfThePlatform() throws Exception {
    List<String> shared = new ArrayList<>(namesIn(Checkout.SITE));
    shared.retainAll(namesIn(BARE.resolve("repository")));
    assertEquals(List.of(), shared);
  }

  @Test
  void addsTheWorkbenchAndKeepsEveryBundleOfThePlatform() throws Exception {
    String active =
        Files.readString(
            INSTALLED.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"));
    assertTrue(active.contains("\norg.hfg.ui,"), active);
    for (String jar : Checkout.bundlesIn(BARE.resolve("repository"))) {
      assertTrue(active.contains(jar.replaceFirst("\\.jar$", "")), jar);
    }
  }

  @Test
  void simulatesTheMotor() throws Exception {
    headless("run", Checkout.MOTOR, "--out", "out").expect(0);
    assertTrue(Files.readString(work.resolve("out/report.html")).contains("uPlot"));
  }

  @Test
  void optimizesWithOrTools() throws Exception {
    headless("run", Supply.writeTo(work), "--solver", "ortools", "--out", "out").expect(0);
    Supply.assertSolvedByOrTools(work.resolve("out"));
  }

  @Test
  void endsWithTheExitCodesOfTheCommand() throws Exception {
    Files.writeString(work.resolve("wrong.hfg"), "system Wrong { point a : Electricall; }");
    Call call = headless("check", "wrong.hfg").expect(1);
    assertTrue(call.err().contains("wrong.hfg:1:26: error:"), call.err());
  }

  private Call headless(Object... arguments) throws Exception {
    String launcher =
        Checkout.bundlesIn(INSTALLED).stream()
            .filter(jar -> jar.startsWith("org.eclipse.equinox.launcher_"))
            .findAny()
            .orElseThrow();
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    command.addAll(List.of("-jar", INSTALLED.resolve("plugins").resolve(launcher)));
    command.addAll(List.of("-data", "@none", "-application", "org.hfg.headless.application"));
    command.addAll(List.of(arguments));
    return Call.in(work, command.toArray());
  }

  private static List<String> namesIn(Path repository) throws Exception {
    return Checkout.bundlesIn(repository).stream()
        .map(jar -> jar.replaceFirst("_\\d+\\.\\d+\\..*", ""))
        .toList();
  }
}
