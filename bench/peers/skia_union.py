"""Unites pairs of outlines with Skia PathOps, for skia.cpp.

Standard input and output carry lists of doubles, each after its length. A request is the time limit
in seconds, then two outlines. The reply is the operation's processor time, then the result.
"""

import signal
import sys
import time
from array import array
from collections.abc import Sequence
from importlib import import_module
from typing import Any

pathops = import_module("pathops")  # It has no type stubs.

STEP_SIZE = 7
# In the order of ../icons.hpp, with the number of points of each.
VERBS = {"MOVE": 1, "LINE": 1, "QUAD": 2, "CONIC": 2, "CUBIC": 3}
NAMES = list(VERBS)


def receive() -> Sequence[float]:
    header = array("d", sys.stdin.buffer.read(8))
    return array("d", sys.stdin.buffer.read(8 * int(header[0]))) if header else []


def send(values: Sequence[float]) -> None:
    sys.stdout.buffer.write(array("d", [len(values), *values]).tobytes())
    sys.stdout.buffer.flush()


def path_of(outline: Sequence[float]) -> Any:
    path = pathops.Path(fillType=pathops.FillType.WINDING)
    for start in range(0, len(outline), STEP_SIZE):
        verb, *numbers = outline[start : start + STEP_SIZE]
        name = NAMES[int(verb)]
        if name == "MOVE" and start > 0:
            path.close()
        points = list(zip(numbers[::2], numbers[1::2]))[: VERBS[name]]
        weight = [numbers[4]] if name == "CONIC" else []
        # Not with `conicTo`, which in 0.9.2 gives the control point the y of the end.
        path.add(pathops.PathVerb[name], *points, *weight)
    path.close()
    return path


def outline_of(path: Any) -> list[float]:
    outline: list[float] = []
    for verb, items in path:
        if verb.name in VERBS:
            step: list[float] = [NAMES.index(verb.name)]
            for item in items:
                step += item if isinstance(item, tuple) else [item]
            outline += step + [0] * (STEP_SIZE - len(step))
    return outline


def main() -> None:
    while limit := receive():
        a, b = path_of(receive()), path_of(receive())
        signal.setitimer(signal.ITIMER_PROF, limit[0])
        start = time.thread_time()
        # Without these two options the wrapper adds work of its own to Skia's.
        result = pathops.op(
            a, b, pathops.PathOp.UNION, fix_winding=False, keep_starting_points=False
        )
        seconds = time.thread_time() - start
        signal.setitimer(signal.ITIMER_PROF, 0)
        send([seconds])
        send(outline_of(result))


if __name__ == "__main__":
    main()
