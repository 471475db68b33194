"""Curves written out: to a pen, as path data, and as a picture."""

from collections.abc import Iterator
from fractions import Fraction
from math import isfinite
from typing import Protocol

from . import _convert, _core
from ._convert import Number, Pair
from ._error import Error


class Pen(Protocol):
    """What `draw` needs of a fontTools segment pen."""

    def moveTo(self, point: Pair, /) -> object: ...
    def lineTo(self, point: Pair, /) -> object: ...
    def qCurveTo(self, *points: Pair) -> object: ...
    def curveTo(self, *points: Pair) -> object: ...
    def closePath(self) -> object: ...
    def endPath(self) -> object: ...


def _subpaths(curve: _core.Curve) -> list[list[_core.Curve]]:
    kind = curve.kind().name
    if kind in ("ray", "line"):
        raise Error(f"a {kind} is unbounded, and cannot be drawn")
    return (
        [pieces for pieces in curve.subpaths() if pieces]
        if kind == "path"
        else [[curve]]
    )


def _finite(point: Pair) -> Pair:
    if not all(map(isfinite, point)):
        raise Error("a coordinate is beyond the range of doubles", "limit_exceeded")
    return point


def _tolerance(curve: _core.Curve, given: Number | None) -> _core.Number:
    if given is not None:
        tolerance = _convert.number(given)
        if _convert.exact(tolerance) <= 0:
            raise Error("the tolerance must be positive")
        return tolerance
    if not _subpaths(curve):
        return _core.Number(0.0)
    low, high = map(_finite, _core.bounds(curve))
    return _convert.number(
        max(Fraction(b) - Fraction(a) for a, b in zip(low, high)) / 10**6
    )


def _is_closed(pieces: list[_core.Curve]) -> bool:
    start, end = pieces[0].points()[0], pieces[-1].points()[-1]
    return _convert.exact_point(start) == _convert.exact_point(end)


def _controls(
    pieces: list[_core.Curve], tolerance: _core.Number
) -> Iterator[list[Pair]]:
    for piece in pieces:
        for points in _core.plain_pieces(piece, tolerance):
            yield [_finite((p.x.to_double(), p.y.to_double())) for p in points]


def draw(curve: _core.Curve, pen: Pen, tolerance: Number | None) -> None:
    allowed = _tolerance(curve, tolerance)
    for pieces in _subpaths(curve):
        controls = list(_controls(pieces, allowed))
        closed = _is_closed(pieces)
        pen.moveTo(controls[0][0])
        if closed and len(controls[-1]) == 2:
            controls.pop()  # closePath implies it.
        for _, *points in controls:
            if len(points) == 1:
                pen.lineTo(points[0])
            else:
                (pen.qCurveTo if len(points) == 2 else pen.curveTo)(*points)
        (pen.closePath if closed else pen.endPath)()


def path_data(curve: _core.Curve, tolerance: Number | None = None) -> str:
    allowed = None if tolerance is None else _convert.number(tolerance)
    return _core.to_path_data(curve, allowed)


def picture(curve: _core.Curve, filled: bool) -> str | None:
    """An SVG document with y upwards, or None if there is nothing bounded to show."""
    try:
        (left, bottom), (right, top) = _core.bounds(curve)
        data = path_data(curve)
    except Error:
        return None
    size = max(right - left, top - bottom) or 1.0
    margin = size / 20
    box = (
        left - margin,
        -top - margin,
        right - left + 2 * margin,
        top - bottom + 2 * margin,
    )
    if not all(map(isfinite, box)):
        return None
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" width="240" height="240" '
        f'viewBox="{" ".join(map(repr, box))}"><path d="{data}" transform="scale(1 -1)" '
        f'fill="{"#9cc3e6" if filled else "none"}" stroke="#2a6fb0" stroke-width="{size / 150!r}" '
        'stroke-linecap="round" stroke-linejoin="round"/></svg>'
    )
