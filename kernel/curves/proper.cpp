// By Luroth's theorem a span is a proper curve composed with a rational function of some degree k.
// The fibres over two general points have degree k, and their quotient is such a function.
#include "kernel/curves/proper.hpp"

#include <optional>
#include <utility>

namespace truecurve::detail {
namespace {

/// The fibres over two different points, each with one of its roots.
struct Pencil {
  Polynomial first;
  Polynomial second;
  Rational root_of_first;

  /// The c[i], if any, for which `target` is the sum of c[i] first^i second^(degree - i).
  [[nodiscard]] std::optional<std::vector<Rational>> expand(Polynomial target, int degree) const {
    std::vector<Rational> coefficients;
    Rational scale = 1;  // What remains to be expanded is `target * scale`.
    for (int i = 0; i <= degree; ++i) {
      Polynomial term{1};
      for (int j = i; j < degree; ++j) term = term * second;
      const Rational c = target(root_of_first) / term(root_of_first);
      coefficients.emplace_back(c * scale);
      auto rest = divide(target * c.get_den() - term * c.get_num(), first);
      if (!rest) return std::nullopt;
      target = *std::move(rest);
      scale /= c.get_den();
    }
    if (!target.is_zero()) return std::nullopt;
    return coefficients;
  }

  [[nodiscard]] std::optional<ExactSpan> decompose(const ExactSpan& span) const {
    if (first.degree() != second.degree() || first == second) return std::nullopt;
    const int degree = span.degree() / first.degree();
    std::vector<std::vector<Rational>> rows;
    Integer scale = 1;
    for (const Polynomial* polynomial : {&span.x, &span.y, &span.w}) {
      auto row = expand(*polynomial, degree);
      if (!row) return std::nullopt;
      scale = common_denominator(*row, scale);
      rows.push_back(*std::move(row));
    }
    const auto cleared = [&](std::size_t row) { return scaled_to_integers(rows[row], scale); };
    return ExactSpan{cleared(0), cleared(1), cleared(2), Domain::line};
  }
};

}  // namespace

// A fibre that misses infinity has degree k or more, and the degree of any decomposition divides k.
// So a decomposition by two such fibres is proper. All but finitely many samples give one.
ExactSpan proper_parametrisation(const ExactSpan& span) {
  const int degree = span.degree();
  std::optional<Pencil> pencil;
  for (int denominator = 3;; ++denominator) {
    const Rational sample(1, denominator);
    const Vector point = span.at(sample);
    const bool is_also_at_infinity =
        point * Rational(span.w[degree]) == Vector{span.x[degree], span.y[degree]};
    if (is_also_at_infinity) continue;
    Polynomial fibre = span.fibre(point);
    if (fibre.degree() == 1) return span;
    if (pencil) {
      pencil->second = fibre;
      if (auto proper = pencil->decompose(span)) return *std::move(proper);
    }
    pencil = Pencil{std::move(fibre), {}, sample};
  }
}

}  // namespace truecurve::detail
