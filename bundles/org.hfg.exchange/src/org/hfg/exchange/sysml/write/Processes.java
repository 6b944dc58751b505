package org.hfg.exchange.sysml.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.exchange.sysml.rules.Multiplicity;
import org.hfg.exchange.sysml.rules.Omission;
import org.hfg.exchange.sysml.rules.Types;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.model.HfgFactory;
import org.hfg.model.Member;
import org.hfg.model.NumberLiteral;
import org.hfg.model.Operand;
import org.hfg.model.OperandDeclaration;
import org.hfg.model.OperandTerm;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Weighted;

/**
 * Makes operands of the types that are used as such, and processes of leaf actions (rules 3 and 4).
 */
final class Processes {
  private static final HfgFactory MAKE = HfgFactory.eINSTANCE;

  private final Draft draft;
  private final Expansion model;
  private final Types types;
  private final UniqueNames operandNames = new UniqueNames();
  private final UniqueNames processNames = new UniqueNames();
  private final Map<Node, Operand> operands = new LinkedHashMap<>();
  private final Map<Node, List<TransformationProcess>> variants = new LinkedHashMap<>();

  Processes(Draft draft, Types types) {
    this.draft = draft;
    this.model = draft.model();
    this.types = types;
    model.file().contents().stream()
        .filter(
            node ->
                !node.isUsage()
                    && !node.is(Flag.ABSTRACT)
                    && model.inheritance().isA(node, "Operand"))
        .forEach(this::operand);
  }

  Map<Node, Operand> operands() {
    return operands;
  }

  Operand operand(Node type) {
    return operands.computeIfAbsent(
        type,
        key -> {
          Operand operand = MAKE.createOperand();
          operand.setName(operandNames.fresh(type.title()));
          if (model.inheritance().isA(type, "Operand")) {
            draft.values().unit(type, "unit").ifPresent(operand::setUnit);
          }
          model.inheritance().lineage(type).forEach(model.omissions()::used);
          return operand;
        });
  }

  /** The nearest type of an item or a part that is an operand so far. */
  Optional<Operand> operandOf(Instance item) {
    return model.inheritance().lineage(item.node()).stream()
        .filter(operands::containsKey)
        .findFirst()
        .map(operands::get);
  }

  /** What names an action's process: its definition, or else the usage that it goes back to. */
  Node namesake(Instance action) {
    List<Node> lineage = model.inheritance().lineage(action.node());
    return model
        .inheritance()
        .type(action.node())
        .filter(type -> !type.title().isEmpty())
        .orElseGet(
            () ->
                lineage.stream()
                    .filter(general -> general.name().equals(action.node().name()))
                    .reduce(action.node(), (near, far) -> far));
  }

  /** The process of an action. Uses of one definition share it, unless their parameters differ. */
  TransformationProcess of(Instance action) {
    TransformationProcess process = MAKE.createTransformationProcess();
    for (Instance parameter : parameters(action)) {
      Optional<Node> type = types.of(parameter);
      if (type.isEmpty()) {
        model.omissions().add(Omission.UNTYPED_PARAMETER, parameter.node());
      } else if (!Multiplicity.of(parameter.node(), model.names())
          .equals(new Multiplicity(0, true))) {
        addTerms(process, parameter, operand(type.get()));
      }
    }
    Node namesake = namesake(action);
    List<TransformationProcess> known =
        variants.computeIfAbsent(namesake, key -> new ArrayList<>());
    for (TransformationProcess other : known) {
      if (areSame(other.getInputs(), process.getInputs())
          && areSame(other.getOutputs(), process.getOutputs())) {
        return other;
      }
    }
    process.setName(processNames.fresh(namesake.title()));
    Draft.document(process, namesake.documentation());
    known.add(process);
    return process;
  }

  List<Instance> parameters(Instance action) {
    return model.inheritance().features(action.node()).stream()
        .filter(model.inheritance()::isDirected)
        .flatMap(parameter -> model.instances().children(action, parameter).stream())
        .toList();
  }

  private void addTerms(TransformationProcess process, Instance parameter, Operand operand) {
    Node directed =
        model.inheritance().redefinitions(parameter.node()).stream()
            .filter(Node::isDirected)
            .findFirst()
            .orElseThrow();
    for (Flag direction : List.of(Flag.IN, Flag.OUT)) {
      if (directed.is(direction)) {
        OperandTerm term = MAKE.createOperandTerm();
        term.setOperand(operand);
        weigh(term, parameter);
        add(direction == Flag.IN ? process.getInputs() : process.getOutputs(), term);
      }
    }
  }

  /** Two parameters of one operand make one term, where their weights are plain numbers. */
  private static void add(List<OperandTerm> side, OperandTerm term) {
    for (OperandTerm other : side) {
      if (other.getOperand() == term.getOperand() && !Double.isNaN(plain(other) + plain(term))) {
        other.setWeight(Formula.number(plain(other) + plain(term)));
        return;
      }
    }
    side.add(term);
  }

  private static double plain(Weighted term) {
    return term.getWeight() == null
        ? 1
        : term.getWeight() instanceof NumberLiteral number ? number.getValue() : Double.NaN;
  }

  /**
   * Gives a term the weight that the library's attribute states, or else the fixed multiplicity.
   */
  void weigh(Weighted term, Instance parameter) {
    Optional<Formula> stated =
        Stream.of("Operand", "State", "Synchronization")
                .anyMatch(type -> model.isA(parameter, type))
            ? draft.values().formula(parameter, "weight")
            : Optional.empty();
    Multiplicity multiplicity = Multiplicity.of(parameter.node(), model.names());
    if (stated.isPresent()) {
      term.setWeight(stated.get().whole());
    } else if (!multiplicity.fixed()) {
      model.omissions().add(Omission.OPEN_WEIGHT, parameter.node());
    } else if (multiplicity.least() != 1) {
      term.setWeight(Formula.number(multiplicity.least()));
    }
  }

  /** Whether two sides have the same operands with the same weights, in any order. */
  static boolean areSame(List<OperandTerm> one, List<OperandTerm> other) {
    return one.size() == other.size()
        && one.stream()
            .allMatch(
                term ->
                    other.stream()
                        .anyMatch(
                            twin ->
                                twin.getOperand() == term.getOperand()
                                    && (plain(twin) == plain(term)
                                        || EcoreUtil.equals(twin.getWeight(), term.getWeight()))));
  }

  List<Member> members() {
    List<Member> members = new ArrayList<>();
    operands.forEach(
        (type, operand) -> {
          OperandDeclaration line = MAKE.createOperandDeclaration();
          line.getOperands().add(operand);
          Draft.document(line, type.documentation());
          members.add(line);
        });
    variants.values().forEach(members::addAll);
    return members;
  }
}
