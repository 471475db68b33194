#include "formats/svg/svg_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "formats/svg/attribute_reader.hpp"
#include "formats/svg/basic_shapes.hpp"
#include "formats/svg/clip_reader.hpp"
#include "formats/svg/expansion.hpp"
#include "formats/svg/limits.hpp"
#include "formats/svg/paint_reader.hpp"
#include "formats/svg/stroke_reader.hpp"
#include "formats/svg/text.hpp"
#include "formats/svg/transform_list.hpp"
#include "formats/svg/view_box.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::formats {

namespace svg {
namespace {

/// Properties that change what is seen, but not the outlines that we read.
constexpr std::array<std::string_view, 8> effect_properties{
    "mask",   "mask-image",   "filter",     "mix-blend-mode",
    "marker", "marker-start", "marker-mid", "marker-end"};

/// What an element inherits from the one that draws it.
struct Context {
  Placement placement;
  FillRule fill_rule = FillRule::nonzero;
  PaintProperties paint;
  StrokeProperties stroke;
  std::shared_ptr<const Attributes> attributes;
  bool visible = true;
  std::string instance;  ///< The names of the <use> elements above, each followed by ">".
  /// If it is set, outlines are only added to it, to find a bounding box.
  std::vector<Curve>* measured = nullptr;
};

class Reader {
 public:
  Reader(std::string_view bytes, const ReadOptions& options)
      : reading_{options.numbers, options.is_lenient, &warnings_},
        document_(bytes, warnings_, stroke_warnings_),
        paints_(document_, warnings_),
        strokes_(options.numbers, stroke_warnings_),
        clips_(document_, reading_) {}

  Drawing read() && {
    if (reading_.is_lenient) document_.mark_cycles(uses_in_cycles(document_));
    check_expansion(document_);
    const Element& root = document_.root();
    Context context;
    const bool has_area = read_page(root, context.placement.viewport);
    if (!has_area || !root.displayed) {
      warnings_.add("the root element is hidden or has no area, so nothing is drawn", root.line);
    } else {
      if (root.attribute("transform"))
        warnings_.add("a transform on the root element is not applied", root.line);
      warn_of_properties(root);
      inherit_properties(root, context);
      enter_groups(root, root, context);
      draw_children(root, context);
      if (drawing_.shapes.empty()) warn_of_no_shapes();
    }
    drawing_.warnings = warnings_.messages();
    drawing_.stroke_warnings = stroke_warnings_.messages();
    return std::move(drawing_);
  }

 private:
  Lengths lengths_of(const Element& element, const Context& context) {
    return {.element = &element, .viewport = &context.placement.viewport, .reading = reading_};
  }

  void warn_of_no_shapes() {
    std::string warning = "the drawing has no visible shapes";
    if (std::ranges::any_of(document_.elements(), is_shape, &Element::tag))
      warning += ": each is hidden by display or visibility, of no size, or defined and not used";
    warnings_.add(warning, document_.root().line);
  }

  /// Returns whether the page has any area. A size in percent depends on the viewer, and counts
  /// as absent. So does a malformed one, such as the "px" that some editors write.
  bool read_page(const Element& root, Viewport& viewport) {
    const auto pixels = [&](std::string_view attribute, std::optional<Measure>& measure) {
      measure = read_measure(root, attribute, {reading_.mode, true, &warnings_}, true);
      return measure ? to_pixels(*measure) : std::nullopt;
    };
    const std::optional<Number> width = pixels("width", drawing_.width);
    const std::optional<Number> height = pixels("height", drawing_.height);
    drawing_.view_box = read_view_box(root, reading_);
    if (width == Number(0) || height == Number(0)) return false;
    if (!drawing_.view_box) {
      viewport = {.width = width.value_or(viewport.width),
                  .height = height.value_or(viewport.height),
                  .assumed = !width || !height};
      return true;
    }
    const Rectangle& box = *drawing_.view_box;
    if (is_empty(box)) return false;
    viewport = {.width = box.width, .height = box.height, .assumed = false};
    const Number page_width = width.value_or(height.value_or(box.height) * box.width / box.height);
    const Number page_height = height.value_or(page_width * box.height / box.width);
    drawing_.to_page = fit_view_box(root, box, {0, 0, page_width, page_height}, reading_);
    drawing_.aspect_ratio = root.attribute("preserveAspectRatio").value_or("");
    return true;
  }

