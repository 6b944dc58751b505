package org.hfg.exchange.toolbox;

import java.util.List;
import java.util.Optional;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.exchange.ForeignFile;
import org.hfg.exchange.Imported;
import org.hfg.exchange.Importer;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.Member;
import org.hfg.model.Model;

/** Reads the HFGT Toolbox's files: the four dialects of its XML, and its spelling in SysML v2. */
public final class ToolboxImporter implements Importer {
  @Override
  public boolean accepts(ForeignFile file) {
    return file.xml()
        .map(root -> root.localName().equals("LFES"))
        .orElseGet(() -> SysmlEntries.isToolbox(file.source().text()));
  }

  @Override
  public Imported read(ForeignFile file, Optional<String> rootName) {
    Notes notes = new Notes();
    Entry root = root(file, rootName, notes);
    root.text("inputDataFormat");
    Lfes lfes = Lfes.read(root, notes);
    EngineeringSystem system =
        Build.named(
            Build.FACTORY.createEngineeringSystem(),
            root.has("name") ? root.text("name") : root.tag());
    system.setDocumentation(documentation(root));
    List<Member> program = Program.read(lfes);
    system.getMembers().addAll(lfes.members());
    system.getMembers().addAll(program);
    Leftovers.report(root, notes);
    Model model = Build.FACTORY.createModel();
    model.setHeadComment("Imported from a file of the HFGT Toolbox.");
    model.getMembers().add(system);
    return new Imported(model, notes.warnings());
  }

  private static Entry root(ForeignFile file, Optional<String> name, Notes notes) {
    List<Entry> roots =
        file.xml()
            .map(xml -> List.of(Entry.of(xml)))
            .orElseGet(() -> SysmlEntries.roots(file.source()));
    Entry root =
        roots.stream()
            .filter(entry -> name.map(entry.peek("name")::equals).orElse(true))
            .findFirst()
            .orElseThrow(
                () ->
                    ModelException.wrongInput(
                        name.isPresent() ? "unknown-root" : "no-model",
                        Span.ofFile(file.source().path()),
                        "This file has no LFES"
                            + name.map(wanted -> " named " + Words.quote(wanted)).orElse("")
                            + "."));
    roots.stream()
        .filter(other -> other != root)
        .forEach(
            other ->
                notes.passOver(
                    "One system is imported, which --root chooses, and these are not", other));
    return root;
  }

  private static String documentation(Entry root) {
    String text =
        label("Scenario", root.text("scenario"))
            + label("Reference architecture", root.text("refArchitecture"))
            + label("Type", root.text("type"));
    return text.isEmpty() ? null : text.strip();
  }

  private static String label(String label, String value) {
    return value.isEmpty() ? "" : label + ": " + value + ". ";
  }
}
