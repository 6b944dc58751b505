package org.hfg.tests.toolbox;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Operand nets and their synchronisation, with optima that are worked out by hand. */
class OperandNetTest {
  private static final String SOLVED =
      "OperandNet_STF1 PlaceInitConds PlaceFinalConds TransitionLinearCostFlowNeg ";

  @TempDir private Path folder;

  /** In three steps two jobs pass 'begin' at 1, 2 or 3, and then 'end' at 10, 20 or 30. */
  private Toolbox jobs(String rootFlags, String flags, String place, String begin) {
    String net =
        """
        <OperandPlace name='open' varDomain='real+' initCond='2' finalCond='0'/>
        <OperandPlace name='begun' varDomain='real+' initCond='0' finalCond='0' %s/>
        <OperandPlace name='done' varDomain='real+' initCond='0' finalCond='2'/>
        <OperandTransition name='begin' preset='open' postset='begun' varDomain='real+' linearCostCoeffFlowNeg='1,2,3' %s/>
        <OperandTransition name='end' preset='begun' postset='done' varDomain='real+' linearCostCoeffFlowNeg='10,20,30'/>
        """;
    String shop =
        """
        <TransformationResource transformationResourceName='shop' varDomain='real'>
          <TransformationProcess name='cut' outputOperand='job' varDomain='real+' linearCostCoeffFlowNeg='100' duration='2'/>
          <TransportationProcess name='store job' ref='hold' origin='shop' destination='shop' inputOperand='job' outputOperand='job'
              varDomain='real+' linearCostCoeffFlowNeg='300'/>
        </TransformationResource>
        """;
    return Toolbox.xml(
        folder,
        Toolbox.program(
            4,
            "ESN_STF1 ProcessLinearCostFlowNeg " + rootFlags,
            Toolbox.net("job", flags, net.formatted(place, begin)) + shop));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          22  | "" | "" | "" | ""
          42  | "" | OperandNetEnablingConstraint | "" | ""
          62  | "" | OperandNet_Duration | "" | duration='2'
          # With the flag off, a duration leaves the finishes free, so 'end' finishes and never starts.
          2   | "" | "" | "" | duration='2'
          33  | "" | TransitionUpperBoundFlowNeg | "" | upperBoundFlowNeg='1'
          # A lower bound counts only beside an upper one: 1, 0.5 and 0.5 at 11, 22 and 33.
          22  | "" | TransitionLowerBoundFlowNeg | "" | lowerBoundFlowNeg='0.5'
          38.5 | "" | TransitionLowerBoundFlowNeg | "" | lowerBoundFlowNeg='0.5' upperBoundFlowNeg='9'
          # Waiting at one marking earns 15, and puts the end off for 10.
          2   | "" | PlaceLinearCost | linearCostCoeff='-15' | ""
          12  | "" | PlaceLinearCost PlaceUpperBound | linearCostCoeff='-15' upperBound='1' | ""
          # Two firings in progress at one marking; the quadratic cost displaces the linear one.
          48  | "" | OperandNet_Duration OperandNet_STF2 TransitionLinearCostStock | "" | duration='1' linearCostCoeffStock='3'
          46  | "" | OperandNet_Duration OperandNet_STF2 TransitionLinearCostStock TransitionQuadCostStock | "" | duration='1' linearCostCoeffStock='3' quadCostCoeffStock='1'
          # Links count only under their flags, and a transition is their weighted sum.
          22  | "" | "" | "" | processLinkName='cut'
          222 | "" | SyncMatNeg | "" | processLinkName='cut'
          172 | "" | SyncMatNeg | "" | processLinkName='cut, store job' processLinkRef='hold' processLinkRefWeight='4'
          # Starts alone are tied, so the transition does not wait for the process.
          222 | ESN_Duration | SyncMatNeg | "" | processLinkName='cut'
          262 | ESN_Duration | SyncMatNeg SyncMatPos OperandNet_Duration | "" | processLinkName='cut' duration='2'
          # Finishes alone are tied: 'begin' starts in step 1 to finish with 'cut' in step 2.
          264 | ESN_Duration | SyncMatPos OperandNet_Duration | "" | processLinkName='cut' duration='1'
          """)
  void findsTheToolboxsOptimum(
      double optimum, String rootFlags, String flags, String place, String begin) {
    jobs(rootFlags, SOLVED + flags, place, begin).costs(optimum);
  }

  @Test
  void aNetThatIsNotSolvedKeepsItsLinksAndHoldsNothingBack() {
    jobs("", "", "", "processLinkName='cut'").costs(0).has("on cut;", "min = -inf;");
  }

  @Test
  void linksThatCannotBeFollowedAreRefused() {
    jobs("", SOLVED + "SyncMatNeg", "", "processLinkName='saw'")
        .isRefused("'saw', which no resource has");
    jobs("", SOLVED + "SyncMatPos", "", "processLinkName='cut'").isRefused("'hasSyncMatPos'");
  }
}
