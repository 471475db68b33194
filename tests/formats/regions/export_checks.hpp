// The promises of an export, checked without the code that keeps them.
#pragma once

#include <cstddef>
#include <string>

#include "formats/drawing.hpp"
#include "truecurve/region.hpp"

namespace truecurve::testing {

/// For the long runs.
struct ExportTally {
  std::size_t exports = 0;
  std::size_t repaired = 0;  ///< Of those with no grid.
  double length_on_grid = 0;
  double chords_on_grid = 0;
  double slowest_ms = 0;

  /// In that order, between tabs.
  [[nodiscard]] std::string columns() const;
};

struct CheckedExport {
  std::string text;  ///< Path data, or a DXF file.
  ExportReport report;
  Region read_back;
  std::string fault;  ///< Empty if there is none.
};

/// As path data, or as a DXF file.
std::string write_outline(const Region& region, const ExportOptions& options,
                          formats::DrawingFormat format, ExportReport& report);
Path read_outline(const std::string& text, formats::DrawingFormat format);

/// Why an outline is not valid; empty if it is.
std::string fault_in(const Path& outline, bool has_directions = true);

/// Writes the region, and checks that the text is valid, on its grid, within its distance, and
/// unchanged by a second pass.
CheckedExport check_export(const Region& region, const ExportOptions& options,
                           formats::DrawingFormat format, ExportTally& tally);

}  // namespace truecurve::testing
