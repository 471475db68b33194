"""fontTools as a co-process: scripts/audit fonttools"""

from adapter_protocol import Json, Unsupported, serve
from fontTools.misc import bezierTools  # type: ignore[import-not-found]


def points_of(curve: Json) -> list[tuple[float, ...]] | None:
    if curve["type"] not in ("segment", "bezier") or "weights" in curve:
        return None
    points = [tuple(map(float, point)) for point in curve["points"]]
    return points if len(points) <= 4 else None


def answer(query: Json) -> Json:
    if query["op"] == "intersect":
        a, b = points_of(query["a"]), points_of(query["b"])
        if a and b:
            # fontTools may run a segment on past its ends. The order of t1 and t2 depends on
            # the degrees, so only the points are given.
            hits = bezierTools.segmentSegmentIntersections(a, b)
            hits = [hit for hit in hits if 0 <= hit.t1 <= 1 and 0 <= hit.t2 <= 1]
            return {"points": [{"x": hit.pt[0], "y": hit.pt[1]} for hit in hits]}
    if query["op"] == "roots" and len(query["coefficients"]) in (3, 4):
        downwards = [float(value) for value in reversed(query["coefficients"])]
        cubic = len(downwards) == 4
        solve = bezierTools.solveCubic if cubic else bezierTools.solveQuadratic
        return {"roots": list(solve(*downwards))}
    raise Unsupported


serve(answer)
