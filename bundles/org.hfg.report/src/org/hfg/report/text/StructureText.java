package org.hfg.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfg.analysis.structure.Structure;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Place;
import org.hfg.core.net.Resource;
import org.hfg.core.source.Words;
import org.hfg.core.tensor.SparseMatrix;

/** Writes what {@code hfg structure} prints. */
public final class StructureText {
  /** The most sequences that are listed one by one. */
  private static final int MOST_LISTED = 10_000;

  private StructureText() {}

  /** Writes the hetero-functional graph of a model, and leaves the writer open. */
  public static void write(SystemModel model, Writer writer) throws IOException {
    EngineeringSystemNet net = model.net();
    Structure structure = Structure.of(model);
    TextOutput out = new TextOutput(writer);
    out.line(
        model.name()
            + ": "
            + String.join(
                ", ",
                Words.count(net.operands().size(), "operand"),
                Words.count(net.buffers().size(), "buffer"),
                Words.count(net.resources().size(), "resource"),
                Words.count(net.capabilities().size(), "capability"),
                Words.count(structure.sequences(), "sequence")));
    out.line("Degrees of freedom: " + degreesOfFreedom(structure));
    out.section(
        "Operands", net.operands(), operand -> List.of(operand.unit().label(operand.name())));
    buffers(out, net);
    out.section(
        "System concept (each process, and the resources that do it)",
        structure.systemConcept(),
        row -> List.of(row.process(), joined(row.resources(), Resource::name)));
    out.section(
        "Capabilities (what each pulls, and what it injects)",
        net.capabilities(),
        capability ->
            List.of(capability.name(), side(capability.pulls()), "->", side(capability.injects())));
    adjacency(out, net.capabilities(), structure);
    out.section(
        "Controller agency (each controller, and the resources that it controls)",
        model.controllers(),
        controller -> List.of(controller.name(), joined(controller.controlled(), Resource::name)));
    out.section(
        "Controller adjacency (each controller, and its peers)",
        model.controllers(),
        controller -> List.of(controller.name(), joined(controller.peers(), String::toString)));
    for (OperandNet operandNet : model.operandNets()) {
      operandNet(out, operandNet);
    }
    out.finish();
  }

  private static String degreesOfFreedom(Structure structure) {
    List<String> kinds =
        Arrays.stream(Capability.Kind.values())
            .filter(kind -> structure.degreesOfFreedom(kind) > 0)
            .map(kind -> structure.degreesOfFreedom(kind) + " " + Terms.of(kind))
            .toList();
    return structure.degreesOfFreedom()
        + (kinds.isEmpty() ? "" : " (" + String.join(", ", kinds) + ")");
  }

  private static void buffers(TextOutput out, EngineeringSystemNet net) throws IOException {
    Map<Integer, List<Place>> places =
        net.places().stream().collect(Collectors.groupingBy(place -> place.buffer().index()));
    out.section(
        "Buffers (and the operands at each)",
        net.buffers(),
        buffer ->
            List.of(
                buffer.name(),
                joined(places.getOrDefault(buffer.index(), List.of()), StructureText::content),
                buffer
                    .position()
                    .map(
                        at ->
                            "at (" + Words.number(at.x(), 9) + ", " + Words.number(at.y(), 9) + ")")
                    .orElse("")));
  }

  private static String content(Place place) {
    return place.operand().name()
        + switch (place.role()) {
          case STORE -> " (stored)";
          case GROUND -> " (ground)";
          case PASSAGE, POINT -> "";
        };
  }

  private static void adjacency(TextOutput out, List<Capability> capabilities, Structure structure)
      throws IOException {
    String heading = "Hetero-functional adjacency (each capability, and those that can follow it)";
    if (structure.sequences() > MOST_LISTED) {
      out.note(
          heading,
          "Left out, since there are more than "
              + Words.count(MOST_LISTED, "sequence")
              + "; --json lists up to "
              + Words.count(Structure.MOST_SEQUENCES, "sequence")
              + ".");
      return;
    }
    SparseMatrix followers = structure.adjacency().orElseThrow().transpose();
    out.section(
        heading,
        capabilities,
        leader ->
            List.of(
                leader.name(),
                joined(
                    IntStream.range(
                            followers.start(leader.index()), followers.start(leader.index() + 1))
                        .mapToObj(at -> capabilities.get(followers.rowAt(at)))
                        .toList(),
                    Capability::name)));
  }

  private static void operandNet(TextOutput out, OperandNet net) throws IOException {
    out.note(
        "States of the operand net " + net.name(), joined(net.states(), OperandNet.State::name));
    out.section(
        "Transitions of the operand net " + net.name(),
        net.transitions(),
        transition ->
            List.of(
                transition.name(),
                weighted(
                    transition.inputs(), OperandNet.StateArc::weight, arc -> arc.state().name()),
                "->",
                weighted(
                    transition.outputs(), OperandNet.StateArc::weight, arc -> arc.state().name()),
                transition
                    .links()
                    .map(
                        links ->
                            "on "
                                + weighted(
                                    links,
                                    OperandNet.Link::weight,
                                    link -> link.capability().name()))
                    .orElse("fires freely")));
  }

  private static String side(List<Arc> arcs) {
    return weighted(arcs, Arc::weight, arc -> arc.place().name());
  }

  private static <T> String weighted(
      List<T> terms, Function<T, Double> weight, Function<T, String> name) {
    return terms.isEmpty()
        ? "(nothing)"
        : terms.stream()
            .map(
                term ->
                    (weight.apply(term) == 1 ? "" : Words.number(weight.apply(term)) + " ")
                        + name.apply(term))
            .collect(Collectors.joining(" + "));
  }

  private static <T> String joined(List<T> items, Function<T, String> name) {
    return items.isEmpty() ? "(none)" : items.stream().map(name).collect(Collectors.joining(", "));
  }
}
