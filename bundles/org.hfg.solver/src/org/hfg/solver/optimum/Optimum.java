package org.hfg.solver.optimum;

import java.util.Optional;

/**
 * An answer that has passed the residual checks on the unscaled program.
 *
 * @param duals none for an integer program
 * @param residual the largest relative violation of a row
 */
public record Optimum(String solver, double[] values, Optional<double[]> duals, double residual)
    implements Attempt {}
