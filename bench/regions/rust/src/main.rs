//! Usage: region_peers clipper2|ioverlay|cavalier_contours WORKLOAD SECONDS
//!
//! Times a peer on a file that ../../workload_file.py describes, and answers as compare.py describes.

use cavalier_contours::polyline::{
    BooleanOp, BooleanResult, PlineSource, PlineSourceMut, Polyline,
};
use clipper2c_sys::*;
use i_overlay::core::{fill_rule::FillRule, overlay_rule::OverlayRule};
use i_overlay::float::{simplify::SimplifyShape, single::SingleFloatOverlay};
use std::hint::black_box;

type Ring = Vec<[f64; 2]>;
/// The numbers of each ring.
type Operand = Vec<Vec<f64>>;

struct Polygons {
    subject: Vec<Ring>,
    clip: Vec<Ring>,
}

/// All operands of a union are the subject, which the fill rule unites.
fn polygons_of(operands: &[Operand], operation: &str) -> Polygons {
    let rings = |operands: &[Operand]| {
        let ring = |numbers: &Vec<f64>| numbers.chunks(2).map(|p| [p[0], p[1]]).collect();
        operands.iter().flatten().map(ring).collect()
    };
    let (subject, clip) = operands.split_at(if operation == "union" {
        operands.len()
    } else {
        1
    });
    Polygons {
        subject: rings(subject),
        clip: rings(clip),
    }
}

/// The area and the number of pieces.
type Measures = (f64, usize);

fn measures_of<'a>(rings: impl Iterator<Item = &'a Ring> + Clone) -> Measures {
    let twice = |ring: &Ring| -> f64 {
        let following = ring.iter().cycle().skip(1);
        ring.iter()
            .zip(following)
            .map(|(p, q)| p[0] * q[1] - p[1] * q[0])
            .sum()
    };
    let area = (rings.clone().map(twice).sum::<f64>() / 2.0).abs();
    (area, rings.map(Vec::len).sum())
}

/// Clipper2 computes in integers. This keeps six decimal places.
const CLIPPER_SCALE: f64 = 1e6;

/// # Safety
/// The caller deletes the result once.
unsafe fn clipper_paths_of(rings: &[Ring]) -> *mut ClipperPaths64 {
    let scaled = |value: f64| (value * CLIPPER_SCALE).round() as i64;
    // SAFETY: each object is allocated at the size that the library states.
    unsafe {
        let paths = clipper_paths64(clipper_allocate(clipper_paths64_size()));
        for ring in rings {
            let mut points: Vec<_> = ring
                .iter()
                .map(|p| ClipperPoint64 {
                    x: scaled(p[0]),
                    y: scaled(p[1]),
                })
                .collect();
            let memory = clipper_allocate(clipper_path64_size());
            let path = clipper_path64_of_points(memory, points.as_mut_ptr(), points.len());
            clipper_paths64_add_path(paths, path);
            clipper_delete_path64(path);
        }
        paths
    }
}

/// # Safety
/// `paths` must not have been deleted.
unsafe fn rings_in(paths: *mut ClipperPaths64) -> Vec<Ring> {
    // SAFETY: the indices are below the lengths that the library states.
    unsafe {
        let ring = |i: i32| {
            (0..clipper_paths64_path_length(paths, i) as i32)
                .map(|j| clipper_paths64_get_point(paths, i, j))
                .map(|p| [p.x as f64 / CLIPPER_SCALE, p.y as f64 / CLIPPER_SCALE])
                .collect()
        };
        (0..clipper_paths64_length(paths) as i32)
            .map(ring)
            .collect()
    }
}

/// The first operand of an offset is its distance and tolerance, which is one point.
fn clipper2_offset(input: &Polygons) -> Vec<Ring> {
    let [distance, tolerance] = input.subject[0][0].map(|value| value * CLIPPER_SCALE);
    // SAFETY: each object is allocated at the size that the library states, and deleted once.
    unsafe {
        let paths = clipper_paths_of(&input.clip);
        let memory = clipper_allocate(clipper_clipperoffset_size());
        let offsetter = clipper_clipperoffset(memory, 2.0, tolerance, 0, 0);
        let (join, end) = (ClipperJoinType_ROUND_JOIN, ClipperEndType_POLYGON_END);
        clipper_clipperoffset_add_paths64(offsetter, paths, join, end);
        let memory = clipper_allocate(clipper_paths64_size());
        let solution = clipper_clipperoffset_execute(memory, offsetter, distance);
        let result = rings_in(solution);
        clipper_delete_clipperoffset(offsetter);
        clipper_delete_paths64(solution);
        clipper_delete_paths64(paths);
        result
    }
}

