//! cavalier_contours as a co-process: scripts/audit cavalier_contours
use cavalier_contours::polyline::{BooleanOp, PlineSource, PlineSourceMut, Polyline};
use cavalier_contours::shape_algorithms::{Shape, ShapeOffsetOptions};
use serde_json::{json, Value};
use truecurve_adapters::{commands, serve};

/// The bulge of SVG's arc with these numbers, if it is circular and at most a half turn.
fn bulge(from: (f64, f64), arc: &[f64]) -> Option<f64> {
    let sine = ((arc[5] - from.0).hypot(arc[6] - from.1) / (2.0 * arc[0])).min(1.0);
    let short = sine / (1.0 + (1.0 - sine * sine).sqrt());
    let size = if arc[3] == 0.0 { short } else { 1.0 / short };
    (arc[0] == arc[1] && size <= 1.0).then_some(if arc[4] == 0.0 { -size } else { size })
}

/// Closed loops of segments and arcs, none of which meets itself, as the library requires.
fn loops(operand: &Value) -> Option<Vec<Polyline>> {
    let mut found: Vec<Polyline> = Vec::new();
    for (letter, v) in commands(operand)? {
        if letter == 'M' {
            found.push(Polyline::new_closed());
        }
        let polyline = found.last_mut()?;
        match letter {
            'M' | 'L' => polyline.add(v[0], v[1], 0.0),
            'A' => {
                let from = polyline.last()?;
                polyline.set_last(from.with_bulge(bulge((from.x, from.y), &v)?));
                polyline.add(v[5], v[6], 0.0);
            }
            'Z' => {}
            _ => return None,
        }
    }
    let tidy = |polyline: Polyline| {
        let polyline = polyline.remove_repeat_pos(1e-5).unwrap_or(polyline);
        (polyline.area() != 0.0 && !polyline.scan_for_self_intersect()).then_some(polyline)
    };
    found.into_iter().map(tidy).collect()
}

/// Outer loops must run counter-clockwise and holes clockwise, and no two may meet.
fn is_shape(all: &[Polyline]) -> bool {
    all.iter().enumerate().all(|(index, polyline)| {
        let others = || all[..index].iter().chain(&all[index + 1..]);
        let winding: i32 = others().map(|other| other.winding_number(polyline.at(0).pos())).sum();
        let is_apart = |other: &Polyline| {
            let found = polyline.find_intersects(other);
            found.basic_intersects.is_empty() && found.overlapping_intersects.is_empty()
        };
        winding == i32::from(polyline.area() < 0.0) && others().all(is_apart)
    })
}

fn subpaths<'a>(polylines: impl Iterator<Item = &'a Polyline>) -> Value {
    let pieces = |polyline: &Polyline| -> Value {
        let ends = polyline.iter_segments();
        ends.map(|(p, q)| json!({"type": "arc", "points": [[p.x, p.y], [q.x, q.y]], "bulge": p.bulge}))
            .collect()
    };
    polylines.map(pieces).collect()
}

fn offset(query: &Value) -> Option<Value> {
    let mut all = loops(&query["a"])?;
    if query["join"].as_str().unwrap_or("round") != "round" {
        return None;
    }
    // The library moves a loop to its left.
    let leftwards = -query["distance"].as_f64()?;
    if let [only] = &mut all[..] {
        if only.area() < 0.0 {
            only.invert_direction_mut();
        }
        return Some(json!({"subpaths": subpaths(only.parallel_offset(leftwards).iter())}));
    }
    let shape = is_shape(&all).then(|| Shape::from_plines(all))?;
    let result = shape.parallel_offset(leftwards, &ShapeOffsetOptions::default());
    let both = result.ccw_plines.iter().chain(&result.cw_plines);
    Some(json!({"subpaths": subpaths(both.map(|indexed| &indexed.polyline))}))
}

fn boolean(query: &Value) -> Option<Value> {
    let (first, second) = (loops(&query["a"])?, loops(&query["b"])?);
    let ([a], [b]) = (&first[..], &second[..]) else {
        return None;
    };
    let operation = match query["operation"].as_str()? {
        "union" => BooleanOp::Or,
        "intersection" => BooleanOp::And,
        "difference" => BooleanOp::Not,
        _ => BooleanOp::Xor,
    };
    let result = a.boolean(b, operation);
    let both = result.pos_plines.iter().chain(&result.neg_plines);
    Some(json!({"subpaths": subpaths(both.map(|part| &part.pline)), "fill_rule": "evenodd"}))
}

fn main() {
    serve(|query| match query["op"].as_str()? {
        "offset" => offset(query),
        "boolean" => boolean(query),
        _ => None,
    });
}
