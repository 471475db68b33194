// The filter's routes that use vector instructions. Each is compiled for several instruction sets,
// which all compute the same bits, and the best one that the processor has is used.
#pragma once

#include <array>
#include <cmath>
#include <limits>
#include <optional>
#include <span>
#include <string_view>

#include "kernel/curves/local_frame.hpp"
#include "kernel/filter/simd/plain_span.hpp"
#include "kernel/filter/simd/shared_end.hpp"
#include "predicates/floating/ball.hpp"

namespace truecurve::detail {

/// s, t, x and y, correctly rounded. What could not be rounded is NaN.
using RoundedValues = std::array<double, 4>;

/// A simple solution after Newton's method in double-double arithmetic. Each array has two entries
/// for `a`, then two for `b`.
struct Polished {
  static constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

  std::array<double, 4> parameters;   ///< Rounded.
  std::array<double, 4> coordinates;  ///< x and y, rounded.
  // Each parameter is within its error of its start plus its step.
  std::array<double, 4> starts;
  std::array<double, 4> steps;
  std::array<double, 4> errors;

  [[nodiscard]] DoubleDouble parameter(int side) const {
    return {starts[2 * side], {steps[2 * side], errors[2 * side]}};
  }
  [[nodiscard]] RoundedValues rounded() const {
    return {parameters[0], parameters[2], coordinates[x_axis], coordinates[y_axis]};
  }
  [[nodiscard]] bool is_complete() const {
    return !std::isnan((parameters[0] + parameters[2]) +
                       (coordinates[x_axis] + coordinates[y_axis]));
  }
};

/// Simple solutions, none at an end of a span. No other solution lies in the bounds of one.
struct Crossings {  // NOLINT(*-member-init)
  struct Crossing {
    std::array<double, 2> s;
    std::array<double, 2> t;
    std::uint8_t a_span;
    std::uint8_t b_span;
    RoundedValues rounded;  ///< If the route had them for free.
  };
  std::array<Crossing, 9> found;
  int count = 0;
  /// An input, for polynomial spans of degree 2 or 3. If `cross` succeeds, it has left out only
  /// solutions with both parameters within `joint_reach` of these ends.
  std::optional<SharedEnd> joint;

  Crossing& add(const Enclosure& s, const Enclosure& t, int a_span = 0, int b_span = 0) {
    constexpr double unknown = Polished::unknown;
    return found[count++] = {{s.lower, s.upper},
                             {t.lower, t.upper},
                             static_cast<std::uint8_t>(a_span),
                             static_cast<std::uint8_t>(b_span),
                             {unknown, unknown, unknown, unknown}};
  }
};

/// What `cross_closely` may be told of two spans, from their exact coordinates.
struct CloseFacts {
  /// A cubic's coefficient of (2s - 1)^3, with each coordinate times a power of two.
  struct CubicTerm {
    std::array<DoubleDouble, 2> scaled;
    std::array<double, 2> scales;
  };
  /// Of `a`. The implicit form shrinks with it, so a tiny one needs a tiny error.
  std::optional<CubicTerm> cubic_term;
  bool is_quadratic = false;  ///< That term is exactly zero.
  /// That this end of `b` is a point of `a`. If the search succeeds, that is proved to be the one
  /// solution at that end, and is left out.
  bool starts_on_a = false;
  bool finishes_on_a = false;
};

/// A nearest point of a span. What could not be rounded is NaN.
struct Foot {
  Place place;
  DoubleDouble parameter;
  double distance = Polished::unknown;
  std::array<double, 2> coordinates{Polished::unknown, Polished::unknown};
};

struct VectorRoutes {
  std::string_view name;

  /// Every solution of two spans, or false. Unless `b` is an ellipse it is bounded, and if it is
  /// one, `a` is straight or an ellipse. It is quickest with the lower degree first.
  bool (*cross)(const PlainSpan& a, const PlainSpan& b, Crossings& crossings);
  /// The same for polynomial spans, in double-double arithmetic. Its bounds may be wide.
  bool (*cross_closely)(const PlainSpan& a, const PlainSpan& b, const CloseFacts& facts,
                        Crossings& crossings);
  /// For a simple solution within those bounds. On an ellipse they hold its angle. False if their
  /// size does not suit.
  bool (*polish)(const PlainSpan& a, Enclosure s, const PlainSpan& b, Enclosure t,
                 Polished& result);
  /// For a span that is a point, and a bounded polynomial one. False if there may be a tie. If the
  /// ends are known to be equally far, the start stands for both.
  bool (*foot)(const PlainSpan& point, const PlainSpan& span, bool ends_tie, Foot& result);
};

/// Those that this processor can run, from the portable one up.
std::span<const VectorRoutes> runnable_vector_routes();

/// The last of those, or the one that the environment variable TRUECURVE_SIMD names.
const VectorRoutes& vector_routes();
/// For comparing them: replaces that choice. No other thread may be in the kernel.
void use_vector_routes(const VectorRoutes& routes);

}  // namespace truecurve::detail
