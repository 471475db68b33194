#include "predicates/floating/interval.hpp"

#include <algorithm>
#include <cmath>

namespace truecurve::detail {
namespace {

/// MPFR's transcendental functions keep constants for each thread, which would outlive it.
void free_caches_with_thread() {
  struct Guard {
    ~Guard() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
  };
  thread_local const Guard guard;
}

Rational to_rational(const Float& value) {
  Rational result;
  mpfr_get_q(result.get_mpq_t(), value.get());
  return result;
}

/// An end that is zero gives +0, whichever sign the directed rounding left on it.
double end_as_double(const Float& end, mpfr_rnd_t rounding) {
  return mpfr_zero_p(end.get()) ? 0 : mpfr_get_d(end.get(), rounding);
}

bool is_negative(const Float& end) { return mpfr_sgn(end.get()) < 0; }
bool is_positive(const Float& end) { return mpfr_sgn(end.get()) > 0; }

/// An infinite end only says that the members are unbounded, so zero times it is zero.
int multiply_ends(mpfr_ptr product, mpfr_srcptr left, mpfr_srcptr right, mpfr_rnd_t rounding) {
  const int error_sign = mpfr_mul(product, left, right, rounding);
  if (mpfr_nan_p(product)) mpfr_set_zero(product, 1);
  return error_sign;
}

}  // namespace

Interval::Interval(const Rational& value, Bits precision) : Interval(precision) {
  set_upper_from_rounded_lower(value.get_den() == 1
                                   ? mpfr_set_z(lower_.get(), value.get_num_mpz_t(), MPFR_RNDD)
                                   : mpfr_set_q(lower_.get(), value.get_mpq_t(), MPFR_RNDD));
}

Interval::Interval(const Integer& lower, const Integer& upper, Bits shift, Bits precision)
    : Interval(precision) {
  const auto [least, greatest] = std::minmax(lower, upper);
  const auto exponent = -static_cast<mpfr_exp_t>(shift);
  mpfr_set_z_2exp(lower_.get(), least.get_mpz_t(), exponent, MPFR_RNDD);
  mpfr_set_z_2exp(upper_.get(), greatest.get_mpz_t(), exponent, MPFR_RNDU);
}

Interval Interval::between(double lower, double upper, Bits precision) {
  Interval result(precision);
  if (std::isunordered(lower, upper) || (lower == upper && std::isinf(lower))) {
    result.set_whole_line();
  } else {
    mpfr_set_d(result.lower_.get(), std::min(lower, upper), MPFR_RNDD);
    mpfr_set_d(result.upper_.get(), std::max(lower, upper), MPFR_RNDU);
  }
  return result;
}

Interval Interval::pi(Bits precision) {
  Interval result(precision);
  free_caches_with_thread();
  result.set_upper_from_rounded_lower(mpfr_const_pi(result.lower_.get(), MPFR_RNDD));
  return result;
}

Interval::Interval(const Interval& other) : Interval(other.precision()) {
  mpfr_set(lower_.get(), other.lower_.get(), MPFR_RNDD);
  mpfr_set(upper_.get(), other.upper_.get(), MPFR_RNDU);
}

Interval::Interval(Interval&& other) noexcept : Interval(Bits{MPFR_PREC_MIN}) {
  swap(*this, other);
}

Interval& Interval::operator=(const Interval& other) {
  if (this != &other) *this = Interval(other);
  return *this;
}

Interval& Interval::operator=(Interval&& other) noexcept {
  swap(*this, other);
  return *this;
}

bool Interval::is_bounded() const {
  return mpfr_number_p(lower_.get()) != 0 && mpfr_number_p(upper_.get()) != 0;
}

std::optional<int> Interval::sign() const {
  if (is_positive(lower_)) return 1;
  if (is_negative(upper_)) return -1;
  return std::nullopt;
}

bool Interval::contains(const Rational& value) const {
  return mpfr_cmp_q(lower_.get(), value.get_mpq_t()) <= 0 &&
         mpfr_cmp_q(upper_.get(), value.get_mpq_t()) >= 0;
}

Rational Interval::lower() const { return to_rational(lower_); }
Rational Interval::upper() const { return to_rational(upper_); }
double Interval::lower(mpfr_rnd_t rounding) const { return end_as_double(lower_, rounding); }
double Interval::upper(mpfr_rnd_t rounding) const { return end_as_double(upper_, rounding); }

Interval Interval::middle(Bits least_precision) const {
  Interval point(std::max(precision(), least_precision));
  mpfr_add(point.lower_.get(), lower_.get(), upper_.get(), MPFR_RNDN);
  mpfr_div_2ui(point.lower_.get(), point.lower_.get(), 1, MPFR_RNDN);
  point.set_upper_from_rounded_lower(0);
  return point;
}

Bits Interval::significant_bits() const {
  if (!sign() || !is_bounded()) return 0;
  Float width(MPFR_PREC_MIN);
  mpfr_sub(width.get(), upper_.get(), lower_.get(), MPFR_RNDU);
  if (!is_positive(width)) return precision();
  const auto exponent = [](const Float& value) { return mpfr_get_exp(value.get()); };
  const mpfr_exp_t bits = std::min(exponent(lower_), exponent(upper_)) - 1 - exponent(width);
  return bits > 0 ? static_cast<Bits>(bits) : 0;
}

Interval& Interval::operator+=(const Interval& other) {
  set_ends(mpfr_add, {lower_, other.lower_}, {upper_, other.upper_});
  return *this;
}

Interval& Interval::operator+=(const Integer& other) {
  mpfr_add_z(lower_.get(), lower_.get(), other.get_mpz_t(), MPFR_RNDD);
  mpfr_add_z(upper_.get(), upper_.get(), other.get_mpz_t(), MPFR_RNDU);
  return *this;
}

Interval& Interval::operator-=(const Interval& other) {
  if (this == &other) return *this -= Interval(other);
  set_ends(mpfr_sub, {lower_, other.upper_}, {upper_, other.lower_});
  return *this;
}

// The divisor has one sign, so the quotient is monotone in each operand.
Interval& Interval::operator/=(const Interval& other) {
  if (this == &other) return *this /= Interval(other);
  const Float& a = lower_;
  const Float& b = upper_;
  const Float& c = other.lower_;
  const Float& d = other.upper_;
  if (is_positive(c)) {
    set_ends(mpfr_div, {a, is_negative(a) ? c : d}, {b, is_negative(b) ? d : c});
  } else if (is_negative(d)) {
    set_ends(mpfr_div, {b, is_negative(b) ? c : d}, {a, is_negative(a) ? d : c});
  } else {
    set_whole_line();
  }
  return *this;
}

// The extremes of [a, b] [c, d] are products of ends, and the ends' signs tell which.
Interval& Interval::assign_product(const Interval& left, const Interval& right) {
  if (this == &right) return assign_product(left, Interval(right));
  const Float& a = left.lower_;
  const Float& b = left.upper_;
  const Float& c = right.lower_;
  const Float& d = right.upper_;
  if (!is_negative(a)) {
    set_ends(multiply_ends, {is_negative(c) ? b : a, c}, {is_negative(d) ? a : b, d});
  } else if (!is_positive(b)) {
    set_ends(multiply_ends, {is_negative(d) ? b : a, d}, {is_negative(c) ? a : b, c});
  } else if (!is_negative(c)) {
    set_ends(multiply_ends, {a, d}, {b, d});
  } else if (!is_positive(d)) {
    set_ends(multiply_ends, {b, c}, {a, c});
  } else {  // Both hold zero: the hull of [a, b] c and [a, b] d.
    Interval times_c(precision());
    times_c.set_ends(multiply_ends, {b, c}, {a, c});
    set_ends(multiply_ends, {a, d}, {b, d});
    mpfr_min(lower_.get(), lower_.get(), times_c.lower_.get(), MPFR_RNDD);
    mpfr_max(upper_.get(), upper_.get(), times_c.upper_.get(), MPFR_RNDU);
  }
  return *this;
}

void Interval::negate() {
  swap(lower_, upper_);
  mpfr_neg(lower_.get(), lower_.get(), MPFR_RNDD);
  mpfr_neg(upper_.get(), upper_.get(), MPFR_RNDU);
}

void Interval::set_ends(BinaryFunction* function, Operands for_lower, Operands for_upper) {
  const auto round_into = [function](Float& end, Operands operands, mpfr_rnd_t rounding) {
    function(end.get(), operands.left.get(), operands.right.get(), rounding);
  };
  // No end may be overwritten before its last use as an operand.
  if (&for_upper.left != &lower_) {
    round_into(lower_, for_lower, MPFR_RNDD);
    round_into(upper_, for_upper, MPFR_RNDU);
  } else if (&for_lower.left != &upper_) {
    round_into(upper_, for_upper, MPFR_RNDU);
    round_into(lower_, for_lower, MPFR_RNDD);
  } else {
    round_into(upper_, for_lower, MPFR_RNDD);
    round_into(lower_, for_upper, MPFR_RNDU);
    swap(lower_, upper_);
  }
}

void Interval::set_upper_from_rounded_lower(int error_sign) {
  mpfr_set(upper_.get(), lower_.get(), MPFR_RNDU);
  if (error_sign != 0) mpfr_nextabove(upper_.get());
}

void Interval::set_whole_line() {
  mpfr_set_inf(lower_.get(), -1);
  mpfr_set_inf(upper_.get(), 1);
}

// With f the sine or the cosine, and x in [a, b]:
//   |f(x) - f(a)| <= b - a    by the mean value theorem, as |f'| <= 1,
//   |f(x)|        <= 1.
void Interval::apply_sinusoid(UnaryFunction* function) {
  if (is_bounded()) {
    free_caches_with_thread();
    Float width(precision());
    mpfr_sub(width.get(), upper_.get(), lower_.get(), MPFR_RNDU);
    set_upper_from_rounded_lower(function(lower_.get(), lower_.get(), MPFR_RNDD));
    mpfr_sub(lower_.get(), lower_.get(), width.get(), MPFR_RNDD);
    mpfr_add(upper_.get(), upper_.get(), width.get(), MPFR_RNDU);
  } else {
    set_whole_line();
  }
  if (mpfr_cmp_si(lower_.get(), -1) < 0) mpfr_set_si(lower_.get(), -1, MPFR_RNDD);
  if (mpfr_cmp_si(upper_.get(), 1) > 0) mpfr_set_si(upper_.get(), 1, MPFR_RNDU);
}

void Interval::apply_increasing(UnaryFunction* function) {
  function(lower_.get(), lower_.get(), MPFR_RNDD);
  function(upper_.get(), upper_.get(), MPFR_RNDU);
}

Interval magnitude(const Interval& value) {
  if (!value.is_bounded()) return Interval::between(0, HUGE_VAL, value.precision());
  Interval result(value.precision());
  const bool lower_is_larger = mpfr_cmpabs(value.lower_.get(), value.upper_.get()) > 0;
  const Float& larger = lower_is_larger ? value.lower_ : value.upper_;
  result.set_upper_from_rounded_lower(mpfr_abs(result.lower_.get(), larger.get(), MPFR_RNDD));
  return result;
}

Interval atan(Interval value) {
  free_caches_with_thread();
  value.apply_increasing(mpfr_atan);
  return value;
}

Interval sin(Interval value) {
  value.apply_sinusoid(mpfr_sin);
  return value;
}

Interval cos(Interval value) {
  value.apply_sinusoid(mpfr_cos);
  return value;
}

Interval sqrt(Interval value) {
  if (is_negative(value.upper_)) return Interval::between(0, HUGE_VAL, value.precision());
  if (is_negative(value.lower_)) mpfr_set_zero(value.lower_.get(), 1);
  value.apply_increasing(mpfr_sqrt);
  return value;
}

Interval angle_of(const Interval& x, const Interval& y) {
  const Bits precision = x.precision();
  const auto quarter_turns = [precision](int count) {
    return Interval::pi(precision) * Interval(dyadic(count, 1), precision);
  };
  if (x.sign() == -1) return quarter_turns(2) + atan(y / x);
  if (!y.sign()) return Interval::pi(precision) * Interval::between(0, 2, precision);
  const bool above = y.sign() == 1;
  if (x.sign()) return quarter_turns(above ? 0 : 4) + atan(y / x);
  return quarter_turns(above ? 1 : 3) - atan(x / y);
}

}  // namespace truecurve::detail
