#include "kernel/filter/filter.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "kernel/filter/operand_order.hpp"
#include "kernel/filter/routes.hpp"

namespace truecurve::detail {

PairFilter::PairFilter(const FilterSpan& a, const FilterSpan& b, VectorSearch& search)
    : swapped_(must_swap(a, b)),
      first_(swapped_ ? b : a),
      second_(swapped_ ? a : b),
      shared_(first_, second_),
      search_(search) {}

/// For polynomial curves that share one end, and part there.
bool PairFilter::solve_beyond_joint(Solutions& found) const {
  if (shared_.all().size() != 1 || first_.degree < 2 || !PlainSpan::can_hold(first_) ||
      !PlainSpan::can_hold(second_))
    return false;
  const PlainSpan first(first_);
  const PlainSpan second(second_);
  Crossings crossings;
  crossings.joint = shared_.all().front();
  if (!separated_near(first, second, *crossings.joint) ||
      !vector_routes().cross(first, second, crossings))
    return false;
  report(crossings, found);
  shared_.report(found);
  return true;
}

bool PairFilter::solve_common_cases(Solutions& found) {
  if ((!shared_.empty() && separated_at(first_, second_, shared_.all().front())) ||
      boxes_allow_only_ends(first_, second_)) {
    shared_.report(found);
  } else if (suits_vector_routes() && search_.run(PlainSpan(first_), PlainSpan(second_))) {
    report(search_.crossings, found);
  } else if (!solve_beyond_joint(found)) {
    return false;
  }
  return restore_order(found);
}

template <class Route>
bool PairFilter::solve_locally(const Route& route, Solutions& found) const {
  const auto frame = LocalFrame::around(first_, second_);
  if (frame && route({first_, second_, LocalCurve(first_, *frame), LocalCurve(second_, *frame)}))
    return restore_order(found);
  found.clear();
  return false;
}

bool PairFilter::solve_with_line(Solutions& found) const {
  const auto route = [&](const FilterPair& pair) { return solve_against_line(pair, found); };
  return first_.degree == 1 && !first_.weighted && solve_locally(route, found);
}

bool PairFilter::solve_near_misses(Solutions& found) const {
  const bool is_in_doubles = first_.radius == 0 && second_.radius == 0;
  const bool may_have_corner =
      suits_vector_routes() && first_.domain == Domain::unit && is_in_doubles;
  if ((may_have_corner && solve_near_corner(first_, second_, found)) ||
      solve_closely(first_, second_, shared_, found)) {
    return restore_order(found);
  }
  found.clear();
  return false;
}

bool PairFilter::solve_the_rest(Solutions& found) const {
  const auto route = [&](const FilterPair& pair) {
    return solve_by_subdivision(pair, shared_, found);
  };
  return first_.domain == Domain::unit && solve_locally(route, found);
}

bool PairFilter::suits_subdivision() const {
  const auto leg = [](const FilterSpan& span, SpanEnd end) {
    const int index = index_of(end, span.degree);
    const int next = index + (inwards(end) * std::min(repeats_at(span, end), span.degree));
    return std::array{span.points[next].high[x_axis] - span.points[index].high[x_axis],
                      span.points[next].high[y_axis] - span.points[index].high[y_axis]};
  };
  const auto is_hard_to_part = [&](const SharedEnd& end) {
    const auto [a_x, a_y] = leg(first_, end.of_a);
    const auto [b_x, b_y] = leg(second_, end.of_b);
    const auto [shorter, longer] =
        std::minmax({std::abs(a_x) + std::abs(a_y), std::abs(b_x) + std::abs(b_y)});
    return shorter < 0x1p-36 * longer ||
           std::abs((a_x * b_y) - (a_y * b_x)) < 0x1p-20 * ((a_x * b_x) + (a_y * b_y));
  };
  return !suits_vector_routes() && std::ranges::none_of(shared_.all(), is_hard_to_part);
}

// A shared end is a root at the end of a range, which those routes always leave in doubt.
bool PairFilter::suits_vector_routes() const {
  return PlainSpan::can_hold(first_) && PlainSpan::can_hold(second_) &&
         second_.domain == Domain::unit && shared_.empty();
}

/// Returns true, so that it can end a proof.
bool PairFilter::restore_order(Solutions& found) const {
  if (swapped_) {
    for (Solution& solution : found) std::swap(solution.on_a, solution.on_b);
  }
  return true;
}

bool filter_self_intersect(const FilterSpan& span, Solutions& found) {
  const auto frame = LocalFrame::around(span, span);
  if (!frame) return false;
  const LocalCurve local(span, *frame);
  if (solve_self_by_subdivision({span, span, local, local}, found)) return true;
  found.clear();
  return false;
}

}  // namespace truecurve::detail
