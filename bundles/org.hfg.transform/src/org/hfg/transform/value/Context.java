package org.hfg.transform.value;

import org.hfg.model.Model;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.instance.Scopes;
import org.hfg.transform.problem.Problems;
import org.hfg.transform.problem.Trace;
import org.hfg.transform.unit.Units;

/** What all steps of one translation share. */
public final class Context {
  private final Problems problems = new Problems();
  private final Scopes scopes = new Scopes(problems);
  private final Model root;
  private final Trace trace;
  private final Units units;
  private final Arithmetic arithmetic;
  private final Parameters parameters;
  private final SeriesFiles files;
  private Clock clock = Clock.UNKNOWN;

  public Context(Model root, Trace trace) {
    this.root = root;
    this.trace = trace;
    this.units = new Units(Scopes.reachable(root), trace, problems);
    this.arithmetic = new Arithmetic(trace);
    this.parameters = new Parameters(this);
    this.files = new SeriesFiles(this);
  }

  public Model root() {
    return root;
  }

  public Problems problems() {
    return problems;
  }

  public Scopes scopes() {
    return scopes;
  }

  public Trace trace() {
    return trace;
  }

  public Units units() {
    return units;
  }

  public Arithmetic arithmetic() {
    return arithmetic;
  }

  public Parameters parameters() {
    return parameters;
  }

  SeriesFiles files() {
    return files;
  }

  public Clock clock() {
    return clock;
  }

  /** Fixes the model's kind of time, once the steps of its studies have been read. */
  public void setClock(Clock decided) {
    clock = decided;
  }

  /** Evaluates expressions that know only the parameters of a scope. */
  public Evaluator in(Scope scope) {
    return new Evaluator(this, scope, Names.NONE);
  }
}
