#include "kernel/regions/offset/cubics.hpp"

#include <optional>

#include "kernel/regions/offset/plain_bezier.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::detail::offsets {
namespace {

using Cubic = std::array<Vec, 4>;

/// Normal equations for up to four unknowns.
class LeastSquares {
 public:
  using Row = std::array<double, 4>;

  explicit LeastSquares(int unknowns) : size_(unknowns) {}

  void add(const Row& row, double value) {
    for (int i = 0; i < size_; ++i) {
      for (int j = 0; j < size_; ++j) matrix_[i][j] += row[i] * row[j];
      right_[i] += row[i] * value;
    }
  }

  /// `damping` is added to the diagonal, which keeps unknowns that matter little where they are.
  Row solve(double damping) && {
    for (int i = 0; i < size_; ++i) matrix_[i][i] += damping;
    for (int i = 0; i < size_; ++i) {
      for (int j = 0; j < size_; ++j) {
        if (j == i) continue;
        const double factor = matrix_[j][i] / matrix_[i][i];
        for (int k = i; k < size_; ++k) matrix_[j][k] -= factor * matrix_[i][k];
        right_[j] -= factor * right_[i];
      }
    }
    for (int i = 0; i < size_; ++i) right_[i] /= matrix_[i][i];
    return right_;
  }

 private:
  int size_;
  std::array<Row, 4> matrix_{};
  Row right_{};
};

/// Moves a cubic's handles to bring samples of it onto the arcs, by the method of Gauss and Newton.
/// It proves nothing.
class HandleSearch {
 public:
  HandleSearch(std::span<const PlainArc> arcs, const Vec& start, const Vec& end,
               bool has_free_start, bool has_free_end)
      : arcs_(arcs) {
    const Vec first = arcs.front().tangent(-1);
    const Vec last = arcs.back().tangent(1);
    const Vec chord = end - start;
    length_ = norm(chord);
    // These handles are right for a circle.
    const auto handle = [&](const Vec& tangent) {
      return tangent * (2 * length_ / (3 * (1 + std::max(dot(tangent, chord) / length_, 0.0))));
    };
    cubic_ = {start, start + handle(first), end - handle(last), end};
    moves_[count_++] = {1, first};
    moves_[count_++] = {2, last};
    if (has_free_start) moves_[count_++] = {1, first.perpendicular()};
    if (has_free_end) moves_[count_++] = {2, last.perpendicular()};
    for (std::size_t i = 0; i < samples.size(); ++i)
      nearest_[i] = static_cast<std::size_t>(samples[i] * static_cast<double>(arcs.size()));
  }

  struct Result {
    Cubic cubic;
    double error;  ///< The greatest among the samples.
  };

  Result run(double tolerance) && {
    Result best{cubic_, Box::infinity};
    for (int step = 0, setbacks = 0; step < 10 && setbacks < 2; ++step) {
      const Cubic measured = cubic_;
      const double error = improve();
      setbacks += error < 0.9 * best.error ? 0 : 1;
      if (error < best.error) best = {measured, error};
      if (best.error < tolerance / 2) break;
    }
    return best;
  }

 private:
  static constexpr std::array samples{0.1, 0.22, 0.36, 0.5, 0.64, 0.78, 0.9};

  struct Move {
    int control;
    Vec along;
  };

  PlainArc::Foot foot_of(const Vec& point, std::size_t& index) const {
    PlainArc::Foot foot = arcs_[index].foot(point);
    while (foot.q > 1 && index + 1 < arcs_.size()) foot = arcs_[++index].foot(point);
    while (foot.q < -1 && index > 0) foot = arcs_[--index].foot(point);
    return foot;
  }

  /// Takes one step, and returns the error before it.
  double improve() {
    const PlainBezier curve = PlainBezier::cubic(cubic_);
    LeastSquares system(count_);
    double error = 0;
    for (std::size_t i = 0; i < samples.size(); ++i) {
      const double t = samples[i];
      const PlainArc::Foot foot = foot_of(curve.at(t), nearest_[i]);
      const Vec tangent = arcs_[nearest_[i]].tangent(std::clamp(foot.q, -1.0, 1.0));
      LeastSquares::Row row{};
      for (int k = 0; k < count_; ++k)
        row[k] = 3 * t * (1 - t) * (moves_[k].control == 1 ? 1 - t : t) *
                 cross(tangent, moves_[k].along);
      system.add(row, -foot.leftward);
      error = max_or_nan(error, std::abs(foot.leftward));
    }
    const double share = error / length_;
    const LeastSquares::Row change = std::move(system).solve((4 * share * share) + 0x1p-80);
    double largest = length_ / 8;
    for (int k = 0; k < count_; ++k) largest = std::max(largest, std::abs(change[k]));
    for (int k = 0; k < count_; ++k) {
      Vec& control = cubic_[moves_[k].control];
      control = control + (moves_[k].along * (change[k] * length_ / (8 * largest)));
    }
    return error;
  }

  std::span<const PlainArc> arcs_;
  Cubic cubic_{};
  double length_ = 0;
  std::array<Move, 4> moves_{};
  int count_ = 0;
  std::array<std::size_t, samples.size()> nearest_{};
};

class CubicDrawer {
 public:
  CubicDrawer(const ArcRun& run, const Vec& end, double tolerance, FramePen& pen)
      : run_(run), end_(end), tolerance_(tolerance), pen_(pen) {}

