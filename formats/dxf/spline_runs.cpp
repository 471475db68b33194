#include "formats/dxf/spline_runs.hpp"

#include <algorithm>
#include <utility>

#include "formats/text/geometry.hpp"

namespace truecurve::formats::dxf {
namespace {

bool starts_at_joint(const detail::Shape& piece, const EntityOptions& options) {
  const auto* bezier = std::get_if<detail::BezierShape>(&piece);
  if (bezier == nullptr || options.spline_joints.empty()) return false;
  const Point& start = bezier->points.front();
  return options.spline_joints.contains({start.x.to_double(), start.y.to_double()});
}

Number weight_at(const detail::BezierShape& span, std::size_t i) {
  return span.weights.empty() ? 1 : span.weights[i];
}

/// The same curve with one more control point.
detail::BezierShape elevated(const detail::BezierShape& span) {
  const std::size_t count = span.points.size();
  detail::BezierShape raised{{span.points.front()}, {weight_at(span, 0)}};
  for (std::size_t i = 1; i < count; ++i) {
    const Number share = Number(static_cast<double>(i)) / static_cast<double>(count);
    const Number before = share * weight_at(span, i - 1);
    const Number after = (1 - share) * weight_at(span, i);
    raised.points.push_back((span.points[i - 1] * before + span.points[i] * after) *
                            (1 / (before + after)));
    raised.weights.push_back(before + after);
  }
  raised.points.push_back(span.points.back());
  raised.weights.push_back(weight_at(span, count - 1));
  if (span.weights.empty()) raised.weights.clear();
  return raised;
}

bool agree_at_joint(const detail::BezierShape& span, const detail::BezierShape& next) {
  return span.points.size() == next.points.size() &&
         weight_at(span, span.points.size() - 1) == weight_at(next, 0);
}

void bring_to_one_form(std::vector<detail::BezierShape>& spans) {
  std::size_t count = 0;
  bool is_rational = false;
  for (const detail::BezierShape& span : spans) {
    count = std::max(count, span.points.size());
    is_rational = is_rational || !span.weights.empty();
  }
  Number last_weight = weight_at(spans.front(), 0);
  for (detail::BezierShape& span : spans) {
    while (span.points.size() < count) span = elevated(span);
    if (!is_rational) continue;
    span.weights.resize(count, 1);
    // Rounding keeps the products short along a spline of many spans.
    if (const Number factor = last_weight / span.weights.front(); factor != 1) {
      for (Number& weight : span.weights) weight = finite_double(weight * factor);
    }
    last_weight = span.weights.back();
  }
}

}  // namespace

std::vector<detail::BezierShape> leading_spline(std::span<const detail::Shape> pieces,
                                                const EntityOptions& options, bool may_round) {
  std::vector<detail::BezierShape> spans;
  for (const detail::Shape& piece : pieces) {
    const auto* span = std::get_if<detail::BezierShape>(&piece);
    if (span == nullptr) break;
    if (!spans.empty() &&
        !(starts_at_joint(piece, options) && (may_round || agree_at_joint(spans.back(), *span))))
      break;
    spans.push_back(*span);
  }
  if (spans.size() > 1) bring_to_one_form(spans);
  return spans;
}

void start_between_splines(std::vector<detail::Shape>& contour, const EntityOptions& options) {
  const auto is_within = [&](const detail::Shape& piece) {
    return starts_at_joint(piece, options);
  };
  std::ranges::rotate(contour, std::ranges::find_if_not(contour, is_within));
}

}  // namespace truecurve::formats::dxf
