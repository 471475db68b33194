#include "formats/json/curve_reader.hpp"

#include <fmt/format.h>

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "formats/inverse_map.hpp"
#include "formats/svg/path_data.hpp"
#include "kernel/curves/chain_builder.hpp"
#include "truecurve/path.hpp"

namespace truecurve::formats {
namespace {

// Each list of names is in the order of its enum.
enum class CurveType : std::uint8_t { segment, ray, line, bezier, circle, ellipse, arc, path };
constexpr std::array<std::string_view, 8> type_names{"segment", "ray",     "line", "bezier",
                                                     "circle",  "ellipse", "arc",  "path"};
constexpr std::array<std::string_view, 2> angles_names{"parametric", "polar"};

/// The elements of an array that must have `count` of them, as `what` says in words.
std::vector<JsonValue> exactly(std::size_t count, std::string_view what, const JsonValue& list) {
  if (list.kind() != JsonKind::array) {
    list.refuse_kind(ErrorCode::invalid_argument, fmt::format("an array of {}", what));
  }
  std::vector<JsonValue> elements = list.elements();
  if (elements.size() != count) {
    list.refuse(ErrorCode::invalid_curve,
                fmt::format("expected {}, found {}", what, elements.size()));
  }
  return elements;
}

template <class Straight>
Curve read_straight(const JsonValue& curve) {
  const JsonValue field = curve.at("points");
  const std::vector<JsonValue> points = exactly(2, "2 points", field);
  const Point from = read_point(points[0]);
  const Point to = read_point(points[1]);
  return field.blame([&] { return Straight(from, to); });
}

Curve read_bezier(const JsonValue& curve) {
  const JsonValue field = curve.at("points");
  const std::vector<Point> points = read_list(field, read_point);
  Curve polynomial = field.blame([&] { return Bezier(points); });
  const std::optional<JsonValue> weights_field = curve.find("weights");
  if (!weights_field) return polynomial;
  const std::vector<Number> weights = read_list(*weights_field, read_number);
  return weights_field->blame([&] { return Bezier::rational(points, weights); });
}

Ellipse read_circle(const JsonValue& curve) {
  const Point center = read_point(curve.at("center"));
  const JsonValue field = curve.at("radius");
  const Number radius = read_number(field);
  return field.blame([&] { return Circle(center, radius); });
}

Ellipse read_ellipse(const JsonValue& curve) {
  const Point center = read_point(curve.at("center"));
  const std::optional<JsonValue> axes = curve.find("axes");
  const std::optional<JsonValue> radii = curve.find("radii");
  const std::optional<JsonValue> rotation = curve.find("rotation_degrees");
  if (axes && !radii) {
    if (rotation) rotation->refuse(ErrorCode::invalid_curve, "goes with radii, not with axes");
    const std::vector<JsonValue> vectors = exactly(2, "2 vectors", *axes);
    const Point u = read_point(vectors[0]);
    const Point v = read_point(vectors[1]);
    return axes->blame([&] { return Ellipse(center, u, v); });
  }
  if (radii && !axes) {
    const std::vector<JsonValue> lengths = exactly(2, "2 radii", *radii);
    const Number radius_x = read_number(lengths[0]);
    const Number radius_y = read_number(lengths[1]);
    const Number degrees = rotation ? read_number(*rotation) : Number();
    return radii->blame([&] { return Ellipse::from_radii(center, radius_x, radius_y, degrees); });
  }
  curve.refuse(ErrorCode::invalid_curve, "an ellipse needs exactly one of axes and radii");
}

/// The arc of `whole` that `curve` asks for, or else all of it.
Curve read_sweep(const JsonValue& curve, const Ellipse& whole) {
  const std::optional<JsonValue> start = curve.find("start_degrees");
  const std::optional<JsonValue> sweep = curve.find("sweep_degrees");
  const std::optional<JsonValue> angles_field = curve.find("angles");
  const Angles angles =
      angles_field ? static_cast<Angles>(angles_field->choice(angles_names)) : Angles::parametric;
  if (!start && !sweep) return whole;
  if (!start || !sweep) {
    curve.refuse(ErrorCode::invalid_curve, "an arc needs both start_degrees and sweep_degrees");
  }
  const Number start_degrees = read_number(*start);
  const Number sweep_degrees = read_number(*sweep);
  return sweep->blame([&] { return Arc(whole, start_degrees, sweep_degrees, angles); });
}

/// The map from the basis in which an arc is circular.
Affine read_arc_axes(const JsonValue& axes) {
  const std::vector<JsonValue> vectors = exactly(2, "2 vectors", axes);
  const Point u = read_point(vectors[0]);
  const Point v = read_point(vectors[1]);
  if (u.x * v.y == u.y * v.x) axes.refuse(ErrorCode::invalid_curve, "they must not be parallel");
  return {.a = u.x, .b = u.y, .c = v.x, .d = v.y};
}

Curve read_arc(const JsonValue& curve) {
  const JsonValue field = curve.at("points");
  const std::vector<Point> points = read_list(field, read_point);
  const std::optional<JsonValue> bulge_field = curve.find("bulge");
  if (points.size() != (bulge_field ? 2U : 3U)) {
    field.refuse(ErrorCode::invalid_curve,
                 fmt::format("expected 3 points, or 2 with a bulge; found {} with {} bulge",
                             points.size(), bulge_field ? "a" : "no"));
  }
  if (const std::optional<JsonValue> axes = curve.find("axes")) {
    if (bulge_field) axes->refuse(ErrorCode::invalid_curve, "goes with 3 points, not with a bulge");
    const Affine frame = read_arc_axes(*axes);
    const Affine to_basis = inverse_of(frame);
    return field.blame([&] {
      return Arc::through(to_basis * points[0], to_basis * points[1], to_basis * points[2])
          .transformed(frame);
    });
  }
  if (!bulge_field) {
    return field.blame([&] { return Arc::through(points[0], points[1], points[2]); });
  }
  const Number bulge = read_number(*bulge_field);
  return field.blame([&] { return Arc::from_bulge(points[0], points[1], bulge); });
}

Curve read_subpaths(const JsonValue& field, NumberMode mode) {
  const std::vector<std::vector<Curve>> subpaths = read_list(field, [mode](const JsonValue& list) {
    return read_list(list,
                     [mode](const JsonValue& piece) { return read_curve(piece, mode).curve; });
  });
  return field.blame([&] { return Path(subpaths); });
}

bool is_point_list(const JsonValue& list) {
  const std::vector<JsonValue> elements = list.elements();
  if (elements.empty()) return false;
  if (elements[0].kind() != JsonKind::array) return true;  // So that the error asks for a point.
  const std::vector<JsonValue> inner = elements[0].elements();
  return !inner.empty() && inner[0].kind() != JsonKind::array;
}

/// One ring of points, or a list of rings. Each is closed, as by `polygon_path`.
Curve read_rings(const JsonValue& field) {
  detail::ChainBuilder builder;
  for (const JsonValue& ring : is_point_list(field) ? std::vector{field} : field.elements()) {
    const std::vector<Point> points = read_list(ring, read_point);
    if (points.empty()) continue;
    builder.move_to(points[0]);
    for (const Point& point : std::span(points).subspan(1)) builder.line_to(point);
    builder.close();
  }
  return builder.build();
}

Curve read_path_pieces(const JsonValue& curve, NumberMode mode) {
  const std::optional<JsonValue> subpaths = curve.find("subpaths");
  const std::optional<JsonValue> text = curve.find("d");
  if (subpaths && text)
    curve.refuse(ErrorCode::invalid_curve, "a path takes d or subpaths, not both");
  if (subpaths) return read_subpaths(*subpaths, mode);
  if (const auto rings = text ? std::nullopt : curve.find("rings")) return read_rings(*rings);
  const JsonValue field = curve.at("d");
  const std::string_view data = field.string();
  return field.blame([&] { return parse_path_data(data, mode); });
}

}  // namespace

Number read_number(const JsonValue& value) {
  if (value.kind() == JsonKind::number) return value.number();
  if (value.kind() != JsonKind::string) value.refuse_kind(ErrorCode::invalid_number, "a number");
  return value.blame([&] { return Number::parse(value.string()); });
}

Point read_point(const JsonValue& value) {
  const std::vector<JsonValue> coordinates = exactly(2, "2 coordinates", value);
  return {.x = read_number(coordinates[0]), .y = read_number(coordinates[1])};
}

std::optional<FillRule> read_fill_rule(const JsonValue& object) {
  const std::optional<JsonValue> rule = object.find("fill_rule");
  if (!rule) return std::nullopt;
  return static_cast<FillRule>(rule->choice(fill_rule_names));
}

CurveOperand read_path(const JsonValue& value, NumberMode mode) {
  if (value.kind() == JsonKind::array) return {.curve = read_rings(value), .is_path = true};
  const FillRule fill_rule = read_fill_rule(value).value_or(FillRule::nonzero);
  return {.curve = read_path_pieces(value, mode), .is_path = true, .fill_rule = fill_rule};
}

CurveOperand read_curve(const JsonValue& value, NumberMode mode) {
  if (value.kind() == JsonKind::array) return read_path(value, mode);
  switch (static_cast<CurveType>(value.at("type").choice(type_names))) {
    case CurveType::segment:
      return {.curve = read_straight<Segment>(value)};
    case CurveType::ray:
      return {.curve = read_straight<Ray>(value)};
    case CurveType::line:
      return {.curve = read_straight<Line>(value)};
    case CurveType::bezier:
      return {.curve = read_bezier(value)};
    case CurveType::circle:
      return {.curve = read_sweep(value, read_circle(value))};
    case CurveType::ellipse:
      return {.curve = read_sweep(value, read_ellipse(value))};
    case CurveType::arc:
      return {.curve = read_arc(value)};
    case CurveType::path:
      break;
  }
  return read_path(value, mode);
}

}  // namespace truecurve::formats
