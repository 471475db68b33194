"""Reading the fontTools pen protocol, which needs no import of fontTools."""

from fractions import Fraction
from typing import Any, Protocol

from . import _convert, _core
from ._convert import Affine, Point
from ._curves import Path
from ._error import Error

_Exact = tuple[Fraction, Fraction]


class GlyphSet(Protocol):
    """Glyphs by name, each with a method `draw(pen)`."""

    def __getitem__(self, name: str, /) -> Any: ...


def _between(p: _Exact, q: _Exact, share: Fraction = Fraction(1, 2)) -> _Exact:
    return p[0] + (q[0] - p[0]) * share, p[1] + (q[1] - p[1]) * share


class PathPen:
    """A fontTools segment pen that collects a `Path`. Implied points and components are exact.

    Components are looked up in `glyph_set`, and drawn in place.
    """

    def __init__(self, glyph_set: GlyphSet | None = None) -> None:
        self._glyph_set = glyph_set
        self._builder = _core.PathBuilder()
        self._drawing = False
        self._map = _convert.affine((1, 0, 0, 1, 0, 0))
        self._components: list[str] = []

    @property
    def path(self) -> Path:
        """All that has been drawn."""
        return Path._of(self._builder.build())

    def _placed(self, point: Point) -> _core.Point:
        return self._map.apply(_convert.point(point))

    def _add(self, *points: Point) -> None:
        if not self._drawing:
            raise Error("a contour must start with moveTo")
        placed = [self._placed(point) for point in points]
        if len(placed) == 1:
            self._builder.line_to(*placed)
        elif len(placed) == 2:
            self._builder.quadratic_to(*placed)
        else:
            self._builder.cubic_to(*placed)

    @staticmethod
    def _exact(points: tuple[Point | None, ...]) -> list[_Exact]:
        given = [_convert.point(point) for point in points if point is not None]
        if not given or len(given) < len(points):
            raise Error(
                "a curve needs a point, and only the last of qCurveTo may be None"
            )
        return [(_convert.fraction(p.x), _convert.fraction(p.y)) for p in given]

    def moveTo(self, point: Point) -> None:
        """Starts a contour."""
        self._builder.move_to(self._placed(point))
        self._drawing = True

    def lineTo(self, point: Point) -> None:
        """Adds a segment."""
        self._add(point)

    def qCurveTo(self, *points: Point | None) -> None:
        """Adds a TrueType spline. With None last, it is a whole contour of off-curve points."""
        if points and points[-1] is None:
            controls = self._exact(points[:-1])
            end = _between(controls[-1], controls[0])
            self.moveTo(end)
        else:
            *controls, end = self._exact(points)
        for control, following in zip(controls, controls[1:]):
            self._add(control, _between(control, following))
        self._add(*controls[-1:], end)

    def curveTo(self, *points: Point) -> None:
        """Adds a cubic. More than two control points make a clamped uniform B-spline."""
        *controls, end = self._exact(points)
        if len(controls) > 2:
            # The first and last legs between controls are halved, and the others cut in three.
            legs = list(zip(controls, controls[1:]))
            handles = [controls[0], _between(*legs[0])]
            for leg in legs[1:-1]:
                handles += [
                    _between(*leg, Fraction(1, 3)),
                    _between(*leg, Fraction(2, 3)),
                ]
            handles += [_between(*legs[-1]), controls[-1]]
            for first, second, following in zip(
                handles[::2], handles[1::2], handles[2::2]
            ):
                self._add(first, second, _between(second, following))
            controls = handles[-2:]
        self._add(*controls, end)

    def closePath(self) -> None:
        """Closes the contour."""
        if self._drawing:
            self._builder.close()
        self._drawing = False

    def endPath(self) -> None:
        """Leaves the contour open."""
        self._drawing = False

    def addComponent(self, glyphName: str, transformation: Affine) -> None:
        """Draws another glyph through an affine map. A mirror reverses its winding."""
        if self._glyph_set is None:
            raise Error(f"the component {glyphName!r} needs a glyph set")
        if glyphName in self._components:
            raise Error(f"the component {glyphName!r} contains itself")
        try:
            glyph = self._glyph_set[glyphName]
        except KeyError:
            raise Error(
                f"the component {glyphName!r} is not in the glyph set"
            ) from None
        outer = self._map
        self._map = outer.after(_convert.affine(transformation))
        self._components.append(glyphName)
        try:
            glyph.draw(self)
        finally:
            self._map = outer
            self._components.pop()

    def addVarComponent(
        self, glyphName: str, transformation: object, location: object
    ) -> None:
        """Declines, in the way that makes a fontTools glyph set draw the component itself."""
        raise AttributeError(f"the variable component {glyphName!r} must be decomposed")
