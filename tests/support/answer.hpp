// Results as plain values that can be compared and printed.
#pragma once

#include <array>
#include <iosfwd>
#include <span>
#include <stdexcept>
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

Answer answer_of(std::span<const Contact> points, const std::vector<Overlap>& overlaps);
inline Answer answer_of(const Intersections& result) {
  return answer_of(result.points(), result.overlaps());
}
Answer sorted(Answer answer);
/// What swapping the operands must give, up to order.
Answer mirrored(Answer answer);

/// The answer, after checking that every starting stage gives it and that swapping the operands
/// mirrors it. Throws if not.
Answer agreed_answer(const Curve& a, const Curve& b);

/// The result of `query(options)`, after checking that every starting stage gives it.
template <class Query>
auto agreed(const Query& query) {
  auto result = query(Options{});
  if (query(Options{Stage::interval}) != result || query(Options{Stage::exact}) != result) {
    throw std::runtime_error("the stages disagree");
  }
  return result;
}

/// The last stage that `query(options)` needs.
template <class Query>
Stage stage_of(const Query& query) {
  Stage last = Stage::filter;
  static_cast<void>(query(Options{Stage::filter, &last}));
  return last;
}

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
