"""Polygons as NumPy arrays, and as the mappings of `__geo_interface__`."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _convert, _core
from ._error import Error


class HasGeoInterface(Protocol):
    """A geometry of Shapely, GeoPandas, Fiona and the like."""

    @property
    def __geo_interface__(self) -> Mapping[str, Any]: ...


Geometry: TypeAlias = HasGeoInterface | Mapping[str, Any]


def _cut(items: Any, offsets: Any) -> list[Any]:
    return [items[start:end] for start, end in pairwise(offsets.tolist())]


def _pairs(points: NDArray[np.float64]) -> list[Any]:
    return list(zip(*(column.tolist() for column in points.T)))


@dataclass(frozen=True, eq=False)
class Polygons:
    """Faces in flat arrays, laid out as in GeoArrow and Shapely's ragged arrays.

    Ring i is `points[ring_offsets[i] : ring_offsets[i + 1]]`, and repeats its first point at its
    end. Face i has the rings from `face_offsets[i]` up to `face_offsets[i + 1]`, the outer one first.
    """

    points: NDArray[np.float64]
    ring_offsets: NDArray[np.int64]
    face_offsets: NDArray[np.int64]

    def rings(self) -> list[NDArray[np.float64]]:
        """Each ring, as a view of `points`."""
        return _cut(self.points, self.ring_offsets)

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        rings = _cut(_pairs(self.points), self.ring_offsets)
        faces = _cut(rings, self.face_offsets)
        return {"type": "MultiPolygon", "coordinates": faces}


def _points(values: Any, drop_heights: bool = False) -> NDArray[np.float64]:
    array = _convert.unrounded_array(values)
    if array.shape == (0,):
        return np.empty((0, 2))
    if drop_heights and array.ndim == 2:
        array = array[:, :2]
    if array.ndim != 2 or array.shape[1] != 2:
        raise Error(f"expected points of shape (count, 2), not {array.shape}")
    floats = _convert.exact_floats(array)
    if floats is None:
        raise Error("a polygon's coordinates must be floats; PathBuilder takes others")
    return floats


def path_of_rings(rings: Iterable[Any], drop_heights: bool = False) -> _core.Curve:
    arrays = [_points(ring, drop_heights) for ring in rings]
    offsets = np.array([0, *accumulate(map(len, arrays))], np.uintp)
    points = arrays[0] if len(arrays) == 1 else np.concatenate([_points(()), *arrays])
    return _core.polygon_path(points, offsets)


def path_of_arrays(points: ArrayLike, ring_offsets: ArrayLike) -> _core.Curve:
    offsets = np.asarray(ring_offsets)
    if offsets.ndim != 1 or offsets.dtype.kind not in "iu":
        raise TypeError("ring offsets must be a sequence of integers")
    return _core.polygon_path(_points(points), offsets.astype(np.uintp))


def _parts_of(geometry: Geometry | None) -> Iterator[tuple[str, str, Any]]:
    """Each polygon, line or point: the type of its geometry, its own, and its coordinates."""
    found = getattr(geometry, "__geo_interface__", geometry)
    if not isinstance(found, Mapping):
        raise TypeError(
            f"expected a mapping or a __geo_interface__, not {type(found).__name__}"
        )

    def member(name: str) -> Any:
        if name not in found:
            raise Error(f"the geometry has no {name!r}")
        return found[name]

    kind = member("type")
    if kind in ("Polygon", "LineString", "LinearRing"):
        yield kind, kind, member("coordinates")
    elif kind in ("MultiPolygon", "MultiLineString"):
        for coordinates in member("coordinates"):
            yield kind, kind.removeprefix("Multi"), coordinates
    elif kind == "Feature":
        if member("geometry") is not None:
            yield from _parts_of(member("geometry"))
    elif kind in ("GeometryCollection", "FeatureCollection"):
        for part in member("features" if kind == "FeatureCollection" else "geometries"):
            yield from _parts_of(part)
    else:
        yield kind, kind, None


def polygons_in(geometry: Geometry) -> Iterator[_core.Curve]:
    """The rings of each polygon, as one path."""
    for whole, kind, rings in _parts_of(geometry):
        if kind != "Polygon":
            raise Error(f"a geometry of type {whole!r} has no area")
        yield path_of_rings(rings, drop_heights=True)


def path_of_geometry(geometry: Geometry) -> _core.Curve:
    pen = _core.Pen()
    for whole, kind, coordinates in _parts_of(geometry):
        if kind not in ("Polygon", "LineString", "LinearRing"):
            raise Error(f"a geometry of type {whole!r} has no lines")
        for line in coordinates if kind == "Polygon" else [coordinates]:
            points = _pairs(_points(line, drop_heights=True))
            if not points:
                continue
            pen.moveTo(points[0])
            for point in points[1:]:
                pen.lineTo(point)
            if kind != "LineString" or points[0] == points[-1]:
                pen.closePath()
    return _core.pen_path(pen)
