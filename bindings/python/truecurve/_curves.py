"""Curves and paths."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, TypeVar

from numpy.typing import ArrayLike

from . import _convert, _core, _outline, _polygons
from ._convert import Affine, Exact, Number, NumberMode, Point, Points, number, point

C = TypeVar("C", bound="Curve")


class Curve:
    """Any curve or path: an immutable value, safe to share between threads.

    The subclasses only construct one. To tell what a curve is, read `kind`.
    Two curves are equal if they are made of the same pieces, given in the same way.
    """

    __slots__ = ("_raw",)
    _raw: _core.Curve

    def __init__(self) -> None:
        raise TypeError(
            "make a Segment, Ray, Line, Bezier, Circle, Ellipse, Arc or Path"
        )

    @classmethod
    def _of(cls: type[C], raw: _core.Curve) -> C:
        curve = object.__new__(cls)
        curve._raw = raw
        return curve

    @property
    def kind(self) -> str:
        """One of "segment", "ray", "line", "bezier", "ellipse", "arc" and "path"."""
        return self._raw.kind().name

    @property
    def points(self) -> list[tuple[Exact, Exact]]:
        """The exact control points. For a conic: its start, a point between, and its end."""
        return [_convert.exact_point(p) for p in self._raw.points()]

    @property
    def weights(self) -> list[Exact]:
        """The weights of a rational Bezier curve; otherwise empty."""
        return [_convert.exact(weight) for weight in self._raw.weights()]

    @property
    def frame(self) -> tuple[Exact, ...] | None:
        """For a conic, the affine map from a circle on which its parameter is the angle."""
        frame = self._raw.frame()
        return None if frame is None else tuple(map(_convert.exact, frame.entries()))

    @property
    def subpaths(self) -> list[list[Curve]]:
        """The pieces of a path; otherwise empty."""
        return [[wrap(piece) for piece in pieces] for pieces in self._raw.subpaths()]

    def transformed(self, affine: Affine) -> Curve:
        """The exact image under the invertible map (a, b, c, d, e, f), as in SVG's `matrix`."""
        return wrap(self._raw.transformed(_convert.affine(affine)))

    def reversed(self) -> Curve:
        """The same points in the opposite order. A ray is refused."""
        return wrap(self._raw.reversed())

    def prepared(self) -> Curve:
        """The same curve, keeping what hard cases would otherwise work out for each query."""
        return wrap(self._raw.prepared())

    def draw(self, pen: _outline.Pen, *, tolerance: Number | None = None) -> None:
        """Draws to a fontTools pen, in floats.

        Arcs, and Bezier curves that are rational or above degree 3, become cubics proved to be
        within `tolerance`: by default a millionth of the curve's size.
        """
        _outline.draw(self._raw, pen, tolerance)

    def to_path_data(self, *, tolerance: Number | None = None) -> str:
        """Absolute SVG path data. What it cannot hold becomes cubics within `tolerance`."""
        return _outline.path_data(self._raw, tolerance)

    def _repr_svg_(self) -> str | None:
        return _outline.picture(self._raw, filled=False)

    def __eq__(self, other: object) -> bool:
        return (
            self._raw.is_same(other._raw)
            if isinstance(other, Curve)
            else NotImplemented
        )

    def __hash__(self) -> int:
        return hash((self.kind, *self.points, *map(tuple, self.subpaths)))

    def __copy__(self: C) -> C:
        return self

    def __deepcopy__(self: C, memo: object) -> C:
        return self

    def __repr__(self) -> str:
        if self.kind != "path":
            return f"<truecurve {self.kind} {self.points}>"
        counts = [len(pieces) for pieces in self._raw.subpaths()]
        return f"<truecurve path, subpaths: {len(counts)}, pieces: {sum(counts)}>"


def wrap(raw: _core.Curve) -> Curve:
    return (Path if raw.kind().name == "path" else Curve)._of(raw)


