package org.hfg.language.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.core.source.Span;
import org.hfg.language.syntax.Literals;
import org.hfg.language.syntax.Mention;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.model.Assignment;
import org.hfg.model.Block;
import org.hfg.model.DomainVariable;
import org.hfg.model.HfgPackage;
import org.hfg.model.NameReference;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Part;
import org.hfg.model.query.Declarations;

/**
 * Finds what each written name stands for: in declarations and references, and also in values,
 * columns, {@code on} lists, the overrides of a block instance and units. A name that stands for
 * nothing declared, such as {@code pi} or {@code start}, is no occurrence.
 */
public final class Occurrences {
  private static final Pattern UNIT_WORD =
      Pattern.compile("'(?:\\\\.|[^'\\\\])*+'|[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*+");
  private static final String PREFIXES = "TGMkhdcmuµμn";

  private final Names names;
  private final PathResolver paths;

  public Occurrences(Names names) {
    this.names = names;
    this.paths = new PathResolver(names);
  }

  /** All occurrences in a linked file, in the order of the text. */
  public List<Occurrence> in(ParsedFile file) {
    List<Occurrence> all = new ArrayList<>();
    file.map().mentions().forEach(mention -> all.addAll(of(mention)));
    return all;
  }

  /** The occurrence that an offset of a linked file lies in or touches. */
  public Optional<Occurrence> at(ParsedFile file, int offset) {
    return Stream.of(offset, offset - 1)
        .flatMap(near -> file.map().mentionAt(near).stream())
        .flatMap(mention -> of(mention).stream())
        .filter(
            each ->
                each.span().offset() <= offset
                    && offset <= each.span().offset() + each.span().length())
        .findFirst();
  }

  private List<Occurrence> of(Mention mention) {
    if (mention.feature().getName().equals("unit")) {
      return inUnit(mention);
    }
    EObject target = target(mention);
    if (target == null || target.eIsProxy()) {
      return List.of();
    }
    Span span = mention.span();
    // The variable of a second port is the domain's, with a 2 after it.
    if (target instanceof DomainVariable variable && span.text().equals(variable.getName() + "2")) {
      span = span.source().span(span.offset(), span.length() - 1);
    }
    return List.of(new Occurrence(span, mention.owner(), target));
  }

  private EObject target(Mention mention) {
    EStructuralFeature feature = mention.feature();
    EObject owner = mention.owner();
    if (feature instanceof EReference) {
      return (EObject) mention.value();
    } else if (feature == HfgPackage.Literals.NAMED_ELEMENT__NAME
        || feature == HfgPackage.Literals.CAPABILITY__LABEL) {
      return owner;
    } else if (owner instanceof NameReference path) {
      List<EObject> targets = paths.resolve(path);
      return mention.index() < targets.size() ? targets.get(mention.index()) : null;
    } else if (owner instanceof Assignment
        && owner.eContainer() instanceof Part part
        && part.getType() instanceof Block block) {
      return names.in(block, Space.PARAMETER).get(mention.name());
    }
    return null;
  }

  private List<Occurrence> inUnit(Mention mention) {
    List<Occurrence> found = new ArrayList<>();
    Namespace namespace = Declarations.namespace(mention.owner());
    Span unit = mention.span();
    for (Matcher word = UNIT_WORD.matcher(unit.text()); word.find(); ) {
      String text = word.group();
      NamedElement target = names.find(namespace, Space.UNIT, Literals.name(text));
      int prefix =
          target == null && text.length() > 2 && PREFIXES.indexOf(text.charAt(0)) >= 0 ? 1 : 0;
      target =
          prefix == 0
              ? target
              : names.find(namespace, Space.UNIT, Literals.name(text.substring(prefix)));
      if (target != null) {
        found.add(
            new Occurrence(
                unit.source().span(unit.offset() + word.start() + prefix, text.length() - prefix),
                mention.owner(),
                target));
      }
    }
    return found;
  }
}
