package org.hfg.transform.unit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfg.core.source.Suggestions;
import org.hfg.core.unit.Dimension;
import org.hfg.core.unit.Unit;

/** The units that every model knows, with the SI prefixes. Their sizes are from the SI Brochure. */
public final class UnitTable {
  static final String CELSIUS = "degC";

  private static final Map<String, Integer> PREFIXES = new LinkedHashMap<>();
  private static final Map<String, Entry> UNITS = new LinkedHashMap<>();
  private static final List<String> BASES = List.of("kg", "m", "s", "A", "K", "mol", "cd");
  private static final Pattern ANY_PREFIX = Pattern.compile(".*");
  private static final Pattern NO_PREFIX = Pattern.compile("");

  private record Entry(Unit unit, String name, Pattern prefixes) {}

  static {
    String[] thousands = "y z a f p n u m - k M G T P E Z Y".split(" ");
    for (int i = 0; i < thousands.length; i++) {
      PREFIXES.put(thousands[i], 3 * i - 24);
    }
    PREFIXES.remove("-");
    PREFIXES.put("c", -2);
    PREFIXES.put("d", -1);
    PREFIXES.put("da", 1);
    PREFIXES.put("h", 2);

    // The last numbers are the exponents of the base units, in the order of BASES.
    add("g", "gram", ANY_PREFIX, 1e-3, 1);
    add("m", "metre", ANY_PREFIX, 1, 0, 1);
    add("s", "second", ANY_PREFIX, 1, 0, 0, 1);
    add("A", "ampere", ANY_PREFIX, 1, 0, 0, 0, 1);
    add("K", "kelvin", ANY_PREFIX, 1, 0, 0, 0, 0, 1);
    add("mol", "mole", ANY_PREFIX, 1, 0, 0, 0, 0, 0, 1);
    add("cd", "candela", ANY_PREFIX, 1, 0, 0, 0, 0, 0, 0, 1);
    add("Hz", "hertz", ANY_PREFIX, 1, 0, 0, -1);
    add("N", "newton", ANY_PREFIX, 1, 1, 1, -2);
    add("Pa", "pascal", ANY_PREFIX, 1, 1, -1, -2);
    add("J", "joule", ANY_PREFIX, 1, 1, 2, -2);
    add("W", "watt", ANY_PREFIX, 1, 1, 2, -3);
    add("C", "coulomb", ANY_PREFIX, 1, 0, 0, 1, 1);
    add("V", "volt", ANY_PREFIX, 1, 1, 2, -3, -1);
    add("F", "farad", ANY_PREFIX, 1, -1, -2, 4, 2);
    add("ohm", "ohm", ANY_PREFIX, 1, 1, 2, -3, -2);
    add("S", "siemens", ANY_PREFIX, 1, -1, -2, 3, 2);
    add("Wb", "weber", ANY_PREFIX, 1, 1, 2, -2, -1);
    add("T", "tesla", ANY_PREFIX, 1, 1, 0, -2, -1);
    add("H", "henry", ANY_PREFIX, 1, 1, 2, -2, -2);
    add("lm", "lumen", ANY_PREFIX, 1, 0, 0, 0, 0, 0, 0, 1);
    add("lx", "lux", ANY_PREFIX, 1, 0, -2, 0, 0, 0, 0, 1);
    add("Bq", "becquerel", ANY_PREFIX, 1, 0, 0, -1);
    add("Gy", "gray", ANY_PREFIX, 1, 0, 2, -2);
    add("Sv", "sievert", ANY_PREFIX, 1, 0, 2, -2);
    add("kat", "katal", ANY_PREFIX, 1, 0, 0, -1, 0, 0, 1);
    add("rad", "radian", ANY_PREFIX, 1);
    add("sr", "steradian", NO_PREFIX, 1);
    add("min", "minute", NO_PREFIX, 60, 0, 0, 1);
    add("h", "hour", NO_PREFIX, 3600, 0, 0, 1);
    add("d", "day", NO_PREFIX, 86_400, 0, 0, 1);
    add("L", "litre", ANY_PREFIX, 1e-3, 0, 3);
    add("t", "tonne", Pattern.compile("[kMG]"), 1e3, 1);
    add("bar", "bar", ANY_PREFIX, 1e5, 1, -1, -2);
    add("Wh", "watt hour", ANY_PREFIX, 3600, 1, 2, -2);
    add("Ah", "ampere hour", ANY_PREFIX, 3600, 0, 0, 1, 1);
    add("rpm", "revolution per minute", NO_PREFIX, Math.PI / 30, 0, 0, -1);
    add("deg", "degree", NO_PREFIX, Math.PI / 180);
    add(CELSIUS, "degree Celsius", NO_PREFIX, 1, 0, 0, 0, 0, 1);
    add("%", "percent", NO_PREFIX, 0.01);
  }

