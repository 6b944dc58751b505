package org.hfg.design;

import java.util.List;
import java.util.Optional;

/** The questions that a tool asks and the news that it gives, apart from any window. */
public interface Prompts {
  /** A line of text, or nothing if the user cancels. */
  Optional<String> ask(String question, String proposal);

  /** One of several choices, or nothing if the user cancels. */
  Optional<String> choose(String question, List<String> choices);

  void tell(String message);
}
