package org.hfg.exchange.sysml.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Limits;
import org.hfg.exchange.sysml.syntax.Reference;
import org.hfg.exchange.sysml.tree.Inheritance;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;

/**
 * Two instances that a link, or the value of a port or a parameter, joins.
 *
 * @param link the flow, connection or binding, or the feature that has the value
 */
public record Edge(Instance link, Kind kind, Instance first, Instance second) {

  /** All edges of a model, without those of a connection that spells out its own flows. */
  public static List<Edge> all(Expansion model) {
    List<Edge> edges = new ArrayList<>();
    model.forEach(
        instance -> {
          if (instance.kind() == Kind.PART || instance.kind() == Kind.ACTION) {
            addBound(model, instance, edges);
          } else if (instance.kind().isLink() && instance.kind() != Kind.ALLOCATION) {
            boolean detailed =
                model.inheritance().features(instance.node()).stream()
                    .anyMatch(inner -> inner.kind().isLink());
            if (detailed && instance.kind() == Kind.CONNECTION) {
              model.omissions().used(instance.node());
            } else {
              model
                  .paths()
                  .pairs(instance)
                  .forEach(
                      pair ->
                          edges.add(
                              new Edge(instance, instance.kind(), pair.first(), pair.second())));
            }
          }
          if (edges.size() > 2 * Limits.ELEMENTS) {
            throw Instances.tooMany(instance.node());
          }
        });
    return edges;
  }

  private static void addBound(Expansion model, Instance owner, List<Edge> edges) {
    Inheritance inheritance = model.inheritance();
    for (Node feature : inheritance.features(owner.node())) {
      boolean port = inheritance.kind(feature) == Kind.PORT;
      Optional<Node> valued =
          inheritance.valued(feature).filter(node -> port || inheritance.isDirected(feature));
      for (Reference name : valued.map(Paths::written).orElse(List.of())) {
        List<Instance> others =
            model.paths().resolve(owner, model.names().path(valued.get(), name));
        for (Paths.Pair pair : Paths.nearest(model.paths().step(owner, feature), others)) {
          edges.add(new Edge(pair.first(), Kind.BINDING, pair.first(), pair.second()));
        }
      }
      if (port
          && inheritance.features(feature).stream()
              .anyMatch(inner -> !Paths.written(inner).isEmpty())) {
        model.instances().children(owner, feature).forEach(child -> addBound(model, child, edges));
      }
    }
  }
}
