// Deciding which ends to bring together.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "truecurve/number.hpp"

namespace truecurve::formats::dxf {

/// A point at which subpaths end.
struct Junction {
  Point point;
  bool is_loose = false;  ///< An odd number of them end here.
  bool is_firm = false;   ///< A line or a spline ends here, so the file gives the point itself.
};

/// 0.01 mm, or 1/10,000 of `size` if that is less, to one significant digit. A drawing of that size
/// is joined with at least this tolerance by default.
Number least_join_tolerance(double size, std::string_view unit);

/// Whether a loose end that finds no partner goes to the nearest junction of any kind.
enum class Leftovers : std::uint8_t { stay, attach };

/// For each junction, the one that it moves to: usually itself. Loose ones are paired, near ones
/// first.
std::vector<std::size_t> gather(std::span<const Junction> junctions, const Number& tolerance,
                                Leftovers leftovers);

}  // namespace truecurve::formats::dxf
