package org.hfg.exchange.sysml.export;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfg.exchange.sysml.syntax.Keywords;
import org.hfg.exchange.sysml.v2.Library;
import org.hfg.model.BaseUnit;

/** Writes units, and declares those that the SI library of SysML v2 lacks. */
final class Units {
  private static final Set<String> OF_SI =
      Keywords.words(
          "m kg g s A K mol cd Hz N Pa J W C V F ohm S Wb T H rad sr min h d L km cm mm kW kJ MJ");
  private static final Pattern SYMBOL =
      Pattern.compile("(?<![^*/^()\\s])[^*/^()\\s\\d.+-][^*/^()\\s]*");

  private final Naming naming;
  private final Set<String> own = new TreeSet<>();
  private final Set<String> symbols = new TreeSet<>();

  Units(Inventory inventory, Naming naming) {
    this.naming = naming;
    inventory.all(BaseUnit.class).forEach(unit -> own.add(unit.getName()));
    symbols.addAll(own);
  }

  String write(String unit) {
    return SYMBOL
        .matcher(unit)
        .replaceAll(
            symbol -> {
              symbols.add(symbol.group());
              return Matcher.quoteReplacement(naming.unit(symbol.group()));
            });
  }

  /** The package of the units written so far, with its import. */
  Text declarations() {
    Text body = new Text();
    symbols.stream()
        .filter(OF_SI::contains)
        .forEach(symbol -> body.line("public import SI::" + symbol));
    symbols.stream()
        .filter(symbol -> !OF_SI.contains(symbol))
        .forEach(
            symbol ->
                body.line(
                    "attribute "
                        + Text.name(symbol)
                        + " : "
                        + Library.NAME
                        + (own.contains(symbol) ? "::BaseUnit" : "::Unit")));
    return symbols.isEmpty()
        ? new Text()
        : new Text().line("private import Units::*").block("package Units", body);
  }
}
