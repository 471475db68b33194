#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "formats/drawing.hpp"
#include "formats/svg/document.hpp"
#include "formats/svg/placement.hpp"

namespace truecurve::formats::svg {

/// The least box round the curves, exact where its sides are rational. Nothing if there are none.
std::optional<Rectangle> bounding_box_of(std::span<const Curve> curves);

/// Reads the `clip-path` properties of one document, after CSS Masking Level 1.
class ClipReader {
 public:
  /// In the user units of the element that is clipped. It is called only if a clip needs it.
  using BoundingBox = std::function<std::optional<Rectangle>()>;

  ClipReader(const Document& document, const Reading& reading)
      : document_(&document), reading_(reading) {}

  /// Puts the element in a group for its clip, if it has one. Elements that are clipped alike share
  /// that group.
  void apply(const Element& element, Placement& placement, const BoundingBox& bounding_box);

  /// Counts an element that is read again for a clip. Throws past the limits.
  void spend_on(const Element& element);

 private:
  struct Instance {
    Placement placement;
    GroupPointer group;
  };

  const Element* clip_path_of(const Element& element);
  std::vector<ClipShape> shapes_of(const Element& clip, Placement placement,
                                   const BoundingBox& bounding_box);
  std::optional<ClipShape> shape_of(const Element& child, Placement placement);

  const Document* document_;
  Reading reading_;
  std::vector<const Element*> open_clips_;
  std::map<const Element*, Instance> last_instances_;
  std::size_t elements_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace truecurve::formats::svg
