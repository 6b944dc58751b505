package org.hfg.report.section;

import java.util.List;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;
import org.hfg.report.page.Notice;
import org.hfg.report.page.Section;

/** Shows messages, and counts those that are too many to show. */
public final class Notices {
  private static final int MOST_SHOWN = 30;

  private Notices() {}

  public static void addTo(Section section, List<Diagnostic> diagnostics) {
    diagnostics.stream().limit(MOST_SHOWN).map(Notice::of).forEach(section::add);
    if (diagnostics.size() > MOST_SHOWN) {
      section.note("And " + Words.count(diagnostics.size() - MOST_SHOWN, "more message") + ".");
    }
  }
}
