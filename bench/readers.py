#!/usr/bin/env python3
"""How each reader's processor time and peak memory grow with its input: bench/readers.py [WORD]...

Both are given above the same command on a tiny input. It fails if ten times the input costs over twenty times
as much. With words, only the readers whose names hold one are run.
"""

import datetime
import functools
import json
import random
import sys
from collections.abc import Callable
from dataclasses import dataclass

from synthetic import (
    CYCLE,
    FIELD,
    NORRIS_LANDZBERG,
    POINT,
    Block,
    Outcome,
    Trial,
    attempt,
    case,
    lines,
    meshed,
)
from synthetic import mission, modulus_table, tabled, with_files

# Smaller differences from the tiny input are lost in the start-up's scatter.
LEAST_S, LEAST_MB = 0.03, 1.0
# The last thing that is looked up in a mesh, so that the run stops once the mesh is read and checked.
STOP = '<fix set="all" along="xyz"/><average set="stop"/>'
STOPPED = 'no set of elements "stop"'

block = functools.cache(Block)


@dataclass
class Reader:
    name: str
    sizes: list[int]  # a tiny one, then a usual one and its multiples by ten
    make: Callable[[int], Trial]
    stop: str = ""  # words of the refusal that ends the run after reading; without them it must succeed


def trapezoid(second: int) -> float:
    return min(max(abs(second % 3600 - 1800) * 165 / 900 - 122.5, -40), 125)


def log(rows: int, dated: bool = False) -> str:
    noise, start = random.Random(1), datetime.datetime(2024, 1, 13)

    def row(i: int) -> str:
        heat = f"{trapezoid(10 * i):.1f},{trapezoid(10 * i) + noise.gauss(0, 0.3):.2f}"
        if not dated:
            return f"{10 * i},{heat}"
        when = start + datetime.timedelta(seconds=10 * i)
        return f"{when:%d.%m.%Y;%H:%M:%S};" + heat.replace(",", ";").replace(".", ",")

    return ("Date;Time;Set (°C);Board (°C)\n" if dated else "Time (s),Set (C),Board (C)\n") + lines(rows, row)


def logged(text: str) -> Trial:
    return with_files(case(POINT + '<cycle log="log.csv" count="1"/>', "point"), {"log.csv": text})


def lives(rows: int) -> Trial:
    draw = random.Random(1)
    table = lines(rows, lambda i: f"{draw.weibullvariate(3000, 4):.1f},{'FFS'[i % 3]}")
    return tabled(f"cycles,status\n{table}9,stop\n", "weibull")


def laminate(rows: int) -> Trial:
    def export(signal: str, value: Callable[[float], float]) -> bytes:
        head = f"Size\t2\tmm\nSig1\tTemperature (°C)\nSig2\t{signal}\nStartOfData\n"
        table = lines(rows, lambda i: f"{20 + 245 * i / rows:.5f}\t{value(245 * i / rows):.5f}")
        return (head + table).encode("utf-16")

    dma = export("Storage Modulus (MPa)", lambda rise: 18000 - 50 * rise)
    tma = export("Dimension Change (µm)", lambda rise: 0.1 * rise)
    return Trial(["laminate", "--dma=dma.txt", "--tma=tma.txt", "--at=90C"], {"dma.txt": dma, "tma.txt": tma})


def result(entries: int) -> Trial:
    text = json.dumps({"format": 1, "cycles": [{"energy_MPa": i / 7} for i in range(entries)]}, indent=2)
    return Trial(["field", "--test-life=a.json", "--factor=2", "--cycles-per-day=1"], {"a.json": text})


