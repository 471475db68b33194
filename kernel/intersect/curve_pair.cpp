#include "kernel/intersect/curve_pair.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "kernel/filter/filter.hpp"
#include "kernel/intersect/germ.hpp"

namespace truecurve::detail {
namespace {

void set_spans(Solutions& solutions, SpanIndex on_a, SpanIndex on_b) {
  for (Solution& solution : solutions) {
    solution.on_a.span = on_a;
    solution.on_b.span = on_b;
  }
}

bool have_same_bounds_on_a(const Solution& first, const Solution& second) {
  return first.on_a.span == second.on_a.span && first.on_b.span == second.on_b.span &&
         first.on_a.bounds.lower == second.on_a.bounds.lower &&
         first.on_a.bounds.upper == second.on_a.bounds.upper;
}

}  // namespace

ExactAnswer CurvePair::solve_algebraically(SpanIndex on_a, SpanIndex on_b) {
  VectorSearch unused;
  Solutions none;
  ExactAnswer exact;
  const Stage from_stage = std::max(from_stage_, Stage::interval);
  stage_ = std::max(stage_, intersect_spans({a_, on_a, b_, on_b}, from_stage, unused, none, exact));
  return exact;
}

void CurvePair::add(ExactAnswer exact, SpanIndex on_a, SpanIndex on_b, SpanAnswer& answer) const {
  for (ExactSolution& point : exact.points)
    answer.points.push_back(solution_from(std::move(point), on_a, on_b));
  for (const ExactOverlap& overlap : exact.overlaps) {
    Stretch& stretch = answer.overlaps.emplace_back();
    if (overlap.from) stretch.from = solution_from(*overlap.from, on_a, on_b);
    if (overlap.to) stretch.to = solution_from(*overlap.to, on_a, on_b);
    stretch.same_direction = overlap.same_direction;
  }
}

void CurvePair::solve_spans(SpanIndex on_a, SpanIndex on_b, VectorSearch& search,
                            SpanAnswer& answer) {
  ExactAnswer exact;
  const Stage needed =
      intersect_spans({a_, on_a, b_, on_b}, from_stage_, search, answer.points, exact);
  stage_ = std::max(stage_, needed);
  set_spans(answer.points, on_a, on_b);
  if (needed == Stage::filter) return;
  if (exact.equal_bounds_mean_equal_s &&
      std::ranges::adjacent_find(answer.points, have_same_bounds_on_a) != answer.points.end()) {
    with_repeated_s_.emplace(on_a, on_b);
  }
  add(std::move(exact), on_a, on_b, answer);
}

bool CurvePair::solve_within(SpanIndex span, SpanAnswer& answer) {
  FilterSpan storage;
  const FilterSpan& approximate = a_.filter_span(span, storage);
  if (approximate.degree == 1 || a_.is_angular(span)) return false;
  if (uses_filter() && filter_self_intersect(approximate, answer.points)) {
    set_spans(answer.points, span, span);
    return false;
  }
  // An overlap that is not the diagonal stays on one side of it, and touches it at one end at most.
  const auto is_above = [](const std::optional<ExactSolution>& at) {
    return at && detail::compare(at->s, at->t) < 0;
  };
  ExactAnswer exact = solve_algebraically(span, span);
  std::erase_if(exact.points, [&](const ExactSolution& point) { return !is_above(point); });
  std::erase_if(exact.overlaps, [&](const ExactOverlap& overlap) {
    return !is_above(overlap.from) && !is_above(overlap.to);
  });
  add(std::move(exact), span, span, answer);
  return true;
}

Solution CurvePair::solution_from(ExactSolution exact, SpanIndex on_a, SpanIndex on_b) const {
  exact.may_use_filter = uses_filter();
  return {place_of(exact.s, on_a, a_.domain(on_a)), place_of(exact.t, on_b, b_.domain(on_b)),
          exact.multiplicity.value_or(Solution::infinite_multiplicity),
          std::make_shared<ExactSolution>(std::move(exact))};
}

Refinement CurvePair::refine(const Solution& solution) const {
  FilterSpan a_storage;
  FilterSpan b_storage;
  return detail::refine(a_.filter_span(solution.on_a.span, a_storage),
                        b_.filter_span(solution.on_b.span, b_storage), solution);
}

const ExactSolution& CurvePair::resolve(Solution& solution) {
  if (solution.exact) return *solution.exact;
  for (ExactSolution& candidate :
       solve_algebraically(solution.on_a.span, solution.on_b.span).points) {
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
  if (const auto order =
          compare_places(place_on(side, first), place_on(side, second), spans(side))) {
    return *order;
  }
  if (&first == &second) return 0;
  if (side == Side::a && have_same_bounds_on_a(first, second) &&
      with_repeated_s_.contains({first.on_a.span, first.on_b.span})) {
    return 0;
  }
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

bool CurvePair::is_at_end(const Solution& solution) const {
  return is_curve_end(solution.on_a, a_) || is_curve_end(solution.on_b, b_);
}

/// `a` crosses `b` when it arrives on one side of it and leaves on the other.
bool CurvePair::crosses_at_joint(Solution& solution) {
  const auto germ = [&](Side side, int direction) {
    const auto root = [this, &solution, side] { return root_on(side, resolve(solution)); };
    return Germ::from(spans(side), LazyRoot(place_on(side, solution), root), direction).value();
  };
  const Germ forward = germ(Side::b, 1);
  const Germ backward = germ(Side::b, -1);
  const auto is_left = [&](const Germ& of_a) {
    if (const auto left = uses_filter() ? heads_left(of_a, forward, backward) : std::nullopt)
      return *left;
    stage_ = Stage::exact;
    return leaves_left(of_a, forward, backward);
  };
  return is_left(germ(Side::a, 1)) != is_left(germ(Side::a, -1));
}

void CurvePair::find_multiplicity(Solution& solution) {
  if (solution.multiplicity != Solution::unknown_multiplicity) return;
  // The filter leaves it open only at a shared end.
  FilterSpan a_storage;
  FilterSpan b_storage;
  solution.multiplicity = multiplicity_at(a_.filter_span(solution.on_a.span, a_storage),
                                          b_.filter_span(solution.on_b.span, b_storage),
                                          {solution.on_a.end, solution.on_b.end});
  if (solution.multiplicity == Solution::unknown_multiplicity) resolve(solution);
}

ContactKind CurvePair::kind_of(Solution& solution) {
  if (is_at_end(solution)) return ContactKind::end;
  if (is_at_joint(Side::a, solution) || is_at_joint(Side::b, solution)) {
    return crosses_at_joint(solution) ? ContactKind::cross : ContactKind::touch;
  }
  // The local degree of a(s) - b(t) is 1 or -1 at a crossing and 0 otherwise. It has the parity
  // of the multiplicity, as the solutions of a nearby real system that are not real come in pairs.
  find_multiplicity(solution);
  const bool is_odd = solution.multiplicity > 0 && solution.multiplicity % 2 == 1;
  return is_odd ? ContactKind::cross : ContactKind::touch;
}

std::optional<int> CurvePair::multiplicity_of(Solution solution) {
  const bool a_joint = is_at_joint(Side::a, solution);
  const bool b_joint = is_at_joint(Side::b, solution);
  if (a_joint || b_joint) resolve(solution);
  find_multiplicity(solution);
  if (solution.multiplicity == Solution::infinite_multiplicity) return std::nullopt;
  return greatest_at_joints(solution, a_joint, b_joint);
}

std::optional<int> CurvePair::greatest_at_joints(const Solution& solution, bool a_joint,
                                                 bool b_joint) {
  int greatest = solution.multiplicity;
  for (const auto& [a_back, b_back] : {std::pair{true, false}, {false, true}, {true, true}}) {
    if ((a_back && !a_joint) || (b_back && !b_joint)) continue;
    const RealRoot s = a_back ? RealRoot(1) : solution.exact->s;
    const RealRoot t = b_back ? RealRoot(1) : solution.exact->t;
    const ExactAnswer earlier =
        solve_algebraically(a_back ? a_.links(solution.on_a.span).previous : solution.on_a.span,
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
