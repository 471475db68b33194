// Claims of an offset or a stroke.
//
// Let T(r) be the true result for the distance r, which for a stroke is half its width, and let t
// be the tolerance. T grows with r. A point is wrong if
//   it is in T(r - t) but not in the claim, or in the claim but not in T(r + t), and
//   it is further than t from the boundary of T(r).
// The first condition excuses what a slightly different distance would give, such as a neck that
// has just parted. The second excuses an edge that does not move with r, such as a butt cap.
//
// The kernel's own results stand in for T. They are within e = t / 32, so each t above is widened
// to t + e. With round joins and caps T(r) is the set of points within r of the source, so the
// first condition implies the second, and a wrong point is confirmed on the source alone.
// Other results are those of a source within e, whose normals can sweep past an exposed end by
// more than that. So there a wrong point is confirmed on a result that is 1,024 times finer still.
#include <algorithm>
#include <functional>
#include <utility>

#include "kernel/access.hpp"
#include "kernel/check/faults.hpp"
#include "kernel/check/inner_points.hpp"
#include "kernel/check/offset_scale.hpp"
#include "kernel/check/perturbation.hpp"
#include "kernel/curves/chain.hpp"
#include "predicates/checkpoint.hpp"
#include "predicates/floating/float_environment.hpp"
#include "truecurve/error.hpp"

namespace truecurve {
namespace detail::oracle {
namespace {

/// An offset or a stroke, to be worked out for other distances and sources too.
struct Widening {
  /// For an offset, the outline of `filled`.
  Curve source;
  std::optional<Region> filled;
  Number distance;
  bool is_round = false;
  /// Takes a changed source or null, a distance, and a tolerance.
  std::function<Region(const Curve*, const Number&, double)> result;
};

std::span<const Point> dots_of(const Curve& curve) {
  if (curve.kind() != CurveKind::path) return {};
  return Access::chain(curve)->marks.dots;
}

/// One of the kernel's results, which stands in for a true one.
struct Reference {
  explicit Reference(Region result) : region(std::move(result)), outline(plain_outline(region)) {}

  /// Whether the point is inside, or else outside, by more than `margin`.
  [[nodiscard]] bool has_deep(const RoundedPoint& point, bool inside, double margin) const {
    return (region.contains({point.x, point.y}) == Location::inside) == inside &&
           !is_within(outline, spot_of(point), margin);
  }

  Region region;
  Path outline;
};

class WideningJudge {
 public:
  WideningJudge(Widening widening, const Scale& scale)
      : widening_(std::move(widening)),
        scale_(scale),
        // This also covers the rounding of outlines, which is under 400 ulps.
        finest_(4096 * scale.ulp +
                0x1p-36 * (scale.extent + std::abs(widening_.distance.to_double()))),
        fine_(std::max(scale.tolerance / 32, finest_)),
        margin_(scale.tolerance + fine_) {
    if (!widening_.is_round) truth_.emplace(result_at(0));
  }

  Verdict judge(const Region& claim) {
    Verdict verdict = scale_.verdict();
    const Region inner = result_at(-margin_);
    const Region outer = result_at(margin_);
    verdict.fragile = faces_and_holes(inner) != faces_and_holes(outer);
    add_worst(FaultKind::missed, inner - claim, verdict);
    add_worst(FaultKind::spurious, claim - outer, verdict);
    if (!verdict.agrees()) return verdict;
    for (const RoundedPoint& point : points_along(plain_outline(claim), 32))
      note_error(std::min(error_at(point), scale_.tolerance), scale_, verdict);
    return verdict;
  }

 private:
  /// The number of wrong points of each kind that are put to the proof.
  static constexpr int most_witnesses = 64;

  [[nodiscard]] Region result_at(double change) const {
    return widening_.result(nullptr, widening_.distance + change, fine_);
  }

  /// How far the point is outside a round result; negative inside it.
  [[nodiscard]] double excess_at(const RoundedPoint& point) const {
    double distance = distance_to(widening_.source, spot_of(point));
    for (const Point& dot : dots_of(widening_.source))
      distance = std::min(distance, apart(spot_of(dot), spot_of(point)));
    if (widening_.filled && widening_.filled->contains({point.x, point.y}) == Location::inside)
      distance = -distance;
    return distance - widening_.distance.to_double();
  }

  [[nodiscard]] double error_at(const RoundedPoint& point) const {
    if (!truth_) return std::abs(excess_at(point));
    return rough_distance_to(truth_->outline, spot_of(point));
  }

  /// The point's error, if the truth has it on this side by more than the tolerance.
  std::optional<double> confirmed_error(const RoundedPoint& point, bool inside) {
    if (widening_.is_round) {
      const double error = inside ? -excess_at(point) : excess_at(point);
      return error > scale_.tolerance + finest_ ? std::optional(error) : std::nullopt;
    }
    if (!finer_truth_) {
      finer_truth_.emplace(
          widening_.result(nullptr, widening_.distance, std::max(fine_ / 1024, finest_)));
    }
    if (!finer_truth_->has_deep(point, inside, margin_)) return std::nullopt;
    return rough_distance_to(finer_truth_->outline, spot_of(point));
  }

