package org.hfg.exchange.matrix;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.IncidenceTensor;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Place;
import org.hfg.core.output.Cells;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.exchange.Export;

/**
 * The tensors and matrices of a model as Matrix Market files, with a CSV file of labels for each
 * axis.
 */
public final class MatrixMarketExport {
  private final Map<String, AtomicFile.Content> files = new LinkedHashMap<>();

  private MatrixMarketExport() {}

  /** The adjacency matrix is the hetero-functional one, over capabilities. */
  public static Export of(SystemModel model, Optional<SparseMatrix> adjacency) {
    MatrixMarketExport export = new MatrixMarketExport();
    export.net(model.net());
    adjacency.ifPresent(
        matrix -> export.matrix("adjacency", "capabilities by capabilities", matrix));
    if (!model.operandNets().isEmpty()) {
      export.operandNets(model);
    }
    Diagnostic tooLarge =
        Diagnostic.warning(
            "not-exported",
            model.span(),
            "The adjacency matrix has too many entries, and is left out.");
    return new Export(export.files, adjacency.isPresent() ? List.of() : List.of(tooLarge));
  }

  private void net(EngineeringSystemNet net) {
    labels(
        "operands",
        List.of("operand", "unit"),
        net.operands(),
        operand -> List.of(operand.name(), operand.unit().symbol()));
    labels("buffers", List.of("buffer"), net.buffers(), buffer -> List.of(buffer.name()));
    labels(
        "places",
        List.of("operand", "buffer"),
        net.places(),
        place -> List.of(place.operand().name(), place.buffer().name()));
    labels(
        "capabilities",
        List.of("capability", "resource", "process"),
        net.capabilities(),
        capability ->
            List.of(capability.name(), capability.resource().name(), capability.process()));
    matrix("positive", "places by capabilities", net.positive().matrix());
    matrix("negative", "places by capabilities", net.negative().matrix());
    matrix("incidence", "places by capabilities", net.incidence());
    tensor("tensor-positive", net.positive());
    tensor("tensor-negative", net.negative());
  }

  /**
   * The format has two axes, so a tensor's operands and buffers share one, the buffer running
   * fastest.
   */
  private void tensor(String name, IncidenceTensor tensor) {
    EngineeringSystemNet net = tensor.net();
    long buffers = net.buffers().size();
    int[] bufferOf = new int[net.resources().size()];
    for (int i = 0; i < buffers; i++) {
      bufferOf[net.buffers().get(i).index()] = i;
    }
    file(
        name,
        "(operand, buffer) by capabilities",
        tensor.matrix(),
        net.operands().size() * buffers,
        row -> {
          Place place = net.places().get(row);
          return place.operand().index() * buffers + bufferOf[place.buffer().index()];
        });
  }

  private void operandNets(SystemModel model) {
    List<OperandNet.State> states =
        model.operandNets().stream().flatMap(net -> net.states().stream()).toList();
    List<OperandNet.Transition> transitions =
        model.operandNets().stream().flatMap(net -> net.transitions().stream()).toList();
    SparseMatrix.Builder positive = new SparseMatrix.Builder(states.size(), transitions.size());
    SparseMatrix.Builder negative = new SparseMatrix.Builder(states.size(), transitions.size());
    SparseMatrix.Builder links =
        new SparseMatrix.Builder(transitions.size(), model.net().capabilities().size());
    for (OperandNet.Transition transition : transitions) {
      transition
          .outputs()
          .forEach(arc -> positive.add(arc.state().index(), transition.index(), arc.weight()));
      transition
          .inputs()
          .forEach(arc -> negative.add(arc.state().index(), transition.index(), arc.weight()));
      transition
          .links()
          .orElse(List.of())
          .forEach(link -> links.add(transition.index(), link.capability().index(), link.weight()));
    }
    labels("states", List.of("state"), states, state -> List.of(state.name()));
    labels(
        "transitions",
        List.of("transition"),
        transitions,
        transition -> List.of(transition.name()));
    matrix("operand-nets-positive", "states by transitions", positive.build());
    matrix("operand-nets-negative", "states by transitions", negative.build());
    matrix("synchronization", "transitions by capabilities", links.build());
  }

  private void matrix(String name, String axes, SparseMatrix matrix) {
    file(name, axes, matrix, matrix.rows(), row -> row);
  }

  private void file(
      String name, String axes, SparseMatrix matrix, long rows, IntToLongFunction rowOf) {
    files.put(
        name + ".mtx",
        out -> {
          out.write("%%MatrixMarket matrix coordinate real general\n% " + axes + "\n");
          out.write(rows + " " + matrix.columns() + " " + matrix.nonZeros() + "\n");
          for (int column = 0; column < matrix.columns(); column++) {
            for (int at = matrix.start(column); at < matrix.start(column + 1); at++) {
              out.write(
                  (rowOf.applyAsLong(matrix.rowAt(at)) + 1)
                      + " "
                      + (column + 1)
                      + " "
                      + Cells.number(matrix.valueAt(at))
                      + "\n");
            }
          }
        });
  }

  private <T> void labels(
      String name, List<String> headings, List<T> items, Function<T, List<String>> cells) {
    files.put(
        name + ".csv",
        out -> {
          try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
            csv.writeRecord(Stream.concat(Stream.of("index"), headings.stream()).toList());
            for (int i = 0; i < items.size(); i++) {
              csv.writeRecord(
                  Stream.concat(
                          Stream.of(Integer.toString(i + 1)),
                          cells.apply(items.get(i)).stream().map(Cells::text))
                      .toList());
            }
          }
        });
  }
}
