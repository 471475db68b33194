#include "predicates/roots/real_root.hpp"

#include <algorithm>
#include <mutex>
#include <utility>
#include <variant>

#include "predicates/polynomial/gcd.hpp"

namespace truecurve::detail {

class RealRoot::State {
 public:
  /// The root itself, or a bracket that isolates it.
  using Location = std::variant<Rational, Bracket>;

  State(std::shared_ptr<const Polynomial> polynomial, Location location)
      : polynomial_(std::move(polynomial)), location_(std::move(location)) {}

  explicit State(std::shared_ptr<const DeferredRoot> deferred)
      : deferred_(std::move(deferred)), location_(Bracket{}) {}

  /// Null for a root that came with its polynomial.
  [[nodiscard]] const DeferredRoot* deferred() const { return deferred_.get(); }

  const Polynomial& polynomial() {
    resolve();
    return *polynomial_;
  }

  Location location() {
    resolve();
    const std::scoped_lock lock(mutex_);
    return location_;
  }

  /// A location no wider than 2^-bits.
  Location refined(Bits bits) {
    resolve();
    const std::scoped_lock lock(mutex_);
    if (auto* bracket = std::get_if<Bracket>(&location_)) {
      if (auto root = refine(*bracket, bits)) location_ = *std::move(root);
    }
    return location_;
  }

  void settle(const Rational& root) {
    const std::scoped_lock lock(mutex_);
    location_ = root;
  }

 private:
  void resolve() {
    if (!deferred_) return;
    const std::scoped_lock lock(mutex_);
    if (polynomial_) return;
    const RealRoot exact = deferred_->exact();
    location_ = exact.state_->location();
    polynomial_ = exact.state_->polynomial_;
  }

  /// Abbott's quadratic interval refinement: the secant picks one of 2^step cells, and exact signs
  /// confirm it. Returns the root if it lands on it.
  std::optional<Rational> refine(Bracket& bracket, Bits bits) {
    const Bits target = bits + bit_length(bracket.upper - bracket.lower);
    if (bracket.shift >= target) return std::nullopt;
    const Polynomial& p = *polynomial_;
    Integer at_lower = p.scaled_value(bracket.lower, bracket.shift);
    Integer at_upper = p.scaled_value(bracket.upper, bracket.shift);
    while (bracket.shift < target) {
      const Bits step = std::min(step_, target - bracket.shift);
      const Integer cells = Integer(1) << step;
      // The grid point nearest to the secant's root, kept off the ends.
      Integer point = (Integer((at_lower << (step + 1)) / (at_lower - at_upper)) + 1) >> 1U;
      point = std::clamp(point, Integer(1), Integer(cells - 1));
      const Bracket around = bracket.cells(point, point + 1, step);
      Integer at_point = p.scaled_value(around.lower, around.shift);
      if (at_point == 0) return around.lower_bound();

      const bool root_is_above = sgn(at_point) == sgn(at_lower);
      Bracket cell = root_is_above ? around : bracket.cells(point - 1, point, step);
      const Integer& far_end = root_is_above ? cell.upper : cell.lower;
      Integer at_far_end = p.scaled_value(far_end, cell.shift);
      if (at_far_end == 0) return dyadic(far_end, cell.shift);
      if (sgn(at_far_end) == sgn(at_point)) {
        step_ = step / 2;  // A step of 1 is bisection, which cannot miss.
        continue;
      }
      bracket = std::move(cell);
      at_lower = std::move(at_point);
      at_upper = std::move(at_far_end);
      if (!root_is_above) std::swap(at_lower, at_upper);
      step_ = std::max(step_, 2 * step);
    }
    return std::nullopt;
  }

