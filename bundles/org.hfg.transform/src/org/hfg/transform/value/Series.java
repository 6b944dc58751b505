package org.hfg.transform.value;

import java.util.Optional;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;

/**
 * A series that a value draws on, whose fitness depends on the study that uses the value.
 *
 * @param name how a message begins to speak of it
 * @param untimed why a simulation cannot use it, if it cannot
 * @param start the first of its times, if it has them
 * @param end the last of its times, if it has them
 */
public record Series(
    String name, int length, Span span, Optional<Diagnostic> untimed, double start, double end) {}
