package org.hfg.report.section;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.hfg.analysis.structure.Structure;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Resource;
import org.hfg.core.source.Words;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Content;
import org.hfg.report.page.Matrix;
import org.hfg.report.page.Section;
import org.hfg.report.page.Table;

/**
 * The hetero-functional graph: its size, who does what, what can follow what, and who controls
 * whom.
 */
public final class StructureSection {
  private static final int MOST_IN_CONCEPT = 40;
  private static final long MOST_SEQUENCES = 500_000;

  private StructureSection() {}

  public static Section of(SystemModel model) {
    EngineeringSystemNet net = model.net();
    Structure structure = Structure.of(model);
    Section section = new Section("structure", "Structure");
    section.add(
        new Content.Facts(
            List.of(
                fact("operands", net.operands().size()),
                fact("buffers", net.buffers().size()),
                fact("resources", net.resources().size()),
                fact("places", net.places().size()),
                fact("degrees of freedom", structure.degreesOfFreedom()),
                fact("sequences", structure.sequences()))));
    if (!net.capabilities().isEmpty()) {
      section.note(freedom(structure));
      section
          .heading("System concept")
          .note("Which resource does which process, and by how many capabilities.")
          .add(concept(structure.systemConcept()));
      addAdjacency(section, structure, net);
    }
    if (!model.controllers().isEmpty()) {
      IntFunction<String> controller = index -> model.controllers().get(index).name();
      section
          .heading("Controllers")
          .note(
              "Agency: the resources that each controller has in its charge. Adjacency: the controllers that each speaks to.");
      section.add(
          new Content.Row(
              List.of(
                  Matrix.of(
                      "Agency",
                      structure.controllerAgency(),
                      controller,
                      index -> net.resources().get(index).name()),
                  Matrix.of(
                      "Adjacency", structure.controllerAdjacency(), controller, controller))));
    }
    return section;
  }

  private static Content.Fact fact(String name, long count) {
    return new Content.Fact(name, Words.count(count));
  }

  private static String freedom(Structure structure) {
    List<String> kinds =
        Arrays.stream(Capability.Kind.values())
            .filter(kind -> structure.degreesOfFreedom(kind) > 0)
            .map(
                kind ->
                    Words.count(
                        structure.degreesOfFreedom(kind),
                        kind == Capability.Kind.PHYSICAL
                            ? "physical flow"
                            : kind.name().toLowerCase(Locale.ROOT)))
            .toList();
    return "Each capability is one structural degree of freedom: here "
        + Words.list(kinds, "and")
        + ". A sequence is a pair of them in which the second can take what the first gives.";
  }

  private static void addAdjacency(Section section, Structure structure, EngineeringSystemNet net) {
    section.heading("Hetero-functional adjacency");
    if (structure.sequences() > MOST_SEQUENCES) {
      section.note(
          "The matrix is left out, because it has more than "
              + Words.count(MOST_SEQUENCES, "entry")
              + ".");
      return;
    }
    IntFunction<String> name = index -> net.capabilities().get(index).name();
    section
        .note("A one where the column's capability can follow the row's.")
        .add(Matrix.of("Adjacency", structure.adjacency().orElseThrow(), name, name));
  }

  /** A matrix where that can be read, and otherwise a list for each process. */
  private static Content concept(List<Structure.Allocation> processes) {
    Map<Integer, String> resources = new TreeMap<>();
    processes.forEach(
        process ->
            process
                .capabilities()
                .forEach(
                    capability ->
                        resources.put(
                            capability.resource().index(), capability.resource().name())));
    if (resources.size() > MOST_IN_CONCEPT || processes.size() > MOST_IN_CONCEPT) {
      return Table.of(
          List.of("Process", "Capabilities", "Resources"),
          processes,
          process ->
              List.of(
                  Cell.name(process.process()),
                  Cell.number(Words.count(process.capabilities().size())),
                  Cell.text(
                      Words.list(
                          process.resources().stream().map(Resource::name).toList(), "and"))));
    }
    List<Integer> columns = List.copyOf(resources.keySet());
    SparseMatrix.Builder concept = new SparseMatrix.Builder(processes.size(), columns.size());
    for (int row = 0; row < processes.size(); row++) {
      for (Capability capability : processes.get(row).capabilities()) {
        concept.add(row, columns.indexOf(capability.resource().index()), 1);
      }
    }
    return Matrix.of(
        "Process",
        concept.build(),
        row -> processes.get(row).process(),
        column -> resources.get(columns.get(column)));
  }
}
