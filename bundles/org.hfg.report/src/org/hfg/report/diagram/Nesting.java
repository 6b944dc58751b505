package org.hfg.report.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.net.BlockInstance;
import org.hfg.core.net.Resource;

/**
 * Which block instance holds each resource, and how much of the inside of blocks a diagram shows.
 */
final class Nesting {
  private final Map<String, BlockInstance> byName = new HashMap<>();
  private final Map<Integer, BlockInstance> holders = new HashMap<>();
  private final boolean open;

  /** If the blocks are not open, only the system's own instances show, as empty boxes. */
  Nesting(List<BlockInstance> blocks, boolean open) {
    this.open = open;
    for (BlockInstance block : blocks) {
      byName.put(block.name(), block);
      block.resources().forEach(resource -> holders.put(resource.index(), block));
    }
  }

  Optional<BlockInstance> holder(Resource resource) {
    return Optional.ofNullable(holders.get(resource.index()));
  }

  Optional<BlockInstance> holder(BlockInstance block) {
    return block.parent().map(byName::get);
  }

  /** The instances around a resource, from the innermost outwards. */
  List<BlockInstance> around(Resource resource) {
    return Stream.iterate(holder(resource), Optional::isPresent, block -> holder(block.get()))
        .map(Optional::get)
        .toList();
  }

  /** Whether the things that an instance holds show; those of the system always do. */
  boolean shows(Optional<BlockInstance> holder) {
    return open || holder.isEmpty();
  }

  boolean shows(Resource resource) {
    return shows(holder(resource));
  }

  /** A dotted path as it is written inside an instance. */
  static String localName(String path, Optional<BlockInstance> holder) {
    return holder
        .map(block -> block.name() + ".")
        .filter(path::startsWith)
        .map(prefix -> path.substring(prefix.length()))
        .orElse(path);
  }
}
