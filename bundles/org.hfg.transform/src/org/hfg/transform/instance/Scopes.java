package org.hfg.transform.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.model.Model;
import org.hfg.model.Namespace;
import org.hfg.model.query.Declarations;
import org.hfg.transform.problem.Problems;

/** Makes the outermost scopes of one translation, each once. */
public final class Scopes {
  private final Problems problems;
  private final Map<Namespace, Contents> contents = new HashMap<>();
  private final Map<Namespace, Scope> live = new HashMap<>();
  private final Map<Namespace, Scope> untouched = new HashMap<>();
  private final Map<Model, List<Scope>> files = new HashMap<>();

  public Scopes(Problems problems) {
    this.problems = problems;
  }

  /** Every file, block and system that a file can reach, the library's among them. */
  public static List<Namespace> reachable(Model root) {
    List<Namespace> namespaces = new ArrayList<>();
    for (Model file : visibleFiles(root)) {
      namespaces.add(file);
      namespaces.addAll(Declarations.of(file, Namespace.class));
    }
    return namespaces;
  }

  private static Set<Model> visibleFiles(Model file) {
    Set<Model> visible = new LinkedHashSet<>(Declarations.withImports(file));
    Optional.ofNullable(file.getLibrary()).ifPresent(visible::add);
    return visible;
  }

  public Contents contents(Namespace namespace) {
    return contents.computeIfAbsent(namespace, key -> new Contents(key, problems));
  }

  /** The scope of a file or a system, or of a block that stands alone. */
  public Scope of(Namespace namespace) {
    return live.computeIfAbsent(namespace, key -> new Scope(this, key, null));
  }

  /** A scope in which no override counts, so that parameters have their declared values. */
  public Scope untouched(Namespace namespace) {
    return untouched.computeIfAbsent(namespace, key -> new Scope(this, key, null));
  }

  /** The scopes of a file, of its imports and of the library, nearest first. */
  public List<Scope> files(Model file) {
    return files.computeIfAbsent(file, key -> visibleFiles(key).stream().map(this::of).toList());
  }
}
