// Real algebraic numbers.
#pragma once

#include <memory>
#include <optional>

#include "predicates/floating/rounding.hpp"
#include "predicates/polynomial/polynomial.hpp"
#include "predicates/roots/bracket.hpp"

namespace truecurve::detail {

class RealRoot;

/// A root that is enclosed without its polynomial, which is dear and seldom needed.
class DeferredRoot {
 public:
  DeferredRoot() = default;
  DeferredRoot(const DeferredRoot&) = delete;
  DeferredRoot(DeferredRoot&&) = delete;
  DeferredRoot& operator=(const DeferredRoot&) = delete;
  DeferredRoot& operator=(DeferredRoot&&) = delete;
  virtual ~DeferredRoot() = default;

  /// No wider than 2^-bits, or nothing if that needs the polynomial.
  [[nodiscard]] virtual std::optional<Interval> enclose(Bits bits) const = 0;
  [[nodiscard]] virtual RealRoot exact() const = 0;
};

/// A real root of an integer polynomial. Copies share their refinement, under a lock.
class RealRoot {
 public:
  explicit RealRoot(const Rational& value);
  /// The one root in `isolating` of a square-free polynomial that is not zero at its ends.
  RealRoot(std::shared_ptr<const Polynomial> polynomial, Bracket isolating);
  static RealRoot deferred_to(std::shared_ptr<const DeferredRoot> deferred);

  /// Square-free, but not always irreducible.
  [[nodiscard]] const Polynomial& polynomial() const;
  /// The value, if it is already known to be rational.
  [[nodiscard]] std::optional<Rational> known_rational() const;
  /// The value, exactly if it is rational.
  [[nodiscard]] std::optional<Rational> find_rational() const;
  /// An enclosure that shrinks as 2^-bits.
  [[nodiscard]] Interval enclose(Bits bits) const;

  [[nodiscard]] bool is_root_of(const Polynomial& other) const;
  /// The sign of `other` here.
  [[nodiscard]] int sign_of(const Polynomial& other) const;

  /// The sign of `left - right`.
  friend int compare(const RealRoot& left, const Rational& right);
  friend int compare(const RealRoot& left, const RealRoot& right);

 private:
  RealRoot() = default;

  class State;
  std::shared_ptr<State> state_;
};

int compare(const RealRoot& left, const Rational& right);
int compare(const RealRoot& left, const RealRoot& right);

/// A rational number strictly between two roots, of which `lower` is the smaller.
Rational rational_between(const RealRoot& lower, const RealRoot& upper);

}  // namespace truecurve::detail
