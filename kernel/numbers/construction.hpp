// Numbers that a formula makes from others, and whose fractions are worked out only on demand.
//
// The formula is first evaluated in double-double balls. If those prove a result's nearest double,
// and that the result is not that double, they are all that a filter needs. Most other results are
// doubles that the formula reaches without rounding.
#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

#include "kernel/numbers/exact_double.hpp"
#include "kernel/numbers/number.hpp"

namespace truecurve::detail {

/// A number or a point in the arithmetic `T`: an enclosure of it, or exactly it.
template <class T>
T lifted(const Number& number) {
  if constexpr (std::is_same_v<T, UnreducedFraction>) {
    return to_fraction(number);
  } else if constexpr (std::is_same_v<T, DoubleDouble>) {
    return double_double_of(number);
  } else if constexpr (std::is_same_v<T, ExactDouble>) {
    return number.is_double() ? number.to_double() : ExactDouble::unknown();
  } else {
    return Ball(number.to_double(), safe_bound(roundoff * std::abs(number.to_double())));
  }
}
template <class T>
BasicVector<T> lifted(const Point& point) {
  return {lifted<T>(point.x), lifted<T>(point.y)};
}

/// How many constructions in a row wait behind a number or a point.
inline int depth_of(const Number& number) {
  const auto& big = Access::big(number);
  return big && big->source != nullptr ? big->source->depth() : 0;
}
inline int depth_of(const Point& point) { return std::max(depth_of(point.x), depth_of(point.y)); }

template <class Formula, std::size_t N, class... Inputs>
class Construction final : public FractionSource {
 public:
  using Fractions = std::array<UnreducedFraction, N>;

  Construction(int depth, const Formula& formula, const Inputs&... inputs)
      : FractionSource(depth), formula_(formula), inputs_(inputs...) {}
  Construction(const Construction&) = delete;
  Construction(Construction&&) = delete;
  Construction& operator=(const Construction&) = delete;
  Construction& operator=(Construction&&) = delete;
  ~Construction() override { const std::unique_ptr<const Fractions> owned(known_.load()); }

  /// Threads that ask at once may each work them out, and all then use the first's.
  [[nodiscard]] UnreducedFraction fraction(std::uint32_t index) const override {
    const Fractions* known = known_.load(std::memory_order_acquire);
    if (known == nullptr) {
      const auto evaluate = [this](const Inputs&... inputs) {
        return formula_(lifted<UnreducedFraction>(inputs)...);
      };
      auto made = std::make_unique<const Fractions>(std::apply(evaluate, inputs_));
      if (known_.compare_exchange_strong(known, made.get())) known = made.release();
    }
    return (*known)[index];
  }

  /// Result `index` of `construction`.
  static Number result(const std::shared_ptr<Construction>& construction, std::uint32_t index,
                       const RoundedEnclosure& rounded) {
    BigNumber& big = construction->results_[index];
    big = {rounded.remainder, rounded.radius, construction.get(), {}, index};
    Number number = rounded.nearest;
    Access::big(number) = {construction, &big};
#if defined(TRUECURVE_CHECK_BOUNDS)
    check_bound(Approx(big.remainder, to_rational(number) - Rational(rounded.nearest)), big.radius);
#endif
    return number;
  }

 private:
  Formula formula_;
  std::tuple<Inputs...> inputs_;
  std::array<BigNumber, N> results_;
  mutable std::atomic<const Fractions*> known_ = nullptr;
};

/// Inlined throughout, the formula's independent steps overlap.
template <class Formula, class... Inputs>
[[gnu::flatten]] auto enclosures_of(const Formula& formula, const Inputs&... inputs) {
  return formula(lifted<DoubleDouble>(inputs)...);
}

/// The results of `formula(inputs...)`, exactly. Each input is a `Number` or a `Point`. The formula
/// takes them in any arithmetic, and returns an array. It is kept, so it must refer to nothing.
template <class Formula, class... Inputs>
auto construct(const Formula& formula, const Inputs&... inputs) {
  // Working a number out, or freeing it, recurses this deep. An arc and its spans take 2.
  constexpr int max_depth = 4;
  const auto enclosures = enclosures_of(formula, inputs...);
  constexpr std::size_t count = std::tuple_size_v<decltype(enclosures)>;
  const int depth = 1 + std::max({depth_of(inputs)...});
  using Made = Construction<Formula, count, Inputs...>;
  std::shared_ptr<Made> construction;
  std::optional<decltype(formula(lifted<ExactDouble>(inputs)...))> doubles;
  std::optional<typename Made::Fractions> fractions;
  std::array<Number, count> results;
  for (std::uint32_t i = 0; i < count; ++i) {
    const RoundedEnclosure rounded = rounded_enclosure(enclosures[i]).value_or(RoundedEnclosure{});
    if (depth <= max_depth && std::abs(rounded.remainder) > rounded.radius) {
      if (!construction) construction = std::make_shared<Made>(depth, formula, inputs...);
      results[i] = Made::result(construction, i, rounded);
      continue;
    }
    if (!doubles) doubles = formula(lifted<ExactDouble>(inputs)...);
    if ((*doubles)[i].is_known()) {
      results[i] = (*doubles)[i].value();
      continue;
    }
    if (!fractions) fractions = formula(lifted<UnreducedFraction>(inputs)...);
    results[i] = to_number((*fractions)[i]);
  }
  return results;
}

}  // namespace truecurve::detail
