// Cutting tracks into dashes, by their true length.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "kernel/regions/offset/track.hpp"
#include "truecurve/offset.hpp"

namespace truecurve::detail::offsets {

class DashPattern {
 public:
  /// Throws for a list that SVG would not take.
  DashPattern(const StrokeStyle& style, const WorkingFrame& frame);

  [[nodiscard]] bool is_solid() const { return lengths_.empty(); }
  /// Throws at once if their dashes would pass the limit on pieces.
  void require_room(std::span<const Track> tracks) const;

  /// Calls `visit` with each dash of a track that is not fitted yet. Returns how far along it an
  /// end of a dash may be from its place, which is at most `tolerance`.
  double cut(const Track& track, double tolerance, const std::function<void(Track)>& visit) const;

 private:
  struct Dash {
    double from;
    double to;
  };
  [[nodiscard]] std::vector<Dash> dashes_along(double length, double error) const;

  std::vector<double> lengths_;  ///< An even number: a dash, then a gap.
  std::size_t first_ = 0;        ///< The one in which a track starts.
  double first_length_ = 0;      ///< What is left of that.
  bool has_butt_caps_;
  double resolution_;
};

}  // namespace truecurve::detail::offsets
