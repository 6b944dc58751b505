package org.hfg.exchange.pnml;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.output.Cells;
import org.hfg.core.output.XmlWriter;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;
import org.hfg.exchange.Export;

/** The engineering system net and the operand nets as place/transition nets of ISO/IEC 15909-2. */
public final class PnmlExport {
  private static final String GRAMMAR = "http://www.pnml.org/version-2009/grammar/";
  private static final int NODES_IN_ROW = 12;
  private static final int SPACING = 120;

  private final XmlWriter xml;
  private final String id;

  private PnmlExport(XmlWriter xml, String id) {
    this.xml = xml;
    this.id = id;
  }

  public static Export of(SystemModel model) {
    List<PlainNet> nets = new ArrayList<>(List.of(PlainNet.of(model.name(), model.net())));
    model.operandNets().forEach(net -> nets.add(PlainNet.of(net)));
    long fractions = nets.stream().mapToLong(PlainNet::fractions).sum();
    List<Diagnostic> warnings =
        fractions == 0
            ? List.of()
            : List.of(
                Diagnostic.warning(
                    "not-whole",
                    model.span(),
                    "PNML counts whole tokens, but this model has "
                        + Words.count(fractions, "other number")
                        + " among its weights and markings; they are written exactly, and a strict reader will refuse the file."));
    return Export.ofFile(out -> write(nets, out), warnings);
  }

  private static void write(List<PlainNet> nets, Writer out) throws IOException {
    XmlWriter xml = new XmlWriter(out).open("pnml").attribute("xmlns", GRAMMAR + "pnml");
    for (int i = 0; i < nets.size(); i++) {
      new PnmlExport(xml, "n" + i).net(nets.get(i));
    }
    xml.close();
  }

  private void net(PlainNet net) throws IOException {
    xml.open("net").attribute("id", id).attribute("type", GRAMMAR + "ptnet");
    label("name", net.name());
    xml.open("page").attribute("id", id + "-page");
    for (int i = 0; i < net.places().size(); i++) {
      PlainNet.Node place = net.places().get(i);
      node("place", i, place.name(), 1);
      if (place.marking() != 0) {
        label("initialMarking", Cells.number(place.marking()));
      }
      xml.close();
    }
    for (int i = 0; i < net.transitions().size(); i++) {
      node("transition", i, net.transitions().get(i), 2);
      xml.close();
    }
    for (int i = 0; i < net.edges().size(); i++) {
      arc(i, net.edges().get(i));
    }
    xml.close().close();
  }

  /**
   * Rows of places and of transitions alternate, since editors pile up nodes that have no position.
   */
  private void node(String kind, int index, String name, int firstRow) throws IOException {
    xml.open(kind).attribute("id", idOf(kind, index));
    label("name", name);
    xml.open("graphics").open("position").attribute("x", SPACING * (1 + index % NODES_IN_ROW));
    xml.attribute("y", SPACING * (firstRow + 2 * (index / NODES_IN_ROW))).close().close();
  }

  private void arc(int index, PlainNet.Edge edge) throws IOException {
    String place = idOf("place", edge.place());
    String transition = idOf("transition", edge.transition());
    xml.open("arc").attribute("id", idOf("arc", index));
    xml.attribute("source", edge.intoPlace() ? transition : place)
        .attribute("target", edge.intoPlace() ? place : transition);
    label("inscription", Cells.number(edge.weight()));
    xml.close();
  }

  private String idOf(String kind, int index) {
    return id + "-" + kind + index;
  }

  private void label(String element, String text) throws IOException {
    xml.open(element).open("text").text(text).close().close();
  }
}
