package org.hfg.transform;

import java.util.List;
import java.util.Optional;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Parameter;
import org.hfg.core.source.Diagnostic;

/**
 * What came of translating a file.
 *
 * @param system its system, if it has one and nothing is wrong
 * @param diagnostics its errors and warnings, in the order of their places
 * @param parameters the parameters that have a value, even where something else is wrong; each has
 *     the span of its name, and a block's are listed once with their defaults
 */
public record Translation(
    Optional<SystemModel> system, List<Diagnostic> diagnostics, List<Parameter> parameters) {}
