// The operations that find places on curves, or roots.
#include <array>
#include <span>

#include "formats/json/answer_writer.hpp"
#include "formats/json/curve_reader.hpp"
#include "formats/json/operations.hpp"
#include "truecurve/queries.hpp"
#include "truecurve/roots.hpp"

namespace truecurve::formats {

void answer_intersect(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  const CurveOperand a = read_curve(query.at("a"), options.numbers);
  const CurveOperand b = read_curve(query.at("b"), options.numbers);
  const Intersections found = intersect(a.curve, b.curve, options.kernel);
  const PieceFields pieces{.a = a.is_path, .b = b.is_path};
  write_contacts(answer.key("points"), found.points(), pieces, options.detail);
  write_overlaps(answer.key("overlaps"), found.overlaps(), pieces, options.detail);
}

void answer_self_intersect(const JsonValue& query, const QueryOptions& options,
                           JsonWriter& answer) {
  const CurveOperand a = read_curve(query.at("a"), options.numbers);
  const SelfIntersections found = self_intersect(a.curve, options.kernel);
  const PieceFields pieces{.a = a.is_path, .b = a.is_path};
  write_contacts(answer.key("points"), found.points, pieces, options.detail);
  write_overlaps(answer.key("overlaps"), found.overlaps, pieces, options.detail);
  write_places(answer.key("cusps"), found.cusps, a.is_path, options.detail);
}

void answer_nearest(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  const JsonValue field = query.at("a");
  const CurveOperand a = read_curve(field, options.numbers);
  const Point point = read_point(query.at("point"));
  const Nearest found = field.blame([&] { return nearest(a.curve, point, options.kernel); });
  write_reals(answer, options.detail, [&](const auto& write) {
    answer.key("distance");
    write(found.distance);
  });
  write_places(answer.key("points"), found.points, a.is_path, options.detail);
  if (found.whole_pieces.empty()) return;
  answer.key("everywhere").boolean(true);
  if (!a.is_path) return;
  answer.key("whole_pieces").begin_array();
  for (const std::size_t piece : found.whole_pieces) answer.integer(piece);
  answer.end_array();
}

void answer_locate(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  const CurveOperand a = read_curve(query.at("a"), options.numbers);
  const std::vector<CurvePoint> places =
      locate(a.curve, read_point(query.at("point")), options.kernel);
  write_places(answer.key("points"), places, a.is_path, options.detail);
}

void answer_first_hit(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  const JsonValue field = query.at("a");
  const CurveOperand a = read_curve(field, options.numbers);
  const CurveOperand b = read_curve(query.at("b"), options.numbers);
  const std::optional<Contact> hit =
      field.blame([&] { return first_hit(a.curve, b.curve, options.kernel); });
  write_contacts(answer.key("points"), hit ? std::span(&*hit, 1) : std::span<const Contact>(),
                 {.b = b.is_path}, options.detail);
}

void answer_contains(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  constexpr std::array<std::string_view, 3> location_names{"inside", "outside", "boundary"};
  const JsonValue field = query.at("a");
  const CurveOperand a = read_curve(field, options.numbers);
  const Point point = read_point(query.at("point"));
  const FillRule rule = read_fill_rule(query).value_or(a.fill_rule);
  const Containment found =
      field.blame([&] { return contains(a.curve, point, rule, options.kernel); });
  answer.key("location").string(location_names.at(static_cast<std::size_t>(found.location)));
  answer.key("winding");
  if (found.winding) {
    answer.number(*found.winding);
  } else {
    answer.null();
  }
}

void answer_roots(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  const JsonValue field = query.at("coefficients");
  const std::vector<Number> coefficients = read_list(field, read_number);
  RootRange range;
  if (const auto min = query.find("min")) range.min = read_number(*min);
  if (const auto max = query.find("max")) {
    range.max = read_number(*max);
    if (range.min && range.max < range.min) {
      max->refuse(ErrorCode::invalid_argument, "it is less than min");
    }
  }
  const Roots found = field.blame([&] { return real_roots(coefficients, range, options.kernel); });
  answer.key("roots").begin_array();
  for (const Root& root : found.roots) {
    write_reals(answer.begin_object(), options.detail, [&](const auto& write) {
      answer.key("x");
      write(root.x);
    });
    answer.key("multiplicity").number(root.multiplicity);
    if (options.detail.exact) {
      write_algebraic(answer.key("exact").begin_object().key("x"), root.x);
      answer.end_object();
    }
    answer.end_object();
  }
  answer.end_array();
  if (found.everywhere) answer.key("everywhere").boolean(true);
}

}  // namespace truecurve::formats
