#include "kernel/intersect/algebra/pairing.hpp"

#include "kernel/intersect/algebra/branch.hpp"

namespace truecurve::detail {
namespace {

bool is_invertible(Projection& from, const RealRoot& root) {
  return root.sign_of(from.eliminant.inversion().denominator) != 0;
}

/// The partner of an invertible root, or null if it is outside the other span's domain. Inside,
/// it is known to be one of that span's roots.
const CountedRoot* invert(Projection& from, const RealRoot& root, const Projection& to) {
  const AlgebraicValue partner{from.eliminant.inversion(), root};
  const Domain domain = to.span.domain;
  if (domain != Domain::line && compare(partner, 0) < 0) return nullptr;
  if (domain == Domain::unit && compare(partner, 1) > 0) return nullptr;
  return &to.roots[identify(partner, to.roots)];
}

/// Pairs a root of `a` that lies over a singular point of `b`, or over any point of an improper
/// `b`.
void pair_singular(const CountedRoot& s, const Projection& a, Projection& b,
                   std::vector<ExactSolution>& solutions) {
  for (const CountedRoot& t : b.roots) {
    if (is_invertible(b, t.root)) {
      if (invert(b, t.root, a) == &s) solutions.push_back({s.root, t.root, t.multiplicity});
    } else if (coincide(a.span, s.root, b.span, t.root)) {
      solutions.push_back(
          {s.root, t.root, intersection_multiplicity({a.span, s.root}, {b.span, t.root})});
    }
  }
}

}  // namespace

std::vector<ExactSolution> pair_roots(Projection& a, Projection& b) {
  std::vector<ExactSolution> solutions;
  if (b.roots.empty()) return solutions;
  for (const CountedRoot& s : a.roots) {
    if (!is_invertible(a, s.root)) {
      pair_singular(s, a, b, solutions);
    } else if (const CountedRoot* t = invert(a, s.root, b)) {
      solutions.push_back({s.root, t->root, s.multiplicity});
    }
  }
  return solutions;
}

}  // namespace truecurve::detail
