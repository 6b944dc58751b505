<?xml version="1.0" encoding="UTF-8"?>
<!-- A bakery supplies a shop over four steps, in the XML of the HFGT Toolbox's version 4.
     Bread is cheap to bake in the first step and takes one step to reach the shop, whose shelf holds 20.
     The least cost is 215: 50 loaves at 2, 20 at 4, and 0.5 for each of the 70 that the van carries. -->
<LFES name="Bakery" scenario="morning" inputDataFormat="defaultXML" analysisMethod="HFNMCF" simHorizon="5" deltaT="1"
      hasESN_STF1="true" hasESN_STF2="false" hasESN_Duration="true" hasESNEnablingConstraint="false"
      hasBufferUpperBound="true" hasBufferLowerBound="false" hasBufferInitCond="true" hasBufferFinalCond="false"
      hasBufferLinearCost="false" hasBufferQuadCost="false"
      hasProcessUpperBoundFlowNeg="true" hasProcessUpperBoundFlowPos="false" hasProcessUpperBoundStock="false"
      hasProcessLowerBoundFlowNeg="false" hasProcessLowerBoundFlowPos="false" hasProcessLowerBoundStock="false"
      hasProcessLinearCostFlowNeg="true" hasProcessLinearCostFlowPos="false" hasProcessLinearCostStock="false"
      hasProcessQuadCostFlowNeg="false" hasProcessQuadCostFlowPos="false" hasProcessQuadCostStock="false"
      hasProcessUpperBoundRamp="false" hasProcessLowerBoundRamp="false" hasProcessInitCond="false"
      hasProcessFinalCond="false" hasProcessDuration="true" hasProcessValues="true">
  <Operand operandName="flour" operandType="matter"/>
  <Operand operandName="bread" operandType="matter"/>
  <TransformationResource transformationResourceName="Bakehouse" gpsX="0" gpsY="0" decisionMaker="Baker"
                          varDomain="real+,real+" initCond="40,0" upperBound="40,0">
    <TransformationProcess name="bake" status="true" inputOperand="flour" inputOperandWeight="0.5" outputOperand="bread"
                           varDomain="real+" upperBoundFlowNeg="60" linearCostCoeffFlowNeg="2,4,4,4"/>
  </TransformationResource>
  <TransformationResource transformationResourceName="Corner Shop" gpsX="3" gpsY="1" decisionMaker="Baker"
                          varDomain="real+,real+" initCond="0,10" upperBound="0,20">
    <TransformationProcess name="sell" status="true" inputOperand="bread" outputOperand=""
                           varDomain="real+" value="10,30,25,15"/>
  </TransformationResource>
  <TransportationResource transportationResourceName="Van" decisionMaker="Baker">
    <TransportationProcess name="transport bread" status="true" origin="Bakehouse" destination="Corner Shop" ref="bread"
                           inputOperand="bread" outputOperand="bread"
                           varDomain="real+" duration="1" linearCostCoeffFlowNeg="0.5"/>
  </TransportationResource>
  <DecisionMaker name="Baker" status="true" peerRecipient=""/>
</LFES>
