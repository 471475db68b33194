#include "kernel/intersect/algebra/mixed_exponents.hpp"

#include <algorithm>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <utility>

#include "kernel/intersect/algebra/stages.hpp"
#include "predicates/polynomial/taylor_shift.hpp"
#include "predicates/roots/system_root.hpp"

namespace truecurve::detail {
namespace {

static_assert(max_degree <= max_separable_degree);

/// p(1 - x).
Polynomial from_far_end(const Polynomial& p) {
  std::vector<Integer> terms = p.coefficients();
  shift_by_one(terms);
  for (std::size_t k = 1; k < terms.size(); k += 2) terms[k] = -terms[k];
  return Polynomial(std::move(terms));
}

/// A span's coordinates in powers of the distance from one end, where a parameter that is very
/// near that end keeps its significant bits.
struct Chart {
  std::array<Polynomial, 2> position;
  std::array<Polynomial, 2> velocity;

  Chart(Polynomial x, Polynomial y)
      : position{std::move(x), std::move(y)},
        velocity{position[x_axis].derivative(), position[y_axis].derivative()} {}
};

/// For each span, 0 for the chart at its start or 1 for that at its finish.
using ChartChoice = std::array<int, 2>;
/// How far each chart reaches. They meet off centre, as drawn shapes cross at simple fractions.
constexpr std::array<double, 2> chart_limits{7993.0 / 16384, 8391.0 / 16384};

/// Two spans over one denominator, and the exact algebra that their solutions may come to need.
class ChartedPair {
 public:
  ChartedPair(const ExactSpan& a, const ExactSpan& b)
      : a_(a), b_(b), denominator_(lcm(a.w[0], b.w[0])), charts_{charts_of(a), charts_of(b)} {}

  [[nodiscard]] const Integer& denominator() const { return denominator_; }
  [[nodiscard]] SeparableSystem system(const ChartChoice& ends) const {
    return {&charts_[0][ends[0]].position, &charts_[1][ends[1]].position};
  }
  [[nodiscard]] SeparableSystem slopes(const ChartChoice& ends) const {
    return {&charts_[0][ends[0]].velocity, &charts_[1][ends[1]].velocity};
  }

  [[nodiscard]] const std::vector<ExactSolution>& exact_solutions() const {
    const std::scoped_lock lock(mutex_);
    if (!exact_) exact_ = Eliminants(a_, b_).solve_exactly().points;
    return *exact_;
  }

 private:
  [[nodiscard]] std::array<Chart, 2> charts_of(const ExactSpan& span) const {
    const Integer factor = exact_quotient(denominator_, span.w[0]);
    Chart start(span.x * factor, span.y * factor);
    Chart finish(from_far_end(start.position[x_axis]), from_far_end(start.position[y_axis]));
    return {std::move(start), std::move(finish)};
  }

  ExactSpan a_;
  ExactSpan b_;
  Integer denominator_;
  std::array<std::array<Chart, 2>, 2> charts_;
  mutable std::mutex mutex_;
  mutable std::optional<std::vector<ExactSolution>> exact_;
};

class ChartedSolution {
 public:
  ChartedSolution(std::shared_ptr<const ChartedPair> pair, const ChartChoice& ends,
                  const SolutionBox& box)
      : pair_(std::move(pair)),
        ends_(ends),
        box_(box),
        root_(pair_->system(ends), pair_->slopes(ends), box),
        isolating_{parameter(0), parameter(1)} {}

  /// A parameter, whose distance from the nearer end is good to so many bits.
  std::optional<Interval> enclose(int side, Bits bits) {
    const std::scoped_lock lock(mutex_);
    if (!root_.refine(bits)) return std::nullopt;
    return parameter(side);
  }

