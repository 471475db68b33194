#include "kernel/intersect/curve_pair.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "kernel/intersect/algebra/branch.hpp"
#include "kernel/intersect/algebra/stages.hpp"
#include "kernel/intersect/filter/filter.hpp"

namespace truecurve::detail {
namespace {

Place place_of(const RealRoot& root, SpanIndex span, Domain domain) {
  Place place;
  if (domain != Domain::line && compare(root, 0) == 0) {
    place = place_at(SpanEnd::start);
  } else if (domain == Domain::unit && compare(root, 1) == 0) {
    place = place_at(SpanEnd::finish);
  } else {
    const Interval range = root.enclose(first_precision);
    place.bounds = {range.lower(MPFR_RNDD), range.upper(MPFR_RNDU)};
  }
  place.span = span;
  return place;
}

bool is_within(const RealRoot& root, const Enclosure& bounds) {
  return compare(root, bounds.lower) >= 0 && compare(root, bounds.upper) <= 0;
}

Place canonical(const Place& place, const Spans& spans) {
  const SpanIndex next = spans.links(place.span).next;
  if (place.end != SpanEnd::finish || next == no_span) return place;
  return {{0, 0}, next, SpanEnd::start};
}

/// The two ways in which a curve leaves a place that is not one of its ends.
std::array<Departure, 2> departures(const Spans& spans, const Place& place, const RealRoot& at) {
  const Branch here(spans.exact_span(place.span), at);
  if (place.end != SpanEnd::start) return {{{here, 1}, {here, -1}}};
  return {{{here, 1}, {{spans.exact_span(spans.links(place.span).previous), RealRoot(1)}, -1}}};
}

}  // namespace

ExactAnswer CurvePair::solve(SpanIndex on_a, SpanIndex on_b) {
  StagedAnswer staged = solve_algebraically(a_.exact_span(on_a), b_.exact_span(on_b), from_stage_);
  stage_ = std::max(stage_, staged.stage);
  return std::move(staged.answer);
}

Solution CurvePair::solution_from(ExactSolution exact, SpanIndex on_a, SpanIndex on_b) const {
  return {place_of(exact.s, on_a, a_.domain(on_a)), place_of(exact.t, on_b, b_.domain(on_b)),
          exact.multiplicity.value_or(Solution::infinite_multiplicity),
          std::make_shared<ExactSolution>(std::move(exact))};
}

const ExactSolution& CurvePair::resolve(Solution& solution) {
  if (solution.exact) return *solution.exact;
  for (ExactSolution& candidate : solve(solution.on_a.span, solution.on_b.span).points) {
    if (is_within(candidate.s, solution.on_a.bounds) &&
        is_within(candidate.t, solution.on_b.bounds)) {
      solution.multiplicity = candidate.multiplicity.value_or(Solution::infinite_multiplicity);
      solution.exact = std::make_shared<ExactSolution>(std::move(candidate));
      return *solution.exact;
    }
  }
  throw std::logic_error("truecurve: exact algebra does not confirm a solution of the filter's");
}

int CurvePair::compare_along(Side side, Solution& first, Solution& second) {
  const Place left = canonical(place_on(side, first), spans(side));
  const Place right = canonical(place_on(side, second), spans(side));
  if (left.span != right.span) return left.span < right.span ? -1 : 1;
  if (left.end != SpanEnd::neither || right.end != SpanEnd::neither) {
    const auto rank = [](SpanEnd end) {
      return end == SpanEnd::start ? -1 : static_cast<int>(end == SpanEnd::finish);
    };
    return sign_of(rank(left.end) - rank(right.end));
  }
  if (left.bounds.upper < right.bounds.lower) return -1;
  if (left.bounds.lower > right.bounds.upper) return 1;
  if (&first == &second) return 0;
  return detail::compare(root_on(side, resolve(first)), root_on(side, resolve(second)));
}

int CurvePair::compare(Solution& first, Solution& second) {
  const int order = compare_along(Side::a, first, second);
  return order != 0 ? order : compare_along(Side::b, first, second);
}

bool CurvePair::is_repeated(const Solution& solution) const {
  return std::ranges::any_of(sides, [&](Side side) {
    const Place& place = place_on(side, solution);
    return place.end == SpanEnd::finish && spans(side).links(place.span).next != no_span;
  });
}

bool CurvePair::is_at_joint(Side side, const Solution& solution) const {
  const Place& place = place_on(side, solution);
  return place.end == SpanEnd::start && spans(side).starts_at_joint(place.span);
}

/// `a` crosses when the two departures of `b` separate its own two, round the point.
bool CurvePair::crosses_at_joint(Solution& solution) {
  const ExactSolution& exact = resolve(solution);
  stage_ = Stage::exact;
  const auto of_b = departures(b_, solution.on_b, exact.t);
  int parity = 1;
  for (const Departure& of_a : departures(a_, solution.on_a, exact.s)) {
    parity *= compare_departures(of_a, of_b[0]) * compare_departures(of_a, of_b[1]);
  }
  return parity < 0;
}

ContactKind CurvePair::kind_of(Solution& solution) {
  for (const Side side : sides) {
    const Place& place = place_on(side, solution);
    if (place.end == SpanEnd::finish ||
        (place.end == SpanEnd::start && spans(side).links(place.span).previous == no_span)) {
      return ContactKind::end;
    }
  }
  if (is_at_joint(Side::a, solution) || is_at_joint(Side::b, solution)) {
    return crosses_at_joint(solution) ? ContactKind::cross : ContactKind::touch;
  }
  // The local degree of a(s) - b(t) is 1 or -1 at a crossing and 0 otherwise. It has the parity
  // of the multiplicity, as the solutions of a nearby real system that are not real come in pairs.
  if (solution.multiplicity == Solution::unknown_multiplicity) resolve(solution);
  const bool is_odd = solution.multiplicity > 0 && solution.multiplicity % 2 == 1;
  return is_odd ? ContactKind::cross : ContactKind::touch;
}

std::optional<int> CurvePair::multiplicity_of(Solution solution) {
  const bool a_joint = is_at_joint(Side::a, solution);
  const bool b_joint = is_at_joint(Side::b, solution);
  if (a_joint || b_joint || solution.multiplicity == Solution::unknown_multiplicity)
    resolve(solution);
  if (solution.multiplicity == Solution::infinite_multiplicity) return std::nullopt;

  int greatest = solution.multiplicity;
  for (const auto& [a_back, b_back] : {std::pair{true, false}, {false, true}, {true, true}}) {
    if ((a_back && !a_joint) || (b_back && !b_joint)) continue;
    const RealRoot s = a_back ? RealRoot(1) : solution.exact->s;
    const RealRoot t = b_back ? RealRoot(1) : solution.exact->t;
    const ExactAnswer earlier =
        solve(a_back ? a_.links(solution.on_a.span).previous : solution.on_a.span,
              b_back ? b_.links(solution.on_b.span).previous : solution.on_b.span);
    for (const ExactSolution& there : earlier.points) {
      if (detail::compare(there.s, s) != 0 || detail::compare(there.t, t) != 0) continue;
      if (!there.multiplicity) return std::nullopt;
      greatest = std::max(greatest, *there.multiplicity);
    }
  }
  return greatest;
}

}  // namespace truecurve::detail
