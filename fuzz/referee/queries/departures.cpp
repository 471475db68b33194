#include "fuzz/referee/queries/departures.hpp"

#include <algorithm>
#include <array>

#include "fuzz/referee/queries/values.hpp"
#include "tools/generators/numbers.hpp"

namespace truecurve::referee {
namespace {

/// Shortens the spoke to a parameter, if that is on it. Returns whether it was.
bool shorten(Spoke& spoke, const Root& at) {
  if (compare(at, spoke.from) != spoke.direction) return false;
  if (spoke.limit && compare(*spoke.limit, at) != spoke.direction) return false;
  spoke.limit = at;
  return true;
}

/// A place on the box. Its sides are 0 to 3, counter-clockwise from the right, and 4 is the part of
/// the right side below the point.
struct Exit {
  int side;
  Root along;
};

bool is_before(const Exit& a, const Exit& b) {
  if (a.side != b.side) return a.side < b.side;
  return compare(a.along, b.along) == (a.side == 1 || a.side == 2 ? 1 : -1);
}

std::optional<Exit> exit_of(Spoke spoke, const std::array<mpq_class, 4>& box, const Root& level) {
  std::optional<Exit> exit;
  for (int side = 0; side < 4; ++side) {
    const Span& span = *spoke.span;
    const Polynomial at_side = (side % 2 == 0 ? span.x : span.y).minus(box.at(side));
    for (const CountedRoot& at : real_roots(at_side, span.domain)) {
      if (!shorten(spoke, at.root)) continue;
      exit = Exit{side, root_of({side % 2 == 0 ? span.y : span.x, at.root}, at_side)};
    }
  }
  if (exit && exit->side == 0 && compare(exit->along, level) < 0) exit->side = 4;
  return exit;
}

}  // namespace

std::optional<Spoke> spoke_from(const Outline& outline, const Place& place, int direction,
                                const std::vector<Place>& events) {
  Place start = place;
  if (const auto& previous = outline[place.span].previous;
      previous && direction < 0 && compare(place.at, 0) == 0) {
    start = {*previous, Root(mpq_class(1))};
  }
  const Span& span = outline[start.span];
  Spoke spoke{&span, start.at, std::nullopt, direction};
  const std::optional<mpq_class>& end = direction > 0 ? span.domain.upper : span.domain.lower;
  if (end && !shorten(spoke, Root(*end))) return std::nullopt;
  for (const Place& event : events) {
    if (event.span == start.span) shorten(spoke, event.at);
  }
  for (const Fraction& coordinate : {span.x, span.y}) {
    const Polynomial slope = derivative_of(coordinate).numerator;
    if (slope.empty()) continue;
    for (const CountedRoot& turn : real_roots(slope, span.domain)) shorten(spoke, turn.root);
  }
  return spoke;
}

std::vector<int> ranks_around(const ExactPoint& point, const std::vector<Spoke>& spokes) {
  std::vector<Exit> exits;
  for (int bits = 2; exits.size() < spokes.size(); bits *= 2) {
    const mpq_class margin = fuzz::power_of_two(-bits);
    const auto [left, right] = point.x.bounds(bits);
    const auto [bottom, top] = point.y.bounds(bits);
    const std::array<mpq_class, 4> box{right + margin, top + margin, left - margin,
                                       bottom - margin};
    exits.clear();
    for (const Spoke& spoke : spokes) {
      const std::optional<Exit> exit = exit_of(spoke, box, point.y);
      if (!exit) break;
      exits.push_back(*exit);
    }
  }
  std::vector<int> ranks;
  ranks.reserve(exits.size());
  for (const Exit& exit : exits) {
    ranks.push_back(static_cast<int>(
        std::ranges::count_if(exits, [&](const Exit& other) { return is_before(other, exit); })));
  }
  return ranks;
}

}  // namespace truecurve::referee
