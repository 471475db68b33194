#include "predicates/roots/sturm.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "predicates/checkpoint.hpp"
#include "predicates/polynomial/modular.hpp"
#include "predicates/roots/descartes.hpp"
#include "predicates/roots/quadratic.hpp"

namespace truecurve::detail {
namespace {

// Past these, exact arithmetic is the cheaper way to the same roots.
constexpr Bits max_precision = 8192;
constexpr int max_points_per_degree = 48;
constexpr int max_sturm_degree = 36;
constexpr Bits max_coefficient_spread = 1024;

using IntervalPolynomial = std::vector<Interval>;

/// A Sturm sequence in which each degree is one below the last. It is kept as the linear
/// quotients q[i] of the recurrence f[i + 2] = q[i] f[i + 1] - f[i], and the last member.
class SturmSequence {
 public:
  explicit SturmSequence(const Polynomial& polynomial) : polynomial_(polynomial) {}

  /// Sturm's theorem: the number of roots in a bracket whose ends are not roots.
  std::optional<int> count(const Bracket& bracket) {
    const auto at_lower = variations(bracket.lower_bound());
    const auto at_upper = variations(bracket.upper_bound());
    if (!at_lower || !at_upper) return std::nullopt;
    return *at_lower - *at_upper;
  }

 private:
  struct Quotient {
    Interval slope;
    Interval offset;
  };

  std::optional<int> variations(const Rational& x) {
    if (const auto known = known_.find(x); known != known_.end()) return known->second;
    if (std::ssize(known_) > max_points_per_degree * polynomial_.degree()) return std::nullopt;
    for (; precision_ <= max_precision; precision_ *= 2, last_.reset()) {
      if (!last_) build();
      if (const auto result = try_variations(x)) return known_[x] = *result;
    }
    return std::nullopt;
  }

  [[nodiscard]] IntervalPolynomial enclose(const Polynomial& polynomial) const {
    IntervalPolynomial result;
    result.reserve(polynomial.coefficients().size());
    for (const Integer& coefficient : polynomial.coefficients()) {
      result.emplace_back(coefficient, precision_);
    }
    return result;
  }

  /// Leaves `last_` empty if a leading coefficient's sign is in doubt.
  void build() {
    quotients_.clear();
    IntervalPolynomial dividend = enclose(polynomial_);
    IntervalPolynomial divisor = enclose(polynomial_.derivative());
    Interval term(0, precision_);
    const auto eliminate_top = [&](std::size_t offset) {
      Interval factor = std::move(dividend.back()) / divisor.back();
      dividend.pop_back();
      for (std::size_t i = 0; i + 1 < divisor.size(); ++i) {
        dividend[i + offset] -= term.assign_product(factor, divisor[i]);
      }
      return factor;
    };
    while (divisor.back().sign()) {
      frequent_checkpoint();
      if (divisor.size() == 1) {
        last_ = std::move(divisor.back());
        last_but_one_ = std::move(dividend);
        return;
      }
      Interval slope = eliminate_top(1);
      quotients_.push_back({std::move(slope), eliminate_top(0)});
      for (Interval& coefficient : dividend) coefficient.negate();
      std::swap(dividend, divisor);
    }
  }

  /// Runs the recurrence from the last member up. The polynomial's own sign is taken exactly.
  [[nodiscard]] std::optional<int> try_variations(const Rational& point) const {
    if (!last_) return std::nullopt;
    const Interval x(point, precision_);
    std::vector<int> signs{last_->sign().value_or(0)};
    Interval below = *last_;
    Interval current = last_but_one_[1] * x + last_but_one_[0];
    Interval above = x;
    for (std::size_t i = quotients_.size(); i-- > 0;) {
      signs.push_back(current.sign().value_or(0));
      above.assign_product(quotients_[i].slope, x) += quotients_[i].offset;
      (above *= current) -= below;
      swap(below, current);
      swap(current, above);
    }
    signs.push_back(polynomial_.sign_at(point));

    // A member between opposite signs adds one variation whatever its own sign. One that is
    // exactly zero always lies between opposite signs, so more precision always decides.
    int result = 0;
    for (std::size_t i = 1; i < signs.size(); ++i) {
      if (signs[i] == 0) {
        if (signs[i - 1] * signs[i + 1] >= 0) return std::nullopt;
        signs[i] = signs[i - 1];
      }
      if (signs[i] != signs[i - 1]) ++result;
    }
    return result;
  }

  const Polynomial& polynomial_;
  Bits precision_ = 128;
  std::vector<Quotient> quotients_;
  IntervalPolynomial last_but_one_;
  std::optional<Interval> last_;
  std::map<Rational, int> known_;
};

}  // namespace

std::optional<std::vector<CountedRoot>> sturm_roots(const Polynomial& polynomial, Domain domain) {
  for (const Rational& end : ends_of(domain)) {
    if (polynomial.sign_at(end) == 0) return std::nullopt;
  }
  if (polynomial.is_zero()) return std::nullopt;
  std::vector<CountedRoot> roots;
  if (polynomial.degree() == 0) return roots;
  if (domain == Domain::unit && sign_variations(polynomial, {0, 1, 0}) == 0) return roots;
  if (polynomial.degree() == 2) return quadratic_roots(polynomial, domain);
  const auto [shortest, longest] = std::ranges::minmax(
      {bit_length(polynomial[0]), bit_length(polynomial.leading()),
       bit_length(polynomial.scaled_value(1, 0)), bit_length(polynomial.norm())});
  if (polynomial.degree() > max_sturm_degree ||
      (domain == Domain::unit && longest - shortest > max_coefficient_spread))
    return std::nullopt;
  if (!euclid_modulo_prime(polynomial, polynomial.derivative()).normal) return std::nullopt;

  const Polynomial primitive = polynomial.primitive();
  SturmSequence sequence(primitive);
  const auto isolated =
      isolate(primitive, domain, [&](const Bracket& bracket) { return sequence.count(bracket); });
  if (!isolated) return std::nullopt;
  for (const RealRoot& root : *isolated) roots.push_back({root, 1});
  return roots;
}

}  // namespace truecurve::detail
