package org.hfg.design.edit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Words;
import org.hfg.design.Refusal;
import org.hfg.design.document.Draft;
import org.hfg.language.ParsedModel;
import org.hfg.language.scoping.Names;
import org.hfg.language.scoping.Occurrence;
import org.hfg.language.scoping.Occurrences;
import org.hfg.language.scoping.Space;
import org.hfg.language.syntax.Literals;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.model.NamedElement;

/** Renames an element wherever a file of the session names it, in values and columns too. */
public final class Renaming {
  private Renaming() {}

  /** Refuses a name that would make any name of the model mean something else. */
  public static void rename(Draft draft, NamedElement element, String name) {
    NamedElement written = draft.find(element);
    if (name.isBlank()) {
      throw new Refusal("A name cannot be empty.");
    } else if (name.equals(written.getName())) {
      return;
    }
    List<Occurrence> before = uses(draft.model(), draft.model().files(), written);
    // An operand may be declared in an import as well, and more files see that declaration.
    EObject widest =
        before.stream()
            .filter(Occurrence::isDeclaration)
            .map(Occurrence::target)
            .reduce(written, (near, far) -> far);
    Map<Path, Integer> counts = new HashMap<>();
    draft.changeUsers(
        widest,
        (patch, seen) -> {
          List<Occurrence> uses = uses(patch.model(), List.of(patch.model().file()), seen);
          uses.forEach(use -> patch.replace(use.span(), Literals.writeName(name)));
          counts.put(patch.model().file().source().path(), uses.size());
        });
    draft.changeUsers(
        widest,
        (patch, seen) -> {
          int count = uses(patch.model(), List.of(patch.model().file()), seen).size();
          boolean twice =
              seen instanceof NamedElement named
                  && Names.declaredIn(Names.ownerOf(named)).stream()
                      .anyMatch(
                          other ->
                              other != seen
                                  && other.getName().equals(name)
                                  && Space.of(other) == Space.of(named));
          if (twice || count != counts.get(patch.model().file().source().path())) {
            throw new Refusal(
                "The name " + Words.quote(name) + " already means something else here.");
          }
        });
  }

  private static List<Occurrence> uses(ParsedModel model, List<ParsedFile> files, EObject element) {
    Occurrences occurrences = new Occurrences(model.names());
    return files.stream()
        .flatMap(file -> occurrences.in(file).stream())
        .filter(each -> each.names(element))
        .toList();
  }
}
