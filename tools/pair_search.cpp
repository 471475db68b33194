#include "tools/pair_search.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "kernel/curves/box_tree.hpp"
#include "tools/progress.hpp"

namespace truecurve::tools {

namespace {

std::vector<detail::Box> boxes_of(const formats::Drawing& drawing) {
  std::vector<detail::Box> boxes;
  boxes.reserve(drawing.shapes.size());
  for (const auto& shape : drawing.shapes) boxes.push_back(detail::control_box(shape.curve));
  return boxes;
}

void count(const Meeting& meeting, Summary& summary) {
  if (!meeting.points.empty() || !meeting.overlaps.empty()) {
    ++(meeting.is_self ? summary.selves : summary.pairs);
  }
  summary.overlaps += meeting.overlaps.size();
  summary.cusps += meeting.cusps.size();
  for (const Contact& contact : meeting.points) {
    if (contact.kind() == ContactKind::cross) ++summary.crossings;
    if (contact.kind() == ContactKind::touch) ++summary.touches;
    if (contact.kind() == ContactKind::end) ++summary.ends;
  }
}

}  // namespace

Summary search_pairs(const Scene& scene, const Options& options,
                     const std::function<void(const Meeting&)>& visit) {
  const detail::BoxTree tree(boxes_of(scene.second()));
  Progress progress(scene.a.shapes.size(), "shapes");
  Summary summary;
  const auto report = [&](const Meeting& meeting) {
    summary.stages.add(meeting.stage);
    if (meeting.points.empty() && meeting.overlaps.empty() && meeting.cusps.empty()) return;
    count(meeting, summary);
    visit(meeting);
  };
  std::vector<std::size_t> candidates;
  for (std::size_t a = 0; a < scene.a.shapes.size(); ++a) {
    const Curve& curve = scene.a.shapes[a].curve;
    if (!scene.b) {
      progress.update(a);
      Stage stage = options.from_stage;
      const SelfIntersections found =
          self_intersect(curve, {.from_stage = options.from_stage, .last_stage = &stage});
      report({a, a, true, found.points, found.overlaps, found.cusps, stage});
    }
    candidates.clear();
    tree.for_each_meeting(detail::control_box(curve), [&](std::uint32_t b) {
      if (scene.b || b > a) candidates.push_back(b);
    });
    std::ranges::sort(candidates);
    for (const std::size_t b : candidates) {
      progress.update(a);
      const Intersections found = intersect(curve, scene.second().shapes[b].curve, options);
      report({a, b, false, found.points(), found.overlaps(), {}, found.stage()});
    }
  }
  return summary;
}

}  // namespace truecurve::tools