def unwrap(curve: Curve) -> _core.Curve:
    if not isinstance(curve, Curve):
        raise TypeError(f"expected a Curve, not {type(curve).__name__}")
    return curve._raw


class Segment(Curve):
    """`start + s (end - start)` for s in [0, 1]."""

    __slots__ = ()

    def __init__(self, start: Point, end: Point) -> None:
        self._raw = _core.segment(point(start), point(end))


class Ray(Curve):
    """`start + s (through - start)` for s >= 0."""

    __slots__ = ()

    def __init__(self, start: Point, through: Point) -> None:
        self._raw = _core.ray(point(start), point(through))


class Line(Curve):
    """`start + s (through - start)` for every real s."""

    __slots__ = ()

    def __init__(self, start: Point, through: Point) -> None:
        self._raw = _core.line(point(start), point(through))


class Bezier(Curve):
    """A Bezier curve of 2 to 11 points, for s in [0, 1]. Positive `weights` make it rational."""

    __slots__ = ()

    def __init__(self, points: Points, weights: Iterable[Number] | None = None) -> None:
        controls = [point(p) for p in points]
        if weights is None:
            self._raw = _core.bezier(controls)
        else:
            self._raw = _core.rational_bezier(
                controls, _convert.number_list(weights, "weights")
            )


class Ellipse(Curve):
    """`center + u cos s + v sin s` for s in [0, 2 pi)."""

    __slots__ = ()

    def __init__(self, center: Point, u: Point, v: Point) -> None:
        self._raw = _core.Ellipse(point(center), point(u), point(v))

    @staticmethod
    def from_radii(
        center: Point, radius_x: Number, radius_y: Number, rotation_degrees: Number = 0
    ) -> Ellipse:
        """An ellipse with perpendicular axes of these lengths. The angle is rounded once."""
        sizes = map(number, (radius_x, radius_y, rotation_degrees))
        return Ellipse._of(_core.Ellipse.from_radii(point(center), *sizes))


class Circle(Ellipse):
    """`center + radius (cos s, sin s)` for s in [0, 2 pi)."""

    __slots__ = ()

    def __init__(self, center: Point, radius: Number) -> None:
        self._raw = _core.circle(point(center), number(radius))


def _svg_arc(
    radii: Point, rotation_degrees: Number, large_arc: bool, sweep: bool
) -> _core.SvgArc:
    x, y = _convert.number_list(radii, "radii", 2)
    return _core.SvgArc(x, y, number(rotation_degrees), bool(large_arc), bool(sweep))


class Arc(Curve):
    """Part of a circle or ellipse, with a signed sweep of at most 360 degrees.

    The angles are values of the ellipse's parameter, or if "polar" directions from its centre.
    Each is rounded once. The arc's own parameter is in radians.
    """

    __slots__ = ()

    def __init__(
        self,
        ellipse: Ellipse,
        start_degrees: Number,
        sweep_degrees: Number,
        angles: Literal["parametric", "polar"] = "parametric",
    ) -> None:
        conic = unwrap(ellipse)
        if not isinstance(conic, _core.Ellipse):
            raise TypeError(
                f"expected a Circle or an Ellipse, not {type(ellipse).__name__}"
            )
        reading = _convert.choice(_core.Angles, angles)
        self._raw = _core.arc(
            conic, number(start_degrees), number(sweep_degrees), reading
        )

    @staticmethod
    def through(start: Point, via: Point, end: Point) -> Arc:
        """The circular arc through three points that are not on one line."""
        return Arc._of(_core.arc_through(point(start), point(via), point(end)))

    @staticmethod
    def from_bulge(start: Point, end: Point, bulge: Number) -> Curve:
        """The circular arc with a DXF bulge, tan(sweep / 4). Zero gives the segment."""
        return wrap(_core.arc_from_bulge(point(start), point(end), number(bulge)))

    @staticmethod
    def from_svg(
        start: Point,
        end: Point,
        radii: Point,
        *,
        rotation_degrees: Number = 0,
        large_arc: bool = False,
        sweep: bool = False,
    ) -> Curve:
        """What an SVG `A` command draws. The ends are exact."""
        arc = _svg_arc(radii, rotation_degrees, large_arc, sweep)
        return wrap(_core.arc_from_svg(point(start), point(end), arc))


