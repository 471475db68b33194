#include "kernel/curves/box_tree.hpp"

#include <algorithm>

namespace truecurve::detail {
namespace {

/// The middle of a range, kept finite so that it can be sorted by.
double middle(double min, double max) {
  constexpr double largest = std::numeric_limits<double>::max();
  return (std::clamp(min, -largest, largest) / 2) + (std::clamp(max, -largest, largest) / 2);
}

}  // namespace

BoxTree::BoxTree(std::span<const Box> boxes) {
  if (boxes.empty()) return;
  std::vector<Item> items;
  items.reserve(boxes.size());
  for (const Box& box : boxes) {
    items.push_back({{middle(box.min_x, box.max_x), middle(box.min_y, box.max_y)},
                     static_cast<std::uint32_t>(items.size())});
  }
  nodes_.reserve(2 * boxes.size());
  build(boxes, items);
}

void BoxTree::build(std::span<const Box> boxes, std::span<Item> items) {
  const std::size_t node = nodes_.size();
  nodes_.push_back({boxes[items.front().index], 0, items.front().index});
  if (items.size() > 1) {
    const std::size_t half = items.size() / 2;
    if (items.size() > 3) {
      Box middles;
      for (const Item& item : items) middles.include(item.middle[0], item.middle[1]);
      const std::size_t axis =
          middles.max_x - middles.min_x >= middles.max_y - middles.min_y ? 0 : 1;
      std::ranges::nth_element(items, items.begin() + static_cast<std::ptrdiff_t>(half), {},
                               [axis](const Item& item) { return item.middle[axis]; });
    }
    build(boxes, items.first(half));
    build(boxes, items.subspan(half));
    nodes_[node].box = nodes_[node + 1].box;
    nodes_[node].box.include(nodes_[second_child(node)].box);
  }
  nodes_[node].subtree_end = static_cast<std::uint32_t>(nodes_.size());
}

}  // namespace truecurve::detail
