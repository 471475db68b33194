// Pairs of real icons, for boolean operations.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace truecurve {
class Curve;
}

namespace truecurve::bench {

/// Steps of `step_size` doubles: a `Verb`, then x and y of its points, then for a conic its weight.
/// Each subpath is closed by a segment.
using Outline = std::vector<double>;
enum class Verb { move, line, quadratic, conic, cubic };
constexpr std::size_t step_size = 7;

/// Arcs become conics of at most 120 degrees, as Skia's own `arcTo` makes them.
Outline outline_of(const Curve& path);

/// Icons fill a square of this side, by the nonzero rule.
constexpr double icon_side = 24;

struct Icon {
  std::shared_ptr<const Curve> path;  ///< With the file's exact decimals and arcs.
  Outline outline;
};

struct IconPair {
  Icon a;
  Icon b;
};

/// Drawn at random from the SVG files of Simple Icons in `directory`.
std::vector<IconPair> icon_pairs(const std::string& directory, std::size_t count);

}  // namespace truecurve::bench
