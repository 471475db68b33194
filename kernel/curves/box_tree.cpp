#include "kernel/curves/box_tree.hpp"

#include <algorithm>
#include <numeric>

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
  std::vector<std::uint32_t> indices(boxes.size());
  std::iota(indices.begin(), indices.end(), 0U);
  nodes_.reserve(2 * boxes.size());
  build(boxes, indices);
}

void BoxTree::build(std::span<const Box> boxes, std::span<std::uint32_t> indices) {
  const auto middle_x = [&](std::uint32_t i) { return middle(boxes[i].min_x, boxes[i].max_x); };
  const auto middle_y = [&](std::uint32_t i) { return middle(boxes[i].min_y, boxes[i].max_y); };
  Box all;
  Box middles;
  for (const std::uint32_t index : indices) {
    all.include(boxes[index]);
    middles.include(middle_x(index), middle_y(index));
  }
  const std::size_t node = nodes_.size();
  nodes_.push_back({all, 0, indices.front()});
  if (indices.size() > 1) {
    const bool wide = middles.max_x - middles.min_x >= middles.max_y - middles.min_y;
    const std::size_t half = indices.size() / 2;
    std::ranges::nth_element(indices, indices.begin() + static_cast<std::ptrdiff_t>(half), {},
                             [&](std::uint32_t i) { return wide ? middle_x(i) : middle_y(i); });
    build(boxes, indices.first(half));
    build(boxes, indices.subspan(half));
  }
  nodes_[node].subtree_end = static_cast<std::uint32_t>(nodes_.size());
}

}  // namespace truecurve::detail
