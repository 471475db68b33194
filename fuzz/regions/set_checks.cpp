#include <algorithm>
#include <cmath>

#include "fuzz/regions/checks.hpp"
#include "fuzz/support/harness.hpp"
#include "fuzz/support/kernel_curve.hpp"
#include "tools/generators/curve_pairs.hpp"
#include "tools/generators/protocol_text.hpp"

namespace truecurve::fuzz {
namespace {

using referee::SetStep;

std::string chain_text(const std::vector<SetStep>& steps) {
  constexpr std::array operation_names{"union", "intersection", "difference", "xor"};
  std::string text = "From the empty region:";
  for (const SetStep& step : steps) {
    text += std::string("\n") + operation_names.at(static_cast<std::size_t>(step.operation)) +
            R"( {"type":"path","subpaths":[)" + subpath_json(pieces_of(step.outline)) + "]}";
  }
  return text;
}

Region chained(const std::vector<SetStep>& steps) {
  Region region;
  for (const SetStep& step : steps) {
    region = combine(static_cast<BooleanOperation>(step.operation), region,
                     Region(Path({kernel_pieces(pieces_of(step.outline))})));
  }
  return region;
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

}  // namespace

std::vector<referee::RationalPoint> sample_points(const Choices& choices) {
  std::vector<referee::RationalPoint> samples;
  for (std::uint64_t hash = choices.fingerprint(); samples.size() < 12; hash = mixed(hash, 0)) {
    samples.push_back({mpq_class(hash % 13) / 2, mpq_class(hash / 13 % 13) / 2});
  }
  return samples;
}

void check_against_cgal(const Region& region, const std::vector<SetStep>& steps,
                        const std::vector<referee::RationalPoint>& samples) {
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
  check_case([&] { return chain_text(steps); },
             [&] { check_against_cgal(chained(steps), steps, sample_points(choices)); });
  tally("chains compared with CGAL");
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
      [&] {
        check_laws(Region(curves[0], rule), Region(curves[1]), samples);
        check_tiling(divide(curves));
      });
  tally("pairs checked by the laws of sets");
}

}  // namespace truecurve::fuzz
