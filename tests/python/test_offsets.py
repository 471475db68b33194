"""Offsets, strokes, arcs and dividing, from path data, pens and Shapely."""

import math
import threading
from fractions import Fraction

import numpy as np
import pytest
import shapely
import shapely.geometry
import shapely.ops
from fontTools.pens.recordingPen import RecordingPen

import truecurve as tc

path = tc.Path.from_path_data
BOX = tc.Region(path("M0 0H6V4H0Z"))
ARCH = path("M0 0C0 4 6 4 6 0")


def near(area):
    return pytest.approx(area, abs=1e-3)


@pytest.mark.parametrize(
    ("style", "area"),
    [
        ({}, 44 + math.pi),
        ({"join": "miter"}, 48),
        ({"join": "miter", "miter_limit": "6/5"}, 46),
        ({"join": "bevel"}, 46),
    ],
)
def test_each_join(style, area):
    assert tc.offset(BOX, 1, **style).area() == near(area)


def test_one_distance_or_several():
    for distance in (-0.5, "-1/2", Fraction(-1, 2), np.float32(-0.5)):
        assert tc.offset(BOX, distance).area() == near(15)
    for distances in ([0, -1, -3], (0, "-1", -3), np.array([0, -1, -3])):
        same, smaller, gone = tc.offset(BOX, distances)
        assert same == BOX and smaller.area() == near(8) and not gone
    assert tc.offset(BOX, []) == []


def test_shapely_agrees_with_offsets_and_strokes():
    shape = shapely.box(0, 0, 9, 6) - shapely.Point(4, 3).buffer(2, quad_segs=3)
    line = shapely.LineString([(0, 0), (5, 1), (2, 4), (3, -2)])
    for ours, theirs in [
        (tc.offset(tc.Region.from_geometry(shape), 0.7), shape.buffer(0.7, 256)),
        (tc.offset(tc.Region.from_geometry(shape), -0.7), shape.buffer(-0.7, 256)),
        (
            tc.stroke(tc.Path.from_geometry(line), 1, cap="round", join="round"),
            line.buffer(0.5, 256),
        ),
    ]:
        found = shapely.geometry.shape(ours)
        assert found.is_valid and (found ^ theirs).area < 1e-3


def test_a_stroke_has_the_properties_of_svg():
    corner = path("M0 0H8V8")
    assert tc.stroke(corner, 2).area() == near(32)
    assert tc.stroke(corner, 2, cap="square", join="bevel").area() == near(35.5)
    dashed = tc.stroke(path("M0 0H8"), 2, dashes=np.array([3, 2]), dash_offset=1)
    assert dashed.area() == near(10) and len(dashed.faces()) == 2


@pytest.mark.parametrize(("ending", "area"), [("closePath", 64), ("endPath", 63)])
def test_a_pen_contour_that_is_not_closed_gets_caps(ending, area):
    pen = tc.PathPen()
    pen.moveTo((0, 0))
    for point in [(8, 0), (8, 8), (0, 8), (0, 0)]:
        pen.lineTo(point)
    getattr(pen, ending)()
    assert tc.stroke(pen.path, 2).area() == near(area)


def test_a_pen_gets_few_cubics_within_the_tolerance():
    report = tc.ExportReport()
    tc.stroke(ARCH, 1, tolerance=0.01).draw(pen := RecordingPen(), report=report)
    assert 2 <= sum(name == "curveTo" for name, _ in pen.value) <= 16
    assert 0 < report.approximated_within <= 0.0101


def test_curves_and_outlines_in_arcs():
    dome, report = tc.Region(ARCH), tc.ExportReport()
    as_text = path(dome.to_path_data(arcs=0.01, report=report))
    assert 0 < report.approximated_within <= 0.0101
    for fitted in (tc.arcs(ARCH, 0.01), dome.to_path(arcs=0.01), as_text):
        kinds = {piece.kind for piece in fitted.subpaths[0]}
        assert "arc" in kinds and kinds <= {"arc", "segment"}
        for s in np.linspace(0, 1, 9):
            assert tc.nearest(fitted, tc.point_at(ARCH, s)).distance <= 0.0101


def test_divide_agrees_with_shapely():
    rng = np.random.default_rng(15)
    plate = shapely.box(0, 0, 1, 1) - shapely.box(0.4, 0.4, 0.6, 0.6)
    lines = shapely.MultiLineString([*rng.uniform(-0.3, 1.3, (6, 3, 2))])
    faces = tc.divide(map(tc.Path.from_geometry, [plate, lines]), "evenodd")
    theirs = shapely.ops.polygonize(shapely.union_all([plate.boundary, lines]))
    areas = sorted(face.region.area() for face in faces)
    assert areas == pytest.approx(sorted(face.area for face in theirs))
    filled = tc.unite(face.region for face in faces if face.inside == [0])
    assert filled == tc.Region.from_geometry(plate)


def test_divide_takes_a_rule_for_each_curve():
    twice = path("M0 0H9V9H0Z M3 3H6V6H3Z")
    faces = tc.divide([twice, twice], ["evenodd", "nonzero"])
    assert [face.inside for face in faces] == [[0, 1], [1]]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: tc.offset(BOX, 1, join="sharp"), "expected one of 'round'"),
        (lambda: tc.offset(BOX, 1, miter_limit=0.5), "the miter limit"),
        (lambda: tc.offset(BOX, 1, tolerance=0), "the tolerance"),
        (lambda: tc.stroke(ARCH, -1), "the width"),
        (lambda: tc.stroke(ARCH, 1, dashes=[1, -1]), "the dashes"),
        (lambda: tc.arcs(ARCH, 0), "the tolerance"),
        (lambda: BOX.to_path(arcs=-1), "the distance for arcs"),
        (lambda: tc.divide([ARCH, tc.Line((0, 0), (1, 1))]), "curve 1 is a ray"),
        (lambda: tc.divide([ARCH], ["evenodd"] * 2), "2 fill rules"),
        (lambda: tc.Path.from_geometry(shapely.Point(0, 0)), "has no lines"),
    ],
)
def test_bad_values_are_refused(call, words):
    with pytest.raises(tc.Error, match=words):
        call()


def test_wrong_types_are_refused():
    with pytest.raises(TypeError, match="expected a Region"):
        tc.offset(ARCH, 1)
    with pytest.raises(TypeError, match="the dashes must be a sequence"):
        tc.stroke(ARCH, 1, dashes="3 2")


SCRIBBLE = tc.Path.from_rings([np.random.default_rng(1).random((3000, 2))])


@pytest.mark.parametrize(
    "call",
    [
        lambda: tc.offset(BOX, np.linspace(1, 2, 200_000)),
        lambda: tc.stroke(SCRIBBLE, 1e-4),
        lambda: tc.divide([SCRIBBLE]),
    ],
)
def test_another_thread_can_cancel(call):
    control = tc.Control()
    threading.Timer(0.02, control.cancel).start()
    with control, pytest.raises(tc.Error) as stopped:
        call()
    assert stopped.value.code == "cancelled"
