"""What queries find. Each float is the true value, correctly rounded."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction

from . import _convert, _core
from ._convert import Pair


@dataclass(frozen=True)
class Algebraic:
    """The one root in [lower, upper] of a square-free polynomial, given from its constant up.

    For an angle s, the root is tan((s - r) / 2), where r is the angle of `half_angle_from`.
    """

    polynomial: list[int]
    lower: Fraction
    upper: Fraction
    half_angle_from: tuple[Fraction, Fraction] | None


@dataclass(frozen=True, eq=False, repr=False)
class Real:
    """An exact real number, evaluated as far as it is asked. `float()` rounds it correctly."""

    _raw: _core.Real

    def __float__(self) -> float:
        return self._raw.to_double()

    def __repr__(self) -> str:
        return f"<truecurve real near {float(self)!r}>"

    def to_decimal(self, digits: int) -> Decimal:
        """The nearest decimal of so many significant digits."""
        return Decimal(self._raw.to_decimal(_convert.natural(digits, "digits")))

    def to_algebraic(self) -> Algebraic | None:
        """The exact value, or None for an infinity."""
        found = self._raw.to_algebraic()
        if found is None:
            return None
        exact, start = _convert.fraction, found.half_angle_from
        return Algebraic(
            [int(exact(coefficient)) for coefficient in found.polynomial],
            exact(found.lower),
            exact(found.upper),
            None if start is None else (exact(start.x), exact(start.y)),
        )


class _Place:
    _raw: _core.CurvePoint | _core.Contact

    @property
    def exact_s(self) -> Real:
        """The parameter `s`, unrounded."""
        return Real(self._raw.exact_s())

    @property
    def exact_x(self) -> Real:
        """The x of `point`, unrounded."""
        return Real(self._raw.exact_x())

    @property
    def exact_y(self) -> Real:
        """The y of `point`, unrounded."""
        return Real(self._raw.exact_y())


@dataclass(frozen=True)
class CurvePoint(_Place):
    """A place on a curve. A joint of a path belongs to the piece that starts there."""

    s: float
    point: Pair
    piece: int
    _raw: _core.CurvePoint = field(repr=False, compare=False)

    @staticmethod
    def _of(raw: _core.CurvePoint) -> CurvePoint:
        return CurvePoint(*raw.rounded(), raw)


@dataclass(frozen=True)
class Contact(_Place):
    """An isolated solution of a(s) = b(t).

    `kind` is "cross", "touch" or "end". `multiplicity` is 1 for independent derivatives, 2 for
    ordinary tangency, and so on, or None where it is not finite.
    """

    s: float
    t: float
    point: Pair
    kind: str
    multiplicity: int | None
    a_piece: int
    b_piece: int
    _raw: _core.Contact = field(repr=False, compare=False)

    @staticmethod
    def _of(raw: _core.Contact) -> Contact:
        s, t, point, kind, multiplicity, a_piece, b_piece = raw.rounded()
        return Contact(s, t, point, kind.name, multiplicity, a_piece, b_piece, raw)

    @property
    def exact_t(self) -> Real:
        """The parameter `t`, unrounded."""
        return Real(self._raw.exact_t())


@dataclass(frozen=True)
class Overlap:
    """A maximal shared stretch. Each pair holds its start and its end, in the order of `a`."""

    s: Pair
    t: Pair
    same_direction: bool
    a_piece: int
    b_piece: int
    exact_s: tuple[Real, Real] = field(repr=False, compare=False)
    exact_t: tuple[Real, Real] = field(repr=False, compare=False)

    @staticmethod
    def _of(raw: _core.Overlap) -> Overlap:
        s0, s1, t0, t1 = map(Real, [*raw.exact_s(), *raw.exact_t()])
        s, t = (float(s0), float(s1)), (float(t0), float(t1))
        return Overlap(
            s, t, raw.same_direction(), raw.a_piece(), raw.b_piece(), (s0, s1), (t0, t1)
        )
