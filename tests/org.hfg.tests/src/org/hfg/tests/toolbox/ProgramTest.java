package org.hfg.tests.toolbox;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each flag and rule of the engineering system net, on a plant whose optimum is worked out by hand.
 */
class ProgramTest {
  private static final String BASE = "ESN_STF1 ProcessValues ProcessLinearCostFlowNeg ";
  private static final String EMPTY_START = "BufferInitCond ";
  private static final String TIMED = EMPTY_START + "ESN_Duration ESN_STF2 ";

  @TempDir private Path folder;

  /** Three steps, in which making costs 1, 4 and 6, buying costs 10, and 0, 2 and 3 are used. */
  private static String plant(String flags, String buffer, String make) {
    return Toolbox.program(
        4,
        BASE + flags,
        """
        <Operand operandName='x'/>
        <TransformationResource transformationResourceName='plant' %s>
          <TransformationProcess name='make' outputOperand='x' linearCostCoeffFlowNeg='1,4,6' %s/>
          <TransformationProcess name='buy' outputOperand='x' varDomain='real+' linearCostCoeffFlowNeg='10' initCond='0' finalCond='0'/>
          <TransformationProcess name='use' inputOperand='x' varDomain='real+' value='0,2,3' initCond='0' finalCond='0'/>
        </TransformationResource>
        """
            .formatted(
                withDefault(withDefault(buffer, "varDomain", "real+"), "initCond", "0"),
                withDefault(make, "varDomain", "real+")));
  }

  private static String withDefault(String attributes, String name, String value) {
    return attributes.contains(name + "=")
        ? attributes
        : attributes + " " + name + "='" + value + "'";
  }

