//! linesweeper as a co-process: scripts/audit linesweeper
use kurbo::BezPath;
use linesweeper::{binary_op, BinaryOp, FillRule};
use serde_json::{json, Value};
use truecurve_adapters::{commands, serve};

/// linesweeper has no arcs, and takes only closed paths.
fn outline(operand: &Value) -> Option<BezPath> {
    let mut path = BezPath::new();
    let mut is_open = false;
    for (letter, v) in commands(operand)? {
        match letter {
            'M' if !is_open => path.move_to((v[0], v[1])),
            'L' => path.line_to((v[0], v[1])),
            'Q' => path.quad_to((v[0], v[1]), (v[2], v[3])),
            'C' => path.curve_to((v[0], v[1]), (v[2], v[3]), (v[4], v[5])),
            'Z' => path.close_path(),
            _ => return None,
        }
        is_open = letter != 'Z';
    }
    (!is_open).then_some(path)
}

fn answer(query: &Value) -> Option<Value> {
    let operation = match query["operation"].as_str()? {
        "union" => BinaryOp::Union,
        "intersection" => BinaryOp::Intersection,
        "difference" => BinaryOp::Difference,
        _ => BinaryOp::Xor,
    };
    // One rule fills both operands.
    let rule = match ["a", "b"].map(|name| query[name]["fill_rule"].as_str().unwrap_or("nonzero")) {
        ["nonzero", "nonzero"] => FillRule::NonZero,
        ["evenodd", "evenodd"] => FillRule::EvenOdd,
        _ => return None,
    };
    Some(match binary_op(&outline(&query["a"])?, &outline(&query["b"])?, rule, operation) {
        Ok(result) => {
            let data: String = result.contours().map(|contour| contour.path.to_svg()).collect();
            json!({"d": data, "fill_rule": "evenodd"})
        }
        Err(error) => json!({"error": error.to_string()}),
    })
}

fn main() {
    serve(answer);
}
