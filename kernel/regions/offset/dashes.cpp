#include "kernel/regions/offset/dashes.hpp"

#include <numeric>
#include <utility>

#include "kernel/queries/quadrature.hpp"
#include "kernel/regions/offset/style_checks.hpp"
#include "predicates/checkpoint.hpp"
#include "predicates/floating/arctangent.hpp"
#include "truecurve/measure.hpp"

namespace truecurve::detail::offsets {
namespace {

/// Of one element's whole length: what its rounded points, and the measuring, can change.
constexpr double length_error = 0x1p-47;

/// A sum of many terms that is off by about one rounding in all.
class CompensatedSum {
 public:
  void add(double term) {
    const TwoSum total(head_, term);
    head_ = total.sum;
    tail_ += total.error;
  }
  [[nodiscard]] double value() const { return head_ + tail_; }

 private:
  double head_ = 0;
  double tail_ = 0;
};

double odd_arctangent(double x) {
  const double size = std::abs(x);
  const DoubleDouble angle =
      size <= 1 ? arctangent({size, {}}) : (eighth_of_turn() * 2.0) - arctangent({1 / size, {}});
  return std::copysign(angle.narrow().middle(), x);
}

/// Within `accuracy`.
double curve_length(const PlainBezier& curve, double accuracy) {
  const double extent = curve.extent();
  if (extent * 2 * max_degree <= accuracy) return 0;
  BezierShape shape;
  for (int i = 0; i <= curve.degree; ++i) {
    shape.points.push_back({curve.points[i].x, curve.points[i].y});
    if (curve.is_weighted) shape.weights.emplace_back(curve.weights[i]);
  }
  const int bits = std::max(std::ilogb(extent / accuracy), 0) + 4;
  if (const auto range = length_by_filter(filter_span_of(shape), extent / 16, bits);
      range && range->is_bounded() && range->upper() - range->lower() <= accuracy)
    return nearest_double(range->lower());
  return length(curve_from(std::move(shape)), {.accuracy = accuracy}).value;
}

/// From the element's start to the parameter t, from 0 to 1.
double length_up_to(const Element& element, double t, double accuracy) {
  if (element.curve) return curve_length(element.curve->part(0, t), accuracy);
  const PlainArc& arc = element.arc;
  if (std::abs(arc.bulge) < 0x1p-30) return 4 * arc.reach * t;
  return 2 * arc.reach * (odd_arctangent(arc.bulge * ((2 * t) - 1)) + odd_arctangent(arc.bulge)) /
         arc.bulge;
}

/// Romberg's extrapolation of eight chords. It proves nothing.
double estimated_length(const PlainBezier& curve, double from, double to) {
  std::array<Vec, 9> points{};
  for (int i = 0; i <= 8; ++i) points[i] = curve.at(from + ((to - from) * i / 8));
  std::array<double, 4> sums{};
  for (int level = 0, stride = 8; level < 4; ++level, stride /= 2) {
    for (int i = 0; i < 8; i += stride) sums[level] += norm(points[i + stride] - points[i]);
  }
  for (int order = 1, factor = 3; order < 4; ++order, factor = (4 * factor) + 3) {
    for (int i = 3; i >= order; --i) sums[i] += (sums[i] - sums[i - 1]) / factor;
  }
  return std::copysign(sums[3], to - from);
}

double rough_length(const Element& element) {
  if (element.curve) return estimated_length(*element.curve, 0, 1);
  return 4 * element.arc.reach / std::sqrt(1 + (element.arc.bulge * element.arc.bulge));
}

struct Sample {
  double t;
  double excess;
};

/// Where a rising function is within `wanted` of zero, between 0 and 1, or as near as doubles get.
/// It takes secants from two samples, and bisects where they stall.
template <class Excess>
Sample root_from(Sample older, Sample last, double wanted, const Excess& excess_at) {
  double low = 0;
  double high = 1;
  for (int step = 0; std::abs(last.excess) > wanted; ++step) {
    (last.excess < 0 ? low : high) = last.t;
    double t = last.t - (last.excess * (last.t - older.t) / (last.excess - older.excess));
    if (!(t > low && t < high) || (step > 6 && step % 2 == 1)) t = (low + high) / 2;
    if (t == low || t == high) break;
    older = std::exchange(last, {t, excess_at(t)});
  }
  return last;
}

/// Finds places on a track by their distance along it.
class Ruler {
 public:
  Ruler(const Track& track, double tolerance, double resolution)
      : track_(track), tolerance_(tolerance), resolution_(resolution) {
    CompensatedSum sum;
    starts_.push_back(0);
    for (const Element& element : track.elements) {
      frequent_checkpoint();
      sum.add(length_up_to(element, 1, length_error / 4));
      starts_.push_back(sum.value());
    }
    error_ = (length_error * static_cast<double>(starts_.size())) + (0x1p-50 * length());
    if (error_ + resolution > tolerance / 4) {
      throw Error(ErrorCode::limit_exceeded,
                  "the tolerance is too fine to place dashes along a path of this length");
    }
  }

