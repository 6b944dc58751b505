package org.hfg.language.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hfg.language.scoping.Kinds;
import org.hfg.language.syntax.Comments;
import org.hfg.language.syntax.Literals;
import org.hfg.model.Assignment;
import org.hfg.model.BaseUnit;
import org.hfg.model.Block;
import org.hfg.model.Bond;
import org.hfg.model.Capability;
import org.hfg.model.Comparison;
import org.hfg.model.Configurable;
import org.hfg.model.Controller;
import org.hfg.model.Domain;
import org.hfg.model.Element;
import org.hfg.model.ElementType;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.Import;
import org.hfg.model.JunctionDeclaration;
import org.hfg.model.Law;
import org.hfg.model.NamedElement;
import org.hfg.model.Operand;
import org.hfg.model.OperandDeclaration;
import org.hfg.model.OperandNet;
import org.hfg.model.Parameter;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.PointDeclaration;
import org.hfg.model.PortDeclaration;
import org.hfg.model.Requirement;
import org.hfg.model.Resource;
import org.hfg.model.State;
import org.hfg.model.Store;
import org.hfg.model.Study;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Transition;
import org.hfg.model.TransportationProcess;
import org.hfg.model.Variation;
import org.hfg.model.util.HfgSwitch;

/** Writes one declaration with its body, but without its own documentation. */
final class DeclarationPrinter extends HfgSwitch<String> {
  @SafeVarargs
  private static List<String> items(List<? extends EObject>... groups) {
    List<String> items = new ArrayList<>();
    for (List<? extends EObject> group : groups) {
      group.forEach(element -> items.add(ModelPrinter.print(element)));
    }
    return items;
  }

  private static String configured(String head, Configurable element) {
    return Lines.compact(head, items(element.getSettings()));
  }

  private static String head(NamedElement element) {
    return Kinds.noun(element) + " " + Phrases.of(element);
  }

  /** The names of a line, each after its documentation where that is not the line's. */
  private static <T extends NamedElement> String listed(
      Element line, List<T> elements, Function<T, String> text) {
    String shared = ModelPrinter.documentation(line);
    return elements.stream()
        .map(
            element -> {
              String own = element.getDocumentation();
              boolean differs = own != null && !own.isBlank() && !own.equals(shared);
              return (differs
                      ? Comments.documenting(String.join(" ", own.lines().toList())) + " "
                      : "")
                  + text.apply(element);
            })
        .collect(Collectors.joining(", "));
  }

  @Override
  public String caseImport(Import line) {
    return "import " + Literals.writeString(line.getPath()) + ";";
  }

  @Override
  public String caseEngineeringSystem(EngineeringSystem system) {
    return Lines.open(head(system), ModelPrinter.grouped(system.getMembers()));
  }

  @Override
  public String caseBlock(Block block) {
    return Lines.open(head(block), ModelPrinter.grouped(block.getMembers()));
  }

  @Override
  public String caseAssignment(Assignment setting) {
    return Lines.statement(
        Literals.writeName(setting.getName()) + " = " + Phrases.of(setting.getValue()));
  }

  @Override
  public String caseParameter(Parameter parameter) {
    return Lines.statement(
        "param " + Phrases.of(parameter) + " = " + Phrases.of(parameter.getValue()));
  }

  @Override
  public String caseBaseUnit(BaseUnit unit) {
    return head(unit) + ";";
  }

  @Override
  public String caseOperandDeclaration(OperandDeclaration line) {
    List<Operand> operands = line.getOperands();
    if (operands.subList(0, operands.size() - 1).stream()
        .anyMatch(operand -> operand.getNet() != null)) {
      // Only the last operand of a line can have a body.
      return operands.stream()
          .map(operand -> operands(line, List.of(operand)))
          .collect(Collectors.joining("\n"));
    }
    return operands(line, operands);
  }

  private static String operands(OperandDeclaration line, List<Operand> operands) {
    String head =
        "operand "
            + listed(line, operands, operand -> Phrases.withUnit(operand, operand.getUnit()));
    OperandNet net = operands.get(operands.size() - 1).getNet();
    return net == null
        ? Lines.statement(head)
        : Lines.open(head, items(net.getStates(), net.getTransitions()));
  }

  @Override
  public String caseOperandNet(OperandNet net) {
    return Lines.open(
            net.getName() == null ? "" : head(net), items(net.getStates(), net.getTransitions()))
        .stripLeading();
  }

  @Override
  public String caseState(State state) {
    return configured(head(state), state);
  }

  @Override
  public String caseTransition(Transition transition) {
    String sides = Phrases.sides(transition.getInputs(), transition.getOutputs());
    if (!transition.getSynchronizations().isEmpty()) {
      sides =
          sides.stripTrailing() + " on " + Phrases.joined(transition.getSynchronizations(), ", ");
    }
    return configured(
        head(transition) + (transition.getSettings().isEmpty() ? sides : sides.stripTrailing()),
        transition);
  }

