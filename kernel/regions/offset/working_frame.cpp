#include "kernel/regions/offset/working_frame.hpp"

#include <string>

#include "predicates/checkpoint.hpp"
#include "truecurve/error.hpp"

namespace truecurve::detail::offsets {
namespace {

Vec in_doubles(const Point& point) { return {point.x.to_double(), point.y.to_double()}; }

/// An arc of under a quarter turn lies in the parallelogram of its chord and the chord's image
/// under a quarter turn in its own frame. Any other lies in the box of its ellipse.
void include_conic(const ConicShape& conic, const Point& start, Box& box) {
  const Vec from = in_doubles(conic.from);
  const Vec to = in_doubles(conic.to);
  const Vec u = in_doubles(conic.u);
  const Vec v = in_doubles(conic.v);
  const double radius = std::abs(from.x) + std::abs(from.y);
  const Vec chord = (to / radius) - (from / radius);
  const double turn = cross(from / radius, chord) * (conic.increasing ? 1 : -1);
  // Ends that rounding cannot order are those of a short arc only if it has one span.
  const bool is_short = !conic.closed && norm(chord) < 0.5 &&
                        (std::abs(turn) > 0x1p-40 ? turn > 0 : conic_spans(conic).size() == 1);
  const Vec across = (u * -chord.y) + (v * chord.x);
  const Vec margin =
      is_short ? Vec{std::abs(across.x), std::abs(across.y)} * (radius / 4)
               : Vec{std::abs(u.x) + std::abs(v.x), std::abs(u.y) + std::abs(v.y)} * radius;
  const Vec at = in_doubles(is_short ? start : conic.center);
  if (!std::isfinite(margin.x + margin.y))
    throw Error(ErrorCode::limit_exceeded, "an arc's radius is beyond the range of doubles");
  box.include({at.x - margin.x, at.y - margin.y, at.x + margin.x, at.y + margin.y});
}

/// Within a factor of 1.25 of holding the chain. Unlike its table, this needs no spans.
Box rough_box(const Chain& chain) {
  Box box;
  const auto include = [&box](std::span<const Point> points) {
    for (const Point& point : points) box.include(point.x.to_double(), point.y.to_double());
  };
  include(chain.points);
  include(chain.marks.dots);
  for (std::size_t i = 0; i < chain.others.size(); ++i) {
    include(chain.other_ends[i]);
    if (const auto* conic = std::get_if<ConicShape>(&chain.others[i])) {
      include_conic(*conic, chain.other_ends[i][0], box);
    } else {
      include(std::get<BezierShape>(chain.others[i]).points);
    }
  }
  return box.min_x <= box.max_x ? box : Box{0, 0, 0, 0};
}

}  // namespace

WorkingFrame::WorkingFrame(const Chain& source, double band) {
  const Box box = rough_box(source);
  const double largest = std::max({-box.min_x, -box.min_y, box.max_x, box.max_y}) + (1.5 * band);
  if (!(largest < 0x1p1000))
    throw Error(ErrorCode::limit_exceeded, "a coordinate of the result could pass 2^1000");
  origin_ = {(box.min_x + box.max_x) / 2, (box.min_y + box.max_y) / 2};
  const double half_size = std::max(box.max_x - box.min_x, box.max_y - box.min_y) / 2;
  int exponent = 0;
  std::frexp(std::max((1.25 * half_size) + band + (0x1p-50 * largest), 0x1p-1000), &exponent);
  scale_ = std::ldexp(1, exponent);
  inverse_scale_ = 1 / scale_;
  largest_ = local(largest);
  resolution_ = 0x1p-45 + (0x1p-49 * largest_);

  // Ten digits leave room for five zeros to show that a decimal was meant.
  if (largest > 1e-12 && largest < 1e10) {
    for (; largest * lattice_scale_ < 1e9; ++places_) lattice_scale_ *= 10;
    snap_ = 0x1p-51 * (largest + (4 * scale_)) * lattice_scale_;
  }
}

std::optional<double> WorkingFrame::lattice_coordinate(double value) const {
  constexpr double rounder = 0x1.8p52;
  const double scaled = value * lattice_scale_;
  const double nearest = (scaled + rounder) - rounder;
  if (std::abs(scaled - nearest) <= snap_ && std::abs(scaled) < 1e11) return nearest;
  return std::nullopt;
}

std::optional<Vec> WorkingFrame::lattice_point(const Vec& at) const {
  const auto x = lattice_coordinate(origin_.x + world(at.x));
  const auto y = lattice_coordinate(origin_.y + world(at.y));
  return x && y ? std::optional(Vec{*x, *y}) : std::nullopt;
}

Number WorkingFrame::number(double value) const {
  const auto steps = lattice_coordinate(value);
  if (!steps) return value;
  // No other decimal of eleven digits rounds to a multiple of 1/64.
  const double nearest = *steps / lattice_scale_;
  if (static_cast<double>(static_cast<std::int64_t>(nearest * 64)) == nearest * 64) return nearest;
  return to_number(ShortDecimal::from(static_cast<std::int64_t>(*steps), places_).value());
}

// In resolutions: a short edge that is dropped moves an end by 2, a joint that is taken as smooth
// by 4 more, a bridge by 1, a step that is not drawn by 1, and rounding by under 1. A move along
// the arc's own circle moves no other point of it, and any other at most 2.7 times as far as its
// ends.
double rounding_share(const WorkingFrame& frame, double moved) {
  return (20 * frame.resolution()) + moved;
}

double least_tolerance(const WorkingFrame& frame, double moved) {
  return 4 * rounding_share(frame, moved);
}

double tolerance_in(const WorkingFrame& frame, const std::optional<Number>& given, double size,
                    double moved) {
  const double least = least_tolerance(frame, moved);
  if (!given) return std::max(size * 1e-6, least);
  const double tolerance = frame.local(given->to_double());
  if (tolerance < least) {
    const auto exponent = static_cast<int>(std::ceil(std::log10(frame.world(least))));
    throw Error(ErrorCode::limit_exceeded,
                "the tolerance is finer than doubles can hold at these coordinates; 1e" +
                    std::to_string(exponent) + " would do");
  }
  return std::min(tolerance, 1.0);
}

void require_pieces(double count, const char* cause) {
  try {
    require_vertices(static_cast<std::size_t>(std::min(count, 0x1p31)));
  } catch (const Error& error) {
    throw Error(error.code(), std::string(cause) + " would need too many pieces: " + error.what());
  }
}

}  // namespace truecurve::detail::offsets
