#include "formats/svg/svg_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "formats/svg/attribute_reader.hpp"
#include "formats/svg/basic_shapes.hpp"
#include "formats/svg/expansion.hpp"
#include "formats/svg/limits.hpp"
#include "formats/svg/stroke_reader.hpp"
#include "formats/svg/style.hpp"
#include "formats/svg/text.hpp"
#include "formats/svg/transform_list.hpp"
#include "formats/svg/view_box.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::formats {

namespace svg {
namespace {

/// What an element inherits from the one that draws it.
struct Context {
  Affine to_root;
  Viewport viewport;
  FillRule fill_rule = FillRule::nonzero;
  bool is_filled = true;
  StrokeProperties stroke;
  std::shared_ptr<const Attributes> attributes;
  bool visible = true;
  std::string instance;  ///< The names of the <use> elements above, each followed by ">".
};

void inherit_properties(const Element& element, StrokeReader& strokes, Context& context) {
  strokes.inherit(element, context.stroke);
  inherit_attributes(element, context.attributes);
  const std::string visibility = element.property("visibility");
  if (visibility == "hidden" || visibility == "collapse") context.visible = false;
  if (visibility == "visible" || visibility == "initial") context.visible = true;
  const std::string rule = element.property("fill-rule");
  if (rule == "evenodd") context.fill_rule = FillRule::evenodd;
  if (rule == "nonzero" || rule == "initial") context.fill_rule = FillRule::nonzero;
  const std::string fill = element.property("fill");
  if (!fill.empty() && fill != "inherit" && fill != "unset") context.is_filled = fill != "none";
}

class Reader {
 public:
  Reader(std::string_view bytes, NumberMode mode)
      : mode_(mode),
        document_(bytes, warnings_, stroke_warnings_),
        strokes_(mode, stroke_warnings_) {}

  Drawing read() && {
    check_expansion(document_);
    const Element& root = document_.root();
    Context context;
    const bool has_area = read_page(root, context.viewport);
    if (!has_area || !root.displayed) {
      warnings_.add("the root element is hidden or has no area, so nothing is drawn", root.line);
    } else {
      if (root.attribute("transform"))
        warnings_.add("a transform on the root element is not applied", root.line);
      warn_of_properties(root);
      inherit_properties(root, strokes_, context);
      draw_children(root, context);
      if (drawing_.shapes.empty()) warnings_.add("the drawing has no visible shapes", root.line);
    }
    drawing_.warnings = warnings_.messages();
    drawing_.stroke_warnings = stroke_warnings_.messages();
    return std::move(drawing_);
  }

 private:
  Lengths lengths_of(const Element& element, const Context& context) {
    return {
        .element = &element, .viewport = &context.viewport, .mode = mode_, .warnings = &warnings_};
  }

  /// Returns whether the page has any area. A size in percent depends on the viewer, and counts
  /// as absent.
  bool read_page(const Element& root, Viewport& viewport) {
    const auto pixels = [&](std::string_view attribute, std::optional<Measure>& measure) {
      measure = read_measure(root, attribute, mode_);
      if (measure && measure->value < 0) {
        root.fail(ErrorCode::invalid_argument, fmt::format("{}: must not be negative", attribute));
      }
      return measure ? to_pixels(*measure) : std::nullopt;
    };
    const std::optional<Number> width = pixels("width", drawing_.width);
    const std::optional<Number> height = pixels("height", drawing_.height);
    drawing_.view_box = read_view_box(root, mode_);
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
    drawing_.to_page =
        fit_view_box(root, box, {.x = 0, .y = 0, .width = page_width, .height = page_height});
    drawing_.aspect_ratio = root.attribute("preserveAspectRatio").value_or("");
    return true;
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
    inherit_properties(element, strokes_, context);
    if (!is_shape(element.tag) && !is_container(element)) {
      if (context.visible)
        warnings_.add(fmt::format("<{}> is not read", printable(element.tag)), element.line);
      return;
    }
    if (!apply_transform(element, context)) return;
    warn_of_properties(element);
    if (is_shape(element.tag)) {
      if (context.visible) add_shape(element, context);
      return;
    }
    if (element.tag == "use") enter_use(element, context);
    if ((element.tag == "svg" || element.tag == "symbol") &&
        !enter_viewport(element, parent, context))
      return;
    draw_children(element, context);
  }

  static void append_map(const Element& element, const Affine& map, Context& context) {
    context.to_root = element.blame("transform", [&] { return compose(context.to_root, map); });
  }

  /// Returns whether anything is left to draw.
  bool apply_transform(const Element& element, Context& context) {
    const std::optional<std::string_view> text = element.attribute("transform");
    if (!text) return true;
    const Affine map =
        element.blame("transform", [&] { return parse_transform_list(*text, mode_); });
    if (is_singular(map)) {
      warnings_.add("elements with a singular transform are not drawn", element.line);
      return false;
    }
    for (const std::string_view property : {"transform-origin", "transform-box"}) {
      const std::string value = element.property(property);
      if (!value.empty() && value != "0 0" && value != "0px 0px" && value != "view-box") {
        warnings_.add(fmt::format("{} is not applied", property), element.line);
      }
    }
    append_map(element, map, context);
    return true;
  }

