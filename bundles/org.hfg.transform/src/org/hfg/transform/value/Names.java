package org.hfg.transform.value;

import java.util.List;
import java.util.Optional;
import org.hfg.model.Call;
import org.hfg.model.NameReference;

/** The names and functions that only some expressions know, such as the variables of a law. */
public interface Names {
  Names NONE = reference -> Optional.empty();

  /** The value of a name, which goes before any parameter's. */
  Optional<Value> value(NameReference reference);

  /** The value of a call, which goes before any built-in function's. */
  default Optional<Value> call(Call call, Evaluator evaluator) {
    return Optional.empty();
  }

  /** The names to suggest in place of one that is unknown. */
  default List<String> candidates(NameReference unknown) {
    return List.of();
  }

  /** What to tell the user about an unknown name that resembles no other. */
  default String hint(NameReference unknown) {
    return "";
  }
}
