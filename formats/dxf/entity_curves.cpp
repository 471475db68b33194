#include "formats/dxf/entity_curves.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>
#include <vector>

#include "formats/dxf/numbers.hpp"
#include "formats/dxf/spline.hpp"
#include "kernel/curves/shape.hpp"

namespace truecurve::formats::dxf {
namespace {

using Subpaths = std::vector<std::vector<detail::Shape>>;

struct Vertex {
  Point point;
  Number bulge;
};

/// The rounding error that a number's written digits suggest. One with fewer than 4 decimals counts
/// as exact.
double written_precision(std::string_view text) {
  constexpr double double_noise = 4e-15;
  const std::size_t point = text.find_first_of(".,");
  const std::size_t decimals =
      point == std::string_view::npos
          ? 0
          : std::min(text.find_first_of("eE", point), text.size()) - point - 1;
  if (decimals < 4) return double_noise;
  return std::max(std::pow(10.0, -static_cast<double>(decimals)), double_noise);
}

Vector3 checked_normal(const Record& record, const View& view, Warnings& warnings) {
  Vector3 normal = read_normal(record);
  const bool faces_viewer = largest_coordinate(view.direction(normal)) < 1e-12;
  if ((normal.x != 0 || normal.y != 0) && !faces_viewer) {
    warnings.add("entities in a tilted plane are read as seen from above", record.line());
  }
  return normal;
}

class EntityReader {
 public:
  EntityReader(const Record& record, const View& view, Warnings& warnings)
      : record_(&record), view_(&view), warnings_(&warnings) {}

  std::optional<Curve> read(std::span<const Record> vertices) {
    const bool needs_points = record_->is("LINE") || record_->is("CIRCLE") || record_->is("ARC") ||
                              record_->is("ELLIPSE");
    if (needs_points && is_empty(*record_)) return has_no_size();
    if (record_->is("LINE")) return line();
    if (record_->is("CIRCLE") || record_->is("ARC")) return circle_or_arc();
    if (record_->is("ELLIPSE")) return ellipse();
    if (record_->is("LWPOLYLINE")) return light_polyline();
    if (record_->is("POLYLINE")) return polyline(vertices);
    if (record_->is("SPLINE")) return path(spline_pieces(*record_, *view_, *warnings_));
    return leave_out(record_->tag() + " is not read");
  }

 private:
  std::nullopt_t leave_out(const std::string& reason) {
    warnings_->add(reason, record_->line());
    return std::nullopt;
  }
  std::nullopt_t has_no_size() { return leave_out("entities of no size are left out"); }
  std::nullopt_t is_edge_on() { return leave_out("entities that are seen edge on are left out"); }

  std::optional<Curve> path(const Subpaths& subpaths) {
    const auto is_point = [](const auto& pieces) {
      return std::ranges::all_of(pieces, detail::is_point);
    };
    if (std::ranges::all_of(subpaths, is_point)) return has_no_size();
    return detail::path_from(subpaths);
  }

  std::optional<Curve> line() {
    const Point start = view_->point(read_point(*record_, 10));
    const Point end = view_->point(read_point(*record_, 11));
    if (start == end) return has_no_size();
    return Segment(start, end);
  }

  /// Counter-clockwise about the entity's normal, by `sweep` degrees in [0, 360].
  std::optional<Curve> conic(const Point& center, const Point& u, const Point& v,
                             const Number& start, const Number& sweep) {
    if (cross(u, v) == 0) return is_edge_on();
    Ellipse whole(center, u, v);
    if (sweep == 360) return whole;
    Arc arc(whole, start, sweep);
    if (detail::is_point(detail::shape_of(arc))) return has_no_size();
    return arc;
  }

  std::optional<Curve> circle_or_arc() {
    const Vector3 center = read_point(*record_, 10);
    const Number radius = magnitude(record_->number(40));
    if (radius != record_->number(40))
      warnings_->add("a negative radius is taken as positive", record_->line());
    if (radius == 0) return has_no_size();
    const bool is_arc = record_->is("ARC");
    const Number start = is_arc ? record_->number(50) : 0;
    const Number end = is_arc ? record_->number(51) : 360;
    const View object = object_view(*record_, *view_, *warnings_);
    return conic(object.point(center), object.x_axis * radius, object.y_axis * radius, start,
                 sweep_between(start, end));
  }

  /// In degrees. Radians cannot hold a multiple of a quarter turn, so one that is written as
  /// nearly as its digits allow is taken as exact.
  [[nodiscard]] Number ellipse_parameter(int code, const Number& otherwise) const {
    const Group* group = record_->find(code);
    if (group == nullptr) return otherwise;
    const Number radians = record_->number(*group);
    constexpr double quarter = std::numbers::pi / 2;
    const double quarters = std::round(radians.to_double() / quarter);
    if (quarters != 0 && std::abs(quarters) <= 8 &&
        std::abs(radians.to_double() - (quarters * quarter)) < written_precision(group->value)) {
      return 90 * quarters;
    }
    return radians * Number::parse("57.295779513082320876798154814105");
  }

