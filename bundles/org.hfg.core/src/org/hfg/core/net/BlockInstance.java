package org.hfg.core.net;

import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Span;

/**
 * A part whose type is a block. It owns every element whose name begins with its own and a dot.
 *
 * @param parent the name of the instance that holds it, if the system itself does not
 * @param resources the resources declared directly inside it
 */
public record BlockInstance(
    String name,
    String type,
    Optional<String> parent,
    List<Port> ports,
    List<Resource> resources,
    String documentation,
    Span span) {
  /** A port, and the point or buffer that it stands for. */
  public record Port(String name, Resource buffer) {}
}
