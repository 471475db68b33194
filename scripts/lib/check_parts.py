"""Real parts against ezdxf with Shapely. Usage: check_parts.py PROBE COMMAND FOLDER WORK"""

# mypy: disable-error-code="import-not-found, import-untyped"

import io
import json
import logging
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from dxf_geometry import is_hidden, span_points
from ezdxf import disassemble, path, recover

CURVES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE")
GAP = re.compile(
    r"open at \((\S+), (\S+)\).* at \((\S+), (\S+)\).*tolerance is (\S+)\. "
)


def lines_of(file: Path) -> Any:
    # ezdxf misreads lone CRs and decimal commas, and draws a fitted polyline's frame.
    text = b"\n".join(re.split(rb"\r*\n|\r", file.read_bytes()))
    text = re.sub(rb"(?m)^( *-?\d+),(\d)", rb"\1.\2", text)
    document = recover.read(io.BytesIO(text))[0]
    for polyline in document.query("POLYLINE"):
        polyline.vertices[:] = [v for v in polyline.vertices if not v.dxf.flags & 16]
    drawn = [e for e in document.modelspace() if e.dxftype() in (*CURVES, "INSERT")]
    entities = disassemble.recursive_decompose(drawn)
    paths = [
        path.make_path(entity)
        for entity in entities
        if entity.dxftype() in CURVES and not is_hidden(entity)
    ]
    chords = [[(p.x, p.y) for p in one.flattening(1e9, 24)] for one in paths]
    return np.array([shapely.LineString(one) for one in chords if len(set(one)) > 1])


def ends_of(lines: Any) -> Any:
    return np.concatenate([shapely.get_point(lines, 0), shapely.get_point(lines, -1)])


def reference(lines: Any, gap: float) -> Any:
    """The faces of all the lines that lie in an even number of other faces' outlines."""
    ends = ends_of(lines[~shapely.is_closed(lines)])
    end, line = shapely.STRtree(lines).query(ends, "dwithin", gap)
    # Each end is tied to the lines near it by a stroke that passes through them.
    ties = shapely.get_coordinates(shapely.shortest_line(ends[end], lines[line]))
    start, foot = ties[::2], ties[1::2]
    strokes = shapely.linestrings(np.stack([start, 2 * foot - start], axis=1))
    noded = shapely.union_all([*lines, *strokes], grid_size=gap / 1024)
    faces = shapely.get_parts(shapely.polygonize(shapely.get_parts(noded)))
    shells = shapely.polygons(shapely.get_exterior_ring(faces))
    inner, _ = shapely.STRtree(shells).query(shapely.point_on_surface(faces), "within")
    return shapely.union_all(faces[np.bincount(inner, minlength=len(faces)) % 2 == 1])


def even_odd(spans: Any) -> Any:
    region, ring = shapely.Polygon(), []
    for span in spans:
        points = span_points(span, np.linspace(0, 1, 2 if len(span) == 2 else 25))
        ring += [(point.real, point.imag) for point in points[:-1]]
        if np.allclose(span[-1][:2], ring[0], rtol=1e-14, atol=0):
            if len(ring) > 2:
                region ^= shapely.make_valid(shapely.Polygon(ring)).buffer(0)
            ring = []
    return region


def judge_refusal(lines: Any, error: str, simplify: list[str]) -> str:
    """Both places must be loose ends, and the tolerance that is named must do."""
    gap = GAP.search(error)
    if not gap:
        return "FAILED: refused for another cause"
    *places, tolerance = map(float, gap.groups())
    for point in shapely.points(np.reshape(places, (2, 2))):
        if sum(shapely.dwithin(ends_of(lines), point, tolerance / 10)) % 2 == 0:
            return "FAILED: refused where no end is loose"
    closing = re.search(r"--join-tolerance (\S+) would", error)
    if closing:
        again = [*simplify, "--join-tolerance", closing[1]]
        if subprocess.run(again, capture_output=True, check=False).returncode != 0:
            return "FAILED: the tolerance that is named does not close it"
    return "refused for a gap, confirmed"


def judge(file: Path, probe: str, command: str, work: Path) -> str:
    simplify = [command, "simplify", str(file), "-o", str(work / "part.svg")]
    run = subprocess.run(simplify, capture_output=True, text=True, check=False)
    lines = lines_of(file)
    if run.returncode != 0:
        return judge_refusal(lines, run.stderr, simplify)
    if len(lines) == 0:
        return "no lines for ezdxf" + ("" if "warning" in run.stderr else ": FAILED")
    probed = subprocess.check_output([probe, str(work), str(file)])
    ours = even_odd(json.loads(probed)["outline"])
    if abs(ours.area - float(run.stdout.split()[-1])) > 2e-3 * ours.area:
        return "FAILED: the command's area is not that of the loops"
    # The size of most of the drawing, whatever lies far from it.
    low, high = np.quantile(shapely.get_coordinates(lines), [0.02, 0.98], axis=0)
    gap = max(high - low) / 4000
    if (ours ^ reference(lines, gap)).buffer(-gap).is_empty:
        return "the same region"
    if re.search("loops cross|bounds? nothing", run.stderr):
        return "another region, with a warning"
    return "FAILED: another region, in silence"


def main(probe: str, command: str, folder: Path, work: Path) -> int:
    logging.getLogger("ezdxf").setLevel(logging.ERROR)
    work.mkdir(exist_ok=True)
    counts: Counter[str] = Counter()
    for file in sorted(folder.rglob("*.[dD][xX][fF]")):
        verdict = judge(file, probe, command, work)
        counts[verdict] += 1
        if verdict != "the same region":
            print(f"{file}: {verdict}", flush=True)
    for verdict, count in counts.most_common():
        print(f"{count:9}  {verdict}")
    return int(not counts or any("FAILED" in verdict for verdict in counts))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2], Path(sys.argv[3]), Path(sys.argv[4])))
