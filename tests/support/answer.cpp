#include "tests/support/answer.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>
#include <utility>

namespace truecurve::testing {
namespace {

void require_equal(const Answer& found, const Answer& expected, const char* change) {
  if (found == expected) return;
  std::ostringstream message;
  message << change << " gave " << found << " in place of " << expected;
  throw std::runtime_error(message.str());
}

bool holds(const Enclosure& bounds, double value) {
  return bounds.lower <= value && value <= bounds.upper;
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const Answer& answer) {
  constexpr std::array kinds{"cross", "touch", "end"};
  out.precision(17);
  out << '{';
  for (const Hit& hit : answer.points) {
    out << "\n  s " << hit.s << " t " << hit.t << " at " << hit.x << ' ' << hit.y << ' '
        << kinds.at(static_cast<std::size_t>(hit.kind)) << " x" << hit.multiplicity << " pieces "
        << hit.a_piece << ' ' << hit.b_piece;
  }
  for (const Shared& shared : answer.overlaps) {
    out << "\n  s " << shared.s[0] << ".." << shared.s[1] << " t " << shared.t[0] << ".."
        << shared.t[1] << (shared.same_direction ? " with" : " against") << " pieces "
        << shared.a_piece << ' ' << shared.b_piece;
  }
  return out << '}';
}

Answer answer_of(std::span<const Contact> points, const std::vector<Overlap>& overlaps) {
  Answer answer;
  for (const Contact& hit : points) {
    if (!holds(hit.s_enclosure(), hit.s()) || !holds(hit.t_enclosure(), hit.t())) {
      throw std::runtime_error("a parameter is outside its enclosure");
    }
    answer.points.push_back({hit.s(), hit.t(), hit.point().x, hit.point().y, hit.kind(),
                             hit.multiplicity().value_or(0), hit.a_piece(), hit.b_piece()});
  }
  for (const Overlap& overlap : overlaps) {
    answer.overlaps.push_back(
        {overlap.s(), overlap.t(), overlap.same_direction(), overlap.a_piece(), overlap.b_piece()});
  }
  return answer;
}

Answer sorted(Answer answer) {
  std::ranges::sort(answer.points);
  std::ranges::sort(answer.overlaps);
  return answer;
}

Answer mirrored(Answer answer) {
  for (Hit& hit : answer.points) {
    std::swap(hit.s, hit.t);
    std::swap(hit.a_piece, hit.b_piece);
  }
  for (Shared& shared : answer.overlaps) {
    std::swap(shared.s, shared.t);
    std::swap(shared.a_piece, shared.b_piece);
    if (shared.same_direction) continue;
    std::ranges::reverse(shared.s);
    std::ranges::reverse(shared.t);
  }
  return sorted(std::move(answer));
}

Answer agreed_answer(const Curve& a, const Curve& b) {
  Answer answer = answer_of(intersect(a, b));
  require_equal(answer_of(intersect(a, b, {Stage::interval})), answer, "the interval stage");
  require_equal(answer_of(intersect(a, b, {Stage::exact})), answer, "the exact stage");
  require_equal(mirrored(answer_of(intersect(b, a))), sorted(answer), "swapping");
  return answer;
}

}  // namespace truecurve::testing
