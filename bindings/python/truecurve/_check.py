"""Judging another library's answers against the true ones."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from . import _convert, _core
from ._convert import Number, Pair, Point
from ._curves import Curve, Path, unwrap
from ._error import Error
from ._offsets import Cap, Join, offset_style, stroke_style
from ._regions import Region, unwrap_region
from ._searches import root_range

Claim: TypeAlias = Mapping[str, Any]
# A region, or a polygon: a ring of points, or a list of rings, filled by the nonzero rule.
Area: TypeAlias = Region | Iterable[Point] | Iterable[Iterable[Point]]


@dataclass(frozen=True)
class Fault:
    """One disagreement: "missed", "spurious", "duplicate", "inaccurate" or "overlap".

    It is `fragile` if a change of the input within the tolerance could excuse it. `index` is its
    place in the claim's list. A root is the point (x, 0).
    """

    kind: str
    fragile: bool
    claimed: Pair | None
    truth: Pair | None
    index: int | None
    error: float | None
    ulps: float | None


@dataclass(frozen=True)
class Verdict:
    """How a claim compares with the truth. It is true if it `agrees`."""

    faults: list[Fault]
    max_error: float
    max_ulps: float
    fragile: bool
    tolerance: float
    wrong_area: float | None

    @property
    def agrees(self) -> bool:
        """Whether there is no fault, fragile or plain."""
        return not self.faults

    def __bool__(self) -> bool:
        return self.agrees


def _verdict(raw: _core.Verdict) -> Verdict:
    fields = raw.fields()
    return Verdict([Fault(*fault.fields()) for fault in fields[0]], *fields[1:])


def _entries(claim: Claim, name: str) -> Iterable[tuple[Claim, int, int]]:
    for entry in claim.get(name, ()):
        if not isinstance(entry, Mapping):
            raise TypeError(
                f"each of a claim's {name} must be a mapping, such as {{'s': ...}}"
            )
        a_piece, b_piece = (
            _convert.natural(entry.get(key, 0), key) for key in ("a_piece", "b_piece")
        )
        yield entry, a_piece, b_piece


def _ends(values: Iterable[float]) -> Pair:
    start, end = map(float, values)
    return start, end


def _claim(claim: Claim) -> _core.Claim:
    if not isinstance(claim, Mapping):
        raise TypeError(
            "a claim must be a mapping, such as {'points': [{'x': 1, 'y': 2}]}"
        )
    if not claim.keys() & {"points", "overlaps", "distance"}:
        raise Error("a claim needs points, overlaps or a distance")
    raw = _core.Claim()
    for entry, a_piece, b_piece in _entries(claim, "points"):
        s, t, x, y = (
            None if entry.get(key) is None else float(entry[key]) for key in "stxy"
        )
        if (x is None) != (y is None):
            raise Error("a claimed point needs both x and y, or neither")
        raw.add_point(
            s, t, None if x is None or y is None else (x, y), a_piece, b_piece
        )
    for entry, a_piece, b_piece in _entries(claim, "overlaps"):
        if "s" not in entry:
            raise Error("a claimed overlap needs s")
        on_b = None if entry.get("t") is None else _ends(entry["t"])
        raw.add_overlap(_ends(entry["s"]), on_b, a_piece, b_piece)
    if claim.get("distance") is not None:
        raw.set_distance(float(claim["distance"]))
    return raw


def _region(area: Area) -> _core.Region:
    if isinstance(area, Region | Curve | Mapping | str) or not isinstance(
        area, Iterable
    ):
        return unwrap_region(area)  # type: ignore[arg-type]  # It refuses all but a region.
    rings: list[Any] = [*map(list, area)]
    if rings and rings[0] and not isinstance(rings[0][0], Iterable):
        rings = [rings]
    return unwrap_region(Region(Path.from_rings(rings)))


def check_intersect(
    a: Curve,
    b: Curve,
    claim: Claim,
    *,
    tolerance: float | None = None,
    relative_tolerance: float = 1e-6,
) -> Verdict:
    """Judges `points`, each with any of `s`, `t`, and `x` with `y`, and optional `overlaps`.

    `tolerance` is a distance. Without it, `relative_tolerance` is a share of the input's size.
    """
    options = _core.CheckOptions(tolerance, relative_tolerance)
    return _verdict(_core.check_intersect(unwrap(a), unwrap(b), _claim(claim), options))


def check_self_intersect(
    curve: Curve,
    claim: Claim,
    *,
    tolerance: float | None = None,
    relative_tolerance: float = 1e-6,
) -> Verdict:
    """As `check_intersect`, for one curve. `s` and `t` may be either way round."""
    options = _core.CheckOptions(tolerance, relative_tolerance)
    return _verdict(_core.check_self_intersect(unwrap(curve), _claim(claim), options))


def check_nearest(
    curve: Curve,
    point: Point,
    claim: Claim,
    *,
    tolerance: float | None = None,
    relative_tolerance: float = 1e-6,
) -> Verdict:
    """Judges `points`, a `distance`, or both. Any one of several ties will do."""
    options = _core.CheckOptions(tolerance, relative_tolerance)
    return _verdict(
        _core.check_nearest(
            unwrap(curve), _convert.point(point), _claim(claim), options
        )
    )


def check_roots(
    coefficients: Iterable[Number],
    claim: Iterable[float],
    *,
    min: Number | None = None,
    max: Number | None = None,
    tolerance: float | None = None,
    relative_tolerance: float = 1e-6,
) -> Verdict:
    """Judges a list of roots. A multiple root may be listed up to that many times."""
    options = _core.CheckOptions(tolerance, relative_tolerance)
    exact = _convert.number_list(coefficients, "coefficients")
    return _verdict(
        _core.check_roots(exact, root_range(min, max), [*map(float, claim)], options)
    )


def check_boolean(
    operation: Literal["union", "intersection", "difference", "xor"],
    a: Area,
    b: Area,
    claim: Area,
    *,
    tolerance: float | None = None,
    relative_tolerance: float = 1e-6,
) -> Verdict:
    """Judges a region by the exact area of its symmetric difference from the truth."""
    options = _core.CheckOptions(tolerance, relative_tolerance)
    first, second, claimed = map(_region, (a, b, claim))
    kind = _convert.choice(_core.BooleanOperation, operation)
    return _verdict(_core.check_boolean(kind, first, second, claimed, options))


def check_offset(
    region: Area,
    distance: Number,
    claim: Area,
    *,
    join: Join = "round",
    miter_limit: Number = 4,
    tolerance: float | None = None,
    relative_tolerance: float = 1e-6,
) -> Verdict:
    """Judges a claim of `offset` by its distance from the true boundary.

    A fault's point is proved to be on the wrong side. The tolerance must not be 0.
    """
    options = _core.CheckOptions(tolerance, relative_tolerance)
    style = offset_style(join, miter_limit, None)
    return _verdict(
        _core.check_offset(
            _region(region), _convert.number(distance), style, _region(claim), options
        )
    )


def check_stroke(
    curve: Curve,
    width: Number,
    claim: Area,
    *,
    cap: Cap = "butt",
    join: Join = "miter",
    miter_limit: Number = 4,
    dashes: Iterable[Number] = (),
    dash_offset: Number = 0,
    tolerance: float | None = None,
    relative_tolerance: float = 1e-6,
) -> Verdict:
    """As `check_offset`, for a claim of `stroke`."""
    options = _core.CheckOptions(tolerance, relative_tolerance)
    style = stroke_style(cap, join, miter_limit, dashes, dash_offset, None)
    return _verdict(
        _core.check_stroke(
            unwrap(curve), _convert.number(width), style, _region(claim), options
        )
    )
