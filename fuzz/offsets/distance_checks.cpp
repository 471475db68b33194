#include <algorithm>
#include <cmath>
#include <numbers>

#include "formats/text/double_text.hpp"
#include "fuzz/offsets/offset_checks.hpp"
#include "fuzz/support/harness.hpp"

namespace truecurve::fuzz {
namespace {

/// More than rounding moves an outline or a probe, at the coordinates that are drawn.
constexpr double rounding_allowance = 2e-9;

void require_at(bool holds, const char* claim, const RoundedPoint& point, double distance) {
  if (holds) return;
  require(false, std::string(claim) + ", but (" + formats::format_double(point.x) + ", " +
                     formats::format_double(point.y) + ") is at " +
                     formats::format_double(distance));
}

double distance_from(const Path& path, const RoundedPoint& point) {
  return nearest(path, {point.x, point.y}).distance.to_double();
}

/// A place at about this share of a piece, which for a conic is an angle.
Parameter place_in(const Curve& piece, double share) {
  if (!piece.frame()) return share;
  return nearest(piece, piece.points()[1]).points.front().s();
}

bool is_one_point(const Curve& piece) {
  const std::vector<Point> points = piece.points();
  return std::ranges::count(points, points.front()) == std::ssize(points);
}

template <class Visit>
void for_each_piece(const Path& path, const Visit& visit) {
  for (const std::vector<Curve>& subpath : path.subpaths()) std::ranges::for_each(subpath, visit);
}

/// At most so many, evenly chosen.
std::vector<RoundedPoint> thinned(const std::vector<RoundedPoint>& points, std::size_t most) {
  std::vector<RoundedPoint> kept;
  for (std::size_t i = 0; i < points.size(); i += (1 + (points.size() / most)) | 1U)
    kept.push_back(points[i]);
  return kept;
}

class DistanceChecker {
 public:
  explicit DistanceChecker(const OffsetResult& result)
      : result_(result),
        r_(std::abs(result.drawn.distance)),
        grows_(result.drawn.distance > 0),
        allowed_(result.drawn.tolerance + rounding_allowance) {
    const StrokeStyle& style = result.drawn.style;
    const bool has_round_caps = result.filled != nullptr || style.cap == Cap::round;
    is_round_ = style.join == Join::round && has_round_caps && style.dashes.empty();
    if (style.join == Join::miter) furthest_ *= style.miter_limit.to_double();
    if (!has_round_caps) furthest_ = std::max(furthest_, r_ * std::numbers::sqrt2);
    for_each_piece(result.source, [this](const Curve& piece) {
      for (const Point& end : {piece.points().front(), piece.points().back()})
        vertices_.push_back({end.x.to_double(), end.y.to_double()});
    });
  }

  /// A crack or a pinhole has a boundary too, so this finds those.
  void check_on_boundary(const RoundedPoint& point) const {
    const double distance = distance_from(result_.source, point);
    require_at(distance <= furthest_ + allowed_, "no boundary beyond the distance", point,
               distance);
    if (!is_plain(point)) return;
    require_at(std::abs(distance - r_) <= allowed_, "the boundary at the distance", point,
               distance);
  }

  void check_side(const RoundedPoint& point) const {
    const double distance = distance_from(result_.source, point);
    const bool is_inside = result_.region.contains({point.x, point.y}) == Location::inside;
    const bool was_inside = result_.filled != nullptr &&
                            result_.filled->contains({point.x, point.y}) == Location::inside;
    if (distance > furthest_ + allowed_ || (was_inside == grows_ && distance > allowed_)) {
      require_at(is_inside == was_inside, "a point outside the band to keep its side", point,
                 distance);
    } else if (is_plain(point) && std::abs(distance - r_) > allowed_) {
      require_at(is_inside == (distance < r_ ? grows_ : was_inside),
                 "the band to end at the distance", point, distance);
    }
  }

 private:
  /// Whether joins and caps make no difference here.
  [[nodiscard]] bool is_plain(const RoundedPoint& point) const {
    return is_round_ || (result_.drawn.style.dashes.empty() &&
                         std::ranges::all_of(vertices_, [&](const RoundedPoint& vertex) {
                           return std::hypot(point.x - vertex.x, point.y - vertex.y) >
                                  furthest_ + (2 * allowed_);
                         }));
  }

  const OffsetResult& result_;
  double r_;
  bool grows_;
  double allowed_;
  double furthest_ = r_;
  bool is_round_ = false;
  std::vector<RoundedPoint> vertices_;
};

}  // namespace

std::vector<RoundedPoint> points_along(const Path& path) {
  std::vector<RoundedPoint> points;
  for_each_piece(path, [&](const Curve& piece) {
    const std::vector<Point> given = piece.points();
    points.push_back({given[0].x.to_double(), given[0].y.to_double()});
    const double share = 0.1 + (0.2 * static_cast<double>(points.size() % 5));
    points.push_back(piece.frame() ? RoundedPoint{given[1].x.to_double(), given[1].y.to_double()}
                                   : point_at(piece, share).rounded());
  });
  return points;
}

std::vector<RoundedPoint> probes_of(const OffsetResult& result, Choices& choices) {
  const double r = std::abs(result.drawn.distance);
  const double margin = 1.01 * (result.drawn.tolerance + rounding_allowance);
  std::uint64_t hash = choices.fingerprint();
  const auto random = [&hash] {
    return static_cast<double>((hash = mixed(hash, 1)) % 4096) / 4096;
  };
  std::vector<RoundedPoint> probes;
  for_each_piece(result.source, [&](const Curve& piece) {
    const Point start = piece.points().front();
    probes.push_back({start.x.to_double() + (r * (3 * random() - 1.5)),
                      start.y.to_double() + (r * (3 * random() - 1.5))});
    if (is_one_point(piece)) return;
    const Evaluation at = evaluate(piece, place_in(piece, random()));
    const RoundedPoint foot = at.point.rounded();
    const RoundedPoint normal = at.normal.rounded();
    for (const double step :
         {r - margin, r + margin, -r - margin, margin - r, r * random(), -r * random()})
      probes.push_back({foot.x + (step * normal.x), foot.y + (step * normal.y)});
  });
  return probes;
}

void check_distances(const OffsetResult& result, Choices& choices) {
  ExportReport report;
  const Path outline = result.region.to_path({}, &report);
  require(report.approximated_within <= result.drawn.tolerance, "a report within the tolerance");
  const DistanceChecker checker(result);
  for (const RoundedPoint& point : thinned(points_along(outline), 200))
    checker.check_on_boundary(point);
  for (const RoundedPoint& point : thinned(probes_of(result, choices), 100))
    checker.check_side(point);
}

void check_arcs(const Path& source, const Path& fitted, double tolerance) {
  for_each_piece(fitted, [](const Curve& piece) {
    const std::optional<Affine> frame = piece.frame();
    require(piece.kind() == CurveKind::segment ||
                (frame && frame->a * frame->c + frame->b * frame->d == 0 &&
                 frame->a * frame->a + frame->b * frame->b ==
                     frame->c * frame->c + frame->d * frame->d),
            "only segments and circular arcs");
  });
  for (const auto& [from, to] : {std::pair(source, fitted), std::pair(fitted, source)}) {
    for (const RoundedPoint& point : thinned(points_along(from), 100)) {
      const double distance = distance_from(to, point);
      require_at(distance <= tolerance + rounding_allowance, "arcs within the tolerance", point,
                 distance);
    }
  }
}

}  // namespace truecurve::fuzz
