// Results as plain values that can be compared and printed.
#pragma once

#include <array>
#include <iosfwd>
#include <string>
#include <vector>

#include "truecurve/truecurve.hpp"

namespace truecurve::testing {

struct Hit {
  double s = 0;
  double t = 0;
  double x = 0;
  double y = 0;
  ContactKind kind = ContactKind::cross;
  int multiplicity = 1;  ///< 0 where it is not finite.
  std::size_t a_piece = 0;
  std::size_t b_piece = 0;

  friend auto operator<=>(const Hit&, const Hit&) = default;
};

struct Shared {
  std::array<double, 2> s{};
  std::array<double, 2> t{};
  bool same_direction = true;
  std::size_t a_piece = 0;
  std::size_t b_piece = 0;

  friend auto operator<=>(const Shared&, const Shared&) = default;
};

struct Answer {
  std::vector<Hit> points{};
  std::vector<Shared> overlaps{};

  friend bool operator==(const Answer&, const Answer&) = default;
};

std::ostream& operator<<(std::ostream& out, const Answer& answer);

Answer answer_of(const Intersections& result);
Answer sorted(Answer answer);
/// What swapping the operands must give, up to order.
Answer mirrored(Answer answer);

/// The answer, after checking that every starting stage gives it and that swapping the operands
/// mirrors it. Throws if not.
Answer agreed_answer(const Curve& a, const Curve& b);

/// Whether `action` throws an `Error` with this code, whose message holds `words`.
template <class Action>
bool is_refused(const Action& action, ErrorCode code, const std::string& words) {
  try {
    static_cast<void>(action());
  } catch (const Error& error) {
    return error.code() == code && std::string(error.what()).find(words) != std::string::npos;
  }
  return false;
}

}  // namespace truecurve::testing
