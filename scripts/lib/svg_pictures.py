"""Renderings of SVG files by resvg, and how two of them differ."""

# mypy: disable-error-code="import-not-found,import-untyped"

import io
import re
from typing import Any
from xml.etree import ElementTree

import numpy as np
import resvg_py
from PIL import Image
from scipy import ndimage

PIXELS = 768
SVG = "{http://www.w3.org/2000/svg}"
# A channel must be this far below white, of 255, for a pixel to count as marked.
LEAST_INK = 6
# Two renderings of one edge differ by their antialiasing, but not by half a pixel.
MOST_COVERAGE_DIFFERENCE = 0.5
PAGE_ATTRIBUTES = ("width", "height", "viewBox", "preserveAspectRatio")
NO_STROKES = "*{stroke:none!important;marker:none!important}"


def as_text(root: ElementTree.Element) -> str:
    return ElementTree.tostring(root, encoding="unicode")


def framed(root: ElementTree.Element, page: ElementTree.Element) -> ElementTree.Element:
    """The contents of `root` on the page of `page`, which has the same user units."""
    result = ElementTree.Element(SVG + "svg", root.attrib)
    result.extend(root)
    for name in PAGE_ATTRIBUTES:
        result.attrib.pop(name, None)
        if name in page.attrib:
            result.set(name, page.attrib[name])
    return result


def with_style(root: ElementTree.Element, css: str) -> ElementTree.Element:
    result = framed(root, root)
    ElementTree.SubElement(result, SVG + "style").text = css
    return result


def has_page(root: ElementTree.Element) -> bool:
    """Without one, resvg fits the picture to what is drawn."""
    sizes = (root.get("width", ""), root.get("height", ""))
    return "viewBox" in root.attrib or all(
        re.fullmatch(r"[\d.]+[a-z]*", size) for size in sizes
    )


def rendered(root: ElementTree.Element, samples: int) -> Any:
    """Rows of RGBA pixels, each the mean of `samples` squared."""
    png = resvg_py.svg_to_bytes(
        svg_string=as_text(root),
        width=PIXELS * samples,
        height=PIXELS * samples,
        dpi=96,
        skip_system_fonts=True,
    )
    picture = Image.open(io.BytesIO(bytes(png))).convert("RGBA")
    # On the outermost pixels, resvg draws thin lines that are just off the page.
    return np.asarray(picture.reduce(samples))[2:-2, 2:-2]


def opacity(picture: Any) -> Any:
    return picture[..., 3] / np.float32(255)


def darkness(picture: Any) -> Any:
    """On white paper, from 0 to 1."""
    return opacity(picture) * (1 - picture[..., :3].min(axis=2) / np.float32(255))


def is_one_colour(picture: Any) -> bool:
    """Whether all that is marked is one colour mixed with white."""
    below_white = (255 - picture[..., :3].astype(np.float32)) * opacity(picture)[
        ..., None
    ]
    marked = below_white[(below_white.max(axis=2) > 48) & (picture[..., 3] > 48)]
    if len(marked) == 0:
        return True
    hues = marked / marked.max(axis=1, keepdims=True)
    return bool(np.ptp(hues, axis=0).max() < 0.15)


def differing_pixels(seen: Any, covered: Any) -> Any:
    """Where a result's coverage is not what the strength of a rendering's paint shows.

    A paint may be pale, so a pixel is missing if it is more marked than it is covered, and
    is extra if it is covered and blank. Where many thin lines meet, resvg darkens a pixel
    once for each, so a pixel is missing only if its neighbours are uncovered too.
    """
    nearby = ndimage.maximum_filter(covered, size=3)
    missing = (seen - nearby > MOST_COVERAGE_DIFFERENCE) | (
        (ndimage.minimum_filter(seen, size=3) > 2 * LEAST_INK / 255) & (nearby == 0)
    )
    extra = (covered > MOST_COVERAGE_DIFFERENCE) & (seen < 1.5 / 255)
    return missing | extra


def draw_difference(seen: Any, covered: Any, differing: Any, target: str) -> None:
    """The rendering, the result, and the result again with the differences in red."""
    panels = [np.dstack([1 - part] * 3) for part in (seen, covered, covered / 4)]
    panels[2][ndimage.binary_dilation(differing, iterations=2)] = (1, 0, 0)
    Image.fromarray((255 * np.hstack(panels)).astype(np.uint8)).save(target)
