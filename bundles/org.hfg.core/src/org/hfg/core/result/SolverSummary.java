package org.hfg.core.result;

import java.util.List;
import org.hfg.core.source.Diagnostic;

/**
 * What solved a study, and how well.
 *
 * @param solver its name for a reader, such as {@code ojAlgo} or {@code march (euler)}
 * @param variables the unknowns of the HFNMCF over the whole horizon
 * @param constraints its equations and inequalities, bounds apart
 * @param residual the largest relative violation of any constraint that was checked
 */
public record SolverSummary(
    String solver, long variables, long constraints, double residual, List<Diagnostic> warnings) {}
