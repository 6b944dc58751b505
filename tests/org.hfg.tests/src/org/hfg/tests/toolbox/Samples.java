package org.hfg.tests.toolbox;

/** One small system in each of the toolbox's dialects. */
final class Samples {
  static final String NAMED =
      """
      <LFES name="Farm" type="Dairy">
        <Operand name="grass"/><Operand name="milk"/><Operand name="ice"/>
        <Machine name="Barn" gpsX="1" gpsY="2" controller="Farmer">
          <MethodxForm name="milk cows" status="true" operand="grass" output="milk"/>
          <MethodxForm name="shear" status="false" operand="" output=""/>
        </Machine>
        <Machine name="Shed" controller="Farmer, Driver">
          <MethodxForm name="milk cows" status="true" operand="grass,ice" output="milk" cap="3"/>
        </Machine>
        <IndBuffer name="Tank">
          <MethodxPort name="store" status="true" origin="Tank" dest="Tank" ref="cool" operand="milk" output="milk"/>
        </IndBuffer>
        <Transporter name="Tank">
          <MethodxPort name="transport" status="true" origin="Barn" dest="Tank" ref="cool" operand="milk" output="milk"/>
          <MethodxPort name="transport" status="true" origin="Shed" dest="Tank" ref="cool" operand="milk" output="milk"/>
        </Transporter>
        <Controller name="Farmer" status="true"><PeerRecipient name="Farmer"/><PeerRecipient name="Driver"/></Controller>
        <Service name="supply" status="true">
          <ServicePlace name="fresh"/>
          <ServiceTransition name="make" preset="" postset="fresh" methodLinkName="milk cows" methodLinkRef=""/>
          <ServiceTransition name="wait" preset="fresh" postset="fresh" methodLinkName="store" methodLinkRef="cool"/>
          <ServiceTransition name="any" preset="fresh" postset="fresh" methodLinkName="transport" methodLinkRef="cool"/>
        </Service>
        <Abstractions>
          <MethodxPort name="transport" ref="cool" operand="milk, ice" output="milk"/>
          <MethodxPort name="store" ref="cool" operand="milk" output="milk"/>
          <MethodPair name1="milk cows" ref1="" name2="transport" ref2="cool"/>
          <MethodPair name1="transport" ref1="cool" name2="store" ref2="cool"/>
        </Abstractions>
        <Weather wind="3"/>
      </LFES>
      """;

  static final String INDEXED =
      """
      <LFES name="Farm" numBuffers="2">
        <Operand name="0"/><Operand name="1"/>
        <MethodxForm resource="0" idxProc="0" name="milk cows" status="false" operand="0" output="1" weightIn="3" controller="0"/>
        <MethodxPort resource="3" idxProc="9" name="transport" origin="0" dest="1" ref="0" operand="1" output="1"/>
        <Controller name="0" nameStr="Farmer" status="true"/>
        <Service name="supply">
          <ServicePlace name="fresh"/>
          <ServiceTransition name="move" preset="fresh" postset="fresh" methodLinkName="transport" methodLinkRef="0"/>
        </Service>
      </LFES>
      """;

  static final String FLAT =
      """
      <LFES name="Farm" inputDataFormat="capability">
        <OperandPlace name="fresh" type="internal" operandName="milk" operandType="matter" status="true"/>
        <OperandTransition name="make" preset="" postset="fresh" processLinkName="milk cows" operandName="milk"/>
        <TransportationProcess name="transport milk" origin="Barn" destination="Tank" ref="pump"
            inputOperand="milk" outputOperand="milk" transportationResourceName="Pipe"/>
        <TransportationProcess name="store milk" origin="Tank" destination="Tank" ref="cool"
            inputOperand="milk" outputOperand="milk" independentBufferName="Tank" gpsX="4" gpsY="5"/>
        <TransformationProcess name="milk cows" inputOperand="grass" inputOperandWeight="2" outputOperand="milk"
            transformationResourceName="Barn" decisionMaker="Farmer"/>
        <TransformationProcess name="milk cows" inputOperand="grass" inputOperandWeight="3" outputOperand="milk"
            transformationResourceName="Shed"/>
        <TransformationProcess name="milk cows" inputOperand="grass" inputOperandWeight="3" outputOperand="milk"
            transformationResourceName="Shed"/>
      </LFES>
      """;

  static final String SYSML =
      """
      package Model {
        part def LFES { attribute name; }
        action def pump milk { attribute ref; }
        part 'Farm' : LFES {
          attribute name :> name = "Farm";
          attribute inputDataFormat :> inputDataFormat = "sysml";
          part 'Barn' : TransformationResource {
            attribute transformationResourceName :> transformationResourceName = "Barn";
            action 'first' : TransformProcess {
              attribute name :> name = "milk cows";
              attribute outputOperand :> outputOperand = "milk";
              attribute outputOperandWeight :> outputOperandWeight = "2.5";
            }
            action 'store milk' : TransportProcess {
              attribute name :> name = "store milk";
              attribute inputOperand :> inputOperand = "milk";
              attribute outputOperand :> outputOperand = "milk";
              attribute origin :> origin = "Barn";
              attribute destination :> destination = "Barn";
              attribute refinement :> refinement = "cool";
            }
            action 'store milk' : TransportProcess {
              attribute name :> name = "store milk";
              attribute inputOperand :> inputOperand = "milk";
              attribute outputOperand :> outputOperand = "milk";
              attribute origin :> origin = "Barn";
              attribute destination :> destination = "Barn";
              attribute refinement :> refinement = "stir";
            }
          }
          item 'milk' : Operand {
            attribute operandName :> operandName = "milk";
            part 'fresh' : OperandPlace { attribute name :> name = "fresh"; }
          }
        }
      }
      """;

  private Samples() {}
}
