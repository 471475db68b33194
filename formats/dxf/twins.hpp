// Strands that lie on one another: a slip of the draughtsman, or an edge that two loops share.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "formats/dxf/strand.hpp"

namespace truecurve::formats::dxf {

/// A strand as an edge of the graph of junctions.
struct Link {
  std::size_t from = 0;
  std::size_t to = 0;
  std::size_t original = 0;  ///< The first strand that is exactly like it: usually itself.
  bool is_used = true;
};

/// Given links of which only the originals are used, takes copies back in and leaves near copies
/// out, wherever that makes an even number of ends meet.
void settle_twins(std::span<Link> links, std::span<const Strand> strands,
                  std::size_t junction_count, const Number& tolerance);

}  // namespace truecurve::formats::dxf
