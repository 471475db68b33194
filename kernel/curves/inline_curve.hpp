// Storing a small curve made from doubles without the heap.
#pragma once

#include <span>

#include "kernel/access.hpp"

namespace truecurve::detail {

/// False, with `curve` left fit to take a chain, when the numbers do not fit inline. The points
/// are given by address so that no `Number` is copied.
inline bool store_inline(Curve& curve, InlineCurve::Form form, std::span<const Point* const> points,
                         std::span<const Number> weights = {}) {
  InlineCurve& small = Access::small(curve);
  small.form = form;
  small.degree = static_cast<std::uint8_t>(points.size() - 1);
  bool fits = true;
  for (std::size_t i = 0; i < points.size(); ++i) {
    fits = fits && points[i]->x.is_double() && points[i]->y.is_double();
    small.values[2 * i] = points[i]->x.to_double();
    small.values[(2 * i) + 1] = points[i]->y.to_double();
  }
  for (std::size_t i = 0; i < weights.size(); ++i) {
    fits = fits && weights[i].is_double();
    small.values[InlineCurve::first_weight + i] = weights[i].to_double();
  }
  return fits;
}

}  // namespace truecurve::detail