  /// Whether a change of the source within the tolerance could give the point the claim's side.
  bool is_excused(const RoundedPoint& point, bool inside) {
    if (widening_.is_round) return false;  // It moves no further than its source does.
    if (changed_.empty()) {
      for (const Curve& copy : perturbed_copies(widening_.source, scale_, 3))
        changed_.emplace_back(widening_.result(&copy, widening_.distance, 8 * fine_));
    }
    return !std::ranges::all_of(changed_, [&](const Reference& changed) {
      return changed.has_deep(point, inside, scale_.tolerance);
    });
  }

  /// Adds the plain fault of greatest error among points of `wrong`, or else the fragile one.
  void add_worst(FaultKind kind, const Region& wrong, Verdict& verdict) {
    std::vector<std::pair<double, RoundedPoint>> candidates;
    for (const RoundedPoint& point : inner_points(wrong, fine_)) {
      checkpoint();
      if (const double error = error_at(point); error > scale_.tolerance)
        candidates.emplace_back(error, point);
    }
    std::ranges::stable_sort(candidates, {}, [](const auto& entry) { return -entry.first; });

    const bool inside = kind == FaultKind::missed;
    std::optional<Fault> worst;
    int tries = most_witnesses;
    for (const auto& [estimate, point] : candidates) {
      checkpoint();
      if (wrong.contains({point.x, point.y}) != Location::inside) continue;
      const std::optional<double> error = confirmed_error(point, inside);
      if (!error) continue;
      const bool fragile = *error <= 2 * scale_.tolerance || is_excused(point, inside);
      Fault fault{.kind = kind, .fragile = fragile, .error = error};
      (inside ? fault.truth : fault.claimed) = point;
      note_error(*error, scale_, verdict);
      if (!worst || !fault.fragile) worst = fault;
      if (!fault.fragile || --tries == 0) break;
    }
    if (worst) add_fault(*worst, scale_, verdict);
  }

  Widening widening_;
  Scale scale_;
  double finest_;  ///< The least tolerance that the kernel can meet.
  double fine_;
  double margin_;
  std::optional<Reference> truth_;  ///< A round result needs none.
  // These two are made on first use.
  std::optional<Reference> finer_truth_;
  std::vector<Reference> changed_;
};

}  // namespace

Scale offset_scale(const Curve& source, const Number& reach, const std::optional<Number>& asked,
                   CheckOptions options) {
  Box box = ApproximateCurve(source).box();
  for (const Point& dot : dots_of(source)) box.include(dot.x.to_double(), dot.y.to_double());
  if (box.min_x > box.max_x) box.include(0, 0);
  const double growth = std::max(reach.to_double(), 0.0);
  if (asked && !options.tolerance) options.tolerance = asked->to_double();
  const Scale scale(
      options, Box{box.min_x - growth, box.min_y - growth, box.max_x + growth, box.max_y + growth});
  if (scale.tolerance == 0) {
    throw Error(ErrorCode::invalid_argument,
                "the tolerance of an offset or a stroke must be positive");
  }
  return scale;
}

}  // namespace detail::oracle

Verdict check_offset(const Region& region, const Number& distance, const OffsetStyle& style,
                     const Region& claim, const CheckOptions& options) {
  using namespace detail::oracle;
  const detail::FloatEnvironment environment;
  const auto result = [&](const Curve* changed, const Number& reach, double tolerance) {
    OffsetStyle finer = style;
    finer.tolerance = tolerance;
    return offset(changed != nullptr ? Region(*changed, FillRule::positive) : region, reach, finer);
  };
  const Path outline = plain_outline(region);
  return WideningJudge({outline, region, distance, style.join == Join::round, result},
                       offset_scale(outline, distance, style.tolerance, options))
      .judge(claim);
}

Verdict check_stroke(const Curve& curve, const Number& width, const StrokeStyle& style,
                     const Region& claim, const CheckOptions& options) {
  using namespace detail::oracle;
  const detail::FloatEnvironment environment;
  if (width <= 0) throw Error(ErrorCode::invalid_argument, "the width must be positive");
  const auto result = [&](const Curve* changed, const Number& reach, double tolerance) {
    StrokeStyle finer = style;
    finer.tolerance = tolerance;
    return reach <= tolerance ? Region()
                              : stroke(changed != nullptr ? *changed : curve, reach * 2, finer);
  };
  const bool is_round =
      style.cap == Cap::round && style.join == Join::round && style.dashes.empty();
  return WideningJudge({curve, std::nullopt, width / 2, is_round, result},
                       offset_scale(curve, width / 2, style.tolerance, options))
      .judge(claim);
}

}  // namespace truecurve
