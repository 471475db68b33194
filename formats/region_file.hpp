// Regions as the text of a drawing file, each valid as written.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "formats/sheet.hpp"

namespace truecurve::formats {

struct NamedRegion {
  Region region;
  std::string name{};   ///< Of one among several: see `named_source`.
  std::string title{};  ///< What an SVG viewer shows over it.
  double offset = 0;    ///< By which the operands were offset to give it.
};

enum class Paint : std::uint8_t { filled, stroked };

struct RegionFile : DrawingText {
  std::vector<ExportReport> reports;  ///< One for each region.
};

/// Each contour is written with the attributes of its source, and the marks after them all. The
/// result of a cutting file is never filled. The regions and the options are in the page's user
/// units.
RegionFile write_regions(std::span<const NamedRegion> regions, const Provenance& provenance,
                         const OutputPage& page, const ExportOptions& options = {},
                         Paint paint = Paint::filled);

/// "2 faces, 1 hole".
std::string face_counts(const Region& region);

}  // namespace truecurve::formats
