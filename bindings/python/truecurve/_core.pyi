from collections.abc import Sequence
import enum
from typing import Annotated, overload

import numpy
from numpy.typing import NDArray

class ErrorCode(enum.Enum):
    invalid_number = 0

    invalid_curve = 1

    invalid_argument = 2

    syntax = 3

    limit_exceeded = 4

    io = 5

    cancelled = 6

def become_main_thread() -> None: ...

class Control:
    def __init__(self, timeout: float | None, max_vertices: int | None) -> None: ...
    def cancel(self) -> None: ...

class Number:
    def __init__(self, arg: float, /) -> None: ...
    @staticmethod
    def parse(arg: str, /) -> Number: ...
    def is_double(self) -> bool: ...
    def to_double(self) -> float: ...
    def to_string(self) -> str: ...

class Point:
    def __init__(self, arg0: Number, arg1: Number, /) -> None: ...
    @property
    def x(self) -> Number: ...
    @property
    def y(self) -> Number: ...

class Affine:
    def __init__(
        self,
        arg0: Number,
        arg1: Number,
        arg2: Number,
        arg3: Number,
        arg4: Number,
        arg5: Number,
        /,
    ) -> None: ...
    @staticmethod
    def rotation(arg: Number, /) -> Affine: ...
    def apply(self, arg: Point, /) -> Point: ...
    def after(self, arg: Affine, /) -> Affine: ...
    def entries(self) -> list[Number]: ...

class Algebraic:
    @property
    def polynomial(self) -> list[Number]: ...
    @property
    def lower(self) -> Number: ...
    @property
    def upper(self) -> Number: ...
    @property
    def half_angle_from(self) -> Point | None: ...

class Real:
    def to_double(self) -> float: ...
    def to_decimal(self, arg: int, /) -> str: ...
    def to_algebraic(self) -> Algebraic | None: ...

class CurveKind(enum.Enum):
    segment = 0

    ray = 1

    line = 2

    bezier = 3

    ellipse = 4

    arc = 5

    path = 6

class Curve:
    def transformed(self, arg: Affine, /) -> Curve: ...
    def reversed(self) -> Curve: ...
    def prepared(self) -> Curve: ...
    def kind(self) -> CurveKind: ...
    def points(self) -> list[Point]: ...
    def weights(self) -> list[Number]: ...
    def frame(self) -> Affine | None: ...
    def subpaths(self) -> list[list[Curve]]: ...
    def is_same(self, arg: Curve, /) -> bool: ...

def segment(arg0: Point, arg1: Point, /) -> Curve: ...
def ray(arg0: Point, arg1: Point, /) -> Curve: ...
def line(arg0: Point, arg1: Point, /) -> Curve: ...
def bezier(arg: Sequence[Point], /) -> Curve: ...
def rational_bezier(arg0: Sequence[Point], arg1: Sequence[Number], /) -> Curve: ...

class Angles(enum.Enum):
    parametric = 0

    polar = 1

class SvgArc:
    def __init__(
        self, arg0: Number, arg1: Number, arg2: Number, arg3: bool, arg4: bool, /
    ) -> None: ...

class Ellipse(Curve):
    def __init__(self, arg0: Point, arg1: Point, arg2: Point, /) -> None: ...
    @staticmethod
    def from_radii(
        arg0: Point, arg1: Number, arg2: Number, arg3: Number, /
    ) -> Ellipse: ...

def circle(arg0: Point, arg1: Number, /) -> Ellipse: ...
def arc(arg0: Ellipse, arg1: Number, arg2: Number, arg3: Angles, /) -> Curve: ...
def arc_through(arg0: Point, arg1: Point, arg2: Point, /) -> Curve: ...
def arc_from_bulge(arg0: Point, arg1: Point, arg2: Number, /) -> Curve: ...
def arc_from_svg(arg0: Point, arg1: Point, arg2: SvgArc, /) -> Curve: ...
def path(arg: Sequence[Sequence[Curve]], /) -> Curve: ...

class PathBuilder:
    def __init__(self) -> None: ...
    def move_to(self, arg: Point, /) -> PathBuilder: ...
    def line_to(self, arg: Point, /) -> PathBuilder: ...
    def quadratic_to(self, arg0: Point, arg1: Point, /) -> PathBuilder: ...
    def cubic_to(self, arg0: Point, arg1: Point, arg2: Point, /) -> PathBuilder: ...
    def arc_to(self, arg0: SvgArc, arg1: Point, /) -> PathBuilder: ...
    def close(self) -> PathBuilder: ...
    def build(self) -> Curve: ...

class ContactKind(enum.Enum):
    cross = 0

    touch = 1

    end = 2

class CurvePoint:
    def rounded(self) -> tuple[float, tuple[float, float], int]: ...
    def exact_s(self) -> Real: ...
    def exact_x(self) -> Real: ...
    def exact_y(self) -> Real: ...

class Contact:
    def rounded(
        self,
    ) -> tuple[
        float, float, tuple[float, float], ContactKind, int | None, int, int
    ]: ...
    def exact_s(self) -> Real: ...
    def exact_t(self) -> Real: ...
    def exact_x(self) -> Real: ...
    def exact_y(self) -> Real: ...

