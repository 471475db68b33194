#include "predicates/floating/rounding.hpp"

#include <cmath>
#include <utility>

#include "predicates/checkpoint.hpp"
#include "predicates/floating/rounding_watch.hpp"

namespace truecurve::detail {
namespace {

/// An infinity stands for 2^1024, as it does when IEEE 754 rounds.
Rational rounding_value(double value) {
  if (std::isfinite(value)) return value;
  return Rational(value > 0 ? 1 : -1) << 1024U;
}

/// Refines until `try_round`, given an enclosure that is bounded and excludes zero, has a result.
template <class Result, class TryRound>
Result refine_until_rounded(const Roundable& value, Bits bits, const TryRound& try_round) {
  note_big_number_rounding();
  bool may_be_zero = true;
  for (;; bits *= 2) {
    checkpoint();
    const Interval range = value.enclose(bits);
    if (range.sign() && range.is_bounded()) {
      if (std::optional<Result> result = try_round(range)) return *std::move(result);
    } else if (std::exchange(may_be_zero, false) && value.equals(0)) {
      return Result{};
    }
  }
}

}  // namespace

std::optional<double> nearest_double(const Interval& interval) {
  const double lower = interval.lower(MPFR_RNDN);
  if (interval.sign() && lower == interval.upper(MPFR_RNDN)) return lower;
  return std::nullopt;
}

double nearest_double(const Roundable& value) {
  const auto try_round = [&value](const Interval& range) -> std::optional<double> {
    if (const auto rounded = nearest_double(range)) return rounded;
    const double lower = range.lower(MPFR_RNDN);
    const double upper = range.upper(MPFR_RNDN);
    if (std::nextafter(lower, upper) != upper) return std::nullopt;
    const Rational tie = (rounding_value(lower) + rounding_value(upper)) / 2;
    if (value.equals(tie)) return nearest_double(tie);
    return std::nullopt;
  };
  return refine_until_rounded<double>(value, first_precision, try_round);
}

Decimal nearest_decimal(const Roundable& value, int digits) {
  const auto try_round = [&](const Interval& range) -> std::optional<Decimal> {
    Decimal rounded = nearest_decimal(range.lower(), digits);
    const Rational lower = rounded.value();
    const Rational upper = nearest_decimal(range.upper(), digits).value();
    if (lower == upper) return rounded;
    const Rational tie = (lower + upper) / 2;
    if (value.equals(tie)) return nearest_decimal(tie, digits);
    return std::nullopt;
  };
  const Bits bits = first_precision + (static_cast<Bits>(digits) * 10 / 3);
  return refine_until_rounded<Decimal>(value, bits, try_round);
}

}  // namespace truecurve::detail
