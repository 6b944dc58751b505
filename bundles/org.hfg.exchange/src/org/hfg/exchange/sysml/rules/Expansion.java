package org.hfg.exchange.sysml.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hfg.exchange.sysml.tree.Inheritance;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Names;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;

/** A SysML model with its system chosen and expanded: what all further rules work on. */
public record Expansion(
    Node file, Instance root, Names names, Instances instances, Paths paths, Omissions omissions) {

  /** Expands the system, and beside it the behaviours, logical parts and links of its file. */
  public static Expansion of(Node file, Names names, Optional<String> rootName) {
    Omissions omissions = new Omissions();
    Instances instances = new Instances(names, omissions);
    Roots roots = new Roots(file, names);
    Instance root = instances.top(roots.choose(rootName));
    roots.logical().forEach(instances::top);
    Expansion model =
        new Expansion(
            file, root, names, instances, new Paths(names, instances, omissions), omissions);
    model.expandSurroundings();
    return model;
  }

  private void expandSurroundings() {
    List<Node> contents = file.contents();
    Set<Node> called = new HashSet<>();
    List<Node> definitions = new ArrayList<>();
    for (Node node : contents) {
      if (node.kind() == Kind.ACTION && !node.isUsage()) {
        definitions.add(node);
      } else if (node.kind() == Kind.ACTION) {
        called.addAll(names.all(node, Role.TYPE));
      }
      if (node.isUsage()
          && node.owner().kind() == Kind.PACKAGE
          && (node.kind() == Kind.ACTION || node.kind().isLink())) {
        instances.top(node);
      }
    }
    definitions.sort(Comparator.comparing(called::contains));
    for (Node definition : definitions) {
      if (instances.of(definition).isEmpty()) {
        instances.top(definition);
      }
    }
  }

  public Inheritance inheritance() {
    return names.inheritance();
  }

  /** Whether an instance is of the library's element that has this name. */
  public boolean isA(Instance instance, String libraryName) {
    return inheritance().isA(instance.node(), libraryName);
  }

  public boolean isInSystem(Instance instance) {
    return instance == root || instance.isInside(root);
  }

  /**
   * The instances of one kind in the system; as in our language, a composite's own come together.
   */
  public List<Instance> inSystem(Kind kind) {
    Map<Instance, Integer> positions = new HashMap<>();
    instances.all().forEach(instance -> positions.put(instance, positions.size()));
    return instances.all().stream()
        .filter(instance -> instance.kind() == kind && isInSystem(instance))
        .sorted(Comparator.comparing(instance -> positions.getOrDefault(instance.parent(), -1)))
        .toList();
  }

  /** Visits all instances, and also those that come into being as their references are followed. */
  public void forEach(Consumer<Instance> visitor) {
    for (int i = 0; i < instances.all().size(); i++) {
      visitor.accept(instances.all().get(i));
    }
  }
}
