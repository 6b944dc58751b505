package org.hfg.report.section;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Constraint;
import org.hfg.core.net.Operand;
import org.hfg.core.net.Parameter;
import org.hfg.core.net.Place;
import org.hfg.core.net.Settings;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.core.unit.Quantity;
import org.hfg.report.diagram.Diagrams;
import org.hfg.report.diagram.View;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Content;
import org.hfg.report.page.Section;
import org.hfg.report.page.Sources;
import org.hfg.report.page.Table;

/**
 * The model as its author wrote it: the block diagram, the parameters, and a table of each kind of
 * element.
 */
public final class ModelSection {

  private static final int LONGEST_LINE = 200;
  private static final int MOST_OPEN_ROWS = 30;

  private ModelSection() {}

  public static Section of(SystemModel model) {
    Section section = new Section("model", "Model");
    if (!model.net().resources().isEmpty()) {
      section
          .heading(View.BLOCKS.title())
          .add(new Content.Figure(Diagrams.draw(model, View.BLOCKS)));
    }
    List<Capability> capabilities =
        model.net().capabilities().stream().filter(capability -> !capability.isPhysical()).toList();
    List<Place> places =
        model.net().places().stream()
            .filter(
                place -> place.role() == Place.Role.STORE || !place.settings().stated().isEmpty())
            .toList();
    add(
        section,
        "Parameters",
        List.of("Parameter", "Value", "Description"),
        model.parameters(),
        ModelSection::parameterRow);
    add(
        section,
        "Parts",
        List.of("Part", "Type", "Between", "Value", "Settings", "Description"),
        model.parts().stream().filter(part -> !part.resource().implied()).toList(),
        ModelSection::partRow);
    add(
        section,
        "Capabilities",
        List.of("Capability", "Pulls", "Injects", "Settings"),
        capabilities,
        ModelSection::capabilityRow);
    add(
        section,
        "Stores and limits",
        List.of("Place", "Unit", "Settings"),
        places,
        ModelSection::placeRow);
    add(
        section,
        "Constraints",
        List.of("Constraint", "Source"),
        model.constraints(),
        ModelSection::constraintRow);
    add(
        section,
        "Descriptions",
        List.of("Element", "Description"),
        descriptions(model),
        entry -> List.of(Cell.name(entry.getKey()), Cell.text(entry.getValue())));
    return section;
  }

  private static <T> void add(
      Section section,
      String heading,
      List<String> columns,
      List<T> items,
      Function<T, List<Cell>> row) {
    if (!items.isEmpty()) {
      Table table = Table.of(columns, items, row);
      section
          .heading(heading)
          .add(
              items.size() <= MOST_OPEN_ROWS
                  ? table
                  : new Content.Disclosure(Words.count(items.size(), "row"), List.of(table)));
    }
  }

  private static List<Cell> parameterRow(Parameter parameter) {
    return List.of(
        Cell.name(parameter.name()),
        Cell.number(parameter.value().map(Quantity::toString).orElse("changes with time")),
        Cell.text(parameter.documentation()));
  }

  private static List<Cell> partRow(Part part) {
    String between =
        part.branches().stream()
            .filter(branch -> !branch.from().buffer().implied() && !branch.to().buffer().implied())
            .map(branch -> branch.from().name() + " → " + branch.to().name())
            .collect(Collectors.joining(", "));
    return List.of(
        Cell.name(part.name()),
        Cell.text(part.type()),
        Cell.text(between),
        Cell.text(Sources.shortened(part.valueText(), LONGEST_LINE)),
        Cell.code(settingsOf(part)),
        Cell.text(part.resource().documentation()));
  }

  private static String settingsOf(Part part) {
    Branch branch = part.branch();
    Stream<Quantity> initial = Stream.empty();
    if (part.law() instanceof DeviceLaw.AcrossStore store) {
      initial =
          store.initial().stream().mapToObj(value -> new Quantity(value, branch.across().unit()));
    } else if (part.law() instanceof DeviceLaw.ThroughStore store) {
      initial =
          store.initial().stream().mapToObj(value -> new Quantity(value, branch.through().unit()));
    }
    Stream<String> others =
        Stream.of(text(branch.capability().settings())).filter(text -> !text.isEmpty());
    return Stream.concat(initial.map(value -> "initial = " + value), others)
        .collect(Collectors.joining("; "));
  }

  private static List<Cell> capabilityRow(Capability capability) {
    return List.of(
        Cell.name(capability.name()),
        Cell.text(sum(capability.pulls(), capability)),
        Cell.text(sum(capability.injects(), capability)),
        Cell.code(text(capability.settings())));
  }

  private static List<Cell> placeRow(Place place) {
    return List.of(
        Cell.name(place.name()),
        Cell.text(place.isPhysical() ? "" : place.operand().unit().symbol()),
        Cell.code(text(place.settings())));
  }

  private static List<Cell> constraintRow(Constraint constraint) {
    Span span = constraint.span();
    return List.of(
        Cell.name(constraint.name()),
        Cell.code(Sources.shortened(span.source().line(span.line()), LONGEST_LINE)));
  }

  private static String sum(List<Arc> arcs, Capability capability) {
    return arcs.stream()
        .map(
            arc -> {
              Operand operand = arc.place().operand();
              String amount =
                  arc.weight() == 1 && operand.unit().isPlain()
                      ? ""
                      : operand.unit().show(arc.weight()) + " ";
              return amount
                  + operand.name()
                  + (arc.place().buffer().index() == capability.resource().index()
                      ? ""
                      : " at " + arc.place().buffer().name());
            })
        .collect(Collectors.joining(" + "));
  }

  /** Settings as the model writes them. */
  private static String text(Settings settings) {
    Stream<String> stated =
        settings.stated().values().stream()
            .map(Settings.Stated::span)
            .sorted(Comparator.comparingInt(Span::offset))
            .map(Sources::setting);
    return Stream.concat(
            stated, settings.free().stream().sorted().map(setting -> setting.word() + " = free"))
        .distinct()
        .collect(Collectors.joining("; "));
  }

  /** The documentation that no other table holds. */
  private static List<Map.Entry<String, String>> descriptions(SystemModel model) {
    Set<Integer> parts =
        model.parts().stream().map(part -> part.resource().index()).collect(Collectors.toSet());
    return Stream.of(
            model.blocks().stream()
                .map(
                    block -> Map.entry(block.name() + " : " + block.type(), block.documentation())),
            model.net().operands().stream()
                .filter(operand -> operand.domain().isEmpty())
                .map(operand -> Map.entry(operand.name(), operand.documentation())),
            model.net().resources().stream()
                .filter(resource -> !parts.contains(resource.index()))
                .map(resource -> Map.entry(resource.name(), resource.documentation())),
            model.operandNets().stream()
                .filter(net -> net.operand().isEmpty())
                .map(net -> Map.entry(net.name(), net.documentation())),
            model.controllers().stream()
                .map(controller -> Map.entry(controller.name(), controller.documentation())))
        .flatMap(entries -> entries)
        .filter(entry -> !entry.getValue().isEmpty())
        .toList();
  }
}
