package org.hfg.release.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive of the command works wherever it is unpacked. */
class DistributionTest {
  @TempDir static Path scratch;
  private static Path home;
  private static Path hfg;

  @TempDir Path work;

  @BeforeAll
  static void unpack() throws Exception {
    String name = "hfg-" + Checkout.VERSION;
    Path folder = Files.createDirectory(scratch.resolve("my tools"));
    Call.in(
            folder,
            "tar",
            "xzf",
            Checkout.ROOT.resolve("releng/command/target/" + name + ".tar.gz"))
        .expect(0);
    home = folder.resolve(name);
    hfg = home.resolve("bin/hfg");
  }

  @Test
  void runsTheMotorThroughALinkFromAnotherFolder() throws Exception {
    Path link = Files.createSymbolicLink(work.resolve("link"), work.relativize(hfg));
    Call.in(work, link, "run", home.resolve("examples/physical/motor.hfg"), "--out", "my results")
        .expect(0);
    assertTrue(Files.readString(work.resolve("my results/report.html")).contains("uPlot"));
  }

  @Test
  void solvesWithOrToolsWithNoFurtherSetUp() throws Exception {
    Call.in(work, hfg, "run", Supply.writeTo(work), "--solver", "ortools", "--out", "out")
        .expect(0);
    Supply.assertSolvedByOrTools(work.resolve("out"));
  }

  @Test
  void startsFromItsClassArchive() throws Exception {
    // With -Xshare:on, Java refuses to start on an archive that does not fit.
    Call call = Call.in(work, Map.of("HFG_OPTS", "-Xshare:on"), hfg, "--version").expect(0);
    assertEquals("hfg " + Checkout.VERSION, call.out().strip());
    assertTrue(Files.exists(home.resolve("lib/hfg.jsa")));
  }

  @Test
  void saysSoWhenTheHeapIsTooSmall() throws Exception {
    StringBuilder text = new StringBuilder("system Large {");
    for (int i = 0; i < 60_000; i++) {
      text.append("param p").append(i).append(" = 1;");
    }
    String model = Files.writeString(work.resolve("large.hfg"), text.append('}')).toString();

    Call call = Call.in(work, Map.of("HFG_OPTS", "-Xmx32m"), hfg, "check", model).expect(1);

    assertTrue(call.err().strip().matches("hfg: error: .* \\[out-of-memory]"), call.err());
  }

  @Test
  void readsAFileWithAnAccentInItsNameUnderThePosixLocale() throws Exception {
    String script =
        "name=$(printf 'mot\\303\\251ur.hfg'); cp \"$1\" $name; \"$0\" check $name; code=$?; rm $name; exit $code";
    Call.in(work, Map.of("LC_ALL", "POSIX"), "sh", "-c", script, hfg, Checkout.MOTOR).expect(0);
  }

  @Test
  void saysSoWhenJavaIsMissing() throws Exception {
    Call call = Call.in(work, Map.of("JAVA_HOME", work.toString()), hfg, "--version").expect(1);
    assertTrue(call.err().contains("Java 17 or later is needed"), call.err());
  }

  @Test
  void saysThatItHasNoWorkbench() throws Exception {
    Call call = Call.in(work, Map.of("HFG_WORKBENCH", ""), hfg, "ide").expect(2);
    assertTrue(call.err().contains("has no workbench"), call.err());
  }

  @Test
  void hasAWindowsScriptWithWindowsLineEnds() throws Exception {
    String script = Files.readString(home.resolve("bin/hfg.bat"));
    assertTrue(script.contains("lib\\hfg.jar"));
    assertFalse(script.replace("\r\n", "").contains("\n"));
  }
}
