#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "truecurve/number.hpp"

namespace truecurve {

namespace detail {
struct Chain;

/// A small curve made from doubles or short decimals, held without the heap.
struct InlineCurve {
  enum class Form : std::uint8_t { bezier, rational_bezier, ray, line, ellipse };
  static constexpr std::size_t max_points = 4;

  Form form = Form::bezier;
  std::uint8_t degree = 0;  ///< 0 if the curve is not held here.
  /// If not 0, each value stands for the decimal with so many places that rounds to it.
  std::uint8_t places = 0;
  /// x and y of each point, with the last repeated to make four. For an ellipse, its centre and
  /// axes.
  std::array<double, 2 * max_points> values{};
  std::array<double, max_points> weights{};

  friend bool operator==(const InlineCurve&, const InlineCurve&) = default;
};
}  // namespace detail

/// A Bezier curve of degree 1 with equal weights is a `segment`. A whole circle is an `ellipse`.
enum class CurveKind { segment, ray, line, bezier, ellipse, arc, path };

/// Any curve or path: an immutable value, cheap to copy and safe to share between threads.
/// The classes below only construct one, so they may be stored and passed as `Curve`.
class TRUECURVE_API Curve {
 public:
  /// The exact image under an invertible map. Every point keeps its parameter.
  [[nodiscard]] Curve transformed(const Affine& map) const;
  /// The same points in the opposite order. Throws for a ray.
  [[nodiscard]] Curve reversed() const;

  /// The same curve, for many queries. Every path keeps its index; this also keeps each piece's
  /// exact and implicit form, which hard cases would otherwise work out each time.
  [[nodiscard]] Curve prepared() const;

  // What the curve is made of. A list is empty, and a value absent, where it does not apply.
  [[nodiscard]] CurveKind kind() const;
  /// The control points. For a conic: its start, a point between, and its end.
  [[nodiscard]] std::vector<Point> points() const;
  [[nodiscard]] std::vector<Number> weights() const;
  /// For a conic, the map from a circle about the origin on which its parameter is the angle. That
  /// is the unit circle, except for an arc that was made from its ends.
  [[nodiscard]] std::optional<Affine> frame() const;
  /// The pieces of a path.
  [[nodiscard]] std::vector<std::vector<Curve>> subpaths() const;

 protected:
  Curve() = default;

  /// False, with nothing stored, unless all coordinates are doubles. It is inline so that the
  /// caller's compiler can do without the points themselves.
  template <class... Points>
  TRUECURVE_INLINE bool store_inline(detail::InlineCurve::Form form, const Points&... points) {
    if (!(... && (points.x.is_double() && points.y.is_double()))) return false;
    inline_.form = form;
    inline_.degree = sizeof...(points) - 1;
    std::size_t next = 0;
    (..., (inline_.values[next++] = points.x.to_double(),
           inline_.values[next++] = points.y.to_double()));
    for (; next < inline_.values.size(); ++next) inline_.values[next] = inline_.values[next - 2];
    return true;
  }
  template <class... Points>
  TRUECURVE_INLINE void store_bezier(const Points&... points) {
    if (!store_inline(detail::InlineCurve::Form::bezier, points...))
      store_exact_bezier(std::array<const Point*, sizeof...(points)>{&points...});
  }
  void store_exact_bezier(std::span<const Point* const> points);

 private:
  friend detail::Access;

  detail::InlineCurve inline_;
  std::shared_ptr<const detail::Chain> chain_;
};

/// `from + s (to - from)` for s in [0, 1].
class TRUECURVE_API Segment : public Curve {
 public:
  TRUECURVE_INLINE Segment(const Point& from, const Point& to) { store_bezier(from, to); }
};

/// `from + s (through - from)` for s >= 0.
class TRUECURVE_API Ray : public Curve {
 public:
  Ray(const Point& from, const Point& through);
};

/// `from + s (through - from)` for every real s.
class TRUECURVE_API Line : public Curve {
 public:
  Line(const Point& from, const Point& through);
};

/// A Bezier curve of degree 1 to 10, for s in [0, 1].
class TRUECURVE_API Bezier : public Curve {
 public:
  TRUECURVE_INLINE Bezier(const Point& p0, const Point& p1, const Point& p2) {
    store_bezier(p0, p1, p2);
  }
  TRUECURVE_INLINE Bezier(const Point& p0, const Point& p1, const Point& p2, const Point& p3) {
    store_bezier(p0, p1, p2, p3);
  }
  TRUECURVE_INLINE Bezier(std::initializer_list<Point> points) {
    const Point* p = points.begin();
    if (points.size() == 4) {
      store_bezier(p[0], p[1], p[2], p[3]);
    } else {
      *this = Bezier(std::span(points));
    }
  }
  explicit Bezier(std::span<const Point> points);

  /// A rational curve, with one positive weight for each point.
  static Bezier rational(std::span<const Point> points, std::span<const Number> weights);
  static Bezier rational(std::initializer_list<Point> points,
                         std::initializer_list<Number> weights);

 private:
  Bezier() = default;
};

/// `center + u cos s + v sin s` for s in [0, 2 pi).
class TRUECURVE_API Ellipse : public Curve {
 public:
  Ellipse(const Point& center, const Point& u, const Point& v);

  /// Perpendicular axes of these lengths, turned by `Affine::rotation(rotation_degrees)`.
  static Ellipse from_radii(const Point& center, const Number& radius_x, const Number& radius_y,
                            const Number& rotation_degrees = 0);
};

/// `center + radius (cos s, sin s)` for s in [0, 2 pi).
class TRUECURVE_API Circle : public Ellipse {
 public:
  Circle(const Point& center, const Number& radius);
};

/// How the angles of an elliptic arc are read.
enum class Angles {
  parametric,  ///< As values of the ellipse's parameter s.
  polar,       ///< As directions from the centre, counter-clockwise from the x axis.
};

/// The radii, rotation and flags of an SVG `A` command.
struct SvgArc {
  Number radius_x;
  Number radius_y;
  Number rotation_degrees = 0;
  bool large_arc = false;
  bool sweep = false;
};

/// A circular or elliptic arc. Its parameter is the angle on its circle or ellipse, in [0, 2 pi).
class TRUECURVE_API Arc : public Curve {
 public:
  /// A signed sweep of at most 360 degrees. Each end is rounded once: see docs/guarantees.md.
  Arc(const Ellipse& ellipse, const Number& start_degrees, const Number& sweep_degrees,
      Angles angles = Angles::parametric);

  /// The circular arc through three points that are not on one line.
  static Arc through(const Point& start, const Point& via, const Point& end);
  /// The circular arc with a DXF bulge, tan(sweep / 4). A bulge of zero gives the segment.
  static Curve from_bulge(const Point& start, const Point& end, const Number& bulge);
  /// What SVG draws: radii that are too small grow, and a zero radius gives the segment.
  /// The ends are exact. An irrational centre is rounded once: see docs/guarantees.md.
  static Curve from_svg(const Point& start, const Point& end, const SvgArc& arc);

 private:
  explicit Arc(const Curve& curve) : Curve(curve) {}
};

}  // namespace truecurve
