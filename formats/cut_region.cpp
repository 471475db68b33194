// The region that is left when a drawing's lines are cut.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <map>
#include <numeric>
#include <set>
#include <utility>

#include "formats/drawing_region.hpp"
#include "formats/dxf/clip_boundary.hpp"
#include "formats/dxf/joining.hpp"
#include "formats/inverse_map.hpp"
#include "kernel/regions/approximation.hpp"
#include "kernel/regions/region_data.hpp"
#include "predicates/checkpoint.hpp"
#include "truecurve/divide.hpp"

namespace truecurve::formats {

namespace {

/// A loop that pokes out of another by less than this share of itself is taken to be inside it.
constexpr double negligible_share = 1e-6;

Curve mapped_curve(const Curve& curve, const Affine& map) {
  return map == Affine{} ? curve : curve.transformed(map);
}

/// Under the even-odd rule, the region changes sides along a loop just where that is crossed.
/// Gives a point of a loop that has it on each side for more than `share` of its length.
std::optional<Point> crossed_loop(const Region& even_odd, double share) {
  struct Sides {
    std::array<double, 2> lengths{};
    std::array<const detail::Subcurve*, 2> firsts{};
  };
  std::map<std::ptrdiff_t, Sides> loops;
  for (const detail::Subcurve& subcurve : detail::boundary_of(even_odd).subcurves) {
    const auto& ends = subcurve.span->chain->subpath_ends;
    Sides& sides = loops[std::ranges::upper_bound(ends, subcurve.span->links.piece) - ends.begin()];
    const auto from = detail::Approximation::of(subcurve.from);
    const auto to = detail::Approximation::of(subcurve.to);
    const std::size_t side = subcurve.forward ? 0 : 1;
    sides.lengths.at(side) += std::hypot(to.x - from.x, to.y - from.y);
    if (sides.firsts.at(side) == nullptr) sides.firsts.at(side) = &subcurve;
  }
  for (const auto& [loop, sides] : loops) {
    const auto [forward, backward] = sides.lengths;
    if (sides.firsts[0] == nullptr || sides.firsts[1] == nullptr ||
        std::min(forward, backward) < share * (forward + backward))
      continue;
    const auto place = detail::Approximation::of(sides.firsts.at(forward < backward ? 0 : 1)->from);
    return Point{place.x, place.y};
  }
  return std::nullopt;
}

/// For each loop, those that hold all of it, itself among them.
std::vector<std::vector<std::size_t>> holders_of(std::span<const Curve> loops) {
  const std::vector<DividedFace> faces = divide(loops);
  std::vector<double> face_areas;
  std::vector<double> loop_areas(loops.size());
  for (const DividedFace& face : faces) {
    face_areas.push_back(face.region.area());
    for (const std::size_t loop : face.inside) loop_areas[loop] += face_areas.back();
  }
  std::vector<std::vector<std::size_t>> holders(loops.size());
  for (std::size_t i = 0; i < faces.size(); ++i) {
    const std::vector<std::size_t>& inside = faces[i].inside;
    for (const std::size_t loop : inside) {
      detail::frequent_checkpoint();
      if (face_areas[i] < negligible_share * loop_areas[loop]) continue;
      std::vector<std::size_t>& list = holders[loop];
      if (list.empty()) list = inside;
      if (std::ranges::includes(inside, list)) continue;
      std::erase_if(list,
                    [&](std::size_t other) { return !std::ranges::binary_search(inside, other); });
    }
  }
  return holders;
}

/// A loop is one deeper than the deepest that holds it. Each depth's union lies in the one before,
/// and is material and waste in turn.
Region united_by_depth(const Curve& outline) {
  std::vector<Curve> loops;
  for (const std::vector<Curve>& pieces : outline.subpaths()) loops.push_back(Path({pieces}));
  const std::vector<std::vector<std::size_t>> holders = holders_of(loops);
  std::vector<std::size_t> order(loops.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::ranges::stable_sort(order, {}, [&](std::size_t loop) { return holders[loop].size(); });
  std::vector<std::size_t> depths(loops.size());
  std::vector<std::vector<Region>> levels;
  for (const std::size_t loop : order) {
    for (const std::size_t holder : holders[loop]) {
      if (holders[holder].size() < holders[loop].size())
        depths[loop] = std::max(depths[loop], depths[holder] + 1);
    }
    levels.resize(std::max(levels.size(), depths[loop] + 1));
    levels[depths[loop]].emplace_back(loops[loop]);
  }
  std::vector<Region> unions;
  unions.reserve(levels.size());
  for (const std::vector<Region>& level : levels) unions.push_back(unite(level));
  return exclusive_union(unions);
}

class Cutter {
 public:
  Cutter(const Drawing& drawing, Affine map, const FillOptions& options)
      : drawing_(&drawing), map_(std::move(map)), options_(&options) {}

  FilledDrawing run() && {
    std::vector<DrawingShape> plain;
    std::vector<const ClippedBlock*> blocks;
    std::set<const ClippedBlock*> known;
    for (const DrawingShape& shape : drawing_->shapes) {
      const ClippedBlock* block = shape.clipped_block.get();
      if (block == nullptr) plain.push_back(shape);
      if (block != nullptr && known.insert(block).second) blocks.push_back(block);
    }
    std::vector<Region> regions{region_of(std::move(plain), nullptr)};
    for (const ClippedBlock* block : blocks) regions.push_back(region_of(block->shapes, block));
    result_.region = drawing_->has_only_areas ? unite(regions) : exclusive_union(regions);
    result_.is_cutting_file = !drawing_->has_only_areas;
    if (result_.region.empty() && !drawing_->shapes.empty()) explain_emptiness();
    return std::move(result_);
  }

 private:
  void explain_emptiness() {
    if (has_loops_ || result_.marks.empty()) {
      result_.warnings.emplace_back("the region is empty: its loops enclose no area");
    } else if (drawing_->format == DrawingFormat::svg) {
      result_.warnings.emplace_back("the region is empty: no lines close into a loop");
    } else {
      throw Error(ErrorCode::invalid_curve,
                  fmt::format("{}: the outline is open: no lines close into a loop; {}",
                              drawing_->source, result_.warnings.front()));
    }
  }

  Region region_of(std::vector<DrawingShape> shapes, const ClippedBlock* block) {
    const std::optional<Region> window =
        block != nullptr ? std::optional(clip_window(block->boundaries, map_)) : std::nullopt;
    Region region =
        drawing_->has_only_areas ? union_of_areas(shapes) : loops_of(std::move(shapes), window);
    return window ? region & *window : region;
  }

  [[nodiscard]] Region union_of_areas(const std::vector<DrawingShape>& shapes) const {
    std::vector<Region> areas;
    areas.reserve(shapes.size());
    for (const DrawingShape& shape : shapes)
      areas.emplace_back(mapped_curve(shape.curve, map_), shape.fill_rule);
    return unite(areas);
  }

  Region loops_of(std::vector<DrawingShape> shapes, const std::optional<Region>& window) {
    Drawing lines;
    lines.source = drawing_->source;
    lines.format = drawing_->format;
    lines.shapes = std::move(shapes);
    JoinedLoops joined = join_loops(lines, options_->join_tolerance, options_->layers_flag);
    std::ranges::move(joined.notes, std::back_inserter(result_.notes));
    std::ranges::move(joined.warnings, std::back_inserter(result_.warnings));
    for (DrawingShape& mark : joined.marks) {
      mark.curve = mapped_curve(mark.curve, map_);
      if (auto seen = window ? seen_through(*window, std::move(mark)) : std::move(mark))
        result_.marks.push_back(*std::move(seen));
    }
    Curve outline = mapped_curve(joined.outline, map_);
    if (window) {
      std::vector<std::vector<Curve>> seen = outline.subpaths();
      std::erase_if(seen, [&](const auto& loop) { return clip(Path({loop}), *window).empty(); });
      outline = Path(seen);
    }
    return fill(outline);
  }

  Region fill(const Curve& outline) {
    Region even_odd(outline, FillRule::evenodd);
    has_loops_ = has_loops_ || !even_odd.empty() || !outline.subpaths().empty();
    const bool unites = drawing_->format == DrawingFormat::svg || options_->fill == Fill::cut;
    const std::optional<Point> crossed = crossed_loop(even_odd, unites ? 0 : negligible_share);
    if (!crossed) return even_odd;
    if (unites) return united_by_depth(outline);
    if (options_->fill != Fill::evenodd) {
      const Point place = inverse_of(map_) * *crossed;
      result_.warnings.push_back(fmt::format(
          "loops cross near ({:.6g}, {:.6g}), and are filled by the even-odd rule; --fill cut "
          "unites them, as a cutter would",
          place.x.to_double(), place.y.to_double()));
    }
    return even_odd;
  }

  const Drawing* drawing_;
  Affine map_;
  const FillOptions* options_;
  FilledDrawing result_;
  bool has_loops_ = false;
};

}  // namespace

FilledDrawing cut_region(const Drawing& drawing, const Affine& map, const FillOptions& options) {
  return Cutter(drawing, map, options).run();
}

}  // namespace truecurve::formats
