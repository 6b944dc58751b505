package org.hfg.exchange.sysml.export;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;
import org.hfg.exchange.Export;
import org.hfg.exchange.sysml.v2.Library;
import org.hfg.model.Block;
import org.hfg.model.Bond;
import org.hfg.model.Comparison;
import org.hfg.model.Constraint;
import org.hfg.model.Controller;
import org.hfg.model.Domain;
import org.hfg.model.ElementType;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.Expression;
import org.hfg.model.Junction;
import org.hfg.model.Member;
import org.hfg.model.Model;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.NumberLiteral;
import org.hfg.model.OperandNet;
import org.hfg.model.Parameter;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.Port;
import org.hfg.model.PortBinding;
import org.hfg.model.PortDeclaration;
import org.hfg.model.Resource;
import org.hfg.model.Simulation;
import org.hfg.model.StringLiteral;
import org.hfg.model.Study;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Variation;
import org.hfg.model.query.Declarations;

/**
 * Writes a checked model as SysML v2 text that uses our library, with its blocks and parameters.
 */
public final class SysmlExport {
  private final Inventory inventory;
  private final Map<String, Expression> overrides;
  private final Naming naming;
  private final Units units;
  private final Expressions expressions;
  private final SupplyText supply;
  private final PhysicalText physical;

  private SysmlExport(
      Inventory inventory,
      Map<String, Expression> overrides,
      Function<StringLiteral, String> dataPaths) {
    this.inventory = inventory;
    this.overrides = overrides;
    this.naming = new Naming(inventory);
    this.units = new Units(inventory, naming);
    this.expressions = new Expressions(inventory, naming, units, dataPaths);
    this.supply = new SupplyText(naming, units, expressions);
    this.physical = new PhysicalText(naming, units, expressions);
  }

  /**
   * The export of a model.
   *
   * @param system what the model was translated to
   * @param overrides other values for parameters, by their dotted paths
   * @param dataPaths for the first argument of a {@code csv}, the path from the exported file
   */
  public static Export of(
      Model model,
      SystemModel system,
      Map<String, Expression> overrides,
      Function<StringLiteral, String> dataPaths) {
    List<String> operands =
        system.net().operands().stream().map(operand -> operand.name()).toList();
    Inventory inventory = new Inventory(model, operands);
    String text = new SysmlExport(inventory, overrides, dataPaths).file().toString();
    List<String> varying =
        inventory.processes().stream()
            .filter(SysmlExport::variesByInstance)
            .map(NamedElement::getName)
            .toList();
    Export export = Export.ofFile(writer -> writer.write(text), List.of());
    return varying.isEmpty()
        ? export
        : export.with(
            Diagnostic.warning(
                "process-per-instance",
                system.span(),
                "The weights of "
                    + Words.names(varying)
                    + " may differ between instances of a block, so an import makes a numbered process for each instance."));
  }

  private static boolean variesByInstance(TransformationProcess process) {
    return process.eContainer() instanceof Block
        && Stream.concat(process.getInputs().stream(), process.getOutputs().stream())
            .anyMatch(
                term -> term.getWeight() != null && !(term.getWeight() instanceof NumberLiteral));
  }

  private Text file() {
    Text parameters = new Text();
    inventory
        .files()
        .forEach(
            file ->
                Declarations.of(file, Parameter.class)
                    .forEach(parameter -> parameter(parameters, parameter)));
    Text content =
        parameters
            .section(each(inventory.all(Domain.class), physical::domain))
            .section(each(inventory.all(ElementType.class), physical::elementType))
            .section(each(inventory.operands().values(), supply::operand))
            .section(each(inventory.processes(), supply::process));
    for (Namespace block : inventory.bodies().subList(1, inventory.bodies().size())) {
      content.section(
          new Text()
              .block(
                  "part def " + naming.of((Block) block),
                  naming.body((Block) block).section(body(block))));
    }
    EngineeringSystem system = inventory.system();
    content.section(
        new Text()
            .block(
                "part " + naming.of(system) + " : " + naming.library("System"),
                naming.body(system).section(body(system))));
    Text head =
        new Text().line("private import " + Library.NAME + "::*").section(units.declarations());
    return new Text().block("package " + naming.packageName(), head.section(content));
  }

  private static <T> Text each(Collection<T> elements, BiConsumer<Text, T> writer) {
    Text text = new Text();
    elements.forEach(element -> writer.accept(text, element));
    return text;
  }

