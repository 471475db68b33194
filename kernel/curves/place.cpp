#include "kernel/curves/place.hpp"

#include <cmath>

namespace truecurve::detail {

Place place_of(const RealRoot& root, SpanIndex span, Domain domain) {
  if (const auto value = domain == Domain::unit ? root.known_rational() : std::nullopt) {
    if (*value == 0) return place_at(SpanEnd::start, span);
    if (*value == 1) return place_at(SpanEnd::finish, span);
    const double nearest = nearest_double(*value);
    const int side = cmp(*value, nearest);
    return {{side < 0 ? std::nextafter(nearest, -Box::infinity) : nearest,
             side > 0 ? std::nextafter(nearest, Box::infinity) : nearest},
            span};
  }
  if (domain != Domain::line && compare(root, 0) == 0) return place_at(SpanEnd::start, span);
  if (domain == Domain::unit && compare(root, 1) == 0) return place_at(SpanEnd::finish, span);
  const Interval range = root.enclose(first_precision);
  return {{range.lower(MPFR_RNDD), range.upper(MPFR_RNDU)}, span};
}

bool is_within(const RealRoot& root, const Enclosure& bounds) {
  return compare(root, bounds.lower) >= 0 && compare(root, bounds.upper) <= 0;
}

Place canonical(const Place& place, const Spans& spans) {
  const SpanIndex next = spans.links(place.span).next;
  return place.end == SpanEnd::finish && next != no_span ? place_at(SpanEnd::start, next) : place;
}

bool is_curve_end(const Place& place, const Spans& spans) {
  if (place.end == SpanEnd::neither) return false;
  const SpanLinks links = spans.links(place.span);
  return (place.end == SpanEnd::start ? links.previous : links.next) == no_span;
}

std::optional<int> compare_places(const Place& first, const Place& second, const Spans& spans) {
  const Place left = canonical(first, spans);
  const Place right = canonical(second, spans);
  if (left.span != right.span) return left.span < right.span ? -1 : 1;
  if (left.end != SpanEnd::neither || right.end != SpanEnd::neither) {
    return compare_ends(left.end, right.end);
  }
  if (left.bounds.upper < right.bounds.lower) return -1;
  if (left.bounds.lower > right.bounds.upper) return 1;
  return std::nullopt;
}

}  // namespace truecurve::detail
