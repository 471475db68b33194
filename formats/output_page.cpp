#include "formats/output_page.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "formats/dxf/units.hpp"
#include "formats/svg/lengths.hpp"
#include "formats/text/decimal_text.hpp"
#include "kernel/numbers/number.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats {

namespace {

bool is_in_both_formats(std::string_view unit) {
  return unit == "mm" || unit == "cm" || unit == "in";
}

bool has_area(const Drawing& svg) {
  const auto is_zero = [](const std::optional<Measure>& side) { return side && side->value == 0; };
  return !is_zero(svg.width) && !is_zero(svg.height) &&
         (!svg.view_box || (svg.view_box->width != 0 && svg.view_box->height != 0));
}

Number floor_to(const Number& value, const Number& step) {
  return detail::to_number(detail::floor_of(detail::to_rational(value / step))) * step;
}

/// A box round the result, with short decimal coordinates and a margin of about a hundredth.
Rectangle box_round(const detail::Box& box) {
  if (std::isinf(std::max({-box.min_x, -box.min_y, box.max_x, box.max_y})))
    throw Error(ErrorCode::limit_exceeded, "a coordinate is beyond the range of doubles");
  const Point low{box.min_x, box.min_y};
  const Point high{box.max_x, box.max_y};
  const Number step = power_of_ten_within(std::max<Number>(
      {(high.x - low.x) / 100, (high.y - low.y) / 100, std::numeric_limits<double>::min()}));
  const Point start{floor_to(low.x - step / 2, step), floor_to(low.y - step / 2, step)};
  return {start.x, start.y, -floor_to(start.x - high.x - step / 2, step),
          -floor_to(start.y - high.y - step / 2, step)};
}

bool overflows(const detail::Box& box, double slack, const Rectangle& page) {
  return box.min_x + slack < page.x.to_double() || box.min_y + slack < page.y.to_double() ||
         box.max_x - slack > (page.x + page.width).to_double() ||
         box.max_y - slack > (page.y + page.height).to_double();
}

std::optional<Number> side_in_pixels(const std::optional<Measure>& side) {
  return side ? svg::to_pixels(*side) : std::nullopt;
}

/// The part of user space that a page with no view box shows. Where it has no size either, a viewer
/// may show all that is not negative.
Rectangle implied_view_box(const Drawing& page, const Rectangle& wanted) {
  return {0, 0, side_in_pixels(page.width).value_or(std::max<Number>(wanted.x + wanted.width, 0)),
          side_in_pixels(page.height).value_or(std::max<Number>(wanted.y + wanted.height, 0))};
}

/// Widens the range from `start` to take in the other.
void widen(Number& start, Number& size, const Number& other_start, const Number& other_size) {
  const Number end = std::max(start + size, other_start + other_size);
  start = std::min(start, other_start);
  size = end - start;
}

/// Returns whether it had to.
bool grow(Drawing& page, const detail::Box& result, double slack) {
  const Rectangle wanted = box_round(result);
  Rectangle box = page.view_box ? *page.view_box : implied_view_box(page, wanted);
  if (!overflows(result, slack, box)) return false;
  widen(box.x, box.width, wanted.x, wanted.width);
  widen(box.y, box.height, wanted.y, wanted.height);
  const auto resize = [&](std::optional<Measure>& side, const Number& pixels) {
    if (const std::optional<Number> before = side_in_pixels(side)) {
      side->value = side->value * pixels / *before;
    } else if (!page.view_box) {
      side = Measure{pixels, ""};  // Or else the new view box would stretch to fill the viewer.
    }
  };
  resize(page.width, box.width * page.to_page.a);
  resize(page.height, box.height * page.to_page.d);
  page.view_box = box;
  return true;
}

}  // namespace

OutputPage output_page(const Drawing& first, DrawingFormat format) {
  OutputPage page;
  Drawing& drawing = page.drawing;
  drawing.format = format;
  if (format == first.format) {
    drawing.to_page = first.to_page;
    drawing.unit = first.unit;
    if (!has_area(first)) return page;
    drawing.view_box = first.view_box;
    drawing.width = first.width;
    drawing.height = first.height;
    drawing.aspect_ratio = first.aspect_ratio;
  } else if (format == DrawingFormat::dxf) {
    const std::string unit = first.width ? first.width->unit : "";
    drawing.unit = is_in_both_formats(unit) ? unit : "mm";
    drawing.to_page = dxf::to_page(drawing.unit);
  } else {
    drawing.to_page = first.to_page * Affine{.d = -1};
    page.user_unit = is_in_both_formats(first.unit)
                         ? Measure{1, first.unit}
                         : Measure{dxf::millimetres_in(first.unit), "mm"};
  }
  return page;
}

detail::Box rounded_box(const Bounds& bounds) {
  const RoundedPoint low = bounds.min.rounded();
  const RoundedPoint high = bounds.max.rounded();
  return {low.x, low.y, high.x, high.y};
}

Drawing page_for(const detail::Box& result, double slack, const OutputPage& page,
                 std::vector<std::string>& warnings, std::vector<std::string>& notes) {
  Drawing drawing = page.drawing;
  const bool is_empty = result.min_x > result.max_x;
  if (const auto& unit = page.user_unit) {
    const Rectangle box = is_empty ? Rectangle{0, 0, 1, 1} : box_round(result);
    drawing.view_box = box;
    drawing.width = {box.width * unit->value, unit->unit};
    drawing.height = {box.height * unit->value, unit->unit};
  } else if (page.grows && !is_empty && grow(drawing, result, slack)) {
    notes.emplace_back(
        "the page has grown to hold the result; with --page keep it still overlays the drawing's");
  } else if (const auto& box = drawing.view_box) {
    // Editors fit a page to rounded or flattened outlines, so many drawings are off it by a hair.
    const double unseen = std::max(box->width, box->height).to_double() / 1000;
    if (overflows(result, slack + unseen, *box))
      warnings.emplace_back("the result reaches outside the viewBox, which is the first drawing's");
  }
  return drawing;
}

}  // namespace truecurve::formats