  private Text body(Namespace body) {
    return each(Declarations.of(body, Port.class), this::port)
        .section(each(Declarations.of(body, Parameter.class), this::parameter))
        .section(each(Declarations.of(body, Point.class), physical::point))
        .section(each(Declarations.of(body, Junction.class), physical::junction))
        .section(each(body.getMembers(), this::component))
        .section(each(Declarations.of(body, Bond.class), physical::bond))
        .section(each(Declarations.of(body, Controller.class), supply::controller))
        .section(
            each(
                Declarations.of(body, OperandNet.class),
                (text, net) ->
                    text.block(
                        "part " + naming.of(net) + " : " + naming.library("Net"),
                        supply.net(naming.body(net), net))))
        .section(
            each(
                Declarations.of(body, Constraint.class),
                (text, constraint) ->
                    constraint(text, constraint, " : " + naming.library("StepConstraint"))))
        .section(each(Declarations.of(body, Study.class), this::study));
  }

  private void port(Text text, Port port) {
    PortDeclaration line = port.getDeclaration();
    text.block(
        line.isBuffer()
            ? "ref part " + naming.of(port) + " : " + naming.library("Buffer")
            : "port " + naming.of(port) + " : " + naming.reference(line.getDomain()),
        naming.body(port));
  }

  private void parameter(Text text, Parameter parameter) {
    boolean inBlock = parameter.eContainer() instanceof Block;
    boolean hidden =
        parameter.eContainer() != inventory.system()
            && (inBlock
                || Declarations.of(inventory.system(), Parameter.class).stream()
                    .anyMatch(other -> other.getName().equals(parameter.getName())));
    Expression value =
        hidden
            ? parameter.getValue()
            : overrides.getOrDefault(parameter.getName(), parameter.getValue());
    text.block(
        "attribute "
            + naming.of(parameter)
            + (inBlock ? " default " : " = ")
            + expressions.write(value),
        naming.body(parameter));
  }

  private void component(Text text, Member member) {
    if (member instanceof Resource resource) {
      supply.resource(text, resource);
    } else if (member instanceof Part part && part.getType() instanceof Block block) {
      instance(text, part, block);
    } else if (member instanceof Part part) {
      physical.part(text, part);
    }
  }

  private void instance(Text text, Part part, Block block) {
    Text body = naming.body(part);
    Map<String, Expression> values = new HashMap<>();
    part.getSettings().forEach(setting -> values.put(setting.getName(), setting.getValue()));
    redefine(
        body,
        block,
        values,
        part.eContainer() == inventory.system()
            ? Optional.of(part.getName() + ".")
            : Optional.empty());
    Map<Boolean, List<PortBinding>> byKind =
        part.getBindings().stream()
            .collect(
                Collectors.partitioningBy(
                    binding -> binding.getPort().getDeclaration().isBuffer()));
    byKind
        .get(true)
        .forEach(
            binding ->
                body.line(
                    "ref part :>> "
                        + naming.of(binding.getPort())
                        + " = "
                        + naming.reference(binding.getTerminal())));
    text.block("part " + naming.of(part) + " : " + naming.reference(block), body);
    byKind
        .get(false)
        .forEach(
            binding ->
                physical.connect(text, part, naming.of(binding.getPort()), binding.getTerminal()));
  }

  /** Gives an instance its values, and the overrides that lie under its path from the system. */
  private Text redefine(
      Text body, Block block, Map<String, Expression> values, Optional<String> path) {
    for (Parameter parameter : Declarations.of(block, Parameter.class)) {
      path.map(prefix -> overrides.get(prefix + parameter.getName()))
          .or(() -> Optional.ofNullable(values.get(parameter.getName())))
          .ifPresent(
              value ->
                  body.line(
                      "attribute :>> " + naming.of(parameter) + " = " + expressions.write(value)));
    }
    for (Part part : Declarations.of(block, Part.class)) {
      Optional<String> inner =
          path.map(prefix -> prefix + part.getName() + ".")
              .filter(
                  prefix -> overrides.keySet().stream().anyMatch(name -> name.startsWith(prefix)));
      if (inner.isPresent() && part.getType() instanceof Block type) {
        body.block(
            "part :>> " + naming.of(part),
            redefine(
                part.getName().equals(naming.of(part)) ? new Text() : naming.body(part),
                type,
                Map.of(),
                inner));
      }
    }
    return body;
  }

  private <C extends Comparison & NamedElement> void constraint(
      Text text, C comparison, String type) {
    text.block(
        "assert constraint " + naming.of(comparison) + type,
        naming.body(comparison).bare(expressions.comparison(comparison)));
  }

  private void study(Text text, Study study) {
    Text body = expressions.settings(naming.body(study), study);
    if (!study.getRecords().isEmpty()) {
      body.set("record", expressions.sequence(study.getRecords()));
    }
    for (Variation variation : study.getVariations()) {
      body.block(
          "attribute : " + naming.library("Variation"),
          new Text()
              .set("parameter", expressions.write(variation.getParameter()))
              .set("values", expressions.sequence(variation.getValues())));
    }
    study.getRequirements().forEach(requirement -> constraint(body, requirement, ""));
    text.block(
        "analysis "
            + naming.of(study)
            + " : "
            + naming.library(study instanceof Simulation ? "Simulation" : "Optimization"),
        body);
  }
}
