// Regions: the laws of sets on curves of every kind, and chains of operations against CGAL.
#include <algorithm>
#include <cmath>

#include "fuzz/referee/cgal/polygon_sets.hpp"
#include "fuzz/support/harness.hpp"
#include "fuzz/support/kernel_curve.hpp"
#include "tools/generators/curve_pairs.hpp"
#include "tools/generators/protocol_text.hpp"

namespace truecurve::fuzz {
namespace {

using referee::Corner;
using referee::SetStep;

constexpr std::array operation_names{"union", "intersection", "difference", "xor"};

/// A point of a small lattice, sometimes moved a little off it.
Vec draw_point(Choices& choices) {
  Vec point{choices.between(0, 6), choices.between(0, 6)};
  if (choices.one_in(8)) {
    const Vec nudge{choices.around_zero(1), choices.around_zero(1)};
    point = point + nudge * (mpq_class(1) >> choices.among({1U, 30U, 52U, 100U}));
  }
  return point;
}

/// A disc, a lens or lune, a rectangle or a triangle. Empty if it would have no area.
std::vector<Corner> draw_outline(Choices& choices) {
  const auto corner = [](const Vec& at, const mpq_class& bulge = 0) {
    return Corner{{at.x, at.y}, bulge};
  };
  const Vec p = draw_point(choices);
  const Vec q = draw_point(choices);
  if (p == q) return {};
  const int kind = choices.between(0, 3);
  if (kind == 0) return {corner(p, 1), corner(q, 1)};
  if (kind == 1) {
    const mpq_class there = mpq_class(choices.between(1, 12)) / 6;
    const mpq_class back = mpq_class(choices.around_zero(12)) / 6;
    if (there + back <= 0) return {};
    return {corner(p, there), corner(q, back)};
  }
  std::vector<Vec> points{p, {q.x, p.y}, q, {p.x, q.y}};
  if (kind == 3) points = {p, q, draw_point(choices)};
  const int turn = sgn(cross(points[1] - points[0], points[2] - points[0]));
  if (turn == 0) return {};
  if (turn < 0) std::ranges::reverse(points);
  std::vector<Corner> corners;
  corners.reserve(points.size());
  for (const Vec& point : points) corners.push_back(corner(point));
  return corners;
}

std::vector<RawCurve> pieces_of(const std::vector<Corner>& outline) {
  std::vector<RawCurve> pieces;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const auto& next = outline[(i + 1) % outline.size()].start;
    const Vec from{outline[i].start[0], outline[i].start[1]};
    const Vec to{next[0], next[1]};
    pieces.push_back(outline[i].bulge == 0 ? RawCurve(RawBezier{{from, to}})
                                           : RawBulgeArc{from, to, outline[i].bulge});
  }
  return pieces;
}

std::string chain_text(const std::vector<SetStep>& steps) {
  std::string text = "From the empty region:";
  for (const SetStep& step : steps) {
    std::string pieces;
    for (const RawCurve& piece : pieces_of(step.outline))
      pieces += (pieces.empty() ? "" : ",") + to_json(piece);
    text += std::string("\n") + operation_names.at(static_cast<std::size_t>(step.operation)) +
            R"( {"type":"path","subpaths":[[)" + pieces + "]]}";
  }
  return text;
}

void check_chain(const std::vector<SetStep>& steps,
                 const std::vector<referee::RationalPoint>& samples) {
  Region region;
  for (const SetStep& step : steps) {
    std::vector<std::vector<Curve>> outline(1);
    for (const RawCurve& piece : pieces_of(step.outline)) outline[0].push_back(to_kernel(piece));
    region = combine(static_cast<BooleanOperation>(step.operation), region, Region(Path(outline)));
  }
  const referee::SetSummary truth = referee::summarise(steps, samples);
  std::vector<int> holes;
  for (const Face& face : region.faces()) holes.push_back(static_cast<int>(face.holes.size()));
  std::ranges::sort(holes);
  require(holes == truth.holes, "CGAL's faces and holes");
  for (std::size_t i = 0; i < samples.size(); ++i) {
    constexpr std::array locations{Location::outside, Location::boundary, Location::inside};
    require(region.contains(to_kernel(Vec{samples[i][0], samples[i][1]})) ==
                locations.at(truth.sides[i] + 1),
            "CGAL's side for " + to_json(Vec{samples[i][0], samples[i][1]}));
  }
  require(std::abs(Region(region.to_path()).area() - region.area()) < 1e-11,
          "rounding to keep the area");
}

void run_chain(Choices& choices) {
  std::vector<SetStep> steps;
  for (int count = choices.between(2, 6); count > 0; --count) {
    const auto operation =
        static_cast<SetStep::Operation>(steps.empty() ? 0 : choices.among({0, 0, 1, 2, 2, 3, 3}));
    if (auto outline = draw_outline(choices); !outline.empty())
      steps.push_back({operation, std::move(outline)});
  }
  if (steps.size() < 2 || !is_new(choices.fingerprint())) return;
  std::vector<referee::RationalPoint> samples;
  for (std::uint64_t hash = choices.fingerprint(); samples.size() < 12; hash = mixed(hash, 0)) {
    samples.push_back({mpq_class(hash % 13) / 2, mpq_class(hash / 13 % 13) / 2});
  }
  check_case([&] { return chain_text(steps); }, [&] { check_chain(steps, samples); });
  tally("chains compared with CGAL");
}

void check_laws(const Region& a, const Region& b, const std::vector<Point>& samples) {
  const Region both = a & b;
  const Region either = a | b;
  require(((a - b) | both) == a, "(A - B) | (A & B) == A");
  require((either - both) == (b ^ a), "(A | B) - (A & B) == B ^ A");
  const double whole = either.area();
  if (std::isnormal(whole) && whole < 1e300) {
    require(std::abs(whole + both.area() - a.area() - b.area()) <= 0x1p-48 * whole + 0x1p-1070,
            "the areas to add up");
  }
  for (const Point& sample : samples) {
    const Location in_a = a.contains(sample);
    const Location in_b = b.contains(sample);
    if (in_a == Location::boundary && in_b == Location::boundary) continue;
    require(both.contains(sample) ==
                (in_a == Location::inside || in_b == Location::outside ? in_b : in_a),
            "a point to be in A & B as it is in A and B");
  }
}

void run_laws(Choices& choices) {
  const Budget budget{.max_degree = choices.by_lot(20) ? 4 : 3,
                      .spread = choices.by_lot(100) ? 600 : 60};
  const FillRule rule = choices.one_in(2) ? FillRule::evenodd : FillRule::nonzero;
  const CurvePair pair = draw_pair(choices, budget);
  const std::array curves{to_kernel(pair.a), to_kernel(pair.b)};
  const auto is_unbounded = [](const Curve& curve) {
    return curve.kind() == CurveKind::ray || curve.kind() == CurveKind::line;
  };
  if (std::ranges::any_of(curves, is_unbounded) || !is_new(choices.fingerprint())) return;
  std::vector<Point> samples = curves[0].points();
  std::ranges::copy(curves[1].points(), std::back_inserter(samples));
  check_case(
      [&] {
        return R"({"op":"boolean","operation":"xor","a":)" + to_json(pair.a) + R"(,"b":)" +
               to_json(pair.b) + "}" +
               (rule == FillRule::evenodd ? "\nwith a filled even-odd" : "");
      },
      [&] { check_laws(Region(curves[0], rule), Region(curves[1]), samples); });
  tally("pairs checked by the laws of sets");
}

}  // namespace

void run_harness(std::span<const std::uint8_t> input) {
  Choices choices(input);
  if (choices.one_in(2)) {
    run_laws(choices);
  } else {
    run_chain(choices);
  }
}

}  // namespace truecurve::fuzz
