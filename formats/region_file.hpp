// Regions as the text of a drawing file, each valid as written.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "formats/output_page.hpp"

namespace truecurve::formats {

struct NamedRegion {
  Region region;
  /// Its id in SVG and its layer in DXF, of letters, digits and "_-.". One that has a name gets a
  /// colour of its own.
  std::string name{};
  std::string title{};  ///< What an SVG viewer shows over it.
};

enum class Paint : std::uint8_t { filled, stroked };

struct RegionFile {
  std::string text;
  std::vector<ExportReport> reports;  ///< One for each region.
  double approximated_within = 0;     ///< The greatest of theirs.
  /// How the file differs from the regions, beyond the last digits of its numbers.
  std::vector<std::string> warnings;
  std::vector<std::string> notes;
};

/// The regions and the options are in the page's user units.
RegionFile write_regions(std::span<const NamedRegion> regions, const OutputPage& page,
                         const ExportOptions& options = {}, Paint paint = Paint::filled);

/// "2 faces, 1 hole".
std::string face_counts(const Region& region);

}  // namespace truecurve::formats
