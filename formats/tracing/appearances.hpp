// From a shape's attributes to what either format writes for them.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>

#include "formats/drawing.hpp"
#include "formats/source.hpp"
#include "formats/stroke.hpp"

namespace truecurve::formats {

/// Which of a shape's paint a contour stands for.
enum class PaintUse : std::uint8_t {
  both,    ///< The shape itself, with its fill and its stroke.
  fill,    ///< Only the area that it fills.
  stroke,  ///< Only the area that its stroke paints.
};

/// The geometric mean of the factors by which the map scales lengths.
double mean_scale_of(const Affine& map);
/// One of the stroke's lengths, when its shape is mapped.
double length_in_result(const Stroke& stroke, const StrokeLength& length, const Affine& map);

class Appearances {
 public:
  /// `map` leads from the shape's units to the output's. Equal results are one object.
  std::shared_ptr<const Appearance> of(const DrawingShape& shape, DrawingFormat format,
                                       const Affine& map, PaintUse use);

 private:
  std::map<std::string, std::shared_ptr<const Appearance>> known_;
};

/// The source of one of several results, such as a ring or a face. The name is its id, and its
/// layer in DXF unless it has one. With no colour of its own, it gets the one for its `index`.
Source named_source(const Source& source, const std::string& name, std::size_t index,
                    DrawingFormat output);

}  // namespace truecurve::formats
