package org.hfg.language.ide.completion;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.ReplaceRegion;
import org.hfg.core.source.Span;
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

  /** The kinds, in the order in which they are listed. */
  private static final List<String> ORDER =
      List.of(
          ContentAssistEntry.KIND_PROPERTY,
          ContentAssistEntry.KIND_VARIABLE,
          ContentAssistEntry.KIND_CLASS,
          ContentAssistEntry.KIND_VALUE,
          ContentAssistEntry.KIND_FUNCTION,
          ContentAssistEntry.KIND_UNIT,
          ContentAssistEntry.KIND_FILE,
          ContentAssistEntry.KIND_KEYWORD,
          ContentAssistEntry.KIND_SNIPPET);

  private final String prefix;
  private final ReplaceRegion rest;
  private final String typed;
  private final Map<String, ContentAssistEntry> byText = new LinkedHashMap<>();

  /** Each proposal replaces a word, of which the part after the caret is not matched. */
  Proposals(Span word, int caret) {
    this.prefix = word.text().substring(0, caret - word.offset());
    this.rest = new ReplaceRegion(caret, word.length() - prefix.length(), "");
    this.typed = prefix.replace("'", "").toLowerCase(Locale.ROOT);
  }

  private boolean starts(String label) {
    return label.toLowerCase(Locale.ROOT).startsWith(typed);
  }

  private boolean fits(String label) {
    return byText.size() < MOST_PROPOSALS && Completion.fits(label, typed);
  }

  void add(String label, String kind, String detail, String documentation, String text) {
    if (fits(label)) {
      ContentAssistEntry entry = new ContentAssistEntry();
      entry.setLabel(label);
      entry.setKind(kind);
      entry.setDescription(detail);
      entry.setDocumentation(documentation);
      entry.setPrefix(prefix);
      entry.setProposal(text);
      if (rest.getLength() > 0) {
        entry.getTextReplacements().add(rest);
      }
      byText.putIfAbsent(text, entry);
    }
  }

  void words(Collection<String> words, String kind) {
    words.forEach(word -> add(word, kind, "", "", word));
  }

  void terms(List<Term> terms, String kind, String after) {
    String noun =
        switch (kind) {
          case ContentAssistEntry.KIND_PROPERTY -> "setting";
          case ContentAssistEntry.KIND_VALUE -> "constant";
          default -> kind.toLowerCase(Locale.ROOT);
        };
    terms.forEach(term -> add(term.name(), kind, noun, term.documentation(), term.name() + after));
  }

  void elements(Collection<? extends NamedElement> elements) {
    elements.forEach(element -> element(element.getName(), element, ""));
  }

  void element(String name, EObject element, String after) {
    if (fits(name) && !element.eIsProxy()) {
      String kind =
          element instanceof PartType || element instanceof Domain
              ? ContentAssistEntry.KIND_CLASS
              : ContentAssistEntry.KIND_VARIABLE;
      add(
          name,
          kind,
          (Kinds.noun(element) + " " + Signatures.detail(element)).strip(),
          Hover.documentation(element),
          Literals.writeName(name) + after);
    }
  }

  List<ContentAssistEntry> list() {
    return byText.values().stream()
        .sorted(
            Comparator.comparing((ContentAssistEntry each) -> !starts(each.getLabel()))
                .thenComparing(each -> ORDER.indexOf(each.getKind())))
        .toList();
  }
}
