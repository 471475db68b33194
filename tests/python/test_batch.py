"""Batches give what single queries give."""

import sys
import threading
from fractions import Fraction

import numpy as np
import pytest

import truecurve as tc

A, B = np.random.default_rng(1).uniform(0, 9, (2, 60, 4, 2))


@pytest.mark.parametrize("jobs", [0, 1, 3])
@pytest.mark.parametrize(
    "a",
    [A, A[:, ::2], np.asfortranarray(A), A.astype(">f4"), A.astype(int), A.tolist()],
)
def test_intersections_match(a, jobs):
    found = tc.intersect_batch(a, B, jobs=jobs)
    expected = [
        (i, hit.s, hit.t, hit.point, hit.kind)
        for i in range(len(B))
        for hit in tc.intersect(tc.Bezier(a[i]), tc.Bezier(B[i])).points
    ]
    assert expected
    assert [
        *zip(found.index, found.s, found.t, map(tuple, found.point), found.kind)
    ] == expected


def test_one_curve_is_paired_with_all():
    square = tc.Path.from_path_data("M0 0H4V4H0Z")
    found = tc.intersect_batch(
        square, [tc.Segment((1, 0), (2, 0)), tc.Circle((5, 2), 1)]
    )
    assert [*zip(found.index, found.kind, found.a_piece, found.b_piece)] == [
        (1, "touch", 1, 0)
    ]
    assert [(index, overlap.s) for index, overlap in found.overlaps] == [
        (0, (0.25, 0.5))
    ]
    assert tc.nearest_batch(square, [(5, 1), (2, 7)]).piece.tolist() == [1, 2]


def test_nearest_matches():
    found = tc.nearest_batch(A, (4, 5))
    for i, points in enumerate(A):
        truth = tc.nearest(tc.Bezier(points), (4, 5))
        assert (found.distance[i], found.s[i]) == (truth.distance, truth.points[0].s)
        assert tuple(found.point[i]) == truth.points[0].point


@pytest.mark.parametrize("form", [list, np.array])
def test_nothing_is_rounded_on_the_way_in(form):
    big = 2**53
    level = [(0, 0), (big, 0)]
    assert len(tc.intersect_batch(form([[(big, -1), (big, 1)]]), level).s) == 1
    assert len(tc.intersect_batch(form([[(big + 1, -1), (big + 1, 1)]]), level).s) == 0
    with pytest.raises(ValueError, match="exactly floats"):
        tc.nearest_batch(A, form([Fraction(1, 3), 0]))


def test_empty_batches():
    assert tc.intersect_batch([], A[0]).point.shape == (0, 2)
    assert tc.intersect_batch(A[:0], B[:0]).kind.shape == (0,)
    assert tc.nearest_batch(A[0], []).distance.shape == (0,)


def test_bad_batches():
    broken = A.copy()
    broken[17, 0, 0] = np.nan
    for a, message in (
        (broken, "17"),
        (A[:5], "5 items"),
        (A[:, :1], "degree"),
        (A[..., 0], "shape"),
    ):
        with pytest.raises(ValueError, match=message):
            tc.intersect_batch(a, B, jobs=2)


@pytest.mark.parametrize(
    "call",
    [lambda a: tc.intersect_batch(a, B[0]), lambda a: tc.nearest_batch(a, B[0, 0])],
)
def test_other_threads_run_during_a_batch(call):
    curves = np.tile(A, (1000, 1, 1))
    ran, go = threading.Event(), threading.Event()
    other = threading.Thread(target=lambda: go.wait() and ran.set())
    interval = sys.getswitchinterval()
    sys.setswitchinterval(
        1000
    )  # So that only a release of the GIL lets the other thread run.
    try:
        other.start()
        go.set()
        assert any(call(curves) and ran.is_set() for _ in range(100))
    finally:
        sys.setswitchinterval(interval)
        other.join()