  @Override
  public String caseTransformationProcess(TransformationProcess process) {
    return Lines.statement(
        head(process) + Phrases.sides(process.getInputs(), process.getOutputs()));
  }

  @Override
  public String casePoint(Point point) {
    return Phrases.of(point);
  }

  @Override
  public String caseResource(Resource resource) {
    List<String> items =
        items(resource.getSettings(), resource.getCapabilities(), resource.getStores());
    boolean compact = items.size() == 1 || items.size() == resource.getSettings().size();
    return compact ? Lines.compact(head(resource), items) : Lines.open(head(resource), items);
  }

  @Override
  public String caseCapability(Capability capability) {
    String label =
        capability.getLabel() == null ? "" : Literals.writeName(capability.getLabel()) + " : ";
    String head =
        capability.getProcess() == null
            ? "carries " + label + Phrases.of(capability.getOperand())
            : "does " + label + Phrases.of(capability.getProcess());
    TransportationProcess route = capability.getTransportation();
    return configured(route == null ? head : head + " " + Phrases.of(route), capability);
  }

  @Override
  public String caseStore(Store store) {
    return configured("stores " + Phrases.of(store.getOperand()), store);
  }

  @Override
  public String caseController(Controller controller) {
    List<String> items = new ArrayList<>(list("controls", controller.getControlled()));
    items.addAll(list("peers", controller.getPeers()));
    return Lines.compact(head(controller), items);
  }

  private static List<String> list(String keyword, List<? extends EObject> elements) {
    return elements.isEmpty()
        ? List.of()
        : List.of(Lines.statement(keyword + " " + Phrases.joined(elements, ", ")));
  }

  @Override
  public String caseDomain(Domain domain) {
    return Lines.open(
        head(domain),
        List.of(
            "across " + Phrases.withUnit(domain.getAcross(), domain.getAcross().getUnit()) + ";",
            "through " + Phrases.withUnit(domain.getThrough(), domain.getThrough().getUnit()) + ";",
            "effort " + domain.getEffort().getLiteral() + ";"));
  }

  @Override
  public String caseElementType(ElementType type) {
    String domain = type.getDomain() == null ? "" : " in " + Phrases.of(type.getDomain());
    return "element " + Phrases.of(type) + " : " + type.getKind().getLiteral() + domain + ";";
  }

  @Override
  public String casePointDeclaration(PointDeclaration line) {
    return configured(
        (line.isGround() ? "ground " : "point ")
            + listed(line, line.getPoints(), Phrases::of)
            + " : "
            + Phrases.of(line.getDomain()),
        line);
  }

  @Override
  public String casePortDeclaration(PortDeclaration line) {
    String kind =
        line.isBuffer()
            ? "buffer"
            : Phrases.of(line.getDomain()).replaceFirst("^buffer$", "'buffer'");
    return Lines.statement("port " + listed(line, line.getPorts(), Phrases::of) + " : " + kind);
  }

  @Override
  public String caseJunctionDeclaration(JunctionDeclaration line) {
    return Lines.statement(
        "junction "
            + listed(line, line.getJunctions(), Phrases::of)
            + " : "
            + line.getKind().getLiteral());
  }

  @Override
  public String caseBond(Bond bond) {
    return Lines.statement("bond " + Phrases.joined(bond.getStages(), " -> "));
  }

  @Override
  public String casePart(Part part) {
    String ends =
        Phrases.joined(
            part.getConnections().isEmpty() ? part.getBindings() : part.getConnections(), ", ");
    String head =
        head(part)
            + " : "
            + Phrases.of(part.getType())
            + (ends.isEmpty() ? "" : " (" + ends + ")")
            + (part.getValue() == null ? "" : " = " + Phrases.of(part.getValue()));
    return Lines.compact(head, items(part.getLaws(), part.getSettings()));
  }

  @Override
  public String caseLaw(Law law) {
    return Lines.statement("law " + Phrases.comparison(law));
  }

  @Override
  public String caseComparison(Comparison comparison) {
    String keyword = comparison instanceof Requirement ? "require " : "constraint ";
    return Lines.statement(
        keyword + Phrases.of(comparison) + " : " + Phrases.comparison(comparison));
  }

  @Override
  public String caseStudy(Study study) {
    List<String> items = items(study.getSettings());
    items.addAll(list("record", study.getRecords()));
    items.addAll(items(study.getVariations(), study.getRequirements()));
    return Lines.open(head(study), items);
  }

  @Override
  public String caseVariation(Variation variation) {
    return Lines.statement(
        "vary "
            + Phrases.of(variation.getParameter())
            + " = "
            + Phrases.joined(variation.getValues(), ", "));
  }

  @Override
  public String defaultCase(EObject element) {
    return Phrases.of(element);
  }
}
