"""Judging claims, and the assertion."""

import math

import numpy as np
import pytest

import truecurve as tc
from truecurve.testing import assert_agrees

ARCH = tc.Bezier([(0, 0), (1, 2), (2, 0)])
POST = tc.Segment((1, 0), (1, 4))


def test_true_claims_pass():
    loop = tc.Path.from_path_data("M0 0L2 2V0L0 2")
    disc, other = tc.Region(tc.Circle((0, 0), 1)), tc.Region(ARCH)
    for verdict in (
        tc.check_intersect(
            ARCH, POST, {"points": [{"s": 0.5, "t": 0.25, "x": 1, "y": 1}]}
        ),
        tc.check_intersect(ARCH, ARCH, {"overlaps": [{"s": (0, 1), "t": (0, 1)}]}),
        tc.check_intersect(
            ARCH, loop, tc.query({"op": "intersect", "a": ARCH, "b": loop})
        ),
        tc.check_self_intersect(loop, {"points": [{"s": 0.5, "t": 0.5, "b_piece": 2}]}),
        tc.check_nearest(ARCH, (1, 3), {"distance": 2}),
        tc.check_roots([-2, 0, 1], [math.sqrt(2)], min=0),
        tc.check_boolean(
            "difference", disc, other, tc.Region((disc - other).to_path())
        ),
    ):
        assert verdict.agrees
        assert_agrees(verdict, strict=True)


def test_a_false_claim_fails_and_says_why():
    verdict = tc.check_intersect(ARCH, POST, {"points": []})
    assert not verdict
    with pytest.raises(AssertionError, match=r"missed: truth \(1.0, 1.0\)"):
        assert_agrees(verdict)
    square = tc.Region(tc.Path.from_path_data("M0 0H2V2H0Z"))
    assert tc.check_boolean("xor", square, square, square).wrong_area == 4


def test_offsets_and_strokes_are_judged_by_distance():
    square = [(0, 0), (8, 0), (8, 8), (0, 8)]
    mitred = [(-1, -1), (9, -1), (9, 9), (-1, 9)]
    assert tc.check_offset(square, 1, mitred, join="miter")
    assert tc.check_offset(square, -5, [])
    (fault,) = tc.check_offset(square, 1, np.array(mitred)).faults
    assert (fault.kind, fault.error) == ("spurious", pytest.approx(0.41, abs=0.01))

    outline = tc.Path.from_path_data("M0 0H8V8H0Z")
    hole = [(1, 1), (1, 7), (7, 7), (7, 1)]
    assert tc.check_stroke(outline, 2, [mitred, hole])
    assert not tc.check_stroke(outline, 2, [mitred])
    assert tc.check_stroke(ARCH, 1, tc.stroke(ARCH, 1, dashes=[1]), dashes=[1])
    with pytest.raises(AssertionError, match="missed"):
        assert_agrees(tc.check_stroke(ARCH, 1, tc.stroke(ARCH, 1), cap="round"))
    with pytest.raises(TypeError):
        tc.check_stroke(outline, 2, outline)
    with pytest.raises(tc.Error, match="must be positive"):
        tc.check_offset(square, 1, mitred, tolerance=0)


def test_tolerances():
    claim = {"points": [{"x": 1, "y": 1.001}]}
    (fault,) = tc.check_intersect(ARCH, POST, claim).faults
    assert (fault.kind, fault.index, fault.error) == (
        "inaccurate",
        0,
        pytest.approx(0.001),
    )
    assert tc.check_intersect(ARCH, POST, claim, tolerance=0.01).tolerance == 0.01
    assert tc.check_intersect(ARCH, POST, claim, relative_tolerance=0.001)


def test_a_missed_tangency_fails_only_when_strict():
    verdict = tc.check_intersect(ARCH, tc.Segment((0, 1), (2, 1)), {"points": []})
    assert_agrees(verdict)
    with pytest.raises(AssertionError, match="fragile"):
        assert_agrees(verdict, strict=True)


@pytest.mark.parametrize(
    "claim", [{}, {"points": [{}]}, {"points": [{"x": 1}]}, {"overlaps": [{}]}]
)
def test_malformed_claims(claim):
    with pytest.raises(tc.Error):
        tc.check_intersect(ARCH, POST, claim)
