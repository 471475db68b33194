// The operations on regions, which answer with path data.
#include <array>

#include "formats/json/curve_reader.hpp"
#include "formats/json/offset_fields.hpp"
#include "formats/json/operations.hpp"
#include "formats/json/outline_answers.hpp"
#include "formats/svg/lines_data.hpp"
#include "kernel/regions/export/edge_table.hpp"
#include "kernel/regions/joined_parts.hpp"
#include "truecurve/divide.hpp"

namespace truecurve::formats {
namespace {

bool asks_for_edges(const JsonValue& query) {
  const std::optional<JsonValue> edges = query.find("edges");
  return edges && edges->boolean();
}

/// The members that end an edge's object, for regions and clipped parts alike.
void write_stretch(const EdgeOrigin& origin, const RoundedPoint& start, const RoundedPoint& end,
                   JsonWriter& answer) {
  answer.key("subpath").integer(origin.subpath).key("piece").integer(origin.piece);
  answer.key("start").begin_array().number(start.x).number(start.y).end_array();
  answer.key("end").begin_array().number(end.x).number(end.y).end_array();
}

void write_edges(const Region& region, JsonWriter& answer) {
  answer.key("edges").begin_array();
  for (const auto& [face, contour, origin, start, end] : detail::edge_table(region)) {
    answer.begin_object().key("face").integer(face).key("contour").integer(contour);
    write_stretch(origin, start, end, answer.key("operand").integer(origin.operand));
    answer.end_object();
  }
  answer.end_array();
}

void write_edges(const std::vector<Contour>& parts, JsonWriter& answer) {
  answer.key("edges").begin_array();
  for (std::size_t part = 0; part < parts.size(); ++part) {
    const std::vector<Edge> edges = parts[part].edges();
    const std::vector<EdgeOrigin> origins = parts[part].origins();
    for (std::size_t i = 0; i < edges.size(); ++i) {
      answer.begin_object().key("part").integer(part);
      write_stretch(origins[i], edges[i].from.point(), edges[i].to.point(), answer);
      answer.end_object();
    }
  }
  answer.end_array();
}

/// Answers with the region that `compute` gives. The query's other fields are checked first.
template <class Compute>
void answer_with_region(const JsonValue& query, const QueryOptions& options, JsonWriter& answer,
                        const Compute& compute) {
  const ExportOptions how = read_export_options(query);
  const bool lists_edges = asks_for_edges(query);
  const Region result = compute();
  write_outline(result, how, query, options.numbers, answer);
  if (lists_edges) write_edges(result, answer);
}

}  // namespace

void answer_boolean(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  constexpr std::array<std::string_view, 4> names{"union", "intersection", "difference", "xor"};
  const auto operation = static_cast<BooleanOperation>(query.at("operation").choice(names));
  answer_with_region(query, options, answer, [&] {
    const Region a = read_region(query.at("a"), options);
    const Region b = read_region(query.at("b"), options);
    return combine(operation, a, b, options.kernel);
  });
}

void answer_simplify(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  answer_with_region(query, options, answer, [&] {
    const JsonValue field = query.at("a");
    const CurveOperand a = read_curve(field, options.numbers);
    const FillRule rule = read_fill_rule(query).value_or(a.fill_rule);
    return field.blame([&] { return Region(a.curve, rule, options.kernel); });
  });
}

void answer_clip(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  constexpr std::array<std::string_view, 2> names{"inside", "outside"};
  const std::optional<JsonValue> side = query.find("keep");
  const Keep keep = side ? static_cast<Keep>(side->choice(names)) : Keep::inside;
  const ExportOptions how{.grid = read_grid(query),
                          .tolerance = read_positive(query, "tolerance"),
                          .arcs = read_positive(query, "arcs")};
  const bool lists_edges = asks_for_edges(query);
  const JsonValue field = query.at("a");
  const Curve curve = read_curve(field, options.numbers).curve;
  const Region region = read_region(query.at("b"), options);
  const std::vector<Contour> parts =
      field.blame([&] { return clip(curve, region, keep, options.kernel); });
  const LinesData lines = blaming(query, {{"the grid", "grid"}, {"the tolerance", "arcs"}}, [&] {
    return write_lines_data(detail::joined_parts(parts), how);
  });

  answer.key("d").string(lines.data.text).key("parts").integer(parts.size());
  write_distance(lines.approximated_within, answer);
  if (lists_edges) write_edges(parts, answer);
}

void answer_divide(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  const ExportOptions how = read_export_options(query);
  const bool lists_edges = asks_for_edges(query);
  std::vector<Curve> curves;
  std::vector<FillRule> rules;
  for (const JsonValue& field : query.at("curves").elements()) {
    const CurveOperand operand = read_curve(field, options.numbers);
    require_bounded(operand.curve, field);
    curves.push_back(operand.curve);
    rules.push_back(operand.fill_rule);
  }
  answer.key("faces").begin_array();
  for (const auto& [region, inside] : divide(curves, rules, options.kernel)) {
    write_outline(region, how, query, options.numbers, answer.begin_object());
    answer.key("inside").begin_array();
    for (const std::size_t index : inside) answer.integer(index);
    answer.end_array();
    if (lists_edges) write_edges(region, answer);
    answer.end_object();
  }
  answer.end_array();
}

}  // namespace truecurve::formats
