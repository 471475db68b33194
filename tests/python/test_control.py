"""Long calls can be stopped."""

import signal
import threading

import numpy as np
import pytest
import truecurve as tc


def endless(jobs=1):
    """Many minutes of exact algebra, unless it is stopped."""
    rng = np.random.default_rng(1)
    shape = (2, 20_000, 11, 2)
    a, b = (rng.random(shape) - 0.5) * 1e300 ** rng.integers(-1, 2, shape)
    a[:, 0] = b[:, 0] = 0
    tc.intersect_batch(a, b, jobs=jobs)


def is_cancelled(error):
    return error.code == "cancelled"


@pytest.mark.parametrize("jobs", [1, 3])
def test_ctrl_c_ends_a_call(jobs):
    previous = signal.signal(signal.SIGALRM, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_REAL, 0.5)
            endless(jobs)
    finally:
        signal.signal(signal.SIGALRM, previous)
    assert tc.Region(tc.Circle((0, 0), 1))


def test_a_timeout_holds_inside_its_block_only():
    with tc.Control(timeout=0.1):
        with pytest.raises(tc.Error, match="time limit", check=is_cancelled):
            endless()
        with tc.Control(timeout=1000), pytest.raises(tc.Error, check=is_cancelled):
            tc.Region(tc.Circle((0, 0), 1))
    assert tc.Region(tc.Circle((0, 0), 1))


def test_another_thread_cancels():
    started = threading.Event()
    control = tc.Control(progress=lambda share: started.set())
    codes = []

    def work():
        try:
            with control:
                endless()
        except tc.Error as error:
            codes.append(error.code)

    worker = threading.Thread(target=work)
    worker.start()
    started.wait()
    control.cancel()
    assert tc.Region(tc.Circle((0, 0), 1))
    worker.join()
    assert codes == ["cancelled"]


def test_progress_may_call_the_library_and_may_raise():
    shares = []

    def hear(share):
        assert tc.Region(tc.Circle((0, 0), 1))
        shares.append(share)
        if len(shares) == 3:
            raise ZeroDivisionError

    with pytest.raises(ZeroDivisionError), tc.Control(progress=hear):
        endless(jobs=2)
    assert 0 <= shares[0] <= shares[1] <= shares[2] < 1


def test_the_protocol_obeys_a_block_and_its_own_field():
    request = {"op": "roots", "coefficients": [-2, 0, 1]}
    with pytest.raises(tc.Error, check=is_cancelled):
        tc.query(request | {"timeout": 1e-9}, digits=50)
    with pytest.raises(tc.Error, check=is_cancelled), tc.Control(timeout=0):
        tc.query(request)


@pytest.mark.parametrize(
    "arguments", [{"timeout": -1}, {"timeout": float("nan")}, {"max_vertices": -1}]
)
def test_bad_limits_are_refused(arguments):
    with pytest.raises(tc.Error, match=next(iter(arguments))):
        tc.Control(**arguments)


def test_the_limit_on_vertices_counts_crossings_and_inner_blocks_inherit_it():
    scribble = tc.Path.from_rings([np.random.default_rng(2).random((40, 2))])
    with tc.Control(max_vertices=50), tc.Control(timeout=1000):
        with pytest.raises(tc.Error, match="more than 50 vertices"):
            tc.Region(scribble)
        with tc.Control(max_vertices=1000):
            assert tc.Region(scribble)


def test_a_sweep_reports_progress_and_can_be_stopped():
    scribble = tc.Path.from_rings([np.random.default_rng(2).random((20_000, 2))])

    def hear(share):
        if share > 0:
            control.cancel()

    control = tc.Control(progress=hear)
    with pytest.raises(tc.Error, check=is_cancelled), control:
        tc.Region(scribble)
