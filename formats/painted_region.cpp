#include "formats/painted_region.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <span>
#include <utility>

#include "formats/canvas.hpp"
#include "formats/clipped_lines.hpp"
#include "formats/drawing_strokes.hpp"
#include "formats/dxf/joining.hpp"
#include "formats/text/strings.hpp"

namespace truecurve::formats {

namespace {

/// "2 shapes with no fill, first #a" for the shapes that pass the test; empty if none does.
template <class Test>
std::string shapes_with(const Drawing& drawing, std::string_view trait, const Test& test) {
  const auto first = std::ranges::find_if(drawing.shapes, test);
  if (first == drawing.shapes.end()) return {};
  const auto count = static_cast<std::size_t>(std::count_if(first, drawing.shapes.end(), test));
  return fmt::format("{} with {}, first {}", counted(count, "shape", "shapes"), trait, first->name);
}

bool has_no_fill(const DrawingShape& shape) { return !shape.is_filled; }
bool has_no_paint(const DrawingShape& shape) {
  return !shape.is_filled && !shape.paint.has_stroke_paint;
}
bool has_pale_fill(const DrawingShape& shape) {
  return shape.is_filled && shape.paint.fill != Tone::ink;
}
bool has_seen_stroke(const DrawingShape& shape) {
  return shape.stroke && shape.paint.stroke != Tone::clear;
}
bool has_ink(const PaintedArea& area) { return !area.is_white && !area.region.empty(); }

void explain_emptiness(FilledDrawing& filled, std::string_view cause) {
  if (filled.region.empty())
    filled.warnings.push_back(fmt::format("its region is empty: {}", cause));
}

constexpr std::string_view hidden_by_clips = "its clips hide all that it fills";

std::vector<PaintedArea> fills_of(const Drawing& drawing, const Canvas& canvas, bool only_filled) {
  std::vector<PaintedArea> areas;
  for (const DrawingShape& shape : drawing.shapes) {
    if (shape.is_filled || !only_filled)
      areas.push_back({canvas.filled(shape.curve, shape.fill_rule), shape.group.get()});
  }
  return areas;
}

FilledDrawing union_of_fills(Canvas& canvas, std::vector<PaintedArea> areas) {
  const bool has_area = std::ranges::any_of(areas, has_ink);
  FilledDrawing filled{canvas.composite(std::move(areas)), {}};
  explain_emptiness(filled, has_area ? hidden_by_clips
                                     : "no shape encloses any area; --fill cut joins lines into "
                                       "loops, and --fill ink takes their strokes");
  return filled;
}

FilledDrawing evenodd_region(const Drawing& drawing, Canvas& canvas) {
  std::vector<Region> regions;
  bool has_area = false;
  const auto clip_of = [](const DrawingShape& shape) { return innermost_clip(shape.group.get()); };
  for (auto begin = drawing.shapes.begin(); begin != drawing.shapes.end();) {
    const PaintGroup* clip = clip_of(*begin);
    Drawing run;
    for (; begin != drawing.shapes.end() && clip_of(*begin) == clip; ++begin)
      run.shapes.push_back(*begin);
    const Region whole = canvas.filled(all_outlines(run), FillRule::evenodd);
    regions.push_back(clip == nullptr ? whole : seen_through(whole, canvas.window_of(*clip)));
    has_area = has_area || (!whole.empty() && regions.back().empty());
  }
  FilledDrawing filled{exclusive_union(regions), {}};
  explain_emptiness(
      filled, has_area ? hidden_by_clips : "its outlines enclose no area, or cancel each other");
  return filled;
}

/// An outline with no paint among painted ones is a frame or a guide. As a cut it would turn the
/// parts inside it into holes.
FilledDrawing region_of_cuts(Drawing drawing, const Affine& map, const FillOptions& options) {
  std::vector<std::string> notes;
  if (const std::string unseen = shapes_with(drawing, "no paint", has_no_paint);
      !unseen.empty() && !std::ranges::all_of(drawing.shapes, has_no_paint)) {
    notes.push_back("left out " + unseen);
    std::erase_if(drawing.shapes, has_no_paint);
  }
  std::ranges::move(clip_lines(drawing, CutLoops::closed), std::back_inserter(notes));
  FilledDrawing filled =
      drawing.shapes.empty() ? FilledDrawing{} : cut_region(drawing, map, options);
  filled.notes.insert(filled.notes.begin(), notes.begin(), notes.end());
  if (drawing.shapes.empty()) explain_emptiness(filled, "its clips hide all its lines");
  return filled;
}

/// The user did not ask for cuts, so a note or the error says why they were looked for.
FilledDrawing read_as_cutting_file(const Drawing& drawing, const Affine& map,
                                   const FillOptions& options) {
  constexpr std::string_view reason =
      "no area has a fill, so its lines are read as cuts; --fill ink takes the strokes as a viewer "
      "sees them";
  try {
    FilledDrawing filled = region_of_cuts(drawing, map, options);
    filled.notes.insert(filled.notes.begin(), std::string(reason));
    return filled;
  } catch (const OpenOutline& open) {
    throw OpenOutline(fmt::format("{} ({})", open.what(), reason), open.gaps());
  }
}

std::string_view why_no_ink(const Drawing& drawing, Canvas& canvas,
                            std::vector<PaintedArea> areas) {
  if (std::erase_if(areas, [](const PaintedArea& area) { return !has_ink(area); }); !areas.empty())
    return canvas.composite(std::move(areas)).empty() ? hidden_by_clips
                                                      : "white covers all its ink";
  const auto is_inked = [](const DrawingShape& shape) {
    return shape.paint.fill == Tone::ink || shape.paint.stroke == Tone::ink;
  };
  return std::ranges::any_of(drawing.shapes, is_inked)
             ? "its fills and strokes cover no area"
             : "all its paint is white or cannot be seen; --fill all takes every shape";
}

void tell_of_uneven_paint(const Drawing& drawing, std::vector<std::string>& messages) {
  const auto is_uneven = [](const DrawingShape& shape) { return shape.paint.is_uneven; };
  if (const std::string uneven = shapes_with(drawing, "such paint", is_uneven); !uneven.empty())
    messages.push_back("a pattern, or a gradient that fades, is taken as solid: " + uneven);
}

FilledDrawing ink_region(const Drawing& drawing, const Affine& map, const FillOptions& options) {
  Canvas canvas(map);
  StrokeOutliner outliner(drawing, map, {}, options.stroke_tolerance);
  std::vector<PaintedArea> areas;
  for (const DrawingShape& shape : drawing.shapes) {
    const ShapePaint& paint = shape.paint;
    const bool has_fill = shape.is_filled && paint.fill != Tone::clear;
    if (has_fill) {
      areas.push_back({canvas.filled(shape.curve, shape.fill_rule), shape.group.get(),
                       paint.fill == Tone::white});
    }
    if (!has_seen_stroke(shape)) continue;
    areas.insert(areas.end() - (has_fill && paint.is_stroke_first ? 1 : 0),
                 {outliner.region_of({&shape, 1}), shape.group.get(), paint.stroke == Tone::white});
  }
  FilledDrawing filled{canvas.composite(areas), {}, drawing.stroke_warnings};
  if (outliner.distance() > 0) {
    // Rounding up keeps the two digits a bound.
    filled.notes.push_back(
        fmt::format("its strokes are outlined within {:.2g}", outliner.distance() * 1.06));
  }
  tell_of_uneven_paint(drawing, filled.warnings);
  if (filled.region.empty())
    explain_emptiness(filled, why_no_ink(drawing, canvas, std::move(areas)));
  return filled;
}

void note_what_fills_miss(const Drawing& drawing, std::vector<std::string>& notes) {
  if (const std::string unfilled = shapes_with(drawing, "no fill", has_no_fill); !unfilled.empty())
    notes.push_back(fmt::format(
        "left out {}; --fill all takes every shape, and --fill cut reads them as cuts", unfilled));
  if (const std::string stroked = shapes_with(drawing, "a stroke", has_seen_stroke);
      !stroked.empty()) {
    notes.push_back(
        fmt::format("strokes are left out: {}; --fill ink takes what a viewer sees", stroked));
  }
  if (const std::string pale = shapes_with(drawing, "a white fill", has_pale_fill); !pale.empty())
    notes.push_back(fmt::format("white counts as filled: {}; with --fill ink it erases", pale));
  tell_of_uneven_paint(drawing, notes);
}

}  // namespace

FilledDrawing painted_region(const Drawing& drawing, const Affine& map,
                             const FillOptions& options) {
  if (drawing.shapes.empty()) return {};  // The reader has said why.
  if (options.fill == Fill::ink) return ink_region(drawing, map, options);
  if (options.fill == Fill::cut) return region_of_cuts(drawing, map, options);
  Canvas canvas(map);
  if (options.fill == Fill::evenodd) return evenodd_region(drawing, canvas);
  if (options.fill == Fill::all) return union_of_fills(canvas, fills_of(drawing, canvas, false));

  if (std::vector<PaintedArea> areas = fills_of(drawing, canvas, true);
      std::ranges::any_of(areas, has_ink)) {
    FilledDrawing filled = union_of_fills(canvas, std::move(areas));
    note_what_fills_miss(drawing, filled.notes);
    return filled;
  }
  if (!options.fill) return read_as_cutting_file(drawing, map, options);
  FilledDrawing filled = union_of_fills(canvas, fills_of(drawing, canvas, false));
  filled.notes.emplace_back(
      "no area has a fill, so every outline is filled; with --fill cut, an outline inside another "
      "is a hole");
  return filled;
}

}  // namespace truecurve::formats
