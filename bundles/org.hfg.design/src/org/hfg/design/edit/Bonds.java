package org.hfg.design.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.hfg.core.source.Words;
import org.hfg.design.Refusal;
import org.hfg.design.document.Draft;
import org.hfg.design.text.Patch;
import org.hfg.design.text.Statement;
import org.hfg.language.syntax.Literals;
import org.hfg.model.Block;
import org.hfg.model.Bond;
import org.hfg.model.BondEnd;
import org.hfg.model.Part;
import org.hfg.model.query.Declarations;

/** Adds and removes single bonds, though one statement may write a whole chain or fan of them. */
public final class Bonds {
  private Bonds() {}

  /** The ends to which power flows from one end. */
  public static List<BondEnd> from(BondEnd source) {
    List<BondEnd> targets = new ArrayList<>();
    for (Bond bond : Declarations.of(Declarations.namespace(source), Bond.class)) {
      for (int i = 1; i < bond.getStages().size(); i++) {
        if (bond.getStages().get(i - 1).getEnds().contains(source)) {
          targets.addAll(bond.getStages().get(i).getEnds());
        }
      }
    }
    return targets;
  }

  public static void add(Draft draft, BondEnd source, BondEnd target) {
    for (BondEnd end : List.of(source, target)) {
      if (end instanceof Part part
          && (!part.getConnections().isEmpty() || part.getType() instanceof Block)) {
        throw new Refusal(
            Words.quote(part.getName()) + " is joined by its pins, so it cannot have a bond.");
      }
    }
    if (source == target) {
      throw new Refusal("A bond needs two different ends.");
    }
    draft.change(
        patch ->
            patch.add(
                Declarations.namespace(draft.find(source)),
                text(List.of(List.of(source), List.of(target)))));
  }

  public static void remove(Draft draft, BondEnd from, BondEnd to) {
    BondEnd source = draft.find(from);
    BondEnd target = draft.find(to);
    for (Bond bond : Declarations.of(Declarations.namespace(source), Bond.class)) {
      List<List<BondEnd>> stages = stages(bond, end -> false);
      for (int i = 1; i < stages.size(); i++) {
        if (stages.get(i - 1).contains(source) && stages.get(i).contains(target)) {
          List<List<BondEnd>> cut = cut(stages, i, source, target);
          draft.change(patch -> write(patch, bond, cut));
          return;
        }
      }
    }
  }

  /** Takes some ends out of a statement, with all their bonds. */
  static void removeEnds(Patch patch, Bond bond, Predicate<EObject> doomed) {
    write(patch, bond, stages(bond, doomed));
  }

  private static List<List<BondEnd>> stages(Bond bond, Predicate<EObject> doomed) {
    return bond.getStages().stream()
        .map(
            stage ->
                ((InternalEList<BondEnd>) stage.getEnds())
                    .basicList().stream().filter(doomed.negate()).toList())
        .toList();
  }

  /** The stages without one bond; an empty stage marks where a statement ends. */
  private static List<List<BondEnd>> cut(
      List<List<BondEnd>> stages, int index, BondEnd source, BondEnd target) {
    List<List<BondEnd>> cut = new ArrayList<>(stages.subList(0, index));
    List<BondEnd> others = without(stages.get(index - 1), source);
    if (!others.isEmpty()) {
      cut.addAll(List.of(List.of(), List.of(source)));
    }
    cut.addAll(List.of(without(stages.get(index), target), List.of(), others));
    cut.addAll(stages.subList(index, stages.size()));
    return cut;
  }

  private static List<BondEnd> without(List<BondEnd> ends, BondEnd one) {
    List<BondEnd> rest = new ArrayList<>(ends);
    rest.remove(one);
    return rest;
  }

  private static void write(Patch patch, Bond bond, List<List<BondEnd>> stages) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= stages.size(); i++) {
      if (i == stages.size() || stages.get(i).isEmpty()) {
        if (i - start > 1) {
          lines.add(text(stages.subList(start, i)));
        }
        start = i + 1;
      }
    }
    Statement statement = patch.statement(bond);
    if (lines.isEmpty()) {
      patch.remove(statement);
    } else {
      patch.rewrite(statement.span(), lines.get(0));
      lines.stream().skip(1).forEach(line -> patch.addAfter(statement, line));
    }
  }

  private static String text(List<List<BondEnd>> stages) {
    return stages.stream()
        .map(
            stage ->
                stage.stream()
                    .map(end -> Literals.writeName(end.getName()))
                    .collect(Collectors.joining(", ")))
        .collect(Collectors.joining(" -> ", "bond ", ";"));
  }
}
