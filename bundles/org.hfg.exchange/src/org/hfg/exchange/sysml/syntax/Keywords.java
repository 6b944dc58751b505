package org.hfg.exchange.sysml.syntax;

import java.util.Set;

/** The reserved words of SysML v2, from section 8.2.2.1.2 of its specification. */
public final class Keywords {
  private static final Set<String> RESERVED =
      words(
          """
      about abstract accept action actor after alias all allocate allocation analysis and as assert
      assign assume at attribute bind binding by calc case comment concern connect connection
      constant constraint crosses decide def default defined dependency derived do doc else end
      entry enum event exhibit exit expose false filter first flow for fork frame from hastype if
      implies import in include individual inout interface istype item join language library locale
      loop merge message meta metadata new nonunique not null objective occurrence of or ordered out
      package parallel part perform port private protected public redefines ref references render
      rendering rep require requirement return satisfy send snapshot specializes stakeholder
      standard state subject subsets succession terminate then timeslice to transition true until
      use variant variation verification verify via view viewpoint when while xor
      """);

  private Keywords() {}

  public static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }

  /** The words of a text, which white space separates. */
  public static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }
}
