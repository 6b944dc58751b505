package org.hfg.language.scoping;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.hfg.language.syntax.Literals;
import org.hfg.language.syntax.Mention;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.model.Block;
import org.hfg.model.Model;
import org.hfg.model.NamedElement;
import org.hfg.model.Part;
import org.hfg.model.PortBinding;
import org.hfg.model.query.Declarations;

/** Says why a name does not lead to one element of the right kind. */
final class LinkMessages {
  private static final int MOST_CHOICES = 6;

  private LinkMessages() {}

  static Diagnostic unresolved(Scope scope, Mention mention) {
    String name = mention.name();
    Target target = scope.target();
    List<String> candidates = scope.candidates().stream().map(NamedElement::getName).toList();
    Optional<String> near = Suggestions.nearest(name, candidates);
    String end = near.map(meant -> "; did you mean " + Words.quote(meant) + "?").orElse(".");
    Optional<NamedElement> other = otherKind(scope, name);
    Diagnostic error;
    if (other.isPresent()) {
      error =
          Diagnostic.error(
              "wrong-kind",
              mention.span(),
              Words.quote(name)
                  + " is "
                  + Kinds.withArticle(Kinds.noun(other.get()))
                  + ", but "
                  + Kinds.withArticle(target.noun())
                  + " is needed here"
                  + end);
    } else {
      String where =
          scope.owner() instanceof Block block && target.space().reach() == Space.Reach.OWNER
              ? " in the block " + Words.quote(block.getName())
              : target == Target.STATE ? " in this net" : "";
      error =
          Diagnostic.error(
              "unknown-name",
              mention.span(),
              "There is no "
                  + target.noun()
                  + " named "
                  + Words.quote(name)
                  + where
                  + (near.isPresent() ? end : advice(scope, name, candidates)));
    }
    return near.map(meant -> error.withReplacement(Literals.writeName(meant))).orElse(error);
  }

  private static Optional<NamedElement> otherKind(Scope scope, String name) {
    return Stream.concat(Stream.of(scope.target().space()), Stream.of(Space.values()))
        .map(space -> scope.names().find(scope.owner(), space, name))
        .filter(Objects::nonNull)
        .findFirst();
  }

  private static String advice(Scope scope, String name, List<String> candidates) {
    Target target = scope.target();
    boolean outside =
        scope.owner() instanceof Block
            && target != Target.PORT
            && target.space() == Space.STRUCTURE
            && Declarations.system(Declarations.file(scope.owner()))
                .filter(system -> scope.names().in(system, Space.STRUCTURE).containsKey(name))
                .isPresent();
    if (outside) {
      return "; a block reaches the system's " + Words.quote(name) + " only through a port.";
    }
    boolean fewChoices =
        (target == Target.PORT || target == Target.DOMAIN || target == Target.STATE)
            && candidates.size() <= MOST_CHOICES;
    return fewChoices && !candidates.isEmpty()
        ? "; use " + Words.list(candidates.stream().map(Words::quote).toList(), "or") + "."
        : ".";
  }

  /** Ports that are bound on a part whose type is no block get one message, at the first. */
  static Optional<Diagnostic> noPorts(PortBinding binding, Mention mention) {
    Part part = (Part) binding.eContainer();
    if (part.getType().eIsProxy() || part.getBindings().get(0) != binding) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.error(
            "wrong-kind",
            mention.span(),
            Words.quote(part.getType().getName())
                + " is not a block and has no named ports; give the points of "
                + Words.quote(part.getName())
                + " as '(a -> b)'."));
  }

  /** Two imported files may not both define a name that is used. Operands of one name are one. */
  static Optional<Diagnostic> ambiguous(
      Scope scope, Mention mention, NamedElement found, List<ParsedFile> files) {
    if (files.size() < 3
        || scope.target() == Target.OPERAND
        || !(found.eContainer() instanceof Model home)) {
      return Optional.empty();
    }
    List<Model> visible = scope.names().withImports(Declarations.file(scope.owner()));
    if (visible.indexOf(home) <= 0) {
      return Optional.empty();
    }
    List<Model> covered = scope.names().withImports(home);
    return visible.stream()
        .filter(
            other ->
                !covered.contains(other)
                    && scope.names().in(other, scope.target().space()).containsKey(found.getName()))
        .findFirst()
        .map(
            other ->
                Diagnostic.error(
                    "ambiguous-name",
                    mention.span(),
                    "Both "
                        + name(home, files)
                        + " and "
                        + name(other, files)
                        + " define "
                        + Words.quote(found.getName())
                        + "; rename one of them."));
  }

  private static String name(Model root, List<ParsedFile> files) {
    return Words.quote(
        files.stream()
            .filter(file -> file.root() == root)
            .findFirst()
            .orElseThrow()
            .source()
            .toString());
  }
}
