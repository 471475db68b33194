"""Exact intersection and boolean operations for 2D curves.

A float, int, Fraction, Decimal or str such as "1/3" is taken exactly. A point is any pair of them.
Each float in an answer is the true value, correctly rounded. Bad input raises `Error`, a ValueError.
"""

from importlib.metadata import version as _version

from ._batch import BatchIntersections, BatchNearest, intersect_batch, nearest_batch
from ._check import (
    Fault,
    Verdict,
    check_boolean,
    check_intersect,
    check_nearest,
    check_offset,
    check_roots,
    check_self_intersect,
    check_stroke,
)
from ._control import Control
from ._curves import (
    Arc,
    Bezier,
    Circle,
    Curve,
    Ellipse,
    Line,
    Path,
    PathBuilder,
    Ray,
    Segment,
    rotation,
)
from ._error import Error
from ._export import ExportReport
from ._fonts import remove_overlaps
from ._measures import (
    Bounds,
    Evaluation,
    Length,
    bounds,
    evaluate,
    implicitize,
    length,
    point_at,
    split,
    subcurve,
)
from ._offsets import arcs, offset, stroke
from ._pen import PathPen
from ._polygons import Polygons
from ._protocol import query
from ._regions import DividedFace, Edge, Face, Region, clip, divide, unite
from ._results import Algebraic, Contact, CurvePoint, Overlap, Real
from ._searches import (
    Containment,
    Intersections,
    Nearest,
    Root,
    Roots,
    SelfIntersections,
    contains,
    first_hit,
    intersect,
    locate,
    nearest,
    real_roots,
    self_intersect,
)

__version__ = _version("truecurve")
__all__ = [
    "Algebraic",
    "Arc",
    "BatchIntersections",
    "BatchNearest",
    "Bezier",
    "Bounds",
    "Circle",
    "Contact",
    "Containment",
    "Control",
    "Curve",
    "CurvePoint",
    "DividedFace",
    "Edge",
    "Ellipse",
    "Error",
    "Evaluation",
    "ExportReport",
    "Face",
    "Fault",
    "Intersections",
    "Length",
    "Line",
    "Nearest",
    "Overlap",
    "Path",
    "PathBuilder",
    "PathPen",
    "Polygons",
    "Ray",
    "Real",
    "Region",
    "Root",
    "Roots",
    "Segment",
    "SelfIntersections",
    "Verdict",
    "arcs",
    "bounds",
    "check_boolean",
    "check_intersect",
    "check_nearest",
    "check_offset",
    "check_roots",
    "check_self_intersect",
    "check_stroke",
    "clip",
    "contains",
    "divide",
    "evaluate",
    "first_hit",
    "implicitize",
    "intersect",
    "intersect_batch",
    "length",
    "locate",
    "nearest",
    "nearest_batch",
    "offset",
    "point_at",
    "query",
    "real_roots",
    "remove_overlaps",
    "rotation",
    "self_intersect",
    "split",
    "stroke",
    "subcurve",
    "unite",
]
