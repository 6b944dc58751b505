"""Solves an MPS file with HiGHS, by its own reader and default options, and prints the optimum last.

Usage: python3 highs_alone.py LIBRARY FILE
"""
import ctypes
import sys

OPTIMAL = 7


def solve(library: str, mps: str) -> float:
    highs = ctypes.CDLL(library)
    highs.Highs_create.restype = ctypes.c_void_p
    highs.Highs_getObjectiveValue.restype = ctypes.c_double
    instance = ctypes.c_void_p(highs.Highs_create())
    highs.Highs_readModel(instance, mps.encode())
    highs.Highs_run(instance)
    if highs.Highs_getModelStatus(instance) != OPTIMAL:
        sys.exit("HiGHS found no optimum.")
    ctypes.CDLL(None).fflush(None)
    return highs.Highs_getObjectiveValue(instance)


if __name__ == "__main__":
    print(solve(*sys.argv[1:]))
