"""Usage: python_contenders.py python|pyclipr|skia|skia_pathops|skia_stroke WORKLOAD SECONDS

Times truecurve's Python module or a peer on a file that workload_file.py describes, and answers as
compare.py describes.
"""

import json
import math
import operator
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

from workload_file import Workload


@dataclass(frozen=True)
class Contender:
    prepare: Callable[[], list[Any]]  # Makes the cases, off the clock.
    solve: Callable[[Any], Any]
    area: Callable[[Any], float]
    pieces: Callable[[Any], int] | None = None


def rings_of(operand: str, columns: int = 2) -> list[Any]:
    return [
        np.array(ring.split(), float).reshape(-1, columns)
        for ring in operand.split(";")
    ]


def pen(name: str) -> Any:
    return getattr(import_module(f"fontTools.pens.{name[0].lower()}{name[1:]}"), name)()


def pen_to_pen(file: Path, remove_overlaps: Callable[[Any, Any], None]) -> Contender:
    recording_pen = type(pen("RecordingPen"))

    def recordings() -> list[Any]:
        glyphs = []
        for calls in json.loads(file.with_suffix(".json").read_text()):
            glyphs.append(recording_pen())
            glyphs[-1].value = [
                (name, tuple(point and tuple(point) for point in points))
                for name, points in calls
            ]
        return glyphs

    def solve(glyph: Any) -> Any:
        result = recording_pen()
        remove_overlaps(glyph, result)
        return result

    def area(result: Any) -> float:
        result.replay(measure := pen("AreaPen"))
        return abs(float(measure.value))

    glyphs = recordings()
    return Contender(lambda: glyphs, solve, area)


def truecurve_module(workload: Workload, file: Path) -> Contender:
    tc = import_module("truecurve")
    operators = {
        "union": operator.or_,
        "intersection": operator.and_,
        "difference": operator.sub,
        "xor": operator.xor,
    }

    def remove_overlaps(glyph: Any, result: Any) -> None:
        glyph.replay(reader := tc.PathPen())
        tc.Region(reader.path).draw(result)

    def region_of(paths: list[Any]) -> Any:
        regions = [tc.Region(path, workload.fill_rule) for path in paths]
        combine = operators[workload.operation]
        return combine(*regions) if len(regions) == 2 else tc.unite(regions)

    def arrays_of(operand: str) -> tuple[Any, Any]:
        rings = rings_of(operand)
        return np.concatenate(rings), np.cumsum([0, *map(len, rings)])

    def solve_arrays(operands: list[tuple[Any, Any]]) -> Any:
        region = region_of([tc.Path.from_polygons(*arrays) for arrays in operands])
        polygons = region.to_polygons()
        return tc.Path.from_polygons(polygons.points, polygons.ring_offsets)

    def path_of(operand: str) -> Any:
        if workload.form == "data":
            return tc.Path.from_path_data(operand)
        ring = rings_of(operand, 3)[0].tolist()
        ends = zip(ring, ring[1:] + ring[:1])
        return tc.Path([[tc.Arc.from_bulge(p[:2], q[:2], p[2]) for p, q in ends]])

    def area(path: Any) -> float:
        return float(tc.Region(path).area())

    def offset_case(case: list[str]) -> Any:
        read = arrays_of if workload.form == "points" else path_of
        return read(case[1]), *map(float, case[0].split())

    def solve_offset(case: Any) -> Any:
        source, distance, tolerance = case
        if workload.operation == "stroke":
            return tc.stroke(
                source, distance, cap="round", join="round", tolerance=tolerance
            ).to_path()
        path = tc.Path.from_polygons(*source) if workload.form == "points" else source
        return tc.offset(tc.Region(path), distance, tolerance=tolerance).to_path()

    if workload.operation not in operators:
        return Contender(
            lambda: [*map(offset_case, workload.cases)], solve_offset, area
        )
    if file.with_suffix(".json").exists():
        return pen_to_pen(file, remove_overlaps)
    if workload.form == "points":
        arrays = [[*map(arrays_of, case)] for case in workload.cases]
        return Contender(lambda: arrays, solve_arrays, area)
    return Contender(
        lambda: [[*map(path_of, case)] for case in workload.cases],
        lambda paths: region_of(paths).to_path(),
        area,
    )


