package org.hfg.solver.formulation;

/** The starts U⁻ and the finishes U⁺ of a capability or a transition. */
record Firing(Track start, Track finish) {}
