package org.hfg.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hfg.language.StandardLibrary;
import org.hfg.model.Capability;
import org.hfg.model.Connection;
import org.hfg.model.Controller;
import org.hfg.model.ElementType;
import org.hfg.model.NamedElement;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.Resource;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Transition;
import org.hfg.model.query.Declarations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tools alone turn an empty file into a model that reads as though it had been typed. */
class AuthoringTest {
  private static final String SUPPLY_NETWORK =
      """
      system System1 {
          operand Water {
              state state1;
              transition transition1 : -> state1 on Draw;
          }

          process Draw : -> Water;

          machine well {
              does Draw { cost = 2; }
          }
          buffer tower {
              stores Water;
          }

          transporter transporter1 {
              carries Water from well to tower;
          }

          controller 'water board' {
              controls well, tower;
          }

          constraint cap : well.Draw.start <= 3;

          optimization optimization1 {
              steps = 10;
              step = 1;
          }
      }
      """;

  @TempDir Path folder;

  @Test
  void drawsTheMotor() {
    Desk desk = Desk.of(folder, "");
    desk.elements.addDeclaration(desk.root(), "SYSTEM");
    desk.label("System1", "DcMotor");
    desk.elements.addDeclaration(desk.system(), "PARAMETER");
    desk.label("p1", "ka = 0.1 [rad/(V*s)]");
    point(desk, "Electrical", true, "gnd");
    List.of("supply", "winding", "armature")
        .forEach(name -> point(desk, "Electrical", false, name));
    point(desk, "Rotational", true, "frame");
    point(desk, "Rotational", false, "shaft");
    part(desk, "VoltageSource", "source1", "Vs", "gnd", "supply");
    part(desk, "Resistor", "R1", "R", "supply", "winding");
    part(desk, "Inductor", "L1", "L = 10 mH", "winding", "armature");
    part(
        desk, "Transformer", "transformer1", "motor = 1 / ka", "armature", "gnd", "frame", "shaft");
    part(desk, "RotaryDamper", "B1", "B = 0.1 [N*m*s/rad]", "shaft", "frame");
    part(desk, "Inertia", "J1", "J = 5 [kg*m^2]", "shaft", "frame");
    desk.elements.addDeclaration(desk.system(), "SIMULATION");
    desk.answering("duration = 0.3 s").elements.editSetting(desk.find("simulation1"));
    assertEquals(
        """
        system DcMotor {
            param ka = 0.1 [rad/(V*s)];

            ground gnd : Electrical;
            point supply, winding, armature : Electrical;
            ground frame : Rotational;
            point shaft : Rotational;

            part Vs : VoltageSource (gnd -> supply) = 1 [V];
            part R : Resistor (supply -> winding) = 1 [ohm];
            part L : Inductor (winding -> armature) = 10 [mH];
            part motor : Transformer (armature -> gnd, frame -> shaft) = 1 / ka;
            part B : RotaryDamper (shaft -> frame) = 0.1 [N*m*s/rad];
            part J : Inertia (shaft -> frame) = 5 [kg*m^2];

            simulation simulation1 {
                duration = 0.3 [s];
                step = 1 [ms];
            }
        }
        """,
        desk.saved());
    assertEquals(List.of(), desk.problems());
  }

  @Test
  void drawsASupplyNetworkWithANet() {
    Desk desk = Desk.of(folder, "");
    add(desk, "MACHINE", "machine1", "well");
    add(desk, "BUFFER", "buffer1", "tower");
    add(desk, "OPERAND", "Operand1", "Water");
    add(desk, "PROCESS", "Process1", "Draw");
    desk.edges.addArc(desk.find("Draw"), desk.find("Water"));
    desk.edges.addAllocation(
        desk.find(Resource.class, "well"), desk.find(TransformationProcess.class, "Draw"));
    desk.answering("cost = 2").elements.editSetting(desk.all(Capability.class).get(0));
    desk.elements.addStore(desk.find(Resource.class, "tower"));
    desk.answering("carries Water", "(a new transporter)")
        .edges
        .addFlow(desk.find("well"), desk.find("tower"));
    add(desk, "CONTROLLER", "controller1", "'water board'");
    desk.edges.addControl(desk.find(Controller.class, "water board"), desk.find("well"));
    desk.edges.addControl(desk.find(Controller.class, "water board"), desk.find("tower"));
    desk.elements.addDeclaration(desk.find("Water"), "STATE");
    desk.elements.addDeclaration(desk.find("Water"), "TRANSITION");
    desk.edges.addArc(desk.find("transition1"), desk.find("state1"));
    desk.answering("Draw").elements.addSynchronization(desk.find(Transition.class, "transition1"));
    desk.elements.addDeclaration(desk.system(), "OPTIMIZATION");
    desk.answering("cap : well.Draw.start <= 3")
        .elements
        .addStatement(desk.system(), "constraint", "");
    assertEquals(SUPPLY_NETWORK, desk.saved());
    assertEquals(List.of(), desk.problems());
  }

