"""Offsets, strokes and arc fitting, each within a proved distance."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal, TypeAlias, overload

from numpy.typing import NDArray

from . import _convert, _core
from ._convert import Number
from ._curves import Curve, Path, unwrap
from ._regions import Region, unwrap_region

Join: TypeAlias = Literal["round", "miter", "bevel"]
Cap: TypeAlias = Literal["butt", "round", "square"]


def offset_style(
    join: Join, miter_limit: Number, tolerance: Number | None
) -> _core.OffsetStyle:
    return _core.OffsetStyle(
        _convert.choice(_core.Join, join),
        _convert.number(miter_limit),
        _convert.optional_number(tolerance),
    )


def stroke_style(
    cap: Cap,
    join: Join,
    miter_limit: Number,
    dashes: Iterable[Number],
    dash_offset: Number,
    tolerance: Number | None,
) -> _core.StrokeStyle:
    return _core.StrokeStyle(
        _convert.choice(_core.Cap, cap),
        _convert.choice(_core.Join, join),
        _convert.number(miter_limit),
        _convert.number_list(dashes, "the dashes"),
        _convert.number(dash_offset),
        _convert.optional_number(tolerance),
    )


@overload
def offset(  # type: ignore[overload-overlap]  # A str is one number.
    region: Region,
    distance: Number,
    *,
    join: Join = ...,
    miter_limit: Number = ...,
    tolerance: Number | None = ...,
) -> Region: ...
@overload
def offset(
    region: Region,
    distance: Sequence[Number] | NDArray[Any],
    *,
    join: Join = ...,
    miter_limit: Number = ...,
    tolerance: Number | None = ...,
) -> list[Region]: ...
def offset(
    region: Region,
    distance: Any,
    *,
    join: Join = "round",
    miter_limit: Number = 4,
    tolerance: Number | None = None,
) -> Region | list[Region]:
    """The region grown by `distance`, or shrunk if that is negative.

    A sequence of distances gives a list of regions, each measured from `region`. A mitre whose tip
    is over `miter_limit` distances from its corner is bevelled. `tolerance` is by default a
    millionth of the region's size, and an export's report includes the distance that was proved.
    """
    style = offset_style(join, miter_limit, tolerance)
    is_many = isinstance(distance, Iterable) and not isinstance(distance, str)
    distances = _convert.number_list(
        distance if is_many else [distance], "the distances"
    )
    results = [*map(Region._of, _core.offset(unwrap_region(region), distances, style))]
    return results if is_many else results[0]


def stroke(
    curve: Curve,
    width: Number,
    *,
    cap: Cap = "butt",
    join: Join = "miter",
    miter_limit: Number = 4,
    dashes: Iterable[Number] = (),
    dash_offset: Number = 0,
    tolerance: Number | None = None,
) -> Region:
    """The region that SVG paints for a stroke with these properties.

    `tolerance` is by default a millionth of the curve's size.
    """
    style = stroke_style(cap, join, miter_limit, dashes, dash_offset, tolerance)
    return Region._of(_core.stroke(unwrap(curve), _convert.number(width), style))


def arcs(curve: Curve, tolerance: Number) -> Path:
    """The curve as segments and circular arcs within `tolerance`, tangent where it is smooth.

    For a region's outline, which must also stay valid, use `Region.to_path(arcs=tolerance)`.
    """
    return Path._of(_core.arcs(unwrap(curve), _convert.number(tolerance)))
