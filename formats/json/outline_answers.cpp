#include "formats/json/outline_answers.hpp"

#include <array>
#include <cmath>

#include "formats/json/curve_reader.hpp"
#include "formats/json/offset_fields.hpp"
#include "formats/svg/region_data.hpp"
#include "formats/text/double_text.hpp"
#include "kernel/regions/region_data.hpp"

namespace truecurve::formats {

Region read_region(const JsonValue& field, const QueryOptions& options) {
  const CurveOperand operand = read_curve(field, options.numbers);
  return field.blame([&] { return Region(operand.curve, operand.fill_rule, options.kernel); });
}

void require_bounded(const Curve& curve, const JsonValue& field) {
  if (curve.kind() == CurveKind::ray || curve.kind() == CurveKind::line)
    field.refuse(ErrorCode::invalid_argument, "a ray or a line is unbounded: give a segment of it");
}

// A JSON number stands for its shortest decimal, since 0.001 is meant to be a thousandth.
std::optional<Number> read_grid(const JsonValue& query) {
  std::optional<Number> grid = read_positive(query, "grid");
  if (!grid || query.at("grid").kind() != JsonKind::number) return grid;
  return Number::parse(format_double(grid->to_double()));
}

ExportOptions read_export_options(const JsonValue& query) {
  constexpr std::array<std::string_view, 2> directions{"counter_clockwise", "clockwise"};
  ExportOptions options{.grid = read_grid(query),
                        .clean = read_positive(query, "clean"),
                        .tolerance = read_positive(query, "tolerance"),
                        .arcs = read_positive(query, "arcs")};
  if (options.clean && std::isinf(options.clean->to_double()))
    query.at("clean").refuse(ErrorCode::invalid_argument, "is beyond the range of doubles");
  if (const auto field = query.find("direction"); field && field->choice(directions) == 1)
    options.direction = Orientation::clockwise;
  return options;
}

void refuse_culprit(const Error& error, const JsonValue& query,
                    std::initializer_list<Culprit> culprits) {
  for (const auto& [subject, name] : culprits) {
    if (!std::string_view(error.what()).starts_with(subject)) continue;
    if (const auto field = query.find(name)) field->refuse(error.code(), error.what());
  }
}

void write_outline(const Region& region, const ExportOptions& how, const JsonValue& query,
                   NumberMode numbers, JsonWriter& answer) {
  ExportReport report;
  const PathData data = blaming(
      query,
      {{"the grid", "grid"}, {"the distance for arcs", "arcs"}, {"the tolerance", "tolerance"}},
      [&] { return write_region_data(region, how, numbers, report); });
  const std::size_t faces = detail::boundary_of(report.source).face_ends.size();
  const std::size_t holes = detail::hole_count(report.source);
  answer.key("d").string(data.text).key("area").number(report.source.area());
  answer.key("faces").integer(faces).key("holes").integer(holes);
  if (report.faces != faces) answer.key("written_faces").integer(report.faces);
  if (report.holes != holes) answer.key("written_holes").integer(report.holes);
  write_distance(report.approximated_within, answer);
}

void write_distance(double distance, JsonWriter& answer) {
  if (distance > 0) answer.key("approximated_within").number(distance);
}

}  // namespace truecurve::formats
