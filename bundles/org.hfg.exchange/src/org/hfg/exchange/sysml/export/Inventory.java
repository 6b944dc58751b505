package org.hfg.exchange.sysml.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.model.Block;
import org.hfg.model.Capability;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.Model;
import org.hfg.model.Namespace;
import org.hfg.model.Operand;
import org.hfg.model.Part;
import org.hfg.model.Resource;
import org.hfg.model.TransformationProcess;
import org.hfg.model.query.Declarations;

/** What of a model and its imports is exported: the system and all that it can use. */
final class Inventory {
  private final List<Model> files;
  private final EngineeringSystem system;
  private final List<Namespace> bodies = new ArrayList<>();
  private final Map<String, Operand> operands = new LinkedHashMap<>();

  /** The net's operands are exported, in its order. */
  Inventory(Model file, List<String> operandNames) {
    files = Declarations.withImports(file);
    system = Declarations.system(file).orElseThrow();
    bodies.add(system);
    for (int i = 0; i < bodies.size(); i++) {
      for (Part part : Declarations.of(bodies.get(i), Part.class)) {
        if (part.getType() instanceof Block block && !bodies.contains(block)) {
          bodies.add(block);
        }
      }
    }
    Map<String, List<Operand>> declared =
        all(Operand.class).stream().collect(Collectors.groupingBy(Operand::getName));
    for (String name : operandNames) {
      declared.getOrDefault(name, List.of()).stream()
          .min(Comparator.comparing(operand -> operand.getNet() == null))
          .ifPresent(operand -> operands.put(name, operand));
    }
  }

  EngineeringSystem system() {
    return system;
  }

  List<Model> files() {
    return files;
  }

  /** The system, and then the blocks that have instances in it. */
  List<Namespace> bodies() {
    return bodies;
  }

  /** For each name, the one declaration that stands for the operand. */
  Map<String, Operand> operands() {
    return operands;
  }

  <T> List<T> all(Class<T> type) {
    return Stream.<Namespace>concat(files.stream(), bodies.stream())
        .flatMap(namespace -> Declarations.of(namespace, type).stream())
        .toList();
  }

  /** The processes, without those of blocks that no resource does. */
  List<TransformationProcess> processes() {
    Set<TransformationProcess> done =
        all(Resource.class).stream()
            .flatMap(resource -> resource.getCapabilities().stream())
            .map(Capability::getProcess)
            .collect(Collectors.toSet());
    return all(TransformationProcess.class).stream()
        .filter(
            process ->
                done.contains(process)
                    || !(process.eContainer() instanceof Block)
                        && Stream.concat(
                                process.getInputs().stream(), process.getOutputs().stream())
                            .allMatch(term -> operands.containsKey(term.getOperand().getName())))
        .toList();
  }

  /** Whether a domain or an element type is one of the standard library. */
  boolean isStandard(EObject declaration) {
    return !files.contains(Declarations.file(declaration));
  }
}
