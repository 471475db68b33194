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

/// A letter of path data, with its numbers.
pub type Command = (char, Vec<f64>);

/// The commands of a polygon, or of path data as an audit writes it: absolute, with a letter for
/// each command and a space between numbers.
pub fn commands(operand: &Value) -> Option<Vec<Command>> {
    if let Some(list) = operand.as_array() {
        let is_one_ring = !operand[0][0].is_array();
        let rings = if is_one_ring { std::slice::from_ref(operand) } else { list };
        let mut found = Vec::new();
        for ring in rings {
            for (index, point) in ring.as_array()?.iter().enumerate() {
                found.push((if index == 0 { 'M' } else { 'L' }, numbers(point)?));
            }
            found.push(('Z', Vec::new()));
        }
        return Some(found);
    }
    let data = operand["d"].as_str()?;
    let is_letter = |c: char| c.is_ascii_uppercase();
    let command = |(letter, rest): (char, &str)| {
        let values: Option<Vec<f64>> = rest.split_whitespace().map(|n| n.parse().ok()).collect();
        let count = [0, 2, 2, 4, 6, 7]["ZMLQCA".find(letter)?];
        values.filter(|v| v.len() == count).map(|v| (letter, v))
    };
    let letters = data.chars().filter(|&c| is_letter(c));
    data.starts_with('M').then(|| letters.zip(data.split(is_letter).skip(1)).map(command).collect())?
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
