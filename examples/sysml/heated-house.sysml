package HouseModel {
    private import HFG::*;
    private import SI::h;
    private import SI::K;
    private import SI::kW;

    attribute EUR : BaseUnit;
    attribute kWh : Unit;

    item def Power :> Operand { :>> unit = kWh; }

    action def Buy :> Capability { out item power : Power; }
    action def Pump :> Capability { in item power : Power; }

    part HeatedHouse {
        doc /* A heat pump keeps a house warm at the least cost, written wholly in SysML v2. It is the
             * same model as planning/heated-house.hfg, and has the same optimum.
             */

        attribute cop = 3 { doc /* The heat that the pump delivers for each unit of power. */ }

        part meter {
            doc /* The connection to the grid, with a small battery. */
            perform action buy : Buy {
                :>> max = 3 [kW];
                :>> cost = series((20, 18, 18, 25, 45, 40, 30, 28, 35, 55, 48, 26)) * 0.01 [EUR/kWh];
            }
            perform action pump : Pump;
            item battery : Power, Store { :>> max = 4 [kWh]; }
        }

        part outside : Ground;
        port room : Thermal { :>> min = 18 [K]; :>> max = 23 [K]; }
        port wall : Thermal;

        part heater : HeatSource { :>> min = 0 [kW]; }
        part air : HeatCapacity { :>> value = 4 [kWh/K]; :>> initial = 19 [K]; }
        part plaster : ThermalResistor { :>> value = 1.5 [K/kW]; }
        part masonry : HeatCapacity { :>> value = 12 [kWh/K]; :>> initial = 15 [K]; }
        part insulation : ThermalResistor { :>> value = 5 [K/kW]; }
        part windows : ThermalResistor { :>> value = 12 [K/kW]; }

        connect (room, heater.b, air.a, plaster.a, windows.a);
        connect (wall, plaster.b, masonry.a, insulation.a);
        connect (outside.p, heater.a, air.b, masonry.b, insulation.b, windows.b);

        assert constraint heatPump : StepConstraint { heater.heatFlow == cop * meter.pump.startRate }

        analysis day : Optimization {
            :>> steps = 12;
            :>> step = 2 [h];
            assert constraint bill { optimum <= 8 [EUR] }
            assert constraint warmWalls { min(wall.temperature) >= 14 [K] }
        }
    }
}