  void inherit_properties(const Element& element, Context& context) {
    if (context.measured != nullptr) {
      clips_.spend_on(element);
      return;
    }
    paints_.inherit(element, context.paint);
    strokes_.inherit(element, context.stroke);
    inherit_attributes(element, context.attributes);
    const std::string visibility = element.property("visibility");
    if (visibility == "hidden" || visibility == "collapse") context.visible = false;
    if (visibility == "visible" || visibility == "initial") context.visible = true;
    const std::string rule = element.property("fill-rule");
    if (rule == "evenodd") context.fill_rule = FillRule::evenodd;
    if (rule == "nonzero" || rule == "initial") context.fill_rule = FillRule::nonzero;
  }

  void draw_children(const Element& parent, const Context& context) {
    for (const Element* child : parent.children) {
      if (child->attribute("systemLanguage"))
        warnings_.add("systemLanguage is matched against English", child->line);
      if (parent.tag != "switch" && child->attribute("requiredExtensions")) {
        warnings_.add("elements that require an extension are not read", child->line);
      }
    }
    for (const Element* child : drawn_children(document_, parent)) draw(*child, parent, context);
  }

  void draw(const Element& element, const Element& parent, Context context) {
    inherit_properties(element, context);
    if (!is_shape(element.tag) && !is_container(element)) {
      if (context.visible)
        warnings_.add(fmt::format("<{}> is not read", printable(element.tag)), element.line);
      return;
    }
    if (!context.placement.append_transform(element, reading_)) return;
    warn_of_properties(element);
    if (element.tag == "use") enter_use(element, context);
    enter_groups(element, parent, context);
    draw_contents(element, parent, context);
  }

  /// `context` is that of the element's own user space.
  void draw_contents(const Element& element, const Element& parent, Context& context) {
    if (is_shape(element.tag)) {
      if (context.visible) add_shape(element, context);
      return;
    }
    const bool is_viewport =
        (element.tag == "svg" && element.parent != nullptr) || element.tag == "symbol";
    if (!is_viewport || enter_viewport(element, parent, context)) draw_children(element, context);
  }

  /// The geometry alone counts, whatever hides or clips it.
  std::optional<Rectangle> bounding_box(const Element& element, const Element& parent,
                                        const Viewport& viewport) {
    std::vector<Curve> outlines;
    Context context;
    context.placement.viewport = viewport;
    context.measured = &outlines;
    // The warnings come again when the element is drawn.
    Warnings earlier = std::exchange(warnings_, {});
    draw_contents(element, parent, context);
    warnings_ = std::move(earlier);
    return bounding_box_of(outlines);
  }

  void enter_groups(const Element& element, const Element& parent, Context& context) {
    if (context.measured != nullptr) return;
    Placement& placement = context.placement;
    clips_.apply(element, placement,
                 [&] { return bounding_box(element, parent, placement.viewport); });
    if (is_translucent(context.paint)) placement.enter_group(element, std::nullopt);
  }

  void warn_of_properties(const Element& element) {
    for (const std::string_view name : effect_properties) {
      const std::string value = element.property(name);
      if (value.empty() || value == "none" || value == "normal") continue;
      warnings_.add(fmt::format("{} is not applied", name.starts_with("marker") ? "marker" : name),
                    element.line);
    }
    for (const auto& [name, value] : element.css) {
      const Property* property = find_property(name);
      if (property != nullptr && property->kind == PropertyKind::geometry)
        warnings_.add(fmt::format("the CSS property {} is not applied", name), element.line);
    }
  }

  void enter_use(const Element& use, Context& context) {
    if (use.is_in_cycle) warnings_.add("a <use> that contains itself is not drawn", use.line);
    if (document_.target_of(use) == nullptr) {
      warnings_.add("<use> of something that is not in this file is not read", use.line);
    }
    const Point offset = lengths_of(use, context).point("x", "y");
    context.placement.append(use, translation(offset.x, offset.y));
    context.instance += use.name + '>';
  }

