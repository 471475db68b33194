#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "formats/paint.hpp"
#include "formats/svg/lengths.hpp"

namespace truecurve::formats::svg {

using GroupPointer = std::shared_ptr<const PaintGroup>;

/// The user space of an element, and the groups that it is painted in.
struct Placement {
  Affine to_root;
  Viewport viewport;
  GroupPointer group;

  /// Throws, naming the element, if the numbers grow past their limit.
  void append(const Element& element, const Affine& map);
  /// Appends the element's `transform`. Returns whether anything is left to draw.
  bool append_transform(const Element& element, const Reading& reading);
  /// Throws, naming the element, if groups are nested past their limit.
  void enter_group(const Element& element, std::optional<std::vector<ClipShape>> clip);
};

}  // namespace truecurve::formats::svg
