#include "formats/svg/clip_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "formats/svg/basic_shapes.hpp"
#include "formats/svg/css_syntax.hpp"
#include "formats/svg/expansion.hpp"
#include "formats/svg/limits.hpp"
#include "formats/svg/properties.hpp"
#include "formats/svg/text.hpp"
#include "formats/svg/transform_list.hpp"
#include "formats/svg/view_box.hpp"
#include "kernel/curves/shape.hpp"
#include "predicates/checkpoint.hpp"
#include "truecurve/measure.hpp"

namespace truecurve::formats::svg {

namespace {

Number rational_or_nearest(const Real& value) {
  const std::optional<Algebraic> exact = value.to_algebraic();
  if (!exact || exact->polynomial.size() != 2) return value.to_double();
  return -exact->polynomial[0] / exact->polynomial[1];
}

/// A clip's shapes inherit from the elements round it, and not from the element that it clips.
/// `child` is the shape, or the <use> that draws it.
std::string keyword_in_clip(const Element& shape, const Element& child, std::string_view name) {
  const Element* next = &shape == &child ? child.parent : &child;
  for (const Element* scope = &shape; scope != nullptr;) {
    if (std::string value = scope->property(name);
        !is_inheriting_keyword(value) && find_property(name)->accepts(value)) {
      return value;
    }
    scope = std::exchange(next, next == nullptr ? nullptr : next->parent);
  }
  return {};
}

bool is_same_placement(const Placement& a, const Placement& b) {
  return a.group == b.group && a.to_root == b.to_root && a.viewport.width == b.viewport.width &&
         a.viewport.height == b.viewport.height;
}

}  // namespace

std::optional<Rectangle> bounding_box_of(std::span<const Curve> curves) {
  std::vector<std::vector<detail::Shape>> subpaths;
  for (const Curve& curve : curves)
    std::ranges::move(detail::subpaths_of(curve), std::back_inserter(subpaths));
  if (subpaths.empty()) return std::nullopt;
  const auto [min, max] = bounds(detail::path_from(std::move(subpaths)));
  const Number x = rational_or_nearest(min.x);
  const Number y = rational_or_nearest(min.y);
  return Rectangle{x, y, rational_or_nearest(max.x) - x, rational_or_nearest(max.y) - y};
}

void ClipReader::spend_on(const Element& element) {
  detail::checkpoint();
  bytes_ += attribute_bytes(element);
  if (++elements_ <= max_elements && bytes_ <= max_attribute_bytes) return;
  element.fail(ErrorCode::limit_exceeded,
               fmt::format("clips expand past the limit of {} elements or {} MiB of attributes",
                           max_elements, max_attribute_bytes / mebibyte));
}

/// Null if the element is not clipped.
const Element* ClipReader::clip_path_of(const Element& element) {
  const std::string_view value =
      trim(element.css_value("clip-path").value_or(element.attribute("clip-path").value_or("")));
  if (value.empty() || is_keyword(value, "none") || is_keyword(value, "initial") ||
      is_keyword(value, "unset")) {
    return nullptr;
  }
  const std::optional<std::string_view> url = parse_url(value);
  const Element* clip = url ? document_->find(*url) : nullptr;
  const char* fault = nullptr;
  if (!url) {
    fault = "a clip-path other than a url() is not applied";
  } else if (clip == nullptr || clip->tag != "clipPath") {
    fault = "a clip-path that names no <clipPath> in this file clips nothing";
  } else if (std::ranges::count(open_clips_, clip) != 0) {
    fault = "a clip-path that leads back to itself is ignored";
  }
  if (fault == nullptr) return clip;
  reading_.warnings->add(fault, element.line);
  return nullptr;
}

std::optional<ClipShape> ClipReader::shape_of(const Element& child, Placement placement) {
  spend_on(child);
  const Element* shape = child.tag == "use" ? document_->target_of(child) : &child;
  if (shape == nullptr || !is_displayed(child) || !is_displayed(*shape)) return std::nullopt;
  if (!is_shape(shape->tag)) {
    reading_.warnings->add(shape->tag == "text"
                               ? "<text> in a <clipPath> is not read, so it lets nothing through"
                               : "as in a browser, only shapes count in a <clipPath>",
                           child.line);
    return std::nullopt;
  }
  const std::string visibility = keyword_in_clip(*shape, child, "visibility");
  if (visibility == "hidden" || visibility == "collapse") return std::nullopt;

  const std::optional<Curve> curve = read_shape({shape, &placement.viewport, reading_});
  if (!curve || has_no_pieces(*curve) || !placement.append_transform(child, reading_))
    return std::nullopt;
  if (shape != &child) {
    spend_on(*shape);
    const Point offset = Lengths{&child, &placement.viewport, reading_}.point("x", "y");
    placement.append(child, translation(offset.x, offset.y));
    Placement own;
    if (!own.append_transform(*shape, reading_)) return std::nullopt;
    apply(child, placement,
          [&] { return bounding_box_of(std::array{curve->transformed(own.to_root)}); });
    placement.append(*shape, own.to_root);
  }
  apply(*shape, placement, [&] { return bounding_box_of(std::array{*curve}); });
  const bool is_evenodd = keyword_in_clip(*shape, child, "clip-rule") == "evenodd";
  return ClipShape{curve->transformed(placement.to_root),
                   is_evenodd ? FillRule::evenodd : FillRule::nonzero, placement.group};
}

std::vector<ClipShape> ClipReader::shapes_of(const Element& clip, Placement placement,
                                             const BoundingBox& bounding_box) {
  std::vector<ClipShape> shapes;
  placement.group = nullptr;
  if (!placement.append_transform(clip, reading_)) return shapes;
  if (clip.attribute("clipPathUnits") == "objectBoundingBox") {
    const std::optional<Rectangle> box = bounding_box();
    if (!box || is_empty(*box)) return shapes;
    placement.append(clip, {.a = box->width, .d = box->height, .e = box->x, .f = box->y});
  }
  for (const Element* child : clip.children) {
    if (std::optional<ClipShape> shape = shape_of(*child, placement))
      shapes.push_back(*std::move(shape));
  }
  return shapes;
}

void ClipReader::apply(const Element& element, Placement& placement,
                       const BoundingBox& bounding_box) {
  const Element* clip = clip_path_of(element);
  if (clip == nullptr) return;
  if (const auto last = last_instances_.find(clip);
      last != last_instances_.end() && is_same_placement(last->second.placement, placement)) {
    placement.group = last->second.group;
    return;
  }
  if (open_clips_.size() == max_reference_nesting) {
    clip->fail(ErrorCode::limit_exceeded,
               fmt::format("clips refer to each other past the limit of {} levels",
                           max_reference_nesting));
  }
  spend_on(*clip);
  const Placement before = placement;
  bool depends_on_element = false;
  const BoundingBox noted_box = [&] {
    depends_on_element = true;
    return bounding_box();
  };
  open_clips_.push_back(clip);
  apply(*clip, placement, noted_box);
  placement.enter_group(element, shapes_of(*clip, before, noted_box));
  open_clips_.pop_back();
  if (!depends_on_element)
    last_instances_.insert_or_assign(clip, Instance{before, placement.group});
}

}  // namespace truecurve::formats::svg
