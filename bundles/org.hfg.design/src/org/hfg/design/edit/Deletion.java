package org.hfg.design.edit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.design.Refusal;
import org.hfg.design.document.Draft;
import org.hfg.design.document.Written;
import org.hfg.design.text.Patch;
import org.hfg.design.text.Statement;
import org.hfg.language.ParsedModel;
import org.hfg.language.scoping.Occurrence;
import org.hfg.language.scoping.PathResolver;
import org.hfg.language.scoping.Space;
import org.hfg.language.syntax.Tokens;
import org.hfg.model.Bond;
import org.hfg.model.Element;
import org.hfg.model.Expression;
import org.hfg.model.NameReference;
import org.hfg.model.Namespace;
import org.hfg.model.Negation;
import org.hfg.model.OperandDeclaration;
import org.hfg.model.OperandNet;
import org.hfg.model.Operation;
import org.hfg.model.Parameter;
import org.hfg.model.Part;
import org.hfg.model.Study;
import org.hfg.model.Synchronization;
import org.hfg.model.Weighted;
import org.hfg.model.query.Declarations;

/** Deletes an element and its {@link Casualties} from every file of the session. */
public final class Deletion {
  private final Patch patch;
  private final ParsedModel model;
  private final Casualties casualties;

  /** The statements that go, by the element whose body holds them. */
  private final Map<EObject, Set<Statement>> statements = new LinkedHashMap<>();

  private Deletion(Patch patch, EObject element) {
    this.patch = patch;
    this.model = patch.model();
    this.casualties = new Casualties(model, element);
  }

  public static void delete(Draft draft, EObject element) {
    draft.changeUsers(element, (patch, seen) -> new Deletion(patch, seen).write());
  }

  static Refusal stillUsed(Occurrence use) {
    return new Refusal(
        Words.quote(use.name())
            + " cannot be deleted while line "
            + use.span().line()
            + " of "
            + Words.quote(use.span().source().path().getFileName().toString())
            + " uses it.");
  }

  private void write() {
    Set<List<Object>> lists = new HashSet<>();
    for (EObject element : casualties.outermost()) {
      if (!isItem(element)) {
        remove(element.eContainer(), patch.statement(element));
      } else if (lists.add(List.of(patch.statement(element), element.eContainingFeature()))) {
        removeItems(element);
      }
    }
    statements.forEach(this::removeStatements);
    Set<Bond> bonds = new LinkedHashSet<>();
    for (Occurrence use : casualties.orphans()) {
      if (use.owner().eContainer() instanceof Bond bond) {
        bonds.add(bond);
      } else {
        inline(use, (Parameter) use.target());
      }
    }
    bonds.forEach(bond -> Bonds.removeEnds(patch, bond, casualties::includes));
  }

  private static boolean isItem(EObject element) {
    return !(element instanceof Element)
        || Declarations.grouped(element.eContainer()).contains(element);
  }

  private void remove(EObject owner, Statement statement) {
    statements.computeIfAbsent(owner, key -> new LinkedHashSet<>()).add(statement);
  }

  private void removeStatements(EObject owner, Set<Statement> doomed) {
    boolean needsBody =
        owner instanceof Namespace
            || owner instanceof Study
            || owner instanceof OperandNet net && net.getName() != null;
    if (needsBody
        || !doomed.containsAll(patch.statement(owner).body())
        || !patch.closeBody(patch.statement(owner))) {
      doomed.forEach(patch::remove);
    }
  }

  /** Takes out of one written list, of which an element is an item, all that is doomed. */
  private void removeItems(EObject one) {
    EObject owner = one.eContainer();
    Statement statement = patch.statement(one);
    List<EObject> items =
        owner.eContents().stream()
            .filter(
                each ->
                    each.eContainingFeature() == one.eContainingFeature()
                        && patch.statement(each).equals(statement))
            .toList();
    Set<Span> doomed =
        items.stream().filter(casualties::includes).map(model::span).collect(Collectors.toSet());
    if (doomed.size() == items.size()) {
      removeList(one, statement, items.stream().map(model::span).toList());
      return;
    }
    patch.removeItems(items.stream().map(model::span).toList(), doomed::contains);
    if (statement.hasBody()
        && owner instanceof OperandDeclaration
        && casualties.includes(items.get(items.size() - 1))) {
      EObject kept =
          items.stream()
              .filter(each -> !casualties.includes(each))
              .reduce((first, second) -> second)
              .orElseThrow();
      patch.append(model.span(kept), ";");
    }
  }

  private void removeList(EObject one, Statement statement, List<Span> items) {
    Tokens tokens = statement.tokens();
    Span last = items.get(items.size() - 1);
    int from = tokens.indexAt(items.get(0).offset() + 1);
    int to = tokens.indexAt(last.offset() + last.length());
    if (one.eContainer() instanceof Part part) {
      Wiring.brackets(patch, part).ifPresent(patch::erase);
    } else if (!(one instanceof Weighted)) {
      remove(one.eContainer(), statement);
    } else {
      int first = one instanceof Synchronization ? from - 1 : from;
      Span list = statement.span(first, to);
      if (tokens.is(first - 1, "->") && tokens.is(to + 1, ";")) {
        patch.replace(list, "");
      } else {
        patch.erase(list);
      }
    }
  }

  private void inline(Occurrence use, Parameter parameter) {
    Expression value = parameter.getValue();
    PathResolver paths = new PathResolver(model.names());
    Namespace here = Declarations.namespace(use.owner());
    parameter
        .eAllContents()
        .forEachRemaining(
            piece -> {
              if (piece instanceof NameReference name
                  && !paths.resolve(name).isEmpty()
                  && (casualties.includes(paths.resolve(name).get(0))
                      || name.getSegments().size() == 1
                          && model.names().find(here, Space.PARAMETER, name.getSegments().get(0))
                              != paths.resolve(name).get(0))) {
                throw stillUsed(use);
              }
            });
    Statement declaration =
        Statement.around(model.fileOf(parameter).map().tokens(), model.span(parameter));
    String text = Written.oneLine(declaration.after("=").orElseThrow());
    EObject holder = use.owner().eContainer();
    boolean binds =
        (value instanceof Operation || value instanceof Negation)
            && (holder instanceof Operation || holder instanceof Negation);
    patch.replace(use.span(), binds ? "(" + text + ")" : text);
  }
}
