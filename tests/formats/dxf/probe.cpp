// Usage: dxf_probe OUTPUT_DIRECTORY FILE...
// For scripts/check-dxf. Prints a line of JSON for each DXF file, with the curves that are read
// from it as rational Bezier spans, and writes its joined outline to OUTPUT_DIRECTORY/<index>.dxf.
#include <fmt/format.h>

#include <cstdio>
#include <exception>
#include <string>
#include <vector>

#include "formats/dxf/dxf.hpp"
#include "formats/dxf/limits.hpp"
#include "formats/files/input_file.hpp"
#include "formats/files/output_file.hpp"
#include "formats/json/json_writer.hpp"
#include "kernel/curves/chain.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats {
namespace {

void write_span(JsonWriter& json, const detail::BezierShape& span) {
  json.begin_array();
  for (std::size_t i = 0; i < span.points.size(); ++i) {
    json.begin_array();
    json.number(span.points[i].x.to_double());
    json.number(span.points[i].y.to_double());
    json.number(span.weights.empty() ? 1 : span.weights[i].to_double());
    json.end_array();
  }
  json.end_array();
}

void write_curve(JsonWriter& json, const Curve& curve) {
  json.begin_array();
  for (const auto& subpath : detail::subpaths_of(curve)) {
    for (const detail::Shape& piece : subpath) {
      if (const auto* conic = std::get_if<detail::ConicShape>(&piece)) {
        for (const detail::BezierShape& span : detail::conic_spans(*conic)) write_span(json, span);
      } else {
        write_span(json, std::get<detail::BezierShape>(piece));
      }
    }
  }
  json.end_array();
}

void write_texts(JsonWriter& json, std::string_view key, const std::vector<std::string>& texts) {
  json.key(key);
  json.begin_array();
  for (const std::string& text : texts) json.string(text);
  json.end_array();
}

/// The members stop at the first step that fails.
void probe(JsonWriter& json, const std::string& path, const std::string& output) {
  const Drawing drawing = parse_dxf(read_file(path, dxf::max_file_bytes), path);
  write_texts(json, "warnings", drawing.warnings);
  json.key("shapes");
  json.begin_array();
  for (const DrawingShape& shape : drawing.shapes) write_curve(json, shape.curve);
  json.end_array();

  const JoinedLoops loops = join_loops(drawing, std::nullopt);
  write_texts(json, "notes", loops.notes);
  json.key("outline");
  write_curve(json, loops.outline);

  const std::string text = write_dxf(loops.outline, drawing.unit);
  replace_file(output, text);
  chained_loops(parse_dxf(text, output));
  json.key("written");
  json.string(output);
}

}  // namespace
}  // namespace truecurve::formats

int main(int count, char** arguments) try {
  for (int i = 2; i < count; ++i) {
    std::string line;
    truecurve::formats::JsonWriter json(line);
    json.begin_object();
    try {
      truecurve::formats::probe(json, arguments[i], fmt::format("{}/{}.dxf", arguments[1], i - 2));
    } catch (const truecurve::Error& error) {
      json.key("error");
      json.string(error.what());
    }
    json.end_object();
    std::puts(line.c_str());
  }
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
