"""Searches along curves, and for roots."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from . import _convert, _core
from ._convert import FillRule, Number, Point
from ._curves import Curve, unwrap
from ._results import Contact, CurvePoint, Overlap, Real


@dataclass(frozen=True)
class Intersections:
    """Contacts in order along `a`, then `b`, and overlaps. It is false if there are neither."""

    points: list[Contact]
    overlaps: list[Overlap]

    def __bool__(self) -> bool:
        return bool(self.points or self.overlaps)


def intersect(a: Curve, b: Curve) -> Intersections:
    """Every point and every stretch that the two curves share."""
    points, overlaps = _core.intersect(unwrap(a), unwrap(b))
    return Intersections([*map(Contact._of, points)], [*map(Overlap._of, overlaps)])


@dataclass(frozen=True)
class SelfIntersections(Intersections):
    """With s before t. `cusps`, where the derivative vanishes in a piece, do not make it true."""

    cusps: list[CurvePoint]


def self_intersect(curve: Curve) -> SelfIntersections:
    """Where a curve meets or runs over itself. The joints of a path are left out."""
    points, overlaps, cusps = _core.self_intersect(unwrap(curve))
    return SelfIntersections(
        [*map(Contact._of, points)],
        [*map(Overlap._of, overlaps)],
        [*map(CurvePoint._of, cusps)],
    )


def first_hit(probe: Curve, target: Curve) -> Contact | None:
    """The first contact along a ray or a segment, its start included."""
    hit = _core.first_hit(unwrap(probe), unwrap(target))
    return None if hit is None else Contact._of(hit)


@dataclass(frozen=True)
class Nearest:
    """The least distance, every exact tie, and the pieces that are that far throughout."""

    distance: float
    points: list[CurvePoint]
    whole_pieces: list[int]
    exact_distance: Real = field(repr=False, compare=False)


def nearest(curve: Curve, point: Point) -> Nearest:
    """The places on a curve that are nearest to a point."""
    distance, points, pieces = _core.nearest(unwrap(curve), _convert.point(point))
    return Nearest(
        distance.to_double(), [*map(CurvePoint._of, points)], pieces, Real(distance)
    )


def locate(curve: Curve, point: Point) -> list[CurvePoint]:
    """Every place at which the curve is exactly at the point."""
    return [*map(CurvePoint._of, _core.locate(unwrap(curve), _convert.point(point)))]


@dataclass(frozen=True)
class Containment:
    """A `location` of "inside", "outside" or "boundary". It is false only for "outside".

    `winding` counts counter-clockwise turns, and is None on the boundary.
    """

    location: str
    winding: int | None

    def __bool__(self) -> bool:
        return self.location != "outside"


def contains(
    outline: Curve, point: Point, fill_rule: FillRule = "nonzero"
) -> Containment:
    """Where a point lies in a closed outline. Every point of the outline is "boundary"."""
    rule = _convert.choice(_core.FillRule, fill_rule)
    location, winding = _core.contains(unwrap(outline), _convert.point(point), rule)
    return Containment(location.name, winding)


@dataclass(frozen=True)
class Root:
    """A real root of a polynomial."""

    x: float
    multiplicity: int
    exact_x: Real = field(repr=False, compare=False)


@dataclass(frozen=True)
class Roots:
    """Distinct roots in increasing order. For the zero polynomial, `everywhere` instead."""

    roots: list[Root]
    everywhere: bool


def root_range(low: Number | None, high: Number | None) -> _core.RootRange:
    return _core.RootRange(
        _convert.optional_number(low), _convert.optional_number(high)
    )


def real_roots(
    coefficients: Iterable[Number],
    *,
    min: Number | None = None,
    max: Number | None = None,
) -> Roots:
    """The real roots in a closed range of a polynomial, given from its constant term up."""
    exact = _convert.number_list(coefficients, "coefficients")
    roots, everywhere = _core.real_roots(exact, root_range(min, max))
    return Roots(
        [Root(x.to_double(), count, Real(x)) for x, count in roots], everywhere
    )
