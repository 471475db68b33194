// Where `intersect` starts. From here, cascade.cpp takes each pair of spans through the stages, and
// kernel/filter/filter.cpp holds the first of them.
#include "truecurve/intersect.hpp"

#include "kernel/filter/small_curves.hpp"
#include "kernel/intersect/assembly.hpp"
#include "kernel/query_context.hpp"

namespace truecurve {
namespace detail {
namespace {

// Out of line, so that small curves do not pay for its stack frame.
[[gnu::noinline]] void intersect_span_by_span(const Curve& a, const Curve& b,
                                              const Options& options, VectorSearch& search,
                                              Intersections& result) {
  const QueryContext context(options);
  if (context.uses(Stage::filter) && !control_box(a).meets(control_box(b))) return;
  Assembly assembly(a, b, context.first());
  assembly.solve_all(search);
  finish_into(result, assembly, context);
}

}  // namespace

Intersections intersect_without_pruning(const Curve& a, const Curve& b, const Options& options) {
  const QueryContext context(options);
  Assembly assembly(a, b, context.first());
  assembly.solve_without_pruning();
  Intersections result;
  finish_into(result, assembly, context);
  return result;
}

}  // namespace detail

Intersections intersect(const Curve& a, const Curve& b, const Options& options) {
  Intersections result;
  detail::VectorSearch search;
  if (options.from_stage != Stage::filter ||
      !detail::filter_small_curves(a, b, search, detail::Access::points(result))) {
    detail::intersect_span_by_span(a, b, options, search, result);
  }
  return result;
}

}  // namespace truecurve
