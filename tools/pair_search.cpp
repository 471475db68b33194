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

void count(const Intersections& found, Summary& summary) {
  ++summary.pairs;
  summary.overlaps += found.overlaps().size();
  for (const Contact& contact : found.points()) {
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
  std::vector<std::size_t> candidates;
  for (std::size_t a = 0; a < scene.a.shapes.size(); ++a) {
    const Curve& curve = scene.a.shapes[a].curve;
    candidates.clear();
    tree.for_each_meeting(detail::control_box(curve), [&](std::uint32_t b) {
      if (scene.b || b > a) candidates.push_back(b);
    });
    std::ranges::sort(candidates);
    for (const std::size_t b : candidates) {
      progress.update(a);
      const Meeting meeting{
          .a = a, .b = b, .found = intersect(curve, scene.second().shapes[b].curve, options)};
      summary.stages.add(meeting.found.stage());
      if (meeting.found.empty()) continue;
      count(meeting.found, summary);
      visit(meeting);
    }
  }
  return summary;
}

}  // namespace truecurve::tools
