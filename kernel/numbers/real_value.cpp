#include "kernel/numbers/real_value.hpp"

#include <mutex>
#include <utility>

#include "kernel/access.hpp"
#include "predicates/floating/rounding_watch.hpp"
#include "predicates/polynomial/gcd.hpp"
#include "predicates/roots/descartes.hpp"

namespace truecurve::detail {
namespace {

/// A description that does not depend on how far the root happens to be refined: the first
/// cell of width 2^-8, 2^-16, 2^-32 ... that isolates it.
Algebraic describe(const RealRoot& root) {
  const auto with = [](const Polynomial& p, const Rational& lower, const Rational& upper) {
    Algebraic result{{}, to_number(lower), to_number(upper), std::nullopt};
    for (const Integer& c : p.coefficients()) result.polynomial.push_back(to_number(c));
    return result;
  };
  if (const auto value = root.find_rational()) {
    return with(Polynomial::with_root(*value), *value, *value);
  }
  const Polynomial& p = root.polynomial();
  for (Bits bits = 8;; bits *= 2) {
    Integer cell = floor_of(root.enclose(bits).lower() << bits);
    while (compare(root, dyadic(cell + 1, bits)) > 0) ++cell;
    const Bracket bracket{cell, cell + 1, bits};
    if (isolates(p, bracket)) {
      return with(p, bracket.lower_bound(), bracket.upper_bound());
    }
  }
}

class RootValue final : public RealValue {
 public:
  explicit RootValue(RealRoot root) : root_(std::move(root)) {}

  [[nodiscard]] double to_double() const override {
    const auto value = root_.known_rational();
    if (!value) return nearest_double(*this);
    note_big_number_rounding();
    return nearest_double(*value);
  }
  [[nodiscard]] Interval enclose(Bits bits) const override { return root_.enclose(bits); }
  [[nodiscard]] bool equals(const Rational& value) const override {
    return compare(root_, value) == 0;
  }
  [[nodiscard]] std::optional<Algebraic> to_algebraic() const override { return describe(root_); }

 private:
  RealRoot root_;
};

class FunctionValue final : public RealValue {
 public:
  explicit FunctionValue(AlgebraicValue value) : value_(std::move(value)) {}

  [[nodiscard]] Interval enclose(Bits bits) const override { return value_.enclose(bits); }
  [[nodiscard]] bool equals(const Rational& value) const override { return value_.equals(value); }
  [[nodiscard]] std::optional<Algebraic> to_algebraic() const override {
    return describe(value_.as_root());
  }

 private:
  AlgebraicValue value_;
};

class AngleValue final : public RealValue {
 public:
  AngleValue(CircleMotion motion, RealRoot at, bool zero_is_full_turn)
      : motion_(std::move(motion)),
        at_(std::move(at)),
        is_full_turn_(zero_is_full_turn && is_on_positive_axis()) {}

  [[nodiscard]] Interval enclose(Bits bits) const override {
    if (is_full_turn_) return Interval::pi(bits) * Interval(2, bits);
    const Interval at = at_.enclose(bits);
    return angle_of(motion_.x(at), motion_.y(at));
  }

  /// By Lindemann's theorem, no other angle of an algebraic point is rational.
  [[nodiscard]] bool equals(const Rational& value) const override {
    return value == 0 && !is_full_turn_ && is_on_positive_axis();
  }

  /// For points p and r of one circle about the origin, the tangent of half the angle from r to p
  /// is cross(r, p) / (dot(r, r) + dot(r, p)). Opposite r, the angle is taken from -r.
  [[nodiscard]] std::optional<Algebraic> to_algebraic() const override {
    Vector from = motion_.reference;
    const Integer scale = lcm(from.x.get_den(), from.y.get_den());
    const Integer x = Rational(from.x * scale).get_num();
    const Integer y = Rational(from.y * scale).get_num();
    const Polynomial across = (motion_.y * x - motion_.x * y) * scale;
    const Polynomial along =
        motion_.w * Integer(x * x + y * y) + (motion_.x * x + motion_.y * y) * scale;
    const bool is_opposite = at_.is_root_of(along);
    if (is_opposite) from = from * -1;
    Algebraic result =
        describe(is_opposite ? RealRoot(0) : AlgebraicValue{{across, along}, at_}.as_root());
    result.half_angle_from = to_point(from);
    return result;
  }

