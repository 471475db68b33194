// Compiles the vector routes once for each instruction set, and chooses among them.
//
// Highway's quick reference ("Static vs. dynamic dispatch") lets a program compile its targets with
// foreach_target.h, detect the processor itself, and name a target's code as `N_AVX2::function`.
// That needs only headers. HWY_DYNAMIC_DISPATCH would need libhwy, whose version 1.0 spends
// milliseconds calibrating a timer whenever it is loaded, and whose choice of target is shared with
// every other library in the process.
#include "kernel/filter/simd/routes.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <type_traits>
#include <utility>

#include "predicates/floating/enclosure.hpp"
#include "predicates/floating/sine_table.hpp"
#include "predicates/polynomial/bernstein.hpp"
#if defined(TRUECURVE_CHECK_BOUNDS)
#include "predicates/simd/shadowed_vectors.hpp"
#endif

// Only Highway's headers are used, so its assertions, which are in its library, are left out.
#define HWY_IS_DEBUG_BUILD 0
#if defined(__x86_64__) && !defined(TRUECURVE_CHECK_BOUNDS)
#define HWY_DISABLED_TARGETS ~(HWY_AVX3 | HWY_AVX2 | HWY_SSE4 | HWY_EMU128 | HWY_SCALAR)
// Without these extensions, a target needs just those that `runnable_vector_routes` tests for.
#define HWY_DISABLE_PCLMUL_AES
#define HWY_DISABLE_F16C
#else
#define HWY_COMPILE_ONLY_STATIC
// Vectors of no fixed size cannot be members.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#endif

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernel/filter/simd/routes.cpp"
#include <hwy/foreach_target.h>
// foreach_target.h must come first.
#include <hwy/highway.h>

// Straight-line code is some twice as fast, but slow to compile. It is not made for the sets that
// only old processors use, nor under a sanitizer.
#undef TRUECURVE_FLATTEN
#undef TRUECURVE_UNROLL
#if defined(__OPTIMIZE__) && !HWY_IS_ASAN && !HWY_IS_TSAN && \
    (!HWY_ARCH_X86 || HWY_TARGET <= HWY_AVX2)
#define TRUECURVE_FLATTEN __attribute__((flatten))
#define TRUECURVE_UNROLL _Pragma("GCC unroll 16")
#else
#define TRUECURVE_FLATTEN
#define TRUECURVE_UNROLL
#endif

HWY_BEFORE_NAMESPACE();
namespace truecurve::detail::HWY_NAMESPACE {
namespace {

using detail::safe_bound;

// clang-format off
#include "predicates/simd/lanes.inl.hpp"
#include "predicates/simd/double_double_lanes.inl.hpp"
#include "predicates/simd/series.inl.hpp"
#include "predicates/simd/root_search.inl.hpp"
#include "kernel/filter/simd/frame.inl.hpp"
#include "kernel/filter/simd/implicit_form.inl.hpp"
#include "kernel/filter/simd/recorder.inl.hpp"
#include "kernel/filter/simd/line_crossings.inl.hpp"
#include "kernel/filter/simd/newton.inl.hpp"
#include "kernel/filter/simd/crossings.inl.hpp"
#include "kernel/filter/simd/close_crossings.inl.hpp"
#include "kernel/filter/simd/conics.inl.hpp"
#include "kernel/filter/simd/motion.inl.hpp"
#include "kernel/filter/simd/polish.inl.hpp"
#include "kernel/filter/simd/polish_conics.inl.hpp"
#include "kernel/filter/simd/line_quarters.inl.hpp"
#include "kernel/filter/simd/foot.inl.hpp"
// clang-format on

template <class Search, class Operand = PolynomialOperand>
bool run(const PlainSpan& a, const PlainSpan& b, Crossings& crossings) {
  PairFrame<Lanes> frame;
  if (!frame.load(a, b)) return false;
  Search search(PowerForms<Lanes>(frame, a.degree, b.degree), a.domain, crossings);
  Ranges ranges = Operand::first_ranges();
  if constexpr (requires { search.leave_out(*crossings.joint, ranges); }) {
    if (crossings.joint && !search.leave_out(*crossings.joint, ranges)) return false;
  }
  return search_roots(search, ranges);
}

template <class Search, class Operand = PolynomialOperand>
TRUECURVE_FLATTEN HWY_NOINLINE bool run_flat(const PlainSpan& a, const PlainSpan& b,
                                             Crossings& crossings) {
  return run<Search, Operand>(a, b, crossings);
}

bool cross_spans(const PlainSpan& a, const PlainSpan& b, Crossings& crossings) {
  if (b.degree == PlainSpan::ellipse) {
    return a.degree == 1 ? run_flat<LineEllipseSearch, EllipseOperand>(a, b, crossings)
                         : run_flat<EllipseSearch<EllipseOperand>, EllipseOperand>(a, b, crossings);
  }
  if (a.degree == 3) return run_flat<CrossingSearch<3>>(a, b, crossings);
  if (a.degree == 1) return cross_line(a, b, crossings);
  if (a.degree == 2) return run_flat<CrossingSearch<2>>(a, b, crossings);
  return run<EllipseSearch<PolynomialOperand>>(a, b, crossings);
}

}  // namespace
}  // namespace truecurve::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace truecurve::detail::HWY_NAMESPACE {
VectorRoutes routes(std::string_view name) {
  return {name, cross_spans, cross_closely, polish, foot};
}
}  // namespace truecurve::detail::HWY_NAMESPACE

#if HWY_ONCE
namespace truecurve::detail {

std::span<const VectorRoutes> runnable_vector_routes() {
  static std::array<VectorRoutes, 4> runnable;
  static const std::size_t count = [] {
    std::size_t added = 0;
    runnable[added++] = HWY_STATIC_DISPATCH(routes)("portable");
#if defined(__x86_64__) && !defined(HWY_COMPILE_ONLY_STATIC)
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("sse4.2")) return added;
#if HWY_TARGETS & HWY_SSE4
    runnable[added++] = N_SSE4::routes("sse4");
#endif
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma") ||
        !__builtin_cpu_supports("bmi") || !__builtin_cpu_supports("bmi2")) {
      return added;
    }
#if HWY_TARGETS & HWY_AVX2
    runnable[added++] = N_AVX2::routes("avx2");
#endif
#if HWY_TARGETS & HWY_AVX3
    if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512cd")) {
      runnable[added++] = N_AVX3::routes("avx512");
    }
#endif
#endif
    return added;
  }();
  return std::span(runnable).first(count);
}

namespace {

const VectorRoutes*& routes_in_use() {
  static const VectorRoutes* in_use = [] {
    const char* wanted = std::getenv("TRUECURVE_SIMD");
    for (const VectorRoutes& routes : runnable_vector_routes()) {
      if (wanted != nullptr && routes.name == wanted) return &routes;
    }
    return &runnable_vector_routes().back();
  }();
  return in_use;
}

}  // namespace

const VectorRoutes& vector_routes() { return *routes_in_use(); }
void use_vector_routes(const VectorRoutes& routes) { routes_in_use() = &routes; }

}  // namespace truecurve::detail
#endif
