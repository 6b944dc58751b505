package org.hfg.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.SourceText;
import org.hfg.design.edit.Bonds;
import org.hfg.design.edit.Pin;
import org.hfg.design.edit.Property;
import org.hfg.design.edit.Template;
import org.hfg.design.services.EdgeServices;
import org.hfg.design.services.ElementServices;
import org.hfg.language.ModelLoader;
import org.hfg.language.ParsedModel;
import org.hfg.language.SourceProvider;
import org.hfg.language.print.ModelPrinter;
import org.hfg.model.Block;
import org.hfg.model.BondEnd;
import org.hfg.model.Buffer;
import org.hfg.model.Controller;
import org.hfg.model.DomainVariable;
import org.hfg.model.Element;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Operand;
import org.hfg.model.OperandNet;
import org.hfg.model.OperandTerm;
import org.hfg.model.Part;
import org.hfg.model.Resource;
import org.hfg.model.State;
import org.hfg.model.Terminal;
import org.hfg.model.TransformationProcess;
import org.hfg.model.TransformationResource;
import org.hfg.model.Transition;
import org.hfg.model.Weighted;
import org.hfg.model.query.Declarations;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any sequence of tools leaves a text that parses to the model which the diagram shows. */
class RandomEditTest {
  private static final int EDITS = 70;
  private static final List<String> LABELS =
      List.of(
          "a",
          "b",
          "load",
          "two words",
          "it's",
          "point",
          "x = 2 [ohm]",
          "3",
          "q : Thermal",
          "W [kg]",
          "",
          "} //");

  @TempDir Path folder;
  private Random random;
  private Desk desk;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void textAndModelStayEqual(int seed) {
    String start = List.of(Samples.CIRCUIT, Samples.SUPPLY, Samples.BONDS, "").get(seed % 4);
    random = new Random(seed);
    desk =
        Desk.of(
            folder,
            "// First.\n" + (seed % 3 == 0 ? start.replace("\n", "\r\n") : start) + "// Last.");
    desk.choosing(choices -> Optional.of(choices.get(random.nextInt(choices.size()))));
    List<Runnable> tools = Stream.concat(elementTools(), edgeTools()).toList();
    int changes = 0;
    for (int i = 0; i < EDITS; i++) {
      String before = desk.resource.text();
      tools.get(random.nextInt(tools.size())).run();
      changes += before.equals(desk.resource.text()) ? 0 : 1;
      assertTrue(desk.told.isEmpty() || before.equals(desk.resource.text()), before);
      desk.told.clear();
      check(before);
    }
    assertTrue(changes >= EDITS / 6, "Too few edits took effect: " + changes);
  }

  private void check(String before) {
    String text = desk.resource.text();
    ParsedModel parsed = ModelLoader.load(new SourceText(desk.file, text), SourceProvider.DISK);
    Supplier<String> story = () -> before + "\nbecame\n" + text;
    assertEquals(List.of(), parsed.diagnostics(), story);
    assertEquals(ModelPrinter.print(parsed.root()), ModelPrinter.print(desk.root()), story);
    assertTrue(text.contains("// First.") && text.contains("// Last."), story);
    assertEquals(text.indexOf("// The load."), text.lastIndexOf("// The load."), story);
    for (EObject element : desk.all(EObject.class)) {
      assertSame(element, desk.resource.getEObject(desk.resource.getURIFragment(element)), story);
    }
  }

  private Stream<Runnable> elementTools() {
    ElementServices tools = desk.elements;
    return Stream.of(
        () ->
            tools.addDeclaration(
                namespace(), Template.values()[random.nextInt(Template.STATE.ordinal())].name()),
        () ->
            tools.addDeclaration(
                namespace(), one(List.of("OPERAND", "PROCESS", "MACHINE", "BUFFER", "CONTROLLER"))),
        () ->
            any(
                Operand.class,
                operand -> tools.addDeclaration(operand, one(List.of("STATE", "TRANSITION")))),
        () -> tools.addPart(namespace(), one(List.of("", "Resistor", "Transformer"))),
        () -> tools.addPoint(namespace(), one(List.of("", "Electrical")), random.nextBoolean()),
        () -> any(Block.class, tools::addPort),
        () -> any(TransformationResource.class, tools::addTransformation),
        () -> any(TransformationResource.class, tools::addStore),
        () -> any(Transition.class, tools::addSynchronization),
        () ->
            any(
                NamedElement.class,
                element -> {
                  if (element.getName() != null) {
                    tools.editLabel(element, one(LABELS));
                  }
                }),
        () ->
            any(
                Element.class,
                element ->
                    Property.of(element).stream()
                        .skip(random.nextInt(6))
                        .findFirst()
                        .ifPresent(
                            property ->
                                tools.editProperty(element, property, one(List.of("", "2", "z"))))),
        () -> any(Weighted.class, tools::deleteElement),
        () ->
            any(
                Element.class,
                element -> {
                  if (!(element instanceof Namespace
                      || element instanceof DomainVariable
                      || element instanceof OperandNet)) {
                    tools.deleteElement(element);
                  }
                }));
  }

  private Stream<Runnable> edgeTools() {
    EdgeServices tools = desk.edges;
    return Stream.of(
        () ->
            anyPin(
                pin ->
                    beside(
                        pin.part(),
                        Terminal.class,
                        end -> tools.addWire(Nodes.pin(pin.part(), pin.index()), Nodes.of(end)))),
        () ->
            anyPin(
                pin ->
                    anyPin(
                        other -> {
                          if (other.part().eContainer() == pin.part().eContainer()) {
                            tools.addWire(
                                Nodes.pin(pin.part(), pin.index()),
                                Nodes.pin(other.part(), other.index()));
                          }
                        })),
        () ->
            anyPin(
                pin ->
                    pin.terminal()
                        .ifPresent(end -> tools.deleteWire(Nodes.wire(pin.part(), pin.index())))),
        () ->
            any(BondEnd.class, from -> beside(from, BondEnd.class, to -> tools.addBond(from, to))),
        () ->
            any(
                BondEnd.class,
                from ->
                    Bonds.from(from).stream()
                        .findFirst()
                        .ifPresent(to -> tools.deleteBond(Nodes.edge(from, to)))),
        () -> any(Buffer.class, from -> beside(from, Buffer.class, to -> tools.addFlow(from, to))),
        () ->
            any(
                Controller.class,
                from -> beside(from, Resource.class, to -> tools.addControl(from, to))),
        () ->
            any(
                Operand.class,
                operand ->
                    any(TransformationProcess.class, process -> tools.addArc(process, operand))),
        () ->
            any(
                OperandTerm.class,
                term -> any(TransformationProcess.class, process -> tools.moveArc(term, process))),
        () ->
            any(
                State.class,
                state -> any(Transition.class, transition -> tools.addArc(state, transition))));
  }

  private <T> T one(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private EObject namespace() {
    return one(desk.all(Namespace.class));
  }

  private <T extends EObject> void any(Class<T> type, Consumer<? super T> tool) {
    List<T> all = desk.all(type);
    if (!all.isEmpty()) {
      tool.accept(one(all));
    }
  }

  private <T> void beside(EObject element, Class<T> type, Consumer<T> tool) {
    List<T> all = Declarations.of(Declarations.namespace(element), type);
    if (!all.isEmpty()) {
      tool.accept(one(all));
    }
  }

  private void anyPin(Consumer<Pin> tool) {
    any(
        Part.class,
        part -> {
          if (Pin.count(part) > 0) {
            tool.accept(new Pin(part, random.nextInt(Pin.count(part))));
          }
        });
  }
}
