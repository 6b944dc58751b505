package org.hfg.core.net;

import org.hfg.core.expression.LinearForm;
import org.hfg.core.expression.Relation;
import org.hfg.core.source.Span;
import org.hfg.core.unit.Unit;

/** A user's linear constraint, {@code form relation 0}, which holds in every step. */
public record Constraint(String name, LinearForm form, Relation relation, Unit unit, Span span) {}