  [[nodiscard]] double length() const { return starts_.back(); }
  /// Of the distance to any joint.
  [[nodiscard]] double error() const { return error_; }
  /// Of any place that has been found.
  [[nodiscard]] double worst() const { return (2 * error_) + worst_residual_; }

  /// The part between two distances. If `before` has elements, it goes on from those.
  Track part_between(double from, double to, Track before = {}) {
    const Place first = place_at(from, true);
    const Place last = to > from ? place_at(to, false) : first;
    Track dash = before.elements.empty() ? dot_at(first) : std::move(before);
    for (std::size_t i = first.element; i <= last.element; ++i) {
      const double begin = i == first.element ? first.t : 0;
      const double end = i == last.element ? last.t : 1;
      if (!(begin < end)) continue;
      Element part = track_.elements[i];
      if (part.curve) {
        part.curve = std::make_shared<PlainBezier>(part.curve->part(begin, end));
      } else {
        part.arc = part.arc.part((2 * begin) - 1, (2 * end) - 1);
      }
      const Vec part_end = part.curve ? part.curve->end() : part.arc.end();
      dash.add(std::move(part), part_end, resolution_);
    }
    return dash;
  }

 private:
  struct Place {
    std::size_t element;
    double t;
  };

  [[nodiscard]] Track dot_at(const Place& place) const {
    const Element& element = track_.elements[place.element];
    const double q = (2 * place.t) - 1;
    Track dot = Track::from(element.curve ? element.curve->at(place.t) : element.arc.point(q));
    dot.heading = element.arc.tangent(q);
    if (element.curve) {
      dot.heading = place.t < 0.5 ? element.curve->part(place.t, 1).start_tangent(resolution_)
                                  : element.curve->part(0, place.t).end_tangent(resolution_);
    }
    return dot;
  }

  /// A place within the error of a joint is that joint, so that a dash that was meant to end at a
  /// corner does not turn it.
  Place place_at(double distance, bool starts_dash) {
    const auto next =
        std::ranges::upper_bound(starts_, distance + (starts_dash ? error_ : -error_));
    const auto index = static_cast<std::size_t>(
        std::clamp<std::ptrdiff_t>(next - starts_.begin() - 1, 0, std::ssize(starts_) - 2));
    if (distance <= starts_[index] + error_) return {index, 0};
    if (distance >= starts_[index + 1] - error_) return {index, 1};
    return {index, parameter_at(index, distance - starts_[index])};
  }

  /// Estimates find a curve's parameter, so that it is mostly measured only once.
  double parameter_at(std::size_t index, double distance) {
    const Element& element = track_.elements[index];
    const double wanted =
        element.curve ? tolerance_ / 8 : std::min(tolerance_ / 8, resolution_ / 8);
    const auto measured = [&](double t) { return length_up_to(element, t, wanted) - distance; };
    const Sample known = known_.element == index ? Sample{known_.t, known_distance_ - distance}
                                                 : Sample{0, -distance};
    Sample older{1, starts_[index + 1] - starts_[index] - distance};
    Sample last = known;
    if (element.curve) {
      const double t = root_from(older, known, wanted / 16, [&](double at) {
                         return known.excess + estimated_length(*element.curve, known.t, at);
                       }).t;
      older = std::exchange(last, {t, measured(t)});
    }
    last = root_from(older, last, wanted, measured);
    worst_residual_ = std::max(worst_residual_, std::abs(last.excess) + wanted + resolution_);
    known_ = {index, last.t};
    known_distance_ = distance + last.excess;
    return last.t;
  }

