package MotorModel {
    private import HFG::*;
    private import SI::rad;
    private import SI::kg;
    private import SI::m;
    private import SI::s;
    private import SI::N;
    private import SI::V;
    private import SI::ohm;

    attribute mH : Unit;
    attribute ms : Unit;

    part DcMotor {
        doc /* A DC motor that turns a disk, written wholly in SysML v2. It is the same model as
             * physical/motor.hfg, and gives the same results.
             */

        attribute ka = 0.1 [rad/(V*s)] { doc /* The speed of the unloaded motor for each volt. */ }

        // These ports only lend their names to the points.
        port supply : Electrical;
        port winding : Electrical;
        port armature : Electrical;
        port shaft : Rotational;

        part gnd : Ground;
        part 'frame' : Ground;

        part Vs : VoltageSource { :>> value = 1 [V]; }
        part R : Resistor { :>> value = 1 [ohm]; }
        part L : Inductor { :>> value = 10 [mH]; }
        part motor : Transformer { :>> value = 1 / ka; }
        part B : RotaryDamper { :>> value = 0.1 [N*m*s/rad]; }
        part J : Inertia { :>> value = 5 [kg*m^2]; }

        connect (supply, Vs.b, R.a);
        connect (winding, R.b, L.a);
        connect (armature, L.b, motor.a);
        connect (gnd.p, Vs.a, motor.b);
        connect (shaft, motor.d, B.a, J.a);
        connect ('frame'.p, motor.c, B.b, J.b);

        analysis stepResponse : Simulation {
            :>> duration = 0.3 [s];
            :>> step = 1 [ms];
            :>> method = Method::euler;
        }
    }
}