  double draw() && {
    // Stop i is the start of the arc `knots[i]`, and the last is the end.
    for (std::size_t begin = 0, stop = 0; begin < run_.arcs.size(); ++stop) {
      frequent_checkpoint();
      stop = draw_longest(begin, stop);
      begin = arc_at(stop);
    }
    return worst_;
  }

 private:
  struct Attempt {
    Cubic cubic{};
    double error = Box::infinity;  ///< Proved if it is within the tolerance, and else a guess.
  };

  [[nodiscard]] std::size_t arc_at(std::size_t stop) const {
    return stop < run_.knots.size() ? run_.knots[stop] : run_.arcs.size();
  }
  [[nodiscard]] Vec point_at(std::size_t arc) const {
    return arc < run_.arcs.size() ? run_.arcs[arc].start() : end_;
  }

  [[nodiscard]] Attempt attempt(std::span<const PlainArc> arcs, const Vec& end, bool has_free_start,
                                bool has_free_end) const {
    double turn = 0;
    for (const PlainArc& arc : arcs) turn += std::abs(arc.bulge);
    if (turn > 0.9 || !(norm(end - pen_.current()) > pen_.frame().resolution())) return {};
    const auto [cubic, error] =
        HandleSearch(arcs, pen_.current(), end, has_free_start, has_free_end).run(tolerance_);
    if (!(error <= tolerance_)) return {cubic, error > 0 ? error : Box::infinity};
    const PlainBezier curve = PlainBezier::cubic(cubic);
    return {cubic, deviation({{&curve, 1}, 0, 1}, arcs, tolerance_, Progress::steady)};
  }

  void take(const Attempt& fitting) {
    pen_.cubic_to(fitting.cubic);
    worst_ = std::max(worst_, fitting.error);
  }

  /// Returns the stop that it reached, which is at least `least`. The error grows as about the
  /// sixth power of the length, which guides the search.
  std::size_t draw_longest(std::size_t begin, std::size_t least) {
    std::optional<Attempt> best;
    std::size_t untried = least;
    std::size_t failed = run_.knots.size() + 1;
    std::size_t stop = std::min(run_.knots.size(), least + (2 * last_stops_));
    while (untried < failed) {
      const std::size_t end = arc_at(stop);
      const Attempt tried =
          attempt(std::span(run_.arcs).subspan(begin, end - begin), point_at(end),
                  begin == 0 && run_.has_free_start, end == run_.arcs.size() && run_.has_free_end);
      if (tried.error <= tolerance_) {
        best = tried;
        untried = stop + 1;
      } else {
        failed = stop;
      }
      if (untried >= failed ||
          (best && failed <= run_.knots.size() && 8 * (failed - untried) < untried - least))
        break;
      const double eighth_root = std::sqrt(std::sqrt(std::sqrt(tolerance_ / tried.error)));
      const double factor = std::clamp(eighth_root * std::sqrt(std::sqrt(eighth_root)), 0.5, 2.0);
      const auto stops = static_cast<std::size_t>(static_cast<double>(stop + 1 - least) * factor);
      stop = std::clamp(least + std::max<std::size_t>(stops, 1) - 1, untried, failed - 1);
    }
    if (!best) {
      for (std::size_t i = begin; i < arc_at(least); ++i) draw_arc(run_.arcs[i], point_at(i + 1));
      return least;
    }
    take(*best);
    last_stops_ = untried - least;
    return untried - 1;
  }

  /// Halving ends, at the latest, with a chord.
  void draw_arc(const PlainArc& arc, const Vec& end) {
    const double at_ends = std::max(norm(pen_.current() - arc.start()), norm(end - arc.end()));
    const double by_chord = arc.sagitta() + at_ends;
    const bool is_flat = arc.sagitta() <= pen_.frame().resolution();
    if (const Attempt tried = is_flat ? Attempt{} : attempt({&arc, 1}, end, false, false);
        tried.error <= tolerance_) {
      take(tried);
    } else if (is_flat || (by_chord <= tolerance_ && std::abs(arc.bulge) <= 1)) {
      pen_.line_to(end);
      worst_ = std::max(worst_, by_chord);
    } else {
      draw_arc(arc.part(-1, 0), arc.middle);
      draw_arc(arc.part(0, 1), end);
    }
  }

  const ArcRun& run_;
  Vec end_;
  double tolerance_;
  FramePen& pen_;
  std::size_t last_stops_ = 64;  ///< How many the last cubic took.
  double worst_ = 0;
};

}  // namespace

double draw_cubics(const ArcRun& run, const Vec& end, double tolerance, FramePen& pen) {
  if (run.arcs.size() == 1 && run.arcs[0].sagitta() <= pen.frame().resolution()) {
    const double at_ends =
        std::max(norm(pen.current() - run.arcs[0].start()), norm(end - run.arcs[0].end()));
    pen.line_to(end);
    return at_ends + run.arcs[0].sagitta();
  }
  return CubicDrawer(run, end, tolerance, pen).draw();
}

}  // namespace truecurve::detail::offsets
