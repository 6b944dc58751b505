package org.hfg.exchange.toolbox;

import java.util.Arrays;
import java.util.List;
import org.hfg.core.net.Setting;
import org.hfg.core.source.Limits;
import org.hfg.model.Configurable;
import org.hfg.model.Member;
import org.hfg.model.Optimization;
import org.hfg.model.Resource;

/**
 * Reads the attributes in which our own export keeps a program that the toolbox's attributes cannot
 * hold. Each is a setting after the prefix, as in {@code hfg_maxActive}, with steps of length one.
 */
public final class OwnData {
  /** What the names of these attributes begin with. */
  public static final String PREFIX = "hfg_";

  /** On an operand that is there only to hold a net. */
  public static final String STANDS_ALONE = PREFIX + "standsAlone";

  /** On a buffer, the operands that it stores. Their settings end in their numbers in this list. */
  public static final String STORES = PREFIX + "stores";

  private OwnData() {}

  static boolean isPresent(Entry root) {
    return root.has(PREFIX + "steps");
  }

  static boolean standsAlone(Entry operand) {
    return operand.text(STANDS_ALONE).equals("true");
  }

  static List<Member> read(Lfes lfes, Optimization study) {
    Entry root = lfes.root();
    lfes.applyLinks();
    Build.set(
        study,
        "steps",
        Build.number(Clock.whole(root, PREFIX + "steps", 1, Limits.OPTIMIZATION_STEPS)));
    Build.set(study, "step", Build.number(1));
    if (root.text(PREFIX + "overrun").equals("true")) {
      Build.set(study, "overrun", Build.path(List.of("true")));
    }
    lfes.deeds().all().forEach(deed -> copy(deed.entry(), "", deed.capability()));
    for (Owner owner : lfes.owners().all()) {
      owner.entries().forEach(entry -> readStores(entry, owner.resource(), lfes.operands()));
    }
    for (Net net : lfes.nets()) {
      net.states().forEach((state, entry) -> copy(entry, "", state));
      net.steps().forEach(step -> copy(step.entry(), "", step.transition()));
    }
    return List.of();
  }

  private static void readStores(Entry entry, Resource buffer, Operands operands) {
    List<String> stored = entry.names(STORES);
    for (int i = 0; i < stored.size(); i++) {
      copy(entry, "_" + (i + 1), Stores.store(buffer, operands.named(stored.get(i), entry)));
    }
  }

  private static void copy(Entry entry, String suffix, Configurable owner) {
    for (Setting setting : Setting.values()) {
      String attribute = PREFIX + setting.word() + suffix;
      String text = entry.text(attribute);
      if (text.equals("free") || text.equals("true")) {
        Build.set(owner, setting, text);
      } else if (!text.isEmpty()) {
        double[] values = entry.numbers(attribute);
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
          throw entry.badNumber(attribute, "", "a number");
        }
        Build.set(
            owner,
            setting.word(),
            values.length == 1 ? Build.number(values[0]) : Build.series(values));
      }
    }
  }
}