  const Track& track_;
  double tolerance_;
  double resolution_;
  std::vector<double> starts_;  ///< The distance to each element, and to the end.
  double error_ = 0;
  double worst_residual_ = 0;
  Place known_{0, 0};  ///< The last that was found, from which the next search starts.
  double known_distance_ = 0;
};

}  // namespace

DashPattern::DashPattern(const StrokeStyle& style, const WorkingFrame& frame)
    : has_butt_caps_(style.cap == Cap::butt), resolution_(frame.resolution()) {
  std::vector<Rational> lengths;
  for (const Number& dash : style.dashes) {
    if (dash < 0) throw Error(ErrorCode::invalid_argument, "the dashes must not be negative");
    lengths.push_back(to_rational(dash));
  }
  for (std::size_t i = 0; style.dashes.size() % 2 == 1 && i < style.dashes.size(); ++i)
    lengths.push_back(to_rational(style.dashes[i]));
  const Rational period = std::accumulate(lengths.begin(), lengths.end(), Rational(0));
  Rational gaps = 0;
  for (std::size_t i = 1; i < lengths.size(); i += 2) gaps += lengths[i];
  if (period == 0 || (gaps == 0 && has_butt_caps_)) return;
  Rational phase = to_rational(style.dash_offset);
  phase -= period * floor_of(phase / period);
  // A dash of no length at the very start is a dot, but the end of a longer one is not.
  while (phase > lengths[first_] || (phase == lengths[first_] && phase > 0))
    phase -= lengths[first_++];
  const auto local = [&](const Rational& length) {
    return std::min(frame.local(nearest_double(length)), 0x1p100);
  };
  first_length_ = local(lengths[first_] - phase);
  for (const Rational& length : lengths) lengths_.push_back(local(length));
}

void DashPattern::require_room(std::span<const Track> tracks) const {
  constexpr double vertices_in_dash = 16;  // With its round caps, it takes about their memory.
  const double period = std::accumulate(lengths_.begin(), lengths_.end(), 0.0);
  double periods = 0;
  for (const Track& track : tracks) {
    double length = 0;
    for (const Element& element : track.elements) length += rough_length(element);
    if (length > 0) periods += std::floor(length / period);
  }
  require_pieces(periods * static_cast<double>(lengths_.size()) / 2 * vertices_in_dash,
                 "the dashes");
}

// Butt ends that abut would leave a crack as wide as their rounding, so their dashes are merged.
std::vector<DashPattern::Dash> DashPattern::dashes_along(double length, double error) const {
  std::vector<Dash> dashes;
  CompensatedSum position;
  double step = first_length_;
  for (std::size_t i = first_; position.value() < length - error || position.value() == 0;) {
    const double from = position.value();
    position.add(step);
    const double to = std::min(position.value(), length);
    if (i % 2 == 0 && has_butt_caps_ && !dashes.empty() && dashes.back().to == from) {
      dashes.back().to = to;
    } else if (i % 2 == 0) {
      dashes.push_back({from, to});
    }
    i = (i + 1) % lengths_.size();
    step = lengths_[i];
    if (i == 0) require_pieces(static_cast<double>(dashes.size()), "the dashes");
    frequent_checkpoint();
  }
  return dashes;
}

double DashPattern::cut(const Track& track, double tolerance,
                        const std::function<void(Track)>& visit) const {
  if (track.elements.empty()) {
    if (first_ % 2 == 0) visit(track);
    return 0;
  }
  Ruler ruler(track, tolerance, resolution_);
  const std::vector<Dash> all = dashes_along(ruler.length(), ruler.error());
  std::span<const Dash> dashes = all;
  // On a closed track, a dash that reaches the end goes on into the one at the start.
  const bool wraps = track.is_closed && !all.empty() && all.front().from == 0 &&
                     all.back().to >= ruler.length() - ruler.error();
  if (wraps && all.size() == 1) {
    visit(track);
    return ruler.worst();
  }
  if (wraps) dashes = dashes.subspan(1);
  for (const Dash& dash : dashes) {
    frequent_checkpoint();
    Track part = ruler.part_between(dash.from, dash.to);
    if (wraps && &dash == &all.back())
      part = ruler.part_between(0, all.front().to, std::move(part));
    visit(std::move(part));
  }
  return ruler.worst();
}

}  // namespace truecurve::detail::offsets