def materials(count: int) -> Trial:
    own = '<material name="m{}"><elastic E="9 GPa" nu="0.3"/></material>'
    return case(POINT + CYCLE + lines(count // 2, own.format), "point")


def supports(count: int) -> Trial:
    sets = lines(count, lambda i: f"*NSET,NSET=set{i}\n{i % 800 + 1}").encode()
    return meshed(
        "a.inp", block(400).inp() + sets, lines(count, '<fix set="set{}" along="z"/>'.format) + STOP
    )


def mesh_reader(name: str, write: Callable[[Block], bytes]) -> Reader:
    return Reader(
        f"{name}, bricks",
        [400, 20000, 200000],
        lambda n: meshed("a" + name[:4], write(block(n)), STOP),
        STOPPED,
    )


LOG_ROWS = [1000, 50000, 500000]
READERS = [
    Reader("Case, materials' elements", [2, 90, 900, 9000], materials),
    Reader("Case, supports and their sets", [1, 90, 900, 9000], supports, STOPPED),
    Reader("Table, points", [2, 100, 1000, 10000], lambda n: case(POINT + CYCLE + modulus_table(n), "point")),
    Reader("Chamber log in seconds, rows", LOG_ROWS, lambda n: logged(log(n))),
    Reader("Chamber log with dates and decimal commas, rows", LOG_ROWS, lambda n: logged(log(n, True))),
    Reader("Field log, rows", LOG_ROWS, lambda n: tabled(log(n), *FIELD, *NORRIS_LANDZBERG.split(), "--log")),
    Reader("Test lives, rows", [3, 100, 1000, 10000, 100000, 1000000], lives, 'status is "stop"'),
    Reader("Mission, kinds", [1, 10, 100, 1000], mission),
    Reader("DMA and TMA exports in UTF-16, rows", [200, 2000, 20000, 200000], laminate),
    Reader("Result in JSON, entries", [1, 3000, 30000, 300000], result, "life"),
    mesh_reader(".inp", Block.inp),
    mesh_reader(".msh 2.2 text", lambda mesh: mesh.msh("2.2", False)),
    mesh_reader(".msh 2.2 binary", lambda mesh: mesh.msh("2.2", True)),
    mesh_reader(".msh 4.1 text", lambda mesh: mesh.msh("4.1", False)),
    mesh_reader(".msh 4.1 binary", lambda mesh: mesh.msh("4.1", True)),
]


def measure(reader: Reader, size: int) -> Outcome:
    done = attempt(reader.make(size), repeats=3)
    if done.status != (2 if reader.stop else 0) or reader.stop not in done.message:
        raise RuntimeError(f"{reader.name}, {size}: status {done.status}: {done.message}")
    return done


def growth(costs: list[float], least: float) -> tuple[str, bool]:
    """The last cost over the one before, and whether that is in proportion."""
    fair = costs[-1] <= 20 * max(costs[-2], least)
    return f"{costs[-1] / costs[-2]:.1f}" if costs[-2] >= least else "too small", fair


def main(words: list[str]) -> int:
    faults = []
    print(
        "| Reader | Sizes | Processor, s | Last ratio | Memory, MB | Last ratio |\n|---|---|---|---|---|---|"
    )
    for reader in READERS:
        if words and not any(word in reader.name for word in words):
            continue
        tiny, *runs = (measure(reader, size) for size in reader.sizes)
        seconds = [max(run.cpu_s - tiny.cpu_s, 0) for run in runs]
        memory = [max(run.memory_MB - tiny.memory_MB, 0) for run in runs]
        (time_ratio, time_fair), (memory_ratio, memory_fair) = growth(seconds, LEAST_S), growth(
            memory, LEAST_MB
        )
        cells = [reader.name, "; ".join(f"{size:,}" for size in reader.sizes[1:])]
        cells += ["; ".join(f"{cost:.2f}" for cost in seconds), time_ratio]
        cells += ["; ".join(f"{cost:.1f}" for cost in memory), memory_ratio]
        print("| " + " | ".join(cells) + " |", flush=True)
        if not (time_fair and memory_fair):
            faults.append(f"{reader.name}: out of proportion")
    print("\n".join(faults) or "All grow in proportion.", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
