package org.hfg.analysis.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Controller;
import org.hfg.core.net.Resource;
import org.hfg.core.tensor.SparseMatrix;

/**
 * The structural measures of a hetero-functional graph, after Schoonenberg, Khayal and Farid, "A
 * Hetero-functional Graph Theory for Modeling Interdependent Smart City Infrastructure" (2019).
 */
public final class Structure {
  /** The most sequences for which the adjacency matrix is built; they are always counted. */
  public static final long MOST_SEQUENCES = 2_000_000;

  private final SystemModel model;
  private final Sequences sequences;
  private final long sequenceCount;

  /** A row of the system concept: a process, and the capabilities by which resources do it. */
  public record Allocation(String process, List<Capability> capabilities) {
    /** The resources that do the process, each once. */
    public List<Resource> resources() {
      Map<Integer, Resource> resources = new LinkedHashMap<>();
      capabilities.forEach(doing -> resources.put(doing.resource().index(), doing.resource()));
      return List.copyOf(resources.values());
    }
  }

  private Structure(SystemModel model) {
    this.model = model;
    this.sequences = new Sequences(model.net());
    this.sequenceCount = sequences.count();
  }

  public static Structure of(SystemModel model) {
    return new Structure(model);
  }

  /** Which resource does which process, with the processes in the order of their first use. */
  public List<Allocation> systemConcept() {
    Map<String, List<Capability>> byProcess = new LinkedHashMap<>();
    for (Capability capability : model.net().capabilities()) {
      byProcess.computeIfAbsent(capability.process(), process -> new ArrayList<>()).add(capability);
    }
    return byProcess.entrySet().stream()
        .map(row -> new Allocation(row.getKey(), List.copyOf(row.getValue())))
        .toList();
  }

  /** The structural degrees of freedom: one for each capability. */
  public int degreesOfFreedom() {
    return model.net().capabilities().size();
  }

  /** The structural degrees of freedom of one kind of process. */
  public int degreesOfFreedom(Capability.Kind kind) {
    return (int) model.net().capabilities().stream().filter(doing -> doing.kind() == kind).count();
  }

  /**
   * The sequence-dependent degrees of freedom: the ordered pairs of capabilities of which the first
   * injects into a place, other than a ground, that the second pulls from.
   */
  public long sequences() {
    return sequenceCount;
  }

  /**
   * The hetero-functional adjacency matrix, with a one where the column's capability can follow the
   * row's; nothing if it has more than {@link #MOST_SEQUENCES} ones.
   */
  public Optional<SparseMatrix> adjacency() {
    return sequenceCount > MOST_SEQUENCES ? Optional.empty() : Optional.of(sequences.matrix());
  }

  /**
   * The controller agency matrix, with a one where the row's controller has the column's resource.
   */
  public SparseMatrix controllerAgency() {
    SparseMatrix.Builder agency =
        new SparseMatrix.Builder(model.controllers().size(), model.net().resources().size());
    for (Controller controller : model.controllers()) {
      controller.controlled().stream()
          .mapToInt(Resource::index)
          .distinct()
          .forEach(resource -> agency.add(controller.index(), resource, 1));
    }
    return agency.build();
  }

  /**
   * The controller adjacency matrix, with a one where the row's controller speaks to the column's.
   */
  public SparseMatrix controllerAdjacency() {
    List<Controller> controllers = model.controllers();
    Map<String, Integer> indices = new HashMap<>();
    controllers.forEach(controller -> indices.put(controller.name(), controller.index()));
    SparseMatrix.Builder adjacency =
        new SparseMatrix.Builder(controllers.size(), controllers.size());
    for (Controller controller : controllers) {
      controller.peers().stream()
          .distinct()
          .forEach(peer -> adjacency.add(controller.index(), indices.get(peer), 1));
    }
    return adjacency.build();
  }
}
