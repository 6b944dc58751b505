package org.hfg.core.net;

import java.util.Optional;
import org.hfg.core.source.Span;
import org.hfg.core.unit.Quantity;

/** A parameter, named by its dotted path; one that changes with time has no single value. */
public record Parameter(String name, Optional<Quantity> value, String documentation, Span span) {}
