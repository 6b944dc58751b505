package org.hfg.language.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.hfg.core.source.Diagnostic;
import org.hfg.language.syntax.Features;
import org.hfg.language.syntax.Mention;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.model.HfgFactory;
import org.hfg.model.HfgPackage;
import org.hfg.model.NamedElement;
import org.hfg.model.PortBinding;

/**
 * Sets the references of parsed files, and reports the names that are unknown or declared twice.
 */
public final class Linker {
  /** Each message may search all names for a near one, so their number is bounded. */
  static final int MOST_FAILURES = 100;

  private static final int MOST_NOTES = 3;
  private static final URI NOWHERE = URI.createURI("unresolved:name#");

  private final Names names;
  private final List<ParsedFile> files;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private int failures;

  /** The imports and the library of the files must be set. */
  public Linker(Names names, List<ParsedFile> files) {
    this.names = names;
    this.files = files;
  }

  /** Links every reference. One that fails gets a proxy, which has the name as it is written. */
  public void link() {
    // Ports and paths are looked up inside a part's type, so types come first.
    linkAll(feature -> feature == HfgPackage.Literals.PART__TYPE);
    linkAll(feature -> feature instanceof EReference && feature != HfgPackage.Literals.PART__TYPE);
    for (ParsedFile file : files) {
      diagnostics.addAll(new DeclarationCheck(names, file).run());
    }
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  private void linkAll(Predicate<EStructuralFeature> chosen) {
    for (ParsedFile file : files) {
      for (Mention mention : file.map().mentions()) {
        if (chosen.test(mention.feature())) {
          Features.put(mention.owner(), mention.feature(), resolve(mention));
        }
      }
    }
  }

  private NamedElement resolve(Mention mention) {
    EReference reference = (EReference) mention.feature();
    Optional<Scope> scope = Scope.of(names, mention.owner(), reference, mention.index());
    Optional<NamedElement> found = scope.flatMap(in -> in.find(mention.name()));
    if (Math.max(failures, diagnostics.size()) < MOST_FAILURES) {
      if (found.isPresent()) {
        LinkMessages.ambiguous(scope.get(), mention, found.get(), files)
            .ifPresent(diagnostics::add);
      } else if (scope.isPresent()) {
        reportOnce(LinkMessages.unresolved(scope.get(), mention));
      } else if (mention.owner() instanceof PortBinding binding) {
        LinkMessages.noPorts(binding, mention).ifPresent(diagnostics::add);
      }
    }
    return found.orElseGet(() -> proxy(reference.getEReferenceType(), mention.name()));
  }

  /** A missing declaration is one mistake, so its later uses are notes on the first. */
  private void reportOnce(Diagnostic unknown) {
    failures++;
    for (int i = 0; i < diagnostics.size(); i++) {
      Diagnostic first = diagnostics.get(i);
      if (first.message().equals(unknown.message())
          && first.span().source().equals(unknown.span().source())) {
        if (first.notes().size() < MOST_NOTES) {
          diagnostics.set(i, first.withNote(unknown.span(), "It is also named here."));
        }
        return;
      }
    }
    diagnostics.add(unknown);
  }

  private static NamedElement proxy(EClass type, String name) {
    EClass concrete =
        switch (type.getClassifierID()) {
          case HfgPackage.PART_TYPE -> HfgPackage.Literals.ELEMENT_TYPE;
          case HfgPackage.BOND_END -> HfgPackage.Literals.JUNCTION;
          case HfgPackage.TERMINAL, HfgPackage.NAMED_ELEMENT ->
              HfgPackage.Literals.INDEPENDENT_BUFFER;
          default -> type;
        };
    NamedElement proxy = (NamedElement) HfgFactory.eINSTANCE.create(concrete);
    proxy.setName(name);
    ((InternalEObject) proxy).eSetProxyURI(NOWHERE);
    return proxy;
  }
}
