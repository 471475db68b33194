#include "truecurve/curve_point.hpp"

#include "kernel/curves/parameter.hpp"
#include "kernel/intersect/curve_pair.hpp"
#include "kernel/intersect/filter/rounding.hpp"
#include "kernel/numbers/real_value.hpp"
#include "kernel/queries/site.hpp"

namespace truecurve {
namespace detail {
namespace {

CurvePoint point_on(Side side, const ContactRecord& contact) {
  const FloatEnvironment environment;
  const auto record = std::make_shared<const ContactRecord>(contact);
  const Solution& solution = record->solution;
  const Place& place = place_on(side, solution);
  std::optional<Wide> refined;
  if (place.end != SpanEnd::neither) {
    refined = Wide{place.bounds.lower, {}};
  } else if (!solution.exact) {
    refined = CurvePair(record->a, record->b).refine(solution).parameters[static_cast<int>(side)];
  }
  const auto find_root = [record, side] {
    Solution copy = record->solution;
    return root_on(side, CurvePair(record->a, record->b).resolve(copy));
  };
  return curve_point(std::make_shared<Site>(side == Side::a ? record->a : record->b, place, refined,
                                            find_root, record));
}

}  // namespace
}  // namespace detail

CurvePoint Contact::on_a() const { return detail::point_on(detail::Side::a, record_); }
CurvePoint Contact::on_b() const { return detail::point_on(detail::Side::b, record_); }

CurvePoint::CurvePoint(const Point& point)
    : site_(
          detail::site_at(Segment(point, point), 0, detail::SpanEnd::start, detail::Cascade({}))) {}

double CurvePoint::s() const { return exact_s().to_double(); }
RoundedPoint CurvePoint::point() const { return {exact_x().to_double(), exact_y().to_double()}; }
std::size_t CurvePoint::piece() const { return site_->spans().links(site_->place().span).piece; }

Real CurvePoint::exact_s() const {
  const detail::FloatEnvironment environment;
  return detail::real_on_demand(site_->filter_parameter(), [site = site_] {
    return detail::exact_parameter(site->spans(), site->place().span, site->root());
  });
}

Real CurvePoint::exact_x() const {
  const detail::FloatEnvironment environment;
  return detail::exact_coordinate(site_, detail::x_axis);
}

Real CurvePoint::exact_y() const {
  const detail::FloatEnvironment environment;
  return detail::exact_coordinate(site_, detail::y_axis);
}

}  // namespace truecurve
