// With the spans in homogeneous coordinates (A, v) and (B, w), a solution is a zero of
//
//   F(s, t) = A(s) w(t) - B(t) v(s).
//
// Each axis is scaled by its own power of two, so that no Bernstein coefficient exceeds 1.
#include "kernel/filter/fixed_point_rounding.hpp"

#include <algorithm>
#include <cmath>

#include "kernel/curves/local_frame.hpp"
#include "kernel/filter/fixed_point_coordinates.hpp"
#include "kernel/numbers/number.hpp"
#include "predicates/floating/enclosure.hpp"

namespace truecurve::detail {
namespace {

using FixedVector = BasicVector<FixedPoint>;
/// x and y times the weight, then the weight.
using FixedTriple = std::array<FixedPoint, 3>;
constexpr int weight_row = 2;

/// The bounds on derivatives hold this far from the parameters at which they are taken.
constexpr double taylor_radius = 0x1p-10;

/// A span's value and derivative at one parameter.
struct FixedJet {
  FixedTriple value;
  FixedTriple slope;
  /// G = (|s| + |1 - s|)^n, for the worst s within `taylor_radius`. There, a polynomial whose
  /// Bernstein coefficients are at most 1 is at most G, and its derivatives 2n G and 4n^2 G.
  double growth;
};

class FixedSpan {
 public:
  // NOLINTNEXTLINE(*-member-init): the rows are set up to the degree.
  FixedSpan(const FilterSpan& span, const std::array<double, 2>& scales)
      : degree_(span.degree),
        weighted_(span.weighted),
        error_(fixed_coordinate_error(span, std::ranges::max(scales)) +
               (degree_ * FixedPoint::product_error)) {
    for (const Axis axis : axes) {
      const int exponent = std::ilogb(scales[axis]);
      for (int i = 0; i <= degree_; ++i) rows_[axis][i] = fixed_coordinate(span, i, axis, exponent);
    }
    if (weighted_) apply_weights(span);
  }

  [[nodiscard]] int degree() const { return degree_; }
  [[nodiscard]] bool is_weighted() const { return weighted_; }
  /// A level of de Casteljau's algorithm multiplies an error by at most |s| + |1 - s|, and adds
  /// that of one product. So a jet's value is off by at most G times this, and its slope 2n G.
  [[nodiscard]] double error() const { return error_; }

  [[nodiscard]] FixedJet jet(const FixedPoint& at) const {
    FixedJet result{{{{}, {}, FixedPoint::from_integer(1)}}, {}, 1};
    const FixedPoint degree = FixedPoint::from_integer(degree_);
    for (int k = 0; k < (weighted_ ? 3 : 2); ++k) {
      Row row;
      const Row* above = &rows_[k];
      FixedPoint leg{};
      for (int count = degree_; count > 0; --count, above = &row) {
        for (int i = 0; i < count; ++i) {
          leg = (*above)[i + 1] - (*above)[i];
          row[i] = (*above)[i] + leg * at;
        }
      }
      result.value[k] = (*above)[0];
      result.slope[k] = leg * degree;  // Exact, as one factor is an integer.
    }
    const double s = at.to_double();
    for (int i = 0; i < degree_; ++i)
      result.growth *= safe_bound(std::abs(s) + std::abs(1 - s) + (2 * taylor_radius));
    return result;
  }

 private:
  using Row = std::array<FixedPoint, max_degree + 1>;

  void apply_weights(const FilterSpan& span) {
    double lows = 0;
    for (int i = 0; i <= degree_; ++i) {
      const FilterPoint& point = span.points[i];
      rows_[weight_row][i] =
          FixedPoint::from_double(point.weight) + FixedPoint::from_double(point.weight_low);
      for (const Axis axis : axes) rows_[axis][i] = rows_[axis][i] * rows_[weight_row][i];
      lows = std::max(lows, std::abs(point.weight_low));
    }
    error_ +=
        span.weight_radius + (roundoff * lows) + (2 * FixedPoint::unit) + FixedPoint::product_error;
  }

