// The true answer to an intersect query.
#pragma once

#include "fuzz/referee/outline.hpp"

namespace truecurve::referee {

/// A solution of a(s) = b(t).
struct Meeting {
  Place on_a;
  Place on_b;
};

/// The order along `a`, then along `b`.
bool is_at_end(const Outline& outline, const Place& place);
int compare(const Meeting& left, const Meeting& right);

enum class Kind { cross, touch, end };

struct Contact {
  Meeting where;
  std::optional<int> multiplicity;
  Kind kind = Kind::cross;
};

/// An end that is absent is at infinity.
struct Overlap {
  std::optional<Meeting> from;
  std::optional<Meeting> to;
  bool same_direction = true;
};

struct Intersections {
  std::vector<Contact> contacts;  ///< In order.
  std::vector<Overlap> overlaps;
};

Intersections intersect(const Outline& a, const Outline& b);

}  // namespace truecurve::referee
