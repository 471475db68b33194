#include "predicates/floating/rounding_watch.hpp"

namespace truecurve::detail {
namespace {

std::size_t& big_number_roundings() {
  thread_local std::size_t count = 0;
  return count;
}

}  // namespace

void note_big_number_rounding() noexcept { ++big_number_roundings(); }

RoundingWatch::RoundingWatch() noexcept : count_at_start_(big_number_roundings()) {}

bool RoundingWatch::needed_big_numbers() const noexcept {
  return big_number_roundings() != count_at_start_;
}

}  // namespace truecurve::detail