  @Test
  void givesEveryTypeOfPartAValueInTheRightUnit() {
    Desk desk =
        Desk.of(
            folder,
            "domain Magnetic { across mmf [A]; through rate [V*s/s]; }\n"
                + Stream.of("resistance", "conductance", "capacitance", "inductance", "stiffness")
                    .map(kind -> "element " + kind + " : " + kind + " in Magnetic;\n")
                    .collect(Collectors.joining()));
    List<ElementType> types =
        new ArrayList<>(Declarations.of(StandardLibrary.file().root(), ElementType.class));
    types.addAll(desk.all(ElementType.class));
    for (ElementType type : types.stream().filter(each -> each.getDomain() != null).toList()) {
      desk.elements.addPoint(desk.root(), type.getDomain().getName(), true);
      desk.elements.addPart(desk.root(), type.getName());
      List<Part> parts = desk.all(Part.class);
      Point ground =
          desk.all(Point.class).stream()
              .filter(
                  point ->
                      point.getDeclaration().isGround()
                          && point
                              .getDeclaration()
                              .getDomain()
                              .getName()
                              .equals(type.getDomain().getName()))
              .findFirst()
              .orElseThrow();
      desk.edges.addWire(Nodes.pin(parts.get(parts.size() - 1), 0), Nodes.of(ground));
    }
    assertEquals(29, desk.all(Connection.class).size());
    assertEquals(
        List.of(),
        desk.resource.snapshot().diagnostics().stream()
            .filter(each -> each.code().contains("unit"))
            .toList());
  }

  @Test
  void followsTheIndentationAndTheLineEndsOfTheFile() {
    Desk desk = Desk.of(folder, "system S {\r\n\tbuffer b; // b\r\n}");
    desk.elements.addDeclaration(desk.system(), "SIMULATION");
    desk.elements.addDeclaration(desk.root(), "BLOCK");
    assertEquals(
        "block Block1 {\r\n}\r\n\r\nsystem S {\r\n\tbuffer b; // b\r\n\r\n\tsimulation simulation1 {\r\n\t\tduration = 1 [s];\r\n\t\tstep = 1 [ms];\r\n\t}\r\n}",
        desk.saved());
  }

  @Test
  void putsAnImportAboveTheDocumentationOfWhatFollows() {
    Desk.write(folder.resolve("parts.hfg"), "block B { }\n");
    Desk desk = Desk.of(folder, Samples.CIRCUIT);
    desk.answering("\"parts.hfg\"").elements.addStatement(desk.root(), "import", "");
    assertEquals(
        Samples.with(Samples.CIRCUIT, "/** One stage", "import \"parts.hfg\";\n\n/** One stage"),
        desk.saved());
  }

  @Test
  void unfoldsAOneLineBodyForASecondCapability() {
    Desk desk = Desk.of(folder, Samples.SUPPLY);
    desk.answering("carries Power", "cable").edges.addFlow(desk.find("well"), desk.find("plant"));
    assertEquals(
        Samples.with(
            Samples.SUPPLY,
            "{ carries Power from well to plant; }",
            "{\n        carries Power from well to plant;\n        carries mode1 : Power from well to plant;\n    }"),
        desk.saved());
  }

  @Test
  void givesAnOperandOfASharedLineItsOwnNet() {
    Desk desk = Desk.of(folder, Samples.SUPPLY);
    NamedElement power = desk.find("Power");
    desk.elements.addDeclaration(desk.find("Water"), "STATE");
    assertEquals(
        Samples.with(
            Samples.SUPPLY,
            "Water, Power;",
            "Water {\n        state state1;\n    }\n    operand Power;"),
        desk.saved());
    assertSame(power, desk.find("Power"));
  }

  @Test
  void pastesAPartWithoutItsWires() {
    Desk desk = Desk.of(folder, Samples.CIRCUIT);
    desk.elements.addCopy(desk.system(), EcoreUtil.copy(desk.find("RL")));
    assertEquals(
        Samples.with(
            Samples.CIRCUIT,
            "// worst case\n",
            "// worst case\n    part RL1 : Resistor = 10 [kohm];\n"),
        desk.saved());
  }

  @Test
  void changesNothingWhenTheUserCancels() {
    Desk desk = Desk.of(folder, Samples.SUPPLY);
    desk.answering("carries Water").edges.addFlow(desk.find("well"), desk.find("tank"));
    assertEquals(Samples.SUPPLY, desk.saved());
  }

  private static void add(Desk desk, String template, String given, String label) {
    desk.elements.addDeclaration(desk.root(), template);
    desk.label(given, label);
  }

  private static void point(Desk desk, String domain, boolean ground, String name) {
    desk.elements.addPoint(desk.system(), domain, ground);
    desk.label(ground ? "gnd1" : "n1", name);
  }

  private static void part(Desk desk, String type, String given, String label, String... points) {
    desk.elements.addPart(desk.system(), type);
    for (int pin = 0; pin < points.length; pin++) {
      desk.wire(given, pin, points[pin]);
    }
    desk.label(given, label);
  }
}
