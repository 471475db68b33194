// The inputs that every contender is timed on. Each comes from a fixed seed, and a shorter list is
// the start of a longer one.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

namespace truecurve::bench {

/// x and y of each control point.
template <std::size_t Degree>
using Controls = std::array<double, 2 * (Degree + 1)>;
using Cubic = Controls<3>;

template <std::size_t DegreeA, std::size_t DegreeB = DegreeA>
struct BezierPair {
  Controls<DegreeA> a;
  Controls<DegreeB> b;
};
using CubicPair = BezierPair<3>;
using SegmentAndCubic = BezierPair<1, 3>;
using Degree10Pair = BezierPair<10>;

struct CubicAndPoint {
  Cubic curve;
  std::array<double, 2> point;
};

/// An ellipse comes in two forms that agree up to rounding, so that no contender has to convert.
struct Conic {
  enum class Kind { line, circle, ellipse };

  Kind kind;
  std::array<double, 2> center;  ///< For a line, a point on it.
  std::array<double, 2> u;       ///< The longer axis. For a line, a second point.
  std::array<double, 2> v;
  std::array<double, 2> radii;
  double rotation;  ///< In radians.
};

struct ConicPair {
  Conic a;
  Conic b;
};

using Workload = std::vector<CubicPair>;

/// Too many for the branch predictor to learn.
constexpr std::size_t stream_length = 1U << 16U;

/// Control points uniform in the unit square.
Workload random_pairs(std::size_t count = stream_length);
/// Random cubics with a shared end, whose tangents there agree up to rounding.
Workload joined_pairs(std::size_t count = stream_length);
/// Cubics from real icons whose boxes meet, drawn in random order and in all eight symmetries.
Workload drawing_pairs(std::size_t count = stream_length);
/// Control points on a 5 by 5 lattice of integers.
Workload lattice_pairs(std::size_t count = stream_length);
/// Cubics that are exactly tangent, at an odd multiple of 1/64 on each.
Workload tangent_pairs(std::size_t count = stream_length);
/// Random cubics that were tangent before rounding, so they cross twice there or not at all.
Workload near_tangent_pairs(std::size_t count = stream_length);
/// A random cubic and a piece of it that was cut in doubles.
Workload near_overlap_pairs(std::size_t count = stream_length);
/// Two exact pieces of one cubic that share a stretch. Either may hold the other, or run backwards.
Workload overlap_pairs(std::size_t count = stream_length);
/// Cubics whose coordinates are each of size 1e-300, 1 or 1e300, of either sign.
Workload mixed_exponent_pairs(std::size_t count = stream_length);

// All points of these three are uniform in the unit square.
std::vector<Degree10Pair> degree_10_pairs(std::size_t count = stream_length);
std::vector<SegmentAndCubic> line_cubic_pairs(std::size_t count = stream_length);
std::vector<CubicAndPoint> nearest_queries(std::size_t count = stream_length);

/// A symmetric integer cubic and a point on its axis: the answer is a tie, or exactly s = 1/2.
std::vector<CubicAndPoint> nearest_tie_queries(std::size_t count = stream_length);
/// Lines, circles and ellipses about points of the unit square, each kind as likely as the others.
std::vector<ConicPair> conic_pairs(std::size_t count = stream_length);

// The same families in short decimals, as files hold them. Each coordinate is stored as the double
// nearest to its decimal, which is what a peer gets. No decimal has over 15 digits, so `decimal_of`
// recovers it for truecurve.

/// Three places, from 0 to 100.
Workload decimal_random_pairs(std::size_t count = stream_length);
std::vector<SegmentAndCubic> decimal_line_cubic_pairs(std::size_t count = stream_length);
std::vector<CubicAndPoint> decimal_nearest_queries(std::size_t count = stream_length);
/// In tenths.
std::vector<CubicAndPoint> decimal_nearest_tie_queries(std::size_t count = stream_length);
/// Three places. In half of the pairs the tangents agree exactly, as after SVG's `S`.
Workload decimal_joined_pairs(std::size_t count = stream_length);
/// Six places, which restores the decimals of the icons' files.
Workload decimal_drawing_pairs(std::size_t count = stream_length);
/// The lattice has a pitch of 0.1.
Workload decimal_lattice_pairs(std::size_t count = stream_length);
/// Exactly tangent, at a multiple of 1/10 other than 1/2 on each.
Workload decimal_tangent_pairs(std::size_t count = stream_length);
/// Rounded to 3 to 12 places, so that the gaps are of many sizes.
Workload decimal_near_tangent_pairs(std::size_t count = stream_length);
Workload decimal_near_overlap_pairs(std::size_t count = stream_length);
/// A cubic of three places, cut exactly at multiples of 1/100.
Workload decimal_overlap_pairs(std::size_t count = stream_length);

}  // namespace truecurve::bench
