"""Exact input, constructors, errors and text."""

import copy
import math
import pickle
from decimal import Decimal
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pytest

import truecurve as tc


@pytest.mark.parametrize(
    "value",
    [
        0.1,
        5e-324,
        True,
        2**53 + 1,
        -(10**400),
        Fraction(-1, 3),
        Decimal("0.1"),
        Decimal("1E+30"),
        "1/3",
    ],
    ids=lambda value: str(value)[:20],
)
def test_numbers_are_exact(value):
    assert tc.Segment((value, 0), (1, 1)).points[0][0] == Fraction(value)


def test_numpy_scalars_are_exact():
    third = np.longdouble(1) / 3
    start, end = tc.Segment(
        (np.float32(0.1), np.int64(2**60 + 1)), (third, np.uint8(3))
    ).points
    assert start == (float(np.float32(0.1)), 2**60 + 1)
    assert end == (Fraction(*third.as_integer_ratio()), 3)


def test_results_may_have_more_digits_than_int_reads():
    assert tc.Segment(("1e4999", 0), (0, 0)).points[0][0] == 10**4999


@pytest.mark.parametrize(
    ("kind", "contacts"), [(Decimal, ["touch"]), (float, ["cross"] * 2)]
)
def test_decimals_touch_where_floats_cross(kind, contacts):
    a, b = tc.Circle((0, 0), kind("0.1")), tc.Circle((kind("0.3"), 0), kind("0.2"))
    assert [hit.kind for hit in tc.intersect(a, b).points] == contacts


@pytest.mark.parametrize(
    ("call", "code"),
    [
        (lambda: tc.Circle((0, 0), math.nan), "invalid_number"),
        (lambda: tc.Circle((0, 0), Decimal("Infinity")), "invalid_number"),
        (lambda: tc.Circle((0, 0), np.float32("nan")), "invalid_number"),
        (lambda: tc.Circle((0, 0), "é"), "invalid_number"),
        (lambda: tc.Circle((0, 0), 10**5000), "limit_exceeded"),
        (lambda: tc.Circle((0, 0), -1), "invalid_curve"),
        (lambda: tc.Circle((0, 0, 0), 1), "invalid_argument"),
        (lambda: tc.Bezier([]), "invalid_curve"),
        (lambda: tc.Bezier([(0, 0)] * 12), "limit_exceeded"),
        (lambda: tc.Bezier([(0, 0), (1, 1)], [1]), "invalid_curve"),
        (lambda: tc.Path.from_path_data("M0 0é"), "syntax"),
        (lambda: tc.Path([[tc.Line((0, 0), (1, 1))]]), "invalid_curve"),
        (lambda: tc.Region(tc.Circle((0, 0), 1), "odd"), "invalid_argument"),
        (lambda: tc.point_at(tc.Circle((0, 0), 1), (0, -1)), "invalid_argument"),
        (lambda: tc.nearest(tc.Path(), (0, 0)), "invalid_argument"),
        (lambda: tc.Ray((0, 0), (1, 1)).to_path_data(), "invalid_argument"),
        (lambda: tc.Circle((0, 0), 1).to_path_data(tolerance=0), "invalid_argument"),
        (lambda: tc.Circle((0, 0), "1e999").to_path_data(), "limit_exceeded"),
    ],
)
def test_bad_values(call, code):
    with pytest.raises(ValueError) as raised:
        call()
    assert raised.value.code == code
    assert pickle.loads(pickle.dumps(raised.value)).code == code


@pytest.mark.parametrize(
    "call",
    [
        tc.Curve,
        lambda: tc.Segment("12", (0, 0)),
        lambda: tc.Segment((1j, 0), (0, 0)),
        lambda: tc.Bezier([0, 1]),
        lambda: tc.Circle({1, 2}, 1),
        lambda: tc.Path.from_path_data(b""),
        lambda: tc.Path("M0 0"),
        lambda: tc.Arc(tc.Segment((0, 0), (1, 1)), 0, 90),
        lambda: tc.intersect(None, None),
        lambda: tc.Region() | tc.Path(),
        lambda: tc.unite([tc.Path()]),
    ],
)
def test_bad_types(call):
    with pytest.raises(TypeError):
        call()


def test_the_message_is_the_kernels():
    with pytest.raises(tc.Error, match="piece 1 of the path does not start where"):
        tc.Path([[tc.Segment((0, 0), (1, 0)), tc.Segment((2, 0), (3, 0))]])


def test_arcs_made_in_each_way_are_one_half_circle():
    half = tc.Region(tc.Arc(tc.Circle((0, 0), 1), 0, 180))
    for arc in (
        tc.Arc.through((1, 0), (0, 1), (-1, 0)),
        tc.Arc.from_bulge((1, 0), (-1, 0), 1),
        tc.Arc.from_svg((1, 0), (-1, 0), (1, 1), sweep=True),
        tc.Arc(tc.Ellipse.from_radii((0, 0), 1, 1, 90), 0, 180, "polar"),
        tc.Arc(tc.Ellipse((0, 0), (0, 1), (1, 0)), -90, 180),
    ):
        assert arc.kind == "arc"
        assert tc.Region(arc) == half


def test_the_builder_draws_what_path_data_does():
    builder = (
        tc.PathBuilder().move_to((0, 0)).line_to((1, 0)).quadratic_to((2, 0), (2, 1))
    )
    builder.cubic_to((2, 2), (3, 2), (3, 3)).arc_to(
        (0, 3), (2, 3), large_arc=True
    ).close()
    path = tc.Path.from_path_data("M0 0H1Q2 0 2 1C2 2 3 2 3 3A2 3 0 1 0 0 3Z")
    assert builder.build() == path == tc.Path(path.subpaths) == copy.deepcopy(path)
    assert len({path, builder.build(), path.reversed()}) == 2


def test_a_curve_describes_itself():
    curve = tc.Bezier(np.array([[1, 0], [1, 1], [0, 1]]), [1, 1, 2])
    assert (curve.kind, curve.weights, curve.frame) == ("bezier", [1, 1, 2], None)
    assert curve.prepared().transformed(tc.rotation(90)).points == [
        (0, 1),
        (-1, 1),
        (-1, 0),
    ]
    assert tc.Circle((3, 4), 2).frame == (2, 0, 0, 2, 3, 4)


@pytest.mark.parametrize(
    "d", ["", "M0 0L1 0Q2 1 0.5 3", "M0 0L4 0A2 2 0 0 1 0 0ZM0.1 5A2 2 0 0 1 2.1 7"]
)
def test_path_data_reads_back(d):
    assert tc.Path.from_path_data(d).to_path_data() == d


def test_path_data_as_doubles():
    assert tc.Path.from_path_data("M.1 0H1").subpaths[0][0].points[0][0] == Fraction(
        1, 10
    )
    assert (
        tc.Path.from_path_data("M.1 0H1", numbers="double").subpaths[0][0].points[0][0]
        == 0.1
    )


def test_pictures():
    disc = tc.Region(tc.Circle((0, 5), 10))
    svg = ElementTree.fromstring(disc._repr_svg_())
    assert [float(value) for value in svg.get("viewBox").split()] == [-11, -16, 22, 22]
    assert tc.Region(tc.Path.from_path_data(svg[0].get("d"))) == disc
    assert (
        ElementTree.fromstring(tc.Segment((1, 1), (1, 1))._repr_svg_())[0].get("fill")
        == "none"
    )
    for nothing in (
        tc.Region(),
        tc.Path(),
        tc.Line((0, 0), (1, 1)),
        tc.Circle((0, 0), 1e308),
    ):
        assert nothing._repr_svg_() is None
