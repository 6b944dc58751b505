package org.hfg.exchange.toolbox;

import java.util.List;
import java.util.stream.Stream;

/** The flags that version 4.6 of the toolbox asks of a file with a program. */
public final class FlagNames {
  private static final List<String> TERMS =
      List.of("UpperBound", "LowerBound", "LinearCost", "QuadCost");
  private static final List<String> SIDES =
      TERMS.stream()
          .flatMap(term -> Stream.of(term + "FlowNeg", term + "FlowPos", term + "Stock"))
          .toList();
  private static final List<String> NET =
      List.of("_STF1", "_STF2", "_Duration", "EnablingConstraint");

  /** Those of the root, for the engineering system net. */
  public static final List<String> OF_ROOT =
      Stream.of(
              after("hasESN", NET),
              after("hasBuffer", TERMS),
              after("hasBuffer", List.of("InitCond", "FinalCond")),
              after("hasProcess", SIDES),
              after(
                  "hasProcess",
                  List.of(
                      "UpperBoundRamp",
                      "LowerBoundRamp",
                      "InitCond",
                      "FinalCond",
                      "Duration",
                      "Values")))
          .flatMap(List::stream)
          .toList();

  /** Those of each operand, for its net. */
  public static final List<String> OF_OPERAND =
      Stream.of(
              after("hasOperandNet", NET),
              after("hasSyncMat", List.of("Neg", "Pos")),
              after("hasPlace", TERMS),
              after("hasPlace", List.of("InitConds", "FinalConds")),
              after("hasTransition", SIDES),
              after("hasTransition", List.of("InitConds", "FinalConds", "DurationConds")))
          .flatMap(List::stream)
          .toList();

  private FlagNames() {}

  private static List<String> after(String prefix, List<String> endings) {
    return endings.stream().map(prefix::concat).toList();
  }
}
