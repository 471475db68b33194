// A raw curve as rational functions, derived from the protocol's definitions.
#pragma once

#include "fuzz/referee/arithmetic.hpp"
#include "tools/generators/raw_curve.hpp"

namespace truecurve::referee {

/// How a span of a conic moves in the conic's own frame: (x, y) / w, on a circle about the origin.
struct Turning {
  Polynomial x;
  Polynomial y;
  Polynomial w;
  mpq_class radius_squared;
  bool increasing;
  bool closed;
};

/// A piece of a curve, or half of a closed conic. Its denominators are positive on its domain.
struct Span {
  Fraction x;
  Fraction y;
  Range domain{0, 1};
  std::optional<Turning> turning{};
  std::size_t piece = 0;
  std::optional<std::size_t> previous{};
  std::optional<std::size_t> next{};

  [[nodiscard]] bool is_point() const { return domain.upper == 0; }
  [[nodiscard]] bool is_closed_conic() const { return turning && turning->closed; }
  [[nodiscard]] fuzz::Vec at(const mpq_class& s) const { return {x.at(s), y.at(s)}; }
};

/// In order along the curve. A piece of no length has no span, unless its subpath has no other.
using Outline = std::vector<Span>;

Outline outline_of(const fuzz::RawCurve& curve);

struct Place {
  std::size_t span;
  Root at;
};

/// The order along the curve.
int compare(const Place& left, const Place& right);
/// The end of a span becomes the start of the next one, if there is one.
Place canonical(const Outline& outline, const Place& place);

}  // namespace truecurve::referee
