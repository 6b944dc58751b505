package org.hfg.core.study;

import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Relation;
import org.hfg.core.source.Span;
import org.hfg.core.unit.Unit;

/**
 * A condition on a study's result. Both sides evaluate to SI.
 *
 * @param text the condition as the model writes it
 * @param unit the unit in which value, limit and margin are shown
 */
public record Requirement(
    String name,
    String text,
    Expression value,
    Relation relation,
    Expression limit,
    Unit unit,
    String documentation,
    Span span) {}
