// What a `Contact` holds. It is here only so that results need no heap.
#pragma once

#include <array>
#include <atomic>
#include <bit>
#include <cmath>
#include <cstdint>
#include <memory>
#include <utility>

#include "truecurve/curve.hpp"
#include "truecurve/detail/place.hpp"

namespace truecurve::detail {

struct ExactSolution;

/// An isolated solution on a pair of spans. Without `exact`, no other solution lies in its bounds.
struct Solution {
  static constexpr int unknown_multiplicity = 0;
  static constexpr int infinite_multiplicity = -1;

  Place on_a;
  Place on_b;
  int multiplicity = unknown_multiplicity;
  std::shared_ptr<const ExactSolution> exact;
};

/// The bits of a double that is worked out on first use. Threads that race store the same value.
class Memo {
 public:
  static constexpr std::uint64_t empty = ~std::uint64_t{0};

  Memo() = default;
  /// NaN leaves it empty.
  explicit Memo(double value) noexcept
      : bits_(std::isnan(value) ? empty : std::bit_cast<std::uint64_t>(value)) {}
  ~Memo() = default;
  Memo(const Memo& other) noexcept : bits_(other.load()) {}
  Memo(Memo&& other) noexcept : bits_(other.load()) {}
  Memo& operator=(const Memo& other) noexcept {
    if (this != &other) store(other.load());
    return *this;
  }
  Memo& operator=(Memo&& other) noexcept { return *this = other; }

  [[nodiscard]] std::uint64_t load() const noexcept {
    return bits_.load(std::memory_order_relaxed);
  }
  void store(std::uint64_t bits) const noexcept { bits_.store(bits, std::memory_order_relaxed); }

 private:
  mutable std::atomic<std::uint64_t> bits_ = empty;
};

struct ContactRecord {
  // With constructors, compilers do not first clear the whole record.
  ContactRecord(Curve first, Curve second, Solution found)
      : a(std::move(first)), b(std::move(second)), solution(std::move(found)) {}
  // NOLINTNEXTLINE(modernize-pass-by-value): moving an inline curve copies it again.
  ContactRecord(const Curve& first, const Curve& second, const Place& on_a, const Place& on_b,
                int multiplicity, const std::array<double, 4>& values)
      : a(first),
        b(second),
        solution{on_a, on_b, multiplicity, nullptr},
        rounded{Memo(values[0]), Memo(values[1]), Memo(values[2]), Memo(values[3])} {}

  Curve a;
  Curve b;
  Solution solution;
  std::array<Memo, 4> rounded;  ///< s, t, x and y.
};

}  // namespace truecurve::detail
