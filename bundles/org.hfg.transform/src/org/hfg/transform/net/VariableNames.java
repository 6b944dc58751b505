package org.hfg.transform.net;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.VariableTable;
import org.hfg.core.expression.Variable;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.hfg.model.NameReference;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.value.Parameters;

/**
 * Finds the variable that a path names in a constraint, a requirement or a {@code record} line.
 *
 * @param isComplete whether no mistake can have kept variables out of the table
 */
public record VariableNames(Site site, VariableTable table, Scope scope, boolean isComplete) {
  private static final Set<Variable.Kind> OF_NETS =
      EnumSet.range(Variable.Kind.TRANSITION_START, Variable.Kind.STATE_PRICE);

  /** Operand nets are shared by all blocks, so their variables are found from any scope. */
  public Optional<Variable> find(NameReference reference) {
    List<String> path = reference.getSegments();
    Optional<Variable> found =
        table
            .named(scope.resolve(path))
            .or(
                () ->
                    table
                        .named(String.join(".", path))
                        .filter(variable -> OF_NETS.contains(variable.kind())));
    if (found.isEmpty()
        && !isComplete
        && path.size() > 1
        && Parameters.find(scope, path).isEmpty()
        && owners(path).isEmpty()) {
      throw Mistake.followOn();
    }
    return found;
  }

  public Variable require(NameReference reference) {
    return find(reference)
        .orElseThrow(
            () -> {
              String name = String.join(".", reference.getSegments());
              return Mistake.unknown(
                  "unknown-name",
                  site.trace().of(reference),
                  "There is no variable " + Words.quote(name) + ".",
                  Suggestions.nearest(name, candidates(reference)),
                  hint(reference));
            });
  }

  /**
   * What an unknown path may have meant: a variable of the element that it names, if there is one.
   */
  public List<String> candidates(NameReference unknown) {
    List<String> own = owners(unknown.getSegments());
    return own.isEmpty() ? all() : own;
  }

  /** The names of the variables as this scope would write them. */
  private List<String> all() {
    String prefix = scope.path("");
    return table.all().stream()
        .map(Variable::name)
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .toList();
  }

  /** The variables of the element that a path names, or of the one that its last segment is on. */
  private List<String> owners(List<String> path) {
    List<String> own = below(path);
    return own.isEmpty() && path.size() > 1 ? below(path.subList(0, path.size() - 1)) : own;
  }

  private List<String> below(List<String> path) {
    String prefix = String.join(".", path) + ".";
    return all().stream().filter(name -> name.startsWith(prefix)).toList();
  }

  /** Tells the user which variables lie near an unknown one. */
  public String hint(NameReference unknown) {
    List<String> near = owners(unknown.getSegments());
    near = near.isEmpty() ? below(unknown.getSegments().subList(0, 1)) : near;
    return near.isEmpty()
        ? "A variable is named as its result column is."
        : "The model has " + Words.names(near) + ".";
  }

  public CompoundUnit unit(Variable variable) {
    return site.context().units().of(variable.unit());
  }
}