 private:
  [[nodiscard]] bool is_on_positive_axis() const {
    return at_.is_root_of(motion_.y) && at_.sign_of(motion_.x) > 0;
  }

  CircleMotion motion_;
  RealRoot at_;
  bool is_full_turn_;
};

class SqrtValue final : public RealValue {
 public:
  SqrtValue(AlgebraicValue square, int sign) : square_(std::move(square)), sign_(sign) {}

  [[nodiscard]] Interval enclose(Bits bits) const override {
    return sqrt(square_.enclose(bits)) * Interval(sign_, bits);
  }
  [[nodiscard]] bool equals(const Rational& value) const override {
    return sgn(value) != -sign_ && square_.equals(value * value);
  }
  [[nodiscard]] std::optional<Algebraic> to_algebraic() const override {
    const RealRoot square = square_.as_root();
    const auto value = square.find_rational();
    const Polynomial p = value ? Polynomial::with_root(*value) : square.polynomial();
    return describe(root_within(square_free_part(p.composed({0, 0, 1}, {1}, p.degree())),
                                [this](Bits bits) { return enclose(bits); }));
  }

 private:
  AlgebraicValue square_;
  int sign_;
};

class TranscendentalValue final : public RealValue {
 public:
  explicit TranscendentalValue(std::function<Interval(Bits)> enclose)
      : enclose_(std::move(enclose)) {}

  [[nodiscard]] Interval enclose(Bits bits) const override { return enclose_(bits); }
  [[nodiscard]] bool equals(const Rational& /*value*/) const override { return false; }
  [[nodiscard]] std::optional<Algebraic> to_algebraic() const override { return std::nullopt; }

 private:
  std::function<Interval(Bits)> enclose_;
};

class OnDemandValue final : public RealValue {
 public:
  OnDemandValue(std::optional<double> rounded, std::function<Real()> make)
      : rounded_(rounded), make_(std::move(make)) {}

  [[nodiscard]] double to_double() const override {
    return rounded_ ? *rounded_ : exact().to_double();
  }
  [[nodiscard]] Interval enclose(Bits bits) const override { return exact().enclose(bits); }
  [[nodiscard]] bool equals(const Rational& value) const override { return exact().equals(value); }
  [[nodiscard]] std::optional<Algebraic> to_algebraic() const override {
    return exact().to_algebraic();
  }

 private:
  const RealValue& exact() const {
    const std::scoped_lock lock(mutex_);
    if (!exact_) exact_ = value_behind(make_());
    return *exact_;
  }

  std::optional<double> rounded_;
  std::function<Real()> make_;
  mutable std::mutex mutex_;
  mutable std::shared_ptr<const RealValue> exact_;
};

}  // namespace

Real real_from(RealRoot root) {
  return Access::make<Real>(std::make_shared<RootValue>(std::move(root)));
}

Real real_from(AlgebraicValue value) {
  return Access::make<Real>(std::make_shared<FunctionValue>(std::move(value)));
}

Real real_angle(CircleMotion motion, RealRoot at, bool zero_is_full_turn) {
  return Access::make<Real>(
      std::make_shared<AngleValue>(std::move(motion), std::move(at), zero_is_full_turn));
}

Real real_sqrt(AlgebraicValue square, int sign) {
  return Access::make<Real>(std::make_shared<SqrtValue>(std::move(square), sign));
}

Real real_transcendental(std::function<Interval(Bits)> enclose) {
  return Access::make<Real>(std::make_shared<TranscendentalValue>(std::move(enclose)));
}

Real real_on_demand(std::optional<double> rounded, std::function<Real()> exact) {
  return Access::make<Real>(std::make_shared<OnDemandValue>(rounded, std::move(exact)));
}

Real real_deferred(std::optional<double> rounded, const Origin& origin,
                   Real (*work_out)(const Origin&, int), int which) {
  if (rounded) return Access::make<Real>(DeferredReal{*rounded, work_out, which, origin});
  return real_on_demand(std::nullopt, [=] { return work_out(origin, which); });
}

std::shared_ptr<const RealValue> value_behind(const Real& real) {
  const std::optional<DeferredReal>& deferred = Access::deferred(real);
  if (!deferred) return Access::value(real);
  return value_behind(deferred->work_out(deferred->origin, deferred->which));
}

Real real_infinity(int sign) { return Access::make<Real>(nullptr, sign); }

}  // namespace truecurve::detail
