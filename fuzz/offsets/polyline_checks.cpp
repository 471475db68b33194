// SVG defines a stroke as a union of simple shapes. For a polyline they are convex.
#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>

#include "formats/text/double_text.hpp"
#include "fuzz/offsets/offset_checks.hpp"
#include "fuzz/support/harness.hpp"

namespace truecurve::fuzz {
namespace {

using Planar = std::complex<double>;
using Polyline = std::vector<Planar>;

constexpr double far_away = std::numeric_limits<double>::infinity();

double along(Planar a, Planar b) { return (std::conj(a) * b).real(); }
Planar direction_of(Planar vector) { return vector / std::abs(vector); }

/// The points within `radius` of `vertex` that are also in every half plane.
struct ConvexPiece {
  struct Side {
    Planar outward;
    double limit;
  };
  Planar vertex;
  std::vector<Side> sides;
  double radius = far_away;

  /// Positive inside. Its size is at most the distance to the outline.
  [[nodiscard]] double depth(Planar point) const {
    double least = radius - std::abs(point - vertex);
    for (const Side& side : sides)
      least = std::min(least, side.limit - along(side.outward, point - vertex));
    return least;
  }
};

class StrokeModel {
 public:
  StrokeModel(const OffsetCase& drawn, bool has_both_sides)
      : style_(drawn.style), r_(std::abs(drawn.distance)), has_both_sides_(has_both_sides) {}

  /// The band is on the right.
  void add(Polyline line, bool is_closed, Planar heading = 1) {
    line.erase(std::ranges::unique(line).begin(), line.end());
    std::vector<Planar> headings;
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
      const Planar ahead = headings.emplace_back(direction_of(line[i + 1] - line[i]));
      shortest_ = std::min(shortest_, std::abs(line[i + 1] - line[i]));
      pieces_.push_back({line[i],
                         {{-ahead, 0},
                          {ahead, std::abs(line[i + 1] - line[i])},
                          {ahead * right, r_},
                          {-ahead * right, has_both_sides_ ? r_ : 0}}});
      if (i > 0) add_join(line[i], headings[i - 1], ahead);
    }
    if (is_closed && !headings.empty()) {
      add_join(line.front(), headings.back(), headings.front());
    } else {
      add_cap(line.front(), -(headings.empty() ? heading : headings.front()));
      add_cap(line.back(), headings.empty() ? heading : headings.back());
    }
  }

  [[nodiscard]] double depth(Planar point) const {
    double deepest = -far_away;
    for (const ConvexPiece& piece : pieces_) deepest = std::max(deepest, piece.depth(point));
    return deepest;
  }
  [[nodiscard]] double shortest_edge() const { return shortest_; }

 private:
  static constexpr Planar right{0, -1};

  void add_cap(Planar end, Planar outward) {
    if (style_.cap == Cap::round) pieces_.push_back({end, {{-outward, 0}}, r_});
    if (style_.cap == Cap::square)
      pieces_.push_back(
          {end, {{-outward, 0}, {outward, r_}, {outward * right, r_}, {-outward * right, r_}}});
  }

  void add_join(Planar vertex, Planar before, Planar after) {
    const double turn = along(before * -right, after);
    if (std::abs(before - after) < 1e-12 || (turn < -1e-12 && !has_both_sides_)) return;
    const Planar outside = turn < 0 ? -right : right;
    ConvexPiece piece{vertex, {{-before, 0}, {after, 0}}};
    const double cosine = std::abs(before + after) / 2;
    const Planar middle = direction_of(before - after);
    piece.sides.push_back({-middle, 0});
    if (style_.join == Join::round) {
      piece.radius = r_;
    } else if (style_.join == Join::miter && cosine * style_.miter_limit.to_double() >= 1) {
      piece.sides.insert(piece.sides.end(), {{before * outside, r_}, {after * outside, r_}});
    } else {
      piece.sides.push_back({middle, r_ * cosine});
      piece.radius = r_;
    }
    pieces_.push_back(piece);
  }

