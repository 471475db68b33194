#include "truecurve/polygons.hpp"

#include <algorithm>
#include <limits>

#include "kernel/curves/chain_builder.hpp"
#include "kernel/curves/flatten.hpp"
#include "kernel/regions/export/export.hpp"
#include "kernel/regions/export/rounding.hpp"
#include "truecurve/error.hpp"

namespace truecurve {
namespace detail {
namespace {

class PolygonNotation : public DoubleNotation {
 public:
  explicit PolygonNotation(const std::optional<Number>& grid)
      : least_default_(grid.value_or(0) / 8) {}

  /// Chords within a fine step would be far too many, so their distance is added to the grid's.
  [[nodiscard]] std::optional<Number> tolerance_on_grid(
      const Number& /*step*/, const std::optional<Number>& given) const override {
    return given;
  }

  HeldPath hold(const Path& path, const std::optional<Number>& tolerance) override {
    const Chain& chain = *Access::chain(path);
    if (std::ranges::all_of(chain.pieces, [](const auto& piece) { return piece.degree == 1; }))
      return {in_doubles(path), 0};
    const double allowed = std::min(
        (tolerance ? *tolerance : std::max(millionth_of_size(path), least_default_)).to_double(),
        std::numeric_limits<double>::max());
    return in_chords(path, allowed);
  }

 private:
  Number least_default_;
};

}  // namespace

HeldPath in_chords(const Path& path, double tolerance) {
  const Chain& chain = *Access::chain(path);
  ChainBuilder chords;
  Index i = 0;
  for (const Index end : chain.subpath_ends) {
    chords.move_to(rounded(chain.start_of(chain.pieces[i])));
    for (; i < end; ++i) {
      for (const auto& [x, y] : flatten(chain.shape(i), tolerance)) {
        if (const Point next{x, y}; next != chords.current()) chords.line_to(next);
      }
    }
  }
  return {chords.build(), std::max({tolerance, 0x1p-36 * largest_coordinate_of(path),
                                    std::numeric_limits<double>::min()})};
}

}  // namespace detail

Polygons to_polygons(const Region& region, const ExportOptions& options, ExportReport* report) {
  detail::PolygonNotation notation(options.grid);
  const auto [path, face_ends] = detail::export_region(region, options, notation, report);
  const detail::Chain& chain = *detail::Access::chain(path);
  Polygons polygons;
  polygons.coordinates.reserve(2 * chain.points.size());
  const auto add = [&polygons](const Point& point) {
    polygons.coordinates.push_back(point.x.to_double());
    polygons.coordinates.push_back(point.y.to_double());
  };
  std::size_t i = 0;
  for (const std::size_t end : chain.subpath_ends) {
    add(chain.start_of(chain.pieces[i]));
    for (; i < end; ++i) {
      const auto ends = chain.controls(chain.pieces[i]);
      if (ends[0] != ends[1]) add(ends[1]);
    }
    polygons.ring_offsets.push_back(polygons.coordinates.size() / 2);
  }
  polygons.face_offsets.insert(polygons.face_offsets.end(), face_ends.begin(), face_ends.end());
  return polygons;
}

Polygons to_polygons(const Region& region, std::optional<double> tolerance) {
  ExportOptions options;
  if (tolerance) {
    if (!(*tolerance > 0))
      throw Error(ErrorCode::invalid_argument, "the tolerance must be positive");
    options.tolerance = std::min(*tolerance, std::numeric_limits<double>::max());
  }
  return to_polygons(region, options);
}

}  // namespace truecurve
