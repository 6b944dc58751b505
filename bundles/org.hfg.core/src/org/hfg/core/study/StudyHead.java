package org.hfg.core.study;

import java.util.List;
import org.hfg.core.expression.Variable;
import org.hfg.core.source.Span;
import org.hfg.core.unit.Unit;

/**
 * What simulations and optimizations have in common.
 *
 * @param stepSpan the whole {@code step = …} setting
 * @param timeUnit the unit in which a reader wants this study's time; plain if the step has none
 * @param columns the variables that its results hold, in order
 */
public record StudyHead(
    String name,
    String documentation,
    Span span,
    Span stepSpan,
    Unit timeUnit,
    List<Variable> columns,
    List<Requirement> requirements,
    List<Variation> variations) {}
