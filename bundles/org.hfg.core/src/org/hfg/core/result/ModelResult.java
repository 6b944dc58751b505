package org.hfg.core.result;

import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.source.Diagnostic;

/** All that a report shows: a model, the warnings about it, and the studies that were run. */
public record ModelResult(
    SystemModel model, List<Diagnostic> warnings, List<StudyResult> studies) {}
