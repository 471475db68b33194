#include "formats/json/answer_writer.hpp"
#include "formats/json/curve_reader.hpp"
#include "formats/json/operations.hpp"
#include "truecurve/intersect.hpp"

namespace truecurve::formats {

Stage answer_intersect(const JsonValue& query, const QueryOptions& options, JsonWriter& answer) {
  const CurveOperand a = read_curve(query.at("a"), options.numbers);
  const CurveOperand b = read_curve(query.at("b"), options.numbers);
  const Intersections found = intersect(a.curve, b.curve, options.kernel);
  const PieceFields pieces{.a = a.is_path, .b = b.is_path};

  answer.key("points").begin_array();
  for (const Contact& contact : found.points()) {
    write_contact_fields(answer.begin_object(), contact, pieces, options.detail);
    answer.end_object();
  }
  answer.end_array().key("overlaps").begin_array();
  for (const Overlap& overlap : found.overlaps()) {
    write_overlap_fields(answer.begin_object(), overlap, pieces, options.detail);
    answer.end_object();
  }
  answer.end_array();
  return found.stage();
}

}  // namespace truecurve::formats
