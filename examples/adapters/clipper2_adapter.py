"""Clipper2, through pyclipr, as a co-process: scripts/audit clipper2"""

import math
from collections.abc import Iterator
from typing import Any

import pyclipr  # type: ignore[import-not-found]
from adapter_protocol import Json, Unsupported, commands, fill_rule, serve

Ring = list[tuple[float, float]]

# Clipper2 computes in integers. A power of two scales to them and back with no further rounding.
SCALE = 2**24
RULES = {"nonzero": "NonZero", "evenodd": "EvenOdd", "positive": "Positive"}
JOINS = {"bevel": 1, "round": 2, "miter": 3}  # pyclipr has no name for the first.


def polylines(operand: Any) -> list[tuple[Ring, bool]]:
    """Each subpath's points, none twice in a row, and whether it is closed."""
    found: list[tuple[Ring, bool]] = []
    for letter, numbers in commands(operand):
        if letter == "M":
            found.append(([(numbers[0], numbers[1])], False))
        elif letter not in "LZ" or found[-1][1]:
            raise Unsupported
        elif letter == "Z":
            ring = found[-1][0]
            found[-1] = (
                ring[:-1] if len(ring) > 1 and ring[0] == ring[-1] else ring,
                True,
            )
        elif found[-1][0][-1] != (numbers[0], numbers[1]):
            found[-1][0].append((numbers[0], numbers[1]))
    return found


def clip(operation: str, subject: list[Any], other: list[Any], rule: str) -> list[Any]:
    clipper = pyclipr.Clipper()
    clipper.scaleFactor = SCALE
    clipper.addPaths(subject, pyclipr.Subject)
    clipper.addPaths(other, pyclipr.Clip)
    kind = getattr(pyclipr.ClipType, operation.capitalize())
    return list(clipper.execute(kind, getattr(pyclipr.FillRule, RULES[rule])))


def rings(operand: Any) -> list[Ring]:
    return [ring for ring, _ in polylines(operand)]


def simplified(operand: Any) -> list[Any]:
    return clip("union", rings(operand), [], fill_rule(operand))


def boolean(query: Json) -> list[Any]:
    a, b = query["a"], query["b"]
    if fill_rule(a) == fill_rule(b):
        return clip(query["operation"], rings(a), rings(b), fill_rule(a))
    return clip(query["operation"], simplified(a), simplified(b), "nonzero")


def turns(points: Any, closed: bool) -> Iterator[float]:
    """The angle at each corner, positive to the left."""
    spots = [complex(x, y) for x, y in points]
    for i in range(-1 if closed else 1, len(spots) - 1):
        turn = (spots[i + 1] - spots[i]) / (spots[i] - spots[i - 1])
        yield math.atan2(turn.imag, turn.real)


class Offsetter:
    def __init__(self, query: Json, distance: float, usual_join: str) -> None:
        self.distance = distance
        self.join = query.get("join", usual_join)
        self.limit = float(query.get("miter_limit", 4))
        self.tolerance = float(query["tolerance"])
        self.offset = pyclipr.ClipperOffset()
        self.offset.scaleFactor = SCALE
        self.offset.miterLimit = self.limit
        self.offset.arcTolerance = self.tolerance / 2 * SCALE

    def require_svg_join(self, turn: float) -> None:
        """Clipper2 squares a miter that is past its limit, and miters a turn of under 2.6 degrees."""
        cosine = math.cos(turn / 2)
        if self.join == "miter" and cosine * self.limit <= 1 + 1e-9:
            raise Unsupported
        if self.join == "bevel" and math.cos(turn) > 0.999:
            if abs(self.distance) * (1 / cosine - cosine) > self.tolerance / 2:
                raise Unsupported

    def add(self, paths: list[Any], end: str) -> None:
        join = pyclipr.JoinType(JOINS[self.join])
        self.offset.addPaths(paths, join, getattr(pyclipr.EndType, end))

    def result(self) -> list[Any]:
        return list(self.offset.execute(self.distance))


def offset(query: Json) -> list[Any]:
    offsetter = Offsetter(query, float(query["distance"]), "round")
    source = simplified(query["a"])  # It must not cross itself.
    for ring in source:
        for turn in turns(ring, closed=True):
            if turn * offsetter.distance > 0:
                offsetter.require_svg_join(turn)
    offsetter.add(source, "Polygon")
    return offsetter.result()


def stroke(query: Json) -> list[Any]:
    offsetter = Offsetter(query, float(query["width"]) / 2, "miter")
    cap = query.get("cap", "butt")
    if query.get("dashes"):
        raise Unsupported
    for points, closed in polylines(query["a"]):
        if len(points) == 1:  # Clipper2 shapes a dot by the join, and SVG by the cap.
            if cap != ("round" if offsetter.join == "round" else "square"):
                raise Unsupported
        else:
            for turn in turns(points, closed):
                offsetter.require_svg_join(turn)
        if closed and len(points) == 2 and offsetter.join != "round":
            raise Unsupported  # It would get square caps.
        offsetter.add([points], "Joined" if closed else cap.capitalize())
    return offsetter.result()


def answer(query: Json) -> Json:
    operations = {"boolean": boolean, "offset": offset, "stroke": stroke}
    if query["op"] not in operations:
        raise Unsupported
    return {"rings": [ring.tolist() for ring in operations[query["op"]](query)]}


serve(answer)
