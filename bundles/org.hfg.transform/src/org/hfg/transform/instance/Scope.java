package org.hfg.transform.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hfg.model.Block;
import org.hfg.model.ElementPath;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Part;
import org.hfg.model.Port;
import org.hfg.model.query.Declarations;
import org.hfg.transform.problem.Mistake;

/** A file, a system or one instance of a block: where names get their meaning. */
public final class Scope {
  private final Scopes scopes;
  private final Namespace namespace;
  private final Contents contents;
  private final Located origin;
  private final String prefix;
  private final Map<Part, Scope> children = new HashMap<>();
  private final Map<Port, Located> ports = new HashMap<>();

  Scope(Scopes scopes, Namespace namespace, Located origin) {
    this.scopes = scopes;
    this.namespace = namespace;
    this.contents = scopes.contents(namespace);
    this.origin = origin;
    this.prefix = origin == null ? "" : origin.name() + ".";
  }

  public Namespace namespace() {
    return namespace;
  }

  public Contents contents() {
    return contents;
  }

  public <T> List<T> members(Class<T> type) {
    return contents.of(type);
  }

  /** The part that this is the inside of, if it is a block's instance. */
  public Optional<Located> origin() {
    return Optional.ofNullable(origin);
  }

  /** The dotted path of something that has a name here. */
  public String path(String name) {
    return prefix.isEmpty() ? name : prefix + name;
  }

  /** The inside of one of this scope's parts, whose type must be a block. */
  public Scope child(Part part) {
    if (!(Mistake.linked(part).getType() instanceof Block block) || block.eIsProxy()) {
      throw Mistake.followOn();
    }
    return children.computeIfAbsent(part, key -> new Scope(scopes, block, new Located(this, part)));
  }

  /** The inside of the block instance of a name, if there is one. */
  public Optional<Scope> child(String name) {
    return contents
        .element(name)
        .filter(element -> element instanceof Part part && part.getType() instanceof Block)
        .map(part -> child((Part) part));
  }

  void bind(Port port, Located terminal) {
    ports.put(port, terminal);
  }

  /** What an element of this scope stands for: a port's point or buffer, and otherwise itself. */
  public Located locate(NamedElement element) {
    if (Mistake.linked(element) instanceof Port port && origin != null) {
      return Optional.ofNullable(ports.get(port)).orElseThrow(Mistake::followOn);
    }
    return new Located(this, element);
  }

  /** What a path through block instances stands for. */
  public Located locate(ElementPath path) {
    Scope inner = this;
    for (Part instance : path.getInstances()) {
      inner = inner.child(instance);
    }
    return inner.locate(path.getTarget());
  }

  /** The full name of a path that is written here, whose ports give way to what they stand for. */
  public String resolve(List<String> path) {
    Scope holder = this;
    int next = 0;
    for (; next < path.size() - 1; next++) {
      Optional<Scope> inner = holder.child(path.get(next));
      if (inner.isEmpty()) {
        break;
      }
      holder = inner.get();
    }
    String first =
        holder
            .contents
            .element(path.get(next))
            .map(holder::locate)
            .map(Located::name)
            .orElse(holder.path(path.get(next)));
    return next + 1 == path.size()
        ? first
        : first + "." + String.join(".", path.subList(next + 1, path.size()));
  }

  /** The scope that gives meaning to the names in a declaration that this scope refers to. */
  public Scope around(EObject declaration) {
    Namespace holder = Declarations.namespace(declaration);
    return holder == namespace ? this : scopes.of(holder);
  }

  /**
   * This scope and then those of its file, the imports and the library: where parameters are
   * sought.
   */
  public List<Scope> visible() {
    List<Scope> visible = new ArrayList<>(List.of(this));
    visible.addAll(scopes.files(Declarations.file(namespace)));
    return visible;
  }
}
