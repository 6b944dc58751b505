package org.hfg.design.edit;

import java.util.List;
import java.util.Optional;
import org.hfg.design.document.Draft;
import org.hfg.model.Block;
import org.hfg.model.Bond;
import org.hfg.model.Connection;
import org.hfg.model.Domain;
import org.hfg.model.ElementType;
import org.hfg.model.Part;
import org.hfg.model.Port;
import org.hfg.model.PortBinding;
import org.hfg.model.Terminal;
import org.hfg.model.query.Declarations;

/**
 * One end of a part: a port of a block instance, or one of the points of an element in the order
 * {@code (0 -> 1, 2 -> 3)}.
 */
public record Pin(Part part, int index) {
  /** The most pins that an element has. */
  public static final int MOST = 4;

  /** How many pins a part has. One that bonds join has none. */
  public static int count(Part part) {
    if (part.getType() instanceof Block block) {
      return ports(block).size();
    }
    int written = Math.min(MOST, 2 * part.getConnections().size());
    if (!(part.getType() instanceof ElementType type) || written == 0 && isBonded(part)) {
      return written;
    }
    return Math.max(
        written,
        switch (type.getKind()) {
          case TRANSFORMER, GYRATOR -> MOST;
          case TF, GY -> 0;
          default -> 2;
        });
  }

  public static List<Port> ports(Block block) {
    return Declarations.of(block, Port.class);
  }

  private static boolean isBonded(Part part) {
    return Declarations.of(Declarations.namespace(part), Bond.class).stream()
        .flatMap(bond -> bond.getStages().stream())
        .anyMatch(stage -> stage.getEnds().contains(part));
  }

  /** What the pin is wired to. */
  public Optional<Terminal> terminal() {
    if (part.getType() instanceof Block) {
      return binding().map(PortBinding::getTerminal);
    }
    return connection().map(each -> index % 2 == 0 ? each.getFrom() : each.getTo());
  }

  /** The domain in which the pin works, if its type or its wires say. */
  Optional<Domain> domain() {
    if (part.getType() instanceof Block block) {
      return Optional.ofNullable(ports(block).get(index).getDeclaration().getDomain());
    }
    return part.getType() instanceof ElementType type
        ? Optional.ofNullable(type.getDomain())
        : Optional.empty();
  }

  Optional<PortBinding> binding() {
    Port port = ports((Block) part.getType()).get(index);
    return part.getBindings().stream().filter(each -> each.getPort() == port).findFirst();
  }

  Optional<Connection> connection() {
    return part.getConnections().stream().skip(index / 2).findFirst();
  }

  /** The same pin in the newest version of a draft. */
  Pin in(Draft draft) {
    return new Pin(draft.find(part), index);
  }
}
