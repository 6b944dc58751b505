package org.hfg.report.text;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfg.analysis.lineargraph.LinearGraph;
import org.hfg.analysis.structure.Structure;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Controller;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Operand;
import org.hfg.core.net.Resource;
import org.hfg.core.tensor.SparseMatrix;

/** Writes what {@code hfg structure --json} prints. */
public final class StructureJson {
  private StructureJson() {}

  /** Writes the hetero-functional graph of a model, and leaves the writer open. */
  public static void write(SystemModel model, Writer writer) throws IOException {
    EngineeringSystemNet net = model.net();
    Structure structure = Structure.of(model);
    JsonOutput out = new JsonOutput(writer);
    out.line("system", model.name(), JsonWriter::value);
    out.line("counts", structure, (json, counted) -> counts(json, model, counted));
    out.line("degreesOfFreedom", structure, StructureJson::degreesOfFreedom);
    out.lines("operands", net.operands(), StructureJson::operand);
    Set<Integer> grounds =
        net.places().stream()
            .filter(LinearGraph::isGround)
            .map(place -> place.buffer().index())
            .collect(Collectors.toSet());
    out.lines(
        "buffers",
        net.buffers(),
        (json, buffer) -> buffer(json, buffer, grounds.contains(buffer.index())));
    out.lines("resources", net.resources(), StructureJson::resource);
    out.lines("capabilities", net.capabilities(), StructureJson::capability);
    out.lines("systemConcept", structure.systemConcept(), StructureJson::allocation);
    adjacency(out, structure);
    out.lines("controllers", model.controllers(), StructureJson::controller);
    out.lines("operandNets", model.operandNets(), OperandNetJson::write);
    out.finish();
  }

  private static void counts(JsonWriter json, SystemModel model, Structure structure)
      throws IOException {
    EngineeringSystemNet net = model.net();
    json.beginObject();
    json.name("operands").value(net.operands().size());
    json.name("buffers").value(net.buffers().size());
    json.name("resources").value(net.resources().size());
    json.name("capabilities").value(net.capabilities().size());
    json.name("sequences").value(structure.sequences());
    json.name("places").value(net.places().size());
    json.name("controllers").value(model.controllers().size());
    json.name("operandNets").value(model.operandNets().size());
    json.endObject();
  }

  private static void degreesOfFreedom(JsonWriter json, Structure structure) throws IOException {
    json.beginObject().name("total").value(structure.degreesOfFreedom());
    for (Capability.Kind kind : Capability.Kind.values()) {
      json.name(Terms.of(kind)).value(structure.degreesOfFreedom(kind));
    }
    json.endObject();
  }

  private static void operand(JsonWriter json, Operand operand) throws IOException {
    json.beginObject().name("name").value(operand.name());
    json.name("unit").value(operand.unit().symbol());
    json.name("physical").value(operand.domain().isPresent()).endObject();
  }

  private static void buffer(JsonWriter json, Resource buffer, boolean ground) throws IOException {
    json.beginObject().name("name").value(buffer.name());
    if (ground) {
      json.name("ground").value(true);
    }
    if (buffer.position().isPresent()) {
      JsonOutput.number(json.name("x"), buffer.position().get().x());
      JsonOutput.number(json.name("y"), buffer.position().get().y());
    }
    json.endObject();
  }

  private static void resource(JsonWriter json, Resource resource) throws IOException {
    json.beginObject().name("name").value(resource.name());
    json.name("kind").value(Terms.of(resource.kind()));
    if (resource.implied()) {
      json.name("implied").value(true);
    }
    json.endObject();
  }

  private static void capability(JsonWriter json, Capability capability) throws IOException {
    json.beginObject().name("name").value(capability.name());
    json.name("resource").value(capability.resource().name());
    json.name("process").value(capability.process());
    json.name("kind").value(Terms.of(capability.kind()));
    JsonOutput.listOf(StructureJson::arc).write(json.name("pulls"), capability.pulls());
    JsonOutput.listOf(StructureJson::arc).write(json.name("injects"), capability.injects());
    json.endObject();
  }

  private static void arc(JsonWriter json, Arc arc) throws IOException {
    json.beginObject().name("operand").value(arc.place().operand().name());
    json.name("buffer").value(arc.place().buffer().name());
    JsonOutput.number(json.name("weight"), arc.weight());
    json.endObject();
  }

  private static void allocation(JsonWriter json, Structure.Allocation allocation)
      throws IOException {
    json.beginObject().name("process").value(allocation.process());
    JsonOutput.names(Resource::name).write(json.name("resources"), allocation.resources());
    json.endObject();
  }

  /** For each capability, the positions of those that can follow it; null if there are too many. */
  private static void adjacency(JsonOutput out, Structure structure) throws IOException {
    Optional<SparseMatrix> followers = structure.adjacency().map(SparseMatrix::transpose);
    if (followers.isEmpty()) {
      out.line("adjacency", followers, (json, none) -> json.nullValue());
      return;
    }
    SparseMatrix matrix = followers.get();
    out.lines(
        "adjacency",
        IntStream.range(0, matrix.columns()).boxed().toList(),
        (json, leader) -> {
          json.beginArray();
          for (int at = matrix.start(leader); at < matrix.start(leader + 1); at++) {
            json.value(matrix.rowAt(at));
          }
          json.endArray();
        });
  }

  private static void controller(JsonWriter json, Controller controller) throws IOException {
    json.beginObject().name("name").value(controller.name());
    JsonOutput.names(Resource::name).write(json.name("controls"), controller.controlled());
    JsonOutput.names(String::toString).write(json.name("peers"), controller.peers());
    json.endObject();
  }
}
