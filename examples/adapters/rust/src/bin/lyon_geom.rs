//! lyon_geom as a co-process: scripts/audit lyon_geom
use lyon_geom::{CubicBezierSegment, LineSegment, Point, QuadraticBezierSegment};
use serde_json::{json, Value};
use truecurve_adapters::{control_points, serve};

fn cubic(points: &[Point<f64>]) -> Option<CubicBezierSegment<f64>> {
    match *points {
        [from, ctrl, to] => Some(QuadraticBezierSegment { from, ctrl, to }.to_cubic()),
        [from, ctrl1, ctrl2, to] => Some(CubicBezierSegment { from, ctrl1, ctrl2, to }),
        _ => None,
    }
}

/// The parameters on `a` and on `b`.
fn intersect(a: &[Point<f64>], b: &[Point<f64>]) -> Option<Vec<(f64, f64)>> {
    let line = |from, to| LineSegment { from, to };
    Some(match (a, b) {
        (&[p, q], &[r, s]) => line(p, q).intersection_t(&line(r, s)).into_iter().collect(),
        (&[_, _], _) => intersect(b, a)?.into_iter().map(|(t, s)| (s, t)).collect(),
        (&[from, ctrl, to], &[r, s]) => QuadraticBezierSegment { from, ctrl, to }
            .line_segment_intersections_t(&line(r, s))
            .to_vec(),
        (_, &[r, s]) => cubic(a)?.line_segment_intersections_t(&line(r, s)).to_vec(),
        _ => cubic(a)?.cubic_intersections_t(&cubic(b)?).to_vec(),
    })
}

fn answer(query: &Value) -> Option<Value> {
    if query["op"] != "intersect" {
        return None;
    }
    let hits = intersect(&control_points(&query["a"])?, &control_points(&query["b"])?)?;
    let points = hits.iter().map(|(s, t)| json!({"s": s, "t": t}));
    Some(json!({"points": points.collect::<Value>()}))
}

fn main() {
    serve(answer);
}
