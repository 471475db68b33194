// Tanh-sinh quadrature of the speed. The range is cut where the speed is stationary, so that cusps
// and near-cusps are at the ends of parts, where the nodes crowd.
#include "fuzz/referee/queries/quadrature.hpp"

#include <array>

#include "fuzz/referee/big_float.hpp"
#include "fuzz/referee/queries/values.hpp"

namespace truecurve::referee {
namespace {

constexpr int precision = 512;
constexpr int levels = 11;

struct Node {
  mpf_class inset;  ///< From either end of [0, 1].
  mpf_class weight;
};

/// The inset is e = 1 / (1 + exp(pi sinh t)), and the weight -de/dt = pi cosh t e (1 - e).
Node node_at(const mpq_class& t) {
  BigFloat pi(0, precision);
  BigFloat power(t, precision);
  BigFloat slope(t, precision);
  mpfr_const_pi(pi, MPFR_RNDN);
  mpfr_sinh(power, power, MPFR_RNDN);
  mpfr_mul(power, power, pi, MPFR_RNDN);
  mpfr_exp(power, power, MPFR_RNDN);
  mpfr_cosh(slope, slope, MPFR_RNDN);
  mpfr_mul(slope, slope, pi, MPFR_RNDN);
  Node node{{0, precision}, {0, precision}};
  mpfr_get_f(node.inset.get_mpf_t(), power, MPFR_RNDN);
  mpfr_get_f(node.weight.get_mpf_t(), slope, MPFR_RNDN);
  node.inset = 1 / (1 + node.inset);
  node.weight *= node.inset * (1 - node.inset);
  if (t == 0) node.weight /= 2;  // Both ends count it.
  return node;
}

/// Those that the step 2^-level adds, up to t = 5, where the inset is 2^-336.
const std::vector<Node>& nodes_of(int level) {
  static std::array<std::vector<Node>, levels> table;
  std::vector<Node>& nodes = table.at(level);
  if (!nodes.empty()) return nodes;
  const int first = level == 0 ? 0 : 1;
  for (int k = first; k <= (5 << level); k += 1 + first) {
    nodes.push_back(node_at(mpq_class(k) >> level));
  }
  return nodes;
}

class Speed {
 public:
  explicit Speed(const Span& span) : x_(derivative_of(span.x)), y_(derivative_of(span.y)) {}

  [[nodiscard]] std::vector<CountedRoot> stationary_points(const Range& range) const {
    const Fraction x = derivative_of(x_);
    const Fraction y = derivative_of(y_);
    const Polynomial slope = x_.numerator * x.numerator * y_.denominator * y.denominator +
                             y_.numerator * y.numerator * x_.denominator * x.denominator;
    return slope.empty() ? std::vector<CountedRoot>() : real_roots(slope, range);
  }

  [[nodiscard]] mpf_class at(const mpf_class& s) const {
    const mpf_class x(horner(x_.numerator, s) / horner(x_.denominator, s), precision);
    const mpf_class y(horner(y_.numerator, s) / horner(y_.denominator, s), precision);
    return {sqrt(x * x + y * y), precision};
  }

 private:
  static mpf_class horner(const Polynomial& polynomial, const mpf_class& s) {
    mpf_class sum(0, precision);
    for (std::size_t i = polynomial.size(); i-- > 0;) {
      sum *= s;
      sum += mpf_class(polynomial[i], precision);
    }
    return sum;
  }

  Fraction x_;
  Fraction y_;
};

}  // namespace

std::optional<mpq_class> length_of(const Span& span, const mpq_class& from, const mpq_class& to) {
  const Speed speed(span);
  std::vector<mpf_class> cuts{{from, precision}};
  for (const CountedRoot& turn : speed.stationary_points({from, to})) {
    if (compare(turn.root, from) == 0 || compare(turn.root, to) == 0) continue;
    cuts.emplace_back(turn.root.bounds(300).first, precision);
  }
  cuts.emplace_back(to, precision);

  mpf_class sum(0, precision);
  for (int level = 0; level < levels; ++level) {
    const mpf_class doubled_before(2 * sum, precision);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
      const mpf_class width(cuts[i] - cuts[i - 1], precision);
      for (const auto& [inset, weight] : nodes_of(level)) {
        sum += width * weight *
               (speed.at({cuts[i - 1] + width * inset, precision}) +
                speed.at({cuts[i] - width * inset, precision}));
      }
    }
    const mpf_class change(abs(sum - doubled_before), precision);
    if (level > 3 && change <= mpf_class(sum >> quadrature_bits, precision)) {
      return mpq_class(mpq_class(sum) >> level);
    }
  }
  return std::nullopt;
}

}  // namespace truecurve::referee
