#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string_view>

#include "formats/stroke.hpp"
#include "formats/svg/lengths.hpp"

namespace truecurve::formats::svg {

/// Reads the stroke properties of one document. As in a browser, a value that is not valid is
/// ignored, here with a warning.
class StrokeReader {
 public:
  StrokeReader(NumberMode mode, Warnings& warnings) : mode_(mode), warnings_(&warnings) {}

  /// Replaces those of its parent's properties that the element sets.
  void inherit(const Element& element, StrokeProperties& properties);

  /// The stroke of a shape, or null if it has no width. `to_root` maps its user units to the
  /// drawing's, and `to_page` those to the page.
  std::shared_ptr<const Stroke> stroke_of(const Element& shape, const StrokeProperties& properties,
                                          const Viewport& viewport, const Affine& to_root,
                                          const Affine& to_page);

 private:
  using Dashes = std::shared_ptr<const DashList>;

  std::optional<StrokeLength> length(std::string_view text, std::size_t line);
  std::optional<Dashes> dashes(std::string_view text, std::size_t line);
  std::optional<Dashes> parse_dashes(std::string_view text, std::size_t line);
  [[nodiscard]] std::optional<Number> plain_number(std::string_view text) const;

  NumberMode mode_;
  Warnings* warnings_;
  /// By where the text is, since one rule of CSS may give a long list to very many elements.
  std::map<const char*, std::optional<Dashes>> dash_lists_;
};

}  // namespace truecurve::formats::svg
