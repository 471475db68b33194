#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>

namespace truecurve::fuzz {

/// Adds a value to a running hash.
constexpr std::uint64_t mixed(std::uint64_t hash, std::uint64_t value) {
  hash = (hash + value + 1) * 0x9e3779b97f4a7c15U;
  return hash ^ (hash >> 29U);
}

/// Bytes read as a series of choices. Once they run out every choice is 0, the simplest.
///
/// A case must not depend on the compiler, so no two choices are made in the arguments of one call
/// or the operands of one operator. Braced lists are safe: they are evaluated in order.
class Choices {
 public:
  explicit Choices(std::span<const std::uint8_t> bytes) : all_(bytes), rest_(bytes) {}

  /// From 0 to `count - 1`.
  std::uint64_t below(std::uint64_t count) {
    std::uint64_t value = 0;
    for (std::uint64_t left = count - 1; left != 0 && !rest_.empty(); left >>= 8U) {
      value = (value << 8U) | rest_.front();
      rest_ = rest_.subspan(1);
    }
    return noted(value % count);
  }

  /// Both bounds included.
  int between(int least, int most) { return least + static_cast<int>(below(most - least + 1)); }
  /// From `-most` to `most`.
  int around_zero(int most) {
    const int index = between(0, 2 * most);
    return index % 2 == 0 ? -index / 2 : (index + 1) / 2;
  }
  bool one_in(int count) { return between(1, count) == count; }

  template <class Value>
  Value among(std::initializer_list<Value> values) {
    return values.begin()[below(values.size())];
  }

  /// True for one input in `count`, by a hash of all its bytes. A fuzzer cannot steer this, so
  /// costly work behind it keeps its share of a run.
  bool by_lot(std::uint64_t count) {
    std::uint64_t hash = ++lots_;
    for (const std::uint8_t byte : all_) hash = mixed(hash, byte);
    return noted(static_cast<std::uint64_t>(hash % count == 0)) != 0;
  }

  /// A hash of the choices made so far.
  [[nodiscard]] std::uint64_t fingerprint() const { return fingerprint_; }

 private:
  std::uint64_t noted(std::uint64_t choice) {
    fingerprint_ = mixed(fingerprint_, choice);
    return choice;
  }

  std::span<const std::uint8_t> all_;
  std::span<const std::uint8_t> rest_;
  std::uint64_t lots_ = 0;
  std::uint64_t fingerprint_ = 0;
};

}  // namespace truecurve::fuzz
