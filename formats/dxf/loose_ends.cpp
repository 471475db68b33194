#include "formats/dxf/loose_ends.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>
#include <optional>
#include <utility>

#include "formats/dxf/numbers.hpp"
#include "formats/dxf/units.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::formats::dxf {
namespace {

/// A spatial grid of junctions, with cells twice as wide as the search radius. Only junctions
/// further apart than that radius are added, so a cell holds few, unless doubles cannot resolve the
/// radius.
class Grid {
 public:
  Grid(std::span<const Junction> junctions, double radius)
      : junctions_(junctions), width_(std::max(2 * radius, std::numeric_limits<double>::min())) {}

  void add(std::size_t index) { cells_.emplace(cell_of(index), index); }

  void remove(std::size_t index) {
    auto entry = cells_.lower_bound(cell_of(index));
    while (entry->second != index) ++entry;
    cells_.erase(entry);
  }

  /// The junctions in the nine cells round this one.
  [[nodiscard]] std::vector<std::size_t> near(std::size_t index) const {
    constexpr std::size_t most_in_a_column = 64;
    const auto [x, y] = cell_of(index);
    std::vector<std::size_t> found;
    for (const double column : {x - 1, x, x + 1}) {
      const std::size_t most = found.size() + most_in_a_column;
      const Cell last{column, y + 1};
      for (auto entry = cells_.lower_bound({column, y - 1});
           entry != cells_.end() && entry->first <= last && found.size() < most; ++entry) {
        found.push_back(entry->second);
      }
    }
    return found;
  }

 private:
  using Cell = std::pair<double, double>;

  [[nodiscard]] Cell cell_of(std::size_t index) const {
    const Point& point = junctions_[index].point;
    return {std::floor(point.x.to_double() / width_), std::floor(point.y.to_double() / width_)};
  }

  std::span<const Junction> junctions_;
  double width_;
  std::multimap<Cell, std::size_t> cells_;
};

class Gatherer {
 public:
  Gatherer(std::span<const Junction> junctions, const Number& tolerance)
      : junctions_(junctions),
        tolerance_(std::min<Number>(tolerance, std::numeric_limits<double>::max() / 4)),
        targets_(junctions.size()) {
    std::iota(targets_.begin(), targets_.end(), std::size_t{0});
    for (std::size_t i = 0; i < junctions.size(); ++i) {
      if (junctions[i].is_loose) loose_.push_back(i);
    }
  }

  std::vector<std::size_t> run(Leftovers leftovers) && {
    // Growing the search radius by steps pairs the nearest ends first, without listing all pairs
    // within the tolerance.
    constexpr int finest = -48;
    for (int exponent = finest; exponent <= 0; exponent += 2) {
      pair_within(tolerance_ * std::ldexp(1.0, exponent));
    }
    if (leftovers == Leftovers::attach) attach_leftovers();
    return std::move(targets_);
  }

 private:
  struct Candidate {
    std::size_t index = 0;
    double distance = 0;
  };

  /// Replaces `best` by `candidate` if that is nearer to the junction `to`, and within `radius` of
  /// it.
  void offer(std::size_t to, std::size_t candidate, const Number& radius,
             std::optional<Candidate>& best) const {
    const Point& a = junctions_[to].point;
    const Point& b = junctions_[candidate].point;
    if (to == candidate || !is_within(a, b, radius)) return;
    const double gap = distance(a, b);
    if (!best || gap < best->distance) best = Candidate{.index = candidate, .distance = gap};
  }

  void pair_within(const Number& radius) {
    Grid waiting(junctions_, radius.to_double());
    std::vector<bool> paired(junctions_.size());
    for (const std::size_t end : loose_) {
      detail::frequent_checkpoint();
      std::optional<Candidate> partner;
      for (const std::size_t other : waiting.near(end)) offer(end, other, radius, partner);
      if (!partner) {
        waiting.add(end);
        continue;
      }
      const std::size_t earlier = partner->index;
      waiting.remove(earlier);
      paired[end] = paired[earlier] = true;
      const bool later_stays = junctions_[end].is_firm && !junctions_[earlier].is_firm;
      targets_[end] = targets_[earlier] = later_stays ? end : earlier;
    }
    std::erase_if(loose_, [&](std::size_t end) { return paired[end]; });
  }

  void attach_leftovers() {
    if (loose_.empty()) return;
    Grid leftovers(junctions_, tolerance_.to_double());
    for (const std::size_t end : loose_) leftovers.add(end);
    std::vector<std::optional<Candidate>> nearest(junctions_.size());
    for (std::size_t other = 0; other < junctions_.size(); ++other) {
      if (std::ranges::binary_search(loose_, other)) continue;
      for (const std::size_t end : leftovers.near(other)) {
        offer(end, other, tolerance_, nearest[end]);
      }
    }
    for (const std::size_t end : loose_) {
      if (const auto& found = nearest[end]) targets_[end] = targets_[found->index];
    }
  }

  std::span<const Junction> junctions_;
  Number tolerance_;
  std::vector<std::size_t> targets_;
  std::vector<std::size_t> loose_;  // The unpaired junctions' indices, increasing.
};

}  // namespace

Number least_join_tolerance(double size, std::string_view unit) {
  const double most = 0.01 / millimetres_in(unit).to_double();
  return Number::parse(fmt::format("{:.0e}", std::min(most, size / 10'000)));
}

std::vector<std::size_t> gather(std::span<const Junction> junctions, const Number& tolerance,
                                Leftovers leftovers) {
  return Gatherer(junctions, tolerance).run(leftovers);
}

}  // namespace truecurve::formats::dxf
