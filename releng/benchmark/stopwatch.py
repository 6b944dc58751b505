"""Runs a command, and prints its seconds, CPU seconds and peak kilobytes last on standard error.

A child inherits its parent's peak memory, so this small process stands between the benchmark and each command.
"""
import os
import sys
import time

began = time.perf_counter()
try:
    child = os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ)
except OSError as error:
    sys.exit(f"it cannot be started: {error.strerror}")
_, status, usage = os.wait4(child, 0)
print(f"\n{time.perf_counter() - began} {usage.ru_utime + usage.ru_stime} {usage.ru_maxrss}", file=sys.stderr)
sys.exit(os.waitstatus_to_exitcode(status))
