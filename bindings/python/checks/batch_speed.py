"""Times the batches against C++ on the same cubics. Run it with `scripts/test-python --speed`."""

import subprocess
import sys
import time
from collections.abc import Callable

import numpy as np

import truecurve

COUNT = 100_000
ROUNDS = 7


def main(baseline: str) -> None:
    random = np.random.default_rng(1)
    a, b = random.uniform(0, 1000, (2, COUNT, 4, 2))
    points = random.uniform(0, 1000, (COUNT, 2))
    data = a.tobytes() + b.tobytes() + points.tobytes()
    calls: dict[str, Callable[[], int]] = {
        "intersect": lambda: len(truecurve.intersect_batch(a, b).s),
        "nearest": lambda: len(truecurve.nearest_batch(a, points).s),
    }
    print(
        f"{COUNT} random cubics, one thread, the least processor time of {ROUNDS} rounds"
    )
    for name, call in calls.items():
        native, python = [], []
        for _ in range(ROUNDS):
            output = subprocess.check_output(
                [baseline, name, str(COUNT)], input=data
            ).split()
            native.append(float(output[1]))
            start = time.thread_time()
            results = call()
            python.append(time.thread_time() - start)
            if results != int(output[0]):
                sys.exit(f"{name}: {results} results, but {int(output[0])} in C++")
        print(
            f"{name}_batch: C++ {min(native) / COUNT * 1e9:.0f} ns, "
            f"Python {min(python) / COUNT * 1e9:.0f} ns, {min(native) / min(python):.0%} of the speed"
        )


if __name__ == "__main__":
    main(sys.argv[1])
