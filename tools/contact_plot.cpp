#include "tools/contact_plot.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "formats/svg/text.hpp"
#include "formats/text/double_text.hpp"
#include "kernel/curves/box.hpp"
#include "truecurve/error.hpp"

namespace truecurve::tools {

namespace {

using formats::svg::Cubic;
using formats::svg::escape_xml;
using formats::svg::Sketch;
using formats::svg::SketchPoint;

constexpr double page_width = 800;
constexpr double margin = 24;
constexpr double tallest_drawing = 640;
constexpr double legend_row = 28;
constexpr double legend_column = 150;

constexpr std::string_view a_style = R"(fill="none" stroke="#7d8590" stroke-width="2")";
constexpr std::string_view b_style = R"(fill="none" stroke="#a371f7" stroke-width="2")";
constexpr std::string_view overlap_style = R"(fill="none" stroke="#d99a06" stroke-width="8")";

/// Kinds differ in form as well as colour.
struct MarkStyle {
  std::string_view name;
  std::string_view paint;
  std::string_view outline;  ///< Path data, relative to the point.
};

/// By `ContactKind`, then that of a cusp.
constexpr std::array<MarkStyle, 4> mark_styles{{
    {.name = "cross",
     .paint = R"(fill="#e5484d")",
     .outline = "m-5 0a5 5 0 0 0 10 0a5 5 0 0 0-10 0z"},
    {.name = "touch",
     .paint = R"(fill="none" stroke="#12a594" stroke-width="3")",
     .outline = "m-7 0a7 7 0 0 0 14 0a7 7 0 0 0-14 0z"},
    {.name = "end", .paint = R"(fill="#2f81f7")", .outline = "m-5-5h10v10h-10z"},
    {.name = "cusp", .paint = R"(fill="#d6409f")", .outline = "m0-8l7 12h-14z"},
}};
constexpr std::size_t cusp_mark = 3;

std::string coordinates(SketchPoint point) {
  return fmt::format("{:.2f} {:.2f}", point.real(), point.imag());
}

std::string titled_path(std::string_view data, std::string_view title) {
  return fmt::format("<path d=\"{}\"><title>{}</title></path>\n", data, escape_xml(title));
}

std::string group(std::string_view name, std::string_view paint, std::string_view content) {
  return fmt::format("<g id=\"{}\" {}>\n{}</g>\n", name, paint, content);
}

std::string legend_entry(SketchPoint at, std::string_view outline, std::string_view paint,
                         std::string_view label) {
  return fmt::format("<path d=\"M{}{}\" {}/><text x=\"{:.2f}\" y=\"{:.2f}\">{}</text>\n",
                     coordinates(at), outline, paint, at.real() + 20, at.imag() + 5,
                     escape_xml(label));
}

std::string legend(const Scene& scene, const Summary& summary, double top) {
  constexpr std::string_view dash = "m-8 0h16";
  std::string entries;
  const std::array counts{summary.crossings, summary.touches, summary.ends, summary.cusps};
  const std::size_t marks = scene.b ? cusp_mark : counts.size();
  SketchPoint at((page_width - ((static_cast<double>(marks) + 0.6) * legend_column)) / 2, top);
  for (std::size_t kind = 0; kind < marks; ++kind) {
    const MarkStyle& style = mark_styles[kind];
    entries += legend_entry(at, style.outline, style.paint,
                            fmt::format("{} ({})", style.name, counts[kind]));
    at += legend_column;
  }
  entries += legend_entry(at, dash, overlap_style, fmt::format("overlap ({})", summary.overlaps));
  if (scene.b) {
    at += SketchPoint(-3 * legend_column, legend_row);
    entries += legend_entry(at, dash, a_style, "a: " + scene.a.source);
    entries +=
        legend_entry(at + SketchPoint(0, legend_row), dash, b_style, "b: " + scene.b->source);
  }
  return group("legend", R"(fill="#7d8590" font-family="sans-serif" font-size="16")", entries);
}

std::vector<std::vector<detail::Shape>> pieces_of(const formats::Drawing& drawing) {
  std::vector<std::vector<detail::Shape>> shapes;
  for (const formats::DrawingShape& shape : drawing.shapes) {
    auto& pieces = shapes.emplace_back();
    for (const auto& subpath : detail::subpaths_of(shape.curve))
      pieces.insert(pieces.end(), subpath.begin(), subpath.end());
  }
  return shapes;
}

void include_samples(detail::Box& box, const Sketch& sketch) {
  constexpr int steps = 16;
  for (const Cubic& cubic : sketch) {
    for (int i = 0; i <= steps; ++i) {
      const SketchPoint point = formats::svg::point_at(cubic, static_cast<double>(i) / steps);
      if (!std::isfinite(4 * std::abs(point))) {
        throw Error(ErrorCode::limit_exceeded,
                    "--plot: the coordinates are too large to draw in doubles");
      }
      box.include(point.real(), point.imag());
    }
  }
}

}  // namespace

ContactPlot::ContactPlot(const Scene& scene) : scene_(&scene), a_pieces_(pieces_of(scene.a)) {
  if (scene.b) b_pieces_ = pieces_of(*scene.b);
  fit_to_shapes();
}

void ContactPlot::fit_to_shapes() {
  detail::Box box;
  for (const auto* shapes : {&a_pieces_, &b_pieces_}) {
    for (const Pieces& pieces : *shapes) {
      for (const detail::Shape& piece : pieces) include_samples(box, formats::svg::sketch(piece));
    }
  }
  if (box.min_x > box.max_x) box.include(0, 0);
  const double width = box.max_x - box.min_x;
  const double height = box.max_y - box.min_y;
  const double units_per_pixel =
      std::max(width / (page_width - (2 * margin)), height / tallest_drawing);
  if (std::isnormal(units_per_pixel)) scale_ = 1 / units_per_pixel;
  middle_ = {box.min_x + (width / 2), box.min_y + (height / 2)};
  height_ = std::ceil((height * scale_) + (2 * margin));
}

SketchPoint ContactPlot::place(SketchPoint point) const {
  const SketchPoint offset = (point - middle_) * scale_;
  const bool y_is_up = scene_->a.to_page.d < 0;
  return (y_is_up ? std::conj(offset) : offset) + SketchPoint(page_width / 2, height_ / 2);
}

std::string ContactPlot::path_data(const Sketch& sketch) const {
  std::string data;
  std::string end;
  for (const Cubic& cubic : sketch) {
    if (const std::string start = coordinates(place(cubic[0])); start != end) data += 'M' + start;
    end = coordinates(place(cubic[3]));
    data +=
        fmt::format("C{} {} {}", coordinates(place(cubic[1])), coordinates(place(cubic[2])), end);
  }
  return data;
}

std::string ContactPlot::outlines(const formats::Drawing& drawing,
                                  const std::vector<Pieces>& shapes) const {
  std::string paths;
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    Sketch whole;
    for (const detail::Shape& piece : shapes[i]) {
      const Sketch part = formats::svg::sketch(piece);
      whole.insert(whole.end(), part.begin(), part.end());
    }
    paths += titled_path(path_data(whole), drawing.shapes[i].name);
  }
  return paths;
}

void ContactPlot::add_mark(Part& part, std::size_t kind, RoundedPoint point,
                           std::string_view names) const {
  const auto [x, y] = point;
  part.marks.at(kind) += titled_path(
      fmt::format("M{}{}", coordinates(place({x, y})), mark_styles.at(kind).outline),
      fmt::format("{} at {}, {}", names, formats::format_double(x), formats::format_double(y)));
}

void ContactPlot::describe(const Meeting& meeting, Part& part) const {
  const std::string& name = scene_->a.shapes[meeting.a].name;
  const std::string names =
      name + " and " + (meeting.is_self ? "itself" : scene_->second().shapes[meeting.b].name);
  for (const Contact& contact : meeting.points) {
    add_mark(part, static_cast<std::size_t>(contact.kind()), contact.point(), names);
  }
  for (const CurvePoint& cusp : meeting.cusps) add_mark(part, cusp_mark, cusp.point(), name);
  for (const Overlap& overlap : meeting.overlaps) {
    const detail::Shape& piece = a_pieces_[meeting.a].at(overlap.a_piece());
    part.overlaps += titled_path(path_data(formats::svg::sketch(piece, overlap.s())), names);
  }
}

void ContactPlot::append(const Part& part) {
  for (std::size_t kind = 0; kind < part.marks.size(); ++kind)
    drawn_.marks[kind] += part.marks[kind];
  drawn_.overlaps += part.overlaps;
}

std::string ContactPlot::finish(const Summary& summary) const {
  const double page_height = height_ + (legend_row * (scene_->b ? 3.5 : 1.5));
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
      "stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
      static_cast<int>(page_width), static_cast<int>(page_height));
  svg += group("overlap", overlap_style, drawn_.overlaps);
  svg += group("a", a_style, outlines(scene_->a, a_pieces_));
  if (scene_->b) svg += group("b", b_style, outlines(*scene_->b, b_pieces_));
  for (std::size_t kind = drawn_.marks.size(); kind-- > 0;) {
    svg += group(mark_styles[kind].name, mark_styles[kind].paint, drawn_.marks[kind]);
  }
  return svg + legend(*scene_, summary, height_ + (legend_row / 2)) + "</svg>\n";
}

}  // namespace truecurve::tools
