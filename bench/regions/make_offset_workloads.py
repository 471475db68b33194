"""Usage: make_offset_workloads.py PACKAGES ICONS OUTPUT

Writes the workloads of offsets and strokes, from the unpacked npm packages and fixed seeds.
"""

import random
import re
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from xml.etree import ElementTree

from make_workloads import Ring, gear, plate, text_of, topojson_shapes
from workload_file import Workload

SHARES = [sign * share for share in (0.001, 0.01, 0.05, 0.2) for sign in (1, -1)]
NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)"


def extent(rings: list[Ring], axis: int) -> tuple[float, float]:
    values = [vertex[axis] for ring in rings for vertex in ring]
    return min(values), max(values)


def size_of(rings: list[Ring]) -> float:
    return max(high - low for low, high in (extent(rings, 0), extent(rings, 1)))


def countries(packages: Path) -> list[list[Ring]]:
    """Each is 1000 across, with its outer rings counter-clockwise."""

    def normalised(rings: list[Ring]) -> list[Ring]:
        scale = 1000 / size_of(rings)
        left, bottom = extent(rings, 0)[0], extent(rings, 1)[0]
        return [
            [((x - left) * scale, (y - bottom) * scale) for x, y in reversed(ring)]
            for ring in rings
        ]

    shapes = topojson_shapes(packages / "world-atlas/countries-50m.json", "countries")
    # A ring that crosses the antimeridian is not a polygon in the plane.
    plane = [rings for rings in shapes if size_of(rings) < 180]
    return [*map(normalised, random.Random(15).sample(plane, 40))]


def offsets(
    shapes: list[list[Ring]], form: str, tolerance: Callable[[float, float], float]
) -> Workload:
    """`tolerance` takes the shape's size and the distance."""
    cases = [
        [f"{share * size!r} {tolerance(size, share * size)!r}", text_of(rings)]
        for rings in shapes
        for size in [size_of(rings)]
        for share in SHARES
    ]
    return Workload("offset", "nonzero", form, cases)


def machine_parts() -> list[list[Ring]]:
    rng = random.Random(15)
    return [[plate(rng) if index % 2 == 0 else gear(rng, 0, 0)] for index in range(50)]


def starting_absolutely(data: str) -> str:
    """The same path, in a form that can follow another."""
    start = re.match(rf"m\s*({NUMBER})[\s,]*({NUMBER})[\s,]*", data)
    if start is None:
        return data
    rest = data[start.end() :]
    return f"M{start[1]} {start[2]}{'l' if re.match(NUMBER, rest) else ''}{rest}"


def stroke_icons(directory: Path) -> Workload:
    """All shapes of an icon are one path. Lucide strokes them 2 wide, with round caps and joins."""
    builder = import_module("fontTools.svgLib.path.shapes").PathBuilder
    cases = []
    for file in random.Random(15).sample(sorted(directory.glob("*.svg")), 1000):
        shapes = builder()
        for element in ElementTree.parse(file).getroot():
            shapes.add_path_from_element(element)
        cases.append([f"2 {2**-10}", "".join(map(starting_absolutely, shapes.paths))])
    return Workload("stroke", "nonzero", "data", cases)


def main() -> None:
    packages, icons, output = map(Path, sys.argv[1:])
    output.mkdir(parents=True, exist_ok=True)
    polygons = countries(packages)
    workloads = {
        "offset_polygons": offsets(polygons, "points", lambda size, _: size / 1e6),
        "offset_coarse": offsets(polygons, "points", lambda _, by: abs(by) / 500),
        "offset_arcs": offsets(machine_parts(), "bulges", lambda size, _: size / 1e6),
        "stroke_icons": stroke_icons(icons),
    }
    for name, workload in workloads.items():
        workload.write(output / f"{name}.txt")


if __name__ == "__main__":
    main()
