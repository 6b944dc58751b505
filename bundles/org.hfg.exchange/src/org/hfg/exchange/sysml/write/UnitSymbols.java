package org.hfg.exchange.sysml.write;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hfg.exchange.sysml.syntax.Keywords;

/** Spells a unit of SysML v2 as our language does. */
final class UnitSymbols {
  private static final Map<String, String> SYMBOLS =
      symbols(
          """
      metre=m kilogram=kg gram=g second=s ampere=A kelvin=K mole=mol candela=cd hertz=Hz newton=N pascal=Pa
      joule=J watt=W coulomb=C volt=V farad=F siemens=S weber=Wb tesla=T henry=H radian=rad steradian=sr
      minute=min hour=h day=d litre=L tonne=t degree=deg °=deg Ω=ohm °C=degC °C_abs=degC one=1
      kilometre=km centimetre=cm millimetre=mm kilowatt=kW kilojoule=kJ megajoule=MJ
      """);
  private static final String RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final Pattern EXPONENT = Pattern.compile("[" + RAISED + "]+");

  private UnitSymbols() {}

  private static Map<String, String> symbols(String pairs) {
    return Keywords.words(pairs).stream()
        .map(pair -> pair.split("="))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  /** The symbol for a name such as {@code volt}, {@code 'N⋅m'} or {@code 'm⋅s⁻¹'}. */
  static String of(String name) {
    String plain =
        SYMBOLS.getOrDefault(name, name).replaceAll("[⋅·]", "*").replaceAll("[\\[\\]\\p{Cc}]", " ");
    return EXPONENT
        .matcher(plain)
        .replaceAll(
            power ->
                "^"
                    + power
                        .group()
                        .chars()
                        .mapToObj(
                            digit -> String.valueOf("-0123456789".charAt(RAISED.indexOf(digit))))
                        .collect(Collectors.joining()));
  }
}
