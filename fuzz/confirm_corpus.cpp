// Usage: confirm_corpus FILE...
// Has CGAL confirm the plain faults in corpora of `truecurve audit`. It must find the true points
// by which a claim was judged, or that the point of a boolean's fault is on the wrong side.
#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "formats/oracle/problem.hpp"
#include "fuzz/referee/intersections.hpp"
#include "fuzz/referee/queries/searches.hpp"
#include "fuzz/support/kernel_curve.hpp"
#include "fuzz/support/verdicts.hpp"

namespace truecurve::fuzz {
namespace {

using formats::CheckedOp;
using formats::NumberMode;
using referee::Outline;

Vec raw_point(const Point& point) { return {from_kernel(point.x), from_kernel(point.y)}; }

RawBezier raw_bezier(const Curve& curve) {
  if (curve.frame()) throw Error(ErrorCode::invalid_argument, "conics are not supported");
  RawBezier raw;
  for (const Point& point : curve.points()) raw.points.push_back(raw_point(point));
  for (const Number& weight : curve.weights()) raw.weights.push_back(from_kernel(weight));
  if (curve.kind() == CurveKind::ray) raw.extent = Extent::ray;
  if (curve.kind() == CurveKind::line) raw.extent = Extent::line;
  return raw;
}

Outline outline_from(const Curve& curve, bool close = false) {
  if (curve.kind() != CurveKind::path) return referee::outline_of(raw_bezier(curve));
  RawPath path;
  for (const std::vector<Curve>& pieces : curve.subpaths()) {
    Subpath& subpath = path.subpaths.emplace_back(Subpath{raw_point(pieces[0].points()[0]), {}});
    for (const Curve& piece : pieces) {
      const std::vector<Vec> points = raw_bezier(piece).points;
      subpath.steps.push_back({{points.begin() + 1, points.end()}});
    }
    if (close) subpath.steps.push_back({{subpath.start}});
  }
  return referee::outline_of(path);
}

template <class Found>
bool are_at(const Outline& outline, const std::vector<referee::Place>& places, const Found& found) {
  return std::ranges::equal(places, found, [&](const referee::Place& place, const auto& point) {
    const referee::Span& span = outline[place.span];
    return rounds_to({span.x, place.at}, point.point().x) &&
           rounds_to({span.y, place.at}, point.point().y);
  });
}

bool confirms_contacts(const formats::Problem& problem) {
  const Curve& a = problem.curves.front().curve;
  const Curve& b = problem.curves.back().curve;
  const bool is_self = problem.op == CheckedOp::self_intersect;
  const Outline outline = outline_from(a);
  const referee::Intersections truth = referee::intersect(outline, outline_from(b));
  std::vector<referee::Place> places;
  for (const referee::Contact& contact : truth.contacts) {
    const auto& [on_a, on_b] = contact.where;
    if (!is_self || compare(on_a, on_b) < 0) places.push_back(on_a);
  }
  if (is_self) return are_at(outline, places, self_intersect(a).points);
  const Intersections found = intersect(a, b);
  return are_at(outline, places, found.points()) &&
         found.overlaps().size() == truth.overlaps.size();
}

bool confirms_nearest(const formats::Problem& problem) {
  const Curve& curve = problem.curves[0].curve;
  const Outline outline = outline_from(curve);
  return are_at(outline, referee::nearest(outline, raw_point(problem.point)).places,
                nearest(curve, problem.point).points);
}

bool confirms_roots(const formats::Problem& problem) {
  std::vector<mpq_class> row(problem.coefficients.size());
  std::ranges::transform(problem.coefficients, row.begin(), from_kernel);
  return std::ranges::equal(referee::real_roots(referee::cleared({row})[0]),
                            real_roots(problem.coefficients).roots,
                            [](const referee::CountedRoot& truth, const Root& root) {
                              return truth.multiplicity == root.multiplicity &&
                                     rounds_to({{}, truth.root}, root.x.to_double());
                            });
}

bool confirms_wrong_side(const formats::Problem& problem, const formats::JsonValue& claim,
                         const Fault& fault) {
  const std::optional<RoundedPoint> point = fault.truth ? fault.truth : fault.claimed;
  if (!point) return false;
  const auto fills = [&](const Curve& curve, FillRule rule) {
    const int winding = referee::winding_number(outline_from(curve, true), {point->x, point->y});
    if (rule == FillRule::positive) return winding > 0;
    return (rule == FillRule::nonzero ? winding : winding % 2) != 0;
  };
  const bool a = fills(problem.curves[0].curve, problem.curves[0].fill_rule);
  const bool b = fills(problem.curves[1].curve, problem.curves[1].fill_rule);
  const std::array results{a || b, a && b, a && !b, a != b};
  const bool truth = results.at(static_cast<std::size_t>(problem.operation));
  const formats::CurveOperand outline = formats::read_path(claim, NumberMode::exact);
  const bool claimed = fills(outline.curve, outline.fill_rule);
  return truth != claimed && truth == (fault.kind == FaultKind::missed);
}

/// Nothing if the entry's claim has no plain fault, or is an offset or a stroke, which CGAL lacks.
std::optional<bool> confirms(const formats::JsonValue& entry) {
  const std::optional<formats::JsonValue> claim = entry.find("claim");
  if (!claim) return std::nullopt;
  const formats::Problem problem = read_problem(entry, NumberMode::exact);
  if (takes_tolerance(problem.op)) return std::nullopt;
  Verdict verdict =
      judge(problem, read_reply(*claim, problem, NumberMode::exact), read_tolerances(entry, {}));
  std::erase_if(verdict.faults, [](const Fault& fault) { return fault.fragile; });
  if (verdict.agrees()) return std::nullopt;
  if (problem.op == CheckedOp::nearest) return confirms_nearest(problem);
  if (problem.op == CheckedOp::roots) return confirms_roots(problem);
  if (problem.op != CheckedOp::boolean) return confirms_contacts(problem);
  return std::ranges::all_of(verdict.faults, [&](const Fault& fault) {
    return confirms_wrong_side(problem, *claim, fault);
  });
}

bool confirm_file(const char* path) {
  std::ifstream file(path);
  if (!file) throw Error(ErrorCode::io, "cannot read it");
  int confirmed = 0;
  int doubted = 0;
  for (std::string line; std::getline(file, line);) {
    const formats::JsonDocument entry(line);
    const std::optional<bool> result = confirms(entry.root());
    if (!result) continue;
    ++(*result ? confirmed : doubted);
    if (!*result) fmt::print("not confirmed: {}\n", line);
  }
  fmt::print("{}: {} confirmed, {} not\n", path, confirmed, doubted);
  return doubted == 0;
}

}  // namespace
}  // namespace truecurve::fuzz

int main(int argc, char** argv) {
  int status = 0;
  for (int i = 1; i < argc; ++i) {
    try {
      if (!truecurve::fuzz::confirm_file(argv[i])) status = 1;
    } catch (const std::exception& error) {
      std::fprintf(stderr, "confirm_corpus: %s: %s\n", argv[i], error.what());
      return 2;
    }
  }
  return status;
}
