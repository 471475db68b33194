"""The checks of scripts/check-offsets. Usage: check_offsets.py PROBE NAME JOBS TIMEOUT

The drawings' paths come on standard input, each ended by a zero byte.
"""

# mypy: disable-error-code="import-not-found,import-untyped"

import io
import json
import math
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

# All lengths are shares of the longer side of the region's box.
DISTANCES = [sign * share for share in (0.001, 0.01, 0.05, 0.2) for sign in (1, -1)]
FLATNESS = 2e-5
# For the chords of the source, of our result and of GEOS's arcs, with room to spare.
AGREEMENT = 5 * FLATNESS
SLOW_MS = 2000
NO_REGION = 3
AGREES, OVERRULED = "agrees", "overruled"


@dataclass
class Outcome:
    counts: Counter[str] = field(default_factory=Counter)
    lines: list[str] = field(default_factory=list)
    times: list[float] = field(default_factory=list)

    def fail(self, line: str) -> None:
        self.counts["faults"] += 1
        self.lines.append(line)


def records(output: bytes) -> Iterator[tuple[dict[str, Any], Any]]:
    stream = io.BytesIO(output)
    while line := stream.readline():
        record = json.loads(line)
        points = np.frombuffer(stream.read(16 * record["rings"][-1])).reshape(-1, 2)
        if len(points) == 0:
            yield record, shapely.MultiPolygon()
            continue
        offsets = (record["rings"], record["faces"], [0, len(record["faces"]) - 1])
        polygons = shapely.from_ragged_array(
            shapely.GeometryType.MULTIPOLYGON, points, tuple(map(np.array, offsets))
        )
        yield record, polygons[0]


def buffered(source: Any, distance: float, size: float) -> Any:
    half_angle = math.acos(1 - FLATNESS * size / abs(distance))
    return source.buffer(distance, quad_segs=math.ceil(math.pi / 4 / half_angle))


def points_outside(inner: Any, outer: Any) -> Any:
    """One in each part of `inner` that `outer` does not cover."""
    shapely.prepare(outer)
    if inner.is_empty or outer.covers(inner):
        return []
    return shapely.point_on_surface(shapely.get_parts(inner.difference(outer)))


def signed_distances(drawing: list[str], points: Any) -> list[float]:
    """From the exact region, by `nearest` and `contains`."""
    text = "".join(f"{point.x!r} {point.y!r}\n" for point in points)
    run = subprocess.run(
        drawing, input=text, capture_output=True, text=True, check=True
    )
    return [float(line) for line in run.stdout.split()]


def compare(
    drawing: list[str], source: Any, result: Any, distance: float, size: float
) -> str:
    """The result must lie between GEOS's buffers by a little less and a little more.

    GEOS simplifies its input by up to a hundredth of the distance, and flattening can lose a
    sliver. So in each part where the two differ, a point's exact distance tells which is right.
    """
    margin = AGREEMENT * size
    missing = points_outside(buffered(source, distance - margin, size), result)
    extra = points_outside(result, buffered(source, distance + margin, size))
    points = [*missing, *extra]
    if not points:
        return AGREES
    sides = [-1] * len(missing) + [1] * len(extra)
    for point, side, away in zip(
        points, sides, signed_distances(drawing, points), strict=True
    ):
        if side * (away - distance) > margin / 2:
            return f"GEOS is right at ({point.x}, {point.y})"
    return OVERRULED


def check(probe: str, path: str, timeout: float) -> Outcome:
    outcome = Outcome()
    command = [probe, path, *map(str, [FLATNESS, *DISTANCES])]
    try:
        run = subprocess.run(command, capture_output=True, timeout=timeout, check=False)
    except subprocess.TimeoutExpired:
        outcome.fail(f"{path}: timeout")
        return outcome
    if run.returncode == NO_REGION:
        outcome.counts["no region"] += 1
        return outcome
    outcome.counts["drawings"] += 1
    if run.returncode != 0:
        cause = run.stderr.decode(errors="replace").strip()
        outcome.fail(f"{path}: status {run.returncode}: {cause}")
        return outcome
    (first, source), *offsets = records(run.stdout)
    for record, result in offsets:
        case = f"{path}: distance {record['distance']}"
        outcome.counts.update(
            offsets=1, points=record["points"], empty=int(result.is_empty)
        )
        outcome.times.append(record["ms"])
        if record["ms"] > SLOW_MS:
            outcome.lines.append(f"{case}: took {record['ms']:.0f} ms")
        verdict = record["fault"] or compare(
            [probe, path], source, result, record["distance"], first["size"]
        )
        if verdict in (AGREES, OVERRULED):
            outcome.counts[verdict] += 1
        else:
            outcome.fail(f"{case}: {verdict}")
    return outcome


def main() -> int:
    probe, name, jobs, timeout = sys.argv[1:]
    paths = sys.stdin.read().split("\0")[:-1]
    counts: Counter[str] = Counter()
    times: list[float] = []
    with ThreadPoolExecutor(int(jobs)) as pool:
        for outcome in pool.map(lambda path: check(probe, path, float(timeout)), paths):
            counts += outcome.counts
            times += outcome.times
            for line in outcome.lines:
                print(line, flush=True)
    print(
        f"{name}: {counts['drawings']} drawings ({counts['no region']} more have no region), "
        f"{counts['offsets']} offsets ({counts['empty']} empty), {counts['points']} points, "
        f"{counts['faults']} faults; GEOS {shapely.geos_version_string} agrees on "
        f"{counts[AGREES]}, and exact distances overrule it on {counts[OVERRULED]}"
    )
    if times:
        print(
            f"  offset and export: median {np.median(times):.1f} ms, slowest {max(times):.0f} ms"
        )
    return 1 if counts["faults"] or not times else 0


if __name__ == "__main__":
    sys.exit(main())
