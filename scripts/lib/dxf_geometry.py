"""Curves as ezdxf reads them and as the probe prints them, and how far apart they are."""

# mypy: disable-error-code="import-not-found"

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from ezdxf.math import Matrix44, Vec3

# Rows of x, y and weight.
Span = list[list[float]]
# Points along a curve, from its start to its end.
Course = list[complex]

STEPS = [i / 8 for i in range(9)]


def polyline_points(entity: Any) -> list[Any]:
    parts = [entity_points(part) for part in entity.virtual_entities()]
    return [point for part in parts for point in part]


def entity_points(entity: Any) -> list[Any]:
    kind, dxf = entity.dxftype(), entity.dxf
    if kind == "LINE":
        return [dxf.start.lerp(dxf.end, t) for t in STEPS]
    if kind == "CIRCLE":
        return list(entity.vertices([360 * t for t in STEPS]))
    if kind == "ARC":
        return list(entity.vertices(entity.angles(len(STEPS))))
    if kind == "ELLIPSE":
        return list(entity.vertices(entity.params(len(STEPS))))
    if kind in ("LWPOLYLINE", "POLYLINE"):
        return polyline_points(entity)
    if kind == "SPLINE":
        dxf.knot_tolerance = 1e-30  # ezdxf rounds the knots to this.
        curve = entity.construction_tool()
        knots = sorted(set(curve.knots()[curve.degree : curve.count + 1]))
        spans = zip(knots, knots[1:])
        return list(curve.points([a + (b - a) * t for a, b in spans for t in STEPS]))
    return []


def is_hidden(entity: Any) -> bool:
    layers, name = entity.doc.layers, entity.dxf.layer
    layer = layers.get(name) if name in layers else None
    return bool(entity.dxf.invisible or layer and (layer.is_off() or layer.is_frozen()))


def courses(layout: Any, placement: Any = None) -> Iterator[Course]:
    """One for each visible entity that has a size, with blocks expanded."""
    placement = placement or Matrix44()
    for entity in layout:
        if is_hidden(entity):
            continue
        if entity.dxftype() != "INSERT":
            points = placement.transform_vertices(Vec3.list(entity_points(entity)))
            course = [complex(point.x, point.y) for point in points]
            if len(set(course)) > 1:
                yield course
        elif (block := entity.block()) is not None:
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from courses(block, copy.matrix44() @ placement)


def span_points(span: Span, t: Any) -> Any:
    degree = len(span) - 1
    terms = [
        math.comb(degree, i) * weight * t**i * (1 - t) ** (degree - i)
        for i, (_, _, weight) in enumerate(span)
    ]
    return sum(term * complex(x, y) for term, (x, y, _) in zip(terms, span)) / sum(
        terms
    )


def span_distances(span: Span, points: Any) -> Any:
    """Upper bounds, by Gauss-Newton steps from several starts."""
    if len(span) == 2:  # Weights do not change a segment, but would slow the steps.
        span = [[x, y, 1] for x, y, _ in span]
    targets = points[:, None]
    starts = 1 if len(span) == 2 else 4 * len(span)
    t = np.tile(np.linspace(0, 1, starts), (len(points), 1))
    for _ in range(2 if len(span) == 2 else 12):
        here = span_points(span, t)
        velocity = (span_points(span, t + 1e-4) - span_points(span, t - 1e-4)) / 2e-4
        step = ((targets - here) * velocity.conj()).real / (abs(velocity) ** 2 + 1e-300)
        t = np.clip(t + step, 0, 1)
    return abs(span_points(span, t) - targets).min(axis=1)


def stray(course: Course, spans: list[Span]) -> float:
    """How far a point of the course gets from the spans."""
    points = np.array(course)
    best = np.full(len(points), np.inf)
    for span in spans:
        xs, ys = [row[0] for row in span], [row[1] for row in span]
        middle = complex(max(xs) + min(xs), max(ys) + min(ys)) / 2
        near = abs(points - middle) <= math.hypot(max(xs) - min(xs), max(ys) - min(ys))
        if near.any():
            best[near] = np.minimum(best[near], span_distances(span, points[near]))
    return float(best.max())


def mismatch(course: Course, spans: list[Span]) -> float:
    """The same, but also large if the spans run on past the course."""
    ends = [complex(*spans[0][0][:2]), complex(*spans[-1][-1][:2])]
    overrun = max(min(abs(end - point) for point in course) for end in ends)
    return max(stray(course, spans), overrun)
