#include "formats/svg/view_box.hpp"

#include <algorithm>
#include <vector>

#include "formats/svg/scanner.hpp"
#include "formats/svg/text.hpp"

namespace truecurve::formats::svg {

namespace {

struct AspectRatio {
  bool preserved = true;
  bool slice = false;
  /// The share of the spare room that goes before the view box.
  double before_x = 0.5;
  double before_y = 0.5;
};

AspectRatio parse_aspect_ratio(std::string_view text) {
  const auto refuse = [&] {
    throw Error(ErrorCode::syntax,
                "expected none or an alignment such as xMidYMid, then meet or slice, found " +
                    excerpt(text));
  };
  const auto share = [&](std::string_view name) {
    if (name != "Min" && name != "Mid" && name != "Max") refuse();
    if (name == "Mid") return 0.5;
    return name == "Min" ? 0.0 : 1.0;
  };
  std::vector<std::string_view> words = split(text, white_space);
  if (!words.empty() && words.front() == "defer") words.erase(words.begin());
  if (words.empty()) return {};
  const bool slice = words.back() == "slice";
  if (words.size() != (slice || words.back() == "meet" ? 2U : 1U)) refuse();
  const std::string_view align = words.front();
  if (align == "none") return {.preserved = false};
  if (align.size() != 8 || align[0] != 'x' || align[4] != 'Y') refuse();
  return {
      .slice = slice, .before_x = share(align.substr(1, 3)), .before_y = share(align.substr(5))};
}

}  // namespace

std::optional<Rectangle> read_view_box(const Element& element, const Reading& reading) {
  const std::string_view text = element.attribute("viewBox").value_or("");
  if (trim(text).empty() || trim(text) == "none") return std::nullopt;
  return reading.attempt(element, "viewBox", [&] {
    Scanner scanner(text, reading.mode);
    Rectangle box{.x = scanner.list_number(),
                  .y = scanner.list_number(),
                  .width = scanner.list_number(),
                  .height = scanner.list_number()};
    if (!scanner.at_end()) scanner.expected("only four numbers");
    if (box.width < 0 || box.height < 0)
      throw Error(ErrorCode::invalid_argument, "the size must not be negative");
    return box;
  });
}

Affine fit_view_box(const Element& element, const Rectangle& view_box, const Rectangle& viewport,
                    const Reading& reading) {
  constexpr std::string_view name = "preserveAspectRatio";
  const auto parse = [&] { return parse_aspect_ratio(element.attribute(name).value_or("")); };
  const AspectRatio ratio = reading.attempt(element, name, parse).value_or(AspectRatio{});
  Affine map{.a = viewport.width / view_box.width, .d = viewport.height / view_box.height};
  if (ratio.preserved) {
    const Number scale = ratio.slice ? std::max(map.a, map.d) : std::min(map.a, map.d);
    map.a = map.d = scale;
  }
  map.e =
      viewport.x - view_box.x * map.a + (viewport.width - view_box.width * map.a) * ratio.before_x;
  map.f = viewport.y - view_box.y * map.d +
          (viewport.height - view_box.height * map.d) * ratio.before_y;
  return map;
}

}  // namespace truecurve::formats::svg
