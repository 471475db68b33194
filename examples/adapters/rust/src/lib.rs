//! What a Rust adapter needs of the protocol.
use serde_json::{json, Value};

pub fn numbers(list: &Value) -> Option<Vec<f64>> {
    list.as_array()?.iter().map(Value::as_f64).collect()
}

/// The control points of a segment or a polynomial Bezier curve.
pub fn control_points<P: From<(f64, f64)>>(curve: &Value) -> Option<Vec<P>> {
    let plain = matches!(curve["type"].as_str()?, "segment" | "bezier");
    let points = curve["points"].as_array()?.iter();
    let points = points.map(|point| numbers(point).map(|xy| P::from((xy[0], xy[1]))));
    (plain && curve["weights"].is_null()).then(|| points.collect())?
}

/// Answers each line of standard input. `None` means that the case is not supported.
pub fn serve(answer: fn(&Value) -> Option<Value>) {
    for line in std::io::stdin().lines() {
        let query: Value = serde_json::from_str(&line.unwrap()).unwrap();
        let mut reply = answer(&query).unwrap_or(json!({"unsupported": true}));
        reply["id"] = query["id"].clone();
        println!("{reply}");
    }
}
