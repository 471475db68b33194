// The predicates, on the contacts of pairs that are built to share points and tangents.
#include <algorithm>
#include <array>
#include <numeric>

#include "fuzz/queries/checks.hpp"
#include "fuzz/queries/judging.hpp"
#include "fuzz/referee/queries/departures.hpp"
#include "tools/generators/curve_pairs.hpp"

namespace truecurve::fuzz {
namespace {

using referee::ExactPoint;
using referee::Outline;
using referee::Place;

/// The contacts of two curves, by the referee and by the kernel.
class JudgedPair {
 public:
  JudgedPair(const RawCurve& a, const RawCurve& b)
      : raw_{a, b},
        outlines_{referee::outline_of(a), referee::outline_of(b)},
        truth_(referee::intersect(outlines_[0], outlines_[1])) {}

  [[nodiscard]] std::size_t size() const { return truth_.contacts.size(); }
  [[nodiscard]] const Outline& outline(std::size_t side) const { return outlines_.at(side); }

  [[nodiscard]] const Place& place(std::size_t index, std::size_t side) const {
    return place_on(truth_.contacts.at(index).where, side);
  }

  /// A new one each time, so that no check gains from what an earlier one worked out.
  [[nodiscard]] CurvePoint claimed(std::size_t index, std::size_t side,
                                   const Options& options) const {
    const Intersections found = intersect(to_kernel(raw_[0]), to_kernel(raw_[1]), options);
    require(found.points().size() == size(), std::to_string(size()) + " contacts");
    return side == 0 ? found.points()[index].on_a() : found.points()[index].on_b();
  }

  [[nodiscard]] ExactPoint point(std::size_t index) const {
    const Place& at = place(index, 0);
    const referee::Span& span = outline(0)[at.span];
    const CurvePoint found = claimed(index, 0, {});
    return {certified({span.x, at.at}, found.exact_x()),
            certified({span.y, at.at}, found.exact_y())};
  }

  /// Where one curve meets the other, or itself.
  [[nodiscard]] std::vector<Place> events(std::size_t side) const {
    std::vector<Place> places;
    add_events(truth_, side, places);
    add_events(referee::intersect(outline(side), outline(side)), 0, places);
    return places;
  }

 private:
  static const Place& place_on(const referee::Meeting& meeting, std::size_t side) {
    return side == 0 ? meeting.on_a : meeting.on_b;
  }

  static void add_events(const referee::Intersections& found, std::size_t side,
                         std::vector<Place>& places) {
    for (const referee::Contact& each : found.contacts)
      places.push_back(place_on(each.where, side));
    for (const referee::Overlap& overlap : found.overlaps) {
      for (const auto& end : {overlap.from, overlap.to}) {
        if (end) places.push_back(place_on(*end, side));
      }
    }
  }

