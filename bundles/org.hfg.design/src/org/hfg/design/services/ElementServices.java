package org.hfg.design.services;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Words;
import org.hfg.design.Prompts;
import org.hfg.design.Refusal;
import org.hfg.design.edit.Additions;
import org.hfg.design.edit.Arcs;
import org.hfg.design.edit.Copies;
import org.hfg.design.edit.Deletion;
import org.hfg.design.edit.DirectEdit;
import org.hfg.design.edit.Links;
import org.hfg.design.edit.Property;
import org.hfg.design.edit.Template;
import org.hfg.design.edit.Values;
import org.hfg.design.workbench.Dialogs;
import org.hfg.language.scoping.Space;
import org.hfg.language.syntax.Literals;
import org.hfg.model.Block;
import org.hfg.model.Configurable;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Part;
import org.hfg.model.Resource;
import org.hfg.model.Transition;
import org.hfg.model.query.Declarations;
import org.hfg.transform.Vocabulary;

/** The services behind the tools that add, edit and delete the boxes and lines of a diagram. */
public class ElementServices extends Tools {
  private static final String NO_OPERAND = "There is no operand yet; add one first.";
  private static final String NO_PROCESS = "There is no process yet; add one first.";

  public ElementServices() {
    this(new Dialogs());
  }

  public ElementServices(Prompts prompts) {
    super(prompts);
  }

  /** Adds the {@link Template} of a name. */
  public EObject addDeclaration(EObject place, String template) {
    return edit(place, draft -> Template.valueOf(template).add(draft, place));
  }

  /** Adds a part of a type, which the user chooses if it is empty. */
  public EObject addPart(EObject place, String type) {
    return edit(
        place,
        draft ->
            Additions.part(
                draft,
                place,
                type.isEmpty()
                    ? choose("The type of the new part:", visible(draft, place, Space.TYPE), "")
                    : type));
  }

  /** Adds a part whose type is one of the blocks. */
  public EObject addInstance(EObject place) {
    return edit(
        place,
        draft -> {
          Namespace owner = Declarations.namespace(draft.find(place));
          List<String> blocks =
              draft.model().names().visible(owner, Space.TYPE).stream()
                  .filter(type -> type instanceof Block && type != owner)
                  .map(NamedElement::getName)
                  .toList();
          Additions.part(
              draft,
              place,
              choose(
                  "The block of the new part:",
                  blocks,
                  "There is no other block yet; add one in the block definition diagram."));
        });
  }

  /** Adds a point or a ground in a domain, which the user chooses if it is empty. */
  public EObject addPoint(EObject place, String domain, Boolean ground) {
    return edit(
        place,
        draft ->
            Additions.point(
                draft,
                place,
                domain.isEmpty()
                    ? choose("Its domain:", visible(draft, place, Space.DOMAIN), "")
                    : domain,
                ground));
  }

  public EObject addPort(EObject place) {
    return edit(
        place,
        draft -> {
          if (!(Declarations.namespace(place) instanceof Block block)) {
            throw new Refusal("Only a block has ports; a system has points and buffers.");
          }
          List<String> types = new ArrayList<>(visible(draft, block, Space.DOMAIN));
          types.add(Additions.BUFFER);
          Additions.port(
              draft, block, choose("The domain of the new port, or 'buffer':", types, ""));
        });
  }

  public EObject addTransformation(Resource machine) {
    return edit(
        machine,
        draft ->
            Additions.transformation(
                draft,
                machine,
                choose("The process to do:", visible(draft, machine, Space.PROCESS), NO_PROCESS)));
  }

  public EObject addStore(Resource buffer) {
    return edit(
        buffer,
        draft ->
            Additions.store(
                draft,
                buffer,
                choose(
                    "The operand to store:", visible(draft, buffer, Space.OPERAND), NO_OPERAND)));
  }

  /** Adds a statement that the user words, starting from an example. */
  public EObject addStatement(EObject place, String keyword, String example) {
    return edit(
        place,
        draft ->
            Additions.statement(
                draft, place, keyword, ask("What follows " + Words.quote(keyword) + ":", example)));
  }

  /** Asks for a setting and its value. An empty value removes the setting. */
  public EObject editSetting(EObject element) {
    return edit(
        element,
        draft -> {
          List<String> names =
              element instanceof Configurable
                  ? Vocabulary.names(Vocabulary.settings(Values.configurable(draft.find(element))))
                  : List.of();
          if (names.isEmpty()) {
            throw new Refusal("This element takes no settings.");
          }
          Values.setting(
              draft,
              element,
              ask(
                  "A setting and its value, as in '"
                      + names.get(0)
                      + " = 1'. The settings here are "
                      + Words.list(names, "and")
                      + ".",
                  ""));
        });
  }

  /** Lets a transition fire with a process or a capability that the user chooses. */
  public EObject addSynchronization(Transition transition) {
    return edit(
        transition,
        draft -> {
          List<String> paths =
              new ArrayList<>(
                  visible(draft, transition, Space.PROCESS).stream()
                      .map(Literals::writeName)
                      .toList());
          Declarations.of(Declarations.namespace(draft.find(transition)), Resource.class)
              .forEach(resource -> paths.addAll(Links.capabilityPaths(resource)));
          Arcs.synchronize(
              draft,
              transition,
              choose("The process or capability with which it fires:", paths, NO_PROCESS));
        });
  }

  /** Adds a copy of a declaration under a name of its own. */
  public EObject addCopy(EObject place, EObject copy) {
    return edit(place, draft -> Copies.add(draft, place, copy));
  }

  public EObject editLabel(EObject element, String typed) {
    return edit(element, draft -> DirectEdit.apply(draft, element, typed));
  }

  /** Edits the value of a part, or what follows the colon of a process or a type. */
  public EObject editDetail(EObject element, String typed) {
    return edit(
        element,
        draft -> {
          if (element instanceof Part) {
            Values.value(draft, element, typed);
          } else {
            Values.definition(draft, element, typed);
          }
        });
  }

  public EObject deleteElement(EObject element) {
    return edit(element, draft -> Deletion.delete(draft, element));
  }

  /** Applies a value that was typed into the Properties view. */
  public EObject editProperty(EObject element, Property property, String typed) {
    return edit(element, draft -> property.edit().accept(draft, typed));
  }
}
