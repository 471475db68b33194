#include "kernel/filter/filter.hpp"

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

bool PairFilter::solve_common_cases(Solutions& found) {
  if ((!shared_.empty() && separated_at(first_, second_, shared_.all().front())) ||
      boxes_allow_only_ends(first_, second_)) {
    shared_.report(found);
  } else if (suits_vector_routes() && search_.run(PlainSpan(first_), PlainSpan(second_))) {
    report(search_.crossings, found);
  } else {
    return false;
  }
  return restore_order(found);
}

bool PairFilter::solve_hard_cases(Solutions& found) const {
  if (try_hard_routes(found)) return restore_order(found);
  found.clear();
  return false;
}

bool PairFilter::try_hard_routes(Solutions& found) const {
  const auto frame = LocalFrame::around(first_, second_);
  if (!frame) return false;
  const LocalCurve local_first(first_, *frame);
  const LocalCurve local_second(second_, *frame);
  const FilterPair pair{first_, second_, local_first, local_second};
  if (first_.degree == 1 && !first_.weighted && solve_against_line(pair, found)) return true;
  const bool is_bounded = first_.domain == Domain::unit;
  if (suits_vector_routes()) {
    const bool is_in_doubles = first_.radius == 0 && second_.radius == 0;
    if (is_bounded && is_in_doubles && solve_near_corner(first_, second_, found)) return true;
  }
  if (solve_closely(first_, second_, shared_, found)) return true;
  found.clear();
  return is_bounded && solve_by_subdivision(pair, shared_, found);
}

std::optional<TangencyHint> PairFilter::suspected_tangency() const {
  const Enclosure& range = search_.crossings.last_range;
  if (!search_.gave_up() || range.upper - range.lower > 0x1p-11) return std::nullopt;
  for (int denominator = 2; denominator <= 32; ++denominator) {
    const int numerator = static_cast<int>(range.upper * denominator);
    if (numerator > range.lower * denominator && numerator < denominator)
      return TangencyHint{swapped_, numerator, denominator};
  }
  return std::nullopt;
}

bool PairFilter::solve_around(const TangencyHint& tangency, Solutions& found) const {
  Crossings others;
  others.double_root = 1.0 * tangency.numerator / tangency.denominator;
  return vector_routes().cross(PlainSpan(first_), PlainSpan(second_), others) &&
         report(others, found) && restore_order(found);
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
