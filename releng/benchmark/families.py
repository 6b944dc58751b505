"""Writes the benchmark's models. The same arguments always give the same text.

Usage: python3 families.py FAMILY SIZE STEPS FOLDER
"""
import argparse
import math
import random
from pathlib import Path
from typing import Iterable, Iterator, NamedTuple

GROUND = "gnd"
PERIODS = 5


class Element(NamedTuple):
    """A kind of part, as hfg and as SPICE name it."""

    type: str
    unit: str
    letter: str


RESISTOR = Element("Resistor", "ohm", "R")
INDUCTOR = Element("Inductor", "H", "L")
CAPACITOR = Element("Capacitor", "F", "C")


class Writer:
    """Collects the declarations of one system, and draws its numbers."""

    def __init__(self) -> None:
        self.declarations: list[str] = []
        self.chance = random.Random(0)

    def around(self, middle: float, spread: float) -> str:
        """A number that lies within the given share of the middle."""
        return f"{middle * (1 + spread * self.chance.uniform(-1, 1)):.4g}"

    def add(self, *declarations: str) -> None:
        self.declarations.extend(declarations)

    def add_resource(self, head: str, members: Iterable[str]) -> None:
        self.add(f"{head} {{", *(f"    {member}" for member in members), "}")

    def save(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        body = "\n    ".join(self.declarations)
        (folder / "model.hfg").write_text(f"system Benchmark {{\n    {body}\n}}\n")


class Circuit(Writer):
    """A circuit with a sine source at one point, which is also written as a netlist."""

    def __init__(self, fed: str, seconds: float) -> None:
        super().__init__()
        self.seconds = seconds
        self.points = {GROUND}
        hertz = f"{PERIODS / seconds:g}"
        self.cards = ["Benchmark", f"Vfeed {fed} 0 SIN(0 1 {hertz})"]
        self.add(f"ground {GROUND} : Electrical;")
        self.declare(fed)
        self.add(f"part feed : VoltageSource ({GROUND} -> {fed}) = 1 [V] * sin(2 * pi * {hertz} [Hz] * time);")

    def declare(self, point: str) -> None:
        if point not in self.points:
            self.points.add(point)
            self.add(f"point {point} : Electrical;")

    def connect(self, element: Element, tail: str, head: str, value: str) -> None:
        name = f"{element.letter}{len(self.cards)}"
        self.declare(tail)
        self.declare(head)
        self.add(f"part {name} : {element.type} ({tail} -> {head}) = {value} [{element.unit}];")
        self.cards.append(f"{name} {tail} {'0' if head == GROUND else head} {value}")

    def simulate(self, probe: str, steps: int, folder: Path) -> None:
        end, step = f"{self.seconds:g}", f"{self.seconds / steps:g}"
        self.add(f"simulation run {{ duration = {end} [s]; step = {step} [s]; record {probe}.voltage; }}")
        self.save(folder)
        self.cards += [f".save v({probe})", f".tran {step} {end} uic", f".print tran v({probe})", ".end", ""]
        (folder / "model.cir").write_text("\n".join(self.cards))


def line(sections: int, steps: int, folder: Path) -> None:
    """A lossy transmission line of three parts a section, which ends in its own impedance."""
    circuit = Circuit("tap0", 100e-6)
    for section in range(sections):
        near, inner, far = f"tap{section}", f"inner{section}", f"tap{section + 1}"
        circuit.connect(RESISTOR, near, inner, circuit.around(0.1, 0.5))
        circuit.connect(INDUCTOR, inner, far, circuit.around(1e-6, 0.1))
        circuit.connect(CAPACITOR, far, GROUND, circuit.around(1e-9, 0.1))
    circuit.connect(RESISTOR, f"tap{sections}", GROUND, "31.6")
    circuit.simulate(f"tap{min(sections, 20)}", steps, folder)


def mesh(side: int, steps: int, folder: Path) -> None:
    """A square of resistors, fed at one corner, with a capacitor at each other crossing."""
    circuit = Circuit("x0y0", 10e-3)
    for y in range(side):
        for x in range(side):
            if x > 0:
                circuit.connect(RESISTOR, f"x{x - 1}y{y}", f"x{x}y{y}", circuit.around(10, 0.5))
            if y > 0:
                circuit.connect(RESISTOR, f"x{x}y{y - 1}", f"x{x}y{y}", circuit.around(10, 0.5))
            if x + y > 0:
                circuit.connect(CAPACITOR, f"x{x}y{y}", GROUND, circuit.around(1e-6, 0.5))
    inside = min(side - 1, 3)
    circuit.simulate(f"x{inside}y{inside}", steps, folder)


class Region(Writer):
    """Towns on a ring that make, store and trade power and gas."""

    def __init__(self, towns: int, hours: int, quadratic: bool) -> None:
        super().__init__()
        self.hours = hours
        self.add("operand Power, Gas;", "process Supply : -> Gas;", "process Generate : 2 Gas -> Power;",
                 "process Collect : -> Power;", "process Import : -> Power;", "process Use : Power -> ;")
        for town in range(towns):
            self.add_resource(f"machine town{town}", self.town(town % 4 == 0, quadratic))
        for town in range(towns):
            self.add_resource(f"transporter ring{town}", self.route(town, (town + 1) % towns, piped=True))
            self.add_resource(f"transporter chord{town}", self.route(town, (town + 3) % towns, piped=False))

    def profile(self, peak: float, peak_hour: int, least: float) -> str:
        """A limit that follows the time of day; a constant where there are no hours."""
        size = float(self.around(peak, 0.4))
        shares = (max(least, math.cos(math.tau * (hour - peak_hour) / 24)) for hour in range(self.hours))
        values = ", ".join(self.around(size * share, 0.1) for share in shares)
        return f"series({values})" if values else f"{size:g}"

    def town(self, has_well: bool, quadratic: bool) -> Iterator[str]:
        if has_well:
            yield f"does Supply {{ max = 400; cost = {self.around(11, 0.3)}; }}"
        curve = f" quadraticCost = {self.around(0.05, 0.8)};" if quadratic else ""
        yield f"does Generate {{ max = {self.around(45, 0.5)}; cost = {self.around(5.5, 0.6)};{curve} }}"
        yield f"does Collect {{ max = {self.profile(40, 12, 0)}; }}"
        yield "does Import { cost = 500; }"
        yield f"does Use {{ rate = {self.profile(45, 18, 0.5)}; }}"
        yield f"stores Power {{ max = {self.around(45, 0.8)}; cost = 0.02; }}"
        yield "stores Gas { initial = 100; max = 200; }"

    def route(self, one: int, other: int, piped: bool) -> Iterator[str]:
        for way in (f"from town{one} to town{other}", f"from town{other} to town{one}"):
            yield f"carries Power {way} {{ max = 25; cost = {self.around(0.3, 0.7)}; }}"
            if piped:
                yield f"carries Gas {way} {{ duration = 1; max = 150; cost = 0.2; }}"


def grid(towns: int, steps: int, folder: Path, quadratic: bool = False) -> None:
    """The least-cost plan of a region, hour by hour."""
    region = Region(towns, steps, quadratic)
    region.add(f"optimization plan {{ steps = {steps}; step = 1; }}")
    region.save(folder)


def grid_quadratic(towns: int, steps: int, folder: Path) -> None:
    """The same, with generators that cost more as they near their limit."""
    grid(towns, steps, folder, quadratic=True)


def structure(capabilities: int, _steps: int, folder: Path) -> None:
    """A region with no study. Four towns have 41 capabilities, so the count is rounded up."""
    Region(4 * math.ceil(capabilities / 41), 0, False).save(folder)


FAMILIES = {"line": line, "mesh": mesh, "grid": grid, "grid-quadratic": grid_quadratic, "structure": structure}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Writes model.hfg, and for a circuit model.cir.")
    parser.add_argument("family", choices=FAMILIES)
    parser.add_argument("size", type=int)
    parser.add_argument("steps", type=int)
    parser.add_argument("folder", type=Path)
    call = parser.parse_args()
    FAMILIES[call.family](call.size, call.steps, call.folder)
