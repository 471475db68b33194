// With z = 2s - 1 and w = z^2, the span less the point is E(w) + z O(w), for linear E and O. Its
// squared length is even in z when E . O vanishes, and is then a cubic in w, whose least value on
// [0, 1] has a closed form.
#include "kernel/queries/mirror_feet.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "kernel/queries/integer_grid.hpp"
#include "predicates/floating/float_environment.hpp"

namespace truecurve::detail {
namespace {

template <class Grid>
class MirrorSolver {
 public:
  using Int = Grid::Int;
  using IntVector = BasicVector<Int>;

  MirrorSolver(const Grid& grid, const FilterSpan& span) : grid_(grid), span_(span) {
    const IntVector start = offset(0);
    const IntVector finish = offset(span.degree);
    // The inner control points of the span as a cubic, times three.
    const auto inner = [&](int index, const IntVector& near, const IntVector& far) {
      if (span.degree == 3) return offset(index) * Int(3);
      return span.degree == 2 ? near + offset(1) * Int(2) : near * Int(2) + far;
    };
    const IntVector second = inner(1, start, finish);
    const IntVector third = inner(2, finish, start);
    ends_tie_ = dot(start, start) == dot(finish, finish);
    even_ = {(finish + start) + (third + second), (finish + start) * Int(3) - (third + second)};
    odd_ = {(finish - start) * Int(3) + (third - second), (finish - start) - (third - second)};
  }

  bool solve(SmallList<Foot, 3>& feet) const {
    if (is_symmetric()) add_feet(feet);
    return ends_tie_;
  }

 private:
  /// E and O are kept times this, so that they are integers.
  static constexpr int magnification = 8;

  void add_feet(SmallList<Foot, 3>& feet) const {
    const std::array<Int, 4> c{
        dot(even_[0], even_[0]), (2 * dot(even_[0], even_[1])) + dot(odd_[0], odd_[0]),
        dot(even_[1], even_[1]) + (2 * dot(odd_[0], odd_[1])), dot(odd_[1], odd_[1])};
    if (c[1] == 0 && c[2] == 0 && c[3] == 0) return;
    if (const int depth = inner_depth(c); depth >= 0) {
      const auto pair = inner_pair(c);
      if (!pair) return;
      feet.push_back((*pair)[0]);
      if (depth == 0) feet.push_back(middle_foot());
      feet.push_back((*pair)[1]);
      if (depth == 0) feet[0].distance = feet[1].distance;
      return;
    }
    const Int rise = c[1] + c[2] + c[3];
    if (rise <= 0) feet.push_back(end_foot(SpanEnd::start));
    if (rise >= 0) feet.push_back(middle_foot());
    if (rise <= 0) feet.push_back(end_foot(SpanEnd::finish));
  }

  [[nodiscard]] IntVector offset(int index) const { return grid_.controls[index] - grid_.point; }

  [[nodiscard]] bool is_symmetric() const {
    return dot(even_[0], odd_[0]) == 0 && dot(even_[1], odd_[1]) == 0 &&
           dot(even_[0], odd_[1]) == -dot(even_[1], odd_[0]);
  }

  /// 1 if the cubic c, in which c3 >= 0, is least inside (0, 1) alone, 0 if there and at 0, and -1
  /// otherwise. For the first two it must rise at 1. It must also fall at 0, or else have its
  /// slope's vertex in (0, 1) and come back to c(0), which takes a root of c1 + c2 w + c3 w^2.
  static int inner_depth(const std::array<Int, 4>& c) {
    if (c[1] + (2 * c[2]) + (3 * c[3]) <= 0) return -1;
    if (c[1] < 0) return 1;
    if (c[2] >= 0 || c[2] + (3 * c[3]) <= 0) return -1;
    const DoubleDouble c2 = Grid::enclose(c[2]);
    const auto sign = (c2 * c2 - Grid::enclose(c[1]) * Grid::enclose(c[3]) * 4.0).narrow().sign();
    if (sign) return *sign;
    return sgn(Integer(power(to_integer(c[2]), 2) - 4 * to_integer(c[1]) * to_integer(c[3])));
  }

  /// For a cubic that is least inside (0, 1), and is nowhere negative there: whether it has a
  /// double root, which can only be that minimum.
  static bool reaches_zero(const std::array<Int, 4>& c) {
    std::array<Integer, 4> k;
    std::ranges::transform(c, k.begin(), [](const Int& value) { return to_integer(value); });
    const Integer mixed = k[1] * k[2] - 9 * k[0] * k[3];
    return mixed * mixed == 4 * (k[2] * k[2] - 3 * k[1] * k[3]) * (k[1] * k[1] - 3 * k[0] * k[2]);
  }

