package org.hfg.transform;

import java.nio.file.Path;
import java.util.List;
import org.hfg.core.source.Span;
import org.hfg.model.Expression;

/**
 * A value that replaces a parameter's own, as {@code --set} and {@code vary} give it. Of two for
 * one parameter, the later counts.
 *
 * @param path the parameter's name, after those of the block instances that hold it
 * @param value an expression that no file holds, whose names are those of the system
 * @param span where every mistake in the path or the value is reported
 */
public record ParameterOverride(List<String> path, Expression value, Span span) {
  /** The place of every mistake in a value that the caller gives. */
  public static final Span CALL = Span.ofFile(Path.of("--set"));
}