def pyclipr(workload: Workload, file: Path) -> Contender:
    peer = import_module("pyclipr")
    operation = getattr(peer.ClipType, workload.operation.capitalize())
    rule = getattr(
        peer.FillRule, {"evenodd": "EvenOdd"}.get(workload.fill_rule, "NonZero")
    )

    def solve(operands: list[list[Any]]) -> Any:
        clipper = peer.Clipper()
        clipper.scaleFactor = 10**6
        for index, rings in enumerate(operands):
            is_subject = index == 0 or workload.operation == "union"
            clipper.addPaths(rings, peer.Subject if is_subject else peer.Clip)
        return clipper.execute(operation, rule)

    def area(rings: list[Any]) -> float:
        twice = sum(
            x @ np.roll(y, -1) - y @ np.roll(x, -1) for x, y in map(np.transpose, rings)
        )
        return abs(float(twice)) / 2

    cases = [[*map(rings_of, case)] for case in workload.cases]
    return Contender(lambda: cases, solve, area)


def skia_path(data: str) -> Any:
    pathops = import_module("pathops")

    class ArcPen(pathops.PathPen):  # type: ignore[misc, name-defined]
        """Has Skia turn arcs into conics."""

        def arcTo(self, *arc: Any) -> None:
            *shape, large, sweep, end = arc
            path.arcTo(*shape, int(large), int(not sweep), *end)

    path = pathops.Path()
    import_module("fontTools.svgLib.path").parse_path(data, ArcPen(path))
    return path


def skia_area(path: Any) -> float:
    pathops = import_module("pathops")
    if path is None:
        return math.nan
    path.convertConicsToQuads(1e-4)
    try:
        return float(pathops.simplify(path, keep_starting_points=False).area)
    except pathops.PathOpsError:
        return math.nan


def skia(workload: Workload, file: Path) -> Contender:
    """Skia's own operation, with as little of the wrapper's work as can be."""
    pathops = import_module("pathops")

    def solve(paths: list[Any]) -> Any:
        try:
            return pathops.op(
                *paths,
                pathops.PathOp.UNION,
                fix_winding=False,
                keep_starting_points=False,
            )
        except pathops.PathOpsError:
            return None

    return Contender(
        lambda: [[*map(skia_path, case)] for case in workload.cases], solve, skia_area
    )


def skia_stroke(workload: Workload, file: Path) -> Contender:
    """Skia's stroker aims at a quarter of a unit, so the icons are scaled to suit the tolerance."""
    pathops = import_module("pathops")
    width, tolerance = map(float, workload.cases[0][0].split())
    scale = 0.25 / tolerance
    cap, join = pathops.LineCap.ROUND_CAP, pathops.LineJoin.ROUND_JOIN

    def solve(path: Any) -> Any:
        try:
            path.stroke(width * scale, cap, join, 4)
            path.simplify(fix_winding=False, keep_starting_points=False)
        except pathops.PathOpsError:
            return None
        return path

    def area(path: Any) -> float:
        return skia_area(path and path.transform(1 / scale, 0, 0, 1 / scale))

    def pieces(path: Any) -> int:
        ends = (pathops.PathVerb.MOVE, pathops.PathVerb.CLOSE)
        return 0 if path is None else sum(verb not in ends for verb in path.verbs)

    return Contender(
        lambda: [
            skia_path(data).transform(scale, 0, 0, scale) for _, data in workload.cases
        ],
        solve,
        area,
        pieces,
    )


def skia_pathops(workload: Workload, file: Path) -> Contender:
    pathops = import_module("pathops")

    def remove_overlaps(glyph: Any, result: Any) -> None:
        path = pathops.Path()
        glyph.replay(path.getPen())
        try:
            path.simplify()
        except pathops.PathOpsError:
            return
        path.draw(result)

    return pen_to_pen(file, remove_overlaps)


def main() -> None:
    make = {
        "python": truecurve_module,
        "pyclipr": pyclipr,
        "skia": skia,
        "skia_pathops": skia_pathops,
        "skia_stroke": skia_stroke,
    }[sys.argv[1]]
    file, seconds = Path(sys.argv[2]), float(sys.argv[3])
    contender = make(Workload.read(file), file)
    passes: list[float] = []
    while not passes or sum(passes) < seconds:
        cases = contender.prepare()
        start = time.process_time()
        for case in cases:
            contender.solve(case)
        passes.append(time.process_time() - start)
    print(min(passes))
    results = [*map(contender.solve, contender.prepare())]
    print(*map(contender.area, results))
    if contender.pieces is not None:
        print(sum(map(contender.pieces, results)))


if __name__ == "__main__":
    main()
