package org.hfg.exchange;

import java.util.List;
import org.hfg.core.source.Diagnostic;
import org.hfg.model.Model;

/**
 * Another tool's model as one of ours, which is still to be printed and checked.
 *
 * @param warnings what was passed over or assumed, at its place in the original
 */
public record Imported(Model model, List<Diagnostic> warnings) {}
