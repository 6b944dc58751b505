package org.hfg.language.ide.completion;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Span;
import org.hfg.language.ide.Edit;
import org.hfg.language.ide.Hover;
import org.hfg.language.ide.Signatures;
import org.hfg.language.scoping.Kinds;
import org.hfg.language.syntax.Literals;
import org.hfg.model.Domain;
import org.hfg.model.NamedElement;
import org.hfg.model.PartType;
import org.hfg.transform.Term;

/** Collects the proposals that fit what has been typed so far. */
final class Proposals {
  /** A longer list is cut short, and grows exact as more is typed. */
  private static final int MOST_PROPOSALS = 500;

  private final Span replaced;
  private final String typed;
  private final Map<String, Proposal> byText = new LinkedHashMap<>();

  Proposals(Span replaced, String typed) {
    this.replaced = replaced;
    this.typed = typed.toLowerCase(Locale.ROOT);
  }

  private boolean starts(String label) {
    return label.toLowerCase(Locale.ROOT).startsWith(typed);
  }

  private boolean fits(String label) {
    return byText.size() < MOST_PROPOSALS && Completion.fits(label, typed);
  }

  void add(String label, Proposal.Kind kind, String detail, String documentation, String text) {
    if (fits(label)) {
      byText.putIfAbsent(
          text, new Proposal(label, kind, detail, documentation, new Edit(replaced, text)));
    }
  }

  void words(Collection<String> words, Proposal.Kind kind) {
    words.forEach(word -> add(word, kind, "", "", word));
  }

  void terms(List<Term> terms, Proposal.Kind kind, String after) {
    terms.forEach(
        term ->
            add(
                term.name(),
                kind,
                kind.name().toLowerCase(Locale.ROOT),
                term.documentation(),
                term.name() + after));
  }

  void elements(Collection<? extends NamedElement> elements) {
    elements.forEach(element -> element(element.getName(), element, ""));
  }

  void element(String name, EObject element, String after) {
    if (fits(name) && !element.eIsProxy()) {
      Proposal.Kind kind =
          element instanceof PartType || element instanceof Domain
              ? Proposal.Kind.TYPE
              : Proposal.Kind.NAME;
      add(
          name,
          kind,
          (Kinds.noun(element) + " " + Signatures.detail(element)).strip(),
          Hover.documentation(element),
          Literals.writeName(name) + after);
    }
  }

  List<Proposal> list() {
    return byText.values().stream()
        .sorted(
            Comparator.comparing((Proposal each) -> !starts(each.label()))
                .thenComparing(Proposal::kind))
        .toList();
  }
}
