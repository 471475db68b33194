"""Usage: check_output.py TRUECURVE FOLDER WORK EVERY

Checks the files that truecurve writes from real DXF parts. See scripts/check-output.
"""

# mypy: disable-error-code="import-not-found"

import logging
import math
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import ezdxf
import numpy as np
from ezdxf import disassemble, recover
from ezdxf import path as paths

CURVES = {"LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE"}
WAYS = {
    "simplify": "simplify -o out.dxf",
    "svg": "simplify -o out.svg",
    "R12": "simplify --dxf-version R12 -o out.dxf",
    "arcs": "simplify --arcs 0.001 --grid 0.0001 -o out.dxf",
    "offset": "offset --distance 0.01 -o out.dxf",
}
MOST_SAMPLED_ENTITIES = 60


@dataclass
class Line:
    """A curve of model space as chords, with its layer and the colour that is seen."""

    layer: str
    colour: int
    points: Any


def lines_in(document: Any) -> Iterator[Line]:
    for entity in disassemble.recursive_decompose(document.modelspace()):
        if entity.dxftype() not in CURVES:
            continue
        try:
            curve = paths.make_path(entity)
        except (TypeError, ValueError):  # A mesh, or a spline that ezdxf refuses.
            continue
        if len(curve) == 0:
            continue
        chords = curve.flattening(math.inf, segments=16)
        layer, colour = entity.dxf.layer, entity.dxf.color
        if colour == 256:
            listed = document.layers.has_entry(layer)
            colour = abs(document.layers.get(layer).color) if listed else 7
        points = np.array([complex(point.x, point.y) for point in chords])
        yield Line(re.sub(r"\W", "_", layer.lower())[:24], colour, points)


def distance(point: complex, starts: Any, ends: Any) -> float:
    steps = ends - starts
    along = ((point - starts) * steps.conj()).real / np.maximum(abs(steps) ** 2, 1e-300)
    return float(abs(starts + steps * along.clip(0, 1) - point).min())


def misplaced(given: list[Line], written: list[Line]) -> Iterator[str]:
    """Some of each written line must lie on a given one of its layer and colour."""
    if not given:
        return
    every = np.concatenate([line.points for line in given])
    allowed = 0.002 * max(np.ptp(every.real), np.ptp(every.imag)) + 0.011
    for line in written[:: 1 + len(written) // MOST_SAMPLED_ENTITIES]:
        # ezdxf leaves layer 0 and BYBLOCK within blocks unresolved.
        alike = [
            other.points
            for other in given
            if other.layer in (line.layer, "0")
            and (other.colour in (line.colour, 0) or other.layer != line.layer)
        ]
        if not alike:
            yield f"no input has layer {line.layer} and colour {line.colour}"
            continue
        starts = np.concatenate([points[:-1] for points in alike])
        ends = np.concatenate([points[1:] for points in alike])
        if all(distance(point, starts, ends) > allowed for point in line.points):
            yield f"the line at {line.points[0]} does not lie on layer {line.layer}"


def summary_of(run: subprocess.CompletedProcess[str]) -> tuple[str, float]:
    """The counts as they were written, and the area."""
    counts, area = run.stdout.split(": ", 1)[1].split(", area ")
    rounded = re.search("after rounding, the file has (.*)", run.stderr)
    return rounded[1] if rounded else counts, float(area)


class Checker:
    def __init__(self, program: str, work: Path) -> None:
        self.program = str(Path(program).resolve())
        self.work = work
        self.tally: Counter[str] = Counter()

    def run(self, arguments: str, part: Path) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [self.program, *arguments.split(), "--timeout", "20", str(part.resolve())],
            cwd=self.work,
            capture_output=True,
            text=True,
            check=False,
        )

    def faults_of_dxf(self, way: str, given: list[Line], file: Path) -> Iterator[str]:
        ezdxf.readfile(file)  # This is stricter than recovering, which decodes names.
        document, audit = recover.readfile(file)
        for entry in audit.errors + audit.fixes:
            yield f"audit: {entry.message}"
        written = list(lines_in(document))
        yield from misplaced(given, written)
        layers = {line.layer for line in given}
        if way == "simplify" and layers - {"0"}:
            self.tally["with named layers"] += 1
            lost = layers - {"0"} - {line.layer for line in written}
            self.tally["that keep them all"] += not lost
            if lost:
                print(f"  layers with nothing written: {sorted(lost)}")

    def faults(self, way: str, part: Path, given: list[Line]) -> Iterator[str]:
        run = self.run(WAYS[way], part)
        if run.returncode != 0:
            self.tally[f"{way}: refused"] += 1
            return
        self.tally[f"{way}: written"] += 1
        self.tally[f"{way}: marks left out"] += "read back as cuts" in run.stderr
        file = self.work / WAYS[way].split()[-1]
        if file.suffix == ".dxf":
            yield from self.faults_of_dxf(way, given, file)
        again = self.run("simplify -o again.svg", file)
        if again.returncode != 0:
            yield f"it is refused: {again.stderr.strip()}"
            return
        counts, area = summary_of(run)
        counts_again, area_again = summary_of(again)
        allowed = 1e-3 if way == "arcs" else 1e-6
        if counts != counts_again or abs(area - area_again) > allowed * area:
            yield f"{counts}, area {area} reads back as {counts_again}, {area_again}"


def main() -> int:
    program, folder, work, every = sys.argv[1:]
    logging.disable(logging.WARNING)
    checker = Checker(program, Path(work))
    for i, part in enumerate(sorted(Path(folder).glob("*.[dD][xX][fF]"))):
        print(part.name)
        try:
            given = list(lines_in(recover.readfile(part)[0]))
        except (ezdxf.DXFError, ValueError):
            given = []
            checker.tally["that ezdxf cannot read"] += 1
        for way in list(WAYS)[: None if i % int(every) == 0 else 1]:
            if fault := next(checker.faults(way, part, given), None):
                checker.tally["faults"] += 1
                print(f"  FAULT, {way}: {fault}", flush=True)
    for name, count in sorted(checker.tally.items()):
        print(f"{count:6} {name}")
    return 1 if checker.tally["faults"] or not checker.tally["simplify: written"] else 0


if __name__ == "__main__":
    sys.exit(main())
