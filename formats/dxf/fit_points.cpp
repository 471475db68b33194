#include "formats/dxf/fit_points.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "formats/dxf/numbers.hpp"

namespace truecurve::formats::dxf {
namespace {

using Triple = std::array<double, 3>;

struct Chord {
  Triple direction{};
  double length = 0;
};

Chord chord_between(const Vector3& from, const Vector3& to) {
  Triple step{(to.x - from.x).to_double(), (to.y - from.y).to_double(),
              (to.z - from.z).to_double()};
  const double length = std::hypot(step[0], step[1], step[2]);
  for (double& coordinate : step) coordinate /= length;
  return {.direction = step, .length = length};
}

std::optional<Triple> read_tangent(const Record& record, int code) {
  const Vector3 tangent = read_point_or_origin(record, code);
  if (tangent == Vector3{}) return std::nullopt;
  return chord_between({}, tangent).direction;
}

/// The share of the chord before point `i` in the equation there; the chord after has the rest.
double share_before(const std::vector<Chord>& chords, std::size_t i, bool closed) {
  const std::size_t count = chords.size();
  if (!closed && (i == 0 || i == count)) return i == 0 ? 0 : 1;
  return 1 / (1 + (chords[(i + count - 1) % count].length / chords[i].length));
}

/// With shares a and b of the unit chords s and t, continuous curvature at a point means
/// a m[i-1] + 2 m[i] + b m[i+1] = 3 (a s + b t). As a + b = 1, each sweep halves the error.
std::vector<Triple> derivatives(const std::vector<Chord>& chords, bool closed,
                                const std::optional<Triple>& first,
                                const std::optional<Triple>& last) {
  constexpr int sweeps = 64;
  const std::size_t count = chords.size() + (closed ? 0 : 1);
  std::vector<Triple> m(count);
  if (first) m.front() = *first;
  if (last) m.back() = *last;
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    for (std::size_t i = first ? 1 : 0; i < count - (last ? 1 : 0); ++i) {
      const double a = share_before(chords, i, closed);
      const Triple& s = chords[(i + chords.size() - 1) % chords.size()].direction;
      const Triple& t = chords[i % chords.size()].direction;
      for (std::size_t axis = 0; axis < 3; ++axis) {
        const double before = (3 * s[axis]) - m[(i + count - 1) % count][axis];
        const double after = (3 * t[axis]) - m[(i + 1) % count][axis];
        m[i][axis] = ((a * before) + ((1 - a) * after)) / 2;
      }
    }
  }
  return m;
}

}  // namespace

std::vector<detail::Shape> through_fit_points(const Record& record, const View& view, bool closed) {
  std::vector<Vector3> points = read_points(record, 11);
  if (closed && !points.empty()) points.push_back(points.front());
  points.erase(std::ranges::unique(points).begin(), points.end());
  if (points.size() < 2) return {};

  std::vector<Chord> chords;
  for (std::size_t i = 1; i < points.size(); ++i) {
    chords.push_back(chord_between(points[i - 1], points[i]));
    if (!std::isnormal(4 * chords.back().length)) {
      record.fail(ErrorCode::limit_exceeded,
                  "the distance between two fit points is beyond the range of doubles");
    }
  }
  const std::vector<Triple> m =
      closed ? derivatives(chords, true, {}, {})
             : derivatives(chords, false, read_tangent(record, 12), read_tangent(record, 13));
  return record.blame([&] {
    std::vector<detail::Shape> cubics;
    for (std::size_t i = 0; i < chords.size(); ++i) {
      const auto handle = [&](const Triple& derivative) {
        const double third = chords[i].length / 3;
        return view.direction(
            {derivative[0] * third, derivative[1] * third, derivative[2] * third});
      };
      const Point start = view.point(points[i]);
      const Point end = view.point(points[i + 1]);
      cubics.emplace_back(detail::BezierShape{
          .points = {start, start + handle(m[i]), end - handle(m[(i + 1) % m.size()]), end},
          .weights = {}});
    }
    return cubics;
  });
}

}  // namespace truecurve::formats::dxf