  std::shared_ptr<const DeferredRoot> deferred_;
  std::shared_ptr<const Polynomial> polynomial_;
  std::mutex mutex_;
  Location location_;
  Bits step_ = 2;
};

RealRoot::RealRoot(const Rational& value)
    : state_(std::make_shared<State>(std::make_shared<Polynomial>(Polynomial::with_root(value)),
                                     value)) {}

RealRoot::RealRoot(std::shared_ptr<const Polynomial> polynomial, Bracket isolating)
    : state_(std::make_shared<State>(std::move(polynomial), std::move(isolating))) {
  const Polynomial& p = state_->polynomial();
  if (p.degree() == 1) state_->settle(fraction(-p[0], p[1]));
}

RealRoot RealRoot::deferred_to(std::shared_ptr<const DeferredRoot> deferred) {
  RealRoot root;
  root.state_ = std::make_shared<State>(std::move(deferred));
  return root;
}

const Polynomial& RealRoot::polynomial() const { return state_->polynomial(); }

std::optional<Rational> RealRoot::known_rational() const {
  if (state_->deferred() != nullptr) return std::nullopt;
  State::Location location = state_->location();
  if (auto* value = std::get_if<Rational>(&location)) return std::move(*value);
  return std::nullopt;
}

std::optional<Rational> RealRoot::find_rational() const {
  // A rational root is a multiple of 1 / leading coefficient. A narrower bracket holds only one.
  const Integer denominator = abs(polynomial().leading());
  State::Location location = state_->refined(bit_length(denominator));
  if (auto* value = std::get_if<Rational>(&location)) return std::move(*value);
  const Bracket& bracket = std::get<Bracket>(location);
  Rational candidate = fraction((bracket.upper * denominator) >> bracket.shift, denominator);
  if (compare(*this, candidate) != 0) return std::nullopt;
  state_->settle(candidate);
  return candidate;
}

Interval RealRoot::enclose(Bits bits) const {
  if (const DeferredRoot* deferred = state_->deferred()) {
    if (auto range = deferred->enclose(bits)) return *std::move(range);
  }
  constexpr Bits guard_bits = 40;
  const State::Location location = state_->refined(bits);
  if (const auto* value = std::get_if<Rational>(&location)) {
    return {*value, bit_length(floor_of(*value)) + bits + guard_bits};
  }
  const auto& bracket = std::get<Bracket>(location);
  const Bits whole_bits = bit_length(bracket.lower >> bracket.shift);
  return {bracket.lower, bracket.upper, bracket.shift, whole_bits + bits + guard_bits};
}

bool RealRoot::is_root_of(const Polynomial& other) const {
  const State::Location location = state_->location();
  if (const auto* value = std::get_if<Rational>(&location)) return other.sign_at(*value) == 0;
  // A factor of the polynomial has this simple root in the bracket, or no root there.
  const auto& bracket = std::get<Bracket>(location);
  const Polynomial common = gcd(polynomial(), other);
  return sgn(common.scaled_value(bracket.lower, bracket.shift)) !=
         sgn(common.scaled_value(bracket.upper, bracket.shift));
}

int RealRoot::sign_of(const Polynomial& other) const {
  for (Bits bits = first_precision;; bits *= 2) {
    if (const auto value = known_rational()) return other.sign_at(*value);
    if (const auto sign = other(enclose(bits)).sign()) return *sign;
    if (bits == first_precision && is_root_of(other)) return 0;
  }
}

int compare(const RealRoot& left, const Rational& right) {
  if (left.state_->deferred() != nullptr) {
    const Interval range = left.enclose(first_precision);
    if (const auto sign = (range - Interval(right, range.precision())).sign()) return *sign;
  }
  const RealRoot::State::Location location = left.state_->location();
  if (const auto* value = std::get_if<Rational>(&location)) return sign_of(cmp(*value, right));
  const auto& bracket = std::get<Bracket>(location);
  if (right <= bracket.lower_bound()) return 1;
  if (right >= bracket.upper_bound()) return -1;
  const Polynomial& p = left.polynomial();
  return p.sign_at(right) * sgn(p.scaled_value(bracket.lower, bracket.shift));
}

int compare(const RealRoot& left, const RealRoot& right) {
  if (left.state_ == right.state_) return 0;
  if (left.state_->deferred() != nullptr || right.state_->deferred() != nullptr) {
    // Coordinates that are doubles can bring two roots within some 2^-6000 of each other.
    for (Bits bits = first_precision; bits <= 128 * first_precision; bits *= 2) {
      if (const auto sign = (left.enclose(bits) - right.enclose(bits)).sign()) return *sign;
    }
  }
  if (const auto value = left.known_rational()) return -compare(right, *value);
  const RealRoot::State::Location location = right.state_->location();
  if (const auto* value = std::get_if<Rational>(&location)) return compare(left, *value);
  const auto& bracket = std::get<Bracket>(location);
  if (compare(left, bracket.lower_bound()) <= 0) return -1;
  if (compare(left, bracket.upper_bound()) >= 0) return 1;
  // Within its bracket, the right root's polynomial changes sign at that root alone.
  const Polynomial& p = right.polynomial();
  return left.sign_of(p) * sgn(p.scaled_value(bracket.upper, bracket.shift));
}

Rational rational_between(const RealRoot& lower, const RealRoot& upper) {
  for (Bits bits = 4;; bits *= 2) {
    Rational candidate = dyadic(floor_of(lower.enclose(bits).upper() << bits) + 1, bits);
    if (compare(upper, candidate) > 0) return candidate;
  }
}

}  // namespace truecurve::detail
