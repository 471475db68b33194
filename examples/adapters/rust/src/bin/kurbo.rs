//! kurbo as a co-process: scripts/audit kurbo
use kurbo::common::{solve_cubic, solve_quadratic, solve_quartic};
use kurbo::{CubicBez, Line, ParamCurveNearest, PathSeg, Point, QuadBez};
use serde_json::{json, Value};
use truecurve_adapters::{control_points, numbers, serve};

fn segment(curve: &Value) -> Option<PathSeg> {
    match control_points::<Point>(curve)?[..] {
        [p, q] => Some(Line::new(p, q).into()),
        [p, q, r] => Some(QuadBez::new(p, q, r).into()),
        [p, q, r, s] => Some(CubicBez::new(p, q, r, s).into()),
        _ => None,
    }
}

fn answer(query: &Value) -> Option<Value> {
    match query["op"].as_str()? {
        "intersect" => {
            let (curve, line, s, t) = match (segment(&query["a"])?, segment(&query["b"])?) {
                (curve, PathSeg::Line(line)) => (curve, line, "s", "t"),
                (PathSeg::Line(line), curve) => (curve, line, "t", "s"),
                _ => return None,
            };
            let hits = curve.intersect_line(line);
            let points = hits.iter().map(|hit| json!({s: hit.segment_t, t: hit.line_t}));
            Some(json!({"points": points.collect::<Value>()}))
        }
        "nearest" => {
            let xy = numbers(&query["point"])?;
            let found = segment(&query["a"])?.nearest(Point::new(xy[0], xy[1]), 1e-9);
            Some(json!({"distance": found.distance_sq.sqrt(), "points": [{"s": found.t}]}))
        }
        "roots" => match numbers(&query["coefficients"])?[..] {
            [a, b, c] => Some(json!({"roots": solve_quadratic(a, b, c)[..]})),
            [a, b, c, d] => Some(json!({"roots": solve_cubic(a, b, c, d)[..]})),
            [a, b, c, d, e] => Some(json!({"roots": solve_quartic(a, b, c, d, e)[..]})),
            _ => None,
        },
        _ => None,
    }
}

fn main() {
    serve(answer);
}
