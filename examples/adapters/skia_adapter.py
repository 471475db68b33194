"""Skia, through skia-pathops, as a co-process: scripts/audit skia"""

import math
from typing import Any

import pathops  # type: ignore[import-not-found]
from adapter_protocol import Json, Unsupported, commands, fill_rule, serve

RULES = {"nonzero": pathops.FillType.WINDING, "evenodd": pathops.FillType.EVEN_ODD}


def path_of(operand: Any, scale: float = 1) -> Any:
    if fill_rule(operand) not in RULES:
        raise Unsupported
    path = pathops.Path(fillType=RULES[fill_rule(operand)])
    draw = {"M": path.moveTo, "L": path.lineTo, "Q": path.quadTo, "C": path.cubicTo}
    for letter, numbers in commands(operand):
        scaled = [scale * number for number in numbers]
        if letter == "Z":
            path.close()
        elif letter == "A":
            rotation, large, sweep = numbers[2:5]
            path.arcTo(*scaled[:2], rotation, int(large), int(not sweep), *scaled[5:])
        else:
            draw[letter](*scaled)
    return path


def claim_of(path: Any, scale: float = 1) -> Json:
    """Exactly what Skia holds: a conic is a rational quadratic."""
    subpaths: list[list[Json]] = []
    current: list[float] = []
    for verb, values in path:
        weights = {}
        if verb == pathops.PathVerb.CONIC:
            values, weights = values[:2], {"weights": [1, values[2], 1]}
        points = [[x / scale, y / scale] for x, y in values]
        if verb == pathops.PathVerb.MOVE:
            subpaths.append([])
        elif points:
            piece = {"type": "bezier", "points": [current, *points], **weights}
            subpaths[-1].append(piece)
        current = points[-1] if points else current
    rule = "evenodd" if path.fillType == RULES["evenodd"] else "nonzero"
    return {"subpaths": [pieces for pieces in subpaths if pieces], "fill_rule": rule}


def boolean(query: Json) -> Json:
    a, b = path_of(query["a"]), path_of(query["b"])
    operation = getattr(pathops.PathOp, query["operation"].upper())
    try:
        result = pathops.op(
            a, b, operation, fix_winding=False, keep_starting_points=False
        )
    except pathops.PathOpsError as error:
        return {"error": str(error)}
    return claim_of(result)


def stroke(query: Json) -> Json:
    """The outline that Skia would fill, with its overlaps."""
    # The stroker aims at a quarter of a pixel. Enlarging by a power of two, which is exact, makes
    # that at most half the tolerance.
    scale = 2.0 ** math.ceil(math.log2(0.5 / float(query["tolerance"])))
    dashes = [scale * float(length) for length in query.get("dashes", [])]
    path = path_of(query["a"], scale)
    path.stroke(
        scale * float(query["width"]),
        getattr(pathops.LineCap, query.get("cap", "butt").upper() + "_CAP"),
        getattr(pathops.LineJoin, query.get("join", "miter").upper() + "_JOIN"),
        float(query.get("miter_limit", 4)),
        dashes * (1 + len(dashes) % 2) if any(dashes) else None,
        scale * float(query.get("dash_offset", 0)),
    )
    return {**claim_of(path, scale), "fill_rule": "nonzero"}


def answer(query: Json) -> Json:
    operations = {"boolean": boolean, "stroke": stroke}
    if query["op"] not in operations:
        raise Unsupported
    return operations[query["op"]](query)


serve(answer)
