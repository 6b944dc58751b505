package org.hfg.tests.sysml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hfg.api.engine.ImportedText;
import org.hfg.tests.Call;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * The rules of the import on SysML v2 text. Each case of rules.txt has its result or its refusal.
 */
class RulesTest {
  @TempDir private Path folder;

  @TestFactory
  Stream<DynamicTest> eachCaseHasItsOutcome() throws IOException {
    return Stream.of(Imports.fixture("rules.txt").split("(?m)^=== "))
        .skip(1)
        .map(text -> text.split("\n", 2))
        .map(parts -> DynamicTest.dynamicTest(parts[0], () -> check(parts[1].split("(?m)^--- "))));
  }

  private void check(String[] sections) throws IOException {
    Path file = Imports.write(folder, "case.sysml", sections[0]);
    String[] outcome = sections[1].split("\n", 2);
    if (!outcome[0].equals("gives")) {
      Imports.refusal(file, outcome[0], outcome[1].strip());
      return;
    }
    ImportedText imported = Imports.of(file);
    assertEquals(Imports.oneLine(outcome[1]), Imports.body(imported));
    assertEquals(
        sections.length > 2 ? sections[2].strip().lines().skip(1).toList() : List.of(),
        Imports.warnings(imported));
  }

  @Test
  void packagesComeFromFilesBesideTheModelAndBrokenStrangersAreLeftAlone() throws IOException {
    Imports.write(folder, "any name.sysml", "package 'Bulk Goods' { item def Ore; }");
    Imports.write(
        folder,
        "sites.sysml",
        "package Sites { public import 'Bulk Goods'::*; part def Pit { out item ore : Ore; } }");
    Imports.write(folder, "stranger.sysml", "package Other { part def");
    Path file =
        Imports.write(
            folder,
            "mine.sysml",
            "package Mine { import Sites::*; part mine { part pit : Pit; part mill; flow pit.ore to mill; } }");
    assertTrue(Imports.body(Imports.of(file)).contains("carries Ore from pit to mill;"));
  }

  @Test
  void theRootMayBeNamedPlainlyOrInFull() throws IOException {
    Path file =
        Imports.write(
            folder,
            "two.sysml",
            "package A { part top { part x { action one; } } } package B { part top { part y { action two; } } }");
    Path out = folder.resolve("two.hfg");
    Call.hfg("import", file, "--out", out, "--root", "top").exits(1).says("'A::top' and 'B::top'");
    Call.hfg("import", file, "--out", out, "--root", "tob").exits(1).says("did you mean 'top'?");
    Call.hfg("import", file, "--out", out, "--root", "B::top").exits(0);
    assertTrue(Files.readString(out).contains("machine y { does two; }"));
  }

  @Test
  void theWayInWhichAFileWasSavedDoesNotCount() throws IOException {
    String text =
        "item def 'Öl';\npart top {\n  part a; part b; // remark\n  flow of 'Öl' from a to b;\n}\n";
    Path file = Imports.write(folder, "saved.sysml", text);
    String clean = Imports.of(file).text();
    for (byte[] saved :
        List.of(
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
            text.replace("\n", "\r").getBytes(StandardCharsets.ISO_8859_1),
            text.replace("def 'Ö", "def 'O\u0308").getBytes(StandardCharsets.UTF_8),
            text.replace(' ', '\u00A0').replace("'Öl'", "‘Öl’").getBytes(StandardCharsets.UTF_8))) {
      assertEquals(clean, Imports.of(Files.write(file, saved)).text());
    }
  }

  @Test
  void aStrayByteIsRefusedAtItsLineAndGarblesNoName() throws IOException {
    byte[] saved = "part 'Öl' { part 'Zähler'; }\n// ?".getBytes(StandardCharsets.UTF_8);
    saved[saved.length - 1] = (byte) 0xE9;
    assertEquals(
        2,
        Imports.refusal(Files.write(folder.resolve("stray.sysml"), saved), "not-text", "stray byte")
            .span()
            .line());
  }

  @Test
  void longChainsAreRefusedAtALimit() throws IOException {
    StringBuilder chain = new StringBuilder("part top { part x : D0; } part def D5000;");
    for (int i = 0; i < 5000; i++) {
      chain.append("part def D").append(i).append(" { part x : D").append(i + 1).append("; }");
    }
    Imports.refusal(
        Imports.write(folder, "deep.sysml", chain.toString()), "too-deep", "limit of 200");
    Imports.refusal(
        Imports.write(folder, "nested.sysml", "part a {".repeat(5000)), "too-deep", "limit of 200");
  }
}
