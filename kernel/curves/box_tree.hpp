#pragma once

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
  [[nodiscard]] Box bounds() const { return nodes_.empty() ? Box{} : nodes_.front().box; }

 private:
  /// Nodes are stored in preorder. A leaf is one whose subtree ends right after it.
  struct Node {
    Box box;
    std::uint32_t subtree_end = 0;
    std::uint32_t index = 0;
  };

  void build(std::span<const Box> boxes, std::span<std::uint32_t> indices);

  std::vector<Node> nodes_;
};

}  // namespace truecurve::detail
