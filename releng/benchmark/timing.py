"""Times whole processes."""
import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import NamedTuple, Sequence

Command = Sequence[object]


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
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as messages:
        began = time.perf_counter()
        try:
            process = subprocess.Popen(words, stdin=subprocess.DEVNULL, stdout=output, stderr=messages)
        except OSError as error:
            raise Failure(f"{words[0]} cannot be started: {error.strerror}") from error
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        messages.seek(0)
        if process.returncode != 0:
            raise Failure(f"{Path(words[0]).name} ended with {process.returncode}: {messages.read()[-500:]}")
        return Timing(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, output.read())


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