class Path(Curve):
    """Subpaths: lists of bounded pieces, each starting exactly where the one before it ends.

    A subpath that ends where it starts is closed. Pieces are numbered from 0 through all subpaths.
    """

    __slots__ = ()

    def __init__(self, subpaths: Iterable[Iterable[Curve]] = ()) -> None:
        if isinstance(subpaths, str):
            raise TypeError("for SVG path data, use Path.from_path_data")
        self._raw = _core.path(
            [[unwrap(piece) for piece in pieces] for pieces in subpaths]
        )

    @staticmethod
    def from_path_data(d: str, *, numbers: NumberMode = "exact") -> Path:
        """What SVG path data draws. Its decimals are exact, or the nearest floats if "double"."""
        if not isinstance(d, str):
            raise TypeError(f"path data must be a str, not {type(d).__name__}")
        return Path._of(
            _core.parse_path_data(d, _convert.choice(_core.NumberMode, numbers))
        )

    @staticmethod
    def from_rings(rings: Iterable[ArrayLike]) -> Path:
        """A closed subpath of segments for each ring, which is floats of shape (count, 2)."""
        return Path._of(_polygons.path_of_rings(rings))

    @staticmethod
    def from_polygons(points: ArrayLike, ring_offsets: ArrayLike) -> Path:
        """The same from flat arrays: ring i is `points[ring_offsets[i] : ring_offsets[i + 1]]`."""
        return Path._of(_polygons.path_of_arrays(points, ring_offsets))

    @staticmethod
    def from_geometry(geometry: _polygons.Geometry) -> Path:
        """The rings and lines of a GeoJSON mapping, or of anything with `__geo_interface__`.

        A line is closed only if it ends where it starts.
        """
        return Path._of(_polygons.path_of_geometry(geometry))


class PathBuilder:
    """Draws a path command by command, as SVG path data does. Each method returns the builder."""

    def __init__(self) -> None:
        self._raw = _core.PathBuilder()

    def move_to(self, start: Point) -> PathBuilder:
        """Starts a subpath."""
        self._raw.move_to(point(start))
        return self

    def line_to(self, end: Point) -> PathBuilder:
        """Adds a segment."""
        self._raw.line_to(point(end))
        return self

    def quadratic_to(self, control: Point, end: Point) -> PathBuilder:
        """Adds a quadratic Bezier curve."""
        self._raw.quadratic_to(point(control), point(end))
        return self

    def cubic_to(
        self, first_control: Point, second_control: Point, end: Point
    ) -> PathBuilder:
        """Adds a cubic Bezier curve."""
        self._raw.cubic_to(point(first_control), point(second_control), point(end))
        return self

    def arc_to(
        self,
        end: Point,
        radii: Point,
        *,
        rotation_degrees: Number = 0,
        large_arc: bool = False,
        sweep: bool = False,
    ) -> PathBuilder:
        """Adds an arc, as `Arc.from_svg` makes it."""
        self._raw.arc_to(
            _svg_arc(radii, rotation_degrees, large_arc, sweep), point(end)
        )
        return self

    def close(self) -> PathBuilder:
        """Ends the subpath, with a segment to its start unless it is there already."""
        self._raw.close()
        return self

    def build(self) -> Path:
        """The path drawn so far."""
        return Path._of(self._raw.build())


def rotation(degrees: Number) -> tuple[Exact, ...]:
    """An exact rotation about the origin, for `Curve.transformed`. The angle is rounded once."""
    return tuple(map(_convert.exact, _core.Affine.rotation(number(degrees)).entries()))
