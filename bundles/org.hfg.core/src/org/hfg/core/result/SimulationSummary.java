package org.hfg.core.result;

import java.util.Optional;

/**
 * What a simulation tells besides its rows; there is no balance where a domain carries no energy.
 */
public record SimulationSummary(SolverSummary solver, Optional<EnergyBalance> energy) {}
