"""The rows of the benchmark: what each one times, beside what, and how its answer is checked."""
import json
import os
import re
import sys
from functools import cached_property
from pathlib import Path
from typing import Callable, NamedTuple, Optional

from families import FAMILIES
from timing import Command, Failure, Timing, run, side_by_side

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
MOTOR = ROOT / "examples/physical/motor.hfg"

# ngspice's default relative tolerance is 1e-3, and the source has an amplitude of 1 V.
VOLTS_APART = 1e-3
OBJECTIVES_APART = 1e-6
# Peak memory varies by a few percent between equal runs, as the compiler and collector do.
SAME_MEMORY = 1.1
# Short runs are cheap and noisy, so they are repeated this many times as often.
SHORT_REPEATS = 5


class Result(NamedTuple):
    """Our run beside its peer's, with the most that the ratio and our memory may be."""

    work: str
    ours: Timing
    peer_name: str
    peer: Timing
    most_ratio: float
    most_megabytes: Optional[float]
    answers: str
    agree: bool


class Bench:
    """Runs rows with one installed command, in one scratch folder."""

    def __init__(self, home: Path, scratch: Path, ready: Optional[Path], repeats: int) -> None:
        self.hfg = home / "bin/hfg"
        self.jar = home / "lib/hfg.jar"
        self.scratch = scratch
        self.results = scratch / "results"
        self.ready = ready
        self.repeats = repeats
        # First use makes the class archive and unpacks the native libraries, which no row counts.
        run([*self.solve(self.model("grid", 8, 4)), "--solver", "ortools"])

    def model(self, family: str, size: int, steps: int) -> Path:
        """A ready-made model if there is one, and otherwise one of our own."""
        name = f"{family}-{size}-{steps}"
        if self.ready and (self.ready / name).is_dir():
            return self.ready / name / "model.hfg"
        FAMILIES[family](size, steps, self.scratch / name)
        return self.scratch / name / "model.hfg"

    def solve(self, model: Path, folder: str = "ours") -> Command:
        return [self.hfg, "run", model, "--out", self.results / folder]

    def result(self, name: str, folder: str = "ours") -> str:
        """The text of a file that the newest study wrote."""
        return max((self.results / folder).glob(f"*/{name}"), key=os.path.getmtime).read_text()

    def last_value(self, folder: str = "ours") -> float:
        return float(self.result("results.csv", folder).splitlines()[-1].split(",")[1])

    @cached_property
    def java(self) -> Command:
        """The start of a call to one of the peers in src."""
        tools = Path(os.environ["JAVA_HOME"], "bin") if os.environ.get("JAVA_HOME") else Path()
        classes = self.scratch / "classes"
        run([tools / "javac", "-proc:none", "-cp", self.jar, "-d", classes, *HERE.glob("src/**/*.java")])
        return [tools / "java", "-cp", f"{classes}{os.pathsep}{self.jar}"]

    def circuit(self, family: str, size: int, steps: int, ratio: float, megabytes: Optional[float]) -> Result:
        model = self.model(family, size, steps)
        ours, peer = side_by_side([self.solve(model), ["ngspice", "-b", model.with_suffix(".cir")]], self.repeats)
        volts = self.last_value()
        theirs = float(re.findall(r"^\d+\t\S+\t(\S+)", peer.output, re.MULTILINE)[-1])
        return Result(f"`{family} {size} {steps}`", ours, "ngspice", peer, ratio, megabytes,
                      f"{volts:.5f} V; {theirs:.5f} V", abs(volts - theirs) <= VOLTS_APART)

    def plan(self, work: str, model: Path, peer_name: str, peer_call: Command, ratio: float,
             megabytes: Optional[float]) -> Result:
        ours, peer = side_by_side([self.solve(model), peer_call], self.repeats)
        cost = json.loads(self.result("summary.json"))["objective"]
        theirs = float(peer.output.splitlines()[-1])
        return Result(work, ours, peer_name, peer, ratio, megabytes,
                      f"{cost:.3f}; {theirs:.3f}", abs(cost - theirs) <= OBJECTIVES_APART * abs(theirs))

    def grid(self) -> Result:
        model, mps = self.model("grid", 100, 168), self.scratch / "grid.mps"
        run([self.hfg, "export", model, "--format", "mps", "--out", mps])
        highs = [sys.executable, HERE / "highs_alone.py", native_library("highs"), mps]
        return self.plan("`grid 100 168`", model, "HiGHS alone", highs, 1.25, 3072)

    def grid_quadratic(self) -> Result:
        model, request = self.model("grid-quadratic", 40, 96), self.scratch / "request.bin"
        run([*self.java, "org.hfg.benchmark.PdlpRequest", model, request])
        pdlp = [*self.java, "org.hfg.benchmark.PdlpAlone", native_library("jniortools"), request]
        return self.plan("`grid-quadratic 40 96`", model, "PDLP alone", pdlp, 1.5, None)

    def structure(self) -> Result:
        sizes = (100_000, 10_000)
        timings = side_by_side([[self.hfg, "structure", self.model("structure", size, 0), "--json"]
                                for size in sizes], self.repeats)
        counts = [json.loads(timing.output)["counts"] for timing in timings]
        # Both are rings of the same four towns, so each capability has as many sequences.
        alike = counts[0]["sequences"] * counts[1]["capabilities"] == counts[1]["sequences"] * counts[0]["capabilities"]
        return Result("`structure` of 100,000", timings[0], "10,000", timings[1], 10, 1536,
                      "; ".join(f"{count['sequences']:,} sequences" for count in counts),
                      alike and all(count["capabilities"] >= size for count, size in zip(counts, sizes)))

    def check(self) -> Result:
        ours, peer = side_by_side([[self.hfg, "check", MOTOR], [*self.java, "org.hfg.benchmark.BareParse", MOTOR]],
                                  SHORT_REPEATS * self.repeats)
        return Result("`check` of the motor", ours, "Bare Xtext parse", peer, 1.5, None, "No errors", True)

    def steps(self) -> Result:
        ours, peer = side_by_side([self.solve(self.model("line", 20, 2_000_000)),
                                   self.solve(self.model("line", 20, 200_000), "short")], self.repeats)
        volts, theirs = self.last_value(), self.last_value("short")
        return Result("`line 20 2000000`", ours, "A tenth of the steps", peer, 10, SAME_MEMORY * peer.megabytes,
                      f"{volts:.5f} V; {theirs:.5f} V", abs(volts - theirs) <= VOLTS_APART)


def native_library(name: str) -> Path:
    """One of the libraries that hfg has unpacked, so that the peer is the very same build."""
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "hfg")
    found = sorted(cache.glob(f"ortools-*/lib{name}.*"))
    if not found:
        raise Failure(f"{cache} holds no library {name}")
    return found[-1]


ROWS: dict[str, Callable[[Bench], Result]] = {
    "line": lambda bench: bench.circuit("line", 10_000, 5_000, 0.33, 1024),
    "mesh": lambda bench: bench.circuit("mesh", 50, 2_000, 0.10, None),
    "grid": Bench.grid,
    "grid-quadratic": Bench.grid_quadratic,
    "structure": Bench.structure,
    "check": Bench.check,
    "steps": Bench.steps,
}
