// Answers are rounded when they are read, after their query has reported its stage. This tells
// `--stats` and the benchmark what that reading needed.
#pragma once

#include <cstddef>

namespace truecurve::detail {

/// Called wherever rounding gives up on fixed precision, and turns to GMP or MPFR.
void note_big_number_rounding() noexcept;

/// Watches its own thread, from its construction on.
class RoundingWatch {
 public:
  RoundingWatch() noexcept;
  [[nodiscard]] bool needed_big_numbers() const noexcept;

 private:
  std::size_t count_at_start_;
};

}  // namespace truecurve::detail
