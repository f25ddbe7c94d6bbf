#!/usr/bin/env python3
"""Time and memory against size and ranks, and a projection: the resistor, Garofalo creep, two cycles."""

import argparse
import math
import tempfile
from pathlib import Path

import measure
import projection


def exponents(small: measure.Measurement, large: measure.Measurement) -> str:
    growth = math.log(large.summary["unknowns"] / small.summary["unknowns"])
    return (
        f"Up to {large.summary['unknowns']:,} unknowns, time grows with exponent "
        f"{math.log(large.wall_s / small.wall_s) / growth:.2f} and memory with "
        f"{math.log(large.memory_MB / small.memory_MB) / growth:.2f}. The time there: {large.profile()}."
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "refine", nargs="*", type=float, default=[0.7, 1.5, 3.3], help="the resistor's refine values, rising"
    )
    parser.add_argument("--method", default="direct", choices=["direct", "multigrid"])
    parser.add_argument("--element", default="hex8")
    given = parser.parse_args()
    settings = [f"solver.method={given.method}"]
    alone, paired = [], []
    print(measure.HEADER)
    with tempfile.TemporaryDirectory(prefix="solderlife-") as scratch:
        cases = [
            measure.resistor(Path(scratch), refine, "garofalo", given.element) for refine in given.refine
        ]
        for case in cases:
            alone.append(measure.run(case, settings))
            print(alone[-1].row(case.stem), flush=True)
            paired.append(measure.run(case, settings, ranks=2))
            print(paired[-1].row(f"{alone[-1].wall_s / paired[-1].wall_s:.2f} times faster"), flush=True)
        middle = (len(cases) - 1) // 2
        spread = [paired[middle], *(measure.run(cases[middle], settings, ranks) for ranks in (4, 8))]
    print("\nOn two ranks:", *(exponents(*pair) for pair in zip(paired, paired[1:])), sep="\n")
    projection.show(alone[-1], paired[-1], spread)


if __name__ == "__main__":
    main()
