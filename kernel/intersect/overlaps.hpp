// From the overlaps of spans to those of whole curves.
#pragma once

#include <optional>
#include <vector>

#include "kernel/intersect/curve_pair.hpp"

namespace truecurve::detail {

class Stretches {
 public:
  explicit Stretches(CurvePair& pair) : pair_(&pair) {}

  void add(Stretch stretch) { stretches_.push_back(std::move(stretch)); }
  /// Call once, after the last `add` and before the functions below.
  void sort();

  [[nodiscard]] bool empty() const { return stretches_.empty(); }
  bool has_end_at(Solution& solution);
  Solution& first_end() { return *ends_.front(); }
  /// Joins the stretches that continue each other within one pair of pieces.
  std::vector<Overlap> merged();

 private:
  [[nodiscard]] bool may_continue(const Solution& junction, const Stretch& next) const;
  Stretch* successor_of(Stretch& stretch);
  [[nodiscard]] Overlap overlap_between(const Stretch& first, const Stretch& last) const;

  CurvePair* pair_;
  std::vector<Stretch> stretches_;
  std::vector<Stretch*> in_order_;
  std::vector<Solution*> ends_;
};

}  // namespace truecurve::detail
