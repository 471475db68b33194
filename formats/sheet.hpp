// The paths or entities of an output file, as they are gathered.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "formats/dxf/entity_text.hpp"
#include "formats/output_page.hpp"
#include "formats/svg/svg_writer.hpp"
#include "formats/tracing/provenance.hpp"

namespace truecurve::formats {

struct DrawingText {
  std::string text;
  double approximated_within = 0;  ///< As in `ExportReport`, and the greatest of all its parts.
  /// How the file differs from what was to be written, beyond the last digits of its numbers.
  std::vector<std::string> warnings{};
  std::vector<std::string> notes{};
};

/// All that is added is in the page's user units. The page must outlive it.
class Sheet {
 public:
  Sheet(const OutputPage& page, const ExportOptions& options, const Provenance& provenance);

  [[nodiscard]] bool is_dxf() const { return page_->drawing.format == DrawingFormat::dxf; }
  [[nodiscard]] const std::string& unit() const { return page_->drawing.unit; }
  [[nodiscard]] const ExportOptions& options() const { return options_; }
  [[nodiscard]] const dxf::EntityOptions& entity_options() const { return entity_options_; }
  /// Whether any curve that is no segment or circular arc needs `fit_arcs_to`.
  [[nodiscard]] bool lacks_distance_for_arcs() const;
  /// R12 has only segments and circular arcs. If the outlines have more, this sets the distance for
  /// arcs: the tolerance, or else a millionth of their size, or the grid if that is more.
  void fit_arcs_to(std::span<const Path> outlines);

  void add(SvgPath path) { paths_.push_back(std::move(path)); }
  void add(dxf::SourcedEntity entity) { entities_.push_back(std::move(entity)); }
  /// As thin strokes or open entities. Returns what was rounded: the path itself, or its arcs.
  Path add(const SourcedLines& lines);

  // These three take account of what is added as paths or entities.
  void count_approximated(const PathData& data);
  void count_distance(double distance);
  void count_bounds(const std::function<Bounds()>& bounds);

  [[nodiscard]] DrawingText finish() const;

 private:
  double add_entities(const Path& path, const Source& source);
  double add_stroked_path(const Path& path, const Source& source);

  const OutputPage* page_;
  ExportOptions options_;
  dxf::EntityOptions entity_options_;
  std::vector<SvgPath> paths_;
  std::vector<dxf::SourcedEntity> entities_;
  PathData approximated_;
  double distance_ = 0;
  detail::Box box_;
  std::vector<std::string> notes_;
};

/// Unfilled, with the source's stroke.
SvgPath stroked_path(std::string data, const Source& source);

}  // namespace truecurve::formats
