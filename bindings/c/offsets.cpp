// Offsets, strokes and arc fitting.
#include <algorithm>
#include <cmath>
#include <span>

#include "bindings/c/boundary.hpp"

using namespace truecurve;

namespace {

Number finite_number(double value, const std::string& name) {
  if (!std::isfinite(value)) throw Error(ErrorCode::invalid_number, name + " is not finite");
  return value;
}

std::vector<Number> finite_numbers(const double* values, size_t count, const char* name) {
  std::vector<Number> numbers;
  for (const double value : c::array_of(values, count, name))
    numbers.push_back(finite_number(value, name + ('[' + std::to_string(numbers.size()) + ']')));
  return numbers;
}

/// The members that both styles have.
template <class Style, class Given>
Style corners_and_tolerance(const Given& given) {
  Style style;
  style.join = c::choice(given.join, {style.join, Join::round, Join::miter, Join::bevel}, "a join");
  if (given.miter_limit != 0)
    style.miter_limit = finite_number(given.miter_limit, "style->miter_limit");
  style.tolerance = c::distance_from(given.tolerance, "style->tolerance");
  return style;
}

OffsetStyle offset_style_from(const truecurve_offset_style* style) {
  return corners_and_tolerance<OffsetStyle>(c::known_members(style, "style"));
}

StrokeStyle stroke_style_from(const truecurve_stroke_style* pointer) {
  const truecurve_stroke_style given = c::known_members(pointer, "style");
  auto style = corners_and_tolerance<StrokeStyle>(given);
  style.cap = c::choice(given.cap, {Cap::butt, Cap::round, Cap::square}, "a cap");
  style.dashes = finite_numbers(given.dashes, given.dash_count, "style->dashes");
  style.dash_offset = finite_number(given.dash_offset, "style->dash_offset");
  return style;
}

}  // namespace

truecurve_status truecurve_offset(const truecurve_region* region, double distance,
                                  const truecurve_offset_style* style, truecurve_region** result) {
  return c::give_handle(result, [&] {
    return offset(c::required(region, "region").value, finite_number(distance, "the distance"),
                  offset_style_from(style));
  });
}

truecurve_status truecurve_offsets(const truecurve_region* region, const double* distances,
                                   size_t count, const truecurve_offset_style* style,
                                   truecurve_region** results) {
  std::vector<std::unique_ptr<truecurve_region>> made;
  const truecurve_status status = c::give(&made, [&] {
    if (count > 0) c::required(results, "the output");
    std::vector<std::unique_ptr<truecurve_region>> handles;
    for (Region& result :
         offset(c::required(region, "region").value, finite_numbers(distances, count, "distances"),
                offset_style_from(style)))
      handles.push_back(std::make_unique<truecurve_region>(truecurve_region{std::move(result)}));
    return handles;
  });
  std::ranges::transform(made, results, [](auto& handle) { return handle.release(); });
  return status;
}

truecurve_status truecurve_stroke(const truecurve_curve* curve, double width,
                                  const truecurve_stroke_style* style, truecurve_region** result) {
  return c::give_handle(result, [&] {
    return stroke(c::required(curve, "curve").value, finite_number(width, "the width"),
                  stroke_style_from(style));
  });
}

truecurve_status truecurve_arcs(const truecurve_curve* curve, double tolerance,
                                truecurve_curve** path) {
  return c::give_handle(path, [&] {
    return arcs(c::required(curve, "curve").value, finite_number(tolerance, "the tolerance"));
  });
}