  int degree_;
  bool weighted_;
  double error_;
  std::array<Row, 3> rows_;
};

/// F to first order about a point p0, with the bounds that Newton's method needs. With
///   N   the sum of the degrees
///   G   the product of the two `growth`s
///   e   the sum of the spans' errors and that of one product
///   S   4 N G
/// each of F, F_s and F_t is a difference of two products, which gives, for either coordinate,
///   |F|, |F_s|, |F_t|           <= S
///   their errors                <= S e
///   error of a cross product    <= 4 S^2 e + 2 `product_error` <= 5 S^2 e
///   |F_ss| + 2 |F_st| + |F_tt|  <= 8 N^2 G = 2 N S.
class Linearisation {
 public:
  /// Nothing if the parameters are so far out that a product could overflow.
  static std::optional<Linearisation> at(const FixedSpan& a, const FixedPoint& s,
                                         const FixedSpan& b, const FixedPoint& t) {
    const FixedJet on_a = a.jet(s);
    const FixedJet on_b = b.jet(t);
    const double size = 4 * (a.degree() + b.degree()) * on_a.growth * on_b.growth;
    if (!(size < 0x1p30)) return std::nullopt;
    return Linearisation(a, on_a, b, on_b, size);
  }

  /// The exact Newton step from p0, in s and in t.
  [[nodiscard]] const std::array<Ball, 2>& step() const { return step_; }

  /// The change of s alone that brings a(s) abreast of b(t), if that must come first. Where the
  /// spans nearly overlap, a smaller miss along them already outweighs the angle between them.
  [[nodiscard]] std::optional<double> slide() const {
    if (gain_ * bend_ * std::abs(slide_) < 0x1p-4) return std::nullopt;
    return slide_;
  }

  /// Encloses the way from p0 to a zero of F, if one is proved near. Norms are the largest
  /// magnitude, J is the Jacobian at p0, d the step, and r at least 2 |d|. For p within r of p0,
  ///   F(p)                     =  F(p0) + J (p - p0) + R
  ///   |R|                      <= N S r^2, by Taylor's theorem
  ///   |p - J^-1 F(p) - p0 - d| <= |J^-1| N S r^2, which is `radius`.
  /// If that is at most r / 2, then p - J^-1 F(p) maps the box of radius r into itself. By
  /// Brouwer's theorem it has a fixed point, which is a zero of F within `radius` of p0 + d.
  [[nodiscard]] std::optional<std::array<Ball, 2>> offset_of_zero() const {
    const double r = 2 * max_or_nan(step_[0].magnitude(), step_[1].magnitude());
    const double radius = safe_bound(gain_ * bend_ * r * r);
    if (!(r < taylor_radius && radius < r / 2)) return std::nullopt;
    return std::array{step_[0] + Ball(0.0, radius), step_[1] + Ball(0.0, radius)};
  }

  /// Whether F has at most one zero within `reach` of p0, in s and in t. Without weights, F_s
  /// depends on s alone and F_t on t alone. So in that box, with D the determinant at p0 and sums
  /// of sizes for norms,
  ///   change of a coordinate of F_s   <= 2 N S reach[0] = ds, and likewise dt
  ///   change of the determinant       <= |F_s| dt + |F_t| ds + 2 ds dt.
  /// If that is below |D|, the mean Jacobian between two points is regular, and F differs at them.
  [[nodiscard]] bool has_one_zero_within(const std::array<double, 2>& reach) const {
    const double ds = 2 * bend_ * reach[0];
    const double dt = 2 * bend_ * reach[1];
    const double change = safe_bound((speeds_[0] * dt) + (speeds_[1] * ds) + (2 * ds * dt));
    return !is_rational_ && reach[0] < taylor_radius && reach[1] < taylor_radius &&
           (determinant_ + Ball(0.0, change)).sign().has_value();
  }

