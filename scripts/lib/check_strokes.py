"""The checks of scripts/check-strokes.

Usage: check_strokes.py COMMAND FOLDER SHEET COUNT JOBS TIMEOUT
"""

# mypy: disable-error-code="import-not-found,import-untyped"

import io
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import resvg_py
from PIL import Image, ImageChops

PIXELS = 384
# Two renderings of one edge differ by their antialiasing, but not by half a pixel.
MOST_COVERAGE_DIFFERENCE = 0.5
SLOW_SECONDS = 1
SHEET_COLUMNS, SHEET_ROWS, SHEET_CELL = 10, 6, 160


@dataclass
class Outcome:
    path: Path
    fault: str = ""
    seconds: float = 0
    difference: float = 0
    outline: str = ""


def rendered(svg: str, pixels: int) -> Any:
    png = resvg_py.svg_to_bytes(
        svg_string=svg, width=pixels, height=pixels, dpi=96, skip_system_fonts=True
    )
    return Image.open(io.BytesIO(bytes(png)))


def coverage_difference(a: str, b: str, samples: int = 1) -> float:
    """The most by which any pixel's opacity differs, from 0 to 1."""
    first, second = (
        rendered(svg, PIXELS * samples).getchannel("A").reduce(samples)
        for svg in (a, b)
    )
    difference: Any = ImageChops.difference(first, second)
    return float(difference.getextrema()[1] / 255)


def check(command: list[str], path: Path, timeout: float) -> Outcome:
    start = time.perf_counter()
    try:
        run = subprocess.run(
            [*command, str(path)],
            capture_output=True,
            text=True,
            timeout=timeout,
            check=False,
        )
    except subprocess.TimeoutExpired:
        return Outcome(path, "timeout")
    seconds = time.perf_counter() - start
    if run.returncode != 0:
        return Outcome(path, f"status {run.returncode}: {run.stderr.strip()}")
    original = path.read_text(encoding="utf-8")
    difference = coverage_difference(original, run.stdout)
    if difference > MOST_COVERAGE_DIFFERENCE:
        # An edge that is painted twice comes out too dark. Finer samples shrink only that error.
        difference = coverage_difference(original, run.stdout, samples=4)
    differs = difference > MOST_COVERAGE_DIFFERENCE
    fault = f"a pixel differs by {difference:.0%}" if differs else ""
    return Outcome(path, fault, seconds, difference, run.stdout)


def spread(items: list[Any], count: int) -> list[Any]:
    count = min(count, len(items))
    return [items[i * len(items) // count] for i in range(count)]


def draw_sheet(outcomes: list[Outcome], target: str) -> None:
    """Outlines are drawn with thin edges, so that any line left inside would show."""
    sheet = Image.new(
        "RGB", (SHEET_COLUMNS * SHEET_CELL, SHEET_ROWS * SHEET_CELL), "white"
    )
    paint = '<path fill="#cfe2ff" stroke="black" stroke-width="0.6%"'
    drawn = [outcome for outcome in outcomes if outcome.outline]
    for i, outcome in enumerate(spread(drawn, SHEET_COLUMNS * SHEET_ROWS)):
        painted = re.sub(' fill="[^"]*"', "", outcome.outline).replace("<path", paint)
        cell = rendered(painted, SHEET_CELL)
        row, column = divmod(i, SHEET_COLUMNS)
        sheet.paste(cell, (column * SHEET_CELL, row * SHEET_CELL), cell)
    sheet.save(target)


def main() -> int:
    program, folder, sheet, count, jobs, timeout = sys.argv[1:]
    command = [program, "stroke", "--page", "keep", "-o", "-"]
    paths = sorted(Path(folder).glob("*.svg"))
    paths = spread(paths, int(count) or len(paths))
    if not paths:
        sys.exit(f"no SVG files in {folder}")
    if not check([*command, "--width", "2.1"], paths[0], float(timeout)).fault:
        sys.exit("the comparison does not notice a wrong width")

    outcomes = []
    with ThreadPoolExecutor(int(jobs)) as pool:
        for outcome in pool.map(
            lambda path: check(command, path, float(timeout)), paths
        ):
            outcomes.append(outcome)
            if outcome.fault or outcome.seconds > SLOW_SECONDS:
                cause = outcome.fault or f"took {outcome.seconds:.1f} s"
                print(f"{outcome.path}: {cause}", flush=True)
    draw_sheet(outcomes, sheet)
    faults = sum(1 for outcome in outcomes if outcome.fault)
    times = sorted(1000 * outcome.seconds for outcome in outcomes)
    print(
        f"{len(outcomes)} icons, {faults} faults; at {PIXELS} pixels, none differs by over "
        f"{max(outcome.difference for outcome in outcomes):.0%}; "
        f"median {times[len(times) // 2]:.0f} ms, slowest {times[-1]:.0f} ms"
    )
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