  /// At the greater root of the slope c1 + 2 c2 w + 3 c3 w^2.
  [[nodiscard]] std::optional<std::array<Foot, 2>> inner_pair(const std::array<Int, 4>& c) const {
    const DoubleDouble c1 = Grid::enclose(c[1]);
    const DoubleDouble c2 = Grid::enclose(c[2]);
    const DoubleDouble leading = Grid::enclose(3 * c[3]);
    const DoubleDouble root = sqrt(c2 * c2 - c1 * leading);
    const DoubleDouble w = c[2] < 0 ? (root - c2) / leading : -c1 / (root + c2);
    const DoubleDouble z = sqrt(w);
    // The other stationary points are at w = 0 and at 2 root / leading below w. These margins keep
    // them, and the ends, out of the parameters' bounds.
    const Ball rough = z.narrow();
    if (!(rough.radius() < 0x1p-48 && rough.lower() > 0x1p-40 && rough.upper() < 1 - 0x1p-40 &&
          root.narrow().lower() > 0x1p-40 * leading.head)) {
      return std::nullopt;
    }
    std::array<Foot, 2> pair{foot_at((DoubleDouble{1, {}} - z) * 0.5),
                             foot_at((DoubleDouble{1, {}} + z) * 0.5)};
    DoubleDouble square;
    for (const Axis axis : axes) {
      const auto linear = [&](const std::array<IntVector, 2>& terms) {
        return Grid::enclose(part(terms[0], axis)) + Grid::enclose(part(terms[1], axis)) * w;
      };
      if (is_constant(span_, axis)) {
        for (Foot& foot : pair) foot.coordinates[axis] = span_.points[0].high[axis];
        const DoubleDouble gap = Grid::enclose(part(even_[0], axis));
        square = square + gap * gap;
        continue;
      }
      const DoubleDouble along = linear(even_);
      const DoubleDouble across = linear(odd_) * z;
      const DoubleDouble middle = Grid::enclose(part(grid_.point, axis) * magnification) + along;
      pair[0].coordinates[axis] = grid_.round(middle - across, magnification);
      pair[1].coordinates[axis] = grid_.round(middle + across, magnification);
      const DoubleDouble gap = along + across;
      square = square + gap * gap;
    }
    pair[0].distance = grid_.round(sqrt(square), magnification);
    if (std::isnan(pair[0].distance) && reaches_zero(c)) {
      pair[0].distance = 0;
      for (Foot& foot : pair)
        foot.coordinates = {grid_.round(grid_.point.x, 1), grid_.round(grid_.point.y, 1)};
    }
    return pair;
  }

  static const Int& part(const IntVector& vector, Axis axis) {
    return axis == x_axis ? vector.x : vector.y;
  }

  static Foot foot_at(const DoubleDouble& parameter) {
    const Ball rough = parameter.narrow();
    return {{{rough.lower(), rough.upper()}}, parameter};
  }

  [[nodiscard]] Foot end_foot(SpanEnd end) const {
    const bool is_start = end == SpanEnd::start;
    const auto [x, y] = span_.points[is_start ? 0 : span_.degree].high;
    const Place place = place_at(end);
    return {place,
            {place.bounds.lower, {}},
            is_start ? length(offset(0), 1) : Polished::unknown,
            {x, y}};
  }

  [[nodiscard]] Foot middle_foot() const {
    const IntVector at = even_[0] + grid_.point * Int(magnification);
    return {{{0.5, 0.5}},
            {0.5, {}},
            length(even_[0], magnification),
            {grid_.round(at.x, magnification), grid_.round(at.y, magnification)}};
  }

  /// Along an axis it is a fraction, and often zero or midway between two doubles.
  [[nodiscard]] double length(const IntVector& vector, int divisor) const {
    if (vector.x != 0 && vector.y != 0)
      return grid_.round(sqrt(Grid::enclose(dot(vector, vector))), divisor);
    const Int sum = vector.x + vector.y;
    return grid_.round(sum < 0 ? Int(-sum) : sum, divisor);
  }

  const Grid& grid_;
  const FilterSpan& span_;
  std::array<IntVector, 2> even_;
  std::array<IntVector, 2> odd_;
  bool ends_tie_;
};

}  // namespace

bool find_mirror_feet(const FilterSpan& span, const Point& point, SmallList<Foot, 3>& feet) {
  if (ShortGrid<Int128> grid; grid.load(span, point)) return MirrorSolver(grid, span).solve(feet);
  if (ShortGrid<Int256> grid; grid.load(span, point)) return MirrorSolver(grid, span).solve(feet);
  const FloatEnvironment environment;
  const LongGrid grid(span, point);
  return MirrorSolver(grid, span).solve(feet);
}

}  // namespace truecurve::detail
