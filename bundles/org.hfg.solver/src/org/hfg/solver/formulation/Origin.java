package org.hfg.solver.formulation;

/**
 * What a column or a row measures, and the settings behind it. A limit is null where its bound is
 * infinite, and the cost where none is stated.
 */
public record Origin(Subject subject, Limit lower, Limit upper, Limit.Stated cost) {}
