package org.hfg.release.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script {@code ./hfg} builds when it must, once; a stand-in for Maven records the builds. */
class CheckoutScriptTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo "$3" >>builds
      echo "Building"
      if [ -f bundles/b/src/Broken.java ]; then echo "[ERROR] Broken.java is wrong"; exit 1; fi
      sleep 0.3
      mkdir -p "$3/target/hfg/bin"
      printf '#!/bin/sh\\nprintf "<%%s>" "$@"\\n' >"$3/target/hfg/bin/hfg"
      chmod +x "$3/target/hfg/bin/hfg"
      touch "$3/target/built"
      sleep 0.05
      """;

  @TempDir Path work;
  private Path root;
  private Path hfg;

  @BeforeEach
  void makeCheckout() throws IOException {
    root = work.resolve("a checkout");
    hfg = root.resolve("hfg");
    Checkout.copy("hfg", hfg);
    for (String folder :
        List.of(
            ".mvn",
            "bundles/b/src",
            "features",
            "releng/target-platform",
            "releng/command",
            "releng/product")) {
      Files.createDirectories(root.resolve(folder));
    }
    Files.writeString(root.resolve("pom.xml"), "");
    Files.writeString(root.resolve("bundles/b/src/A.java"), "");
    assertTrue(Files.writeString(root.resolve("mvnw"), MAVEN).toFile().setExecutable(true));
  }

  @Test
  void buildsOnceAndKeepsStandardOutputForTheCommand() throws Exception {
    Path link = Files.createSymbolicLink(work.resolve("link"), work.relativize(hfg));
    assertEquals(
        "<check><my model.hfg><*>",
        Call.in(work, link, "check", "my model.hfg", "*").expect(0).out());
    assertEquals("", Call.in(work, hfg, "check").expect(0).err());
    assertEquals(List.of("releng/command"), builds());
  }

  @Test
  void buildsOnceForTwoCallsAtOnce() throws Exception {
    FutureTask<Call> other = new FutureTask<>(() -> Call.in(work, hfg, "one"));
    new Thread(other).start();
    assertEquals("<two>", Call.in(work, hfg, "two").expect(0).out());
    assertEquals("<one>", other.get().expect(0).out());
    assertEquals(1, builds().size());
  }

  @Test
  void buildsAgainWhenASourceIsChangedOrDeleted() throws Exception {
    Call.in(work, hfg).expect(0);
    Files.writeString(root.resolve("bundles/b/src/A.java"), "class A {}");
    Call.in(work, hfg).expect(0);
    Files.delete(root.resolve("bundles/b/src/A.java"));
    Call.in(work, hfg).expect(0);
    assertEquals(3, builds().size());
  }

  @Test
  void runsNoOldCommandAfterAFailedBuild() throws Exception {
    Call.in(work, hfg).expect(0);
    Files.writeString(root.resolve("bundles/b/src/Broken.java"), "");
    Call call = Call.in(work, hfg, "check").expect(1);
    assertEquals("", call.out());
    assertTrue(call.err().contains("Broken.java is wrong"), call.err());
  }

  @Test
  void buildsTheWorkbenchOnlyToOpenIt() throws Exception {
    Call.in(work, hfg, "ide", "--help").expect(0);
    assertEquals(List.of("releng/command"), builds());
    Call.in(work, hfg, "ide", "motor.hfg").expect(0);
    assertEquals(List.of("releng/command", "releng/product"), builds());
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(root.resolve("builds"));
  }
}
