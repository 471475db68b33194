#include "formats/dxf/twins.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "formats/dxf/numbers.hpp"

namespace truecurve::formats::dxf {
namespace {

class TwinGraph {
 public:
  TwinGraph(std::span<Link> links, std::size_t junction_count)
      : links_(links), nodes_(junction_count), has_twin_(links.size()) {
    for (const Link& link : links) {
      if (link.is_used && link.from != link.to) flip_ends(link);
    }
  }

  void settle(std::span<const Strand> strands, const Number& tolerance) {
    if (std::ranges::none_of(nodes_, &Node::is_odd)) return;
    find_twins(strands, tolerance);
    for (std::size_t i = 0; i < links_.size(); ++i) {
      const Link& link = links_[i];
      if (has_twin_[i] || link.from == link.to) continue;
      nodes_[link.from].has_single_link = nodes_[link.to].has_single_link = true;
    }
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      if (nodes_[node].is_odd && !nodes_[node].is_reached) make_even(tree_from(node));
    }
  }

 private:
  struct Node {
    std::vector<std::size_t> twins;
    std::size_t parent_link = 0;
    bool is_odd = false;
    bool is_reached = false;
    bool has_single_link = false;
  };

  void flip_ends(const Link& link) {
    for (const std::size_t end : {link.from, link.to}) nodes_[end].is_odd = !nodes_[end].is_odd;
  }

  void toggle(Link& link) {
    link.is_used = !link.is_used;
    flip_ends(link);
  }

  void add_twin(std::size_t twin, std::size_t of) {
    has_twin_[twin] = has_twin_[of] = true;
    nodes_[links_[twin].from].twins.push_back(twin);
    nodes_[links_[twin].to].twins.push_back(twin);
  }

  [[nodiscard]] bool run_together(std::size_t a, std::size_t b, std::span<const Strand> strands,
                                  const Number& tolerance) const {
    if (strands[a].pieces.size() != strands[b].pieces.size()) return false;
    std::vector<Point> course = landmarks(strands[b]);
    if (links_[a].from != links_[b].from) std::ranges::reverse(course);
    return std::ranges::equal(landmarks(strands[a]), course, [&](const Point& p, const Point& q) {
      return is_within(p, q, tolerance);
    });
  }

  void find_twins(std::span<const Strand> strands, const Number& tolerance) {
    constexpr std::size_t most_compared = 8;
    std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> between;
    for (std::size_t i = 0; i < links_.size(); ++i) {
      const Link& link = links_[i];
      if (link.from == link.to) continue;
      if (link.original != i) {
        add_twin(i, link.original);
        continue;
      }
      std::vector<std::size_t>& others = between[std::minmax(link.from, link.to)];
      const auto twin = std::ranges::find_if(
          others, [&](std::size_t other) { return run_together(i, other, strands, tolerance); });
      if (twin != others.end()) {
        add_twin(i, *twin);
      } else if (others.size() < most_compared) {
        others.push_back(i);
      }
    }
  }

  /// The nodes that twins connect to `root`, each after its parent.
  std::vector<std::size_t> tree_from(std::size_t root) {
    std::vector<std::size_t> tree{root};
    nodes_[root].is_reached = true;
    for (std::size_t next = 0; next < tree.size(); ++next) {
      const std::size_t node = tree[next];
      for (const std::size_t twin : nodes_[node].twins) {
        const std::size_t other = links_[twin].from == node ? links_[twin].to : links_[twin].from;
        if (std::exchange(nodes_[other].is_reached, true)) continue;
        nodes_[other].parent_link = twin;
        tree.push_back(other);
      }
    }
    return tree;
  }

  /// Each odd node hands its oddness to its parent, so an even number of them all cancel.
  void make_even(const std::vector<std::size_t>& tree) {
    const auto is_odd = [&](std::size_t node) { return nodes_[node].is_odd; };
    if (std::ranges::count_if(tree, is_odd) % 2 != 0) return;
    // Among single links, copies are likely the shared edges of tiles, so start with all of them.
    if (std::ranges::any_of(tree, [&](std::size_t node) { return nodes_[node].has_single_link; })) {
      for (const std::size_t node : tree) {
        for (const std::size_t twin : nodes_[node].twins) {
          if (!links_[twin].is_used) toggle(links_[twin]);
        }
      }
    }
    for (std::size_t i = tree.size() - 1; i > 0; --i) {
      if (is_odd(tree[i])) toggle(links_[nodes_[tree[i]].parent_link]);
    }
  }

  std::span<Link> links_;
  std::vector<Node> nodes_;
  std::vector<bool> has_twin_;
};

}  // namespace

void settle_twins(std::span<Link> links, std::span<const Strand> strands,
                  std::size_t junction_count, const Number& tolerance) {
  TwinGraph(links, junction_count).settle(strands, tolerance);
}

}  // namespace truecurve::formats::dxf