class Overlap:
    def same_direction(self) -> bool: ...
    def a_piece(self) -> int: ...
    def b_piece(self) -> int: ...
    def exact_s(self) -> list[Real]: ...
    def exact_t(self) -> list[Real]: ...

class FillRule(enum.Enum):
    nonzero = 0

    evenodd = 1

    positive = 2

class Location(enum.Enum):
    inside = 0

    outside = 1

    boundary = 2

def intersect(arg0: Curve, arg1: Curve, /) -> tuple[list[Contact], list[Overlap]]: ...
def self_intersect(
    arg: Curve, /
) -> tuple[list[Contact], list[Overlap], list[CurvePoint]]: ...
def nearest(
    arg0: Curve, arg1: Point, /
) -> tuple[Real, list[CurvePoint], list[int]]: ...
def locate(arg0: Curve, arg1: Point, /) -> list[CurvePoint]: ...
def first_hit(arg0: Curve, arg1: Curve, /) -> Contact | None: ...
def contains(
    arg0: Curve, arg1: Point, arg2: FillRule, /
) -> tuple[Location, int | None]: ...

class RootRange:
    def __init__(self, min: Number | None, max: Number | None) -> None: ...

def real_roots(
    arg0: Sequence[Number], arg1: RootRange, /
) -> tuple[list[tuple[Real, int]], bool]: ...

class Parameter:
    def __init__(self, arg0: Number, arg1: int, /) -> None: ...

def point_at(arg0: Curve, arg1: Parameter, /) -> tuple[float, float]: ...
def evaluate(
    arg0: Curve, arg1: Parameter, /
) -> tuple[tuple[float, float], tuple[float, float], tuple[float, float]]: ...
def split(arg0: Curve, arg1: Parameter, /) -> list[Curve]: ...
def subcurve(arg0: Curve, arg1: Parameter, arg2: Parameter, /) -> Curve: ...
def implicitize(arg0: Curve, arg1: int, /) -> list[list[Number]]: ...
def bounds(arg: Curve, /) -> tuple[tuple[float, float], tuple[float, float]]: ...
def length(
    curve: Curve,
    start: Parameter | None,
    end: Parameter | None,
    accuracy: Number | None,
) -> tuple[float, Number, Number]: ...

class BooleanOperation(enum.Enum):
    union = 0

    intersection = 1

    difference = 2

    xor = 3

class Keep(enum.Enum):
    inside = 0

    outside = 1

class Region:
    @overload
    def __init__(self) -> None: ...
    @overload
    def __init__(self, arg0: Curve, arg1: FillRule, /) -> None: ...
    def empty(self) -> bool: ...
    def area(self) -> float: ...
    def faces(self) -> list[tuple[Curve, list[Curve]]]: ...
    def edges(
        self,
    ) -> list[
        tuple[int, int, int, int, int, tuple[float, float], tuple[float, float]]
    ]: ...
    def bounds(self) -> tuple[tuple[float, float], tuple[float, float]]: ...
    def contains(self, arg: Point, /) -> Location: ...
    def equals(self, arg: Region, /) -> bool: ...
    def combine(self, arg0: BooleanOperation, arg1: Region, /) -> Region: ...
    def clip(self, arg0: Curve, arg1: Keep, /) -> list[Curve]: ...

def unite(arg: Sequence[Region], /) -> Region: ...
def divide(
    arg0: Sequence[Curve], arg1: Sequence[FillRule], /
) -> list[tuple[Region, list[int]]]: ...

class Join(enum.Enum):
    round = 0

    miter = 1

    bevel = 2

class Cap(enum.Enum):
    butt = 0

    round = 1

    square = 2

class OffsetStyle:
    def __init__(
        self, join: Join, miter_limit: Number, tolerance: Number | None
    ) -> None: ...

class StrokeStyle:
    def __init__(
        self,
        cap: Cap,
        join: Join,
        miter_limit: Number,
        dashes: Sequence[Number],
        dash_offset: Number,
        tolerance: Number | None,
    ) -> None: ...

def offset(
    arg0: Region, arg1: Sequence[Number], arg2: OffsetStyle, /
) -> list[Region]: ...
def stroke(arg0: Curve, arg1: Number, arg2: StrokeStyle, /) -> Region: ...
def arcs(arg0: Curve, arg1: Number, /) -> Curve: ...

class Direction(enum.Enum):
    counter_clockwise = 1

    clockwise = -1

class ExportOptions:
    def __init__(
        self,
        grid: Number | None,
        clean: Number | None,
        tolerance: Number | None,
        direction: Direction,
        arcs: Number | None,
    ) -> None: ...

class ExportReport:
    def __init__(self) -> None: ...
    @property
    def source(self) -> Region: ...
    @property
    def approximated_within(self) -> float: ...
    @property
    def faces(self) -> int: ...
    @property
    def holes(self) -> int: ...
    @property
    def chord_share(self) -> float: ...

