#include "tools/oracle/operand_text.hpp"

#include "formats/json/curve_writer.hpp"
#include "formats/svg/path_writer.hpp"
#include "formats/text/double_text.hpp"

namespace truecurve::tools {
namespace {

bool starts_with_number(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  if (text.starts_with('.')) text.remove_prefix(1);
  return !text.empty() && text[0] >= '0' && text[0] <= '9';
}

/// Replaces each string that spells a number by the nearest double.
std::string without_exact_strings(std::string_view json) {
  std::string text;
  for (std::size_t open = 0; (open = json.find('"')) != std::string_view::npos;) {
    const std::size_t close = json.find('"', open + 1);
    const std::string_view content = json.substr(open + 1, close - open - 1);
    if (starts_with_number(content)) {
      text += json.substr(0, open);
      formats::append_double(text, Number::parse(content).to_double());
    } else {
      text += json.substr(0, close + 1);
    }
    json.remove_prefix(close + 1);
  }
  return text.append(json);
}

}  // namespace

std::string operand_text(const Curve& curve, FillRule fill_rule) {
  std::string text;
  formats::JsonWriter json(text);
  if (curve.kind() != CurveKind::path) {
    formats::write_curve(json, curve);
    return without_exact_strings(text);
  }
  json.begin_object().key("type").string("path");
  json.key("d").string(formats::write_path_data(Path(curve.subpaths())).text);
  formats::write_fill_rule(json, fill_rule);
  json.end_object();
  return text;
}

std::string polygon_text(const std::vector<std::vector<Curve>>& loops, bool as_one_ring) {
  std::string text;
  formats::JsonWriter json(text);
  if (!as_one_ring) json.begin_array();
  for (const std::vector<Curve>& loop : loops) {
    json.begin_array();
    for (const Curve& side : loop) {
      const Point start = side.points().front();
      json.begin_array().number(start.x.to_double()).number(start.y.to_double()).end_array();
    }
    json.end_array();
  }
  if (!as_one_ring) json.end_array();
  return text;
}

std::string with_each_number(std::string_view text, const std::function<double(double)>& change) {
  std::string changed;
  while (!text.empty()) {
    std::size_t length = 1;
    if (starts_with_number(text)) {
      double value = 0;
      const auto [end, error] = formats::read_double(text, value);
      length = static_cast<std::size_t>(end - text.data());
      if (const double wanted = error == std::errc() ? change(value) : value; wanted != value) {
        formats::append_double(changed, wanted == 0 ? 0 : wanted);
        text.remove_prefix(length);
        continue;
      }
    }
    changed += text.substr(0, length);
    text.remove_prefix(length);
  }
  return changed;
}

}  // namespace truecurve::tools
