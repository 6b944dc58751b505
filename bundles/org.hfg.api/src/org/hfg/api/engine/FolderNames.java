package org.hfg.api.engine;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns names into those of sibling folders that are safe, and distinct, on every file system. */
final class FolderNames {
  private static final int LONGEST = 60;
  private static final Pattern UNSAFE =
      Pattern.compile("[^\\p{L}\\p{M}\\p{N} _.,+=()-]|^[. ]|[. ]$");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private final Set<String> taken =
      new HashSet<>(List.of("report.html", "index.html", "junit.xml"));

  /** A folder name that no earlier call gave; a harmless name stays as it is. */
  String claim(String name) {
    String safe = safe(name);
    String unique = safe;
    for (int count = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); count++) {
      unique = safe + "-" + count;
    }
    return unique;
  }

  private static String safe(String name) {
    int length = Math.min(LONGEST, name.codePointCount(0, name.length()));
    String safe =
        UNSAFE.matcher(name.substring(0, name.offsetByCodePoints(0, length))).replaceAll("_");
    if (safe.isEmpty() || DEVICE.matcher(safe).matches()) {
      safe = "_" + safe;
    }
    try {
      return Path.of(safe).toString();
    } catch (InvalidPathException notInThisLocale) {
      return safe.replaceAll("\\P{ASCII}", "_");
    }
  }
}