def export_path(
    region: Region, options: ExportOptions, report: ExportReport | None
) -> Curve: ...
def export_path_data(
    region: Region, options: ExportOptions, report: ExportReport | None
) -> str: ...
def export_pen_path(
    region: Region,
    options: ExportOptions,
    report: ExportReport | None,
    keeps_implied_points: bool = False,
) -> Curve: ...
def export_polygons(
    region: Region, options: ExportOptions, report: ExportReport | None
) -> tuple[NDArray[numpy.float64], NDArray[numpy.int64], NDArray[numpy.int64]]: ...
def polygon_path(
    arg0: Annotated[
        NDArray[numpy.float64],
        dict(shape=(None, 2), order="C", device="cpu", writable=False),
    ],
    arg1: Annotated[
        NDArray[numpy.uint64],
        dict(shape=(None,), order="C", device="cpu", writable=False),
    ],
    /,
) -> Curve: ...

class Pen:
    def __init__(self) -> None: ...
    def moveTo(self, point: object) -> None:
        """Starts a contour."""

    def lineTo(self, point: object) -> None:
        """Adds a segment."""

    def qCurveTo(self, *points: object) -> None:
        """
        Adds a TrueType spline. With None last, it is a whole contour of off-curve points.
        """

    def curveTo(self, *points: object) -> None:
        """
        Adds a cubic. More than two control points make a clamped uniform B-spline.
        """

    def closePath(self) -> None:
        """Closes the contour."""

    def endPath(self) -> None:
        """Leaves the contour open."""

def pen_path(arg: Pen, /) -> Curve: ...
def pen_map(arg: Pen, /) -> Affine | None: ...
def set_pen_map(pen: Pen, map: Affine | None) -> None: ...
def curve_pen_path(curve: Curve, tolerance: Number | None) -> Curve: ...
def draw_pen_path(arg0: Curve, arg1: object, /) -> None: ...
def intersect_batch(
    arg0: Annotated[
        NDArray[numpy.float64],
        dict(shape=(None, None, 2), order="C", device="cpu", writable=False),
    ]
    | Sequence[Curve],
    arg1: Annotated[
        NDArray[numpy.float64],
        dict(shape=(None, None, 2), order="C", device="cpu", writable=False),
    ]
    | Sequence[Curve],
    arg2: int,
    /,
) -> tuple[NDArray[numpy.int64], NDArray[numpy.float64], list[tuple[int, Overlap]]]: ...
def nearest_batch(
    arg0: Annotated[
        NDArray[numpy.float64],
        dict(shape=(None, None, 2), order="C", device="cpu", writable=False),
    ]
    | Sequence[Curve],
    arg1: Annotated[
        NDArray[numpy.float64],
        dict(shape=(None, 2), order="C", device="cpu", writable=False),
    ],
    arg2: int,
    /,
) -> tuple[NDArray[numpy.int64], NDArray[numpy.float64]]: ...

class Claim:
    def __init__(self) -> None: ...
    def add_point(
        self,
        s: float | None,
        t: float | None,
        point: tuple[float, float] | None,
        a_piece: int,
        b_piece: int,
    ) -> None: ...
    def add_overlap(
        self, s: Sequence[float], t: Sequence[float] | None, a_piece: int, b_piece: int
    ) -> None: ...
    def set_distance(self, arg: float, /) -> None: ...

class CheckOptions:
    def __init__(self, tolerance: float | None, relative_tolerance: float) -> None: ...

class Fault:
    def fields(
        self,
    ) -> tuple[
        str,
        bool,
        tuple[float, float] | None,
        tuple[float, float] | None,
        int | None,
        float | None,
        float | None,
    ]: ...

class Verdict:
    def fields(self) -> tuple[list[Fault], float, float, bool, float, float | None]: ...

def check_intersect(
    arg0: Curve, arg1: Curve, arg2: Claim, arg3: CheckOptions, /
) -> Verdict: ...
def check_self_intersect(
    arg0: Curve, arg1: Claim, arg2: CheckOptions, /
) -> Verdict: ...
def check_nearest(
    arg0: Curve, arg1: Point, arg2: Claim, arg3: CheckOptions, /
) -> Verdict: ...
def check_roots(
    arg0: Sequence[Number],
    arg1: RootRange,
    arg2: Sequence[float],
    arg3: CheckOptions,
    /,
) -> Verdict: ...
def check_boolean(
    arg0: BooleanOperation,
    arg1: Region,
    arg2: Region,
    arg3: Region,
    arg4: CheckOptions,
    /,
) -> Verdict: ...
def check_offset(
    arg0: Region, arg1: Number, arg2: OffsetStyle, arg3: Region, arg4: CheckOptions, /
) -> Verdict: ...
def check_stroke(
    arg0: Curve, arg1: Number, arg2: StrokeStyle, arg3: Region, arg4: CheckOptions, /
) -> Verdict: ...

class NumberMode(enum.Enum):
    exact = 0

    double = 1

def parse_path_data(arg0: str, arg1: NumberMode, /) -> Curve: ...
def to_path_data(curve: Curve, tolerance: Number | None) -> str: ...
def write_curve(arg: Curve, /) -> str: ...
def answer_query(arg0: str, arg1: int, arg2: bool, arg3: NumberMode, /) -> str: ...