  /// One of the homogeneous coordinates of `a`, at most `taylor_radius` from p0.
  [[nodiscard]] DoubleDouble on_a(int row, const Ball& offset) const {
    const DoubleDouble start = on_a_.value[row].to_double_double(error_);
    const Ball remainder(0.0, safe_bound(bend_ * offset.magnitude() * offset.magnitude()));
    return {start.head, start.tail + on_a_.slope[row].to_ball(error_) * offset + remainder};
  }

 private:
  Linearisation(const FixedSpan& a, const FixedJet& on_a, const FixedSpan& b, const FixedJet& on_b,
                double size)
      : on_a_(on_a),
        error_(safe_bound(size * (a.error() + b.error() + FixedPoint::product_error))),
        bend_((a.degree() + b.degree()) * size),
        is_rational_(a.is_weighted() || b.is_weighted()) {
    const auto planar = [](const FixedTriple& p) { return FixedVector{p[x_axis], p[y_axis]}; };
    const auto minors = [&planar](const FixedTriple& p, const FixedTriple& q) {
      return (planar(p) * q[weight_row]) - (planar(q) * p[weight_row]);
    };
    const FixedVector miss =
        is_rational_ ? minors(on_a.value, on_b.value) : planar(on_a.value) - planar(on_b.value);
    // F_s and -F_t.
    const FixedVector along_a = is_rational_ ? minors(on_a.slope, on_b.value) : planar(on_a.slope);
    const FixedVector along_b = is_rational_ ? minors(on_b.slope, on_a.value) : planar(on_b.slope);

    const double cross_error = 5 * size * error_;
    determinant_ = cross(along_a, along_b).to_ball(cross_error);
    step_ = {cross(along_b, miss).to_ball(cross_error) / determinant_,
             cross(along_a, miss).to_ball(cross_error) / determinant_};

    const auto rough = [](const FixedVector& v) {
      return BasicVector<double>{v.x.to_double(), v.y.to_double()};
    };
    const auto length = [](const BasicVector<double>& v) { return std::abs(v.x) + std::abs(v.y); };
    const BasicVector<double> heading = rough(along_a);
    speeds_ = {safe_bound(length(heading) + (2 * error_)),
               safe_bound(length(rough(along_b)) + (2 * error_))};
    gain_ = (Ball(std::ranges::max(speeds_)) / determinant_).magnitude();
    slide_ = -dot(rough(miss), heading) / dot(heading, heading);
  }

  FixedJet on_a_;
  double error_;  ///< S e
  double bend_;   ///< N S
  bool is_rational_;
  Ball determinant_;
  std::array<double, 2> speeds_{};  ///< At least |F_s| and |F_t|.
  std::array<Ball, 2> step_;
  double gain_ = 0;  ///< At least |J^-1|.
  double slide_ = 0;
};

/// Whether a parameter is proved to be in the bounds and in the span's domain.
bool is_well_inside(const DoubleDouble& parameter, Enclosure bounds, Domain domain) {
  if (domain != Domain::line) bounds.lower = std::max(bounds.lower, 0.0);
  if (domain == Domain::unit) bounds.upper = std::min(bounds.upper, 1.0);
  return (parameter - DoubleDouble{bounds.lower, {}}).narrow().is_positive() &&
         (parameter - DoubleDouble{bounds.upper, {}}).narrow().is_negative();
}

class FixedPointNewton {
 public:
  FixedPointNewton(const FilterSpan& a, const FilterSpan& b, const std::array<double, 2>& scales,
                   const Solution& solution)
      : spans_{FixedSpan(a, scales), FixedSpan(b, scales)},
        scales_(scales),
        bounds_{solution.on_a.bounds, solution.on_b.bounds},
        domains_{a.domain, b.domain} {}

  Refinement run() {
    // The bounds are of first order in the errors.
    if (!(spans_[0].error() + spans_[1].error() < 0x1p-60)) return {};
    constexpr int most_steps = 16;
    bool goes_on = move_by(middle_of(bounds_[0]), middle_of(bounds_[1]));
    for (int count = 0; goes_on && count < most_steps; ++count) goes_on = take_step();
    return result_;
  }

