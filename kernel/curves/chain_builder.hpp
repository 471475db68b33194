#pragma once

#include <memory>
#include <optional>
#include <span>

#include "kernel/curves/chain.hpp"

namespace truecurve::detail {

/// Draws a path as `PathBuilder` does, but straight into its chain: there is no heap object for
/// each piece, and the path's index is left for its first use.
class ChainBuilder {
 public:
  /// One that takes a user's commands, and keeps their `StrokeMarks`.
  static ChainBuilder for_commands();

  void reserve(std::size_t pieces, std::size_t points);

  void move_to(const Point& point);
  void line_to(const Point& end) { add_controls(end); }
  void quadratic_to(const Point& control, const Point& end) { add_controls(control, end); }
  void cubic_to(const Point& first_control, const Point& second_control, const Point& end) {
    add_controls(first_control, second_control, end);
  }
  /// A polynomial curve from the current point through these further control points.
  void curve_to(std::span<const Point> controls);
  /// A bounded piece from the current point. Giving its `end` saves working that out for a conic.
  /// Without that, the first piece of a subpath may start anywhere.
  void add(Shape piece, const std::optional<Point>& end = std::nullopt);
  /// Ends the subpath, with a segment to its start unless it is there already.
  void close();
  /// Ends the subpath as it is.
  void end_subpath();

  /// Whether the subpath has a piece yet.
  [[nodiscard]] bool is_drawing() const { return is_drawing_; }
  [[nodiscard]] const Point& current() const {
    return is_drawing_ ? chain_->end_of(chain_->pieces.back()) : start_;
  }

  /// Call it once, last.
  [[nodiscard]] Path build();

 private:
  template <class... Points>
  void add_controls(const Points&... controls) {
    start_polynomial(sizeof...(controls));
    (..., chain_->points.push_back(controls));
  }
  void start_polynomial(std::size_t degree);
  void finish_subpath();

  std::shared_ptr<Chain> chain_ = std::make_shared<Chain>();
  Point start_;  ///< Of the subpath that is being drawn, or else of the next.
  bool is_drawing_ = false;
  bool keeps_marks_ = false;
  bool has_just_closed_ = false;
};

}  // namespace truecurve::detail
