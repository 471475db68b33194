#include "formats/svg/svg_writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "formats/svg/text.hpp"
#include "formats/text/decimal_text.hpp"
#include "formats/text/double_text.hpp"

namespace truecurve::formats {

std::string write_svg(std::span<const SvgPath> paths, const Drawing& page,
                      const std::optional<Number>& stroke_width) {
  std::string text = R"(<svg xmlns="http://www.w3.org/2000/svg")";
  const auto add_attribute = [&text](std::string_view name, std::string_view value) {
    text += fmt::format(" {}=\"{}\"", name, svg::escape_xml(value));
  };
  if (page.width) add_attribute("width", decimal_text(page.width->value) + page.width->unit);
  if (page.height) add_attribute("height", decimal_text(page.height->value) + page.height->unit);
  if (const auto& box = page.view_box) {
    add_attribute("viewBox", fmt::format("{} {} {} {}", decimal_text(box->x), decimal_text(box->y),
                                         decimal_text(box->width), decimal_text(box->height)));
  }
  if (const auto words = svg::split(page.aspect_ratio, white_space); !words.empty()) {
    add_attribute("preserveAspectRatio", fmt::format("{}", fmt::join(words, " ")));
  }
  text += ">\n";
  for (const SvgPath& path : paths) {
    if (path.data.empty()) continue;
    text += "<path";
    if (!path.id.empty()) add_attribute("id", path.id);
    text += fmt::format(R"( d="{}")", path.data);
    if (stroke_width) {
      add_attribute("fill", "none");
      add_attribute("stroke", path.colour.empty() ? "black" : path.colour);
      add_attribute("stroke-width", decimal_text(*stroke_width));
    } else if (!path.colour.empty()) {
      add_attribute("fill", path.colour);
    }
    text += path.title.empty()
                ? "/>\n"
                : fmt::format("><title>{}</title></path>\n", svg::escape_xml(path.title));
  }
  return text + "</svg>\n";
}

Number hairline_width(const Drawing& page) {
  return page.view_box ? std::max(page.view_box->width, page.view_box->height) / 1000 : 1;
}

std::string approximation_warning(const PathData& data) {
  return fmt::format(
      "SVG cannot hold {} of the result; what stands for {} is within {}. Set --tolerance, or "
      "write DXF",
      counted(data.approximated, "curve", "curves"), data.approximated == 1 ? "it" : "them",
      format_double(data.tolerance.to_double()));
}

}  // namespace truecurve::formats
