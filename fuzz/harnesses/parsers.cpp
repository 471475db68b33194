// Numbers, path data, SVG and queries. The first byte picks the parser, and the rest is its text.
// Each must accept the text or refuse it with a `truecurve::Error`.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <nlohmann/json.hpp>
#include <optional>

#include "formats/clipped_lines.hpp"
#include "formats/drawing_region.hpp"
#include "formats/json/curve_reader.hpp"
#include "formats/json/query.hpp"
#include "formats/json/work_limits.hpp"
#include "formats/svg/path_data.hpp"
#include "formats/svg/svg_reader.hpp"
#include "fuzz/support/harness.hpp"

namespace truecurve::fuzz {
namespace {

using formats::NumberMode;
using Json = nlohmann::json;

template <class Parse>
auto accepted(const Parse& parse) -> std::optional<decltype(parse())> {
  try {
    return parse();
  } catch (const Error& error) {
    require_printable_line(error.what());
    return std::nullopt;
  }
}

std::string json_string(const std::string& text) {
  return Json(text).dump(-1, ' ', true, Json::error_handler_t::replace);
}

std::string query_on(const std::string& curve) {
  return R"({"op":"intersect","a":)" + curve + R"(,"b":{"type":"line","points":[[0,0],[1,1]]}})";
}

void check_number(const std::string& text) {
  const auto number = accepted([&] { return Number::parse(text); });
  if (!number) return;
  tally("numbers accepted");
  if (text.find('/') == std::string::npos) {
    char* end = nullptr;
    require(std::strtod(text.c_str(), &end) == number->to_double(), "the double that strtod gives");
    require(end == text.c_str() + text.size(), "text that strtod reads whole");
  }
  if (const std::string printed = number->to_string(); printed.size() <= 2000) {
    require(Number::parse(printed) == *number, "a number to read back from its own text");
  }
  if (std::isfinite(number->to_double())) {
    require(number->is_double() == (*number == number->to_double()), "is_double to tell the truth");
  }
}

void check_path_data(const std::string& text) {
  const auto parses = [](const std::string& data, NumberMode mode) {
    return accepted([&] { return formats::parse_path_data(data, mode); }).has_value();
  };
  if (!parses(text, NumberMode::exact)) {
    require(!parses(text, NumberMode::nearest_double), "bad path data to be bad as doubles too");
    return;
  }
  tally("paths accepted");
  if (text.find_first_of("Mm") == std::string::npos) return;
  require(parses(text + "z", NumberMode::exact), "that a path can be closed");
}

/// The limits bound an input's size and not its time, which grows with the exponents in it.
bool has_small_exponents(std::string_view text) {
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  for (std::size_t at = 0; (at = text.find_first_of("eEpP", at)) != std::string_view::npos;) {
    at = std::min(text.find_first_not_of("+-0", at + 1), text.size());
    if (at + 1 < text.size() && is_digit(text[at]) && is_digit(text[at + 1])) return false;
  }
  return true;
}

/// Nothing if it is refused, or takes too long.
std::optional<Region> region_of(const formats::Drawing& drawing,
                                std::optional<formats::Fill> fill) {
  const auto filled = accepted([&] {
    const formats::LimitedWork limited({.timeout_seconds = 1, .max_vertices = 5000});
    return formats::fill_drawing(drawing, {}, {.fill = fill});
  });
  if (!filled) return std::nullopt;
  require(!filled->region.empty() || !filled->warnings.empty(), "an empty region to say why");
  return filled->region;
}

void require_within(const std::optional<Region>& part, const std::optional<Region>& whole,
                    std::string_view claim) {
  if (part && whole) require((*part - *whole).empty(), claim);
}

void check_filling(formats::Drawing drawing) {
  using formats::Fill;
  tally("drawings filled");
  for (const auto fill :
       {std::optional<Fill>(), std::optional(Fill::cut), std::optional(Fill::ink)})
    region_of(drawing, fill);
  accepted([&] {
    const formats::LimitedWork limited({.timeout_seconds = 1});
    formats::Drawing lines = drawing;
    return formats::clip_lines(lines);
  });
  const std::optional<Region> all = region_of(drawing, Fill::all);
  const std::optional<Region> painted = region_of(drawing, Fill::painted);
  require_within(painted, all, "what is painted to be within all shapes");
  for (formats::DrawingShape& shape : drawing.shapes) shape.stroke = nullptr;
  require_within(region_of(drawing, Fill::ink), painted, "the ink of fills to be painted");
  for (formats::DrawingShape& shape : drawing.shapes) shape.group = nullptr;
  require_within(all, region_of(drawing, Fill::all), "clips only to take away");
}

void check_svg(const std::string& text, NumberMode mode) {
  const auto read = [&](bool is_lenient) {
    return accepted([&] { return formats::parse_svg(text, "input", {mode, {}, is_lenient}); });
  };
  const auto strict = read(false);
  const auto drawing = read(true);
  require(!strict || (drawing && strict->shapes.size() == drawing->shapes.size() &&
                      strict->warnings == drawing->warnings),
          "leniency to change nothing in a file that needs none");
  if (!drawing) return;
  tally("drawings accepted");
  for (const formats::DrawingShape& shape : drawing->shapes) {
    require(!shape.name.empty() && shape.line >= 1 && shape.line <= text.size(),
            "each shape to have a name and a line of the file");
  }
  const Affine& page = drawing->to_page;
  require(page.a * page.d != page.b * page.c, "an invertible map to the page");
  if (!drawing->shapes.empty() && drawing->shapes.size() <= 32 && has_small_exponents(text))
    check_filling(*drawing);
}

bool is_quick_to_answer(std::string_view line) {
  return line.size() <= 400 && has_small_exponents(line);
}

void check_query(const std::string& line, NumberMode mode) {
  const auto document = accepted([&] { return formats::JsonDocument(line); });
  if (document) require(Json::accept(line), "only well-formed JSON to be accepted");
  if (document && !is_quick_to_answer(line)) {
    for (const char* operand : {"a", "b"}) {
      accepted([&] { return formats::read_curve(document->root().at(operand), mode); });
    }
    tally("queries read but not answered");
    return;
  }
  const formats::QueryAnswer answer = formats::answer_query(line, 1, {.numbers = mode});
  require(answer.json.find_first_of("\r\n") == std::string::npos, "an answer of one line");
  require(document || answer.error, "malformed JSON to be refused");
  const Json reply = Json::parse(answer.json);
  require(reply.contains("error") == answer.error.has_value(), "an error exactly on refusal");
  if (answer.error) {
    require_printable_line(reply.at("error").at("message").get<std::string>());
    return;
  }
  tally("queries answered");
  const Json query = Json::parse(line);
  require(reply.contains("id") || query.value("id", Json()).is_null(), "the id to be echoed");
}

}  // namespace

void run_harness(std::span<const std::uint8_t> input) {
  if (input.empty()) return;
  std::string text(input.begin() + 1, input.end());
  const NumberMode mode = (input[0] & 4U) == 0 ? NumberMode::exact : NumberMode::nearest_double;
  tally("inputs");
  switch (input[0] % 4) {
    case 0:
      check_case(
          [&] {
            return query_on(R"({"type":"circle","center":[0,0],"radius":)" + json_string(text) +
                            "}");
          },
          [&] { check_number(text); });
      break;
    case 1:
      check_case([&] { return query_on(R"({"type":"path","d":)" + json_string(text) + "}"); },
                 [&] { check_path_data(text); });
      break;
    case 2:
      check_case([&] { return text; }, [&] { check_svg(text, mode); });
      break;
    default:
      std::ranges::replace_if(text, [](char c) { return c == '\n' || c == '\r'; }, ' ');
      check_case([&] { return text; }, [&] { check_query(text, mode); });
  }
}

}  // namespace truecurve::fuzz
