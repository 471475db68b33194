// A region as the text of a drawing file, which is checked by reading it back.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/output_page.hpp"

namespace truecurve::formats {

struct RegionFile {
  std::string text;
  Region read_back;
  std::vector<RoundedPoint> new_contacts;
  /// How the file differs from the region, beyond the last digits of its numbers.
  std::vector<std::string> warnings;
};

/// The region is in the page's user units. `tolerance` is as for `write_path_data`. Throws if the
/// text would be past a limit of its reader.
RegionFile write_region(const Region& region, const OutputPage& page,
                        const std::optional<Number>& tolerance = {});

/// "2 faces, 1 hole".
std::string face_counts(const Region& region);

}  // namespace truecurve::formats
