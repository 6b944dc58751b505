package org.hfg.core.net;

import java.util.Optional;
import org.hfg.core.source.Span;
import org.hfg.core.unit.Unit;

/**
 * Something that the system makes, moves or stores. Each physical domain in use is one operand.
 *
 * @param unit the unit of its stocks and of its weights in processes
 */
public record Operand(
    int index, String name, Unit unit, Optional<Domain> domain, String documentation, Span span) {}
