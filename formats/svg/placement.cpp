#include "formats/svg/placement.hpp"

#include <fmt/format.h>

#include <utility>

#include "formats/svg/limits.hpp"
#include "formats/svg/transform_list.hpp"

namespace truecurve::formats::svg {

void Placement::append(const Element& element, const Affine& map) {
  to_root = element.blame("transform", [&] { return compose(to_root, map); });
}

bool Placement::append_transform(const Element& element, const Reading& reading) {
  const std::optional<std::string_view> text = element.attribute("transform");
  if (!text) return true;
  const Affine map =
      reading
          .attempt(element, "transform", [&] { return parse_transform_list(*text, reading.mode); })
          .value_or(Affine{});
  if (is_singular(map)) {
    reading.warnings->add("elements with a singular transform are not drawn", element.line);
    return false;
  }
  for (const std::string_view property : {"transform-origin", "transform-box"}) {
    const std::string value = element.property(property);
    if (!value.empty() && value != "0 0" && value != "0px 0px" && value != "view-box")
      reading.warnings->add(fmt::format("{} is not applied", property), element.line);
  }
  append(element, map);
  return true;
}

void Placement::enter_group(const Element& element, std::optional<std::vector<ClipShape>> clip) {
  group = std::make_shared<const PaintGroup>(std::move(clip), group);
  if (group->depth >= max_nesting) {
    element.fail(
        ErrorCode::limit_exceeded,
        fmt::format("clips and opacities are nested past the limit of {} levels", max_nesting));
  }
}

}  // namespace truecurve::formats::svg
