// Draws what was constructed in the working frame as exact pieces of a path.
#pragma once

#include <array>

#include "kernel/curves/chain_builder.hpp"
#include "kernel/regions/offset/working_frame.hpp"

namespace truecurve::detail::offsets {

/// A step that is under the resolution is left out, and the next starts where that one would have.
class FramePen {
 public:
  explicit FramePen(const WorkingFrame& frame) : frame_(frame) {}

  [[nodiscard]] const WorkingFrame& frame() const { return frame_; }
  /// For pieces that are kept as they were given.
  ChainBuilder& path() { return path_; }
  [[nodiscard]] const Vec& current() const { return current_; }

  void move_to(const Vec& point);
  /// Goes on from the path's own current point.
  void resume() { current_ = frame_.local(path_.current()); }
  void line_to(const Vec& end);
  /// The arc must start and end near the current point and `end`.
  void arc_to(const PlainArc& arc, const Vec& end);
  /// The same, ending at an exact point however near that is.
  void arc_to(const PlainArc& arc, const Point& end);
  void cubic_to(const std::array<Vec, 4>& controls);

 private:
  [[nodiscard]] bool is_step(const Vec& end) const {
    return dot(end - current_, end - current_) >= frame_.resolution() * frame_.resolution();
  }
  [[nodiscard]] bool is_exact_center(const Vec& center, const Vec& end) const;
  void add_arc(const PlainArc& arc, const Vec& end, const Point& exact_end);

  const WorkingFrame& frame_;
  ChainBuilder path_;
  Vec current_{};
};

}  // namespace truecurve::detail::offsets
