// Numbers, path data, SVG and queries. The first byte picks the parser, and the rest is its text.
// Each must accept the text or refuse it with a `truecurve::Error`.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <nlohmann/json.hpp>
#include <optional>

#include "formats/json/curve_reader.hpp"
#include "formats/json/query.hpp"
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

void check_svg(const std::string& text, NumberMode mode) {
  const auto drawing =
      accepted([&] { return formats::parse_svg(text, "input", {.numbers = mode}); });
  if (!drawing) return;
  tally("drawings accepted");
  for (const formats::DrawingShape& shape : drawing->shapes) {
    require(!shape.name.empty() && shape.line >= 1 && shape.line <= text.size(),
            "each shape to have a name and a line of the file");
  }
  const Affine& page = drawing->to_page;
  require(page.a * page.d != page.b * page.c, "an invertible map to the page");
}

/// The limits bound a query's size and not its time, which grows with the exponents in it.
bool is_quick_to_answer(std::string_view line) {
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  for (std::size_t at = 0; (at = line.find_first_of("eEpP", at)) != std::string_view::npos;) {
    at = std::min(line.find_first_not_of("+-0", at + 1), line.size());
    if (at + 1 < line.size() && is_digit(line[at]) && is_digit(line[at + 1])) return false;
  }
  return line.size() <= 400;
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