  std::array<RawCurve, 2> raw_;
  std::array<Outline, 2> outlines_;
  referee::Intersections truth_;
};

/// A determinant that 2,048 bits do not tell from zero is taken as zero.
int orientation_of(const std::array<ExactPoint, 3>& points) {
  for (int bits = 32; bits <= 2048; bits *= 4) {
    std::array<Vec, 3> corners;
    mpq_class error;
    for (std::size_t i = 0; i < 3; ++i) {
      const auto [left, right] = points.at(i).x.bounds(bits);
      const auto [bottom, top] = points.at(i).y.bounds(bits);
      corners.at(i) = {left, bottom};
      error += (right - left) + (top - bottom);
    }
    const Vec u = corners[1] - corners[0];
    const Vec v = corners[2] - corners[0];
    const mpq_class area = cross(u, v);
    if (abs(area) > error * (abs(u.x) + abs(u.y) + abs(v.x) + abs(v.y) + 2 * error)) {
      return sgn(area);
    }
  }
  return 0;
}

struct Pick {
  const JudgedPair* pair;
  std::size_t index;
  std::size_t side;
};

void check_three(const std::array<Pick, 3>& picks) {
  const std::array points{picks[0].pair->point(picks[0].index),
                          picks[1].pair->point(picks[1].index),
                          picks[2].pair->point(picks[2].index)};
  const int x = compare(points[0].x, points[1].x);
  const int y = compare(points[0].y, points[1].y);
  const int turn = orientation_of(points);
  const int along =
      compare(picks[0].pair->place(picks[0].index, 0), picks[1].pair->place(picks[1].index, 0));
  from_each_stage([&](const Options& options) {
    const auto claimed = [&](std::size_t i, bool on_a = false) {
      return picks.at(i).pair->claimed(picks.at(i).index, on_a ? 0 : picks.at(i).side, options);
    };
    require(compare_x(claimed(0), claimed(1), options) == (x <=> 0), "the true order in x");
    require(compare_y(claimed(0), claimed(1), options) == (y <=> 0), "the true order in y");
    require(same_point(claimed(0), claimed(1), options) == (x == 0 && y == 0), "true equality");
    require(compare_along(claimed(0, true), claimed(1, true), options) == (along <=> 0),
            "the true order along a");
    require(static_cast<int>(orientation(claimed(0), claimed(1), claimed(2), options)) == turn,
            "the true orientation");
  });
  tally("compare: triples of contacts");
  if (x == 0 && y == 0 && picks[0].pair != picks[1].pair) tally("compare: equal, from two pairs");
  if (turn == 0) tally("compare: collinear");
}

/// A curve that meets the first where the second does, or in line with those points.
RawCurve draw_third(Choices& choices, const CurvePair& pair) {
  const int form = choices.between(0, 3);
  if (form == 0) return reversed(pair.b).value_or(pair.b);
  const Outline outline = referee::outline_of(choices.one_in(2) ? pair.a : pair.b);
  const referee::Span& span = outline[choices.below(outline.size())];
  const Vec from = span.at(draw_parameter(choices));
  Vec to = span.at(draw_parameter(choices));
  if (form == 1 || to == from) to = from + choices.among({Vec{1, 0}, Vec{0, 1}, Vec{1, 1}});
  RawBezier third{{from, to}, {}, Extent::line};
  // Straight, but not of degree 1, so that it is not plainly a line.
  if (form == 3) third = {{from * 2 - to, from, to * 3 - from * 2}};
  return third;
}

CurveSide side_from_ranks(int departure, int forward, int backward) {
  if (departure == forward || departure == backward) return CurveSide::along;
  const bool is_between = (forward < departure) == (departure < backward);
  return is_between == (forward < backward) ? CurveSide::left : CurveSide::right;
}

/// The spokes are numbered 2 * side, and one more for the backward one.
Departure departure_of(const JudgedPair& pair, std::size_t index, std::size_t spoke,
                       const Options& options) {
  return {pair.claimed(index, spoke / 2, options),
          spoke % 2 == 0 ? Direction::forward : Direction::backward};
}

using Ranks = std::array<std::optional<int>, 4>;

Ranks ranks_at(const JudgedPair& pair, std::size_t index) {
  std::vector<referee::Spoke> spokes;
  std::vector<std::size_t> numbers;
  for (const std::size_t side : {0, 1}) {
    const std::vector<Place> events = pair.events(side);
    for (const std::size_t back : {0, 1}) {
      const auto spoke = referee::spoke_from(pair.outline(side), pair.place(index, side),
                                             back == 0 ? 1 : -1, events);
      if (!spoke) continue;
      spokes.push_back(*spoke);
      numbers.push_back((2 * side) + back);
    }
  }
  const std::vector<int> found = referee::ranks_around(pair.point(index), spokes);
  Ranks ranks;
  for (std::size_t i = 0; i < numbers.size(); ++i) ranks.at(numbers[i]) = found[i];
  return ranks;
}

void check_order(const JudgedPair& pair, std::size_t index, const Ranks& ranks,
                 const Options& options) {
  std::vector<Departure> departures;
  std::vector<int> known;
  for (std::size_t spoke = 0; spoke < ranks.size(); ++spoke) {
    const Departure departure = departure_of(pair, index, spoke, options);
    if (const std::optional<int>& rank = ranks.at(spoke)) {
      departures.push_back(departure);
      known.push_back(*rank);
    } else {
      require_refusal([&] { order_around({&departure, 1}, options); }, "leaving past an end");
    }
  }
  std::vector<std::size_t> order(known.size());
  std::iota(order.begin(), order.end(), 0U);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return known[i]; });
  require(order_around(departures, options) == order, "the true order round the point");
  for (std::size_t i = 1; i < known.size(); ++i) {
    require(
        compare_around(departures[i - 1], departures[i], options) == (known[i - 1] <=> known[i]),
        "the true order of two departures");
  }
}

void check_sides(const JudgedPair& pair, std::size_t index, const Ranks& ranks,
                 const Options& options) {
  for (const std::size_t side : {0, 1}) {
    const std::optional<int>& forward = ranks.at(2 * side);
    const std::optional<int>& backward = ranks.at((2 * side) + 1);
    for (std::size_t spoke = 0; spoke < ranks.size(); ++spoke) {
      const std::optional<int>& rank = ranks.at(spoke);
      if (!rank) continue;
      const auto claim = [&] {
        return side_of(pair.claimed(index, side, options),
                       departure_of(pair, index, spoke, options), options);
      };
      if (forward && backward && *forward != *backward) {
        require(claim() == side_from_ranks(*rank, *forward, *backward), "the true side");
      } else {
        require_refusal(claim, "a curve that has no two sides");
      }
    }
  }
}

}  // namespace

void check_comparisons(Choices& choices, const Budget& budget) {
  const CurvePair pair = draw_pair(choices, budget);
  const RawCurve third = draw_third(choices, pair);
  std::array<std::uint64_t, 3> lots{};
  for (std::uint64_t& lot : lots) lot = choices.below(256);
  judge(choices, "compare",
        member("a", to_json(pair.a)) + member("b", to_json(pair.b)) + member("c", to_json(third)),
        [&] {
          const std::array pairs{JudgedPair(pair.a, pair.b), JudgedPair(pair.a, third)};
          std::vector<Pick> all;
          for (const JudgedPair& each : pairs) {
            for (std::size_t i = 0; i < 2 * each.size(); ++i) all.push_back({&each, i / 2, i % 2});
          }
          if (all.size() < 4) return;
          // Distinct contacts, as far as there are any.
          const auto pick = [&](std::size_t i) {
            return all[(((lots[0] / 2) + (i * (1 + (lots[1] / 128)))) * 2 + (lots.at(i) % 2)) %
                       all.size()];
          };
          check_three({pick(0), pick(1), pick(2)});
        });
}

void check_departures(Choices& choices, const Budget& budget) {
  const CurvePair drawn = draw_pair(choices, budget);
  const std::uint64_t lot = choices.below(16);
  judge(choices, "order_around", member("a", to_json(drawn.a)) + member("b", to_json(drawn.b)),
        [&] {
          const JudgedPair pair(drawn.a, drawn.b);
          if (pair.size() == 0) return;
          const std::size_t index = lot % pair.size();
          const Ranks ranks = ranks_at(pair, index);
          from_each_stage([&](const Options& options) {
            check_order(pair, index, ranks, options);
            check_sides(pair, index, ranks, options);
          });
          tally("order_around and side: contacts");
        });
}

}  // namespace truecurve::fuzz
