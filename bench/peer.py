#!/usr/bin/env python3
"""solderlife against CalculiX: the same hex20 resistor, Norton creep, two cycles, one core each.

CalculiX takes 32 fixed steps a cycle, with its default direct solver. Debian's build has only SPOOLES and two
iterative solvers. The large model takes it most of an hour, and it has to shorten a step to converge there.
"""

import argparse
import tempfile
from pathlib import Path

import calculix
import measure

STEPS = 32
SIZES = {"small": 0.85, "large": 1.65}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("size", choices=SIZES, nargs="?", default="small")
    with tempfile.TemporaryDirectory(prefix="solderlife-") as scratch:
        case = measure.resistor(Path(scratch), SIZES[parser.parse_args().size])
        exact = measure.run(case, ["solver.step-tolerance=0.002", "solver.tolerance=0.001"]).energy()
        ours = sorted((measure.run(case) for _ in range(3)), key=lambda run: run.wall_s)[1]
        peer = calculix.run(case, STEPS, cutbacks=True)
    print(
        f"{ours.summary['unknowns']:,} unknowns; V1's energy in cycle 2 with small steps is {exact:.5f} MPa\n"
    )
    print("| Program | Time, s | Memory, MB | Factorisations | Error in V1's energy |\n|---|---|---|---|---|")
    for name, seconds, memory, factorisations, energy in [
        ("solderlife", ours.wall_s, ours.memory_MB, ours.count("factorisations"), ours.energy()),
        ("CalculiX", peer.wall_s, peer.peak_memory_MB, peer.factorisations, peer.energy_MPa["V1"][-1]),
    ]:
        error = 100 * (energy / exact - 1)
        print(f"| {name} | {seconds:.2f} | {memory:.0f} | {factorisations} | {error:+.2f} % |")
    speed, size = peer.wall_s / ours.wall_s, ours.memory_MB / peer.peak_memory_MB
    print(f"\n{speed:.0f} times faster, in {size:.2f} times the memory.")
    if peer.increments > 2 * STEPS:
        fair = speed * 2 * STEPS / peer.increments
        print(f"CalculiX took {peer.increments} steps. For {2 * STEPS} of them it would be {fair:.0f} times.")
    print(
        f"The floor is {ours.floor_s():.2f} s; the run takes {ours.wall_s / ours.floor_s():.2f} times that."
    )
    print(f"Its time: {ours.profile()}.")


if __name__ == "__main__":
    main()
