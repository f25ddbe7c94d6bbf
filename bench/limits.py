#!/usr/bin/env python3
"""Gives the program an input just past each limit of core/limits.h, under a memory cap.

It fails unless each is refused as bad input, by a message that names the limit, within a second of processor
time. bench/readers.py shows how the readers' time and memory grow below the limits.
"""

import math
import re
import sys
from collections.abc import Callable

from measure import ROOT
from synthetic import CYCLE, POINT, Trial, attempt, case, lines, meshed, mission, modulus_table, tabled
from synthetic import with_files

CAP_MB = 512
TET = "*NODE\n1,0,0,0\n2,1,0,0\n3,0,1,0\n4,0,0,1\n*ELEMENT,TYPE=C3D4,ELSET=e\n1,1,2,3,4\n"
RESISTOR = '<resistor size="2512"/>' + CYCLE
# The first only thins the output. The second stops a computation, with status 1.
REFUSE_NO_INPUT = {"NAMED_FIELDS", "POINT_STEPS"}


def read_limits() -> dict[str, int]:
    text = (ROOT / "core" / "limits.h").read_text()
    limits = {name: int(value) for name, value in re.findall(r"LIMIT_(\w+) = (\d+)", text)}
    sizes = re.findall(r"LIMIT_(\w+) \(\(size_t\)(\d+) << (\d+)\)", text)
    return limits | {name: int(value) << int(shift) for name, value, shift in sizes}


def nested_includes(depth: int) -> Trial:
    chain = with_files(
        meshed("0.inp", ""), {f"{i}.inp": f"*INCLUDE,INPUT={i + 1}.inp\n" for i in range(depth)}
    )
    return with_files(chain, {f"{depth}.inp": TET})


def chained_materials(depth: int) -> Trial:
    chain = lines(depth - 1, lambda i: f'<material name="m{i}" base="m{i + 1}"/>')
    last = f'<material name="m{depth - 1}" base="SnPb"/>'
    return case(POINT.replace("SnPb", "m0") + CYCLE + chain + last, "point")


def instances(part: str, count: int) -> str:
    placed = lines(count, lambda i: f"*INSTANCE,NAME=i{i},PART=p\n*END INSTANCE")
    return f"*PART,NAME=p\n{part}*END PART\n{placed}"


