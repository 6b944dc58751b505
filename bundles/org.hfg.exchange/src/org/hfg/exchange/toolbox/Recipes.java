package org.hfg.exchange.toolbox;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hfg.core.source.Words;

/** Finds the operands of a process element, which each dialect keeps in another place. */
final class Recipes {
  private final boolean indexed;
  private final Notes notes;
  private final Map<String, Entry> holdings = new HashMap<>();
  private final Map<String, Set<String>> inputs = new HashMap<>();
  private final Map<String, Set<String>> outputs = new HashMap<>();

  Recipes(Entry root, Owners owners, Operands operands, Notes notes) {
    this.indexed = Owners.isIndexed(root);
    this.notes = notes;
    root.children("Abstractions").forEach(this::readAbstractions);
    for (Owner owner : owners.all()) {
      owner.processes().stream()
          .filter(process -> Deeds.isTransformation(process) && hasOldLists(process))
          .forEach(form -> unite(form, operands));
    }
  }

  /** Before version 4, and in its first files, the lists have other names and no weights. */
  private static boolean hasOldLists(Entry process) {
    return !process.mentions("inputOperand") && !process.mentions("outputOperand");
  }

  private void readAbstractions(Entry abstractions) {
    for (Entry holding : abstractions.children("MethodxPort", "TransportationProcess")) {
      holdings.putIfAbsent(holding.text("ref"), holding);
      holding.dismiss();
    }
    for (Entry pair : abstractions.children("MethodPair")) {
      notes.add(
          "not-imported",
          "Sequences follow from the operands alone, so these are not applied",
          "MethodPair",
          pair);
      pair.dismiss();
    }
  }

  private void unite(Entry form, Operands operands) {
    form.names("operand").forEach(name -> operands.named(name, form));
    form.names("output").forEach(name -> operands.named(name, form));
    inputs
        .computeIfAbsent(form.text("name"), name -> new LinkedHashSet<>())
        .addAll(form.names("operand"));
    outputs
        .computeIfAbsent(form.text("name"), name -> new LinkedHashSet<>())
        .addAll(form.names("output"));
  }

  Recipe of(Entry process) {
    boolean transforms = Deeds.isTransformation(process);
    String name = transforms ? process.required("name") : holdingName(process);
    if (!hasOldLists(process)) {
      return new Recipe(
          transforms,
          name,
          Term.read(process, "inputOperand", "inputOperandWeight"),
          Term.read(process, "outputOperand", "outputOperandWeight"));
    } else if (indexed) {
      process.text("idxProc", "idxProcess");
      double weight =
          transforms ? Term.checked(process, "weightIn", process.number("weightIn").orElse(1)) : 1;
      return new Recipe(
          transforms,
          name,
          Term.all(process.names("operand"), weight),
          Term.all(process.names("output"), 1));
    }
    List<String> taken = transforms ? List.copyOf(inputs.get(name)) : held(process, "operand");
    List<String> given = transforms ? List.copyOf(outputs.get(name)) : held(process, "output");
    if (!isSame(taken, process.names("operand")) | !isSame(given, process.names("output"))) {
      notes.add(
          "toolbox-quirk",
          transforms
              ? "Transformations of one name have the operands of all of them"
              : "Transports have the operands of their entry in Abstractions, and not their own",
          Words.quote(name),
          process);
    }
    return new Recipe(transforms, name, Term.all(taken, 1), Term.all(given, 1));
  }

  private static boolean isSame(List<String> a, List<String> b) {
    return Set.copyOf(a).equals(Set.copyOf(b));
  }

  /** A transport's own name is a label, which is left over if it says more than its route does. */
  private String holdingName(Entry process) {
    String ref = process.text("ref");
    if (ref.isEmpty()) {
      return process.required("name");
    } else if (Deeds.isTransportName(process.peek("name"))) {
      process.text("name");
    }
    process.confirm("name", ref);
    return indexed ? "holding " + ref : ref;
  }

  private List<String> held(Entry process, String list) {
    Entry holding = holdings.get(process.peek("ref"));
    if (holding == null && !holdings.isEmpty() && list.equals("operand")) {
      notes.add(
          "unknown-name",
          "Transports keep their own operands, since Abstractions lacks their 'ref'",
          Words.quote(process.peek("ref")),
          process);
    }
    boolean listsOperands = holding != null && (holding.has("operand") || holding.has("output"));
    return (listsOperands ? holding : process).names(list).stream().distinct().toList();
  }
}
