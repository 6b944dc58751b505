package org.hfg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.Edit;
import org.hfg.language.ide.Rename;
import org.hfg.language.ide.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rename and references reach every file, and rename never changes what a name means. */
class RenameTest {
  @TempDir Path folder;

  private final Map<Path, String> texts = new TreeMap<>();
  private final Workspace workspace =
      new Workspace() {
        @Override
        public SourceText read(Path path) {
          return texts.containsKey(path) ? new SourceText(path, texts.get(path)) : DISK.read(path);
        }

        @Override
        public Collection<Path> models() {
          return texts.keySet();
        }
      };

  private void add(String name, String text) {
    texts.put(folder.resolve(name), text);
  }

  private List<String> rename(String marked, String newName) {
    add("a.hfg", marked.replace("|", ""));
    Document document = new Document(workspace.read(folder.resolve("a.hfg")), workspace);
    Rename.edits(document, marked.indexOf('|'), newName, workspace)
        .forEach((path, edits) -> texts.put(path, Edit.apply(texts.get(path), edits)));
    return List.copyOf(texts.values());
  }

  @Test
  void aParameterOfABlockIsRenamedInTheFilesThatImportIt() {
    add(
        "b.hfg",
        "import \"a.hfg\"; system S { param r = 1; part p : B { r = r; } simulation s { vary p.r = 1; } }");
    add("c.hfg", "block B { param r = 1; }");
    assertEquals(
        List.of(
            "block B { param 'my r' = 1; param s = 'my r'; }",
            "import \"a.hfg\"; system S { param r = 1; part p : B { 'my r' = r; } simulation s { vary p.'my r' = 1; } }",
            "block B { param r = 1; }"),
        rename("block B { param r = 1; param s = |r; }", "my r"));
  }

  @Test
  void operandsOfOneNameAreRenamedTogether() {
    add("b.hfg", "block B { operand Gas; }");
    add("c.hfg", "import \"b.hfg\"; operand Gas;");
    assertTrue(
        rename(
                "import \"b.hfg\"; system S { operand |Gas; buffer t { stores Gas; } constraint c : t.Gas.stock <= 1; }",
                "Fuel")
            .stream()
            .allMatch(text -> text.contains("Fuel") && !text.contains("Gas")));
  }

  @Test
  void aUnitIsRenamedInsideBrackets() {
    assertEquals(
        List.of("unit USD; param a = 1 [kUSD/h] + 2 [USD/h];"),
        rename("unit EUR; param a = 1 [kEUR/h] + 2 [E|UR/h];", "USD"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "param |a = 1; param b = 2;                          # b  # already in use",
        "param a = 1; block B { param |b = 2; param c = a; } # a  # already in use",
        "param |a = 1; param b = pi;                         # pi # already in use",
        "block B { port p : |Thermal; }                      # T  # standard library",
        "param |a = 1; param b = a +;                        # c  # syntax error on line 1",
        "param a = |1;                                       # c  # no declared name"
      })
  void anUnsafeRenameIsRefused(String marked, String newName, String reason) {
    String message = assertThrows(ModelException.class, () -> rename(marked, newName)).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
