// The zeros of the factor that the x and y equations of two spans share.
#pragma once

#include "fuzz/referee/arithmetic.hpp"

namespace truecurve::referee {

struct Vertex {
  Root s;
  Root t;
};

/// An arc on which s increases and t is monotonic. An end that is absent is at infinity.
struct Edge {
  std::optional<Vertex> from;
  std::optional<Vertex> to;
  bool t_increases = true;
};

struct CommonCurve {
  std::vector<Vertex> vertices;  ///< The ends of the edges, and the isolated zeros.
  std::vector<Edge> edges;
};

/// Decomposes h = 0 in the box, with a vertex at every zero whose s is a root of `cuts`. No factor
/// of h is in one variable alone, and both ranges hold 0.
CommonCurve trace(const Bivariate& h, const Range& s_range, const Range& t_range,
                  const Polynomial& cuts);

}  // namespace truecurve::referee
