// The curves cross exactly when a(s) - b(t) winds round the origin as (s, t) goes round a box that
// holds no other solution. This uses neither multiplicities nor tangents.
#include "fuzz/referee/crossing.hpp"

#include <algorithm>

#include "tools/generators/numbers.hpp"

namespace truecurve::referee {
namespace {

using fuzz::Vec;

struct Leg {
  std::size_t span;
  mpq_class from;
  mpq_class to;
};

/// A short stretch of a curve round a place, in order. Empty if it does not fit in its span.
std::vector<Leg> legs_round(const Outline& outline, const Place& place, int bits) {
  const mpq_class margin = fuzz::power_of_two(-bits);
  const Span& span = outline[place.span];
  if (span.previous && compare(place.at, 0) == 0) {
    return {{*span.previous, 1 - margin, 1}, {place.span, 0, margin}};
  }
  const auto [lower, upper] = place.at.bounds(bits);
  const Leg leg{place.span, lower - margin, upper + margin};
  if (!span.domain.contains(Root(leg.from)) || !span.domain.contains(Root(leg.to))) return {};
  return {leg};
}

bool holds(const std::vector<Leg>& legs, const Place& place) {
  return std::ranges::any_of(legs, [&](const Leg& leg) {
    return leg.span == place.span && Range{leg.from, leg.to}.contains(place.at);
  });
}

/// Counts the passages of a(s) - b(t) over one ray from the origin.
class Passages {
 public:
  explicit Passages(int slope) : slope_(slope) {}

  /// Two sides of the box: one curve moves, and the other stays at either end of its legs.
  /// `sign` is 1 if the one that moves is `a`.
  void add_sides(const Outline& moving, const std::vector<Leg>& legs, const Outline& fixed,
                 const std::vector<Leg>& ends, int sign) {
    for (const Vec& point : {fixed[ends.front().span].at(ends.front().from),
                             fixed[ends.back().span].at(ends.back().to)}) {
      for (const Leg& leg : legs) add(moving[leg.span], leg, point, sign);
    }
  }

  /// Nothing if the boundary meets the origin, or a corner is on the ray's line.
  [[nodiscard]] std::optional<int> count() const { return count_; }

 private:
  void add(const Span& span, const Leg& leg, const Vec& point, int sign) {
    const Polynomial x = scaled(span.x.minus(point.x) * span.y.denominator, point.y.get_den());
    const Polynomial y = scaled(span.y.minus(point.y) * span.x.denominator, point.x.get_den());
    const Polynomial across = y - scaled(x, slope_);
    if (value_at(across, leg.from) == 0 || value_at(across, leg.to) == 0) count_.reset();
    if (!count_) return;
    for (const CountedRoot& passage : real_roots(across, {leg.from, leg.to})) {
      const int side = sign * sign_at(x, passage.root);
      if (side == 0) count_.reset();
      if (side > 0 && count_) *count_ += passage.multiplicity;
    }
  }

  int slope_;
  std::optional<int> count_ = 0;
};

}  // namespace

bool crosses(const Outline& a, const Outline& b, const Meeting& where,
             const std::vector<Meeting>& others) {
  for (int bits = 3;; bits *= 2) {
    const std::vector<Leg> on_a = legs_round(a, where.on_a, bits);
    const std::vector<Leg> on_b = legs_round(b, where.on_b, bits);
    const auto is_inside = [&](const Meeting& other) {
      return holds(on_a, other.on_a) && holds(on_b, other.on_b);
    };
    if (on_a.empty() || on_b.empty() || std::ranges::any_of(others, is_inside)) continue;
    Passages passages(bits + 4);
    passages.add_sides(a, on_a, b, on_b, 1);
    passages.add_sides(b, on_b, a, on_a, -1);
    if (const std::optional<int> count = passages.count()) return *count % 2 == 1;
  }
}

}  // namespace truecurve::referee
