package org.hfg.transform.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hfg.core.source.Limits;
import org.hfg.core.source.Words;
import org.hfg.model.Block;
import org.hfg.model.Bond;
import org.hfg.model.BondEnd;
import org.hfg.model.Element;
import org.hfg.model.HfgPackage;
import org.hfg.model.Model;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.OperandNet;
import org.hfg.model.Part;
import org.hfg.model.Resource;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Trace;

/**
 * Which blocks hold which. A depth-first search finds recursion, and the size and depth that
 * expansion would reach, without expanding anything.
 */
public final class BlockGraph {
  /** Parameters, ports, bonds and other light members may outnumber elements by this factor. */
  private static final int MEMBERS_PER_ELEMENT = 4;

  private final Scopes scopes;
  private final Trace trace;
  private final Map<Namespace, Size> sizes = new HashMap<>();
  private final List<Namespace> open = new ArrayList<>();
  private final Set<Namespace> used = new HashSet<>();

  /** Counts are doubles, since blocks in blocks can pass any whole-number type. */
  private record Size(double elements, double members, int depth) {
    Size plus(Size inner) {
      return new Size(
          elements + inner.elements, members + inner.members, Math.max(depth, inner.depth + 1));
    }
  }

  public BlockGraph(Scopes scopes, Trace trace) {
    this.scopes = scopes;
    this.trace = trace;
  }

  /**
   * The file's system and those of its blocks that nothing in it uses: expanding these reaches
   * every block of the file. Ends with a mistake if they cannot be expanded.
   */
  public List<Namespace> outermost(Model file) {
    List<Namespace> all = scopes.contents(file).of(Namespace.class);
    all.forEach(this::size);
    List<Namespace> outermost =
        all.stream().filter(namespace -> !used.contains(namespace)).toList();
    Size total = new Size(0, 0, 0);
    for (Namespace namespace : outermost) {
      total = total.plus(sizes.get(namespace));
      refuseIfLarge((NamedElement) namespace, total);
    }
    return outermost;
  }

  private void refuseIfLarge(NamedElement namespace, Size size) {
    int members = MEMBERS_PER_ELEMENT * Limits.ELEMENTS;
    if (size.elements() > Limits.ELEMENTS || size.members() > members) {
      throw Mistake.at(
          "too-many-elements",
          trace.name(namespace),
          "With its blocks expanded, "
              + Words.quote(namespace.getName())
              + " passes the limit of "
              + (size.elements() > Limits.ELEMENTS
                  ? Words.count(Limits.ELEMENTS, "element")
                  : Words.count(members, "declaration"))
              + ".");
    }
  }

  private Size size(Namespace namespace) {
    if (!sizes.containsKey(namespace)) {
      open.add(namespace);
      Size size = ownSize(scopes.contents(namespace));
      for (Part part : scopes.contents(namespace).of(Part.class)) {
        if (part.getType() instanceof Block block && !block.eIsProxy()) {
          size = size.plus(enter(part, block));
        }
      }
      open.remove(open.size() - 1);
      sizes.put(namespace, size);
    }
    return sizes.get(namespace);
  }

  private Size enter(Part part, Block block) {
    if (open.contains(block)) {
      List<String> through =
          open.stream()
              .skip(open.indexOf(block) + 1L)
              .map(inner -> ((Block) inner).getName())
              .toList();
      throw Mistake.at(
          "block-cycle",
          trace.of(part, HfgPackage.Literals.PART__TYPE),
          "The block "
              + Words.quote(block.getName())
              + " contains itself"
              + (through.isEmpty() ? "" : ", by way of " + Words.names(through))
              + ".");
    }
    used.add(block);
    if (open.size() > Limits.NESTING || size(block).depth() + open.size() > Limits.NESTING) {
      throw Mistake.at(
          "too-deep",
          trace.name(part),
          "At "
              + Words.quote(part.getName())
              + ", blocks nest deeper than the limit of "
              + Limits.NESTING
              + ".");
    }
    return size(block);
  }

  private static Size ownSize(Contents contents) {
    double elements = contents.of(BondEnd.class).size();
    double members = contents.of(Element.class).size();
    for (Resource resource : contents.of(Resource.class)) {
      elements += 1 + resource.getCapabilities().size();
      members += resource.getStores().size();
    }
    for (OperandNet net : contents.of(OperandNet.class)) {
      members += net.getStates().size() + net.getTransitions().size();
    }
    for (Bond bond : contents.of(Bond.class)) {
      for (int i = 1; i < bond.getStages().size(); i++) {
        members +=
            (double) bond.getStages().get(i - 1).getEnds().size()
                * bond.getStages().get(i).getEnds().size();
      }
    }
    return new Size(elements, members, 0);
  }
}
