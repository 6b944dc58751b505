library package HFG {
    doc /* The elements, settings and studies of hfg. A model that uses them can be simulated and
         * optimized. Each attribute means what the setting of its name means in a .hfg file.
         */
    private import ScalarValues::*;
    private import MeasurementReferences::*;

    part def System { doc /* Marks the part that is the system. */ }

    metadata def KnownAs {
        doc /* Gives an element another name in the results, or a capability its label. */
        attribute name : String;
    }

    // Values

    attribute def Unit :> DerivedUnit { doc /* A unit that hfg knows by its symbol, such as kohm or MWh. */ }
    attribute def BaseUnit :> SimpleUnit { doc /* A unit of a dimension of its own, such as EUR. */ }

    attribute time { doc /* The clock of a study. */ }
    attribute pi : Real;
    attribute inf { doc /* No bound. */ }
    attribute free { doc /* Leaves a setting for the solver to choose. */ }

    calc def sin { in argument; }
    calc def cos { in argument; }
    calc def tan { in argument; }
    calc def exp { in argument; }
    calc def log { in argument; }
    calc def sqrt { in argument; }
    calc def abs { in argument; }
    calc def sign { in argument; }
    calc def min { doc /* The lesser of two values, or the least of a column. */ in argument; in other [0..1]; }
    calc def max { doc /* The greater of two values, or the greatest of a column. */ in argument; in other [0..1]; }
    calc def 'after' { doc /* 0 before the instant, and 1 from then on. */ in instant; }
    calc def series { doc /* One value for each step. A sequence in brackets means the same. */ in values [1..*] ordered nonunique; }
    calc def csv { doc /* A column of a file, whose path starts from the model. */ in file : String; in heading : String; }
    calc def column { doc /* A variable, by the name that it has in the results. */ in heading : String; }
    calc def mean { in variable; }
    calc def integral { in variable; }
    calc def final { in variable; }
    calc def 'at' { in variable; in instant; }

    // Physical networks

    port def Terminal {
        doc /* Ports that are connected make one point. Specialize this for a domain of your own. */
        attribute across;
        attribute through;
        attribute acrossUnit;
        attribute throughUnit;
        attribute effort;
        attribute min;
        attribute max;
        attribute cost;
        attribute quadraticCost;
    }

    part def Ground {
        doc /* Holds the point of its port at zero. */
        port p : Terminal;
    }

    abstract part def OnePort {
        doc /* Its through variable f runs from a to b. Its across variable v is that of a less that of b. */
        port a : Terminal;
        port b : Terminal;
        attribute value;
        attribute initial;
        attribute min;
        attribute max;
        attribute cost;
        attribute quadraticCost;
    }

    abstract part def AcrossSource :> OnePort { doc /* -v = value */ }
    abstract part def ThroughSource :> OnePort { doc /* f = value */ }
    abstract part def Resistance :> OnePort { doc /* v = value * f */ }
    abstract part def Conductance :> OnePort { doc /* f = value * v */ }
    abstract part def Capacitance :> OnePort { doc /* f = value * dv/dt */ }
    abstract part def Inductance :> OnePort { doc /* v = value * df/dt */ }
    abstract part def Stiffness :> OnePort { doc /* df/dt = value * v */ }

    port def Electrical :> Terminal {
        attribute voltage :>> across { doc /* In V. */ }
        attribute current :>> through { doc /* In A. */ }
    }
    abstract part def ElectricalPart :> OnePort {
        port :>> a : Electrical;
        port :>> b : Electrical;
        attribute voltage;
        attribute current;
    }
    part def VoltageSource :> AcrossSource, ElectricalPart { doc /* Its value is in V. */ }
    part def CurrentSource :> ThroughSource, ElectricalPart { doc /* Its value is in A. */ }
    part def Resistor :> Resistance, ElectricalPart { doc /* Its value is in ohm. */ }
    part def Capacitor :> Capacitance, ElectricalPart { doc /* Its value is in F. */ }
    part def Inductor :> Inductance, ElectricalPart { doc /* Its value is in H. */ }

    port def Translational :> Terminal {
        attribute velocity :>> across { doc /* In m/s. */ }
        attribute force :>> through { doc /* In N. */ }
    }
    abstract part def TranslationalPart :> OnePort {
        port :>> a : Translational;
        port :>> b : Translational;
        attribute velocity;
        attribute force;
    }
    part def VelocitySource :> AcrossSource, TranslationalPart { doc /* Its value is in m/s. */ }
    part def ForceSource :> ThroughSource, TranslationalPart { doc /* Its value is in N. */ }
    part def Damper :> Conductance, TranslationalPart { doc /* Its value is in N*s/m. */ }
    part def Mass :> Capacitance, TranslationalPart { doc /* Its value is in kg. */ }
    part def Spring :> Stiffness, TranslationalPart { doc /* Its value is in N/m. */ }

    port def Rotational :> Terminal {
        attribute speed :>> across { doc /* In rad/s. */ }
        attribute torque :>> through { doc /* In N*m. */ }
    }
    abstract part def RotationalPart :> OnePort {
        port :>> a : Rotational;
        port :>> b : Rotational;
        attribute speed;
        attribute torque;
    }
    part def SpeedSource :> AcrossSource, RotationalPart { doc /* Its value is in rad/s. */ }
    part def TorqueSource :> ThroughSource, RotationalPart { doc /* Its value is in N*m. */ }
    part def RotaryDamper :> Conductance, RotationalPart { doc /* Its value is in N*m*s/rad. */ }
    part def Inertia :> Capacitance, RotationalPart { doc /* Its value is in kg*m^2. */ }
    part def TorsionSpring :> Stiffness, RotationalPart { doc /* Its value is in N*m/rad. */ }

    port def Fluidic :> Terminal {
        attribute pressure :>> across { doc /* In Pa. */ }
        attribute 'flow' :>> through { doc /* In m^3/s. */ }
    }
    abstract part def FluidicPart :> OnePort {
        port :>> a : Fluidic;
        port :>> b : Fluidic;
        attribute pressure;
        attribute 'flow';
    }
    part def PressureSource :> AcrossSource, FluidicPart { doc /* Its value is in Pa. */ }
    part def FlowSource :> ThroughSource, FluidicPart { doc /* Its value is in m^3/s. */ }
    part def FluidResistor :> Resistance, FluidicPart { doc /* Its value is in Pa*s/m^3. */ }
    part def Tank :> Capacitance, FluidicPart { doc /* Its value is in m^3/Pa. */ }
    part def Inertance :> Inductance, FluidicPart { doc /* Its value is in kg/m^4. */ }

    port def Thermal :> Terminal {
        attribute temperature :>> across { doc /* In K. */ }
        attribute heatFlow :>> through { doc /* In W. */ }
    }
    abstract part def ThermalPart :> OnePort {
        port :>> a : Thermal;
        port :>> b : Thermal;
        attribute temperature;
        attribute heatFlow;
    }
    part def TemperatureSource :> AcrossSource, ThermalPart { doc /* Its value is in K. */ }
    part def HeatSource :> ThroughSource, ThermalPart { doc /* Its value is in W. */ }
    part def ThermalResistor :> Resistance, ThermalPart { doc /* Its value is in K/W. */ }
    part def HeatCapacity :> Capacitance, ThermalPart { doc /* Its value is in J/K. */ }

    abstract part def AnyDomain {
        doc /* It has the variables of the domains that it is connected to. */
        attribute voltage;
        attribute current;
        attribute velocity;
        attribute force;
        attribute speed;
        attribute torque;
        attribute pressure;
        attribute 'flow';
        attribute temperature;
        attribute heatFlow;
    }
    abstract part def TwoPort :> OnePort, AnyDomain {
        doc /* Its second through variable f2 runs from c to d, and v2 is the across variable of c less that of d. */
        port c : Terminal;
        port d : Terminal;
    }
    part def Transformer :> TwoPort { doc /* v = -value * v2 and f2 = value * f */ }
    part def Gyrator :> TwoPort { doc /* v = value * f2 and -v2 = value * f */ }
    part def Element :> OnePort, AnyDomain { doc /* Its law is the equation of the constraint in its body. */ }

    // Bond graphs

    part def ZeroJunction :> AnyDomain { doc /* Its bonds share their effort. */ }
    part def OneJunction :> AnyDomain { doc /* Its bonds share their flow. */ }
    part def TF :> TwoPort { doc /* e1 = value * e2 and f2 = value * f1, where bond 1 enters. */ }
    part def GY :> TwoPort { doc /* e1 = value * f2 and e2 = value * f1, where bond 1 enters. */ }
    connection def Bond {
        doc /* Power counts from its tail to its head. */
        end tail;
        end head;
    }

    // Operands, processes and resources

    item def Operand {
        attribute unit { doc /* Without one, the operand is counted. */ }
        attribute weight { doc /* On a parameter: the amount of each firing, where a multiplicity cannot say it. */ }
    }

    item def Store {
        doc /* A second type for an item that a machine or a buffer holds. */
        attribute initial;
        attribute final;
        attribute min;
        attribute max;
        attribute cost;
        attribute quadraticCost;
        attribute initialCost;
        attribute initialQuadraticCost;
        attribute cyclic : Boolean;
        attribute integer : Boolean;
        attribute enabling : Boolean;
        attribute stock { doc /* A result: the level after each step. */ }
    }

    action def Capability {
        doc /* Specialize it for a process, and give the settings where a part performs that. */
        ref part origin [0..1];
        ref part destination [0..1];
        attribute duration;
        attribute min;
        attribute max;
        attribute rate;
        attribute cost;
        attribute quadraticCost;
        attribute ramp;
        attribute rampUp;
        attribute rampDown;
        attribute minFinish;
        attribute maxFinish;
        attribute finishCost;
        attribute finishQuadraticCost;
        attribute minActive;
        attribute maxActive;
        attribute activeCost;
        attribute activeQuadraticCost;
        attribute initialActive;
        attribute finalActive;
        attribute initialRemaining;
        attribute initialCost;
        attribute initialQuadraticCost;
        attribute integer : Boolean;
        attribute startRate { doc /* A result: the column 'start'. */ }
        attribute finishRate { doc /* A result: the column 'finish'. */ }
        attribute active { doc /* A result: what is in progress after each step. */ }
    }
    action def Carry :> Capability {
        doc /* Moves its cargo from the origin to the destination. */
        ref item cargo;
    }
    flow def Transport :> Capability { doc /* A flow with the settings of a capability. */ }

    part def Buffer {
        attribute x { doc /* On a map, from west to east. */ }
        attribute y { doc /* On a map, from south to north. */ }
    }
    part def Machine :> Buffer;
    part def Transporter;
    part def Controller {
        ref part controls [0..*];
        ref part peers : Controller [0..*];
    }

    constraint def StepConstraint { doc /* A linear comparison that holds in each step of an optimization. */ }

    // Operand nets

    part def Net { doc /* Holds states and transitions that belong to no operand. */ }
    item def State :> Store {
        doc /* In an operand or a net. The parameters of a transition subset the states that it joins. */
        attribute weight;
    }
    action def Transition :> Capability;
    attribute def Synchronization {
        doc /* In a transition: the process, carried operand or capability that it fires with. */
        attribute heading : String;
        attribute weight;
    }

    // Studies

    enum def Method {
        enum euler;
        enum backwardEuler;
    }
    abstract analysis def Study {
        doc /* It stands in the system. Each constraint in its body is a requirement on the results. */
        attribute step;
        attribute record [0..*];
    }
    analysis def Simulation :> Study {
        attribute duration;
        attribute method : Method [0..1];
        attribute tolerance;
    }
    analysis def Optimization :> Study {
        attribute steps : Natural;
        attribute overrun : Boolean;
        attribute timeLimit;
        attribute unsupported : String;
        attribute unsupported { doc /* What the model lacks. With it, the study is refused. */ }
        attribute optimum { doc /* A result: the objective's value. */ }
    }
    attribute def Variation {
        doc /* In a study: runs it once for each value of the parameter. */
        attribute parameter;
        attribute values [1..*] ordered;
    }
}