 private:
  /// False when there is nothing more to gain.
  bool take_step() {
    const auto linear = Linearisation::at(spans_[0], at_[0], spans_[1], at_[1]);
    if (!linear) return false;
    if (const auto slide = linear->slide()) return move_by(*slide, 0);
    if (const auto offset = linear->offset_of_zero(); offset && round(*linear, *offset))
      return false;
    const auto& [s_step, t_step] = linear->step();
    return (s_step.sign() || t_step.sign()) && move_by(s_step.middle(), t_step.middle());
  }

  bool move_by(double s, double t) {
    const double length = std::abs(s) + std::abs(t);
    if (!(length > FixedPoint::unit && length < 0x1p30)) return false;
    at_ = {at_[0] + FixedPoint::from_double(s), at_[1] + FixedPoint::from_double(t)};
    return true;
  }

  /// A zero in the solution's bounds is the solution, as they hold no other. So is one that is too
  /// near their edge to tell, if no other is as near as the bounds reach.
  [[nodiscard]] bool is_the_solution(const std::array<DoubleDouble, 2>& zero,
                                     const Linearisation& linear,
                                     const std::array<Ball, 2>& offset) const {
    if (is_well_inside(zero[0], bounds_[0], domains_[0]) &&
        is_well_inside(zero[1], bounds_[1], domains_[1])) {
      return true;
    }
    const auto reach = [&](std::size_t i) {
      const auto to = [&](double bound) {
        return (at_[i].to_double_double(0) - DoubleDouble{bound, {}}).narrow().magnitude();
      };
      return max_or_nan(max_or_nan(to(bounds_[i].lower), to(bounds_[i].upper)),
                        offset[i].magnitude());
    };
    return linear.has_one_zero_within({reach(0), reach(1)});
  }

  /// Returns whether all is rounded.
  bool round(const Linearisation& linear, const std::array<Ball, 2>& offset) {
    std::array<DoubleDouble, 2> parameters;
    bool is_rounded = true;
    for (std::size_t i = 0; i < 2; ++i) {
      parameters[i] = at_[i].to_double_double(0);
      parameters[i].tail = parameters[i].tail + offset[i];
      // A conic's parameter has yet to be turned into an angle.
      is_rounded = is_rounded && parameters[i].nearest() &&
                   (!spans_[i].is_weighted() || offset[i].radius() < 0x1p-90);
    }
    if (!is_the_solution(parameters, linear, offset)) return false;
    result_.parameters = {parameters[0], parameters[1]};
    for (const Axis axis : axes) {
      DoubleDouble scaled = linear.on_a(axis, offset[0]);
      if (spans_[0].is_weighted()) scaled = scaled / linear.on_a(weight_row, offset[0]);
      result_.coordinates[axis] = round_length(scaled, {{}, scales_[axis]});
    }
    return is_rounded && result_.coordinates[x_axis] && result_.coordinates[y_axis];
  }

  std::array<FixedSpan, 2> spans_;
  std::array<double, 2> scales_;
  std::array<Enclosure, 2> bounds_;
  std::array<Domain, 2> domains_;
  std::array<FixedPoint, 2> at_{};
  Refinement result_;
};

}  // namespace

Refinement refine_in_fixed_point(const FilterSpan& a, const FilterSpan& b,
                                 const Solution& solution) {
  const auto has_room = [](const Place& place) { return place.bounds.lower < place.bounds.upper; };
  if (solution.multiplicity != 1 || !has_room(solution.on_a) || !has_room(solution.on_b)) return {};
  const auto x_scale = axis_scale(a, b, x_axis);
  const auto y_scale = axis_scale(a, b, y_axis);
  if (!x_scale || !y_scale) return {};
  return FixedPointNewton(a, b, {*x_scale, *y_scale}, solution).run();
}

}  // namespace truecurve::detail
