"""The options with which a region is written out, and the report on the result."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, TypeAlias

from . import _convert, _core
from ._convert import Number

if TYPE_CHECKING:
    from ._regions import Region

Direction: TypeAlias = Literal["counter_clockwise", "clockwise"]


@dataclass
class ExportReport:
    """How an outline differs from its region. Pass one as `report`, and the call fills it in.

    `source` is what was rounded: the region, or what cleaning made of it. Every point
    further than `approximated_within` from the exact boundary keeps its side; it is 0 if only
    rounding to floats has moved the outline, and includes the distance of an offset or a stroke.
    `faces` and `holes` are those of the outline as written. `chord_share` is about how much of its
    length is chords in place of curves.
    """

    source: "Region | None" = None
    approximated_within: float = 0.0
    faces: int = 0
    holes: int = 0
    chord_share: float = 0.0


def export_options(
    grid: Number | None,
    clean: Number | None,
    direction: Direction,
    tolerance: Number | None = None,
    arcs: Number | None = None,
) -> _core.ExportOptions:
    if isinstance(grid, float):
        grid = repr(float(grid))  # A grid of 0.001 is meant to be a thousandth.
    return _core.ExportOptions(
        _convert.optional_number(grid),
        _convert.optional_number(clean),
        _convert.optional_number(tolerance),
        _convert.choice(_core.Direction, direction),
        _convert.optional_number(arcs),
    )
