"""Evaluating, cutting and measuring one curve. On a path, a parameter is `(s, piece)`."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from . import _convert, _core
from ._convert import Number, Pair, Parameter, fraction, parameter
from ._curves import Curve, unwrap, wrap


def point_at(curve: Curve, at: Parameter) -> Pair:
    """The point at a parameter, which on a path is `(s, piece)`."""
    return _core.point_at(unwrap(curve), parameter(at))


@dataclass(frozen=True)
class Evaluation:
    """A point, the unit tangent in the direction of travel, and the normal to its left."""

    point: Pair
    tangent: Pair
    normal: Pair


def evaluate(curve: Curve, at: Parameter) -> Evaluation:
    """The point and directions at a parameter. Where the derivative vanishes, their limit."""
    return Evaluation(*_core.evaluate(unwrap(curve), parameter(at)))


def split(curve: Curve, at: Parameter) -> tuple[Curve, Curve]:
    """The parts before and after a parameter, which lie exactly on the curve."""
    before, after = _core.split(unwrap(curve), parameter(at))
    return wrap(before), wrap(after)


def subcurve(curve: Curve, start: Parameter, end: Parameter) -> Curve:
    """The part between two parameters, which lies exactly on the curve."""
    return wrap(_core.subcurve(unwrap(curve), parameter(start), parameter(end)))


class Bounds(NamedTuple):
    """The corners of a box, correctly rounded."""

    min: Pair
    max: Pair


def bounds(curve: Curve) -> Bounds:
    """The least box that holds a curve. For a ray or a line it has infinite sides."""
    return Bounds(*_core.bounds(unwrap(curve)))


def implicitize(curve: Curve, piece: int = 0) -> list[list[int]]:
    """The least polynomial that vanishes on a piece: `[i][j]` multiplies `x**i * y**j`."""
    rows = _core.implicitize(unwrap(curve), _convert.natural(piece, "a piece"))
    return [[int(fraction(coefficient)) for coefficient in row] for row in rows]


@dataclass(frozen=True)
class Length:
    """The true length is proved to be in [lower, upper]. `value` is the float at their middle."""

    value: float
    lower: Fraction
    upper: Fraction

    def __float__(self) -> float:
        return self.value


def length(
    curve: Curve,
    start: Parameter | None = None,
    end: Parameter | None = None,
    *,
    accuracy: Number | None = None,
) -> Length:
    """The length of a curve or a part, enclosed to `accuracy`: by default 2**-64 of itself."""
    first, last = (None if at is None else parameter(at) for at in (start, end))
    value, lower, upper = _core.length(
        unwrap(curve), first, last, _convert.optional_number(accuracy)
    )
    return Length(value, fraction(lower), fraction(upper))
