// What lets a result that the filter rounded find its exact value later, without the heap.
#pragma once

#include <array>
#include <optional>

#include "truecurve/curve.hpp"
#include "truecurve/detail/place.hpp"

namespace truecurve {
class Real;
}

namespace truecurve::detail {

/// A query's input, and where on the curve it ended.
struct Origin {
  Curve curve;
  Point argument;
  Place place;
};

struct DeferredReal {
  double rounded;
  Real (*work_out)(const Origin& origin, int which);
  int which;
  Origin origin;
};

/// A nearest point, with its argument as the query's point.
struct FootRecord {
  Origin origin;
  std::array<double, 3> parameter;               ///< On the span: head, tail and radius.
  std::array<std::optional<double>, 3> rounded;  ///< s, x and y.
};

}  // namespace truecurve::detail
