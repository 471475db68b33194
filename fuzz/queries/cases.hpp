// Curves with points and parameters that are hard for them.
#pragma once

#include "fuzz/referee/outline.hpp"
#include "tools/generators/curves.hpp"

namespace truecurve::fuzz {

struct CurveCase {
  RawCurve curve;
  /// On the curve, level with a landmark, on a normal, at a centre, or anywhere.
  Vec point;
  /// Another of the same kinds, or one on the tangent at `point`.
  Vec other;
};

/// With `closed`, the curve usually ends where it starts.
CurveCase draw_case(Choices& choices, const Budget& budget, bool closed = false);

/// A parameter, as the kernel and as the referee take it.
struct Cut {
  mpq_class s;
  std::size_t span;
  mpq_class at;  ///< Equal to `s`, except on a conic, where it is approximate.
};

/// Nothing if the angle drawn is off its arc.
std::optional<Cut> draw_cut(Choices& choices, const referee::Outline& outline);

}  // namespace truecurve::fuzz
