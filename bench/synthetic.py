"""Synthetic inputs of any size, and a run of the program on them, for limits.py and readers.py."""

import itertools
import os
import struct
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from measure import PROGRAM

CYCLE = '<cycle low="-40 C" high="125 C" ramp="15 min" dwell="15 min" count="1"/>'
POINT = '<point material="SnPb" mode="shear" strain-per-degree="300 ppm/K"/>'
FIELD = ["field", "--scale=3000", "--shape=4"]
NORRIS_LANDZBERG = "--norris-landzberg=SnPb --test-low=0C --test-high=100C --test-ramp=9min --test-dwell=9min"


@dataclass
class Trial:
    """A command line, and its files by name. A number stands for a sparse file of that many bytes."""

    words: list[str]
    files: dict[str, str | bytes | int]


@dataclass
class Outcome:
    status: int
    message: str  # the last line of standard error
    cpu_s: float
    wall_s: float
    memory_MB: float


def run_in(folder: Path, words: list[str], cap_MB: int | None) -> Outcome:
    cap = ["prlimit", f"--as={cap_MB * 10**6}"] if cap_MB else []
    command = ["/usr/bin/time", "-q", "-o", "peak", "-f", "%M", *cap, PROGRAM, *words]
    started, before = time.monotonic(), os.times()
    done = subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
    wall, after = time.monotonic() - started, os.times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    message = done.stderr.decode().strip().rpartition("\n")[2]
    return Outcome(done.returncode, message, cpu, wall, int((folder / "peak").read_text()) * 1024 / 1e6)


def attempt(trial: Trial, cap_MB: int | None = None, repeats: int = 1) -> Outcome:
    """The run that took the least processor time. `cap_MB` limits the address space."""
    with tempfile.TemporaryDirectory(prefix="solderlife-") as scratch:
        for name, content in trial.files.items():
            with open(Path(scratch, name), "wb") as file:
                if isinstance(content, int):
                    file.truncate(content)
                else:
                    file.write(content.encode() if isinstance(content, str) else content)
        runs = [run_in(Path(scratch), trial.words, cap_MB) for _ in range(repeats)]
        return min(runs, key=lambda outcome: outcome.cpu_s)


def lines(count: int, line: Callable[[int], str]) -> str:
    return "".join(line(i) + "\n" for i in range(count))


def case(body: str, command: str = "check", *options: str) -> Trial:
    return Trial([command, "case.xml", *options], {"case.xml": f'<case version="1">\n{body}\n</case>\n'})


def with_files(trial: Trial, files: dict[str, str | bytes | int]) -> Trial:
    return Trial(trial.words, trial.files | files)


def meshed(name: str, content: str | bytes | int, more: str = "") -> Trial:
    body = f'<mesh file="{name}" unit="mm"/><region set="all" material="SnPb"/>{CYCLE}{more}'
    return with_files(case(body), {name: content})


def tabled(content: str | int, *words: str) -> Trial:
    """The table's name follows the last word."""
    return Trial([*words, "table.csv"], {"table.csv": content})


def modulus_table(points: int) -> str:
    table = ";".join(f"{9000 + i} MPa @ {200 + 250 * i / points} K" for i in range(points))
    return f'<material name="SnPb"><elastic E="{table}"/></material>'


def mission(kinds: int) -> Trial:
    rows = lines(kinds, lambda i: f"kind {i},0.01,{10 + i}")
    return tabled("name,cycles per day,factor\n" + rows, *FIELD, "--mission")


def records(rows: Iterable[tuple[float, ...]], separator: str = " ") -> bytes:
    return "".join(separator.join(map(str, row)) + "\n" for row in rows).encode()


class Block:
    """A block of bricks, 20 by 20 in plan. Nodes and bricks are rows that start with their number."""

    def __init__(self, bricks: int) -> None:
        layers = bricks // 400
        points = itertools.product(range(layers + 1), range(21), range(21))
        self.nodes = [(n, x / 7, y / 7, z / 7) for n, (z, y, x) in enumerate(points, 1)]
        firsts = (1 + x + 21 * y + 441 * z for z in range(layers) for y in range(20) for x in range(20))
        corners = (0, 1, 22, 21, 441, 442, 463, 462)
        self.bricks = [(n, *(first + corner for corner in corners)) for n, first in enumerate(firsts, 1)]

    def inp(self) -> bytes:
        nodes, bricks = records(self.nodes, ", "), records(self.bricks, ", ")
        return b"*NODE\n" + nodes + b"*ELEMENT, TYPE=C3D8, ELSET=block\n" + bricks

    def msh(self, version: str, binary: bool) -> bytes:
        def rows(layout: str, values: Iterable[tuple[float, ...]]) -> bytes:
            return b"".join(struct.pack("=" + layout, *row) for row in values) if binary else records(values)

        node_count, count = len(self.nodes), len(self.bricks)
        if version == "2.2":
            nodes = records([(node_count,)]) + rows("i3d", self.nodes)
            tags = (1, 1) if binary else (5, 2, 1, 1)
            bricks = records([(count,)]) + rows("3i", [(5, count, 2)] if binary else [])
            bricks += rows("11i", ((brick[0], *tags, *brick[1:]) for brick in self.bricks))
        else:
            nodes = rows("4Q3iQ", [(1, node_count, 1, node_count, 3, 1, 0, node_count)])
            nodes += rows("Q", (node[:1] for node in self.nodes)) + rows(
                "3d", (node[1:] for node in self.nodes)
            )
            bricks = rows("4Q3iQ", [(1, count, 1, count, 3, 1, 5, count)]) + rows("9Q", self.bricks)
        form = f"{version} {binary:d} 8\n".encode() + rows("i", [(1,)] if binary else [])
        sections = {b"MeshFormat": form, b"Nodes": nodes, b"Elements": bricks}
        return b"".join(b"$%s\n%s\n$End%s\n" % (name, body, name) for name, body in sections.items())
