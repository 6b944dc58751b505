package org.hfg.report.text;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.hfg.core.net.Operand;
import org.hfg.core.net.OperandNet;

/** Writes an operand net as a JSON object. */
final class OperandNetJson {
  private OperandNetJson() {}

  static void write(JsonWriter json, OperandNet net) throws IOException {
    json.beginObject().name("name").value(net.name());
    json.name("operand").value(net.operand().map(Operand::name).orElse(null));
    JsonOutput.names(OperandNet.State::name).write(json.name("states"), net.states());
    JsonOutput.listOf(OperandNetJson::transition)
        .write(json.name("transitions"), net.transitions());
    json.endObject();
  }

  private static void transition(JsonWriter json, OperandNet.Transition transition)
      throws IOException {
    json.beginObject().name("name").value(transition.name());
    JsonOutput.Format<List<OperandNet.StateArc>> arcs =
        JsonOutput.listOf((item, arc) -> weighted(item, "state", arc.state().name(), arc.weight()));
    arcs.write(json.name("inputs"), transition.inputs());
    arcs.write(json.name("outputs"), transition.outputs());
    if (transition.links().isPresent()) {
      JsonOutput.Format<List<OperandNet.Link>> links =
          JsonOutput.listOf(
              (item, link) ->
                  weighted(item, "capability", link.capability().name(), link.weight()));
      links.write(json.name("on"), transition.links().get());
    }
    json.endObject();
  }

  private static void weighted(JsonWriter json, String key, String name, double weight)
      throws IOException {
    json.beginObject().name(key).value(name);
    JsonOutput.number(json.name("weight"), weight);
    json.endObject();
  }
}
