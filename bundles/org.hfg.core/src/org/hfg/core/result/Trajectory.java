package org.hfg.core.result;

import org.hfg.core.expression.Variable;

/** One column of a result for plotting, in net units, at rising times that are rows of it. */
public record Trajectory(Variable variable, double[] times, double[] values) {}
