"""Arguments into the extension's types, and numbers back out, with no rounding."""

import numbers
import operator
from collections.abc import Iterable, Mapping, Sequence, Set
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from typing import Any, Literal, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._error import Error

Number: TypeAlias = (
    float | Fraction | Decimal | str | np.integer[Any] | np.floating[Any]
)
Point: TypeAlias = Sequence[Number] | NDArray[Any]
Points: TypeAlias = Iterable[Point]
Affine: TypeAlias = Iterable[Number]
Parameter: TypeAlias = Number | tuple[Number, int]
FillRule: TypeAlias = Literal["nonzero", "evenodd"]
NumberMode: TypeAlias = Literal["exact", "double"]
Exact: TypeAlias = float | Fraction
Pair: TypeAlias = tuple[float, float]

E = TypeVar("E", bound=Enum)


def number_text(value: object) -> str:
    """Text that the kernel reads as exactly this number."""
    if isinstance(value, (str, Decimal)):
        return str(value)
    if isinstance(value, numbers.Rational):
        top, bottom = int(value.numerator), int(value.denominator)
    elif isinstance(value, np.floating):
        if not np.isfinite(value):
            return str(value)
        top, bottom = value.as_integer_ratio()
    else:
        raise TypeError(f"expected a number, not {type(value).__name__}")
    return f"{top:#x}/{bottom:#x}"  # Python limits the length of decimal text.


def number(value: Number) -> _core.Number:
    if isinstance(value, float) or (isinstance(value, int) and abs(value) <= 2**53):
        return _core.Number(float(value))
    return _core.Number.parse(number_text(value))


def optional_number(value: Number | None) -> _core.Number | None:
    return None if value is None else number(value)


def number_list(
    values: Iterable[Number], what: str, count: int | None = None
) -> list[_core.Number]:
    if isinstance(values, (str, bytes, Set, Mapping)) or not isinstance(
        values, Iterable
    ):
        raise TypeError(
            f"{what} must be a sequence of numbers, not {type(values).__name__}"
        )
    result = [number(value) for value in values]
    if count is not None and len(result) != count:
        raise Error(f"{what} must have {count} numbers, not {len(result)}")
    return result


def point(value: Point) -> _core.Point:
    return _core.Point(*number_list(value, "a point", 2))


def affine(value: Affine) -> _core.Affine:
    return _core.Affine(*number_list(value, "an affine map", 6))


def natural(value: int, what: str, limit: int = 2**31 - 1) -> int:
    result = operator.index(value)
    if not 0 <= result <= limit:
        raise Error(f"{what} must be from 0 to {limit}, not {result}")
    return result


def parameter(value: Parameter) -> _core.Parameter:
    s, piece = value if isinstance(value, tuple) else (value, 0)
    return _core.Parameter(number(s), natural(piece, "a piece"))


def choice(kind: type[E], name: str) -> E:
    if name not in kind.__members__:
        raise Error(
            f"expected one of {', '.join(map(repr, kind.__members__))}, not {name!r}"
        )
    return kind[name]


def fraction(value: _core.Number) -> Fraction:
    top, _, bottom = value.to_string().partition("/")
    # Through Decimal, since int() limits the length of its text.
    return Fraction(int(Decimal(top)), int(Decimal(bottom or 1)))


def exact(value: _core.Number) -> Exact:
    return value.to_double() if value.is_double() else fraction(value)


def exact_point(value: _core.Point) -> tuple[Exact, Exact]:
    return exact(value.x), exact(value.y)
