package org.hfg.transform.net;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.hfg.core.source.Words;
import org.hfg.model.Configurable;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.Namespace;
import org.hfg.transform.instance.Expansion;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Problems;
import org.hfg.transform.problem.Trace;
import org.hfg.transform.setting.Assignments;
import org.hfg.transform.setting.Horizon;
import org.hfg.transform.setting.Levels;
import org.hfg.transform.setting.SettingsReader;
import org.hfg.transform.value.Context;

/**
 * One system, or one block that is checked alone, while its net is built.
 *
 * @param scopes its file, its own scope, and those of all block instances in it
 * @param isSystem whether it is whole: a block's ports are open, and a file has no structure
 */
public record Site(
    Context context,
    List<Scope> scopes,
    boolean isSystem,
    Horizon horizon,
    NetBuilder net,
    SettingsReader settings,
    Levels levels) {
  /** Expands a namespace of the root file, whose block graph must be sound. */
  public static Site of(Namespace outermost, Horizon horizon, Context context) {
    Set<Scope> scopes = new LinkedHashSet<>(List.of(context.scopes().of(context.root())));
    scopes.addAll(
        Expansion.of(context.scopes().of(outermost), context.trace(), context.problems()));
    return new Site(
        context,
        List.copyOf(scopes),
        outermost instanceof EngineeringSystem,
        horizon,
        new NetBuilder(context.problems()),
        new SettingsReader(context, horizon),
        new Levels());
  }

  public Problems problems() {
    return context.problems();
  }

  public Trace trace() {
    return context.trace();
  }

  /**
   * Does some work for each member of a type in each scope, but not again for one that has failed.
   */
  public <T> void forEach(Class<T> type, BiConsumer<Scope, T> work) {
    Set<T> failed = new HashSet<>();
    for (Scope scope : scopes) {
      for (T member : scope.members(type)) {
        if (!failed.contains(member)) {
          try {
            work.accept(scope, member);
          } catch (Mistake mistake) {
            problems().report(mistake);
            failed.add(member);
          }
        }
      }
    }
  }

  /** The settings of an element, which messages call by the given name. */
  public Assignments assignments(Configurable element, String name, Scope scope) {
    return new Assignments(element, Words.quote(name), scope, context);
  }
}