  /// For a nested <svg> or a <symbol>. Returns whether it has any area.
  bool enter_viewport(const Element& element, const Element& parent, Context& context) {
    Placement& placement = context.placement;
    const Lengths lengths = lengths_of(element, context);
    bool assumed = false;
    const auto side = [&](std::string_view attribute, Axis axis, const Number& whole) {
      std::optional<Number> size;
      if (parent.tag == "use") size = lengths_of(parent, context).size(attribute, axis);
      if (!size) size = lengths.size(attribute, axis);
      if (!size && placement.viewport.assumed) assumed = true;
      return size.value_or(whole);
    };
    const Point corner = lengths.point("x", "y");
    const Rectangle port{.x = corner.x,
                         .y = corner.y,
                         .width = side("width", Axis::x, placement.viewport.width),
                         .height = side("height", Axis::y, placement.viewport.height)};
    const std::optional<Rectangle> view_box = read_view_box(element, reading_);
    const Rectangle& inner = view_box ? *view_box : port;
    if (is_empty(port) || is_empty(inner)) {
      warnings_.add("elements of no size are not drawn", element.line);
      return false;
    }
    if (view_box && assumed) lengths.warn_if_viewport_assumed();
    // A viewport as large as the viewer's window has no edge that we could know.
    if (const std::string overflow = element.property("overflow");
        overflow != "visible" && overflow != "auto" && (view_box || !assumed)) {
      placement.enter_group(element,
                            {{ClipShape{outline_of(port).transformed(placement.to_root)}}});
    }
    if (element.attribute("refX") || element.attribute("refY"))
      warnings_.add("refX and refY are not applied", element.line);
    placement.append(element, view_box ? fit_view_box(element, inner, port, reading_)
                                       : translation(port.x, port.y));
    placement.viewport = {
        .width = inner.width, .height = inner.height, .assumed = assumed && !view_box};
    return true;
  }

  void add_shape(const Element& element, const Context& context) {
    detail::checkpoint();
    const Placement& placement = context.placement;
    std::optional<Curve> curve = read_shape(lengths_of(element, context));
    const bool is_dots = curve && has_no_pieces(*curve);
    if (is_dots) curve = dots_as_pieces(*curve);
    if (!curve) {
      warnings_.add("elements of no size are not drawn", element.line);
      return;
    }
    DrawingShape shape{
        .name = context.instance + element.name,
        .tag = std::string(element.tag),
        .id = std::string(element.attribute("id").value_or("")),
        .line = element.line,
        .curve = placement.to_root == Affine{} ? *curve : curve->transformed(placement.to_root),
        .fill_rule = context.fill_rule,
        .attributes = context.attributes,
        .group = placement.group};
    if (context.measured != nullptr) {
      context.measured->push_back(shape.curve);
      return;
    }
    paints_.paint(context.paint, *curve, shape);
    if (shape.paint.has_stroke_paint) {
      shape.stroke = strokes_.stroke_of(element, context.stroke, placement.viewport,
                                        placement.to_root, drawing_.to_page);
    }
    if (is_dots && !shape.stroke) {
      warnings_.add("elements of no size are not drawn", element.line);
      return;
    }
    name_bytes_ += context.instance.size() + element.name.size();
    if (name_bytes_ > max_name_bytes) {
      element.fail(ErrorCode::limit_exceeded,
                   fmt::format("the names of the shapes are past the limit of {} MiB",
                               max_name_bytes / mebibyte));
    }
    drawing_.shapes.push_back(std::move(shape));
  }

  Warnings warnings_;
  Warnings stroke_warnings_;
  Reading reading_;
  Document document_;
  PaintReader paints_;
  StrokeReader strokes_;
  ClipReader clips_;
  Drawing drawing_;
  std::size_t name_bytes_ = 0;
};

}  // namespace
}  // namespace svg

Drawing parse_svg(std::string_view bytes, const std::string& source, const ReadOptions& options) {
  try {
    Drawing drawing = svg::Reader(bytes, options).read();
    drawing.source = source;
    return drawing;
  } catch (const Error& error) {
    throw Error(error.code(), source + ": " + error.what());
  }
}

}  // namespace truecurve::formats
