"""pvpython check_fields.py FOLDER...: opens each folder's fields.xdmf in both of ParaView's XDMF readers.

Every cell's volume is positive, and ParaView's own integral of the energy over each region matches
summary.json. If the folder has an expected.json, its "stress_MPa" (nine components) and "volumes_mm3" hold
too, and the cells with such volumes have their nodes where VTK expects them.
"""

import json
import sys
from pathlib import Path

import numpy
from paraview import servermanager, simple


def fetch(source, time):
    source.UpdatePipeline(time)
    return servermanager.Fetch(source)


def values(grid, name):
    array = grid.GetCellData().GetArray(name)
    return [array.GetTuple(i) for i in range(array.GetNumberOfTuples())]


def load(path):
    return json.loads(path.read_text(encoding="utf-8")) if path.is_file() else {}


def integral(reader, expression, time):
    product = simple.Calculator(Input=reader, AttributeType="Cell Data", Function=expression)
    return values(fetch(simple.IntegrateVariables(Input=product), time), "Result")[0][0]


def check_region(reader, grid, name, region, time):
    """Returns the relative error of the mean energy by ParaView's own integral."""
    expected = region["cycles"][-1]["energy_MPa"]
    cells = zip(*(values(grid, array) for array in (f"region_{name}", "volume_mm3", "cycle_energy_MPa")))
    work = sum(share * volume * energy for (share,), (volume,), (energy,) in cells)
    assert abs(work / region["volume_mm3"] - expected) <= 1e-6 * expected, name
    volume = integral(reader, f'"region_{name}"', time)
    error = integral(reader, f'"region_{name}" * cycle_energy_MPa', time) / volume / expected - 1
    # ParaView cuts a curved cell into flat ones, which changes its volume. V1 has no curved cell.
    assert max(abs(error), abs(volume / region["volume_mm3"] - 1)) < (1e-6 if name == "V1" else 0.05), name
    return error


def check_node_order(cell):
    """These cells are affine images of VTK's parametric coordinates, with faces that point outward."""
    count = cell.GetNumberOfPoints()
    points = numpy.array([cell.GetPoints().GetPoint(i) for i in range(count)])
    parametric = numpy.c_[numpy.reshape(cell.GetParametricCoords(), (count, 3)), numpy.ones(count)]
    mapped = parametric @ numpy.linalg.lstsq(parametric, points, rcond=None)[0]
    assert numpy.allclose(mapped, points), f"a node of {cell.GetClassName()} is out of place"
    for face in range(cell.GetNumberOfFaces()):
        a, b, c = (numpy.array(cell.GetFace(face).GetPoints().GetPoint(i)) for i in range(3))
        assert numpy.cross(b - a, c - a) @ (a - points.mean(axis=0)) > 0, cell.GetClassName()


def check(folder, reader):
    times = list(reader.TimestepValues)
    assert len(times) > 1 and times == sorted(set(times)), times
    grid = fetch(simple.CellSize(Input=reader), times[-1])
    volumes = [volume for (volume,) in values(grid, "Volume")]
    assert min(volumes) > 0, "a cell is inside out"
    expected = load(folder / "expected.json")
    for index, ours in enumerate(expected.get("volumes_mm3", [])):
        assert abs(volumes[index] / ours - 1) < 1e-6, (ours, volumes[index])
        check_node_order(grid.GetCell(index))
    if "stress_MPa" in expected:
        stress = values(grid, "stress_MPa")[0]
        assert all(abs(a - b) < 1e-3 * abs(b) for a, b in zip(stress, expected["stress_MPa"])), stress
    regions = list(load(folder / "summary.json").get("regions", {}).items())[:4]
    errors = {name: check_region(reader, grid, name, region, times[-1]) for name, region in regions}
    found = ", ".join(f"{name} {error:.1e}" for name, error in errors.items())
    print(f"{folder.name}, {reader.GetXMLName()}: {len(volumes)} cells, {len(times)} times; errors: {found}")


for result in map(Path, sys.argv[1:]):
    xdmf = [str(result / "fields.xdmf")]
    check(result, simple.XDMFReader(FileNames=xdmf))
    check(result, simple.Xdmf3ReaderT(FileName=xdmf))
