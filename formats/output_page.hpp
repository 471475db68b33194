// The units and the page of a result, which follow those of the first operand.
#pragma once

#include <string>
#include <vector>

#include "formats/drawing.hpp"
#include "formats/dxf/write_options.hpp"
#include "kernel/curves/box.hpp"
#include "truecurve/measure.hpp"

namespace truecurve::formats {

struct OutputPage {
  Drawing drawing;  ///< With no shapes.
  /// For SVG that comes from DXF: the length of a user unit. The page is then fitted to the result.
  std::optional<Measure> user_unit;
  /// Whether an SVG page grows to hold the result, at the same scale.
  bool grows = false;
  DxfVersion dxf_version = DxfVersion::r2000;
  bool keeps_direction = false;  ///< As in `dxf::EntityOptions`.

  /// Whether `page_for` looks at the result's box.
  [[nodiscard]] bool needs_box() const { return user_unit || grows || drawing.view_box; }
};

/// Across formats, lengths keep their true size and the picture stays upright.
OutputPage output_page(const Drawing& first, DrawingFormat format);

detail::Box rounded_box(const Bounds& bounds);

/// The SVG page on which to write a result that has this box, which may be empty. It adds a warning
/// if the result reaches off the page by more than `slack` and a thousandth of the page, or a note
/// if the page has grown.
Drawing page_for(const detail::Box& result, double slack, const OutputPage& page,
                 std::vector<std::string>& warnings, std::vector<std::string>& notes);

}  // namespace truecurve::formats
