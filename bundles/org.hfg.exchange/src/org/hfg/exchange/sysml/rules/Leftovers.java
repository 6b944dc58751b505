package org.hfg.exchange.sysml.rules;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.hfg.exchange.sysml.tree.BrokenReferences;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Inheritance;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;

/** Names whatever in a file neither reached the model nor is in another warning (rule 9). */
public final class Leftovers {
  private final Expansion model;
  private final Omissions omissions;
  private final BrokenReferences broken;

  private Leftovers(Expansion model) {
    this.model = model;
    this.omissions = model.omissions();
    this.broken = new BrokenReferences(model.names());
  }

  public static void report(Expansion model) {
    Leftovers leftovers = new Leftovers(model);
    Set<Node> used = new LinkedHashSet<>();
    model.instances().all().stream()
        .filter(model::isInSystem)
        .map(Instance::node)
        .distinct()
        .forEach(node -> used.addAll(model.inheritance().lineage(node)));
    leftovers.visit(model.file());
    for (Node node : used) {
      if (node.is(Flag.EXTERNAL)) {
        leftovers.omissions.add(Omission.UNREAD_TYPE, node);
      } else if (!node.is(Flag.LIBRARY)
          && !node.span().source().path().equals(model.file().span().source().path())) {
        leftovers.visit(node);
      }
    }
  }

  private void visit(Node owner) {
    for (Node node : owner.members()) {
      Optional<Omission> omission = omissions.isSettled(node) ? Optional.empty() : omission(node);
      omission.ifPresent(
          kind -> omissions.add(broken.in(node).isPresent() ? Omission.BROKEN : kind, node));
      if (omission.isEmpty()
          && !node.kind().isLink()
          && Set.of(Kind.PACKAGE, Kind.PART, Kind.ITEM, Kind.PORT, Kind.ACTION, Kind.ANALYSIS)
              .contains(node.kind())) {
        visit(node);
      }
    }
  }

  private Optional<Omission> omission(Node node) {
    Inheritance inheritance = model.inheritance();
    Kind kind = inheritance.kind(node);
    if (kind.isLink()) {
      return Optional.of(Omission.LOOSE_LINK).filter(any -> node.isUsage());
    } else if (node.isUsage()
        && (inheritance.isDirected(node)
            || inheritance.redefinitions(node).stream().anyMatch(this::isBookkeeping))) {
      return Optional.empty();
    }
    return switch (kind) {
      case OTHER, CONSTRAINT, ANALYSIS, VALUE ->
          Optional.of(Omission.NO_COUNTERPART).filter(any -> !isUnit(node));
      case PART -> outside(node);
      case ITEM -> Optional.of(node.isUsage() ? Omission.NO_COUNTERPART : Omission.OUTSIDE);
      default -> Optional.empty();
    };
  }

  /** The library's own structure, such as the origin of a capability, is read where it stands. */
  private boolean isBookkeeping(Node usage) {
    return usage.is(Flag.LIBRARY) && usage.kind() != Kind.VALUE;
  }

  private boolean isUnit(Node node) {
    return model.inheritance().isA(node, "Unit") || model.inheritance().isA(node, "BaseUnit");
  }

  private Optional<Omission> outside(Node part) {
    if (!model.instances().of(part).isEmpty() || model.instances().isAlias(part)) {
      return Optional.empty();
    }
    return Optional.of(
        part.isUsage() && !model.inheritance().isComposite(part, Kind.PART)
            ? Omission.NO_COUNTERPART
            : Omission.OUTSIDE);
  }
}
