package org.hfg.design.edit;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.design.Refusal;
import org.hfg.design.document.Draft;
import org.hfg.design.text.Statement;
import org.hfg.language.ParsedModel;
import org.hfg.language.scoping.Space;
import org.hfg.language.syntax.Literals;
import org.hfg.model.Block;
import org.hfg.model.Buffer;
import org.hfg.model.Capability;
import org.hfg.model.NamedElement;
import org.hfg.model.PartType;
import org.hfg.model.Resource;
import org.hfg.model.TransformationResource;

/** Adds the declarations that name a type, a domain or a process, or that the user words. */
public final class Additions {
  /** The type of a port that stands for a buffer. */
  public static final String BUFFER = "buffer";

  private static final int SHORT_LINE = 72;

  private Additions() {}

  /** Adds a part that is not wired yet, with a value of one in the unit that its type needs. */
  public static void part(Draft draft, EObject place, String typeName) {
    EObject owner = Template.owner(draft, place, Template.Home.STRUCTURE);
    PartType type = (PartType) named(draft, owner, Space.TYPE, typeName);
    if (type == owner) {
      throw new Refusal("The block " + Words.quote(typeName) + " cannot be a part of itself.");
    }
    String name =
        Literals.writeName(
            freshName(draft.model(), owner, Space.STRUCTURE, PartDefaults.stem(type)));
    String value = PartDefaults.value(type).map(text -> " = " + text).orElse("");
    draft.change(
        patch ->
            patch.add(owner, "part " + name + " : " + Literals.writeName(typeName) + value + ";"));
  }

  /** Adds a point or a ground, and gives its name. */
  public static String point(Draft draft, EObject place, String domain, boolean ground) {
    EObject owner = Template.owner(draft, place, Template.Home.STRUCTURE);
    String name =
        freshName(draft.model(), owner, Space.STRUCTURE, ground ? "gnd" : Wiring.SPARE_STEM);
    terminal(draft, owner, ground ? "ground" : "point", name, Literals.writeName(domain));
    return name;
  }

  /** Adds a port of a domain, or one that stands for a {@link #BUFFER}. */
  public static void port(Draft draft, Block block, String type) {
    Block owner = draft.find(block);
    terminal(
        draft,
        owner,
        "port",
        freshName(draft.model(), owner, Space.STRUCTURE, "port"),
        Literals.writeName(type));
  }

  /** A point or a port joins a short line that declares its like and says nothing more of them. */
  private static void terminal(
      Draft draft, EObject owner, String keyword, String name, String type) {
    draft.change(
        patch -> {
          Optional<Statement> line =
              patch.statement(owner).body().stream()
                  .filter(
                      each ->
                          each.keyword().equals(keyword)
                              && each.after(":").map(Span::text).equals(Optional.of(type)))
                  .filter(each -> patch.isPlainLine(each) && each.span().length() < SHORT_LINE)
                  .reduce((earlier, later) -> later);
          line.ifPresentOrElse(
              shared ->
                  patch.append(
                      shared.span(shared.first(), shared.find(":", shared.first()) - 1),
                      ", " + name),
              () -> patch.add(owner, keyword + " " + name + " : " + type + ";"));
        });
  }

  /** Adds a statement as the user words it after its keyword. */
  public static void statement(Draft draft, EObject place, String keyword, String typed) {
    EObject owner =
        switch (keyword) {
          case "import" -> draft.model().root();
          case "constraint" -> Template.owner(draft, place, Template.Home.STRUCTURE);
          default -> draft.find(place);
        };
    String text = Typed.statement(keyword + " " + typed.strip());
    draft.change(patch -> patch.add(owner, text));
  }

  /** Lets a machine do a process where it stands. */
  public static void transformation(Draft draft, Resource machine, String process) {
    if (!(machine instanceof TransformationResource)) {
      throw new Refusal(
          "Only a machine transforms; let "
              + Words.quote(machine.getName())
              + " carry something with the Flow tool.");
    }
    Resource owner = draft.find(machine);
    boolean again =
        owner.getCapabilities().stream()
            .anyMatch(
                each ->
                    each.getTransportation() == null
                        && each.getLabel() == null
                        && process.equals(each.getProcess().getName()));
    String label = again ? freshLabel(owner) + " : " : "";
    draft.change(patch -> patch.add(owner, "does " + label + Literals.writeName(process) + ";"));
  }

  public static void store(Draft draft, Resource buffer, String operand) {
    Resource owner = draft.find(buffer);
    if (!(owner instanceof Buffer)) {
      throw new Refusal(
          "The transporter "
              + Words.quote(owner.getName())
              + " cannot store; only a machine or a buffer can.");
    } else if (owner.getStores().stream()
        .anyMatch(store -> operand.equals(store.getOperand().getName()))) {
      throw new Refusal(
          Words.quote(owner.getName()) + " already stores " + Words.quote(operand) + ".");
    }
    draft.change(patch -> patch.add(owner, "stores " + Literals.writeName(operand) + ";"));
  }

  static String freshLabel(Resource resource) {
    Set<String> taken =
        resource.getCapabilities().stream().map(Capability::getLabel).collect(Collectors.toSet());
    return fresh("mode", taken::contains);
  }

  /** A name that hides no other; the owner is null for a net that has yet to be written. */
  static String freshName(ParsedModel model, EObject owner, Space space, String stem) {
    return fresh(stem, name -> owner != null && model.names().find(owner, space, name) != null);
  }

  private static String fresh(String stem, Predicate<String> taken) {
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> stem + i)
        .filter(taken.negate())
        .findFirst()
        .orElseThrow();
  }

  static NamedElement named(Draft draft, EObject owner, Space space, String name) {
    NamedElement found = draft.model().names().find(owner, space, name);
    if (found == null) {
      throw new Refusal("The name " + Words.quote(name) + " is not known here.");
    }
    return found;
  }
}