fn clipper2(input: &Polygons, operation: &str, even_odd: bool) -> Vec<Ring> {
    let clip_type = match operation {
        "offset" => return clipper2_offset(input),
        "union" => ClipperClipType_UNION,
        "intersection" => ClipperClipType_INTERSECTION,
        "difference" => ClipperClipType_DIFFERENCE,
        _ => ClipperClipType_XOR,
    };
    let rule = if even_odd {
        ClipperFillRule_EVEN_ODD
    } else {
        ClipperFillRule_NON_ZERO
    };
    // SAFETY: each object is allocated at the size that the library states, and deleted once.
    unsafe {
        let all = [&input.subject[..], &input.clip, &[], &[]].map(|rings| clipper_paths_of(rings));
        let [subject, clip, closed, open] = all;
        let clipper = clipper_clipper64(clipper_allocate(clipper_clipper64_size()));
        clipper_clipper64_add_subject(clipper, subject);
        clipper_clipper64_add_clip(clipper, clip);
        assert!(clipper_clipper64_execute(clipper, clip_type, rule, closed, open) != 0);
        let result = rings_in(closed);
        clipper_delete_clipper64(clipper);
        all.into_iter()
            .for_each(|paths| clipper_delete_paths64(paths));
        result
    }
}

fn ioverlay(input: &Polygons, operation: &str, even_odd: bool) -> Vec<Vec<Ring>> {
    let rule = if even_odd {
        FillRule::EvenOdd
    } else {
        FillRule::NonZero
    };
    let overlay_rule = match operation {
        "union" => return input.subject.simplify_shape(rule),
        "intersection" => OverlayRule::Intersect,
        "difference" => OverlayRule::Difference,
        _ => OverlayRule::Xor,
    };
    input.subject.overlay(&input.clip, overlay_rule, rule)
}

fn polyline(operand: &Operand) -> Polyline {
    let mut polyline = Polyline::new_closed();
    operand[0]
        .chunks(3)
        .for_each(|v| polyline.add(v[0], v[1], v[2]));
    polyline
}

fn cavalier_contours(operands: &[Operand], operation: &str) -> BooleanResult<Polyline> {
    let operation = match operation {
        "union" => BooleanOp::Or,
        "intersection" => BooleanOp::And,
        "difference" => BooleanOp::Not,
        _ => BooleanOp::Xor,
    };
    polyline(&operands[0]).boolean(&polyline(&operands[1]), operation)
}

fn processor_seconds() -> f64 {
    let mut now = libc::timespec {
        tv_sec: 0,
        tv_nsec: 0,
    };
    // SAFETY: `now` is valid for writing.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut now) };
    now.tv_sec as f64 + 1e-9 * now.tv_nsec as f64
}

fn report<Case, Answer>(
    cases: &[Case],
    seconds: f64,
    solve: impl Fn(&Case) -> Answer,
    measure: impl Fn(Answer) -> Measures,
) {
    let (mut best, mut spent) = (f64::INFINITY, 0.0);
    while best.is_infinite() || spent < seconds {
        let start = processor_seconds();
        cases.iter().for_each(|case| drop(black_box(solve(case))));
        let pass = processor_seconds() - start;
        (best, spent) = (best.min(pass), spent + pass);
    }
    let measures: Vec<_> = cases.iter().map(|case| measure(solve(case))).collect();
    let areas: Vec<_> = measures.iter().map(|found| found.0.to_string()).collect();
    let pieces: usize = measures.iter().map(|found| found.1).sum();
    println!("{best}\n{}\n{pieces}", areas.join(" "));
}

fn main() {
    let words: Vec<String> = std::env::args().collect();
    let seconds: f64 = words[3].parse().unwrap();
    let text = std::fs::read_to_string(&words[2]).unwrap();
    let (header, body) = text.split_once('\n').unwrap();
    let operation = header.split(' ').next().unwrap();
    let even_odd = header.contains("evenodd");
    let ring = |ring: &str| {
        ring.split_whitespace()
            .map(|word| word.parse().unwrap())
            .collect()
    };
    let operand = |line: &str| line.split(';').map(ring).collect();
    let cases: Vec<Vec<Operand>> = body
        .split_terminator("\n\n")
        .map(|case| case.lines().map(operand).collect())
        .collect();
    let polygons = || {
        cases
            .iter()
            .map(|case| polygons_of(case, operation))
            .collect::<Vec<_>>()
    };

    match words[1].as_str() {
        "clipper2" => report(
            &polygons(),
            seconds,
            |case| clipper2(case, operation, even_odd),
            |rings| measures_of(rings.iter()),
        ),
        "ioverlay" => report(
            &polygons(),
            seconds,
            |case| ioverlay(case, operation, even_odd),
            |shapes| measures_of(shapes.iter().flatten()),
        ),
        // It offsets to the left, which is inwards.
        "cavalier_contours" if operation == "offset" => report(
            &cases,
            seconds,
            |case| polyline(&case[1]).parallel_offset(-case[0][0][0]),
            |rings| {
                let area = rings.iter().map(|ring| ring.area()).sum();
                (area, rings.iter().map(|ring| ring.vertex_count()).sum())
            },
        ),
        "cavalier_contours" => report(
            &cases,
            seconds,
            |case| cavalier_contours(case, operation),
            |found| {
                let rings = found.pos_plines.iter().chain(&found.neg_plines);
                let pieces = rings.map(|part| part.pline.vertex_count()).sum();
                let [filled, holes] = [found.pos_plines, found.neg_plines].map(|parts| {
                    parts
                        .iter()
                        .map(|part| part.pline.area().abs())
                        .sum::<f64>()
                });
                (filled - holes, pieces)
            },
        ),
        other => panic!("no peer {other}"),
    }
}
