// Evaluating, cutting and measuring one curve or path.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "truecurve/curve.hpp"
#include "truecurve/options.hpp"
#include "truecurve/real.hpp"

namespace truecurve {

/// A parameter that the caller gives; on a path, with its piece. One that is not on the curve is an
/// error, except that the nearest double to the angle of an arc's end stands for that end.
struct Parameter {
  template <std::convertible_to<Number> Value>
  Parameter(Value value, std::size_t piece_index = 0) : s(std::move(value)), piece(piece_index) {}

  Number s;
  std::size_t piece;
};

struct RealPoint {
  Real x;
  Real y;

  [[nodiscard]] RoundedPoint rounded() const { return {x.to_double(), y.to_double()}; }
};

TRUECURVE_API RealPoint point_at(const Curve& curve, const Parameter& at,
                                 const Options& options = {});

struct Evaluation {
  RealPoint point;
  /// Of length 1, in the direction of travel. Where the derivative vanishes it is the limit from
  /// later parameters, or at the end of a piece from earlier ones.
  RealPoint tangent;
  /// The tangent turned a quarter counter-clockwise.
  RealPoint normal;
};

/// Throws for a piece that is a point, which has no tangent.
TRUECURVE_API Evaluation evaluate(const Curve& curve, const Parameter& at,
                                  const Options& options = {});

/// The parts before and after `at`, which lie exactly on the curve. A Bezier curve is cut exactly
/// there, and a conic at a rational point within 2^-63 of that angle. A line gives two rays.
TRUECURVE_API std::array<Curve, 2> split(const Curve& curve, const Parameter& at);

/// The part between two parameters, cut as by `split`. Throws if `to` is before `from`.
TRUECURVE_API Curve subcurve(const Curve& curve, const Parameter& from, const Parameter& to);

/// The least box that holds a curve. For a ray or a line it has infinite sides.
struct Bounds {
  RealPoint min;
  RealPoint max;
};

/// Throws for an empty path.
TRUECURVE_API Bounds bounds(const Curve& curve, const Options& options = {});

/// Row i, column j is the integer coefficient of x^i y^j. There are degree + 1 rows, each one
/// shorter than the last. The term of the greatest degree with the most x in it is positive.
using ImplicitForm = std::vector<std::vector<Number>>;

/// The primitive polynomial of least degree that vanishes on a piece. Throws for a point.
TRUECURVE_API ImplicitForm implicitize(const Curve& curve, std::size_t piece = 0);

struct LengthRequest {
  /// The start and the end of the curve by default.
  std::optional<Parameter> from{};
  std::optional<Parameter> to{};
  /// The greatest `upper - lower`. By default, 2^-64 of the length.
  std::optional<Number> accuracy{};
};

/// The true length is proved to be in [lower, upper].
struct Length {
  double value =
      0;  ///< The double nearest to their middle: by default, within an ulp of the truth.
  Number lower;
  Number upper;
};

/// Throws for an unbounded part of a ray or a line.
TRUECURVE_API Length length(const Curve& curve, const LengthRequest& request = {},
                            const Options& options = {});

}  // namespace truecurve
