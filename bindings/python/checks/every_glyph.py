"""Removes the overlaps from every glyph of some fonts, and has fontTools' own pens judge that.

Run it with `scripts/test-python --fonts`.
"""

import math
import random
import sys
import time
from collections.abc import Iterator
from typing import Any

from fontTools.pens.areaPen import AreaPen  # type: ignore
from fontTools.pens.pointInsidePen import PointInsidePen  # type: ignore
from fontTools.pens.recordingPen import RecordingPen  # type: ignore
from fontTools.ttLib import TTFont  # type: ignore

import truecurve

SAMPLES = 4


def outline_of(glyph: Any, glyphs: Any) -> truecurve.Path:
    pen = truecurve.PathPen(glyphs)
    glyph.draw(pen)
    return pen.path


def winding(glyph: Any, glyphs: Any, point: tuple[float, float]) -> int:
    pen = PointInsidePen(glyphs, point)
    glyph.draw(pen)
    return int(pen.getWinding())


def faults(
    glyph: Any, glyphs: Any, region: truecurve.Region, result: Any
) -> Iterator[str]:
    """What is wrong with `result`, the drawing of the glyph's region."""
    area = AreaPen()
    result.draw(area)
    if not math.isclose(area.value, region.area(), rel_tol=1e-9):
        yield f"an area of {area.value}, not {region.area()}"
    if not region:
        return
    (left, bottom), (right, top) = region.bounds()
    for _ in range(SAMPLES):
        point = random.uniform(left, right), random.uniform(bottom, top)
        if winding(result, None, point) != (winding(glyph, glyphs, point) != 0):
            yield f"the wrong winding at {point}"


def doubled(name: str) -> Any:
    """The glyph on a shifted copy of itself, since released fonts have few overlaps left."""
    pen = RecordingPen()
    pen.addComponent(name, (1, 0, 0, 1, 0, 0))
    pen.addComponent(name, (1, 0, 0, 1, 25, 0))
    return pen


def check_all(title: str, cases: dict[str, Any], glyphs: Any) -> int:
    overlapping = failed = 0
    seconds = 0.0
    for name, glyph in cases.items():
        start = time.thread_time()
        outline = outline_of(glyph, glyphs)
        region = truecurve.Region(outline)
        result = RecordingPen()
        region.draw(result)
        seconds += time.thread_time() - start
        overlapping += bool(truecurve.self_intersect(outline))
        if found := list(faults(glyph, glyphs, region, result)):
            failed += 1
            print(f"{name}: {'; '.join(found)}")
    print(
        f"{title}: {len(cases)} glyphs, {overlapping} meet themselves, {failed} failed, "
        f"{seconds / len(cases) * 1e3:.2f} ms a glyph",
        flush=True,
    )
    return failed


def check_font(file: str) -> int:
    glyphs = TTFont(file).getGlyphSet()
    failed = check_all(file, dict(glyphs), glyphs)
    return failed + check_all(
        "  doubled", {name: doubled(name) for name in glyphs}, glyphs
    )


if __name__ == "__main__":
    random.seed(1)
    sys.exit(1 if sum(map(check_font, sys.argv[1:])) else 0)