  void warn_of_properties(const Element& element) {
    for (const std::string_view property : effect_properties) {
      const std::string value = element.property(property);
      if (value.empty() || value == "none") continue;
      const std::string_view kind = property.starts_with("marker") ? "marker" : property;
      warnings_.add(fmt::format("{} is not applied", kind), element.line);
    }
    for (const auto& [property, value] : element.css) {
      if (std::ranges::find(geometry_properties, property) != geometry_properties.end()) {
        warnings_.add(fmt::format("the CSS property {} is not applied", property), element.line);
      } else if (property != "fill" && !is_stroke_property(property) &&
                 value.find("var(") != std::string_view::npos) {
        warnings_.add("CSS variables are not applied", element.line);
      }
    }
  }

  void enter_use(const Element& use, Context& context) {
    if (document_.target_of(use) == nullptr) {
      warnings_.add("<use> of something that is not in this file is not read", use.line);
    }
    const Point offset = lengths_of(use, context).point("x", "y");
    append_map(use, translation(offset.x, offset.y), context);
    context.instance += use.name + '>';
  }

  /// For a nested <svg> or a <symbol>. Returns whether it has any area.
  bool enter_viewport(const Element& element, const Element& parent, Context& context) {
    const Lengths lengths = lengths_of(element, context);
    bool assumed = false;
    const auto side = [&](std::string_view attribute, Axis axis, const Number& whole) {
      std::optional<Number> size;
      if (parent.tag == "use") size = lengths_of(parent, context).size(attribute, axis);
      if (!size) size = lengths.size(attribute, axis);
      if (!size) assumed = context.viewport.assumed;
      return size.value_or(whole);
    };
    const Point corner = lengths.point("x", "y");
    const Rectangle port{.x = corner.x,
                         .y = corner.y,
                         .width = side("width", Axis::x, context.viewport.width),
                         .height = side("height", Axis::y, context.viewport.height)};
    const std::optional<Rectangle> view_box = read_view_box(element, mode_);
    const Rectangle& inner = view_box ? *view_box : port;
    if (is_empty(port) || is_empty(inner)) {
      warnings_.add("elements of no size are not drawn", element.line);
      return false;
    }
    if (view_box && assumed) lengths.warn_if_viewport_assumed();
    if (const std::string overflow = element.property("overflow");
        overflow != "visible" && overflow != "auto") {
      warnings_.add("shapes are not clipped to a nested <svg> or <symbol>", element.line);
    }
    if (element.attribute("refX") || element.attribute("refY"))
      warnings_.add("refX and refY are not applied", element.line);
    append_map(element, view_box ? fit_view_box(element, inner, port) : translation(port.x, port.y),
               context);
    context.viewport = {
        .width = inner.width, .height = inner.height, .assumed = assumed && !view_box};
    return true;
  }

  void add_shape(const Element& element, const Context& context) {
    detail::checkpoint();
    std::shared_ptr<const Stroke> stroke = strokes_.stroke_of(
        element, context.stroke, context.viewport, context.to_root, drawing_.to_page);
    std::optional<Curve> curve = read_shape(lengths_of(element, context));
    if (curve && has_no_pieces(*curve)) curve = stroke ? dots_as_pieces(*curve) : std::nullopt;
    if (!curve) {
      warnings_.add("elements of no size are not drawn", element.line);
      return;
    }
    name_bytes_ += context.instance.size() + element.name.size();
    if (name_bytes_ > max_name_bytes) {
      element.fail(ErrorCode::limit_exceeded,
                   fmt::format("the names of the shapes are past the limit of {} MiB",
                               max_name_bytes / mebibyte));
    }
    drawing_.shapes.push_back(
        {.name = context.instance + element.name,
         .tag = std::string(element.tag),
         .id = std::string(element.attribute("id").value_or("")),
         .line = element.line,
         .curve = context.to_root == Affine{} ? *curve : curve->transformed(context.to_root),
         .fill_rule = context.fill_rule,
         .is_filled = context.is_filled,
         .stroke = std::move(stroke),
         .attributes = context.attributes});
  }

  NumberMode mode_;
  Warnings warnings_;
  Warnings stroke_warnings_;
  Document document_;
  StrokeReader strokes_;
  Drawing drawing_;
  std::size_t name_bytes_ = 0;
};

}  // namespace
}  // namespace svg

Drawing parse_svg(std::string_view bytes, const std::string& source, const ReadOptions& options) {
  try {
    Drawing drawing = svg::Reader(bytes, options.numbers).read();
    drawing.source = source;
    return drawing;
  } catch (const Error& error) {
    throw Error(error.code(), source + ": " + error.what());
  }
}

}  // namespace truecurve::formats
