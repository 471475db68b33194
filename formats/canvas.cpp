#include "formats/canvas.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <unordered_map>
#include <utility>

#include "kernel/regions/region_data.hpp"

namespace truecurve::formats {

namespace {

/// What some areas do together: they erase `white`, and then mark `ink`.
struct Coat {
  Region ink{};
  Region white{};
};

Region union_of_part(std::span<const Coat> coats, Region Coat::* part) {
  std::vector<Region> regions;
  for (const Coat& coat : coats) {
    if (!(coat.*part).empty()) regions.push_back(coat.*part);
  }
  if (regions.empty()) return {};
  return regions.size() == 1 ? regions.front() : unite(regions);
}

/// The coats in order, as one. Its white is left out unless there may be ink beneath.
Coat stacked(std::span<const Coat> coats, bool needs_white) {
  const auto first_ink = std::ranges::find_if_not(coats, &Region::empty, &Coat::ink);
  const auto has_white = [](const Coat& coat) { return !coat.white.empty(); };
  if (first_ink == coats.end() || std::none_of(first_ink + 1, coats.end(), has_white)) {
    return {union_of_part(coats, &Coat::ink),
            needs_white ? union_of_part(coats, &Coat::white) : Region()};
  }
  const std::size_t half = coats.size() / 2;
  std::array parts{stacked(coats.first(half), needs_white), stacked(coats.subspan(half), true)};
  auto& [lower, upper] = parts;
  if (!lower.ink.empty() && !upper.white.empty()) lower.ink = lower.ink - upper.white;
  return {union_of_part(parts, &Coat::ink),
          needs_white ? union_of_part(parts, &Coat::white) : Region()};
}

/// Between two whites the order does not matter, so the ink of each group is brought together.
void gather_ink_by_group(std::vector<PaintedArea>& areas) {
  std::unordered_map<const PaintGroup*, std::size_t> ranks;
  for (const PaintedArea& area : areas) ranks.try_emplace(area.group, ranks.size());
  for (auto begin = areas.begin(); begin != areas.end();) {
    const auto end = std::ranges::find(begin, areas.end(), true, &PaintedArea::is_white);
    std::ranges::stable_sort(begin, end, {},
                             [&](const PaintedArea& area) { return ranks[area.group]; });
    begin = std::ranges::find(end, areas.end(), false, &PaintedArea::is_white);
  }
}

struct OpenGroup {
  const PaintGroup* group;
  std::vector<Coat> coats{};
};

}  // namespace

const PaintGroup* innermost_clip(const PaintGroup* group) {
  while (group != nullptr && !group->clip) group = group->outer.get();
  return group;
}

Region seen_through(const Region& region, const Region& window) {
  if (region.empty() || window.empty()) return {};
  detail::Box box;
  for (const detail::Subcurve& edge : detail::boundary_of(region).subcurves)
    box.include(edge.span->box());
  bool is_near_edge = !std::isfinite(box.min_x) || !std::isfinite(box.min_y);
  detail::Access::data(window)->tree().for_each_where(
      [&](const detail::Box& other) { return !is_near_edge && other.meets(box); },
      [&](std::uint32_t /*edge*/) { is_near_edge = true; });
  if (is_near_edge) return region & window;
  return window.contains({box.min_x, box.min_y}) == Location::inside ? region : Region();
}

Region Canvas::filled(const Curve& outline, FillRule rule) const {
  return Region(map_ == Affine{} ? outline : outline.transformed(map_), rule);
}

const Region& Canvas::own_clip(const PaintGroup& group) {
  if (const auto found = own_clips_.find(&group); found != own_clips_.end()) return found->second;
  std::vector<PaintedArea> areas;
  if (group.clip) {
    for (const ClipShape& shape : *group.clip)
      areas.push_back({filled(shape.curve, shape.rule), shape.group.get()});
  }
  return own_clips_.emplace(&group, composite(std::move(areas))).first->second;
}

const Region& Canvas::window_of(const PaintGroup& group) {
  const PaintGroup* outer = innermost_clip(group.outer.get());
  if (outer == nullptr) return own_clip(group);
  if (const auto found = windows_.find(&group); found != windows_.end()) return found->second;
  return windows_.emplace(&group, seen_through(own_clip(group), window_of(*outer))).first->second;
}

Region Canvas::composite(std::vector<PaintedArea> areas) {
  std::erase_if(areas, [](const PaintedArea& area) { return area.region.empty(); });
  gather_ink_by_group(areas);
  // The paper comes first, so a group is at its depth plus one.
  std::vector<OpenGroup> open{{nullptr}};
  const auto close_down_to = [&](std::size_t size) {
    for (; open.size() > size; open.pop_back()) {
      const PaintGroup& group = *open.back().group;
      Coat coat = stacked(open.back().coats, group.clip.has_value());
      if (group.clip) {
        const Region& clip = own_clip(group);
        coat = {seen_through(coat.ink, clip), seen_through(coat.white, clip)};
      }
      open[open.size() - 2].coats.push_back(std::move(coat));
    }
  };
  const auto is_open = [&](const PaintGroup& group) {
    return group.depth + 1 < open.size() && open[group.depth + 1].group == &group;
  };
  for (const PaintedArea& area : areas) {
    std::vector<OpenGroup> entered;
    const PaintGroup* group = area.group;
    for (; group != nullptr && !is_open(*group); group = group->outer.get())
      entered.push_back({group});
    close_down_to(group == nullptr ? 1 : group->depth + 2);
    open.insert(open.end(), entered.rbegin(), entered.rend());
    open.back().coats.push_back(area.is_white ? Coat{.white = area.region}
                                              : Coat{.ink = area.region});
  }
  close_down_to(1);
  return stacked(open.front().coats, false).ink;
}

}  // namespace truecurve::formats
