#include "kernel/regions/offset/simplicity.hpp"

#include <array>

#include "predicates/checkpoint.hpp"
#include "predicates/floating/arctangent.hpp"

namespace truecurve::detail::offsets {
namespace {

/// Whether `other` is more than `apart` to one side of the rectangle that holds `arc`.
bool is_beside(const PlainArc& arc, const PlainArc& other, double apart) {
  const Vec center = (arc.start() + arc.end()) * 0.5;
  const Vec first = other.start() - center;
  const Vec last = other.end() - center;
  const auto clears = [&](const Vec& axis, double half_side) {
    const double margin = half_side + other.sagitta() + apart;
    return std::min(dot(first, axis), dot(last, axis)) > margin ||
           std::max(dot(first, axis), dot(last, axis)) < -margin;
  };
  return clears(arc.direction, 2 * arc.reach) ||
         clears(arc.direction.perpendicular(), arc.sagitta());
}

class Separator {
 public:
  Separator(double resolution, std::size_t budget) : gap_(4 * resolution), budget_(budget) {}

  bool are_apart(const PlainArc& a, const PlainArc& b) {
    if (!spend()) return false;
    if (std::max(std::abs(a.bulge), std::abs(b.bulge)) < 1 &&
        (is_beside(a, b, gap_) || is_beside(b, a, gap_)))
      return true;
    const bool cuts_first = a.reach >= b.reach;
    const PlainArc& cut = cuts_first ? a : b;
    const PlainArc& other = cuts_first ? b : a;
    return cut.reach > gap_ && are_apart(cut.part(-1, 0), other) &&
           are_apart(cut.part(0, 1), other);
  }

  /// For an arc and the next: they meet only at their joint if a line through that parts them.
  bool meet_only_at_joint(const PlainArc& a, const PlainArc& b) {
    if (!spend() || std::min(a.reach, b.reach) < 4 * gap_) return false;
    const Vec across = a.tangent(1) + b.tangent(-1);
    const auto advances = [&](const PlainArc& arc, double joint) {
      const double least = gap_ * norm(across) / arc.reach;
      return std::abs(arc.bulge) < 1 && dot(arc.tangent(joint), across) > least &&
             dot(arc.direction, across) > least;
    };
    if (advances(a, 1) && advances(b, -1)) return true;
    const PlainArc near_a = a.part(0, 1);
    const PlainArc near_b = b.part(-1, 0);
    return meet_only_at_joint(near_a, near_b) && are_apart(a.part(-1, 0), b) &&
           are_apart(near_a, b.part(0, 1));
  }

  /// For a track of two arcs, which meet at both ends.
  bool meet_only_at_ends(const PlainArc& a, const PlainArc& b) {
    const std::array halves{a.part(-1, 0), a.part(0, 1), b.part(-1, 0), b.part(0, 1)};
    return meet_only_at_joint(halves[1], halves[2]) && meet_only_at_joint(halves[3], halves[0]) &&
           are_apart(halves[0], halves[2]) && are_apart(halves[1], halves[3]);
  }

  bool spend() {
    if (budget_ == 0) return false;
    --budget_;
    return true;
  }

 private:
  double gap_;  ///< Neighbours may miss each other's ends by half of this.
  std::size_t budget_;
};

/// For two elements of a closed track, the first of which comes first.
bool are_clear(std::span<const Element> elements, std::size_t first, std::size_t second,
               Separator& separator) {
  const PlainArc& a = elements[first].arc;
  const PlainArc& b = elements[second].arc;
  if (elements.size() == 2) return separator.meet_only_at_ends(a, b);
  if (first + 1 == second) return separator.meet_only_at_joint(a, b);
  if (first == 0 && second + 1 == elements.size()) return separator.meet_only_at_joint(b, a);
  return separator.are_apart(a, b);
}

bool is_simple(std::span<const Element> elements, double resolution) {
  std::vector<Box> boxes;
  boxes.reserve(elements.size());
  for (const Element& element : elements) boxes.push_back(element.arc.box(4 * resolution));
  const BoxTree tree(boxes);
  Separator separator(resolution, (12 * elements.size()) + 4096);
  bool is_clear = elements.size() >= 2;
  for (std::size_t i = 0; is_clear && i < elements.size(); ++i) {
    frequent_checkpoint();
    tree.for_each_where(
        [&](const Box& box) { return is_clear && box.meets(boxes[i]); },
        [&](std::size_t j) { is_clear = j <= i || are_clear(elements, i, j, separator); });
  }
  return is_clear;
}

}  // namespace

// A simple closed curve turns by one whole turn in all, in its own sense (Hopf's Umlaufsatz).
int sense_of(const Track& track, double resolution) {
  const auto quarter_angle = [](double bulge) {
    const double size = std::abs(bulge);
    return std::copysign(size <= 1 ? rough_arctangent(size)
                                   : (2 * eighth_of_turn().head) - rough_arctangent(1 / size),
                         bulge);
  };
  if (!is_simple(track.elements, resolution)) return 0;
  double quarters = 0;
  const PlainArc* before = &track.elements.back().arc;
  for (const Element& element : track.elements) {
    const Vec from = before->tangent(1);
    const Vec to = element.arc.tangent(-1);
    if (dot(from, to) < 0 && std::abs(cross(from, to)) <= resolution) return 0;
    quarters += quarter_angle(element.arc.bulge) +
                quarter_angle(PlainArc::pivot({}, from, to, cross(from, to) < 0 ? -1 : 1).bulge);
    before = &element.arc;
  }
  return static_cast<int>(quarters > 1) - static_cast<int>(quarters < -1);
}

Box box_of(const Track& track) {
  Box box;
  for (const Element& element : track.elements) box.include(element.arc.box(0));
  return box;
}

}  // namespace truecurve::detail::offsets