  private Toolbox read(String flags, String buffer, String make) {
    return Toolbox.xml(folder, plant(flags, buffer, make));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          # All is made in the first step; a flag that is off leaves its attribute out.
          5    | BufferInitCond | upperBound='0' | upperBoundFlowNeg='1'
          # The first marking is free.
          0    | "" | "" | ""
          # Each step makes its own: 2*4 + 3*6.
          26   | BufferUpperBound | upperBound='0' | ""
          # A row for each marking lets 3 and then 1 be carried on: 3 at 1, and 2 at 6.
          15   | BufferInitCond BufferUpperBound | upperBound='0;3;1;9' | ""
          # One more must be there throughout.
          5    | BufferInitCond BufferLowerBound | initCond='1' lowerBound='1' | ""
          7    | BufferInitCond BufferFinalCond | finalCond='2' | ""
          # A real marking may go negative.
          0    | BufferInitCond | varDomain='real' | ""
          # Markings 1, 5, 3 and 0 at 0.5 each, and 4 made.
          8.5  | BufferInitCond BufferLinearCost | initCond='1' linearCostCoeff='0.5' | ""
          # Markings 1.5 and 1 balance the savings of 3 and 2: 26 - 2.25 - 1.
          22.75 | BufferInitCond BufferQuadCost | quadCostCoeff='1' | ""
          # Whole markings cannot carry a half, so one is bought: 2.5 + 5, and 2 at 4.
          15.5 | BufferInitCond ProcessUpperBoundFlowNeg | varDomain='integer+' | upperBoundFlowNeg='2.5'
          # What is used must be there a step earlier: 2 at 1, 2 at 4 and 1 bought.
          20   | BufferInitCond ESNEnablingConstraint ProcessUpperBoundFlowNeg | varDomainEnabled='real+' | upperBoundFlowNeg='2'
          13   | BufferInitCond ProcessLowerBoundFlowNeg | "" | lowerBoundFlowNeg='1'
          31   | BufferInitCond | "" | varDomain='binary'
          # Real starts may be negative, and sell back: 9, -2 and -2.
          -11  | BufferInitCond ProcessLowerBoundFlowNeg ProcessUpperBoundFlowNeg | "" | varDomain='real' lowerBoundFlowNeg='-2' upperBoundFlowNeg='9'
          # Starts 3, 1.5 and 0.5 have the marginal cost 7.
          23.5 | BufferInitCond ProcessQuadCostFlowNeg | "" | quadCostCoeffFlowNeg='1'
          # Starts 3, 2, 1 would be too many; 8/3, 5/3 and 2/3 are enough.
          13.3333333 | BufferInitCond ProcessLowerBoundRamp | "" | lowerBoundRamp='-1'
          # Without a store, starts 0, 1 and 2, and 2 bought.
          36   | BufferUpperBound ProcessUpperBoundRamp | upperBound='0' | upperBoundRamp='1'
          # A duration counts only under its flag: 2 bought, and 3 made.
          5    | BufferInitCond | "" | duration='2'
          23   | BufferInitCond ESN_Duration | "" | duration='2'
          30   | BufferInitCond ESN_Duration ProcessLinearCostFlowPos | "" | duration='1' linearCostCoeffFlowPos='9,5,6'
          # 2 finish in each step, and 1 is bought.
          20   | BufferInitCond ESN_Duration ProcessUpperBoundFlowPos | "" | duration='1' upperBoundFlowPos='2'
          # Late starts never finish, but are paid for: 3 + 4 + 6, and 2 bought.
          33   | BufferInitCond ESN_Duration ProcessLowerBoundFlowNeg | "" | duration='2' lowerBoundFlowNeg='1'
          # Three firings are in progress at two markings.
          29   | BufferInitCond ESN_Duration ESN_STF2 ProcessLinearCostStock | "" | duration='2' linearCostCoeffStock='1'
          # Two idle firings at four markings, and one more at the last, started at 6.
          20   | BufferInitCond ESN_Duration ESN_STF2 ProcessInitCond ProcessLinearCostStock | "" | duration='1' initCond='2' finalCond='3' linearCostCoeffStock='0,0,0,3'
          # Binary firings in progress allow one start in two steps.
          41   | BufferInitCond ESN_Duration ESN_STF2 | "" | duration='2' varDomain='binary'
          # The bound on firings in progress is an equality, so all three steps start nothing.
          50   | BufferInitCond ESN_Duration ESN_STF2 ProcessUpperBoundStock | "" | duration='1' upperBoundStock='9'
          """)
  void findsTheToolboxsOptimum(double optimum, String flags, String buffer, String make) {
    read(flags, buffer, make).costs(optimum);
  }

  @Test
  void deltaTScalesTheBalancesAlone() {
    String slow =
        plant(EMPTY_START + "BufferLinearCost", "initCond='4' linearCostCoeff='0.25'", "")
            .replace("deltaT='1'", "deltaT='2'");
    // 10 are used and 4 are there, so a rate of 3 is made. The markings are 4, 10, 6 and 0.
    Toolbox.xml(folder, slow).costs(8).has("step = 2;");
    // A whole rate gives 2 or nothing, so 3 are made for the 5 that lack.
    Toolbox.xml(
            folder,
            plant(EMPTY_START, "initCond='5'", "varDomain='integer+'")
                .replace("deltaT='1'", "deltaT='2'"))
        .costs(3);
  }

  @Test
  void defaultsAndZeroSeriesAreLeftOut() {
    String text =
        read(
                "BufferUpperBound ProcessQuadCostFlowNeg",
                "upperBound='0'",
                "quadCostCoeffFlowNeg='0,0,0' fixedCostCoeff='7'")
            .says("unused-attribute", "'fixedCostCoeff'")
            .text();
    assertFalse(text.matches("(?s).*(stores|quadraticCost|min =|overrun).*"), text);
  }

  @Test
  void programsThatWouldDifferAreRefused() {
    String plain = plant(EMPTY_START, "", "");
    Toolbox.xml(folder, plain.replace("deltaT", "subAnalysisMethod='FreightFatigue' deltaT"))
        .isRefused("FreightFatigue")
        .has("cost = 10;");
    Toolbox.xml(folder, plain.replace("deltaT", "hasLosses='true' deltaT"))
        .isRefused("'hasLosses'");
    Toolbox.xml(folder, plain.replace("hasProcessValues='true'", ""))
        .isRefused("lacks the flag 'hasProcessValues'");
    Toolbox.xml(folder, plain.replace("deltaT='1'", "deltaT='0.5'")).isRefused("'deltaT'");
    Toolbox.xml(folder, plain.replace("0,2,3", "0,2")).isRefused("2 items in 'value'");
    read(EMPTY_START, "", "susceptance='9'").isRefused("device model");
    read("BufferUpperBound", "", "").isRefused("no 'upperBound'");
    read("BufferUpperBound", "upperBound='5;1;1;1'", "").isRefused("free first value");
    read(EMPTY_START + "BufferUpperBound", "initCond='2' upperBound='1'", "")
        .isRefused("infeasible");
    read("ProcessQuadCostFlowNeg", "", "quadCostCoeffFlowNeg='-1'").isRefused("non-convex");
    read("ProcessLinearCostFlowPos", "", "linearCostCoeffFlowPos='-1'").isRefused("does not tie");
    read("ESN_STF2", "", "varDomain='binary'").isRefused("subtracts the starts");
    read("ESNEnablingConstraint", "varDomainEnabled='integer+'", "")
        .isRefused("'varDomainEnabled'");
  }

  @Test
  void quirksThatAreFollowedAreNamed() {
    read(TIMED + "ProcessFinalCond", "", "duration='1' finalCond='3'")
        .costs(5)
        .says("toolbox-quirk", "'finalCond' follows");
    read(EMPTY_START + "ProcessUpperBoundFlowPos", "", "upperBoundFlowPos='1'")
        .costs(5)
        .says("toolbox-quirk", "no effect");
  }

  @Test
  void flagsThatTheToolboxNeverReadsChangeNothing() {
    String text =
        plant(EMPTY_START, "", "")
            .replace("deltaT", "hasProcessRamp='true' deltaT")
            .replace("<Operand ", "<Operand hasTransitionCost='true' ");
    Toolbox.xml(folder, text).costs(5).says("unused-attribute", "'hasTransitionCost'");
  }

  @Test
  void aBadNumberIsAnErrorAtItsElement() {
    read("ProcessUpperBoundFlowNeg", "", "upperBoundFlowNeg='5 MW'")
        .fails("bad-number", 4, "'5 MW' in 'upperBoundFlowNeg'");
  }
}