  private UnitTable() {}

  private static void add(
      String symbol, String name, Pattern prefixes, double scale, int... exponents) {
    Map<String, Double> dimension = new HashMap<>();
    for (int i = 0; i < exponents.length; i++) {
      dimension.put(BASES.get(i), (double) exponents[i]);
    }
    UNITS.put(symbol, new Entry(new Unit(symbol, scale, new Dimension(dimension)), name, prefixes));
  }

  /** Each symbol without a prefix, and the unit's full name. */
  public static Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    UNITS.forEach((symbol, entry) -> names.put(symbol, entry.name()));
    return names;
  }

  /** Whether a symbol is taken, so that a model cannot declare it. */
  public static boolean isTaken(String symbol) {
    return UNITS.containsKey(symbol) || BASES.contains(symbol);
  }

  /** Whether a base of a dimension is one that a model declares, such as a currency. */
  public static boolean isDeclared(String base) {
    return !BASES.contains(base);
  }

  /** The unit of a symbol. Whole symbols, declared ones among them, go before prefixed ones. */
  static Optional<Unit> find(String written, Set<String> declared) {
    String symbol = declared.contains(written) ? written : usualSpelling(written);
    return entry(symbol, declared).map(Entry::unit).or(() -> prefixed(symbol, declared));
  }

  private static String usualSpelling(String symbol) {
    return symbol
        .replaceFirst("^[\u00B5\u03BC]", "u")
        .replaceFirst("[\u03A9\u2126]$", "ohm")
        .replaceFirst("^([umcdh]?)l$", "$1L")
        .replaceFirst("^(\u00B0C|\u2103)$", CELSIUS)
        .replaceFirst("^\u00B0$", "deg");
  }

  private static Optional<Entry> entry(String symbol, Set<String> declared) {
    if (declared.contains(symbol)) {
      String written = UnitParser.isBare(symbol) ? symbol : "'" + symbol + "'";
      return Optional.of(
          new Entry(new Unit(written, 1, Dimension.base(symbol)), symbol, ANY_PREFIX));
    }
    return Optional.ofNullable(UNITS.get(symbol));
  }

  private static Optional<Unit> prefixed(String symbol, Set<String> declared) {
    return PREFIXES.keySet().stream()
        .filter(symbol::startsWith)
        .flatMap(
            prefix ->
                entry(symbol.substring(prefix.length()), declared)
                    .filter(entry -> entry.prefixes().matcher(prefix).matches())
                    .map(
                        entry ->
                            new Unit(
                                symbol,
                                shifted(entry.unit().scale(), PREFIXES.get(prefix)),
                                entry.unit().dimension()))
                    .stream())
        .findFirst();
  }

  private static double shifted(double scale, int digits) {
    return BigDecimal.valueOf(scale).scaleByPowerOfTen(digits).doubleValue();
  }

  /** What an unknown symbol was most likely meant to be. */
  static Optional<String> suggestion(String written, Set<String> declared) {
    String word =
        written
            .toLowerCase(Locale.ROOT)
            .replace("meter", "metre")
            .replace("liter", "litre")
            .replaceFirst("(?<=..)s$", "")
            .replaceFirst("^hr$", "hour");
    List<String> symbols = new ArrayList<>(declared);
    symbols.addAll(UNITS.keySet());
    for (String prefix : List.of("k", "m", "M", "u", "G", "n", "p", "c")) {
      UNITS.keySet().stream()
          .map(symbol -> prefix + symbol)
          .filter(symbol -> prefixed(symbol, Set.of()).isPresent())
          .forEach(symbols::add);
    }
    return product(written, declared)
        .or(
            () ->
                UNITS.values().stream()
                    .filter(entry -> word.length() > 2 && entry.name().startsWith(word))
                    .map(entry -> entry.unit().symbol())
                    .findFirst())
        .or(
            () ->
                symbols.stream()
                    .filter(written::equalsIgnoreCase)
                    .min(Comparator.comparing(symbol -> symbol.charAt(0) != written.charAt(0))))
        .or(() -> Suggestions.nearest(written, written.length() > 3 ? symbols : declared));
  }

  /** Mends a product or a power that lacks its sign, such as Nm or m3. */
  private static Optional<String> product(String written, Set<String> declared) {
    Matcher parts = Pattern.compile("(.*[NVa])([ms])|(\\D+)(-?\\d)").matcher(written);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int first = parts.group(1) == null ? 3 : 1;
    return find(parts.group(first), declared)
        .map(unit -> unit.symbol() + (first == 1 ? "*" : "^") + parts.group(first + 1));
  }
}