  std::optional<Curve> ellipse() {
    const Vector3 center = read_point(*record_, 10);
    const Vector3 major = read_point(*record_, 11);
    const Number ratio = record_->number(40);
    if (major == Vector3{} || ratio == 0) return has_no_size();
    const Number start = ellipse_parameter(41, 0);
    const Number end = ellipse_parameter(42, 360);
    // A little over a turn is a whole ellipse whose 2 pi was rounded up.
    const bool whole = start == end || (end - start > 360 && end - start < 360.01);
    const Vector3 normal = checked_normal(*record_, *view_, *warnings_);
    return conic(view_->point(center), view_->direction(major),
                 view_->direction(cross(normal, major)) * ratio, start,
                 whole ? 360 : sweep_between(start, end));
  }

  void warn_of_width(const Record& record) {
    const auto is_width = [&](const Group& group) {
      return (group.code == 40 || group.code == 41 || group.code == 43) &&
             record.number(group) != 0;
    };
    if (has_width_ || std::ranges::none_of(record.groups(), is_width)) return;
    has_width_ = true;
    warnings_->add("a polyline with a width is read as its centre line", record_->line());
  }

  /// Piece i starts at vertex i, even if it has no length.
  std::optional<Curve> through(std::vector<Vertex> vertices, const Affine& plane) {
    if (plane.a * plane.d == plane.b * plane.c) return is_edge_on();
    if (record_->has_flag(1) && !vertices.empty() &&
        vertices.front().point != vertices.back().point) {
      vertices.push_back(vertices.front());
    }
    Subpaths subpaths(1);
    for (std::size_t i = 1; i < vertices.size(); ++i) {
      const auto& [start, bulge] = vertices[i - 1];
      const Point& end = vertices[i].point;
      const detail::Shape piece = bulge == 0 || start == end
                                      ? detail::BezierShape{.points = {start, end}, .weights = {}}
                                      : detail::shape_of(Arc::from_bulge(start, end, bulge));
      subpaths[0].push_back(detail::transformed(piece, plane));
    }
    return path(subpaths);
  }

  std::optional<Curve> light_polyline() {
    std::vector<Vertex> vertices;
    for (const Vector3& point : read_points(*record_, 10)) {
      vertices.push_back({.point = {point.x, point.y}, .bulge = 0});
    }
    std::size_t count = 0;
    for (const Group& group : record_->groups()) {
      if (group.code == 10) ++count;
      if (group.code == 42 && count > 0) vertices[count - 1].bulge = record_->number(group);
    }
    warn_of_width(*record_);
    return through(std::move(vertices),
                   object_view(*record_, *view_, *warnings_).plane(record_->number(38, 0)));
  }

  std::optional<Curve> polyline(std::span<const Record> records) {
    constexpr unsigned in_space = 8;
    constexpr unsigned mesh = 16U | 64U;
    constexpr unsigned spline_frame = 16;
    if (record_->has_flag(mesh)) return leave_out("a POLYLINE that is a mesh is not read");
    const bool planar = !record_->has_flag(in_space);
    warn_of_width(*record_);
    std::vector<Vertex> vertices;
    for (const Record& vertex : records) {
      if (vertex.has_flag(spline_frame)) continue;
      warn_of_width(vertex);
      const Vector3 point = read_point(vertex, 10);
      vertices.push_back(planar ? Vertex{.point = {point.x, point.y}, .bulge = vertex.number(42, 0)}
                                : Vertex{.point = view_->point(point), .bulge = 0});
    }
    if (!planar) return through(std::move(vertices), {});
    return through(std::move(vertices),
                   object_view(*record_, *view_, *warnings_).plane(record_->number(30, 0)));
  }

  const Record* record_;
  const View* view_;
  Warnings* warnings_;
  bool has_width_ = false;
};

}  // namespace

bool is_empty(const Record& record) {
  return std::ranges::none_of(record.groups(), [](const Group& group) {
    return (group.code >= 10 && group.code < 38) || group.code == 40;
  });
}

View object_view(const Record& record, const View& view, Warnings& warnings) {
  return view.facing(checked_normal(record, view, warnings));
}

std::optional<Curve> entity_curve(const Record& record, std::span<const Record> vertices,
                                  const View& view, Warnings& warnings) {
  return EntityReader(record, view, warnings).read(vertices);
}

}  // namespace truecurve::formats::dxf