def instanced_items(count: int, keyword: str, rest: str) -> Trial:
    return meshed(
        "a.inp", instances(TET + keyword + lines(count // 500 + 1, lambda i: f"{i + 5},{rest}"), 500)
    )


def counted_msh(form: str, section: str) -> Trial:
    return meshed("a.msh", f"$MeshFormat\n{form} 0 8\n$EndMeshFormat\n{section}\n")


def jagged_log(corners: int) -> Trial:
    """Two cycles of 20,000 readings, the most that are fitted, with a ripple of that many extremes."""

    def row(i: int) -> str:
        angle = 2 * math.pi * i / 20000
        return f"{i},{50 - 80 * math.cos(angle) + 6 * math.sin((corners + 1) // 2 * angle):.2f}"

    log = "time (s),temperature (C)\n" + lines(40000, row)
    return with_files(case(POINT + '<cycle log="log.csv"/>', "point"), {"log.csv": log})


def sweep(runs: int) -> Trial:
    values = ",".join(str(i + 1) for i in range(runs))
    return case(RESISTOR, "sweep", f"--vary=cycle.dwell={values} s")


def strengths(lengths: int) -> Trial:
    rows = lines(lengths, lambda i: f"{i + 7},3.5")
    return tabled("length (um),strength (GPa)\n" + rows, "strength", "--length=7um", "--measured")


def large_log(size: int) -> Trial:
    return with_files(case(POINT + '<cycle log="log.csv"/>', "point"), {"log.csv": size})


# The limit; what passes it; the input, from one more than the limit; and words that the refusal must hold,
# in which {} is the limit and {MiB} is that in mebibytes.
REFUSALS: list[tuple[str, str, Callable[[int], Trial], str]] = [
    ("XML_BYTES", "case", lambda n: Trial(["check", "a.xml"], {"a.xml": n}), "limit of {MiB} MiB"),
    ("XML_DEPTH", "case", lambda n: case("<a>" * (n - 1) + "</a>" * (n - 1)), "nested {} deep"),
    ("XML_ELEMENTS", "case", lambda n: case("<a/>" * (n - 1)), "limit of {} elements"),
    ("XML_ATTRIBUTES", "case", lambda n: case("<a " + lines(n, "a{}='1'".format) + "/>"), "{} attributes"),
    ("TABLE_POINTS", "modulus", lambda n: case(POINT + CYCLE + modulus_table(n), "point"), "{} points"),
    ("CYCLES", "cycle.count", lambda n: case(RESISTOR, "check", f"--set=cycle.count={n}"), "1 and {}"),
    ("CYCLES", "solver", lambda n: case(RESISTOR, "check", f"--set=solver.max-cycles={n}"), "1 and {}"),
    (
        "ARRAY_JOINTS",
        "array",
        lambda n: case(f'<bga rows="73" columns="{-(-n // 73)}"/>' + CYCLE),
        "most is {}",
    ),
    ("SWEEP_RUNS", "one list", sweep, "limit of {}"),
    ("SHEET_BYTES", "lives", lambda n: tabled(n, "weibull"), "limit of {MiB} MiB"),
    ("SHEET_BYTES", "log", large_log, "limit of {MiB} MiB"),
    (
        "SHEET_BYTES",
        "result",
        lambda n: Trial(["field", "--test-life=a.json", "--factor=2", "--cycles-per-day=1"], {"a.json": n}),
        "limit of {MiB} MiB",
    ),
    ("SHEET_COLUMNS", "lives", lambda n: tabled("1," * n, "weibull"), "more than {} cells"),
    (
        "SHEET_COLUMNS",
        "one row of 100 MB",
        lambda n: tabled("1," * 50_000_000, "weibull"),
        "more than {} cells",
    ),
    (
        "SHEET_PREAMBLE_ROWS",
        "lives",
        lambda n: tabled("remark,none\n" * n + "cycles,status\n100,F\n200,F\n", "weibull"),
        "{} rows",
    ),
    (
        "TEST_FAILURES",
        "rows",
        lambda n: tabled("cycles\n" + lines(n, "{}1".format), "weibull"),
        "{} failures",
    ),
    ("TEST_UNITS", "count", lambda n: tabled(f"cycles,status,count\n9,S,{n}\n", "weibull"), "up to {}"),
    ("MISSION_KINDS", "mission", mission, "at most {} kinds"),
    ("SPECIMEN_LENGTHS", "strengths", strengths, "{} different lengths"),
    ("CALIBRATION_TESTS", "tests", lambda n: tabled("case,cycles\n" + "a.xml,9\n" * n, "calibrate"), "of {}"),
    ("LOG_CORNERS", "jagged log", jagged_log, "more than {} corners"),
    ("MESH_BYTES", ".inp", lambda n: meshed("a.inp", n), "limit of {MiB} MiB"),
    ("MESH_BYTES", ".msh", lambda n: meshed("a.msh", n), "limit of {MiB} MiB"),
    (
        "MESH_BYTES",
        ".inp with an include",
        lambda n: with_files(meshed("a.inp", "*INCLUDE,INPUT=b\n"), {"b": n - 17}),
        "limit of {MiB} MiB",
    ),
    ("INCLUDE_DEPTH", ".inp", nested_includes, "{} levels"),
    ("INCLUDE_DEPTH", "materials' bases", chained_materials, "{} bases"),
    (
        "INCLUDE_FILES",
        ".inp",
        lambda n: with_files(meshed("a.inp", "*INCLUDE,INPUT=b\n" * n), {"b": "**\n"}),
        "{} files",
    ),
    ("MESH_ITEMS", "instances' nodes", lambda n: instanced_items(n, "*NODE\n", "0,0,0"), "{} nodes"),
    (
        "MESH_ITEMS",
        "instances' elements",
        lambda n: instanced_items(n, "*ELEMENT,TYPE=C3D4\n", "1,2,3,4"),
        "{} nodes or elements",
    ),
    ("MESH_ITEMS", ".msh 2.2, by its header", lambda n: counted_msh("2.2", f"$Nodes\n{n}"), "{} nodes"),
    (
        "MESH_ITEMS",
        ".msh 4.1, by its header",
        lambda n: counted_msh("4.1", f"$Elements\n1 {n} 1 {n}"),
        "{} nodes or elements",
    ),
    (
        "MESH_GROWTH",
        "instances",
        lambda n: meshed("a.inp", instances("*NODE\n" + lines(20000, "{},0,0,0".format), 2 * n)),
        "{} times",
    ),
    (
        "MESH_GROWTH",
        "sets of sets",
        lambda n: meshed("a.inp", TET + "*ELSET,ELSET=f\ne\n*ELSET,ELSET=e\nf\n" * n),
        "{} times",
    ),
]


def main() -> int:
    limits = read_limits()
    faults = [
        f"nothing tries {name}" for name in limits.keys() - REFUSE_NO_INPUT - {row[0] for row in REFUSALS}
    ]
    print(f"| Limit | Input | Processor, s | Clock, s | Memory of {CAP_MB} MB |\n|---|---|---|---|---|")
    for name, label, make, words in REFUSALS:
        done = attempt(make(limits[name] + 1), CAP_MB)
        print(
            f"| {name} | {label} | {done.cpu_s:.2f} | {done.wall_s:.2f} | {done.memory_MB:.0f} |", flush=True
        )
        expected = re.escape(words.format(limits[name], MiB=limits[name] >> 20)) + r"\b"
        if done.status != 2 or not re.search(expected, done.message.replace(",", "")) or done.cpu_s > 1:
            faults.append(f"{name}, {label}: status {done.status} in {done.cpu_s:.2f} s: {done.message}")
    print("\n".join(faults) or f"All {len(REFUSALS)} were refused.", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