  const StrokeStyle& style_;
  double r_;
  bool has_both_sides_;
  std::vector<ConvexPiece> pieces_;
  double shortest_ = far_away;
};

/// For a pattern of one dash and one gap.
void add_dashes(const Polyline& line, const OffsetCase& drawn, StrokeModel& model) {
  const double dash = drawn.style.dashes[0].to_double();
  const double period = dash + drawn.style.dashes[1].to_double();
  std::vector<double> distances{0};
  for (std::size_t i = 1; i < line.size(); ++i)
    distances.push_back(distances.back() + std::abs(line[i] - line[i - 1]));
  const double shift = drawn.style.dash_offset.to_double();
  const double first = (std::floor(shift / period) * period) - shift;
  std::vector<std::pair<Polyline, Planar>> parts;
  double last_end = 0;
  for (int k = 0; first + (k * period) < distances.back(); ++k) {
    const double from = first + (k * period);
    Polyline part;
    Planar heading = 1;
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
      if (from + dash < distances[i] || from > distances[i + 1] || line[i] == line[i + 1]) continue;
      heading = direction_of(line[i + 1] - line[i]);
      part.push_back(line[i] + (heading * std::max(from - distances[i], 0.0)));
      part.push_back(from + dash >= distances[i + 1]
                         ? line[i + 1]
                         : line[i] + (heading * (from + dash - distances[i])));
    }
    if (!part.empty()) parts.emplace_back(part, heading);
    last_end = from + dash;
  }
  const bool starts_in_dash = first + dash > 0;
  if (distances.back() == 0 && starts_in_dash) model.add(line, false);
  const bool wraps = drawn.is_closed && starts_in_dash && last_end >= distances.back();
  if (wraps && parts.size() > 1) {
    parts.front().first.insert(parts.front().first.begin(), parts.back().first.begin(),
                               parts.back().first.end());
    parts.pop_back();
  }
  for (const auto& [part, heading] : parts)
    model.add(part, wraps && first + dash >= distances.back(), heading);
}

StrokeModel model_of(const OffsetResult& result) {
  const OffsetCase& drawn = result.drawn;
  StrokeModel model(drawn, result.filled == nullptr);
  if (result.filled == nullptr) {
    Polyline line;
    for (const auto& [x, y] : drawn.polyline) line.emplace_back(x, y);
    if (drawn.style.dashes.empty()) {
      model.add(line, drawn.is_closed);
    } else {
      add_dashes(line, drawn, model);
    }
    return model;
  }
  for (const std::vector<Curve>& contour : result.source.subpaths()) {
    Polyline line;
    for (const Curve& edge : contour)
      line.emplace_back(edge.points()[0].x.to_double(), edge.points()[0].y.to_double());
    line.push_back(line.front());
    if (drawn.distance < 0) std::ranges::reverse(line);
    model.add(line, true);
  }
  return model;
}

}  // namespace

void check_polyline(const OffsetResult& result, Choices& choices) {
  const StrokeModel model = model_of(result);
  // Rounding turns a very short edge, and its band with it.
  const double allowed = result.drawn.tolerance + (1e-11 * (1 + (100 / model.shortest_edge())));
  const bool grows = result.drawn.distance > 0;
  std::vector<RoundedPoint> points = probes_of(result, choices);
  for (const auto& [x, y] : points_along(result.region.to_path())) {
    for (const Planar step : {Planar(3, 1), Planar(-1, 3), Planar(-2, -2)})
      points.push_back({x + (allowed * step.real()), y + (allowed * step.imag())});
  }
  for (const auto& [x, y] : points) {
    const double depth = model.depth({x, y});
    if (std::abs(depth) <= allowed) continue;
    const bool was_inside =
        result.filled != nullptr && result.filled->contains({x, y}) == Location::inside;
    if ((result.region.contains({x, y}) == Location::inside) == (depth > 0 ? grows : was_inside))
      continue;
    if (result.filled != nullptr && nearest(result.source, {x, y}).distance.to_double() <= allowed)
      continue;
    require(false, "the union of the strips, joins and caps, but (" + formats::format_double(x) +
                       ", " + formats::format_double(y) + ") has the depth " +
                       formats::format_double(depth));
  }
}

}  // namespace truecurve::fuzz
