// The coordinates in which offsets are constructed, and the share of the tolerance that each step
// has.
#pragma once

#include <optional>

#include "kernel/curves/chain.hpp"
#include "kernel/regions/offset/plain_arc.hpp"

namespace truecurve::detail::offsets {

/// A translation, and a scaling by a power of two, that put a curve and its band within the square
/// from -1 to 1. Every `Vec`, and every distance in doubles, is in this frame.
class WorkingFrame {
 public:
  WorkingFrame(const Chain& source, double band);

  [[nodiscard]] Vec local(const Point& point) const {
    return {local(point.x, origin_.x), local(point.y, origin_.y)};
  }
  [[nodiscard]] double local(double length) const { return length * inverse_scale_; }
  [[nodiscard]] double world(double length) const { return length * scale_; }

  /// A coordinate that is within rounding of a brief decimal becomes that decimal, so that the
  /// offset of a drawing in round numbers is exact.
  [[nodiscard]] Point point(const Vec& at) const {
    return {number(origin_.x + world(at.x)), number(origin_.y + world(at.y))};
  }
  [[nodiscard]] Number length(double local_length) const { return number(world(local_length)); }
  /// In units of the last decimal place, if both coordinates are brief decimals.
  [[nodiscard]] std::optional<Vec> lattice_point(const Vec& at) const;

  /// At least four times what any formula of `PlainArc` loses, with the rounding of `point`. What
  /// is shorter than this is not drawn, so that rounding turns nothing inside out.
  [[nodiscard]] double resolution() const { return resolution_; }

  /// At least the size of any coordinate, as a length in the frame.
  [[nodiscard]] double largest() const { return largest_; }

 private:
  [[nodiscard]] double local(const Number& value, double origin) const {
    return local((value.to_double() - origin) + remainder_of(value));
  }
  [[nodiscard]] std::optional<double> lattice_coordinate(double value) const;
  [[nodiscard]] Number number(double value) const;

  Vec origin_{};
  double scale_ = 1;
  double inverse_scale_ = 1;
  double largest_ = 0;
  double resolution_ = 0;
  int places_ = 0;
  double lattice_scale_ = 1;  ///< 10^`places_`.
  double snap_ = -1;          ///< In lattice units. It is negative if there is no lattice.
};

/// Distances that add up: either what each step may take, or the most that it has taken.
struct Distances {
  double rounding = 0;  ///< With what is merged or dropped for being under the resolution.
  double arcs = 0;      ///< Of the source's curves from their biarcs.
  double cubics = 0;    ///< Of the offset biarcs from the cubics that are drawn for them.
  double corners = 0;   ///< Of joins at slight corners from the mitres that stand for them.
  double dashes = 0;    ///< Of the ends of dashes, along the curve.

  [[nodiscard]] double sum() const {
    return safe_bound(rounding + arcs + cubics + corners + dashes);
  }
};

/// The least tolerance that can be proved, for a source that rounding has already moved by `moved`.
double least_tolerance(const WorkingFrame& frame, double moved);
/// The tolerance in the frame. Throws if it is given, and too fine. By default it is a millionth of
/// `size`, or the least.
double tolerance_in(const WorkingFrame& frame, const std::optional<Number>& given, double size,
                    double moved);
/// `Distances::rounding`.
double rounding_share(const WorkingFrame& frame, double moved);

/// Throws `limit_exceeded`, with `cause` first in the message, unless an arrangement may have so
/// many vertices.
void require_pieces(double count, const char* cause);

}  // namespace truecurve::detail::offsets
