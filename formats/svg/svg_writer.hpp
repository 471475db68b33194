#pragma once

#include <memory>
#include <span>
#include <string>
#include <tuple>

#include "formats/drawing.hpp"
#include "formats/source.hpp"
#include "formats/svg/path_writer.hpp"

namespace truecurve::formats {

/// A member that is empty is not written.
struct SvgPath {
  std::string data;
  std::string id{};  ///< It is numbered if another element has it.
  std::string title{};
  std::string fill{};
  std::string stroke{};
  /// With no `stroke-width`, a stroke is a thousandth of the view box wide, or else a pixel.
  SvgAttributes pen{};
  std::shared_ptr<const DrawingLayer> layer{};

  /// Whether they differ only in their data.
  [[nodiscard]] bool is_like(const SvgPath& other) const {
    const auto rest = [](const SvgPath& p) {
      return std::tie(p.id, p.title, p.fill, p.stroke, p.pen, p.layer);
    };
    return rest(*this) == rest(other);
  }
};

/// A document with the size and view box of `page`. The paths of a layer come together, in a group.
std::string write_svg(std::span<const SvgPath> paths, const Drawing& page);

/// For path data that has approximated some pieces.
std::string approximation_warning(const PathData& data);

}  // namespace truecurve::formats
