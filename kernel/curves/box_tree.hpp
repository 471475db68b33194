#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "kernel/curves/box.hpp"

namespace truecurve::detail {

/// A static bounding-volume hierarchy.
class BoxTree {
 public:
  BoxTree() = default;
  explicit BoxTree(std::span<const Box> boxes);

  /// Calls `visit` with the index of each box that meets `box`, in no particular order.
  template <class Visit>
  void for_each_meeting(const Box& box, const Visit& visit) const {
    for_each_where([&box](const Box& other) { return other.meets(box); }, visit);
  }
  /// Visits the boxes that pass `test`, and skips all those within a box that fails it.
  template <class Test, class Visit>
  void for_each_where(const Test& test, const Visit& visit) const {
    for (std::size_t at = 0; at < nodes_.size();) {
      const Node& node = nodes_[at];
      if (!test(node.box)) {
        at = node.subtree_end;
      } else if (++at == node.subtree_end) {
        visit(node.index);
      }
    }
  }
  /// Calls `visit` once with each two boxes that meet, the lower index first, and with each and
  /// itself.
  template <class Visit>
  void for_each_pair(const Visit& visit) const {
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      if (size_of(node) == 1) {
        visit(nodes_[node].index, nodes_[node].index);
      } else {
        visit_pairs(node + 1, second_child(node), visit);
      }
    }
  }
  [[nodiscard]] Box bounds() const { return nodes_.empty() ? Box{} : nodes_.front().box; }

 private:
  /// Nodes are stored in preorder. A leaf is one whose subtree ends right after it.
  struct Node {
    Box box;
    std::uint32_t subtree_end = 0;
    std::uint32_t index = 0;
  };

  struct Item {
    std::array<double, 2> middle;
    std::uint32_t index;
  };

  void build(std::span<const Box> boxes, std::span<Item> items);
  [[nodiscard]] std::size_t size_of(std::size_t node) const {
    return nodes_[node].subtree_end - node;
  }
  [[nodiscard]] std::size_t second_child(std::size_t node) const {
    return nodes_[node + 1].subtree_end;
  }

  template <class Visit>
  void visit_pairs(std::size_t first, std::size_t second, const Visit& visit) const {
    if (!nodes_[first].box.meets(nodes_[second].box)) return;
    if (size_of(first) < size_of(second)) std::swap(first, second);
    if (size_of(first) == 1) {
      visit(std::min(nodes_[first].index, nodes_[second].index),
            std::max(nodes_[first].index, nodes_[second].index));
      return;
    }
    visit_pairs(first + 1, second, visit);
    visit_pairs(second_child(first), second, visit);
  }

  std::vector<Node> nodes_;
};

}  // namespace truecurve::detail
