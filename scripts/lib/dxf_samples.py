"""Random drawings that ezdxf writes, with every entity that the reader supports."""

# mypy: disable-error-code="import-not-found"

import math
from pathlib import Path
from random import Random
from typing import Any

import ezdxf


def spot(rng: Random) -> tuple[float, float]:
    return rng.uniform(-50, 50), rng.uniform(-50, 50)


def plane(rng: Random) -> dict[str, Any]:
    tilted = (rng.uniform(-1, 1), rng.uniform(-1, 1), rng.choice([1, -1, 100]))
    return {"extrusion": rng.choice([(0, 0, 1), (0, 0, -1), tilted])}


def bulged(rng: Random) -> list[tuple[float, float, float]]:
    return [(*spot(rng), rng.choice([0, rng.uniform(-2, 2)])) for _ in range(4)]


def add_r12_entities(layout: Any, rng: Random) -> None:
    layout.add_circle((*spot(rng), 3), rng.uniform(1, 9), dxfattribs=plane(rng))
    layout.add_polyline2d(bulged(rng), "xyb", close=True, dxfattribs=plane(rng))
    layout.add_polyline3d([(*spot(rng), z) for z in range(3)], close=True)
    angles = rng.uniform(-360, 360), rng.uniform(-360, 360)
    arc = layout.add_arc(spot(rng), rng.uniform(1, 9), *angles, dxfattribs=plane(rng))
    layout.add_line(arc.start_point, arc.end_point)


def add_splines(layout: Any, rng: Random) -> None:
    degree = rng.randint(1, 10)
    points = [spot(rng) for _ in range(degree + rng.randint(1, 4))]
    weights = [rng.uniform(0.3, 3) for _ in points]
    knots = sorted(rng.uniform(0, 9) for _ in range(len(points) + degree + 1))
    layout.add_spline().set_closed([(*spot(rng), 0) for _ in range(5)], 3)
    for spline in (
        layout.add_open_spline(points, degree),
        layout.add_rational_spline(points, weights, degree),
        layout.add_rational_spline(points, weights, degree, knots),
    ):
        curve = spline.construction_tool()
        ends = curve.knots()[degree], curve.knots()[len(points)]
        layout.add_line(*curve.points(ends))
    fitted = layout.add_spline([spot(rng) for _ in range(5)])
    if rng.random() < 0.5:
        fitted.dxf.start_tangent, fitted.dxf.end_tangent = (0.6, 0.8), (0, -1)
    layout.add_line(fitted.fit_points[0], fitted.fit_points[-1])


def add_later_entities(layout: Any, rng: Random) -> None:
    elevated = {"elevation": 2, **plane(rng)}
    layout.add_lwpolyline(bulged(rng), "xyb", close=True, dxfattribs=elevated)
    for params in ((0, math.tau), (rng.uniform(0, 6), rng.uniform(0, 6))):
        facing = plane(rng)
        axis = ezdxf.math.OCS(facing["extrusion"]).to_wcs(spot(rng))
        arc = layout.add_ellipse(spot(rng), axis, rng.uniform(0.1, 1), *params, facing)
    layout.add_line(arc.start_point, arc.end_point)
    add_splines(layout, rng)


def add_insert(layout: Any, name: str, rng: Random) -> Any:
    scales = {f"{axis}scale": rng.choice([1, -1, 0.5, 2.25]) for axis in "xyz"}
    turn = {"rotation": rng.choice([0, 90, rng.uniform(0, 360)])}
    return layout.add_blockref(name, spot(rng), {**scales, **turn, **plane(rng)})


def write_samples(directory: Path, count: int) -> list[Path]:
    """Every drawing is made of closed loops, so that it can be joined and written."""
    paths = [directory / f"sample-{seed}.dxf" for seed in range(count)]
    for seed, path in enumerate(paths):
        rng = Random(seed)
        version = ("R12", "R2000", "R2007", "R2018")[seed % 4]
        document = ezdxf.new(version)
        inner = document.blocks.new("Ménage", base_point=spot(rng))
        outer = document.blocks.new("Блок", base_point=spot(rng))
        for layout in (document.modelspace(), inner):
            add_r12_entities(layout, rng)
            if version != "R12":
                add_later_entities(layout, rng)
        add_insert(outer, inner.name, rng)
        add_insert(document.modelspace(), outer.name, rng).grid((2, 2), spot(rng))
        document.saveas(path)
    return paths
