#include "formats/dxf/hatch.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <iterator>
#include <numbers>
#include <utility>

#include "formats/dxf/entity_curves.hpp"
#include "formats/dxf/joining.hpp"
#include "formats/dxf/numbers.hpp"
#include "formats/dxf/trace.hpp"

namespace truecurve::formats::dxf {
namespace {

using Groups = std::span<const Group>;

/// The stretches that start at each group with this code.
std::vector<Groups> stretches_from(Groups groups, int code) {
  std::vector<Groups> stretches;
  for (auto first = std::ranges::find(groups, code, &Group::code); first != groups.end();) {
    const auto next = std::ranges::find(first + 1, groups.end(), code, &Group::code);
    stretches.emplace_back(first, next);
    first = next;
  }
  return stretches;
}

class HatchReader {
 public:
  HatchReader(const Record& hatch, const View& view, Warnings& warnings)
      : hatch_(&hatch),
        plane_(object_view(hatch, view, warnings).moved({0, 0, hatch.number(30, 0)})),
        warnings_(&warnings) {}

  std::optional<Curve> outline() {
    if (cross(plane_.x_axis, plane_.y_axis) == 0) return std::nullopt;
    std::vector<std::vector<detail::Shape>> loops;
    for (const Groups path : boundary_paths())
      std::ranges::move(detail::subpaths_of(loop_of(path)), std::back_inserter(loops));
    if (loops.empty()) return std::nullopt;
    return detail::path_from(std::move(loops));
  }

 private:
  [[nodiscard]] bool has_flag(Groups path, unsigned bits) const {
    return (static_cast<unsigned>(hatch_->integer(path.front())) & bits) != 0;
  }

  /// Style 1 fills only the outermost area, and style 2 ignores all islands.
  [[nodiscard]] std::vector<Groups> boundary_paths() const {
    constexpr unsigned external = 1;
    constexpr unsigned outermost = 16;
    const Groups all = hatch_->groups();
    const auto end = std::ranges::find_if(
        all, [](const Group& group) { return group.code == 75 || group.code == 98; });
    std::vector<Groups> paths = stretches_from({all.begin(), end}, 92);
    const int style = hatch_->integer(75, 0);
    const unsigned kept = style == 1 ? external | outermost : external;
    if (style != 0 &&
        std::ranges::any_of(paths, [&](Groups path) { return has_flag(path, external); }))
      std::erase_if(paths, [&](Groups path) { return !has_flag(path, kept); });
    return paths;
  }

  /// The groups as those of an entity of this type, with some of their codes changed.
  static std::vector<Group> as_entity(std::string_view type, Groups groups,
                                      std::initializer_list<std::pair<int, int>> changes = {}) {
    std::vector<Group> entity{{.value = type, .line = groups.front().line, .code = 0}};
    for (Group group : groups) {
      const auto* change = std::ranges::find(changes, group.code, &std::pair<int, int>::first);
      if (change != changes.end()) group.code = change->second;
      entity.push_back(group);
    }
    return entity;
  }

  std::optional<Curve> curve_of(const std::vector<Group>& entity) {
    return entity_curve(hatch_->with_groups(entity), {}, plane_, *warnings_);
  }

  /// The angles are directions from the major axis, which go clockwise on a clockwise edge.
  [[nodiscard]] std::optional<Curve> arc_edge(const Record& edge, bool is_circular) const {
    const Point major = is_circular ? Point{magnitude(edge.number(40)), 0}
                                    : Point{edge.number(11), edge.number(21)};
    const Number ratio = is_circular ? 1 : magnitude(edge.number(40));
    if (major == Point{} || ratio == 0) return std::nullopt;
    const auto parameter = [&](const Number& degrees) -> Number {
      if (ratio == 1 || within_a_turn(4 * degrees) == 0) return degrees;
      constexpr double radian = 180 / std::numbers::pi;
      const double angle = within_a_turn(degrees).to_double() / radian;
      return std::atan2(std::sin(angle), ratio.to_double() * std::cos(angle)) * radian;
    };
    const Number start = edge.number(50, 0);
    const Number end = edge.number(51, 360);
    const Number minor = edge.integer(73, 1) != 0 ? ratio : -ratio;
    Ellipse whole(plane_.point(read_point(edge, 10)), plane_.direction({major.x, major.y, 0}),
                  plane_.direction({-major.y, major.x, 0}) * minor);
    if (sweep_between(start, end) == 360) return whole;
    return Arc(whole, parameter(start), sweep_between(parameter(start), parameter(end)));
  }

  std::optional<Curve> edge_of(Groups groups) {
    const int kind = hatch_->integer(groups.front());
    if (kind == 1) return curve_of(as_entity("LINE", groups));
    if (kind == 4) return curve_of(as_entity("SPLINE", groups, {{94, 71}, {42, 41}, {74, 70}}));
    if (kind != 2 && kind != 3)
      hatch_->fail(groups.front(), ErrorCode::syntax, "the kind of an edge must be from 1 to 4");
    const std::vector<Group> edge = as_entity(hatch_->type(), groups);
    return arc_edge(hatch_->with_groups(edge), kind == 2);
  }

  /// A boundary path is closed by definition, however far apart the ends of its edges are.
  Path loop_of(Groups path) {
    constexpr unsigned polyline = 2;
    Drawing edges;
    const auto add = [&](std::optional<Curve> curve) {
      if (curve)
        edges.shapes.push_back({.name = {}, .tag = {}, .id = {}, .curve = *std::move(curve)});
    };
    if (has_flag(path, polyline)) {
      std::vector<Group> closed = as_entity("LWPOLYLINE", path);
      closed.push_back({.value = "1", .line = path.front().line, .code = 70});
      add(curve_of(closed));
    } else {
      for (const Groups edge : stretches_from(path, 72)) add(edge_of(edge));
    }
    detail::Box box;
    for (const DrawingShape& edge : edges.shapes) box.include(detail::control_box(edge.curve));
    return hatch_->blame([&] { return chained_loops(edges, Number(size_of(box)) * 2); });
  }

  const Record* hatch_;
  View plane_;
  Warnings* warnings_;
};

/// Its corners are stored in zigzag order. A triangle has no fourth, or repeats the third.
std::optional<Curve> solid_outline(const Record& solid, const View& view) {
  const auto corner = [&](int code) { return view.point(read_point(solid, code)); };
  std::vector<Point> corners{corner(10), corner(11), corner(solid.find(13) ? 13 : 12), corner(12)};
  corners.erase(std::ranges::unique(corners).begin(), corners.end());
  if (corners.size() < 3) return std::nullopt;
  PathBuilder outline;
  outline.move_to(corners.front());
  for (const Point& point : std::span(corners).subspan(1)) outline.line_to(point);
  return outline.close().build();
}

}  // namespace

bool is_area(const Record& record) {
  return record.is("HATCH") || record.is("SOLID") || record.is("TRACE");
}

std::optional<Curve> area_outline(const Record& record, const View& view, Warnings& warnings) {
  if (is_empty(record)) return std::nullopt;
  if (record.is("HATCH")) return HatchReader(record, view, warnings).outline();
  return solid_outline(record, object_view(record, view, warnings));
}

}  // namespace truecurve::formats::dxf
