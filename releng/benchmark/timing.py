"""Times whole processes."""
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple, Sequence

Command = Sequence[object]
STOPWATCH = Path(__file__).with_name("stopwatch.py")


class Timing(NamedTuple):
    """What a process took, from its start to its end, and what it printed."""

    seconds: float
    cpu_seconds: float
    megabytes: float
    output: str


class Failure(Exception):
    """A process that could not start, or ended with an error."""


def run(command: Command) -> Timing:
    """Runs a command once. The memory is the peak of its resident set."""
    words = [str(word) for word in command]
    with tempfile.TemporaryFile("w+") as output:
        ended = subprocess.run([sys.executable, "-S", STOPWATCH, *words], check=False, text=True,
                               stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.PIPE)
        if ended.returncode != 0:
            raise Failure(f"{Path(words[0]).name} failed: {ended.stderr[-500:]}")
        seconds, cpu_seconds, kilobytes = map(float, ended.stderr.split()[-3:])
        output.seek(0)
        return Timing(seconds, cpu_seconds, kilobytes / 1024, output.read())


def side_by_side(commands: Sequence[Command], repeats: int) -> list[Timing]:
    """Runs the commands in turn, so that a change in the machine's load meets them all."""
    rounds = [[run(command) for command in commands] for _ in range(repeats)]
    return [
        Timing(
            statistics.median(timing.seconds for timing in timings),
            statistics.median(timing.cpu_seconds for timing in timings),
            max(timing.megabytes for timing in timings),
            timings[-1].output,
        )
        for timings in zip(*rounds)
    ]
