#include "kernel/intersect/assembly.hpp"

#include <algorithm>
#include <utility>

#include "kernel/intersect/filter/reach.hpp"

namespace truecurve::detail {

void Assembly::solve_all() {
  const Spans& a = pair_.spans(Side::a);
  const Spans& b = pair_.spans(Side::b);
  if (a.size() == 1 && b.size() == 1) {
    solve_spans(0, 0);
  } else if (!pair_.uses_filter() && !is_path(a.curve()) && !is_path(b.curve())) {
    for (SpanIndex i = 0; i < a.size() * b.size(); ++i) solve_spans(i / b.size(), i % b.size());
  } else if (a.size() <= b.size()) {
    a.for_each_near(control_box(b.curve()), [&](SpanIndex on_a) {
      for_each_in_reach(b, a, on_a, [&](SpanIndex on_b) { solve_spans(on_a, on_b); });
    });
  } else {
    b.for_each_near(control_box(a.curve()), [&](SpanIndex on_b) {
      for_each_in_reach(a, b, on_b, [&](SpanIndex on_a) { solve_spans(on_a, on_b); });
    });
  }
}

void Assembly::solve_spans(SpanIndex on_a, SpanIndex on_b) {
  FilterSpan a_storage;
  FilterSpan b_storage;
  Solutions found;
  if (pair_.uses_filter() &&
      filter_intersect(pair_.spans(Side::a).filter_span(on_a, a_storage),
                       pair_.spans(Side::b).filter_span(on_b, b_storage), found)) {
    add(found, on_a, on_b);
  } else {
    add(pair_.solve(on_a, on_b), on_a, on_b);
  }
}

bool Assembly::solve_within(SpanIndex span) {
  against_itself_ = true;
  const Spans& spans = pair_.spans(Side::a);
  FilterSpan storage;
  const FilterSpan& approximate = spans.filter_span(span, storage);
  if (approximate.degree == 1 || spans.is_angular(span)) return false;
  Solutions found;
  if (pair_.uses_filter() && filter_self_intersect(approximate, found)) {
    add(found, span, span);
    return false;
  }
  // An overlap that is not the diagonal stays on one side of it, and touches it at one end at most.
  const auto is_above = [](const std::optional<ExactSolution>& at) {
    return at && compare(at->s, at->t) < 0;
  };
  ExactAnswer answer = pair_.solve(span, span);
  std::erase_if(answer.points, [&](const ExactSolution& point) { return !is_above(point); });
  std::erase_if(answer.overlaps, [&](const ExactOverlap& overlap) {
    return !is_above(overlap.from) && !is_above(overlap.to);
  });
  add(std::move(answer), span, span);
  return true;
}

void Assembly::add(Solution&& solution) {
  if (!pair_.is_repeated(solution)) solutions_.push_back(std::move(solution));
}

void Assembly::add(Solutions& found, SpanIndex on_a, SpanIndex on_b) {
  for (Solution& solution : found) {
    solution.on_a.span = on_a;
    solution.on_b.span = on_b;
    add(std::move(solution));
  }
}

void Assembly::add(ExactAnswer answer, SpanIndex on_a, SpanIndex on_b) {
  for (ExactSolution& point : answer.points) add(pair_.solution_from(std::move(point), on_a, on_b));
  for (const ExactOverlap& overlap : answer.overlaps) stretches_.add(overlap, on_a, on_b);
}

bool Assembly::ends_an_overlap(Solution& solution) {
  if (stretches_.empty()) return false;
  if (stretches_.has_end_at(solution)) return true;
  if (!against_itself_ || solution.on_a.end != SpanEnd::start) return false;
  // The start of a closed subpath is also its finish, where it comes second in a pair.
  Solution swapped{solution.on_b, solution.on_a, solution.multiplicity, nullptr};
  if (solution.exact) {
    swapped.exact =
        std::make_shared<ExactSolution>(ExactSolution{solution.exact->t, solution.exact->s, {}});
  }
  return stretches_.has_end_at(swapped);
}

Contact Assembly::contact_from(Solution& solution, ContactKind kind) const {
  return Access::make<Contact>(pair_.spans(Side::a).curve(), pair_.spans(Side::b).curve(),
                               std::move(solution), kind);
}

void Assembly::finish(Contacts& points, std::vector<Overlap>& overlaps) {
  if (!stretches_.empty()) {
    stretches_.sort();
    overlaps = stretches_.merged();
  }
  SmallList<Solution*, 9> isolated;
  for (Solution& solution : solutions_) {
    if (!ends_an_overlap(solution)) isolated.push_back(&solution);
  }
  std::ranges::sort(isolated,
                    [this](Solution* a, Solution* b) { return pair_.compare(*a, *b) < 0; });
  for (Solution* solution : isolated) {
    points.emplace_with([&] { return contact_from(*solution, pair_.kind_of(*solution)); });
  }
}

std::optional<Contact> Assembly::first_contact() {
  Solution* first = nullptr;
  for (Solution& solution : solutions_) {
    if (first == nullptr || pair_.compare(solution, *first) < 0) first = &solution;
  }
  if (!stretches_.empty()) {
    stretches_.sort();
    Solution& start = stretches_.first_end();
    if (first == nullptr || pair_.compare(start, *first) <= 0) {
      return contact_from(start, pair_.is_at_end(start) ? ContactKind::end : ContactKind::touch);
    }
  }
  if (first == nullptr) return std::nullopt;
  return contact_from(*first, pair_.kind_of(*first));
}

}  // namespace truecurve::detail
