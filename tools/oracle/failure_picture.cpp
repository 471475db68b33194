#include "tools/oracle/failure_picture.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

#include "kernel/check/scale.hpp"

namespace truecurve::tools {
namespace {

using detail::oracle::apart;
using detail::oracle::ApproximateCurve;
using detail::oracle::is_finite_spot;
using detail::oracle::Spot;
using detail::oracle::spot_of;
using formats::CheckedOp;

constexpr long double picture_pixels = 280;

/// A square part of the plane.
struct View {
  Spot centre;
  long double width;

  [[nodiscard]] Spot pixel(const Spot& spot) const {
    return ((spot - centre) / width + Spot(0.5, 0.5)) * picture_pixels;
  }
};

std::string pixel_text(const Spot& pixel) {
  const auto near = [](long double value) {
    return std::isnan(value) ? 1e6 : static_cast<double>(std::clamp(value, -1e6L, 1e6L));
  };
  return fmt::format("{:.1f} {:.1f}", near(pixel.real()), near(pixel.imag()));
}

/// A curve in pixels, over [0, 1].
using Trace = std::function<Spot(long double)>;

/// Halves a stretch until it is straight to the eye, or well out of sight.
void trace_stretch(const Trace& at, long double from, long double to, int depth,
                   std::string& data) {
  const long double half = (from + to) / 2;
  const std::array spots{at(from), at(half), at(to)};
  const double length = apart(spots[0], spots[1]) + apart(spots[1], spots[2]);
  const bool hidden =
      apart(spots[1], Spot(0.5, 0.5) * picture_pixels) > picture_pixels + 2 * length;
  const bool straight = apart(spots[1], (spots[0] + spots[2]) / 2.0L) < 0.2 && length < 1e4;
  if (depth >= 3 &&
      (hidden || straight || !std::isfinite(length) || depth == 56 || data.size() > 200'000)) {
    data += 'L' + pixel_text(spots[2]);
    return;
  }
  trace_stretch(at, from, half, depth + 1, data);
  trace_stretch(at, half, to, depth + 1, data);
}

std::string path_element(std::string_view style, std::string_view data) {
  return fmt::format(R"(<path class="{}" d="{}"/>)", style, data);
}

std::string draw_curve(std::string_view style, const ApproximateCurve& approximation,
                       const View& view) {
  std::string data;
  for (ApproximateCurve::Piece piece : approximation.pieces()) {
    if (piece.kind == CurveKind::ray || piece.kind == CurveKind::line) {
      piece.range[1] = (apart(view.centre, piece.points[0]) + view.width) /
                       apart(piece.points[0], piece.points[1]);
      if (piece.kind == CurveKind::line) piece.range[0] = -piece.range[1];
    }
    const Trace at = [&](long double share) { return view.pixel(piece.part_way(share)); };
    if (piece.starts_subpath) data += 'M' + pixel_text(at(0));
    std::string stretch;
    trace_stretch(at, 0, 1, piece.kind == CurveKind::segment ? 3 : 0, stretch);
    data += stretch;
  }
  return path_element(style, data);
}

/// The graph across the view, scaled to fill it, with the x axis. Its positive side is up.
std::string draw_graph(const std::vector<Number>& coefficients, const View& view) {
  constexpr int steps = 140;
  std::vector<long double> values;
  long double largest = std::numeric_limits<long double>::min();
  for (int i = 0; i <= steps; ++i) {
    const auto x =
        static_cast<double>(view.centre.real() + view.width * (i - steps / 2.0L) / steps);
    if (!std::isfinite(x)) return {};
    Number value;  // Exact, because the terms cancel near a root.
    for (std::size_t k = coefficients.size(); k-- > 0;) value = value * x + coefficients[k];
    largest = std::max(largest, std::abs(values.emplace_back(value.to_double())));
  }
  std::string data;
  for (int i = 0; i <= steps; ++i) {
    const Spot share((i + 0.0L) / steps, 0.5L - 0.45L * values[i] / largest);
    data += (i == 0 ? 'M' : 'L') + pixel_text(share * picture_pixels);
  }
  return path_element("window", "M0 140H280") + path_element("a", data);
}

class Illustration {
 public:
  explicit Illustration(const Failure& failure)
      : problem_(&failure.outcome.problem), fault_(worst_fault(failure.outcome, failure.finding)) {
    for (const formats::CurveOperand& operand : problem_->curves) {
      bounds_.include(operands_.emplace_back(operand.curve).box());
    }
    add_truth(failure.outcome.verdict.tolerance);
    if (failure.outcome.reply) add_reply(*failure.outcome.reply);
    for (const Spot& spot : true_spots_) include(spot);
    if (fault_ == nullptr) return;
    for (const auto& place : {fault_->claimed, fault_->truth}) {
      if (place && is_finite_spot(spot_of(*place))) include(focus_.emplace_back(spot_of(*place)));
    }
    // The point that shows a wrong area is also marked.
    if (gives_region(problem_->op)) (fault_->truth ? true_spots_ : claimed_spots_) = focus_;
  }

  [[nodiscard]] std::string figures() const {
    const Spot low(bounds_.min_x, bounds_.min_y);
    const Spot high(bounds_.max_x, bounds_.max_y);
    View whole{(low + high) / 2.0L, 1.15L * std::max((high - low).real(), (high - low).imag())};
    if (!is_finite_spot(whole.centre)) whole = {0, 0};
    if (whole.width <= 0) whole.width = std::max(std::abs(whole.centre), 2.0L);
    if (focus_.empty()) return figure(whole, "The whole case", {});

    View close{(focus_.front() + focus_.back()) / 2.0L, 5 * apart(focus_.front(), focus_.back())};
    // The witness of an offset is next to the claim's boundary, so the error sets the view.
    if (takes_tolerance(problem_->op)) close.width = 6 * fault_->error.value_or(0);
    if (close.width == 0) close.width = surroundings(close.centre, whole.width);
    close.width = std::min(std::max(close.width, std::abs(close.centre) * 1e-14L), whole.width);
    const long double half = std::max(close.width / whole.width * picture_pixels, 22.0L) / 2;
    const std::string window = fmt::format("M{0}h{1:.1f}v{1:.1f}h-{1:.1f}z",
                                           pixel_text(whole.pixel(close.centre) - Spot(half, half)),
                                           static_cast<double>(2 * half));
    return figure(whole, "The whole case", path_element("window", window)) +
           figure(close, "At the fault", {});
  }

 private:
  void include(const Spot& spot) {
    const RoundedPoint point = detail::oracle::rounded_spot(spot);
    if (is_finite_spot(spot)) bounds_.include(point.x, point.y);
  }

  void add_truth(double tolerance) {
    const std::vector<formats::CurveOperand>& curves = problem_->curves;
    const auto add_all = [this](const auto& found) {
      for (const auto& place : found) true_spots_.push_back(spot_of(place.point()));
    };
    switch (problem_->op) {
      case CheckedOp::intersect:
        add_all(intersect(curves[0].curve, curves[1].curve).points());
        break;
      case CheckedOp::self_intersect:
        add_all(self_intersect(curves[0].curve).points);
        break;
      case CheckedOp::nearest:
        add_all(nearest(curves[0].curve, problem_->point).points);
        include(spot_of(problem_->point));
        break;
      case CheckedOp::roots:
        for (const Root& root : real_roots(problem_->coefficients, problem_->range).roots) {
          true_spots_.emplace_back(root.x.to_double());
        }
        break;
      case CheckedOp::boolean:
      case CheckedOp::offset:
      case CheckedOp::stroke:
        // An answer that was not judged has no tolerance, and no close view.
        const auto finer = tolerance > 0 ? std::optional<Number>(tolerance / 8) : std::nullopt;
        bounds_.include(areas_.emplace_back(true_region(*problem_, finer).to_path()).box());
    }
  }

  void add_reply(const formats::Reply& reply) {
    claimed_spots_.assign(reply.roots.begin(), reply.roots.end());
    for (const ClaimedPoint& point : reply.claim.points) {
      claimed_spots_.push_back(spot_claimed(point, operands_.front(), operands_.back()));
    }
    if (gives_region(problem_->op)) areas_.emplace_back(reply.region.to_path());
  }

  /// A width of view that separates the point from the nearest other mark, or from the edge of a
  /// wrong area.
  [[nodiscard]] long double surroundings(const Spot& spot, long double whole) const {
    long double width = whole / (areas_.empty() ? 8 : 2);
    const auto consider = [&](double distance) {
      if (distance > whole * 1e-9L) width = std::min(width, 8.0L * distance);
    };
    for (const Spot& other : true_spots_) consider(apart(spot, other));
    for (const Spot& other : claimed_spots_) consider(apart(spot, other));
    for (const ApproximateCurve& area : areas_) {
      for (const ApproximateCurve::Piece& piece : area.pieces()) {
        consider(detail::oracle::distance_to(piece.curve, spot));
      }
    }
    return width;
  }

  [[nodiscard]] std::string figure(const View& view, std::string_view caption,
                                   std::string_view overlay) const {
    std::string svg;
    for (std::size_t i = 0; i < areas_.size(); ++i) {
      svg += draw_curve(i == 0 ? "true-area" : "claim-area", areas_[i], view);
    }
    for (std::size_t i = 0; i < operands_.size(); ++i) {
      svg += draw_curve(i == 0 ? "a" : "b", operands_[i], view);
    }
    if (problem_->op == CheckedOp::roots) svg += draw_graph(problem_->coefficients, view);
    const auto mark = [&](std::string_view style, const Spot& spot, std::string_view outline) {
      if (!is_finite_spot(spot) || apart(spot, view.centre) > view.width) return;
      svg += path_element(style, 'M' + pixel_text(view.pixel(spot)).append(outline));
    };
    if (problem_->op == CheckedOp::nearest) {
      mark("b", spot_of(problem_->point), "m-3-3h6v6h-6z");
      for (const Spot& foot : true_spots_) {
        const Segment to_nearest(
            problem_->point, {static_cast<double>(foot.real()), static_cast<double>(foot.imag())});
        svg += draw_curve("b", ApproximateCurve(to_nearest), view);
      }
    }
    for (const Spot& spot : true_spots_) mark("true", spot, "m-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0");
    for (const Spot& spot : claimed_spots_) mark("claim", spot, "m-4-4l8 8m0-8l-8 8");
    return fmt::format(
        R"(<figure><svg width="280" height="280" role="img" aria-label="{0}">{1}{2}</svg>)"
        "<figcaption>{0}, {3:.3g} wide</figcaption></figure>\n",
        caption, svg, overlay, static_cast<double>(view.width));
  }

  const formats::Problem* problem_;
  const Fault* fault_;
  std::vector<ApproximateCurve> operands_;
  std::vector<ApproximateCurve> areas_;  ///< The true one, then the claimed one.
  std::vector<Spot> true_spots_;
  std::vector<Spot> claimed_spots_;
  std::vector<Spot> focus_;
  detail::Box bounds_;
};

}  // namespace

std::string failure_pictures(const Failure& failure) {
  try {
    return Illustration(failure).figures();
  } catch (const Error&) {
    return {};  // A case past the range of doubles is listed with no picture.
  }
}

}  // namespace truecurve::tools