  [[nodiscard]] RealRoot exact(int side) const {
    const auto is_within = [](const RealRoot& root, const Interval& range) {
      return compare(root, range.lower()) >= 0 && compare(root, range.upper()) <= 0;
    };
    for (const ExactSolution& found : pair_->exact_solutions()) {
      if (is_within(found.s, isolating_[0]) && is_within(found.t, isolating_[1]))
        return side == 0 ? found.s : found.t;
    }
    throw std::logic_error("truecurve: exact algebra does not confirm a solution in intervals");
  }

  /// Call this before the solution is shared.
  std::optional<RoundedPoint> rounded_point() {
    for (Bits bits = first_precision; bits <= 4 * first_precision && root_.refine(bits);
         bits *= 2) {
      const auto x = rounded_coordinate(x_axis);
      const auto y = rounded_coordinate(y_axis);
      if (x && y) return RoundedPoint{*x, *y};
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] Interval parameter(int side) const {
    if (ends_[side] == 0) return root_[side];
    const Bits precision = root_[side].precision() + static_cast<Bits>(-box_[side].exponent);
    return Interval::between(1, 1, precision) - root_[side];
  }

  /// Huge terms may cancel on one span. They seldom do on both.
  [[nodiscard]] std::optional<double> rounded_coordinate(Axis axis) const {
    const Interval denominator(pair_->denominator(), pair_->denominator(), 0, root_[0].precision());
    for (int side = 0; side < 2; ++side) {
      const Polynomial& coordinate = (*pair_->system(ends_)[side])[axis];
      if (coordinate.is_zero()) return 0;
      if (const auto rounded = nearest_double(coordinate(root_[side]) / denominator))
        return rounded;
    }
    return std::nullopt;
  }

  std::shared_ptr<const ChartedPair> pair_;
  ChartChoice ends_;
  SolutionBox box_;
  std::mutex mutex_;
  SystemRoot root_;
  std::array<Interval, 2> isolating_;
};

class ChartedParameter final : public DeferredRoot {
 public:
  ChartedParameter(std::shared_ptr<ChartedSolution> solution, int side)
      : solution_(std::move(solution)), side_(side) {}

  [[nodiscard]] std::optional<Interval> enclose(Bits bits) const override {
    return solution_->enclose(side_, bits);
  }
  [[nodiscard]] RealRoot exact() const override { return solution_->exact(side_); }

 private:
  std::shared_ptr<ChartedSolution> solution_;
  int side_;
};

bool suits_charts(const ExactSpan& span) {
  return span.domain == Domain::unit && span.w.degree() == 0;
}

/// With shorter integers, the eliminants are cheap.
bool has_long_integers(const ExactSpan& span) {
  const auto is_long = [](const Integer& value) { return bit_length(value) > 256; };
  return is_long(span.w[0]) || std::ranges::any_of(span.x.coefficients(), is_long) ||
         std::ranges::any_of(span.y.coefficients(), is_long);
}

}  // namespace

std::optional<ExactAnswer> solve_mixed_exponents(const ExactSpan& a, const ExactSpan& b) {
  if (!suits_charts(a) || !suits_charts(b) || !(has_long_integers(a) || has_long_integers(b)))
    return std::nullopt;
  const auto pair = std::make_shared<const ChartedPair>(a, b);
  ExactAnswer answer;
  for (const ChartChoice& ends : {ChartChoice{0, 0}, {0, 1}, {1, 0}, {1, 1}}) {
    const auto boxes =
        search_corner(pair->system(ends), {chart_limits[ends[0]], chart_limits[ends[1]]});
    if (!boxes) return std::nullopt;
    for (const SolutionBox& box : *boxes) {
      const auto solution = std::make_shared<ChartedSolution>(pair, ends, box);
      ExactSolution& found = answer.points.emplace_back(
          ExactSolution{RealRoot::deferred_to(std::make_shared<ChartedParameter>(solution, 0)),
                        RealRoot::deferred_to(std::make_shared<ChartedParameter>(solution, 1)), 1});
      found.point = solution->rounded_point();
    }
  }
  return answer;
}

}  // namespace truecurve::detail
