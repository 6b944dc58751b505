package org.hfg.exchange.sysml.tree;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.source.Span;
import org.hfg.exchange.sysml.syntax.Token;

/**
 * An element of a SysML model. Both versions are read into these, in the terms of v2: a block is
 * the definition of a part, and a property is a usage.
 */
public final class Node {
  private final Node owner;
  private final Kind kind;
  private final String noun;
  private final String name;
  private final Span span;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private final List<Node> members = new ArrayList<>(0);
  private final Map<String, Node> byName = new HashMap<>(2);
  private final Map<Role, List<Target>> targets = new EnumMap<>(Role.class);
  private String knownAs = "";
  private String shortName = "";
  private String documentation = "";
  private List<Token> multiplicity = List.of();
  private List<Token> value = List.of();

  private Node(Node owner, Kind kind, String noun, String name, Span span) {
    this.owner = owner;
    this.kind = kind;
    this.noun = noun;
    this.name = name;
    this.span = span;
  }

  /** The nameless package that holds all that is in a file. */
  public static Node file(Span span) {
    return new Node(null, Kind.PACKAGE, "file", "", span);
  }

  /** Adds a member. The noun is what messages call it, such as {@code state machine}. */
  public Node add(Kind memberKind, String memberNoun, String memberName, Span at) {
    Node member = new Node(this, memberKind, memberNoun, memberName, at);
    member.flagIf(is(Flag.LIBRARY), Flag.LIBRARY);
    members.add(member);
    if (!memberName.isEmpty()) {
      byName.putIfAbsent(memberName, member);
    }
    return member;
  }

  /** Adds an end to this link. */
  public Node addEnd(String endName, Target target) {
    return add(Kind.FEATURE, "end", endName, span)
        .flagIf(true, Flag.END)
        .refer(Role.REFERENCED, target);
  }

  public Node flagIf(boolean holds, Flag flag) {
    if (holds) {
      flags.add(flag);
    }
    return this;
  }

  public Node refer(Role role, Target target) {
    targets.computeIfAbsent(role, key -> new ArrayList<>(1)).add(target);
    return this;
  }

  public void setShortName(String text) {
    shortName = text;
    if (!text.isEmpty()) {
      owner.byName.putIfAbsent(text, this);
    }
  }

  public void setKnownAs(String text) {
    knownAs = text;
  }

  public void setDocumentation(String text) {
    documentation = text;
  }

  public void setMultiplicity(List<Token> tokens) {
    multiplicity = tokens;
  }

  public void setValue(List<Token> tokens) {
    value = tokens;
  }

  /** Null for a file. */
  public Node owner() {
    return owner;
  }

  public Kind kind() {
    return kind;
  }

  public String noun() {
    return noun;
  }

  public String name() {
    return name;
  }

  public String shortName() {
    return shortName;
  }

  /** The name that the library's metadata asks for; empty if it asks for none. */
  public String knownAs() {
    return knownAs;
  }

  /** The name that it is to have in our model. */
  public String title() {
    return knownAs.isEmpty() ? name : knownAs;
  }

  public Span span() {
    return span;
  }

  public String documentation() {
    return documentation;
  }

  public List<Token> multiplicity() {
    return multiplicity;
  }

  public List<Token> value() {
    return value;
  }

  public boolean is(Flag flag) {
    return flags.contains(flag);
  }

  public boolean isDirected() {
    return is(Flag.IN) || is(Flag.OUT);
  }

  public boolean isUsage() {
    return !is(Flag.DEFINITION) && kind != Kind.PACKAGE && kind != Kind.ALIAS;
  }

  public List<Node> members() {
    return members;
  }

  public Optional<Node> member(String memberName) {
    return Optional.ofNullable(byName.get(memberName));
  }

  public List<Target> targets(Role role) {
    return targets.getOrDefault(role, List.of());
  }

  /** All that it holds, in written order, but not what lies in an element that is passed over. */
  public List<Node> contents() {
    List<Node> all = new ArrayList<>();
    collect(all);
    return all;
  }

  private void collect(List<Node> all) {
    for (Node member : members) {
      all.add(member);
      if (member.kind != Kind.OTHER) {
        member.collect(all);
      }
    }
  }

  public String qualifiedName() {
    String outer = owner == null ? "" : owner.qualifiedName();
    return outer.isEmpty() || name.isEmpty() ? outer + name : outer + "::" + name;
  }
}
