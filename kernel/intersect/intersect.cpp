// The cascade over every pair of spans, and the assembly of one answer from theirs.
#include "truecurve/intersect.hpp"

#include <algorithm>
#include <utility>

#include "kernel/intersect/curve_pair.hpp"
#include "kernel/intersect/filter/filter.hpp"
#include "kernel/intersect/overlaps.hpp"
#include "predicates/float_environment.hpp"

namespace truecurve {
namespace detail {
namespace {

class Assembly {
 public:
  Assembly(const Curve& a, const Curve& b, Stage from_stage)
      : pair_(a, b, from_stage), stretches_(pair_), use_filter_(from_stage == Stage::filter) {}

  void solve_all_spans() {
    const Spans& a = pair_.spans(Side::a);
    const Spans& b = pair_.spans(Side::b);
    if (a.size() == 1 && b.size() == 1) {
      solve_spans(0, 0);
    } else if (!use_filter_ && !is_path(a.curve()) && !is_path(b.curve())) {
      for (SpanIndex i = 0; i < a.size() * b.size(); ++i) solve_spans(i / b.size(), i % b.size());
    } else {
      a.for_each_near(control_box(b.curve()), [&](SpanIndex on_a) {
        b.for_each_near(a.box(on_a), [&](SpanIndex on_b) { solve_spans(on_a, on_b); });
      });
    }
  }

  void finish(Intersections& result) {
    if (!stretches_.empty()) {
      stretches_.sort();
      Access::overlaps(result) = stretches_.merged();
    }
    SmallList<Solution*, 9> isolated;
    for (Solution& solution : solutions_) {
      if (stretches_.empty() || !stretches_.has_end_at(solution)) isolated.push_back(&solution);
    }
    std::ranges::sort(isolated,
                      [this](Solution* a, Solution* b) { return pair_.compare(*a, *b) < 0; });
    for (Solution* solution : isolated) {
      const ContactKind kind = pair_.kind_of(*solution);
      Access::points(result).emplace_with([&] {
        return Access::make<Contact>(pair_.spans(Side::a).curve(), pair_.spans(Side::b).curve(),
                                     std::move(*solution), kind);
      });
    }
    Access::stage(result) = pair_.stage();
  }

 private:
  /// The cascade. A stage that cannot prove its answer hands the pair on.
  void solve_spans(SpanIndex on_a, SpanIndex on_b) {
    if (use_filter_ && solve_by_filter(on_a, on_b)) return;
    ExactAnswer answer = pair_.solve(on_a, on_b);
    for (ExactSolution& point : answer.points)
      add(pair_.solution_from(std::move(point), on_a, on_b));
    for (const ExactOverlap& overlap : answer.overlaps) stretches_.add(overlap, on_a, on_b);
  }

  bool solve_by_filter(SpanIndex on_a, SpanIndex on_b) {
    FilterSpan a_storage;
    FilterSpan b_storage;
    Solutions found;
    if (!filter_intersect(pair_.spans(Side::a).filter_span(on_a, a_storage),
                          pair_.spans(Side::b).filter_span(on_b, b_storage), found)) {
      return false;
    }
    for (Solution& solution : found) {
      solution.on_a.span = on_a;
      solution.on_b.span = on_b;
      add(std::move(solution));
    }
    return true;
  }

  void add(Solution&& solution) {
    if (!pair_.is_repeated(solution)) solutions_.push_back(std::move(solution));
  }

  CurvePair pair_;
  Solutions solutions_;
  Stretches stretches_;
  bool use_filter_;
};

}  // namespace
}  // namespace detail

Intersections intersect(const Curve& a, const Curve& b, const Options& options) {
  const detail::FloatEnvironment environment;
  Intersections result;
  if (options.from_stage != Stage::filter || detail::control_box(a).meets(detail::control_box(b))) {
    detail::Assembly assembly(a, b, options.from_stage);
    assembly.solve_all_spans();
    assembly.finish(result);
  }
  return result;
}

}  // namespace truecurve
