// Lines as chords in doubles. Joining uses them to judge what is near what; no result is made of
// them.
#pragma once

#include <complex>
#include <cstddef>
#include <span>
#include <vector>

#include "kernel/curves/box_tree.hpp"

namespace truecurve::formats::dxf {

using Spot = std::complex<double>;

inline double inner(Spot a, Spot b) { return (a.real() * b.real()) + (a.imag() * b.imag()); }
/// For spots whose coordinates are at most about 1, as those of a `LineGraph` are.
inline double length_of(Spot vector) { return std::sqrt(inner(vector, vector)); }

detail::Box box_round(Spot spot, double radius);
detail::Box grown(const detail::Box& box, double margin);
/// The longer side.
double size_of(const detail::Box& box);
/// Whether `inner` is inside `outer` and away from its sides.
bool surrounds(const detail::Box& outer, const detail::Box& inner);

struct Trace {
  std::vector<Spot> spots;
  detail::Box box;
  double length = 0;

  void add(Spot spot);
  void append(const Trace& other, bool forward);

  /// The spot this far along it from the start, or from the end.
  [[nodiscard]] Spot along(double distance, bool forward = true) const;
  [[nodiscard]] double distance_to(Spot spot) const;
  /// Its spots, with more on any chord that is longer than 1/32 of the whole.
  [[nodiscard]] std::vector<Spot> samples() const;
  /// False only if both are one chord, and one stays over `margin` to a side of the other.
  [[nodiscard]] bool may_cross(const Trace& other, double margin) const;
  // These two close it with a chord.
  [[nodiscard]] double signed_area() const;
  [[nodiscard]] bool encloses(Spot spot) const;
};

/// Finds which of some traces pass near a place.
class TraceIndex {
 public:
  explicit TraceIndex(std::span<const Trace* const> traces);

  /// The indices of those within `radius`, in rising order.
  [[nodiscard]] std::vector<std::size_t> near(Spot spot, double radius) const;
  /// Whether all of the trace is within `radius` of them.
  [[nodiscard]] bool covers(const Trace& trace, double radius) const;
  /// Whether the trace crosses one, or ends within `radius` of one.
  [[nodiscard]] bool meets(const Trace& trace, double radius) const;

 private:
  struct Chord {
    Spot from;
    Spot to;
    std::size_t trace;
  };

  [[nodiscard]] bool has_near(Spot spot, double radius) const;

  std::vector<Chord> chords_;
  detail::BoxTree tree_;
};

}  // namespace truecurve::formats::dxf
