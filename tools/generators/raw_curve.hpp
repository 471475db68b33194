// Curves as a query states them, in exact numbers. Nothing here knows the kernel.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <variant>
#include <vector>

namespace truecurve::fuzz {

struct Vec {
  mpq_class x;
  mpq_class y;

  /// A quarter turn counter-clockwise.
  [[nodiscard]] Vec turned() const { return {-y, x}; }
  friend bool operator==(const Vec& a, const Vec& b) { return a.x == b.x && a.y == b.y; }
  friend Vec operator+(const Vec& a, const Vec& b) { return {a.x + b.x, a.y + b.y}; }
  friend Vec operator-(const Vec& a, const Vec& b) { return {a.x - b.x, a.y - b.y}; }
  friend Vec operator*(const Vec& a, const mpq_class& k) { return {a.x * k, a.y * k}; }
  friend Vec operator/(const Vec& a, const mpq_class& k) { return {a.x / k, a.y / k}; }
  friend mpq_class cross(const Vec& a, const Vec& b) { return a.x * b.y - a.y * b.x; }
  friend mpq_class dot(const Vec& a, const Vec& b) { return a.x * b.x + a.y * b.y; }
};

/// The affine map p -> origin + u p.x + v p.y.
struct Frame {
  Vec origin;
  Vec u{1, 0};
  Vec v{0, 1};

  [[nodiscard]] Vec linear(const Vec& p) const { return u * p.x + v * p.y; }
  Vec operator()(const Vec& p) const { return origin + linear(p); }
  /// Whether it only moves and enlarges.
  [[nodiscard]] bool is_dilation() const { return u.y == 0 && u.x > 0 && v == u.turned(); }
};

enum class Extent { bounded, ray, line };

struct RawBezier {
  std::vector<Vec> points;
  std::vector<mpq_class> weights{};  ///< Empty for a polynomial curve.
  Extent extent = Extent::bounded;

  [[nodiscard]] int degree() const { return static_cast<int>(points.size()) - 1; }
  [[nodiscard]] bool is_point() const;
};

struct Sweep {
  mpq_class start_degrees;
  mpq_class degrees;
  bool polar = false;
};

/// The image of the unit circle, or of an arc of it.
struct RawEllipse {
  Frame frame;
  std::optional<Sweep> sweep{};
};

struct RawArcThrough {
  Vec start;
  Vec via;
  Vec end;
};

struct RawBulgeArc {
  Vec start;
  Vec end;
  mpq_class bulge;  ///< Not zero.
};

struct RawSvgArc {
  Vec radii;
  int rotation_degrees = 0;
  bool large = false;
  bool sweep = false;
};

/// One command of path data: an arc to `points[0]`, or else L, Q or C by the count of points.
struct PathStep {
  std::vector<Vec> points;
  std::optional<RawSvgArc> arc{};
};

struct Subpath {
  Vec start;
  std::vector<PathStep> steps;
};

/// Its numbers must be finite decimals.
struct RawPath {
  std::vector<Subpath> subpaths;
};

using RawCurve = std::variant<RawBezier, RawEllipse, RawArcThrough, RawBulgeArc, RawPath>;

/// The coordinates and lengths of a curve, to be changed in place.
std::vector<mpq_class*> coordinates_of(RawCurve& curve);
/// Whether the protocol accepts the curve.
bool is_valid(const RawCurve& curve);

/// Whether `mapped` can state the image so that every point keeps its parameter.
bool can_map(const RawCurve& curve, const Frame& map);
RawCurve mapped(RawCurve curve, const Frame& map);
/// The same points in the opposite order. Nothing for a ray.
std::optional<RawCurve> reversed(RawCurve curve);

/// Builds a visitor for `std::visit` from one lambda for each alternative.
template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace truecurve::fuzz
