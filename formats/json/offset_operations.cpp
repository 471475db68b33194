// The operations that approximate within a stated tolerance.

#include "formats/json/curve_reader.hpp"
#include "formats/json/offset_fields.hpp"
#include "formats/json/operations.hpp"
#include "formats/json/outline_answers.hpp"
#include "formats/svg/lines_data.hpp"
#include "formats/svg/path_data.hpp"
#include "kernel/access.hpp"
#include "kernel/curves/chain.hpp"

namespace truecurve::formats {
namespace {

/// The query's tolerance is for the operation and its export together, and the last 1/32 of it is
/// left for rounding.
ExportOptions share_tolerance(const JsonValue& query, std::optional<Number>& of_operation) {
  ExportOptions how = read_export_options(query);
  if (of_operation) {
    how.tolerance = *of_operation / 32;
    of_operation = *of_operation * 15 / 16;
  }
  return how;
}

Curve read_bounded_curve(const JsonValue& field, const QueryOptions& options) {
  Curve curve = read_curve(field, options.numbers).curve;
  require_bounded(curve, field);
  return curve;
}

}  // namespace

void answer_offset(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  const std::optional<JsonValue> list = query.find("distances");
  if (list && query.find("distance"))
    list->refuse(ErrorCode::invalid_argument, "cannot be given together with distance");
  const std::vector<Number> distances =
      list ? read_list(*list, read_number) : std::vector{read_number(query.at("distance"))};
  OffsetStyle style = read_offset_style(query);
  const ExportOptions how = share_tolerance(query, style.tolerance);
  const Region region = read_region(query.at("a"), options);
  const std::vector<Region> results =
      blaming(query,
              {{"the distance", list ? "distances" : "distance"},
               {"the tolerance", "tolerance"},
               {"the miter limit", "miter_limit"}},
              [&] { return offset(region, distances, style, options.kernel); });
  if (!list) {
    write_outline(results.front(), how, query, options.numbers, answer);
    return;
  }
  answer.key("results").begin_array();
  for (const Region& result : results) {
    write_outline(result, how, query, options.numbers, answer.begin_object());
    answer.end_object();
  }
  answer.end_array();
}

void answer_stroke(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  const Number width = read_positive(query.at("width"));
  StrokeStyle style = read_stroke_style(query);
  const ExportOptions how = share_tolerance(query, style.tolerance);
  const Curve curve = read_bounded_curve(query.at("a"), options);
  const Region result = blaming(query,
                                {{"the width", "width"},
                                 {"the tolerance", "tolerance"},
                                 {"the miter limit", "miter_limit"},
                                 {"the dashes", "dashes"},
                                 {"the dash offset", "dash_offset"}},
                                [&] { return stroke(curve, width, style, options.kernel); });
  write_outline(result, how, query, options.numbers, answer);
}

void answer_arcs(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  const ExportOptions how{.grid = read_grid(query), .arcs = read_positive(query.at("tolerance"))};
  const Curve curve = read_bounded_curve(query.at("a"), options);
  const Path path(curve.kind() == CurveKind::path ? curve.subpaths()
                                                  : std::vector(1, std::vector{curve}));
  const LinesData lines = blaming(query, {{"the grid", "grid"}, {"the tolerance", "tolerance"}},
                                  [&] { return write_lines_data(path, how); });
  // Writing may halve an arc, or drop a piece that rounds to a point.
  const Path written = parse_path_data(lines.data.text, NumberMode::exact);
  answer.key("d").string(lines.data.text);
  answer.key("pieces").integer(detail::Access::chain(written)->pieces.size());
  write_distance(lines.approximated_within, answer);
}

}  // namespace truecurve::formats
