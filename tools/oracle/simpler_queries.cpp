#include "tools/oracle/simpler_queries.hpp"

#include <algorithm>

#include "formats/json/curve_writer.hpp"
#include "formats/json/json_scanner.hpp"
#include "tools/oracle/operand_text.hpp"
#include "tools/oracle/simpler_outlines.hpp"

namespace truecurve::tools {
namespace {

using OfferCurve = std::function<bool(const Curve&)>;

bool offer_lower_degrees(const Curve& curve, const OfferCurve& offer) {
  if (curve.kind() == CurveKind::segment || curve.kind() == CurveKind::ellipse) return false;
  const std::vector<Point> points = curve.points();
  if (offer(Segment(points.front(), points.back()))) return true;
  if (curve.kind() != CurveKind::bezier) return false;
  if (!curve.weights().empty()) return offer(Bezier(points));
  if (points.size() == 4) {  // The quadratic with the same ends and middle.
    const auto control = [&](Number Point::* axis) {
      return ((points[1].*axis + points[2].*axis) * 3 - points[0].*axis - points[3].*axis) / 4;
    };
    if (offer(Bezier(points[0], {control(&Point::x), control(&Point::y)}, points[3]))) return true;
  }
  for (std::size_t i = 0; i < points.size() && points.size() > 3; ++i) {
    if (offer(Bezier(without(points, i)))) return true;
  }
  return false;
}

bool offer_fewer_terms(const std::string& query, const std::vector<Number>& coefficients,
                       const Offer& offer) {
  const auto offer_without = [&](std::size_t index) {
    std::string text;
    formats::JsonWriter json(text);
    formats::write_numbers(json, without(coefficients, index));
    return offer(with_operand(query, "coefficients", text));
  };
  return coefficients.size() > 2 && (offer_without(coefficients.size() - 1) || offer_without(0));
}

}  // namespace

std::string with_operand(std::string query, std::string_view name, std::string_view value) {
  const std::string_view old = formats::scan_for_member(query, name);
  return query.replace(static_cast<std::size_t>(old.data() - query.data()), old.size(), value);
}

bool offer_simpler_shapes(const std::string& query, const formats::Problem& problem,
                          const Offer& offer) {
  for (std::size_t i = 0; i < problem.curves.size(); ++i) {
    const formats::CurveOperand& operand = problem.curves[i];
    const OfferCurve offer_curve = [&](const Curve& curve) {
      return offer(with_operand(query, i == 0 ? "a" : "b", operand_text(curve, operand.fill_rule)));
    };
    if (!operand.is_path) {
      if (offer_lower_degrees(operand.curve, offer_curve)) return true;
    } else if (!gives_region(problem.op) &&
               std::ranges::any_of(operand.curve.subpaths(), [&](const std::vector<Curve>& pieces) {
                 return std::ranges::any_of(pieces, offer_curve);
               })) {
      return true;
    }
  }
  if (!problem.stroke_style.dashes.empty() && offer(with_operand(query, "dashes", "[]")))
    return true;
  if (gives_region(problem.op)) return offer_simpler_outlines(query, problem, offer);
  return offer_fewer_terms(query, problem.coefficients, offer);
}

}  // namespace truecurve::tools
