package org.hfg.solver.formulation;

import java.util.List;
import org.hfg.core.VariableTable;
import org.hfg.core.program.Program;
import org.hfg.core.study.Optimization;

/** The program of an optimization, with the way back from each column and row to the model. */
public record Formulation(
    Optimization study,
    Program program,
    List<Origin> columns,
    List<Origin> rows,
    Readings readings,
    VariableTable variables) {}
