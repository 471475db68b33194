"""Regions and their boolean operations."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from . import _convert, _core, _outline
from ._convert import FillRule, Number, Pair, Point
from ._curves import Curve, Path, unwrap
from ._export import Direction, ExportReport, export_options
from ._measures import Bounds
from ._polygons import Geometry, Polygons, polygons_in

T = TypeVar("T")


@dataclass(frozen=True)
class Face:
    """A connected part of a region: its outer contour and holes, rounded as by `to_path`."""

    outer: Path
    holes: list[Path]


@dataclass(frozen=True)
class Edge:
    """A stretch of one input piece on a region's boundary, with its ends rounded.

    `contour` is 0 for the outer contour of `face`, and counts its holes from 1. `operand` is 0 or 1
    for the sides of the last operator, or an index into the list given to `unite` or `divide`. In
    the path that the edge was first given in, its piece is `subpaths[subpath][piece]`.
    """

    face: int
    contour: int
    operand: int
    subpath: int
    piece: int
    start: Pair
    end: Pair


class Region:
    """The points that an outline fills, or with no outline none. Open subpaths are closed.

    `|`, `&`, `-` and `^` are exact, and chain without rounding. `==` compares sets of points.
    A region is immutable, and false if it is empty.
    """

    __slots__ = ("_raw",)

    def __init__(
        self, outline: Curve | None = None, fill_rule: FillRule = "nonzero"
    ) -> None:
        rule = _convert.choice(_core.FillRule, fill_rule)
        self._raw = (
            _core.Region() if outline is None else _core.Region(unwrap(outline), rule)
        )

    @staticmethod
    def _of(raw: _core.Region) -> Region:
        region = object.__new__(Region)
        region._raw = raw
        return region

    @staticmethod
    def from_geometry(geometry: Geometry) -> Region:
        """The union of the polygons in a GeoJSON mapping, or anything with `__geo_interface__`.

        Each polygon is filled by the even-odd rule, so its rings may run either way.
        """
        parts = [
            _core.Region(path, _core.FillRule.evenodd) for path in polygons_in(geometry)
        ]
        return Region._of(parts[0] if len(parts) == 1 else _core.unite(parts))

    def area(self) -> float:
        """The area, correctly rounded."""
        return self._raw.area()

    def bounds(self) -> Bounds:
        """The least box. The empty region is refused."""
        return Bounds(*self._raw.bounds())

    def contains(self, point: Point) -> str:
        """Where a point is: "inside", "outside" or "boundary". For a bool, use `in`."""
        return self._raw.contains(_convert.point(point)).name

    def faces(self) -> list[Face]:
        """The connected parts of the interior."""
        return [
            Face(Path._of(outer), [*map(Path._of, holes)])
            for outer, holes in self._raw.faces()
        ]

    def edges(self) -> list[Edge]:
        """Each edge and where it came from, face by face and along each contour."""
        return [Edge(*row) for row in self._raw.edges()]

    def to_path(
        self,
        *,
        grid: Number | None = None,
        clean: Number | None = None,
        direction: Direction = "counter_clockwise",
        arcs: Number | None = None,
        report: ExportReport | None = None,
    ) -> Path:
        """All contours, with new points rounded, and valid: edges meet only at shared vertices.

        Points are multiples of `grid`, where a float means its shortest decimal. `clean` removes
        cracks, slivers, spikes and edges smaller than that. `direction` is that of outer contours,
        with y up. With `arcs`, the pieces are segments and circular arcs within that distance. A
        `report` is filled in.
        """
        options = export_options(grid, clean, direction, arcs=arcs)
        return Path._of(self._export(_core.export_path, options, report))

    def to_path_data(
        self,
        *,
        tolerance: Number | None = None,
        grid: Number | None = None,
        clean: Number | None = None,
        direction: Direction = "counter_clockwise",
        arcs: Number | None = None,
        report: ExportReport | None = None,
    ) -> str:
        """SVG path data that is valid as written, with the options of `to_path`.

        What it cannot hold becomes cubics within `tolerance`.
        """
        options = export_options(grid, clean, direction, tolerance, arcs)
        return self._export(_core.export_path_data, options, report)

    def to_polygons(
        self,
        *,
        tolerance: Number | None = None,
        grid: Number | None = None,
        clean: Number | None = None,
        direction: Direction = "counter_clockwise",
        report: ExportReport | None = None,
    ) -> Polygons:
        """The faces in arrays of floats that are valid as such.

        It takes the options of `to_path` but `arcs`. Curved edges become chords proved to be within
        `tolerance`: by default a millionth of the region's size, or an eighth of the grid if that is
        more.
        """
        options = export_options(grid, clean, direction, tolerance)
        return Polygons(*self._export(_core.export_polygons, options, report))

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return self.to_polygons().__geo_interface__

    def draw(
        self,
        pen: _outline.Pen,
        *,
        clockwise: bool = False,
        tolerance: Number | None = None,
        grid: Number | None = None,
        clean: Number | None = None,
        direction: Direction = "counter_clockwise",
        report: ExportReport | None = None,
    ) -> None:
        """Draws an outline that is valid in floats to a fontTools pen.

        It takes the options of `to_path` but `arcs`. TrueType wants `direction="clockwise"`.
        `clockwise=True` gives that too, with the contours in reverse order.
        """
        if clockwise:
            direction = "counter_clockwise"
        options = export_options(grid, clean, direction, tolerance)
        path = self._export(_core.export_pen_path, options, report)
        _core.draw_pen_path(path.reversed() if clockwise else path, pen)

    def _export(
        self,
        write: Callable[
            [_core.Region, _core.ExportOptions, _core.ExportReport | None], T
        ],
        options: _core.ExportOptions,
        report: ExportReport | None,
    ) -> T:
        if report is None:
            return write(self._raw, options, None)
        if not isinstance(report, ExportReport):
            raise TypeError(f"expected an ExportReport, not {type(report).__name__}")
        result = write(self._raw, options, found := _core.ExportReport())
        report.source = Region._of(found.source)
        report.approximated_within = found.approximated_within
        report.faces, report.holes = found.faces, found.holes
        report.chord_share = found.chord_share
        return result

    def _combine(self, operation: _core.BooleanOperation, other: Region) -> Region:
        if not isinstance(other, Region):
            return NotImplemented
        return Region._of(self._raw.combine(operation, other._raw))

    def __or__(self, other: Region) -> Region:
        return self._combine(_core.BooleanOperation.union, other)

    def __and__(self, other: Region) -> Region:
        return self._combine(_core.BooleanOperation.intersection, other)

    def __sub__(self, other: Region) -> Region:
        return self._combine(_core.BooleanOperation.difference, other)

    def __xor__(self, other: Region) -> Region:
        return self._combine(_core.BooleanOperation.xor, other)

    def __eq__(self, other: object) -> bool:
        return (
            self._raw.equals(other._raw)
            if isinstance(other, Region)
            else NotImplemented
        )

    def __bool__(self) -> bool:
        return not self._raw.empty()

    def __contains__(self, point: Point) -> bool:
        return self.contains(point) != "outside"

    def __copy__(self) -> Region:
        return self

    def __deepcopy__(self, memo: object) -> Region:
        return self

    def __repr__(self) -> str:
        return f"<truecurve region of area {self.area()!r}>"

    def _repr_svg_(self) -> str | None:
        return _outline.picture(unwrap(self.to_path()), filled=True)


def unwrap_region(region: Region) -> _core.Region:
    if not isinstance(region, Region):
        raise TypeError(f"expected a Region, not {type(region).__name__}")
    return region._raw


def unite(regions: Iterable[Region]) -> Region:
    """The union of many regions, in one pass."""
    return Region._of(_core.unite([*map(unwrap_region, regions)]))


def clip(
    curve: Curve, region: Region, keep: Literal["inside", "outside"] = "inside"
) -> list[Path]:
    """The parts of a curve in a region, boundary included, or out of it, with new ends rounded."""
    parts = unwrap_region(region).clip(unwrap(curve), _convert.choice(_core.Keep, keep))
    return [*map(Path._of, parts)]


@dataclass(frozen=True)
class DividedFace:
    """A region of one face, and the indices of the closed curves that fill it, rising."""

    region: Region
    inside: list[int]


def divide(
    curves: Iterable[Curve], fill_rule: FillRule | Iterable[FillRule] = "nonzero"
) -> list[DividedFace]:
    """Every bounded face that open and closed curves make, exactly.

    `fill_rule` is one for all curves, or one for each. Open curves fill nothing, and what bounds
    nothing is left out.
    """
    raw = [*map(unwrap, curves)]
    names = [fill_rule] * len(raw) if isinstance(fill_rule, str) else fill_rule
    rules = [_convert.choice(_core.FillRule, name) for name in names]
    return [
        DividedFace(Region._of(region), inside)
        for region, inside in _core.divide(raw, rules)
    ]
