// A cylindrical decomposition. Between two events in s the arcs neither turn, meet nor leave the
// box, so the k-th arc from one event is the k-th arc into the next.
#include "fuzz/referee/common_curve.hpp"

#include <algorithm>
#include <stdexcept>

#include "fuzz/referee/cgal_leaks.hpp"

namespace truecurve::referee {
namespace {

std::vector<Root> events_of(const Bivariate& h, const Range& s_range, const Range& t_range,
                            const Polynomial& cuts) {
  std::vector<Polynomial> conditions{
      {0, 1}, cuts, resultant(h, derivative_in_t(h)), resultant(h, derivative_in_s(h))};
  if (s_range.upper) conditions.push_back(Fraction().minus(*s_range.upper));
  for (const auto& end : {t_range.lower, t_range.upper}) {
    if (end) conditions.push_back(with_s(transposed(h), *end));
  }
  std::vector<Root> events;
  for (const Polynomial& condition : conditions) {
    for (const CountedRoot& found : real_roots(condition, s_range)) events.push_back(found.root);
  }
  std::ranges::sort(events, [](const Root& a, const Root& b) { return compare(a, b) < 0; });
  const auto same = [](const Root& a, const Root& b) { return compare(a, b) == 0; };
  events.erase(std::ranges::unique(events, same).begin(), events.end());
  return events;
}

struct Arm {
  Vertex vertex;
  bool t_increases;
};

/// The zeros over one event, and rational levels of t that separate them.
class Column {
 public:
  Column(const Bivariate& h, const Root& s)
      : h_(&h), s_(s), zeros_(excusing_leaks([&] { return roots_over(h, s); })) {
    for (std::size_t i = 1; i < zeros_.size(); ++i) {
      levels_.push_back(between(zeros_[i - 1], zeros_[i]));
    }
  }

  [[nodiscard]] const std::vector<Root>& zeros() const { return zeros_; }

  /// The arcs in range that leave towards `limit`, from the lowest up. They are sampled before any
  /// of them can cross a level, so the levels tell which zero each comes from.
  [[nodiscard]] std::vector<Arm> arms(Root limit, const Range& t_range) const {
    const int side = compare(limit, s_);
    for (const mpq_class& level : levels_) {
      for (const CountedRoot& crossing : real_roots(with_s(transposed(*h_), level))) {
        if (compare(crossing.root, s_) == side && compare(limit, crossing.root) == side) {
          limit = crossing.root;
        }
      }
    }
    const mpq_class sample = side > 0 ? between(s_, limit) : between(limit, s_);
    const Polynomial slopes =
        with_s(derivative_in_s(*h_), sample) * with_s(derivative_in_t(*h_), sample);
    std::vector<Arm> arms;
    for (const CountedRoot& t : real_roots(with_s(*h_, sample), t_range)) {
      const auto below = std::ranges::count_if(
          levels_, [&](const mpq_class& level) { return compare(t.root, level) > 0; });
      arms.push_back({{s_, zeros_.at(below)}, sign_at(slopes, t.root) < 0});
    }
    return arms;
  }

 private:
  const Bivariate* h_;
  Root s_;
  std::vector<Root> zeros_;
  std::vector<mpq_class> levels_;
};

}  // namespace

CommonCurve trace(const Bivariate& h, const Range& s_range, const Range& t_range,
                  const Polynomial& cuts) {
  const Bivariate curve = square_free_part(h);
  const std::vector<Root> events = events_of(curve, s_range, t_range, cuts);
  CommonCurve result;
  std::vector<Arm> open;
  for (std::size_t i = 0; i < events.size(); ++i) {
    const Column column(curve, events[i]);
    for (const Root& t : column.zeros()) {
      if (t_range.contains(t)) result.vertices.push_back({events[i], t});
    }
    const auto [lower, upper] = events[i].bounds(1);
    if (i > 0) {
      const std::vector<Arm> arriving = column.arms(events[i - 1], t_range);
      if (arriving.size() != open.size()) throw std::logic_error("the referee lost an arc");
      for (std::size_t k = 0; k < open.size(); ++k) {
        result.edges.push_back({open[k].vertex, arriving[k].vertex, open[k].t_increases});
      }
    } else if (!s_range.lower) {
      for (const Arm& arm : column.arms(Root(lower - 1), t_range)) {
        result.edges.push_back({std::nullopt, arm.vertex, arm.t_increases});
      }
    }
    if (i + 1 < events.size()) {
      open = column.arms(events[i + 1], t_range);
    } else if (!s_range.upper) {
      for (const Arm& arm : column.arms(Root(upper + 1), t_range)) {
        result.edges.push_back({arm.vertex, std::nullopt, arm.t_increases});
      }
    }
  }
  return result;
}

}  // namespace truecurve::referee
