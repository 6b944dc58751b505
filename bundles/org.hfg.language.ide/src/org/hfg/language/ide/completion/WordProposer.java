package org.hfg.language.ide.completion;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.hfg.language.scoping.PathResolver;
import org.hfg.language.scoping.Scope;
import org.hfg.language.scoping.Space;
import org.hfg.language.scoping.Target;
import org.hfg.language.syntax.Expectation;
import org.hfg.model.Assignment;
import org.hfg.model.Block;
import org.hfg.model.Configurable;
import org.hfg.model.ElementKind;
import org.hfg.model.ElementType;
import org.hfg.model.HfgPackage;
import org.hfg.model.NamedElement;
import org.hfg.model.Part;
import org.hfg.transform.Vocabulary;

/** Turns what the grammar expects at a site into keywords, templates, settings and references. */
final class WordProposer {
  private final Site site;
  private final Proposals proposals;

  WordProposer(Site site, Proposals proposals) {
    this.site = site;
    this.proposals = proposals;
  }

  void propose() {
    for (Expectation next : site.prediction().expectations()) {
      if (next.isKeyword()) {
        keyword(next.spelling());
      } else if (next.reference().isPresent()) {
        reference(next.reference().get());
      } else if (next.rule().equals("Assignment") && next.feature().equals("name")) {
        settings();
      } else if (next.rule().equals("NameReference") && next.feature().equals("segments")) {
        new ValueProposer(site, proposals).propose();
      } else if (next.rule().equals("JunctionDeclaration") && next.feature().equals("kind")) {
        proposals.add("0", ContentAssistEntry.KIND_VALUE, "common effort", "", "0");
        proposals.add("1", ContentAssistEntry.KIND_VALUE, "common flow", "", "1");
      }
    }
  }

  private void keyword(String word) {
    if (!site.startsDeclaration()) {
      proposals.words(List.of(word), ContentAssistEntry.KIND_KEYWORD);
    } else if (!word.equals("law")
        || ((Part) site.body()).getType() instanceof ElementType type
            && type.getKind() == ElementKind.LAW) {
      proposals.add(
          word, ContentAssistEntry.KIND_KEYWORD, "", Templates.meaning(word).orElse(""), word);
      for (Templates.Template template : Templates.of(word)) {
        proposals.add(
            word,
            ContentAssistEntry.KIND_SNIPPET,
            template.title(),
            Templates.filled(template.pattern()),
            template.pattern());
      }
    }
  }

  private void settings() {
    String after = site.isBefore("=") ? "" : " = ";
    Set<String> given =
        ((Configurable) site.body())
            .getSettings().stream().map(Assignment::getName).collect(Collectors.toSet());
    Predicate<String> free = name -> after.isEmpty() || !given.contains(name);
    if (site.body() instanceof Part part && part.getType() instanceof Block block) {
      site.names().in(block, Space.PARAMETER).values().stream()
          .filter(parameter -> free.test(parameter.getName()))
          .forEach(parameter -> proposals.element(parameter.getName(), parameter, after));
    } else {
      proposals.terms(
          Vocabulary.settings(site.body()).stream().filter(term -> free.test(term.name())).toList(),
          ContentAssistEntry.KIND_PROPERTY,
          after);
    }
  }

  private void reference(EReference reference) {
    Target target =
        Target.of(
            reference,
            switch (site.keyword()) {
              case "controls" -> HfgPackage.Literals.CONTROLLER__CONTROLLED;
              case "peers" -> HfgPackage.Literals.CONTROLLER__PEERS;
              default -> HfgPackage.Literals.TRANSPORTATION_PROCESS__ORIGIN;
            });
    EObject owner = owner(target);
    if (owner != null) {
      for (NamedElement candidate : new Scope(site.names(), owner, target).candidates()) {
        if (suits(target, candidate)) {
          proposals.element(
              candidate.getName(),
              candidate,
              target == Target.PORT && !site.isBefore("=") ? " = " : "");
        }
      }
    }
  }

  private EObject owner(Target target) {
    if (target == Target.PORT) {
      return site.partType() instanceof Block block ? block : null;
    } else if (!site.path().isEmpty()) {
      return site.pathEnd() instanceof Part part && part.getType() instanceof Block block
          ? block
          : null;
    }
    return target == Target.STATE ? site.body() : site.namespace();
  }

  /** Leaves out what would link, but would then be refused. */
  private boolean suits(Target target, NamedElement candidate) {
    return switch (target) {
      case POINT ->
          site.partType() instanceof ElementType type
              ? type.getDomain() == null
                  || PathResolver.domains(candidate).contains(type.getDomain())
              : site.partType() == null;
      case PORT -> !site.assigned().contains(candidate.getName());
      case BUFFER -> PathResolver.domains(candidate).stream().allMatch(Objects::isNull);
      case TYPE -> candidate != site.namespace();
      default -> true;
    };
  }
}
