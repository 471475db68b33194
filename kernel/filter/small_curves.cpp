#include "kernel/filter/small_curves.hpp"

#include <cmath>
#include <utility>

#include "kernel/access.hpp"
#include "kernel/curves/parameter.hpp"
#include "kernel/filter/operand_order.hpp"
#include "kernel/filter/routes.hpp"
#include "predicates/floating/float_environment.hpp"

namespace truecurve::detail {
namespace {

/// Most callers read the rounded values, and they cost least while the spans are at hand.
TRUECURVE_INLINE inline void add_contact(const Curve& a, const Curve& b, const Place& on_a,
                                         const Place& on_b, int multiplicity, ContactKind kind,
                                         const RoundedValues& rounded, Contacts& contacts) {
  contacts.emplace_with(
      [&] { return Access::make<Contact>(a, b, on_a, on_b, multiplicity, kind, rounded); });
}

/// Sorts along `a`. False if the bounds do not tell the order.
bool sort_crossings(Crossings& crossings) {
  const auto is_before = [](const Crossings::Crossing& first, const Crossings::Crossing& second) {
    return first.a_span != second.a_span ? first.a_span < second.a_span : first.s[1] < second.s[0];
  };
  for (int i = 1; i < crossings.count; ++i) {
    for (int j = i; j > 0 && !is_before(crossings.found[j - 1], crossings.found[j]); --j) {
      if (!is_before(crossings.found[j], crossings.found[j - 1])) return false;
      std::swap(crossings.found[j - 1], crossings.found[j]);
    }
  }
  return true;
}

void swap_sides(Crossings& crossings) {
  for (int i = 0; i < crossings.count; ++i) {
    std::swap(crossings.found[i].s, crossings.found[i].t);
    std::swap(crossings.found[i].rounded[0], crossings.found[i].rounded[1]);
    std::swap(crossings.found[i].a_span, crossings.found[i].b_span);
  }
}

/// On success the search's crossings are those of `a` with `b`, sorted along `a`. On failure it is
/// left as `PairFilter` expects it.
bool find_crossings(const PlainSpan& a, const PlainSpan& b, VectorSearch& search) {
  Crossings& crossings = search.crossings;
  if (a.degree == 1 && b.degree == 1) return cross_straight(a, b, crossings);
  const bool swapped = must_swap(a, b);
  if (!search.run(swapped ? b : a, swapped ? a : b)) return false;
  if (swapped) swap_sides(crossings);
  if (sort_crossings(crossings)) return true;
  if (swapped) swap_sides(crossings);
  return false;
}

bool is_bounded_bezier(const PlainSpan& span) {
  return span.domain == Domain::unit && span.degree != PlainSpan::ellipse;
}

}  // namespace

Enclosure bounds_to_polish(const PlainSpan& span, const Place& place) {
  return span.degree == PlainSpan::ellipse ? angle_bounds(place) : place.bounds;
}

bool filter_small_curves(const Curve& a, const Curve& b, VectorSearch& search, Contacts& contacts) {
  if (!PlainSpan::can_hold(Access::small(a)) || !PlainSpan::can_hold(Access::small(b)))
    return false;
  const DoubleEnvironment environment;
  const PlainSpan first(Access::small(a));
  const PlainSpan second(Access::small(b));
  if (is_bounded_bezier(first) && is_bounded_bezier(second)) {
    // The route for a segment and a curve has a better test of its own.
    if ((first.degree == 1) == (second.degree == 1) && !first.box().meets(second.box()))
      return true;
    for (const auto [of_a, of_b] : pairs_of_ends) {
      if (first.end(of_a) != second.end(of_b)) continue;
      // Equal doubles stand for equal numbers, unless one is a decimal and the other is not.
      if (first.low_end(of_a) != second.low_end(of_b)) return false;
      if (!separated_at(first, second, {of_a, of_b})) return false;
      const Place on_a = place_at(of_a);
      const Place on_b = place_at(of_b);
      add_contact(
          a, b, on_a, on_b, Solution::unknown_multiplicity, ContactKind::end,
          {on_a.bounds.lower, on_b.bounds.lower, first.end(of_a)[x_axis], first.end(of_a)[y_axis]},
          contacts);
      return true;
    }
  }
  if (!find_crossings(first, second, search)) return false;
  for (int i = 0; i < search.crossings.count; ++i) {
    auto& [s, t, a_span, b_span, rounded] = search.crossings.found[i];
    const Place on_a{{s[0], s[1]}, a_span};
    const Place on_b{{t[0], t[1]}, b_span};
    Polished polished;  // NOLINT(*-member-init)
    if (std::isnan(rounded[0]) &&
        vector_routes().polish(first, bounds_to_polish(first, on_a), second,
                               bounds_to_polish(second, on_b), polished))
      rounded = polished.rounded();
    add_contact(a, b, on_a, on_b, 1, ContactKind::cross, rounded, contacts);
  }
  return true;
}

}  // namespace truecurve::detail
